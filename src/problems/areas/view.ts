import type { Axis, SectionFigure } from '../../figures/section/figure.ts';
import { SECTION } from '../../figures/section/painter.ts';
import type { ModelOf, Point, Shape } from '../../mechanics/model.ts';
import { momentsOf } from '../../mechanics/section/moments.ts';
import type { Units } from '../draw.ts';
import { given, type Lookup, type Problem } from '../family.ts';
import { type Assembly, betweenAxes } from './assembly.ts';
import { type Direction, shapeOf } from './pieces.ts';

export const ORIGIN: Point = [0, 0];
export const X_AXIS: Axis = { name: 'x', through: ORIGIN, angle: 0, role: 'reference' };
export const Y_AXIS: Axis = { name: 'y', through: ORIGIN, angle: 90, role: 'reference' };

export function centroidalAxes(through: Point): [x: Axis, y: Axis] {
  return [
    { name: "x'", through, angle: 0, role: 'centroidal' },
    { name: "y'", through, angle: 90, role: 'centroidal' },
  ];
}

export interface SectionView extends Pick<Problem, 'givens'> {
  model: ModelOf<'section'>;
  figure: SectionFigure;
}

/** The model of some shapes, and their figure with the axes x and y through O. */
export function plainView(shapes: Shape[], { length }: Units): Omit<SectionView, 'givens'> {
  return {
    model: { kind: 'section', units: { length }, shapes },
    figure: { kind: SECTION, unit: length, shapes, axes: [X_AXIS, Y_AXIS], points: [{ name: 'O', at: ORIGIN }] },
  };
}

export function viewOf({ lengths, pieces, measures, callouts }: Assembly, units: Units): SectionView {
  const values = new Map(Object.entries(lengths));
  const shapes = pieces.map((piece) => shapeOf(piece, values));
  const { model, figure } = plainView(shapes, units);
  return { givens: given('length', lengths), model, figure: { ...figure, measures, callouts } };
}

/** The section cut into its numbered pieces, with those coordinates of its centroid that the solution finds. */
export function dividedFigure(figure: SectionFigure, value: Lookup, found: readonly Direction[]): SectionFigure {
  const { unit, shapes, axes } = figure;
  const points = shapes.map(momentsOf).map(({ xc, yc }, index) => ({ name: `C${index + 1}`, at: pointAt(xc, yc) }));
  if (found.length === 0) return { kind: SECTION, unit, shapes, axes, points, divided: true };
  const located = centroidFigure(figure, value, !found.includes('x'));
  return { ...located, points: [...(located.points ?? []), ...points], divided: true };
}

const pointAt = (x: number, y: number): Point => [x, y];

/** The section with its centroid located. */
export function centroidFigure(
  { unit, shapes, axes }: SectionFigure,
  value: Lookup,
  symmetric: boolean,
): SectionFigure {
  const centroid = pointAt(symmetric ? 0 : value('xc'), value('yc'));
  const [xPrime, yPrime] = centroidalAxes(centroid);
  return {
    kind: SECTION,
    unit,
    shapes,
    axes: symmetric ? [...axes, xPrime] : [...axes, xPrime, yPrime],
    points: [{ name: 'C', at: centroid }],
    measures: [betweenAxes('left', ORIGIN, centroid), ...(symmetric ? [] : [betweenAxes('bottom', ORIGIN, centroid)])],
  };
}

/** For a problem that never names O. */
export function withoutOrigin(figure: SectionFigure): SectionFigure {
  return { ...figure, points: [] };
}
