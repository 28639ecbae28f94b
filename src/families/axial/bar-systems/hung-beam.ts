import { demand } from '../../../problems/draw.ts';
import { passage } from '../../../problems/family.ts';
import { sumOf } from '../../../problems/formulas.ts';
import { force, UPWARD } from '../../../problems/free-body/actions.ts';
import { momentsAbout, solvedFor, VERTICAL } from '../../../problems/free-body/equilibrium.ts';
import { added, lengthNamed, onAxis, type Place, ZERO } from '../../../problems/free-body/places.ts';
import { forceStep, onStructure } from '../../../problems/shown-units.ts';
import { step, withRoutes } from '../../../problems/steps.ts';
import { byEquilibrium, ifHeated, loadAt, longLength, pins, type SystemOf, sharingSlips } from './system.ts';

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
  const along = (times: number, name: string): Place => onAxis(added(ZERO, lengthNamed('a', a), times), name);
  const [A, B, C] = [along(0, 'A'), along(1, 'B'), along(2, 'C')];
  const forces = [
    ...[A, B, C].map((at, i) => force(`N_${i + 1}`, at, UPWARD)),
    ...loadAt(actions, onAxis(lengthNamed('e', e), 'D')),
  ];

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
    body: { forces, sums: [VERTICAL, momentsAbout(A)], nodes: beam },
    equilibrium: passage('barSystem.hungBalance'),
    compatibility: passage('barSystem.hungFit'),
    fit: ['DeltaL_1 + DeltaL_3', '2 * DeltaL_2'],
    marked: ['v_A', 'v_B', 'v_C'],
    forces: [
      forceStep(draw, 'N_2', middle, sharingSlips(actions, middle)),
      byEquilibrium(draw, 'N_3', forces, momentsAbout(A), { barOuterRodsEqual: '(P - N_2) / 2' }),
      withRoutes(byEquilibrium(draw, 'N_1', forces, VERTICAL), solvedFor('N_1', forces, momentsAbout(C))),
    ],
    movement: passage('barSystem.hungMove', withRoutes(step(`v_${point}`, 'length', drop), otherDrop)),
  };
};
