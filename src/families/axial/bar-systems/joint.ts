import { DOWN, UP } from '../../../figures/geometry.ts';
import { given, passage } from '../../../problems/family.ts';
import { sumOf } from '../../../problems/formulas.ts';
import { force, UPWARD } from '../../../problems/free-body/actions.ts';
import { solvedFor, VERTICAL } from '../../../problems/free-body/equilibrium.ts';
import { onAxis, ZERO } from '../../../problems/free-body/places.ts';
import { forceStep, onStructure } from '../../../problems/shown-units.ts';
import { step, withRoutes } from '../../../problems/steps.ts';
import { DEGREE } from '../../../quantities/evaluate.ts';
import { byEquilibrium, ifHeated, ifLoaded, loadAt, longLength, pins, type SystemOf, sharingSlips } from './system.ts';

/**
 * A joint hung from a vertical bar 2, with the bars 1 and 3 at the angle β on either side, both above or both below.
 * Only bar 2 may be heated, which keeps the symmetry.
 */
export const threeBars: SystemOf = (draw, actions) => {
  const above = draw.chance(0.65);
  const beta = draw.number(30, above ? 55 : 60, 5);
  const L_2 = above ? longLength(draw, 1, 3) : longLength(draw, 1, 2);
  const h = above ? L_2 : longLength(draw, 1.25, 2);
  const reach = h * Math.tan(beta * DEGREE);
  // Bars above the joint hold it up by pulling, and lengthen as it sinks. Bars below do the opposite.
  const sense = above ? 1 : -1;
  const signed = (formula: string): string => sumOf([[sense, formula]]);
  const height = above ? 'L_2' : 'h';

  const drive = sumOf([ifLoaded(actions, 1, 'P * f_2'), ifHeated(actions, 2, 1)]);
  const outer = (pair: string): string => `(${signed(`r * (${drive})`)}) / (f_1 + ${pair}r * f_2 * cos(beta))`;
  const D = onAxis(ZERO, 'D');
  // By symmetry bar 3 has the force of bar 1.
  const outerPair = [-1, 1].map((side) => force('N_1', D, { x: [side, 'sin(beta)'], y: [sense, 'cos(beta)'] }));
  const forces = [force('N_2', D, UPWARD), ...loadAt(actions, D), ...outerPair];
  const byOuter = signed('DeltaL_1 / r');
  const [drop, otherDrop] = actions.heated ? [byOuter, 'DeltaL_2'] : ['DeltaL_2', byOuter];
  const upright = above ? UP : DOWN;
  return {
    statement: [above ? 'barSystem.jointHung' : 'barSystem.jointPropped'],
    givens: { ...onStructure(draw, 'length', above ? { L_2 } : { L_2, h }), ...given('angle', { beta }) },
    frame: {
      nodes: [
        { name: 'A', x: -reach, y: sense * h },
        { name: 'B', x: 0, y: L_2 },
        { name: 'C', x: reach, y: sense * h },
        { name: 'D', x: 0, y: 0 },
      ],
      supports: pins('A', 'B', 'C'),
    },
    ends: [
      ['A', 'D'],
      ['B', 'D'],
      ['C', 'D'],
    ],
    load: { node: 'D', direction: 'down' },
    lengths: { 1: 'L_1', 2: 'L_2' },
    dressing: {
      spans: above
        ? [{ side: 'right', from: 'D', to: 'C', symbol: 'L_2' }]
        : [
            { side: 'right', from: 'D', to: 'B', symbol: 'L_2' },
            { side: 'right', from: 'C', to: 'D', symbol: 'h' },
          ],
      angles: [beta, -beta].map((turn) => ({
        node: 'D',
        from: upright,
        to: upright + turn,
        caption: { symbol: 'beta' },
      })),
    },
    geometry: [
      passage('barSystem.jointLength', step('L_1', 'length', `${height} / cos(beta)`, { barHeightForLength: height })),
    ],
    body: { forces, sums: [VERTICAL], nodes: ['D'] },
    equilibrium: passage('barSystem.jointSymmetry'),
    compatibility: passage(
      above ? 'barSystem.jointHungFit' : 'barSystem.jointProppedFit',
      step('r', 'number', 'cos(beta)', { barElongationsEqual: '1', barRatioInverted: '1 / cos(beta)' }),
    ),
    fit: ['DeltaL_1', signed('r * DeltaL_2')],
    marked: ['v_D'],
    forces: [
      forceStep(draw, 'N_1', outer('2 * '), { ...sharingSlips(actions, outer('2 * ')), barPairCountedOnce: outer('') }),
      withRoutes(
        byEquilibrium(draw, 'N_2', forces, VERTICAL, {
          barPairCountedOnce: solvedFor('N_2', forces.slice(0, -1), VERTICAL),
        }),
        `(${sumOf([[sense, 'N_1 * f_1 / r'], ifHeated(actions, 2, -1)])}) / f_2`,
      ),
    ],
    movement: passage('barSystem.jointMove', withRoutes(step('v_D', 'length', drop), otherDrop)),
  };
};
