import { DEGREE } from '../../quantities/evaluate.ts';
import type { Point, Shape, ShapeOf } from '../model.ts';
import { type Curve, integrate, sum } from '../numeric.ts';
import { sidesOf } from './polygon.ts';
import { curveOf } from './region.ts';

/** An area, its centroid, and its second moments about that centroid, which keep their figures far from the origin. */
export interface Moments {
  A: number;
  xc: number;
  yc: number;
  Ixc: number;
  Iyc: number;
  Ixyc: number;
}

/** Pieces of negative area are taken away. */
export function combine(pieces: readonly Moments[]): Moments {
  const total = (term: (piece: Moments) => number): number => sum(pieces.map(term));
  const A = total((p) => p.A);
  const xc = total((p) => p.A * p.xc) / A;
  const yc = total((p) => p.A * p.yc) / A;
  return {
    A,
    xc,
    yc,
    Ixc: total((p) => p.Ixc + p.A * (p.yc - yc) ** 2),
    Iyc: total((p) => p.Iyc + p.A * (p.xc - xc) ** 2),
    Ixyc: total((p) => p.Ixyc + p.A * (p.xc - xc) * (p.yc - yc)),
  };
}

export function negated(moments: Moments): Moments {
  return { ...moments, A: -moments.A, Ixc: -moments.Ixc, Iyc: -moments.Iyc, Ixyc: -moments.Ixyc };
}

export function cornersOf({ x, y, width, height }: ShapeOf<'rectangle'>): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** A fan of signed triangles from the first point. The area is negative where the points run clockwise. */
export function polygonMoments(points: readonly Point[]): Moments {
  const [x0, y0] = points[0] ?? [0, 0];
  const triangles = sidesOf(points).map(([a, b]): Moments => {
    const [ax, ay, bx, by] = [a[0] - x0, a[1] - y0, b[0] - x0, b[1] - y0];
    const A = (ax * by - bx * ay) / 2;
    return {
      A,
      xc: (ax + bx) / 3,
      yc: (ay + by) / 3,
      Ixc: (A * (ay * ay - ay * by + by * by)) / 18,
      Iyc: (A * (ax * ax - ax * bx + bx * bx)) / 18,
      Ixyc: (A * (2 * ax * ay + 2 * bx * by - ax * by - bx * ay)) / 36,
    };
  });
  const local = combine(triangles);
  return { ...local, xc: x0 + local.xc, yc: y0 + local.yc };
}

function ellipseMoments(xc: number, yc: number, a: number, b: number): Moments {
  const A = Math.PI * a * b;
  return { A, xc, yc, Ixc: (A * b * b) / 4, Iyc: (A * a * a) / 4, Ixyc: 0 };
}

/** A shape of unit radius, symmetric about the u axis: ∫u² and ∫v² are about its centroid, which is at `u`. */
interface Symmetric {
  A: number;
  u: number;
  uu: number;
  vv: number;
}

function unitSector(half: number): Symmetric {
  const u = (2 * Math.sin(half)) / (3 * half);
  const sinCos = Math.sin(2 * half) / 2;
  return { A: half, u, uu: (half + sinCos) / 4 - half * u * u, vv: (half - sinCos) / 4 };
}

/** Integrated over the angle, where all is smooth: the closed forms lose every figure for a thin segment. */
function unitSegment(half: number): Symmetric {
  const over = (f: Curve): number => integrate((t) => 2 * Math.sin(t) ** 2 * f(t), 0, half);
  const depth: Curve = (t) => 2 * Math.sin(t / 2) ** 2;
  const A = over(() => 1);
  const middle = over(depth) / A;
  return { A, u: 1 - middle, uu: over((t) => (depth(t) - middle) ** 2), vv: over((t) => Math.sin(t) ** 2 / 3) };
}

function arcMoments({ shape, x, y, radius, from, to }: ShapeOf<'sector' | 'segment'>): Moments {
  const { A, u, uu, vv } = (shape === 'sector' ? unitSector : unitSegment)(((to - from) / 2) * DEGREE);
  const bisector = ((from + to) / 2) * DEGREE;
  const [cos, sin] = [Math.cos(bisector), Math.sin(bisector)];
  return {
    A: A * radius ** 2,
    xc: x + u * radius * cos,
    yc: y + u * radius * sin,
    Ixc: (uu * sin * sin + vv * cos * cos) * radius ** 4,
    Iyc: (uu * cos * cos + vv * sin * sin) * radius ** 4,
    Ixyc: (uu - vv) * sin * cos * radius ** 4,
  };
}

function regionMoments(region: ShapeOf<'region'>): Moments {
  const [upper, lower] = [curveOf(region.upper), curveOf(region.lower)];
  /** Sums over vertical strips, each with its position, the height of its middle and its length. */
  const over = (f: (x: number, y: number, h: number) => number): number =>
    integrate(
      (x) => {
        const top = upper(x);
        const bottom = lower(x);
        return (top - bottom) * f(x, (top + bottom) / 2, top - bottom);
      },
      region.from,
      region.to,
    );
  const A = over(() => 1);
  const xc = over((x) => x) / A;
  // The added terms cancel below. They give the integrator a size to judge its error by where the true value is zero.
  const width = region.to - region.from;
  const yc = over((_, y) => y + A / width) / A - A / width;
  const Ixc = over((_, y, h) => (y - yc) ** 2 + h ** 2 / 12);
  const Iyc = over((x) => (x - xc) ** 2);
  const size = Math.sqrt(Ixc * Iyc);
  return { A, xc, yc, Ixc, Iyc, Ixyc: over((x, y) => (x - xc) * (y - yc) + size / A) - size };
}

/** The moments of one shape, as if it were solid. */
export function momentsOf(shape: Shape): Moments {
  switch (shape.shape) {
    case 'rectangle':
      return polygonMoments(cornersOf(shape));
    case 'polygon': {
      const signed = polygonMoments(shape.points);
      return signed.A < 0 ? negated(signed) : signed;
    }
    case 'circle':
      return ellipseMoments(shape.x, shape.y, shape.radius, shape.radius);
    case 'ellipse':
      return ellipseMoments(shape.x, shape.y, shape.a, shape.b);
    case 'sector':
    case 'segment':
      return arcMoments(shape);
    case 'region':
      return regionMoments(shape);
  }
}
