import type { Point, Shape } from '../../mechanics/model.ts';
import { neighbours, spaced } from '../../mechanics/numeric.ts';
import type { Figure, Painter } from '../figure.ts';
import { between, boundsOf, DOWN, LEFT, RIGHT, UP } from '../geometry.ts';
import { area, arrow, disc, label, labelNear, line, type Mark } from '../marks.ts';
import { outlineOf } from './outline.ts';
import { SECTION } from './painter.ts';
import { describeSection } from './text.ts';

/** A stress at a height. */
export interface Ordinate {
  y: number;
  value: number;
}

export interface Plot {
  symbol: 'sigma' | 'tau';
  /** From the bottom to the top, with two ordinates at one height for a jump. */
  curve: Ordinate[];
  /** The values that are written on it. */
  values: Ordinate[];
}

/** A section, and to its right its stresses over the same heights, positive to the right. */
export interface StressPlots extends Figure {
  unit: string;
  stressUnit: string;
  shapes: Shape[];
  centroid: Point;
  levels: { name: string; y: number }[];
  plots: Plot[];
}

const HEIGHT = 125;
/** Beside two plots a section has less room than beside one. */
const WIDTHS = { one: { section: 115, plot: 90 }, two: { section: 85, plot: 62 } };
const GAP = 46;
const HATCH = 11;
const TAIL = 10;

/** Lines from the base to the curve. Those of a normal stress are arrows, where there is room for a head. */
function hatching(curve: readonly Point[], base: number, headed: boolean): Mark[] {
  const { bottom, top } = boundsOf(curve);
  const heights = spaced(bottom, top, Math.ceil((top - bottom) / HATCH)).slice(1, -1);
  return neighbours(curve).flatMap(([low, high]) =>
    heights
      .filter((y) => low[1] <= y && y < high[1])
      .flatMap((y) => {
        const tip = between(low, high, (y - low[1]) / (high[1] - low[1]));
        return headed && Math.abs(tip[0] - base) > 10 ? arrow([base, y], tip, 'thin') : line([[base, y], tip], 'thin');
      }),
  );
}

/** Draws a plot from `left` on, and says where its base line is. */
function drawPlot(
  plot: Plot,
  unit: string,
  left: number,
  width: number,
  scale: number,
): { marks: Mark[]; base: number } {
  const stresses = [0, ...plot.curve.map(({ value }) => value)];
  const stretch = width / (Math.max(...stresses) - Math.min(...stresses) || 1);
  const base = left - stretch * Math.min(...stresses);
  const place = ({ y, value }: Ordinate): Point => [base + stretch * value, scale * y];
  const curve = plot.curve.map(place);
  const { bottom, top } = boundsOf(curve);
  const written = plot.values.flatMap((ordinate) => {
    const at = place(ordinate);
    const [outward, upward] = ordinate.value < 0 ? [LEFT, -1] : [RIGHT, 1];
    const toEdge = at[1] > (bottom + top) / 2 ? upward : -upward;
    const spots = [0, 45, -45, 90].map((turn) => ({ at, angle: outward + toEdge * turn }));
    const behind = [0, 45, -45].map((turn) => ({ at: place({ ...ordinate, value: 0 }), angle: outward + 180 + turn }));
    // Left of the base a level's own line is in the way, and a label that dodged it could be read as another level's.
    const first = ordinate.value < 0 && plot.symbol === 'sigma' && bottom < at[1] && at[1] < top ? behind : [];
    const beyond = [UP, DOWN].map((angle) => ({ at, angle }));
    return [disc(at, 1.4, 'ink'), label({ value: ordinate.value }, ...first, ...spots, ...beyond)];
  });
  const marks = [
    area([[base, bottom], ...curve, [base, top]], 'outline', 'pale'),
    ...hatching(curve, base, plot.symbol === 'sigma'),
    label({ symbol: plot.symbol, unit }, { at: [left + width / 2, top + 19], angle: UP }),
    ...written,
  ];
  return { marks, base };
}

function drawStressPlots({ shapes, centroid, levels, plots, stressUnit }: StressPlots): Mark[] {
  const outline = outlineOf(shapes);
  const { left, right, bottom, top } = boundsOf(outline.flat());
  const { section, plot: width } = plots.length > 1 ? WIDTHS.two : WIDTHS.one;
  const scale = Math.min(section / (right - left), HEIGHT / (top - bottom));
  const place = ([x, y]: Point): Point => [(x - right) * scale, y * scale];
  const drawn = plots.map((plot, index) => drawPlot(plot, stressUnit, GAP + index * (width + GAP), width, scale));
  const start = (left - right) * scale - TAIL;
  const end = drawn.at(-1)?.base ?? TAIL;
  const guide = (y: number, from: number): Point[] => [from, end].map((x) => [x, y * scale]);
  const edgeAt = (y: number): number =>
    boundsOf(outline.flat().flatMap((point) => (Math.abs(point[1] - y) < 1e-4 * (top - bottom) ? [place(point)] : [])))
      .right;
  const isCentroidal = (y: number): boolean => Math.abs(y - centroid[1]) < 1e-6 * (top - bottom);
  const isNamed = levels.some(({ y }) => isCentroidal(y));
  return [
    { type: 'stroke', lines: outline.map((loop) => loop.map(place)), pen: 'outline', fill: 'material' },
    ...drawn.flatMap(({ marks }) => marks),
    ...(plots.length > 0 ? [bottom, top] : []).map((y) => line(guide(y, edgeAt(y) + 4), 'dashed')),
    line(guide(centroid[1], start), 'centre'),
    disc(place(centroid), 1.8, 'ink'),
    ...(isNamed ? [] : [labelNear({ symbol: 'C' }, [start, centroid[1] * scale], LEFT)]),
    ...levels.flatMap(({ name, y }) => [
      ...(isCentroidal(y) ? [] : [line(guide(y, start), 'dashed')]),
      labelNear({ symbol: name }, [start, y * scale], LEFT),
    ]),
  ];
}

export const STRESS_PLOTS: Painter<StressPlots> = {
  wide: true,
  draw: drawStressPlots,
  describe: ({ unit, stressUnit, shapes, plots }, writer) => [
    ...describeSection({ kind: SECTION, unit, shapes, axes: [] }, writer),
    ...plots.flatMap(({ symbol, values }) => [
      writer.say('stressOverDepth', { symbol: writer.caption({ symbol }) }),
      ...values.map(({ y, value }) =>
        writer.say('stressAtHeight', {
          value: writer.caption({ value, unit: stressUnit }),
          y: writer.caption({ value: y, unit }),
        }),
      ),
    ]),
  ],
};
