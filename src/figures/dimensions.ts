import type { Point } from '../mechanics/model.ts';
import { type Box, between, DOWN, LEFT, RIGHT, toward, UP } from './geometry.ts';
import { type Caption, type Lettering, lettered } from './lettering.ts';
import { arrowhead, disc, label, line, type Mark } from './marks.ts';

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
const BETWEEN_LABELS = 5;
/** The last stretch of a leader, which may slant. */
const LEADER = 6;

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

/** The centres of things of these sizes, in order along a line: apart, and each as near its wish as it can be. */
function spreadOut(items: readonly { wish: number; size: number }[]): number[] {
  const groups: { start: number; size: number; offsets: number[] }[] = [];
  for (const { wish, size } of items) {
    let group = { start: wish - size / 2, size, offsets: [size / 2] };
    for (let last = groups.at(-1); last && last.start + last.size > group.start; last = groups.at(-1)) {
      const { start, size: before, offsets } = last;
      const share = group.offsets.length / (offsets.length + group.offsets.length);
      groups.pop();
      group = {
        start: start + share * (group.start - before - start),
        size: before + group.size,
        offsets: [...offsets, ...group.offsets.map((offset) => before + offset)],
      };
    }
    groups.push(group);
  }
  return groups.flatMap(({ start, offsets }) => offsets.map((offset) => start + offset));
}

const isTight = ([from, to]: [number, number]): boolean => to - from < ROOM_FOR_HEADS;

/** One row at `level`, and how deep its labels are. Those too long for their spans make room for each other. */
function drawRow(side: Side, row: readonly Dimension[], level: number, lettering: Lettering): [Mark[], number] {
  const outward = OUTWARD[side];
  const along = isAcross(side) ? RIGHT : UP;
  const onRow = (position: number): Point => (isAcross(side) ? [position, level] : [level, position]);
  const items = row
    .map((dimension) => {
      const { width, ascent, descent } = lettered(dimension.caption, lettering).extent;
      const [size, depth] = isAcross(side) ? [width, ascent + descent] : [ascent + descent, width];
      const span = spanOf(dimension);
      return { ...dimension, span, wish: (span[0] + span[1]) / 2, size: size + BETWEEN_LABELS, depth };
    })
    .sort((a, b) => a.wish - b.wish);
  const depth = Math.max(...items.map((it) => it.depth));
  const inOneLine = spreadOut(items);
  const strays = ({ span, wish }: (typeof items)[number], centre = wish): boolean =>
    Math.abs(centre - wish) > 0.45 * (span[1] - span[0]);
  // Where one line would push a label off its span, those that are too long stand further out, on leaders.
  const isCrowded = items.some((it, i) => strays(it, inOneLine[i]));
  const outer = items.filter(({ span, size }) => isCrowded && size > span[1] - span[0]);
  const outerCentres = spreadOut(outer);
  // A label that overhangs its span must clear the extension lines, and the others stay in line with it.
  const inner = !isCrowded && items.some(({ span, size }) => size > span[1] - span[0]) ? OVERSHOOT : 0;
  const standOff = outer.length === 0 ? inner : LEADER + (outer.length < items.length ? depth + 5 : 0);

  /** In a chain a tight span has no room for heads outside it either: its neighbour's head or a dot ends it. */
  function end(span: [number, number], position: number, pointing: number): Mark[] {
    const at = onRow(position);
    if (!isTight(span)) return [arrowhead(at, pointing)];
    const next = items.find((it) => it.span !== span && it.span.some((other) => Math.abs(other - position) < 0.01));
    if (next) return isTight(next.span) ? [disc(at, 1.1, 'ink')] : [];
    return [line([at, toward(at, pointing, 11)], 'thin'), arrowhead(at, pointing + 180)];
  }

  const marks = items.flatMap((item, i): Mark[] => {
    const { from, to, caption, span, wish, size } = item;
    const [a, b] = [onRow(span[0]), onRow(span[1])];
    const outerCentre = outerCentres[outer.indexOf(item)];
    const centre = outerCentre ?? (isCrowded ? wish : (inOneLine[i] ?? wish));
    const off = (position: number, by: number): Point => toward(onRow(position), outward, by);
    const at = off(centre, outerCentre === undefined ? inner : standOff);
    const landing = off(Math.max(centre - size / 4, Math.min(centre + size / 4, wish)), standOff);
    const slid = [0.38, 0.62, 0.26, 0.74].map((share) => ({ at: between(a, b, share), angle: outward }));
    const lean = 0.6 * (((along - outward + 540) % 360) - 180);
    return [
      ...[from, to].map((point) =>
        line([toward(point, outward, 3), toward(onRow(point[isAcross(side) ? 0 : 1]), outward, OVERSHOOT)], 'thin'),
      ),
      line([a, b], 'thin'),
      ...end(span, span[0], along + 180),
      ...end(span, span[1], along),
      ...(outerCentre === undefined ? [] : [line([onRow(wish), off(wish, standOff - LEADER), landing], 'thin')]),
      label(
        caption,
        { at, angle: outward },
        ...slid,
        { at: b, angle: outward + lean },
        { at: a, angle: outward - lean },
      ),
    ];
  });
  return [marks, standOff + depth];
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
      const [drawn, depth] = drawRow(side, row, level, lettering);
      marks.push(...drawn);
      reach[side] = level + sign * (depth + 5);
      gap = isAcross(side) ? 5 : 8;
    }
  }
  return { marks, reach };
}
