import type { Point } from '../../mechanics/model.ts';
import { LENGTH } from '../beam/figure.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Figure, Painter, Writer } from '../figure.ts';
import { boundsOf, DOWN, distance, heading, LEFT, RIGHT, UP } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import { area, arrow, disc, type Fill, label, line, type Mark, type Spot } from '../marks.ts';
import { drawSupport } from '../supports.ts';

/** The way that a bar runs from its support. */
export type Direction = 'right' | 'down' | 'up';

export interface BarSegment {
  from: number;
  to: number;
  /** Only its ratio to the other segments' matters. */
  width: number;
  fill: Fill;
  /** The symbols of its length and of its section's size. A figure in a solution leaves them out. */
  symbols?: { length: string; section: string };
}

export interface AxialForce {
  x: number;
  /** 1 points away from the support, and −1 toward it. */
  sense: number;
  caption: Caption;
}

/** A straight bar that is fixed at x = 0, or with `cut`, the free body beyond that position. */
export interface SteppedBar extends Figure {
  direction: Direction;
  unit: string;
  length: number;
  segments: BarSegment[];
  joints: { name: string; x: number }[];
  forces: AxialForce[];
  cut?: number;
}

/** How long the bar is on the page. Lying down, it is as long as the diagrams under it. */
export const PAGE_LENGTH: Record<Direction, number> = { right: LENGTH, down: 200, up: 200 };
const HALF_WIDTH = 19;
const FORCE_LENGTH = 32;
/** A beam's wall is widened by this to stand clear of the bar. */
const WALL_WIDENING = 1.4;

/** A point on the page, from its distance along the bar and its distance above it or to its right. */
export function onPage(direction: Direction, [along, across]: Point): Point {
  return direction === 'right' ? [along, across] : [across, direction === 'up' ? along : -along];
}

function drawBar(figure: Omit<SteppedBar, 'kind'>, lettering: Lettering): Mark[] {
  const { direction, length, unit, cut } = figure;
  const start = cut ?? 0;
  const segments = figure.segments.filter(({ to }) => to > start);
  const widest = Math.max(...figure.segments.map(({ width }) => width));
  const at = (x: number, across: number, beyond = 0): Point =>
    onPage(direction, [(x * PAGE_LENGTH[direction]) / length + beyond, across]);
  const half = ({ width }: BarSegment): number => (HALF_WIDTH * width) / widest;
  const halfAt = (x: number): number => Math.max(...segments.filter(({ from, to }) => from <= x && x <= to).map(half));
  const [forceSide, dimensionSide] = direction === 'right' ? [UP, DOWN] : [RIGHT, LEFT];

  const body = segments.map((it) => {
    const [from, side] = [Math.max(it.from, start), half(it)];
    return area([at(from, -side), at(it.to, -side), at(it.to, side), at(from, side)], 'outline', it.fill);
  });
  const wall = drawSupport('fixed', 0, 'left').map((stroke) => ({
    ...stroke,
    lines: stroke.lines.map((points) => points.map(([x, y]) => at(0, WALL_WIDENING * y, x))),
  }));

  function drawForce({ x, sense, caption }: AxialForce): Mark[] {
    const pushesEnd = x === length && sense < 0;
    // Two arrows that point at each other along a short segment must not meet.
    const gaps = figure.forces
      .filter((it) => it.sense !== sense && sense * (it.x - x) > 0)
      .map((it) => distance(at(x, 0), at(it.x, 0)));
    const reach = Math.min(FORCE_LENGTH, ...gaps.map((gap) => Math.max(15, gap / 2 - 4)));
    const [tail, tip] = pushesEnd ? [FORCE_LENGTH, 0] : [0, sense * reach];
    const middle = (tail + tip) / 2;
    const spots = [0, 18].flatMap((extra) =>
      [middle, 0, -middle].map((beyond) => ({ at: at(x, halfAt(x) + extra, beyond), angle: forceSide })),
    );
    const beyondCut = { at: at(x, 0, tip), angle: heading(at(x, 0), at(x, 0, tip)) };
    return [
      ...arrow(at(x, 0, tail), at(x, 0, tip), 'load'),
      ...(pushesEnd ? [] : [disc(at(x, 0), 1.8, 'ink')]),
      label(caption, ...(x === cut ? [beyondCut] : []), ...spots),
    ];
  }

  const nameSpots = (x: number): Spot[] =>
    [0, 10, -10, 14].map((beyond) => ({ at: at(x, -halfAt(x), beyond), angle: dimensionSide }));
  const measured = segments.flatMap(({ symbols, ...it }) => (symbols ? [{ ...it, symbols }] : []));
  const dimensions = measured.map(({ from, to, symbols }) => ({
    side: direction === 'right' ? ('bottom' as const) : ('left' as const),
    from: at(from, -halfAt(from)),
    to: at(to, -halfAt(to)),
    caption: { symbol: symbols.length, value: to - from, unit },
  }));
  const frame = boundsOf([at(0, -HALF_WIDTH - 14), at(length, HALF_WIDTH)]);

  return [
    ...body,
    line([at(start, 0), at(length, 0)], 'centre'),
    ...(cut === undefined ? wall : []),
    ...drawDimensions(dimensions, frame, lettering).marks,
    ...figure.forces.filter(({ x }) => x >= start).flatMap(drawForce),
    ...figure.joints.filter(({ x }) => x >= start).map(({ name, x }) => label({ symbol: name }, ...nameSpots(x))),
    ...measured.map((it) =>
      label({ symbol: it.symbols.section }, { at: at((it.from + it.to) / 2, -half(it)), angle: dimensionSide }),
    ),
  ];
}

const OPPOSITE: Record<Direction, string> = { right: 'left', down: 'up', up: 'down' };

function describeBar({ direction, unit, joints, forces, cut }: SteppedBar, { say, caption }: Writer): string[] {
  const at = (x: number): string => caption({ value: x, unit });
  const kept = ({ x }: { x: number }): boolean => x >= (cut ?? 0);
  return [
    cut === undefined ? say('axialBar', { direction: say(direction) }) : say('axialFreeBody', { x: at(cut) }),
    ...joints.filter(kept).map(({ name, x }) => say('axialJoint', { name, x: at(x) })),
    ...forces
      .filter(kept)
      .map(({ x, sense, caption: size }) =>
        say('force', { size: caption(size), x: at(x), direction: say(sense > 0 ? direction : OPPOSITE[direction]) }),
      ),
  ];
}

export function steppedBar(data: Omit<SteppedBar, 'kind'>): SteppedBar {
  const kind: Painter<SteppedBar> = {
    wide: data.direction === 'right',
    draw: drawBar,
    describe: describeBar,
    notes: ({ segments }) => (segments.some(({ symbols }) => symbols) ? [{ key: 'axial.widthsSketched' }] : []),
  };
  return { ...data, kind };
}
