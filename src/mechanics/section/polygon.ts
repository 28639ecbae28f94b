import { type Path, refuse } from '../../quantities/errors.ts';
import type { Point } from '../model.ts';
import { neighbours } from '../numeric.ts';

export type Side = [Point, Point];

const same = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

/** The closed chain of sides. A repeated point, such as the first one again at the end, makes no side. */
export function sidesOf(points: readonly Point[]): Side[] {
  return neighbours([...points, ...points.slice(0, 1)]).filter(([a, b]) => !same(a, b));
}

/** Which side of the line a point is on: 1 to the left, −1 to the right, 0 on it. */
function turnOf([a, b]: Side, point: Point): number {
  const left = (b[0] - a[0]) * (point[1] - a[1]);
  const right = (b[1] - a[1]) * (point[0] - a[0]);
  return Math.abs(left - right) <= 1e-12 * (Math.abs(left) + Math.abs(right)) ? 0 : Math.sign(left - right);
}

function cuts(first: Side, second: Side): boolean {
  return turnOf(first, second[0]) * turnOf(first, second[1]) < 0;
}

/** Refuses sides that cut each other. A crossing exactly at a corner shows later, as a winding in the slices. */
export function checkPolygon(points: readonly Point[], path: Path): void {
  const sides = sidesOf(points);
  const [base] = sides;
  if (!base || points.every((point) => turnOf(base, point) === 0)) {
    refuse(path, 'the polygon has no area: its points lie on one line.');
  }
  const show = (side: Side): string => side.map((point) => `(${point.join(', ')})`).join('–');
  sides.forEach((first, index) => {
    const second = sides.slice(index + 2).find((other) => cuts(first, other) && cuts(other, first));
    if (second) {
      const where = `side ${show(first)} cuts side ${show(second)}`;
      refuse(path, `the polygon crosses itself: ${where}. List the points in order around its edge.`);
    }
  });
}
