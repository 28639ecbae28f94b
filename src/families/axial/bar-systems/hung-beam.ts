import { demand } from '../../../problems/draw.ts';
import { passage } from '../../../problems/family.ts';
import { sumOf } from '../../../problems/formulas.ts';
import { forceStep, onStructure } from '../../../problems/shown-units.ts';
import { step, withRoutes } from '../../../problems/steps.ts';
import { cutFree } from './free-body.ts';
import { equation, ifHeated, longLength, pins, type SystemOf, sharingSlips } from './system.ts';

/** A rigid beam hung from three evenly spaced rods of one length, and always loaded, at `e` from its left end. */
export const hungBeam: SystemOf = (draw, actions) => {
  const [a, L] = [longLength(draw, 1.5, 2.5), longLength(draw, 1.5, 2.5)];
  const offset = longLength(draw, 0.5, 1);
  demand(offset < 0.55 * a, 'a load that pulls on every rod');
  const e = a + draw.pick([-1, 1]) * offset;
  const rods = [
    { name: 'A', anchor: 'F', x: 0 },
    { name: 'B', anchor: 'G', x: a },
    { name: 'C', anchor: 'K', x: 2 * a },
  ];
  const beam = ['A', 'B', 'C', 'D'];

  const drive = sumOf([[1, 'P * f_1'], ifHeated(actions, 1, 1), ifHeated(actions, 2, -1, '2 * delta_T')]);
  const middle = `(${drive}) / (f_1 + 2 * f_2)`;
  const [point, drop, otherDrop] =
    actions.heated === 2
      ? ['B', 'DeltaL_2', '(DeltaL_1 + DeltaL_3) / 2']
      : ['A', 'DeltaL_1', '2 * DeltaL_2 - DeltaL_3'];
  return {
    statement: ['barSystem.hung'],
    givens: onStructure(draw, 'length', { a, e, L }),
    frame: {
      nodes: [
        ...rods.map(({ name, x }) => ({ name, x, y: 0 })),
        { name: 'D', x: e, y: 0 },
        ...rods.map(({ anchor, x }) => ({ name: anchor, x, y: L })),
      ],
      rigid: [beam],
      supports: pins(...rods.map(({ anchor }) => anchor)),
    },
    ends: rods.map(({ anchor, name }) => [anchor, name]),
    load: { node: 'D', direction: 'down' },
    lengths: { 1: 'L', 2: 'L' },
    dressing: {
      spans: [
        { side: 'bottom', from: 'A', to: 'D', symbol: 'e' },
        { side: 'bottom', from: 'A', to: 'B', symbol: 'a' },
        { side: 'bottom', from: 'B', to: 'C', symbol: 'a' },
        { side: 'right', from: 'C', to: 'K', symbol: 'L' },
      ],
    },
    geometry: [],
    equilibrium: {
      ...passage('barSystem.hungBalance'),
      equations: [equation('N_1 + N_2 + N_3', 'P'), equation('N_2 * a + 2 * N_3 * a', 'P * e')],
    },
    freeBody: (figure) => cutFree(figure, beam),
    compatibility: passage('barSystem.hungFit'),
    fit: ['DeltaL_1 + DeltaL_3', '2 * DeltaL_2'],
    marked: ['v_A', 'v_B', 'v_C'],
    forces: [
      forceStep(draw, 'N_2', middle, sharingSlips(actions, middle)),
      forceStep(draw, 'N_3', '(P * e - N_2 * a) / (2 * a)', { barOuterRodsEqual: '(P - N_2) / 2' }),
      withRoutes(forceStep(draw, 'N_1', 'P - N_2 - N_3'), '(P * (2 * a - e) - N_2 * a) / (2 * a)'),
    ],
    movement: passage('barSystem.hungMove', withRoutes(step(`v_${point}`, 'length', drop), otherDrop)),
  };
};
