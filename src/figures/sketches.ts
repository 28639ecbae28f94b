import type { Point } from '../mechanics/model.ts';
import { spaced } from '../mechanics/numeric.ts';
import { type Dimension, drawDimensions } from './dimensions.ts';
import type { Figure, Painter } from './figure.ts';
import { arcPoints, boundsOf, RIGHT, rectangle, toward, UP } from './geometry.ts';
import { area, arrow, axisMarks, disc, labelNear, line, type Mark } from './marks.ts';
import type { SectionFigure } from './section/figure.ts';
import { SECTION } from './section/painter.ts';

// Figures for questions that have no numbers. Each is told by one phrase, whose key is `told`.

interface Sketch extends Figure {
  told: string;
  marks: Mark[];
  dimensions: Dimension[];
  /** The points that the dimensions stand clear of. */
  frame: Point[];
}

const SKETCH: Painter<Sketch> = {
  wide: false,
  draw: ({ marks, dimensions, frame }, lettering) => [
    ...marks,
    ...drawDimensions(dimensions, boundsOf(frame), lettering).marks,
  ],
  describe: ({ told }, { say }) => [say(told)],
};

function sketch(told: string, marks: Mark[], dimensions: Dimension[] = [], frame: Point[] = []): Figure {
  const figure: Sketch = { kind: SKETCH, told, marks, dimensions, frame };
  return figure;
}

const withoutValue = (mark: Mark): Mark =>
  mark.type === 'label' ? { ...mark, caption: { symbol: mark.caption.symbol } } : mark;

/** A section whose sizes do not matter. Its measures show only their symbols. */
export function sectionSketch(told: string, section: Omit<SectionFigure, 'kind' | 'unit'>): SectionFigure {
  const kind: Painter<SectionFigure> = {
    wide: false,
    draw: (figure, lettering) => SECTION.draw(figure, lettering).map(withoutValue),
    describe: (_, { say }) => [say(told)],
  };
  return { ...section, unit: '', kind };
}

const ORIGIN: Point = [0, 0];

const HALF_STRIP = 4;

/** The area under a parabola, with a strip that ends at the point (x, y) of the curve. */
export function stripSketch(told: string, direction: 'vertical' | 'horizontal'): Figure {
  const [width, height] = [160, 110];
  const onCurve = (x: number): Point => [x, height * (x / width) ** 2];
  const outline: Point[] = [...spaced(0, width, 32).map(onCurve), [width, 0]];
  const end = onCurve(direction === 'vertical' ? 124 : 100);
  const [x, y] = end;
  const strip =
    direction === 'vertical'
      ? rectangle([x - HALF_STRIP, 0], [x + HALF_STRIP, y])
      : rectangle([x, y - HALF_STRIP], [width, y + HALF_STRIP]);
  const dimensions: Dimension[] = [
    { side: 'bottom', from: ORIGIN, to: direction === 'vertical' ? [x, 0] : end, caption: { symbol: 'x' } },
    { side: 'bottom', from: ORIGIN, to: [width, 0], caption: { symbol: 'b' } },
    { side: 'left', from: ORIGIN, to: end, caption: { symbol: 'y' } },
  ];
  const marks = [
    area(outline, 'outline', 'pale'),
    area(strip, 'medium', 'material'),
    disc(end, 1.8, 'ink'),
    ...axisMarks('x', RIGHT, width + 24),
    ...axisMarks('y', UP, height + 6),
  ];
  return sketch(told, marks, dimensions, outline);
}

/** A circle with a thin ring about its centre. */
export function ringSketch(told: string): Figure {
  const [radius, rho] = [62, 42];
  const circle = (r: number): Point[] => arcPoints(ORIGIN, r, 0, 360).slice(1);
  return sketch(told, [
    area(circle(radius), 'outline', 'pale'),
    { type: 'stroke', lines: [circle(rho + HALF_STRIP), circle(rho - HALF_STRIP)], pen: 'medium', fill: 'material' },
    ...arrow(ORIGIN, toward(ORIGIN, 30, rho), 'thin'),
    disc(ORIGIN, 1.8, 'ink'),
    labelNear({ symbol: 'rho' }, toward(ORIGIN, 30, 0.4 * rho), 120),
    labelNear({ symbol: 'O' }, ORIGIN, 225),
  ]);
}

/** The tensile test of mild steel. As in textbooks, the small strains are stretched so that they can be seen. */
export function tensileCurve(told: string): Figure {
  const proportional: Point = [17, 64];
  const yielding: Point = [27, 76];
  const hardening: Point = [66, 76];
  const ultimate: Point = [158, 122];
  const fracture: Point = [208, 98];
  /** A parabola that is level at `vertex`. */
  const arc = (vertex: Point, end: Point): Point[] =>
    spaced(0, 1, 20).map((t) => [vertex[0] + t * (end[0] - vertex[0]), vertex[1] + t * t * (end[1] - vertex[1])]);
  const curve = [
    ORIGIN,
    ...arc(yielding, proportional).reverse(),
    ...arc(ultimate, hardening).reverse(),
    ...arc(ultimate, fracture),
  ];
  const points: [Point, number][] = [
    [proportional, -30],
    [yielding, UP],
    [hardening, 120],
    [ultimate, UP],
    [fracture, RIGHT],
  ];
  return sketch(told, [
    ...axisMarks('epsilon', RIGHT, 225),
    ...axisMarks('sigma', UP, 132),
    line(curve, 'outline'),
    ...points.flatMap(([at, side], index) => [disc(at, 2.2, 'ink'), labelNear({ value: index + 1 }, at, side)]),
  ]);
}
