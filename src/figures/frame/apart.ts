import type { Point } from '../../mechanics/model.ts';
import { around, type Box, boundsOf, clearance, overlap } from '../geometry.ts';
import type { Mark } from '../marks.ts';
import { type Bar, branchesAt, type Joint } from './skeleton.ts';

// A frame's members drawn apart, so that their diagrams do not meet at the corners.

/** Whether a member only runs on through the joint, so that there is no corner there. */
export function isStraight(joint: Joint, bars: readonly Bar[]): boolean {
  const [first = 0, ...others] = branchesAt(joint, bars);
  return others.length === 1 && clearance(first, others) === 180;
}

/** Members in one line, from corner to corner, stay together. */
export function straightRuns(bars: readonly Bar[]): Bar[][] {
  let runs: Bar[][] = [];
  for (const bar of bars) {
    const through = [bar.from, bar.to].filter((joint) => isStraight(joint, bars));
    const joins = (run: Bar[]): boolean => through.some((joint) => branchesAt(joint, run).length > 0);
    runs = [...runs.filter((run) => !joins(run)), [...runs.filter(joins).flat(), bar]];
  }
  return runs;
}

export interface Piece {
  marks: Mark[];
  /** Its middle. */
  anchor: Point;
  /** They cover all that it draws, with a margin. */
  boxes: Box[];
}

/** In pixels, the steps by which the frame grows in width and in height. */
const STEP = 8;
/** Members that cross with no joint never come apart. */
const MOST_STEPS = 36;

const moved = ({ left, right, bottom, top }: Box, [dx, dy]: Point): Box => ({
  left: left + dx,
  right: right + dx,
  bottom: bottom + dy,
  top: top + dy,
});

/**
 * The frame grows while its pieces keep their size, by the least that leaves none touching another.
 * Gives how far a piece with a given anchor then moves.
 */
export function pullApart(pieces: readonly Piece[]): (anchor: Point) => Point {
  const { left, right, bottom, top } = boundsOf(pieces.map(({ anchor }) => anchor));
  const growth =
    (across: number, up: number) =>
    ([x, y]: Point): Point => [
      (across * STEP * (x - left)) / Math.max(STEP, right - left),
      (up * STEP * (y - bottom)) / Math.max(STEP, top - bottom),
    ];
  const bounded = pieces.map((piece) => ({ ...piece, bounds: piece.boxes.reduce(around) }));
  const pairs = bounded.flatMap((a, i) => bounded.slice(0, i).map((b) => ({ a, b })));
  const anyTouch = (shift: (anchor: Point) => Point): boolean =>
    pairs.some(({ a, b }) => {
      const [[ax, ay], [bx, by]] = [shift(a.anchor), shift(b.anchor)];
      const touches = (box: Box): boolean => {
        const there = moved(box, [ax - bx, ay - by]);
        return overlap(there, b.bounds) && b.boxes.some((other) => overlap(there, other));
      };
      return overlap(moved(a.bounds, [ax - bx, ay - by]), b.bounds) && a.boxes.some(touches);
    });
  for (let steps = 0; steps <= MOST_STEPS; steps++) {
    // Growing both ways alike keeps the frame's shape best.
    const shares = Array.from({ length: steps + 1 }, (_, up) => up).sort(
      (a, b) => Math.abs(2 * a - steps) - Math.abs(2 * b - steps),
    );
    const clear = shares.map((up) => growth(steps - up, up)).find((shift) => !anyTouch(shift));
    if (clear) return clear;
  }
  return growth(MOST_STEPS / 2, MOST_STEPS / 2);
}
