import { sum } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Givens, type Passage, type Problem, passage } from '../../problems/family.ts';
import { sumOf, type Term } from '../../problems/formulas.ts';
import { forceStep, scaleOf } from '../../problems/shown-units.ts';
import { type Slips, type Step, step, withRoutes } from '../../problems/steps.ts';
import {
  type Bar,
  balanceOf,
  displacementOf,
  figureOf,
  freeBodies,
  lengthsAndLoads,
  modelOf,
  segmentsOf,
} from './bar.ts';
import { diagramsOf } from './diagrams.ts';
import { roundAreaStep } from './round-section.ts';

/** The normal force in each segment, from the loads at the joints. */
function forcesUnder(loads: readonly number[]): number[] {
  return loads.map((_, index) => sum(loads.slice(index)));
}

/** A load for each joint. They act both ways, and leave every segment a force that is worth finding. */
export function drawLoads(draw: Draw, count: number): number[] {
  const senses = draw.shuffle([1, -1, draw.pick([1, -1])].slice(0, count));
  const loads = senses.map((sense) => sense * draw.quantity('force', 12_000, 70_000, 2000));
  const forces = forcesUnder(loads).map(Math.abs);
  demand(Math.min(...forces) > 0.12 * Math.max(...forces), 'a force in every segment');
  return loads;
}

function normalForce(draw: Draw, bar: Bar, n: number): Step {
  const segments = segmentsOf(bar);
  const beyond = segments.slice(n - 1).map(({ load, joint }): Term => [Math.sign(load), `P_${joint}`]);
  const equation = balanceOf(bar, `N_${n}`, beyond);
  const [own, next] = beyond;
  if (!own || !next) return { ...forceStep(draw, `N_${n}`, sumOf(beyond)), equation };
  const slips = {
    axialOwnLoadOnly: sumOf([own]),
    axialDirectionsIgnored: sumOf(beyond.map(([, load]) => [1, load])),
  };
  const worked = { ...forceStep(draw, `N_${n}`, sumOf(beyond), slips), equation };
  // From the support outward, each force is the one before it less the load between them.
  const before = segments[n - 2];
  if (!before) return worked;
  const fromSupport = sumOf([
    [1, `N_${before.n}`],
    [-Math.sign(before.load), `P_${before.joint}`],
  ]);
  return withRoutes(worked, fromSupport);
}

function solutionOf(draw: Draw, bar: Bar): Passage[] {
  const segments = segmentsOf(bar);
  const isMixed = new Set(segments.map(({ E }) => E)).size > 1;
  const areas = segments.flatMap(({ n, sizedBy }) => (sizedBy === 'd' ? roundAreaStep(`A_${n}`, `d_${n}`) : []));
  const stresses = segments.map(({ n }) => step(`sigma_${n}`, 'stress', `N_${n} / A_${n}`));
  const changes = segments.map(({ n }): Step => {
    const E = isMixed ? `E_${n}` : 'E';
    const hooke = (modulus: string): string => `N_${n} * L_${n} / (${modulus} * A_${n})`;
    const fromSupport = sumOf(segments.slice(0, n).map((it) => [1, `L_${it.n}`]));
    const worked = step(`DeltaL_${n}`, 'length', hooke(E), {
      ...(isMixed && { axialOneModulus: hooke('E_1') }),
      ...(n > 1 && { axialLengthFromSupport: `N_${n} * (${fromSupport}) / (${E} * A_${n})` }),
    });
    return withRoutes(worked, `sigma_${n} * L_${n} / ${E}`);
  });

  const signs = new Set(forcesUnder(segments.map(({ load }) => load)).map(Math.sign));
  const displacements = segments.map(({ n, joint }) => {
    const behind = changes.slice(0, n).map(({ name }) => name);
    const slips: Slips = {
      axialLastSegmentOnly: `DeltaL_${n}`,
      ...(signs.size > 1 && { axialShorteningAdded: behind.map((name) => `abs(${name})`).join(' + ') }),
    };
    const name = `${displacementOf(bar)}_${joint}`;
    if (n < segments.length) return step(name, 'length', behind.join(' + '));
    const fromForces = changes.map(({ formula }) => formula).join(' + ');
    return withRoutes(step(name, 'length', behind.join(' + '), slips), fromForces);
  });

  return [
    {
      ...passage('cut', ...segments.map(({ n }) => normalForce(draw, bar, n))),
      units: scaleOf(draw).shown,
      figure: () => freeBodies(draw, bar, 0.35, (n) => `N_${n}`),
    },
    passage('stresses', ...areas, ...stresses),
    { say: ['changes', ...(isMixed ? ['ownModulus'] : [])], steps: changes },
    passage('displacements', ...displacements),
    { ...passage('diagrams'), figure: () => diagramsOf(draw, bar) },
  ];
}

/** A weightless bar with a load at each joint. `allowable` has a stress for each segment. */
export function underPointLoads(
  draw: Draw,
  bar: Bar,
  sectionsAndModuli: Givens,
  allowable: readonly number[],
): Omit<Problem, 'statement' | 'ask'> {
  const givens = { ...lengthsAndLoads(draw, bar), ...sectionsAndModuli };
  const segments = segmentsOf(bar);
  return {
    givens,
    model: modelOf(draw, bar),
    figure: figureOf(draw, bar, 'full'),
    solution: solutionOf(draw, bar),
    check: (value) => {
      demand(
        allowable.every((limit, index) => Math.abs(value(`sigma_${index + 1}`)) <= limit),
        'stresses that the material can bear',
      );
      const changes = segments.map(({ n }) => value(`DeltaL_${n}`));
      demand(Math.abs(sum(changes)) > 0.15 * sum(changes.map(Math.abs)), 'changes of length that do not cancel');
    },
  };
}
