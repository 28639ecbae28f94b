import type { Draw } from '../../problems/draw.ts';
import { type Givens, type Passage, type Problem, passage } from '../../problems/family.ts';
import { sumOf, type Term } from '../../problems/formulas.ts';
import { forceStep } from '../../problems/shown-units.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';
import { type Bar, balanceOf, figureOf, freeBodies, lengthsAndLoads, modelOf, segmentsOf } from './bar.ts';
import { diagramsOf } from './diagrams.ts';

const STRETCH = '[[DeltaL]] = \\int_0^{L} \\frac{N(x)}{E\\,A}\\,dx = [[N_m * L / (E * A)]]';

function solutionOf(draw: Draw, bar: Bar): Passage[] {
  const hangs = bar.direction === 'down';
  /** Downward forces stretch a bar that hangs, and shorten one that stands. */
  const signed = (formula: string): string => sumOf([[hangs ? 1 : -1, formula]]);
  const segments = segmentsOf(bar);
  const areas = segments.flatMap(({ n, sizedBy }) => (sizedBy === 'a' ? step(`A_${n}`, 'area', `a_${n}^2`) : []));
  const weights = segments.map(({ n }) => forceStep(draw, `G_${n}`, `gamma * A_${n} * L_${n}`));

  const atCut = (name: string, loads: string[], slips?: Slips): Step => ({
    ...forceStep(draw, name, signed(loads.join(' + ')), slips),
    equation: balanceOf(
      bar,
      name,
      loads.map((load): Term => [hangs ? 1 : -1, load]),
    ),
  });
  const meanForce = (n: number, carried: string): Step =>
    forceStep(draw, `N_${n}`, signed(`${carried} + G_${n} / 2`), {
      axialWeightNotHalved: signed(`${carried} + G_${n}`),
      axialWeightIgnored: signed('P_C'),
      axialOtherWeightOmitted: signed(`P_C + G_${n} / 2`),
    });
  const hooke = (n: number): string => `N_${n} * L_${n} / (E * A_${n})`;
  const change = (n: number): Step => step(`DeltaL_${n}`, 'length', hooke(n));
  const sinking = step('v_C', 'length', signed('DeltaL_1 + DeltaL_2'), { axialLastSegmentOnly: signed('DeltaL_2') });

  return [
    passage('weights', ...areas, ...weights),
    {
      ...passage(
        hangs ? 'cutHanging' : 'cutStanding',
        atCut('N_A', ['P_C', 'G_2', 'G_1'], { axialOtherWeightOmitted: signed('P_C + G_1') }),
        atCut('N_B', ['P_C', 'G_2']),
      ),
      figure: () => freeBodies(draw, bar, 0, (n) => (n === 1 ? 'N_A' : 'N_B')),
    },
    passage('greatestStresses', step('sigma_A', 'stress', 'N_A / A_1'), step('sigma_B', 'stress', 'N_B / A_2')),
    {
      ...passage('meanForces', meanForce(1, 'P_C + G_2'), meanForce(2, 'P_C'), change(1), change(2)),
      equations: [STRETCH],
    },
    passage(hangs ? 'endSinks' : 'topSinks', { ...sinking, routes: [signed(`${hooke(1)} + ${hooke(2)}`)] }),
    { ...passage('weightDiagrams'), figure: () => diagramsOf(draw, bar) },
  ];
}

/** An upright bar of two segments, under its own weight and a downward load at its free end C. */
export function underOwnWeight(draw: Draw, bar: Bar, sectionsAndMaterial: Givens): Omit<Problem, 'statement'> {
  const givens = { ...lengthsAndLoads(draw, bar), ...sectionsAndMaterial };
  return {
    givens,
    model: modelOf(draw, bar),
    figure: figureOf(draw, bar, 'full'),
    solution: solutionOf(draw, bar),
    ask: ['G_1', 'G_2', 'sigma_A', 'DeltaL_1', 'DeltaL_2', 'v_C'],
    names: { sigma_A: 'supportStress' },
    derive: (result) => {
      const weightOf = (n: number): number => Math.abs(result(`Nfrom_${n}`) - result(`Nto_${n}`));
      return {
        G_1: weightOf(1),
        G_2: weightOf(2),
        sigma_A: (result('sigma_1') * result('Nfrom_1')) / result('N_1'),
      };
    },
  };
}
