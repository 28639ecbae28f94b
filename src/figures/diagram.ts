import type { Point } from '../mechanics/model.ts';
import { LENGTH } from './beam.ts';
import type { Figure, Painter } from './figure.ts';
import { DOWN, LEFT, UP } from './geometry.ts';
import type { Lettering } from './lettering.ts';
import { area, disc, label, line, type Mark } from './marks.ts';

/** A quantity plotted along a horizontal member, as long on the page as a beam is. */
export interface Diagram extends Figure {
  symbol: string;
  unit: string;
  /** The unit of the positions, which run from 0 to the last point's. */
  along: string;
  /** From left to right, with two points at one position for a jump. */
  points: Point[];
  /** The values that are written on it. `side` moves a label off a jump. */
  values: { x: number; value: number; side?: 'left' | 'right' }[];
  /** A moment is drawn on the side that the course chooses. An elastic line is a curve, with positive down. */
  style: 'area' | 'moment' | 'elastic';
}

const HEIGHT = { area: 62, moment: 62, elastic: 36 };

function drawDiagram(
  { symbol, unit, points, values, style }: Omit<Diagram, 'kind'>,
  { momentDiagram }: Lettering,
): Mark[] {
  const heights = [0, ...points.map(([, value]) => value)];
  const range = Math.max(...heights) - Math.min(...heights) || 1;
  const up = style === 'elastic' || (style === 'moment' && momentDiagram === 'tension-side') ? -1 : 1;
  const length = points.at(-1)?.[0] ?? 1;
  const place = ([x, value]: Point): Point => [(x * LENGTH) / length, (up * value * HEIGHT[style]) / range];
  const axis: Point[] = [
    [LENGTH, 0],
    [0, 0],
  ];
  const curve = points.map(place);
  const labels = values.flatMap(({ x, value, side }) => {
    const at = place([x, value]);
    const away = up * value < 0 ? DOWN : UP;
    const toLeft = away === UP ? 1 : -1;
    const turns = side ? [45, 0, 90, -45].map((turn) => (side === 'left' ? turn : -turn)) : [0, 45, -45, 90, -90];
    const spots = [...turns, 180].map((turn) => ({ at, angle: away + toLeft * turn }));
    return [disc(at, 1.4, 'ink'), label({ value }, ...spots)];
  });
  return [
    ...(style === 'elastic'
      ? [line(axis, 'dashed'), line(curve, 'load')]
      : [area([...curve, ...axis], 'outline', 'material'), line(axis, 'medium')]),
    ...labels,
    label({ symbol, unit }, ...[-14, -30, -48].map((x) => ({ at: place([(x * length) / LENGTH, 0]), angle: LEFT }))),
  ];
}

const DIAGRAM: Painter<Diagram> = {
  wide: true,
  draw: drawDiagram,
  describe: ({ symbol, unit, along, values }, { say, caption }) => [
    say('diagram', { symbol: caption({ symbol }) }),
    ...values.map(({ x, value }) =>
      say('diagramValue', { value: caption({ value, unit }), x: caption({ value: x, unit: along }) }),
    ),
  ],
  notes: ({ style }, { momentDiagram }) => (style === 'moment' ? [{ key: `notes.${momentDiagram}` }] : []),
};

export function diagram(data: Omit<Diagram, 'kind'>): Diagram {
  return { kind: DIAGRAM, ...data };
}
