import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { between, clearance, DOWN, distance, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { area, arrow, label, leanMarks, line, type Mark, type Spot, turningArrow } from '../marks.ts';
import type { FrameCouple, FrameForce, FrameSpread } from './figure.ts';
import { byClearance, HALF_WIDTH, headingOf } from './skeleton.ts';

const FORCE_LENGTH = 44;
const SPREAD_HEIGHT = 22;
const COUPLE_RADIUS = 17;
/** An arrow nearer than this many degrees to a member would be lost in it. */
const CLEAR = 25;

const isVertical = (angle: number): boolean => angle === UP || angle === DOWN;

/** The side of its joint that an arrow is on. It pushes where there is room behind it, and otherwise pulls. */
export function sideOfForce({ angle }: FrameForce, taken: readonly number[]): number {
  const behind = (angle + 180) % 360;
  return clearance(behind, taken) < CLEAR && clearance(angle, taken) >= CLEAR ? angle : behind;
}

export function drawForce(force: FrameForce, taken: readonly number[]): Mark[] {
  const { joint, angle, caption } = force;
  const side = sideOfForce(force, taken);
  // Where both sides are taken, the arrow lies alongside.
  const aside = clearance(side, taken) < CLEAR ? 10 : 0;
  const foot = toward(joint.at, isVertical(side) ? LEFT : UP, aside);
  const [near, far] = [toward(foot, side, joint.hinge ? 4.5 : 2.5), toward(foot, side, FORCE_LENGTH)];
  const beside = (isVertical(side) ? [RIGHT, LEFT] : [UP, DOWN]).flatMap((turn) =>
    [0.75, 1].map((share) => ({ at: between(near, far, share), angle: turn })),
  );
  const beyond = [0, 45, -45].map((turn) => ({ at: far, angle: side + turn }));
  return [
    ...(side === angle ? arrow(near, far, 'load') : arrow(far, near, 'load')),
    label(caption, ...(side === LEFT || side === RIGHT ? [...beside, ...beyond] : [...beyond, ...beside])),
    ...leanMarks(foot, side),
  ];
}

/** The arrowhead goes where there is most room, so that the sense can be read at a crowded joint. */
export function drawCouple(
  { joint: { at }, counterclockwise, caption }: FrameCouple,
  taken: readonly number[],
): Mark[] {
  const angles = byClearance(taken);
  const [freest = UP] = angles;
  const sense = counterclockwise ? 1 : -1;
  const tip = freest + 17 * sense;
  const spots = angles.map((angle) => ({ at: toward(at, angle, COUPLE_RADIUS + 2), angle }));
  return [...turningArrow(at, COUPLE_RADIUS, tip - 225 * sense, tip, 'load'), label(caption, ...spots)];
}

const isAlong = ({ bar, angle }: FrameSpread): boolean => Math.abs(Math.sin((angle - headingOf(bar)) * DEGREE)) < 0.26;

/** The way from a member to its load: upward or away from the frame's centre, and opposite any other load on it. */
export function sideOfSpread(spread: FrameSpread, all: readonly FrameSpread[], centre: Point): number {
  const { bar } = spread;
  const outward = between(bar.from.at, bar.to.at)[0] > centre[0] + 1 ? RIGHT : LEFT;
  const side = isVertical(spread.angle) === isAlong(spread) ? outward : UP;
  const first = all.find((other) => other.bar === bar);
  if (!first || first === spread) return side;
  const isOnLeft = (angle: number): boolean => Math.sin((angle - headingOf(bar)) * DEGREE) > 0;
  return isOnLeft(side) === isOnLeft(sideOfSpread(first, all, centre)) ? (side + 180) % 360 : side;
}

export function drawSpread(spread: FrameSpread, side: number): Mark[] {
  const { bar, angle, caption, resultant } = spread;
  const off = (share: number, height: number): Point => toward(between(bar.from.at, bar.to.at, share), side, height);
  const spotsAt = (height: number): Spot[] =>
    [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => ({ at: off(share, height), angle: side }));
  const count = Math.max(2, Math.round(distance(bar.from.at, bar.to.at) / 16));
  if (isAlong(spread)) {
    const middles = spaced(0.5 / count, 1 - 0.5 / count, count - 1).map((share) => off(share, 11));
    const arrows = middles.flatMap((at) => arrow(toward(at, angle, -6.5), toward(at, angle, 6.5), 'thin'));
    return [...arrows, label(caption, ...spotsAt(14))];
  }
  const ends = (share: number, height: number): [Point, Point] =>
    side === angle ? [off(share, HALF_WIDTH), off(share, height)] : [off(share, height), off(share, HALF_WIDTH)];
  const corners = [off(0, 0), off(0, SPREAD_HEIGHT), off(1, SPREAD_HEIGHT), off(1, 0)];
  if (resultant) {
    const tail = { at: off(0.5, FORCE_LENGTH), angle: side };
    return [line(corners, 'dashed'), ...arrow(...ends(0.5, FORCE_LENGTH), 'load'), label(resultant, tail)];
  }
  return [
    area(corners, 'medium', 'pale'),
    ...spaced(0, 1, count).flatMap((share) => arrow(...ends(share, SPREAD_HEIGHT), 'thin')),
    label(caption, ...spotsAt(SPREAD_HEIGHT)),
  ];
}
