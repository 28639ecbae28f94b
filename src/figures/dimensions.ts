import type { Point } from '../mechanics/model.ts';
import { type Box, between, DOWN, distance, heading, LEFT, RIGHT, toward, UP } from './geometry.ts';
import { type Caption, type Lettering, measure, runsOf } from './lettering.ts';
import { arrowhead, label, line, type Mark } from './marks.ts';

export type Side = 'left' | 'right' | 'bottom' | 'top';

/** The distance between two points, measured along one side of the figure. */
export interface Dimension {
  side: Side;
  from: Point;
  to: Point;
  caption: Caption;
}

const SIDES: readonly Side[] = ['bottom', 'left', 'top', 'right'];
export const OUTWARD: Record<Side, number> = { left: LEFT, right: RIGHT, bottom: DOWN, top: UP };
const FIRST_ROW = 16;
const OVERSHOOT = 3;
/** In a span shorter than this the arrowheads stand outside and point in. */
const ROOM_FOR_HEADS = 17;

export const isAcross = (side: Side): boolean => side === 'bottom' || side === 'top';

function spanOf({ side, from, to }: Dimension): [number, number] {
  const [a, b] = isAcross(side) ? [from[0], to[0]] : [from[1], to[1]];
  return [Math.min(a, b), Math.max(a, b)];
}

/** Short dimensions go nearest the figure, so that extension lines seldom cross a dimension line. */
function rowsOf(dimensions: readonly Dimension[]): Dimension[][] {
  const length = (dimension: Dimension): number => spanOf(dimension)[1] - spanOf(dimension)[0];
  const clash = (a: Dimension, b: Dimension): boolean =>
    spanOf(a)[0] < spanOf(b)[1] - 0.01 && spanOf(b)[0] < spanOf(a)[1] - 0.01;
  const rows: Dimension[][] = [];
  for (const dimension of dimensions.toSorted((a, b) => length(a) - length(b))) {
    const index = rows.findLastIndex((row) => row.some((other) => clash(dimension, other))) + 1;
    rows[index] = [...(rows[index] ?? []), dimension];
  }
  return rows;
}

function drawDimension({ side, from, to, caption }: Dimension, level: number): Mark[] {
  const outward = OUTWARD[side];
  const onRow = ([x, y]: Point): Point => (isAcross(side) ? [x, level] : [level, y]);
  const [a, b] = [onRow(from), onRow(to)];
  const along = heading(a, b);
  const tight = distance(a, b) < ROOM_FOR_HEADS;
  const tail = tight ? 11 : 0;
  const slid = [0.38, 0.62, 0.26, 0.74].map((share) => ({ at: between(a, b, share), angle: outward }));
  return [
    ...[from, to].map((point) => line([toward(point, outward, 3), toward(onRow(point), outward, OVERSHOOT)], 'thin')),
    line([toward(a, along, -tail), toward(b, along, tail)], 'thin'),
    arrowhead(a, tight ? along : along + 180),
    arrowhead(b, tight ? along + 180 : along),
    label(
      caption,
      { at: between(a, b), angle: outward },
      ...slid,
      { at: b, angle: outward + 0.6 * (((along - outward + 540) % 360) - 180) },
      { at: a, angle: outward - 0.6 * (((along - outward + 540) % 360) - 180) },
    ),
  ];
}

/** Draws the dimensions in rows around `frame`, and gives the box that they and their labels then fill. */
export function drawDimensions(
  dimensions: readonly Dimension[],
  frame: Box,
  lettering: Lettering,
): { marks: Mark[]; reach: Box } {
  const marks: Mark[] = [];
  const reach = { ...frame };
  for (const side of SIDES) {
    const sign = side === 'top' || side === 'right' ? 1 : -1;
    let gap = FIRST_ROW;
    for (const row of rowsOf(dimensions.filter((dimension) => dimension.side === side))) {
      const level = reach[side] + sign * gap;
      marks.push(...row.flatMap((dimension) => drawDimension(dimension, level)));
      const extents = row.map(({ caption }) => measure(runsOf(caption, lettering)));
      const depth = Math.max(...extents.map((it) => (isAcross(side) ? it.ascent + it.descent : it.width)));
      reach[side] = level + sign * (depth + 5);
      gap = isAcross(side) ? 5 : 8;
    }
  }
  return { marks, reach };
}
