import type { Point } from '../../mechanics/model.ts';
import { between, DOWN, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { type Lettering, widthOf } from '../lettering.ts';
import { arrow, label, leanMarks, type Mark, type Spot } from '../marks.ts';
import { HALF_DEPTH } from '../supports.ts';
import type { Force } from './figure.ts';
import type { Gap } from './spreads.ts';

// The concentrated forces on a beam, at positions that are already in pixels.

const SHORTEST = 30;
/** Long enough to show its angle. */
const LEANING = 48;
/** How far a force reaches above the distributed loads. */
const REACH = 20;
/** How much longer an arrow is for its label to clear its neighbours'. */
const RAISED = 21;
/** Between arrows that stand in line, one behind the other. */
const IN_LINE = 3;

/** What the forces must keep clear of. */
export interface Surroundings {
  width: number;
  /** The height of the distributed loads. */
  height: number;
  supports: readonly number[];
  /** How far couples reach beyond the left end and the right end. */
  overhangs: [number, number];
}

export const isLevel = ({ angle }: Force): boolean => angle === LEFT || angle === RIGHT;

const outwardAt = (x: number, width: number): number => (x < 1 ? -1 : x > width - 1 ? 1 : 0);

/** The stretch of the beam's top that an arrow stands on, if any. */
export function footprintOf(force: Force, width: number): Gap[] {
  const { x, angle } = force;
  if (!isLevel(force)) return angle > LEFT ? [[x - 6, x + 6]] : [];
  if (outwardAt(x, width)) return [];
  return [angle === RIGHT ? [x - SHORTEST - 3, x + 3] : [x - 3, x + SHORTEST + 3]];
}

/** At an end the arrow lies on the beam's axis, outside it. Elsewhere it lies along the top and ends at its point. */
function drawLevel({ x, angle, caption }: Force, earlier: readonly Force[], around: Surroundings): Mark[] {
  const outward = outwardAt(x, around.width);
  const sense = angle === RIGHT ? 1 : -1;
  const way = outward || -sense;
  const ahead = earlier.filter((it) => isLevel(it) && Math.abs(it.x - x) < 1 && (outward || it.angle === angle));
  const start = (outward ? around.overhangs[outward < 0 ? 0 : 1] : 0) + ahead.length * (SHORTEST + IN_LINE);
  const near: Point = [x + way * start, outward ? 0 : HALF_DEPTH + 5];
  const far: Point = [near[0] + way * SHORTEST, near[1]];
  const beside = (side: number): Spot[] =>
    [0.3, 0].map((share) => ({ at: toward(between(far, near, share), side, 1), angle: side }));
  return [
    ...(outward === sense ? arrow(near, far, 'load') : arrow(far, near, 'load')),
    label(caption, ...beside(UP), { at: far, angle: way < 0 ? LEFT : RIGHT }, ...(outward ? beside(DOWN) : [])),
  ];
}

/** The forces, and how far below the axis their arrows reach at each position. */
export function drawForces(
  forces: readonly Force[],
  around: Surroundings,
  lettering: Lettering,
): { marks: Mark[]; depthAt(x: number): number } {
  const upright = forces
    .filter((force) => !isLevel(force))
    .map((force) => {
      const rises = force.angle < LEFT;
      // An upward force pulls on the top of the beam where a support leaves no room under it.
      const pulls = rises && around.supports.some((x) => Math.abs(x - force.x) < 12);
      const side = pulls ? force.angle : (force.angle + 180) % 360;
      return { ...force, pulls, side, isBelow: rises && !pulls, half: widthOf(force.caption, lettering) / 2 };
    });
  const drawn = upright.map(({ x, caption, pulls, side, isBelow, half }, index) => {
    const crowds = (sign: number): boolean =>
      upright.some((it) => it.isBelow === isBelow && sign * (it.x - x) >= 4 && sign * (it.x - x) < it.half + half + 3);
    const inLine = upright.map((it) => it.side === side && Math.abs(it.x - x) < 4);
    const own = Math.max(side % 90 === 0 ? SHORTEST : LEANING, isBelow ? 0 : around.height + REACH);
    const ahead = inLine.slice(0, index).filter(Boolean).length;
    const foot: Point = [x, isBelow ? -HALF_DEPTH : HALF_DEPTH];
    const near = toward(foot, side, ahead === 0 ? 0 : own + ahead * (SHORTEST + IN_LINE) - SHORTEST);
    const isHemmedIn = !isBelow && crowds(1) && crowds(-1) && !inLine.includes(true, index + 1);
    const far = toward(near, side, (ahead === 0 ? own : SHORTEST) + (isHemmedIn ? RAISED : 0));
    // A label leans away from a neighbour, and under the beam toward its middle, which keeps the figure narrow.
    const toRight = crowds(1) === crowds(-1) ? x < around.width / 2 : crowds(-1);
    const away = isBelow ? DOWN : UP;
    const sides = toRight ? [RIGHT, LEFT] : [LEFT, RIGHT];
    const beside = [0.3, 0.1].flatMap((share) => sides.map((angle) => ({ at: between(far, near, share), angle })));
    const leaning = (toRight ? [45, 135] : [135, 45]).map((angle) => ({ at: far, angle: isBelow ? -angle : angle }));
    const beyond = { at: far, angle: away };
    const overhangs = x - half < -15 || x + half > around.width + 15;
    const leans = crowds(1) !== crowds(-1) || overhangs;
    const outer = leans ? [...leaning.slice(0, 1), beyond, ...leaning] : [beyond, ...leaning];
    const marks = [
      ...(pulls ? arrow(near, far, 'load') : arrow(far, near, 'load')),
      label(caption, ...(isBelow || inLine.includes(true, index + 1) ? [...beside, ...outer] : [...outer, ...beside])),
      ...(ahead === 0 ? leanMarks(foot, side) : []),
    ];
    return { x, marks, depth: -far[1] };
  });
  return {
    marks: [
      ...drawn.flatMap(({ marks }) => marks),
      ...forces.flatMap((force, index) => (isLevel(force) ? drawLevel(force, forces.slice(0, index), around) : [])),
    ],
    depthAt: (x) => Math.max(0, ...drawn.filter((it) => Math.abs(it.x - x) < 1).map(({ depth }) => depth)),
  };
}
