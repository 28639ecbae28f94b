import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { apart, between, clearance, DOWN, distance, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { area, arrow, label, leanMarks, line, type Mark, type Spot, turningArrow } from '../marks.ts';
import type { FrameCouple, FrameForce, FrameSpread } from './figure.ts';
import { HALF_WIDTH, headingOf } from './skeleton.ts';

const FORCE_LENGTH = 38;
const SPREAD_HEIGHT = 20;
const COUPLE_RADIUS = 17;
const SHORTEST_ARC = 34;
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
  const [near, far] = [toward(foot, side, joint.hinge ? 4.5 : 2.5), toward(foot, side, side % 90 ? 48 : FORCE_LENGTH)];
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

/** The directions from a joint that a symbol fills: `half` degrees to each side of `angle`. */
export interface Sector {
  angle: number;
  half: number;
}

/** The longest arc that misses every sector, with its head clear of the members so that its sense can be read. */
function freeArc(
  sectors: readonly Sector[],
  members: readonly number[],
  sense: number,
): { tip: number; sweep: number } {
  const isFree = (angle: number): boolean => sectors.every((it) => apart(angle, it.angle) >= it.half);
  const arcs = spaced(0, 355, 71).map((tip) => {
    let sweep = 0;
    while (sweep < 200 && isFree(tip - sense * sweep) && isFree(tip - sense * (sweep + 5))) sweep += 5;
    const headroom = Math.min(40, clearance(tip - 15 * sense, members));
    return { tip, sweep, worth: sweep + (headroom < 28 ? 0 : 90) + headroom };
  });
  const best = arcs.reduce((a, b) => (b.worth > a.worth ? b : a));
  return best.sweep < 40 ? { tip: best.tip, sweep: 200 } : best;
}

/** It may cross members, but no support, load or arrow. `inner` couples at the same joint are drawn already. */
export function drawCouple(
  { joint: { at }, counterclockwise, caption }: FrameCouple,
  sectors: readonly Sector[],
  members: readonly number[],
  inner: number,
): Mark[] {
  const sense = counterclockwise ? 1 : -1;
  const { tip, sweep } = freeArc(sectors, members, sense);
  const radius = Math.max(COUPLE_RADIUS, SHORTEST_ARC / (Math.max(sweep, 60) * DEGREE)) + 9 * inner;
  const onArc = [0.15, 0.3, 0.5, 0.7, 0.85, 0, 1].map((share) => tip - sense * sweep * share);
  const spots = [2, 9].flatMap((gap) => onArc.map((angle) => ({ at: toward(at, angle, radius + gap), angle })));
  return [...turningArrow(at, radius, tip - sweep * sense, tip, 'load'), label(caption, ...spots)];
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
    const tail = [0, -45, 45, -90, 90].map((turn) => ({ at: off(0.5, FORCE_LENGTH), angle: side + turn }));
    return [line(corners, 'dashed'), ...arrow(...ends(0.5, FORCE_LENGTH), 'load'), label(resultant, ...tail)];
  }
  return [
    area(corners, 'medium', 'pale'),
    ...spaced(0, 1, count).flatMap((share) => arrow(...ends(share, SPREAD_HEIGHT), 'thin')),
    label(caption, ...spotsAt(SPREAD_HEIGHT)),
  ];
}
