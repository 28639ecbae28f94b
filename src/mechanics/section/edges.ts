import { DEGREE } from '../../quantities/evaluate.ts';
import type { Point, Shape } from '../model.ts';
import { type Curve, neighbours } from '../numeric.ts';
import { cornersOf, polygonMoments } from './moments.ts';
import { sidesOf } from './polygon.ts';
import { CURVE_SAMPLES, curveOf } from './region.ts';

/** A stretch of a shape's boundary as a graph y(x). Vertical sides bound no vertical strip, and need none. */
export interface Edge {
  from: number;
  to: number;
  y: Curve;
  /** 1 where the shape is above the edge, −1 where it is below. */
  opens: number;
  /** How many samples reveal its course: 1 for a straight line. */
  samples: number;
}

const ARC_SAMPLES = 8;

/** The boundary runs counterclockwise, so an edge that runs to the right has the shape above it. */
function line([ax, ay]: Point, [bx, by]: Point): Edge[] {
  if (ax === bx) return [];
  const y: Curve = (x) => ay + ((by - ay) * (x - ax)) / (bx - ax);
  return [{ from: Math.min(ax, bx), to: Math.max(ax, bx), y, opens: Math.sign(bx - ax), samples: 1 }];
}

function polygon(points: readonly Point[]): Edge[] {
  const ordered = polygonMoments(points).A < 0 ? points.toReversed() : points;
  return sidesOf(ordered).flatMap(([a, b]) => line(a, b));
}

/** Cut at each quarter turn, so that every stretch rises or falls throughout. */
function arc([xc, yc]: Point, a: number, b: number, from: number, to: number): Edge[] {
  const quarters = [1, 2, 3, 4].map((n) => 90 * (Math.floor(from / 90) + n)).filter((angle) => angle < to);
  return neighbours([from, ...quarters, to]).map(([start, end]) => {
    const side = Math.sign(Math.sin(((start + end) / 2) * DEGREE));
    const xs = [start, end].map((angle) => xc + a * Math.cos(angle * DEGREE));
    const y: Curve = (x) => yc + side * b * Math.sqrt(Math.max(0, 1 - ((x - xc) / a) ** 2));
    return { from: Math.min(...xs), to: Math.max(...xs), y, opens: -side, samples: ARC_SAMPLES };
  });
}

export function edgesOf(shape: Shape): Edge[] {
  switch (shape.shape) {
    case 'rectangle':
      return polygon(cornersOf(shape));
    case 'polygon':
      return polygon(shape.points);
    case 'circle':
      return arc([shape.x, shape.y], shape.radius, shape.radius, 0, 360);
    case 'ellipse':
      return arc([shape.x, shape.y], shape.a, shape.b, 0, 360);
    case 'sector':
    case 'segment': {
      const { x, y, radius, from, to } = shape;
      const at = (angle: number): Point => [
        x + radius * Math.cos(angle * DEGREE),
        y + radius * Math.sin(angle * DEGREE),
      ];
      const back: Point[] = shape.shape === 'sector' ? [at(to), [x, y], at(from)] : [at(to), at(from)];
      return [...arc([x, y], radius, radius, from, to), ...neighbours(back).flatMap(([a, b]) => line(a, b))];
    }
    case 'region': {
      const span = { from: shape.from, to: shape.to, samples: CURVE_SAMPLES };
      return [
        { ...span, y: curveOf(shape.lower), opens: 1 },
        { ...span, y: curveOf(shape.upper), opens: -1 },
      ];
    }
  }
}
