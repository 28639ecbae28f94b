import { demand } from '../../../problems/draw.ts';
import { given, type Layout, passage } from '../../../problems/family.ts';
import { mapValues, renamed } from '../../../problems/formulas.ts';
import { onStructure } from '../../../problems/shown-units.ts';
import { type Step, shownIn, step } from '../../../problems/steps.ts';
import { drawMembers, loadFor, materialStatement, modelOf, moduli, utilisation } from './assembly.ts';
import { demandEveryBarWorks, demandNoBuckling, figureOf, fitCheck, setUp, solveForces } from './method.ts';
import type { SystemOf } from './system.ts';

/** The forces depend only on the ratio of the flexibilities, so `g`, which is `f` times the unknown area, can stand for `f`. */
function withoutArea({ routes, ...force }: Step): Step {
  const scaled = (formula: string): string => renamed(formula, { f_1: 'g_1', f_2: 'g_2' });
  return {
    ...force,
    formula: scaled(force.formula),
    slips: mapValues(force.slips, scaled),
    ...(routes && { routes: routes.map(scaled) }),
  };
}

/** The least area at which no bar of a loaded system passes its allowable stress, for a given ratio of the areas. */
export function sizing(systems: readonly SystemOf[]): Layout {
  return (draw) => {
    const system = draw.pick(systems)(draw, { loaded: true });
    const n = draw.pick([0.5, 1.5, 2, 2.5]);
    const trialArea = draw.quantity('area', 400, 1200, 20);
    const trial = drawMembers(draw, [trialArea, n * trialArea]);
    const P = loadFor(draw, system, trial, 1);
    // Every stress is inversely proportional to the area.
    const A_1 = trialArea * utilisation(modelOf(draw, system, trial, P), trial);
    const model = modelOf(draw, system, { 1: { ...trial[1], A: A_1 }, 2: { ...trial[2], A: n * A_1 } }, P);
    const givens = {
      ...system.givens,
      ...moduli(draw, trial),
      ...given('number', { n }),
      ...onStructure(draw, 'force', { P }),
      ...given('stress', { sigma_allow_1: trial[1].allowable, sigma_allow_2: trial[2].allowable }),
    };

    const { lengths, forces, movement } = system;
    const scaled = (worked: Step): Step => shownIn(`${draw.units.length}^3/${draw.units.force}`, worked);
    const laws = { DeltaL_1: '(N_1 * g_1)', DeltaL_2: '(N_2 * g_2)' };
    return {
      givens,
      model,
      figure: figureOf(draw, system, model),
      statement: [
        ...system.statement,
        ...materialStatement(system, trial),
        'barSystem.assumptions',
        'barSystem.load',
        'size',
      ],
      symbols: { loadPoint: system.load.node },
      solution: [
        ...setUp(draw, system, model),
        passage(
          'scaledFlexibility',
          scaled(step('g_1', 'other', `${lengths[1]} / E_1`)),
          scaled(step('g_2', 'other', `${lengths[2]} / (n * E_2)`, { barOneModulus: `${lengths[2]} / (n * E_1)` })),
        ),
        solveForces(system, forces.map(withoutArea), laws),
        passage(
          'leastArea',
          step('A_a', 'area', 'abs(N_1) / sigma_allow_1'),
          step('A_b', 'area', 'abs(N_2) / (n * sigma_allow_2)'),
          step('A_1', 'area', 'max(A_a, A_b)', { barSmallerAreaChosen: 'min(A_a, A_b)' }),
        ),
        passage(
          'lengths',
          step('DeltaL_1', 'length', 'N_1 * g_1 / A_1'),
          step('DeltaL_2', 'length', 'N_2 * g_2 / A_1'),
        ),
        movement,
        fitCheck(system),
      ],
      ask: ['A_1', ...[...forces, ...movement.steps].map(({ name }) => name)],
      derive: () => ({ A_1 }),
      check: (value) => {
        demandEveryBarWorks(system, value);
        demandNoBuckling(draw, model);
        demand(Math.abs(value('A_a') / value('A_b') - 1) > 0.08, 'one bar that clearly governs');
      },
    };
  };
}
