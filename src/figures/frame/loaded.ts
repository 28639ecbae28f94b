import type { ModelOf, Point } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { DOWN, heading, LEFT, RIGHT, UP } from '../geometry.ts';
import type { Caption } from '../lettering.ts';
import type { FrameFigure } from './figure.ts';
import { FRAME } from './painter.ts';
import { skeletonOf } from './skeleton.ts';

const ROOM: Point = [200, 135];

interface Arrow {
  angle: number;
  caption: Caption;
}

function componentsOf(down: number, right: number, unit: string): Arrow[] {
  const both = [
    { angle: down > 0 ? DOWN : UP, caption: { value: Math.abs(down), unit } },
    { angle: right > 0 ? RIGHT : LEFT, caption: { value: Math.abs(right), unit } },
  ];
  // A force that was resolved at a right angle keeps a trace of its other component.
  return both.filter(({ caption }) => caption.value > 1e-9 * Math.hypot(down, right));
}

/** One arrow where the force's size and angle are round, as they must have been given. Otherwise its components. */
function arrowsOf(down: number, right: number, unit: string): Arrow[] {
  const value = roundTo(Math.hypot(down, right), 9);
  const angle = roundTo(heading([0, 0], [right, -down]) + 360, 9) % 360;
  const isRound = value > 0 && value === roundTo(value, 4) && Number.isInteger(2 * angle);
  return isRound ? [{ angle, caption: { value, unit } }] : componentsOf(down, right, unit);
}

/** The figure of a frame model: its supports, its loads with their sizes, its dashed lines and its dimensions. */
export function frameFigure(model: ModelOf<'frame'>, units: BaseUnits): FrameFigure {
  const { joints, bars, named } = skeletonOf(model, ROOM);
  const distributed = model.loads.filter((load) => load.type === 'distributed');
  return {
    kind: FRAME,
    unit: units.length,
    joints,
    bars,
    supports: model.supports.map(({ node, type }) => ({ joint: named(node), type })),
    forces: model.loads
      .filter((load) => load.type === 'point')
      .flatMap(({ node, down = 0, right = 0 }) =>
        arrowsOf(down, right, units.force).map((arrow) => ({ joint: named(node), ...arrow })),
      ),
    couples: joints.flatMap((joint) => {
      const total = sum(
        model.loads.map((load) => (load.type === 'couple' && load.node === joint.name ? load.counterclockwise : 0)),
      );
      const caption = { value: Math.abs(total), unit: unitOf('moment', units) };
      return total === 0 ? [] : [{ joint, counterclockwise: total > 0, caption }];
    }),
    spreads: bars.flatMap((bar) => {
      const { from, to } = bar;
      const own = distributed.filter(({ member }) => member === from.name + to.name || member === to.name + from.name);
      const [down, right] = [sum(own.map((load) => load.down ?? 0)), sum(own.map((load) => load.right ?? 0))];
      return componentsOf(down, right, unitOf('intensity', units)).map((arrow) => ({ bar, ...arrow }));
    }),
    dimensions: 'plain',
  };
}
