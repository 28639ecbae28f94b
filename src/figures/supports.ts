import type { Point, Support } from '../mechanics/model.ts';
import { spaced } from '../mechanics/numeric.ts';
import { between, clearance, DOWN, distance, LEFT, RIGHT, toward, UP } from './geometry.ts';
import { area, disc, line, type Stroke } from './marks.ts';

/** Half the depth at which a beam is drawn. */
export const HALF_DEPTH = 4;
/** How far below the beam's axis a support's symbol reaches. */
export const SUPPORT_DEPTH = 31;

/** A line with hatching on the side `behind`. */
function ground(a: Point, b: Point, behind: number): Stroke[] {
  const starts = spaced(0, 1, Math.round(distance(a, b) / 5)).map((share) => between(a, b, share));
  const hatches = starts.map((start) => [start, toward(start, behind - 40, 7.5)]);
  return [line([a, b], 'outline'), { type: 'stroke', lines: hatches, pen: 'thin' }];
}

function stand(x: number, base: number): Stroke[] {
  const apex: Point = [x, -HALF_DEPTH - 2];
  const corners: Point[] = [apex, [x - 10, base], [x + 10, base]];
  return [area(corners, 'medium', 'paper'), disc(apex, 2.3, 'paper'), ...ground([x - 15, -24], [x + 15, -24], DOWN)];
}

/** A support under the beam's axis, y = 0. A fixed one has its wall on the side of the nearer end. */
export function drawSupport(type: Support['type'], x: number, nearerEnd: 'left' | 'right'): Stroke[] {
  switch (type) {
    case 'pin':
      return stand(x, -24);
    case 'roller':
      return [...stand(x, -18), ...[-6, 0, 6].map((offset) => disc([x + offset, -20.8], 2.5, 'paper'))];
    case 'fixed':
      return ground([x, -23], [x, 23], nearerEnd === 'left' ? LEFT : RIGHT);
  }
}

/** A fixed support away from the ends grips the beam from above and below. */
export function drawClamp(x: number): Stroke[] {
  const jaw = (y: number, behind: number): Stroke[] => ground([x - 10, y], [x + 10, y], behind);
  return [...jaw(HALF_DEPTH + 1, UP), ...jaw(-HALF_DEPTH - 1, DOWN)];
}

/** A roller's side must be a direction that it holds. */
const SIDES = {
  roller: [DOWN, UP],
  slider: [LEFT, RIGHT],
  pin: [DOWN, UP, LEFT, RIGHT],
  fixed: [DOWN, UP, LEFT, RIGHT],
};

/** The side of a joint for its support: the first that is `enough` degrees from those taken, or else the clearest. */
export function clearSide(type: keyof typeof SIDES, taken: readonly number[], enough: number): number {
  const room = (side: number): number => Math.min(enough, clearance(side, taken));
  return SIDES[type].reduce((best, side) => (room(side) > room(best) ? side : best));
}
