import type { JointSpan } from '../../../figures/bars/figure.ts';
import { heading, LEFT } from '../../../figures/geometry.ts';
import type { Draw } from '../../../problems/draw.ts';
import { type Passage, passage } from '../../../problems/family.ts';
import { sumOf } from '../../../problems/formulas.ts';
import { type Force, force, reactionsAt, UPWARD } from '../../../problems/free-body/actions.ts';
import { momentsAbout } from '../../../problems/free-body/equilibrium.ts';
import { lengthNamed, onAxis, ZERO } from '../../../problems/free-body/places.ts';
import { forceStep, onStructure } from '../../../problems/shown-units.ts';
import { byNumbers, step, withRoutes } from '../../../problems/steps.ts';
import {
  type Actions,
  byEquilibrium,
  equation,
  ifHeated,
  ifLoaded,
  loadAt,
  longLength,
  pins,
  type System,
  type SystemOf,
  sharingSlips,
} from './system.ts';

/** Rod 2 runs to the top of rod 1, across the length `b`. */
const INCLINED: Passage = passage(
  'barSystem.inclinedLength',
  step('L_2', 'length', 'sqrt(L_1^2 + b^2)', { barHeightForLength: 'L_1' }),
  step('theta', 'angle', 'atan(L_1 / b)'),
);

/** A rigid beam pinned at A and hung from rod 1 at B and rod 2 further along. */
function pinnedBeam(draw: Draw, actions: Actions, inclined: boolean): System {
  const { loaded, heated } = actions;
  const [a, b, c] = [longLength(draw, 1, 2), longLength(draw, 1.25, 2.25), longLength(draw, 1, 1.5)];
  const L_1 = longLength(draw, 1.5, 2.5);
  const L_2 = inclined ? L_1 : longLength(draw, 1.25, 2.5);
  const [B, C] = [
    { name: 'B', x: a, where: 'a' },
    { name: 'C', x: a + b, where: 'a + b' },
  ];
  const D = { name: 'D', x: a + b + c, where: 'a + b + c' };
  const [rod, load] = loaded && !inclined && draw.chance(0.4) ? [D, C] : [C, D];
  const beam = [{ name: 'A', x: 0 }, B, C, ...(loaded ? [D] : [])];
  const names = beam.map(({ name }) => name);
  const end = loaded ? D : C;
  const anchors = [{ name: 'F', x: a, y: L_1 }, ...(inclined ? [] : [{ name: 'G', x: rod.x, y: L_2 }])];

  // `d` is the arm of rod 2 about A.
  const arm = inclined ? step('d', 'length', 'x_2 * sin(theta)', { barForceNotResolved: 'x_2' }) : undefined;
  const d = arm?.name ?? 'x_2';
  const positions = [step('x_2', 'length', rod.where), ...(loaded ? [step('x_P', 'length', load.where)] : [])];
  const ratio = inclined
    ? step('r', 'number', 'x_2 * sin(theta) / a', { barDisplacementNotProjected: 'x_2 / a' })
    : step('r', 'number', 'x_2 / a', { barElongationsEqual: '1', barRatioInverted: 'a / x_2' });
  const drive = sumOf([
    ifLoaded(actions, 1, 'P * x_P * f_2'),
    ifHeated(actions, 1, -1, `r * (${d} * delta_T)`),
    ifHeated(actions, 2, 1, `${d} * delta_T`),
  ]);
  const first = `(${drive}) / (a * f_2 + r * ${d} * f_1)`;
  const fitted = sumOf([[1, 'r * N_1 * f_1'], ifHeated(actions, 1, 1, 'r * delta_T'), ifHeated(actions, 2, -1)]);
  const tip = end === rod ? 'x_2' : 'x_P';
  const [byFirst, bySecond] = [`DeltaL_1 * ${tip} / a`, tip === d ? 'DeltaL_2' : `DeltaL_2 * ${tip} / ${d}`];
  const [drop, otherDrop] = heated === 1 ? [bySecond, byFirst] : [byFirst, bySecond];

  const spans: JointSpan[] = [
    { side: 'bottom', from: 'A', to: 'B', symbol: 'a' },
    { side: 'bottom', from: 'B', to: 'C', symbol: 'b' },
    { side: 'bottom', from: 'C', to: 'D', symbol: 'c' },
    { side: 'left', from: 'A', to: 'F', symbol: 'L_1' },
    { side: 'right', from: end.name, to: 'G', symbol: 'L_2' },
  ];
  const nodes = [...beam.map(({ name, x }) => ({ name, x, y: 0 })), ...anchors];
  const [A, held] = [onAxis(ZERO, 'A'), onAxis(lengthNamed('x_2', rod.x), rod.name)];
  const leaning: Force = { ...force('N_2', held, { x: [-1, 'cos(theta)'], y: [1, 'sin(theta)'] }), arms: { A: 'd' } };
  const forces = [
    ...reactionsAt(A, inclined ? 'pin' : 'roller').filter((it) => it.type === 'force'),
    force('N_1', onAxis(lengthNamed('a', a), 'B'), UPWARD),
    inclined ? leaning : force('N_2', held, UPWARD),
    ...loadAt(actions, onAxis(lengthNamed('x_P', load.x), load.name)),
  ];
  const slope = { node: 'C', from: LEFT, to: heading([b, 0], [0, L_1]), caption: { symbol: 'theta' } };
  return {
    statement: [inclined ? 'barSystem.inclined' : 'barSystem.pinned'],
    givens: onStructure(draw, 'length', { a, b, ...(loaded && { c }), L_1, ...(!inclined && { L_2 }) }),
    frame: { nodes, rigid: [names], supports: pins('A', ...anchors.map(({ name }) => name)) },
    ends: [
      ['F', 'B'],
      [inclined ? 'F' : 'G', rod.name],
    ],
    load: { node: load.name, direction: 'down' },
    lengths: { 1: 'L_1', 2: 'L_2' },
    dressing: {
      spans: spans.filter(({ to }) => nodes.some(({ name }) => name === to)),
      angles: inclined ? [slope] : [],
    },
    geometry: [
      passage('barSystem.pinnedPositions', ...positions.map(byNumbers)),
      ...(arm ? [{ say: [...INCLINED.say, 'barSystem.inclinedArm'], steps: [...INCLINED.steps, arm] }] : []),
    ],
    equilibrium: passage('barSystem.pinnedBalance'),
    body: { forces, sums: [momentsAbout(A)], nodes: names },
    compatibility: {
      say: ['barSystem.pinnedFit', inclined ? 'barSystem.inclinedFit' : 'barSystem.verticalFit'],
      equations: [equation(`v_${rod.name} / x_2`, 'v_B / a')],
      steps: [ratio],
    },
    fit: ['DeltaL_2', 'r * DeltaL_1'],
    marked: names.slice(1).map((name) => `v_${name}`),
    forces: [
      forceStep(draw, 'N_1', first, sharingSlips(actions, first)),
      withRoutes(byEquilibrium(draw, 'N_2', forces, momentsAbout(A)), `(${fitted}) / f_2`),
    ],
    movement: passage('barSystem.pinnedMove', withRoutes(step(`v_${end.name}`, 'length', drop), otherDrop)),
  };
}

export const onVerticalRods: SystemOf = (draw, actions) => pinnedBeam(draw, actions, false);
export const onInclinedRod: SystemOf = (draw, actions) => pinnedBeam(draw, actions, true);
