import type { Point, Support } from '../../mechanics/model.ts';
import type { Figure, Painter } from '../figure.ts';
import { boundsOf, DOWN, LEFT, UP } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import { area, disc, label, line, type Mark, type Spot, shifted } from '../marks.ts';
import { HALF_DEPTH } from '../supports.ts';
import { LENGTH } from './figure.ts';
import { drawBeamSupport } from './painter.ts';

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
  /** A moment is drawn on the side that the course chooses. An elastic line is a curve, with positive down unless `upward`. */
  style: 'area' | 'moment' | 'elastic';
  upward?: boolean;
  /** The positions that are written on the axis, such as that of a peak. */
  positions?: number[];
  /** What holds an elastic line, and where it may kink. */
  supports?: Support[];
  hinges?: Point[];
  /** As its beam has it. */
  width?: number;
}

const HEIGHT = { area: 44, moment: 48, elastic: 32 };
/** About how much of the axis its label runs along. */
const AXIS_LABEL = 75;

/** A value stands off the curve, away from the axis. At a jump it leans to its own side, and at an end inward. */
export function valueLabel(value: number, at: Point, width: number, side?: 'left' | 'right'): Mark {
  const away = at[1] < 0 ? DOWN : UP;
  const toLeft = away === UP ? 1 : -1;
  const lean = side ?? (at[0] > width - 1 ? 'left' : at[0] < 1 ? 'right' : undefined);
  const turns = lean
    ? [45, 0, 90, -45, -90, 135].map((turn) => (lean === 'left' ? turn : -turn))
    : [0, 45, -45, 90, -90];
  const across: Spot = { at: [at[0], 0], angle: away + 180 };
  return label({ value }, ...[...turns, 180].map((turn) => ({ at, angle: away + toLeft * turn })), across);
}

/** What is plotted and in which unit: at the start of the axis, on the side that the curve leaves empty. */
function axisLabel(caption: Caption, curve: readonly Point[]): Mark {
  const { bottom, top } = boundsOf([[0, 0], ...curve.filter(([x]) => x < AXIS_LABEL)]);
  const corner = (y: number, angle: number): Spot[] =>
    [0, y].flatMap((level) => [-12, 0, 12].map((x): Spot => ({ at: [x, level], angle })));
  const [above, below] = [corner(top, 45), corner(bottom, -45)];
  const overValues = [10, 20].map((rise): Spot => ({ at: [-12, top + rise], angle: 45 }));
  const before = [-8, -16, -30, -48].map((x): Spot => ({ at: [x, 0], angle: LEFT }));
  return label(caption, ...(top < -bottom ? [...above, ...below] : [...below, ...above]), ...overValues, ...before);
}

function drawDiagram(data: Omit<Diagram, 'kind'>, { momentDiagram }: Lettering): Mark[] {
  const {
    symbol,
    unit,
    along,
    points,
    values,
    style,
    positions = [],
    supports = [],
    hinges = [],
    width = LENGTH,
  } = data;
  const heights = [0, ...points.map(([, value]) => value)];
  const range = Math.max(...heights) - Math.min(...heights) || 1;
  const up = (style === 'elastic' && !data.upward) || (style === 'moment' && momentDiagram === 'tension-side') ? -1 : 1;
  const length = points.at(-1)?.[0] ?? 1;
  const place = ([x, value]: Point): Point => [(x * width) / length, (up * value * HEIGHT[style]) / range];
  const axis: Point[] = [
    [width, 0],
    [0, 0],
  ];
  const curve = points.map(place);
  const marked = values.map((it) => ({ ...it, at: place([it.x, it.value]) }));
  const held = supports.flatMap(({ type, x }) =>
    shifted(drawBeamSupport(type, place([x, 0])[0], width), [0, type === 'fixed' ? 0 : HALF_DEPTH]),
  );
  const positionLabel = (x: number): Mark => {
    const angle = marked.some((it) => it.x === x && it.at[1] < 0) ? UP : DOWN;
    const spots = [0, 45, -45].map((turn) => ({ at: place([x, 0]), angle: angle + turn }));
    return label({ symbol: 'x', value: x, unit: along }, ...spots);
  };
  return [
    ...(style === 'elastic'
      ? [line(axis, 'dashed'), ...held, line(curve, 'load')]
      : [area([...curve, ...axis], 'outline', 'material'), line(axis, 'medium')]),
    ...marked.flatMap(({ at }) => [line([[at[0], 0], at], 'thin'), disc(at, 1.4, 'ink')]),
    ...hinges.map((hinge) => disc(place(hinge), 3, 'paper')),
    ...marked.map(({ value, at, side }) => valueLabel(value, at, width, side)),
    ...positions.map(positionLabel),
    axisLabel({ symbol, unit }, curve),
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
