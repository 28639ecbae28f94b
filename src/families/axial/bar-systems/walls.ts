import { type BarsFigure, type Joint, positionOf } from '../../../figures/bars/figure.ts';
import { LEFT, RIGHT, toward } from '../../../figures/geometry.ts';
import { passage } from '../../../problems/family.ts';
import { sumOf } from '../../../problems/formulas.ts';
import { force, RIGHTWARD, scaled } from '../../../problems/free-body/actions.ts';
import { HORIZONTAL } from '../../../problems/free-body/equilibrium.ts';
import { onAxis, ZERO } from '../../../problems/free-body/places.ts';
import { forceStep, onStructure } from '../../../problems/shown-units.ts';
import { step, withRoutes } from '../../../problems/steps.ts';
import { byEquilibrium, ifLoaded, loadAt, longLength, pins, type SystemOf, sharingSlips } from './system.ts';

/** The length on the page of what is left of each bar in the free body. */
const STUB = 110;

/** A short piece around the step, cut through both bars. */
function pieceAtStep(figure: BarsFigure): BarsFigure {
  const at = positionOf(figure, 'B');
  const cut = (name: string, side: number): Joint => ({
    name,
    at: toward(at, side, STUB / figure.scale),
    unnamed: true,
  });
  return {
    ...figure,
    nodes: [cut('A', LEFT), { name: 'B', at }, cut('C', RIGHT)],
    bars: figure.bars.map(({ heating: _, ...bar }) => bar),
    spans: [],
  };
}

/** Two bars end to end between rigid walls, with the load at their junction. */
export const betweenWalls: SystemOf = (draw, actions) => {
  const { loaded, heated } = actions;
  const [L_1, L_2] = [longLength(draw, 0.5, 1.2, 0.1), longLength(draw, 0.5, 1.2, 0.1)];
  const first = `(${sumOf([ifLoaded(actions, 1, 'P * f_2'), [heated ? -1 : 0, 'delta_T']])}) / (f_1 + f_2)`;
  const forces = [
    force('N_1', onAxis(ZERO, 'A'), scaled(RIGHTWARD, -1)),
    force('N_2', onAxis(ZERO, 'C'), RIGHTWARD),
    ...loadAt(actions, onAxis(ZERO, 'B'), RIGHTWARD),
  ];
  const [shift, otherShift] = heated === 1 ? ['-DeltaL_2', 'DeltaL_1'] : ['DeltaL_1', '-DeltaL_2'];
  return {
    statement: ['barSystem.walls'],
    givens: onStructure(draw, 'length', { L_1, L_2 }),
    frame: {
      nodes: [
        { name: 'A', x: 0, y: 0 },
        { name: 'B', x: L_1, y: 0 },
        { name: 'C', x: L_1 + L_2, y: 0 },
      ],
      supports: pins('A', 'C'),
    },
    ends: [
      ['A', 'B'],
      ['C', 'B'],
    ],
    load: { node: 'B', direction: 'right' },
    lengths: { 1: 'L_1', 2: 'L_2' },
    dressing: {
      spans: [
        { side: 'bottom', from: 'A', to: 'B', symbol: 'L_1' },
        { side: 'bottom', from: 'B', to: 'C', symbol: 'L_2' },
      ],
    },
    geometry: [],
    body: { forces, sums: [HORIZONTAL], nodes: ['A', 'B', 'C'] },
    equilibrium: passage('barSystem.wallsBalance'),
    cutFrom: pieceAtStep,
    compatibility: passage('barSystem.wallsFit'),
    fit: ['DeltaL_1', '-DeltaL_2'],
    marked: ['u_B'],
    forces: [
      forceStep(draw, 'N_1', first, sharingSlips(actions, first)),
      byEquilibrium(draw, 'N_2', forces, HORIZONTAL, loaded ? { barCompressionAsTension: 'P - N_1' } : {}),
    ],
    movement: passage('barSystem.wallsMove', withRoutes(step('u_B', 'length', shift), otherShift)),
  };
};
