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
const REACH = 23;
/** How much longer an arrow is for its label to clear its neighbours'. */
const RAISED = 23;
/** Between arrows that stand in line, one behind the other. */
const IN_LINE = 3;
/** A symbol alone is no wider. */
const SHORT_LABEL = 34;

/** What the forces must keep clear of. */
export interface Surroundings {
  width: number;
  /** The height of the distributed loads. */
  height: number;
  supports: readonly number[];
  /** Where extension lines and other arrows may stand under the beam. */
  lines: readonly number[];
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
  // Past the tip only its symbol tells it from the label of an upright force there.
  const pastTip = (caption.symbol ? [near[1], HALF_DEPTH + around.height + 1] : []).map(
    (y): Spot => ({ at: [near[0] + 4 * sense, y], angle: UP - 45 * sense }),
  );
  // A long label starts over or under its arrow, and so reaches less far out than it would beyond it.
  const overhanging = [1, -1].map(
    (up): Spot => ({ at: [near[0] + 2 * way, near[1] + 4 * up], angle: up * (UP - 45 * way) }),
  );
  return [
    ...(outward === sense ? arrow(near, far, 'load') : arrow(far, near, 'load')),
    label(
      caption,
      ...beside(UP),
      ...overhanging,
      { at: far, angle: way < 0 ? LEFT : RIGHT },
      ...(outward ? beside(DOWN) : pastTip),
    ),
  ];
}

/** An arrow that is not level, with the side of the beam that it stands on. */
interface Upright extends Force {
  pulls: boolean;
  side: number;
  isBelow: boolean;
  labelWidth: number;
}

function uprightOf(force: Force, around: Surroundings, lettering: Lettering): Upright {
  const { x, angle, caption } = force;
  const labelWidth = widthOf(caption, lettering);
  const roomTo = (sign: number): number =>
    Math.min(...around.lines.map((other) => sign * (other - x)).filter((gap) => gap > 1));
  // An upward force pulls on the top of the beam where there is no room under it, for itself or a long label.
  const isCramped = labelWidth > SHORT_LABEL && Math.max(roomTo(1), roomTo(-1)) < labelWidth + 24;
  const pulls = angle < LEFT && (isCramped || around.supports.some((other) => Math.abs(other - x) < 12));
  return { ...force, pulls, side: pulls ? angle : (angle + 180) % 360, isBelow: angle < LEFT && !pulls, labelWidth };
}

/** How many arrows crowd this one's label toward `sign`, each close to the one before. */
function crowdOf(force: Upright, all: readonly Upright[], sign: number): number {
  const gapTo = ({ x }: Upright): number => sign * (x - force.x);
  const [next] = all.filter((it) => it.isBelow === force.isBelow && gapTo(it) >= 4).sort((a, b) => gapTo(a) - gapTo(b));
  return next && gapTo(next) < 0.65 * (force.labelWidth + next.labelWidth) ? 1 + crowdOf(next, all, sign) : 0;
}

/** In a crowd the arrows rise in steps toward its middle, and their labels lean away from it. */
function drawUpright(force: Upright, all: readonly Upright[], around: Surroundings): { marks: Mark[]; depth: number } {
  const { x, caption, pulls, side, isBelow, labelWidth } = force;
  const [onLeft, onRight] = [crowdOf(force, all, -1), crowdOf(force, all, 1)];
  const inLine = all.filter((it) => it.side === side && Math.abs(it.x - x) < 4);
  const ahead = inLine.indexOf(force);
  const raised = isBelow ? 0 : RAISED * Math.min(onLeft, onRight);
  const first = Math.max(side % 90 === 0 ? SHORTEST : LEANING, isBelow ? 0 : around.height + REACH) + raised;
  const foot: Point = [x, isBelow ? -HALF_DEPTH : HALF_DEPTH];
  const far = toward(foot, side, first + ahead * (SHORTEST + IN_LINE));
  const near = ahead === 0 ? foot : toward(far, side, -SHORTEST);
  // Alone, a label leans toward the middle of the beam, which keeps the figure narrow.
  const toRight = onLeft === onRight ? x < around.width / 2 : onLeft > onRight;
  const sides = toRight ? [RIGHT, LEFT] : [LEFT, RIGHT];
  const beside = [0.3, 0.1].flatMap((share) => sides.map((angle) => ({ at: between(far, near, share), angle })));
  const leaning = (toRight ? [45, 135] : [135, 45]).map((angle) => ({ at: far, angle: isBelow ? -angle : angle }));
  const beyond = { at: far, angle: isBelow ? DOWN : UP };
  const leans = onLeft !== onRight || labelWidth / 2 > Math.min(x, around.width - x) + 15;
  const outer = leans ? [...leaning.slice(0, 1), beyond, ...leaning] : [beyond, ...leaning];
  const marks = [
    ...(pulls ? arrow(near, far, 'load') : arrow(far, near, 'load')),
    label(caption, ...(isBelow || force !== inLine.at(-1) ? [...beside, ...outer] : [...outer, ...beside])),
    ...(ahead === 0 ? leanMarks(foot, side) : []),
  ];
  return { marks, depth: -far[1] };
}

/** The forces, and how far below the axis their arrows reach at each position. */
export function drawForces(
  forces: readonly Force[],
  around: Surroundings,
  lettering: Lettering,
): { marks: Mark[]; depthAt(x: number): number } {
  const upright = forces.filter((force) => !isLevel(force)).map((force) => uprightOf(force, around, lettering));
  const drawn = upright.map((force) => ({ x: force.x, ...drawUpright(force, upright, around) }));
  return {
    marks: [
      ...drawn.flatMap(({ marks }) => marks),
      ...forces.flatMap((force, index) => (isLevel(force) ? drawLevel(force, forces.slice(0, index), around) : [])),
    ],
    depthAt: (x) => Math.max(0, ...drawn.filter((it) => Math.abs(it.x - x) < 1).map(({ depth }) => depth)),
  };
}
