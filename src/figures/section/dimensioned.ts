import type { ModelOf, Point, Shape } from '../../mechanics/model.ts';
import { neighbours } from '../../mechanics/numeric.ts';
import { cornersOf } from '../../mechanics/section/moments.ts';
import { curveOf } from '../../mechanics/section/region.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import type { BaseUnits } from '../../quantities/units.ts';
import { boundsOf, toward } from '../geometry.ts';
import type { Callout, Curve, Measure, SectionFigure } from './figure.ts';
import { outlineOf } from './outline.ts';
import { SECTION } from './painter.ts';

/** With more places than this along a side, only the whole size is dimensioned. */
const MOST_PLACES = 10;

/** The points that fix a shape. */
function landmarksOf(shape: Shape): Point[] {
  switch (shape.shape) {
    case 'rectangle':
      return cornersOf(shape);
    case 'polygon':
      return shape.points;
    case 'circle':
      return [[shape.x, shape.y]];
    case 'ellipse':
      return [
        [shape.x, shape.y],
        [shape.x + shape.a, shape.y],
        [shape.x, shape.y + shape.b],
      ];
    case 'region':
      return [shape.from, shape.to].flatMap((x) =>
        [shape.lower, shape.upper].map((curve): Point => [x, curveOf(curve)(x)]),
      );
    default: {
      const centre: Point = [shape.x, shape.y];
      const slanted = [shape.from, shape.to].filter((angle) => angle % 90 !== 0);
      return [centre, ...slanted.map((angle) => toward(centre, angle, shape.radius))];
    }
  }
}

/** One chain of dimensions through every landmark, each extension line starting at the landmark nearest that side. */
function chain(side: 'bottom' | 'left', points: readonly Point[], gap: number): Measure[] {
  const [along, across] = side === 'bottom' ? ([0, 1] as const) : ([1, 0] as const);
  const places: Point[] = [];
  for (const point of points.toSorted((a, b) => a[across] - b[across])) {
    if (places.every((other) => Math.abs(other[along] - point[along]) > gap)) places.push(point);
  }
  places.sort((a, b) => a[along] - b[along]);
  const kept = places.length > MOST_PLACES ? places.filter((_, index) => index % (places.length - 1) === 0) : places;
  return neighbours(kept).map(([from, to]) => ({ side, from, to }));
}

function calloutOf(shape: Shape): Callout[] {
  if (!('radius' in shape)) return [];
  const angle = shape.shape === 'circle' ? 45 : shape.from + 0.4 * (shape.to - shape.from);
  return [{ symbol: shape.shape === 'circle' ? 'D' : 'R', centre: [shape.x, shape.y], radius: shape.radius, angle }];
}

/** The equations of a region's sides that are not level. */
function curvesOf(shape: Shape): Curve[] {
  if (shape.shape !== 'region') return [];
  return (['upper', 'lower'] as const).flatMap((side) => {
    const formula = String(shape[side]);
    if (!namesIn(parseFormula(formula)).includes('x')) return [];
    const [y, sign] = [curveOf(formula), side === 'upper' ? 1 : -1];
    const spots = [0.5, 0.35, 0.65, 0.8, 0.2].flatMap((share) => {
      const x = shape.from + share * (shape.to - shape.from);
      return [135, 45, 90].map((angle): Curve['spots'][number] => ({ at: [x, y(x)], angle: sign * angle }));
    });
    return [{ equation: `y = ${formula}`, spots }];
  });
}

/** The figure of any section, dimensioned from its model. */
export function dimensionedSection({ shapes, levels = [] }: ModelOf<'section'>, { length }: BaseUnits): SectionFigure {
  const origin: Point = [0, 0];
  const { left, right, bottom, top } = boundsOf(outlineOf(shapes).flat());
  const marked = levels.map(({ name, y }) => ({ name, at: [(left + right) / 2, y] satisfies Point }));
  const landmarks = [origin, ...shapes.flatMap(landmarksOf)];
  const gap = 1e-7 * Math.max(right - left, top - bottom);
  return {
    kind: SECTION,
    unit: length,
    shapes,
    axes: ['x', 'y'].map((name, index) => ({ name, through: origin, angle: 90 * index, role: 'reference' })),
    points: [{ name: 'O', at: origin }, ...marked],
    measures: [
      ...chain('bottom', landmarks, gap),
      ...chain('left', [...landmarks, ...marked.map(({ at }) => at)], gap),
    ],
    callouts: shapes.flatMap(calloutOf),
    curves: shapes.flatMap(curvesOf),
  };
}
