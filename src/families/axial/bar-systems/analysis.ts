import { type Draw, demand } from '../../../problems/draw.ts';
import { given, type Layout, type Passage, passage } from '../../../problems/family.ts';
import { renamed } from '../../../problems/formulas.ts';
import { onStructure } from '../../../problems/shown-units.ts';
import { type Step, step } from '../../../problems/steps.ts';
import { barsOf, drawMembers, loadFor, materialStatement, modelOf, moduli, utilisation } from './assembly.ts';
import { demandEveryBarWorks, demandNoBuckling, figureOf, fitCheck, setUp, solveForces } from './method.ts';
import { type Actions, type BarKind, elongation, type System, type SystemOf } from './system.ts';

/** None is 1000 mm², at which a force in kN and its stress in MPa would be one number. */
function drawAreas(draw: Draw): [number, number] {
  const [small, large] = [draw.quantity('area', 400, 900, 100), draw.quantity('area', 1100, 1700, 100)];
  return draw.chance(0.5) ? [small, large] : [large, small];
}

function hooke({ lengths }: System, { heated }: Actions): Passage[] {
  const flexibilities = passage(
    'barSystem.flexibility',
    step('f_1', 'flexibility', `${lengths[1]} / (E_1 * A_1)`),
    step('f_2', 'flexibility', `${lengths[2]} / (E_2 * A_2)`, { barOneModulus: `${lengths[2]} / (E_1 * A_2)` }),
  );
  if (!heated) return [flexibilities];
  return [flexibilities, passage('expansion', step('delta_T', 'length', `alpha * DeltaT * ${lengths[heated]}`))];
}

function stressOf(bar: BarKind): Step {
  return step(`sigma_${bar}`, 'stress', `N_${bar} / A_${bar}`, { barOtherArea: `N_${bar} / A_${3 - bar}` });
}

/** A student who finds the displacement from the heated bar may forget that it has expanded too. */
function movementOf({ movement }: System, { loaded, heated }: Actions): Passage {
  if (!heated) return movement;
  const name = `DeltaL_${heated}`;
  const steps = movement.steps.map((worked) => {
    const byHeated = [worked.formula, ...(worked.routes ?? [])].find((it) => it.includes(name)) ?? worked.formula;
    const freeExpansionLeftOut = renamed(byHeated, { [name]: `(${elongation({ loaded }, heated)})` });
    return { ...worked, slips: { freeExpansionLeftOut } };
  });
  return { ...movement, steps };
}

/** The forces, stresses and a displacement of a system whose bars are given. */
export function analysis(systemOf: SystemOf, actionsOf: (draw: Draw) => Actions): Layout {
  return (draw) => {
    const actions = actionsOf(draw);
    const { loaded, heated } = actions;
    const system = systemOf(draw, actions);
    const members = drawMembers(draw, drawAreas(draw));
    const P = loaded ? loadFor(draw, system, members, draw.number(0.45, heated ? 0.7 : 0.9, 0.05)) : 0;
    const heat = heated && { bar: heated, DeltaT: draw.quantity('temperature', 15, 60, 5) };
    const model = modelOf(draw, system, members, P, heat);
    demand(utilisation(model, members) <= 1, 'stresses that are allowable');
    const givens = {
      ...system.givens,
      ...moduli(draw, members),
      ...given('area', { A_1: members[1].A, A_2: members[2].A }),
      ...(loaded && onStructure(draw, 'force', { P })),
      ...(heat && {
        ...given('expansion', { alpha: members[heat.bar].alpha }),
        ...given('temperature', { DeltaT: heat.DeltaT }),
      }),
    };

    // Unloaded bars in line have one force, so both stresses are asked for in place of the second.
    const forces = system.forces.filter(({ formula }) => formula !== 'N_1');
    const stressed: BarKind[] = forces.length === 1 ? [1, 2] : [heated ?? draw.pick<BarKind>([1, 2])];
    const stresses = stressed.map(stressOf);
    const laws = Object.fromEntries(barsOf(system).map((bar) => [`DeltaL_${bar}`, `(${elongation(actions, bar)})`]));
    return {
      givens,
      model,
      figure: figureOf(draw, system, model),
      statement: [
        ...system.statement,
        ...materialStatement(system, members),
        'barSystem.areas',
        'barSystem.assumptions',
        ...(loaded ? ['barSystem.load'] : []),
        ...(heated ? ['heated'] : []),
        'find',
      ],
      symbols: { loadPoint: system.load.node, ...(heated && { heated: String(heated) }) },
      solution: [
        ...setUp(draw, system, model),
        ...hooke(system, actions),
        solveForces(system, system.forces, laws),
        passage('stress', ...stresses),
        passage('lengths', ...barsOf(system).map((bar) => step(`DeltaL_${bar}`, 'length', elongation(actions, bar)))),
        movementOf(system, actions),
        fitCheck(system),
      ],
      ask: [...(heated ? ['delta_T'] : []), ...[...forces, ...stresses, ...system.movement.steps].map((it) => it.name)],
      derive: (result) => {
        if (!heated) return {};
        // The free expansion is what the stress does not explain of the change of length.
        const elasticShare = result(`sigma_${heated}`) / members[heated].E / result(`epsilon_${heated}`);
        return Object.fromEntries([['delta_T', result(`DeltaL_${heated}`) * (1 - elasticShare)]]);
      },
      check: (value) => {
        demandEveryBarWorks(system, value);
        demandNoBuckling(draw, model);
        if (!heated) return;
        const expanded = value(`DeltaL_${heated}`) / value('delta_T');
        demand(Math.abs(expanded) > 0.15, 'a change of length that is not a small difference');
        demand(Math.abs(expanded - 1) > 0.08, 'a heated bar that is not almost free');
      },
    };
  };
}
