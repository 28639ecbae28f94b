import type { Point } from '../../mechanics/model.ts';
import { DOWN, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { disc, label, type Mark, type Spot, turningArrow } from '../marks.ts';
import type { Couple } from './figure.ts';
import type { Gap } from './spreads.ts';

// The couples on a beam, at positions that are already in pixels.

const RADIUS = 14;
/** An arc to one side of its point: how far it reaches, and half of its sweep. */
const BESIDE = { reach: 22, radius: 18, half: 60 };
const BETWEEN_ARCS = 10;

/**
 * A couple is drawn around its point. At an end, or where a support or an arrow stands at one of the places `taken`,
 * it is an arc to one side. `covers` is the stretch that it then stands on.
 */
export function drawCouples(
  couples: readonly Couple[],
  taken: readonly number[],
  width: number,
): { marks: Mark[]; covers: Gap }[] {
  return couples.map(({ x, counterclockwise, caption }, index) => {
    const sense = counterclockwise ? 1 : -1;
    const isHere = (other: Couple): boolean => Math.abs(other.x - x) < 1;
    const isEnd = x < 1 || x > width - 1;
    const overLoads = [UP, 45, 135].map((angle): Spot => ({ at: [x, 30], angle }));
    const dot = isEnd ? [] : [disc([x, 0], 1.2, 'ink')];
    if (!isEnd && couples.filter(isHere).length === 1 && taken.every((other) => Math.abs(other - x) > RADIUS + 6)) {
      const spots = [UP, 55, 125, -45, 225, DOWN].map((angle) => ({ at: toward([x, 0], angle, RADIUS), angle }));
      const arc = turningArrow([x, 0], RADIUS, UP - 140 * sense, UP + 140 * sense, 'load');
      return {
        marks: [...arc, ...dot, label(caption, ...spots, ...overLoads)],
        covers: [x - RADIUS - 4, x + RADIUS + 4],
      };
    }
    const roomTo = (sign: number): number =>
      Math.min(...[0, width, ...taken].map((other) => sign * (other - x)).filter((gap) => gap > 1));
    const sign = roomTo(1) > roomTo(-1) ? 1 : -1;
    const side = sign > 0 ? RIGHT : LEFT;
    const reach = BESIDE.reach + BETWEEN_ARCS * couples.slice(0, index).filter(isHere).length;
    const centre: Point = [x + sign * (reach - BESIDE.radius), 0];
    const spots = [60, 30, -60, -30, 0].flatMap((turn): Spot[] => {
      const at = toward(centre, side + sign * turn, BESIDE.radius + 1);
      return [1.5, 0.9].map((lean) => ({ at, angle: side + sign * turn * lean }));
    });
    const arc = turningArrow(centre, BESIDE.radius, side - BESIDE.half * sense, side + BESIDE.half * sense, 'load');
    const far = x + sign * (reach + 4);
    return {
      marks: [...arc, ...dot, label(caption, ...spots, ...overLoads)],
      covers: sign > 0 ? [x + 2, far] : [far, x - 2],
    };
  });
}
