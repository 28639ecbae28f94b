import { between } from '../../figures/geometry.ts';
import type { Point, ShapeOf } from '../../mechanics/model.ts';
import { polygonMoments } from '../../mechanics/section/moments.ts';
import { sidesOf } from '../../mechanics/section/polygon.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { type Draw, demand } from '../draw.ts';

// The textbook's "irregular area", known only by its properties. Here it is a real polygon, stretched until it has
// exactly those properties, so its figure is to scale and its key comes from the mechanics like any other.

const CONTROL_POINTS: Point[] = [
  [12, -2],
  [10, 9],
  [1, 8],
  [-6, 11],
  [-13, 2],
  [-8, -10],
  [0, -7.5],
  [7, -11],
];

/** Chaikin's corner cutting. */
function smoothed(points: readonly Point[]): Point[] {
  return sidesOf(points).flatMap(([a, b]) => [between(a, b, 0.25), between(a, b, 0.75)]);
}

/** Moved and stretched until its centroid is at the origin and its radius of gyration is 1 about every axis. */
function normalised(points: readonly Point[]): Point[] {
  const { A, xc, yc, Ixc, Iyc, Ixyc } = polygonMoments(points);
  const height = Math.sqrt(Ixc / A);
  const width = Math.sqrt((Iyc - Ixyc ** 2 / Ixc) / A);
  return points.map(([x, y]) => [(x - xc - (Ixyc / Ixc) * (y - yc)) / width, (y - yc) / height]);
}

const UNIT_OUTLINE = normalised(smoothed(smoothed(smoothed(CONTROL_POINTS))));

/** However the outline is stretched, A⁴ = FULLNESS² · (Ixc·Iyc − Ixyc²). An ellipse has the most, 4π. */
const FULLNESS = polygonMoments(UNIT_OUTLINE).A;

function stretched(A: number, Ixc: number, Ixyc: number, [xc, yc]: Point): ShapeOf<'polygon'> {
  const height = Math.sqrt(Ixc / A);
  const width = A / FULLNESS / height;
  const points = UNIT_OUTLINE.map(
    ([u, v]): Point => [roundTo(xc + width * u + (Ixyc / Ixc) * height * v, 14), roundTo(yc + height * v, 14)],
  );
  return { shape: 'polygon', points };
}

/** An area with this A and Ixc and, if it is given, this Iyc. */
export function irregularArea(centroid: Point, A: number, Ixc: number, Iyc?: number): ShapeOf<'polygon'> {
  const excess = Iyc === undefined ? 0 : Ixc * Iyc - A ** 4 / FULLNESS ** 2;
  demand(Ixc > 0 && excess >= 0, 'moments that a real area can have');
  return stretched(A, Ixc, Math.sqrt(excess), centroid);
}

/** Shearing an area along x keeps A and Ixc, and gives it the product that is wanted. */
export function areaWithProduct(centroid: Point, A: number, Ixc: number, Ixyc: number): ShapeOf<'polygon'> {
  const shape = irregularArea(centroid, A, Ixc);
  return { ...shape, points: shape.points.map(([x, y]) => [roundTo(x + (Ixyc / Ixc) * (y - centroid[1]), 14), y]) };
}

/** An area with these moments about its centroid, which is at the origin. */
export function areaWithMoments(Ix: number, Iy: number, Ixy: number): ShapeOf<'polygon'> {
  return stretched(Math.sqrt(FULLNESS * Math.sqrt(Ix * Iy - Ixy ** 2)), Ix, Ixy, [0, 0]);
}

/** Plausible properties to start from. The moments have three figures, and the distances keep the area off the axes. */
export function drawIrregular(draw: Draw): Record<'A' | 'Ixc' | 'Iyc' | 'dx' | 'dy', number> {
  const A = draw.quantity('area', 1500, 12000, 100);
  const Ixc = roundTo((A * A * draw.number(0.6, 1.2, 0.01)) / FULLNESS, 3);
  const Iyc = roundTo((A ** 4 * draw.number(1.1, 1.3, 0.01)) / (FULLNESS ** 2 * Ixc), 3);
  const clearOf = (moment: number): number => draw.share(Math.sqrt(moment / A), 2.4, 4, 5);
  const [dx, dy] = [clearOf(Iyc), clearOf(Ixc)];
  demand(dx !== dy, 'distances that can be told apart');
  return { A, Ixc, Iyc, dx, dy };
}
