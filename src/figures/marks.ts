import type { Point } from '../mechanics/model.ts';
import { DEGREE } from '../quantities/evaluate.ts';
import { arcPoints, heading, toward } from './geometry.ts';
import type { Caption } from './lettering.ts';

export type Pen = 'outline' | 'load' | 'medium' | 'thin' | 'dashed' | 'dotted' | 'centre' | 'accent' | 'none';
export type Fill = 'material' | 'pale' | 'ink' | 'paper' | 'accent';

export interface Stroke {
  type: 'stroke';
  /** Several closed lines make one area with holes. */
  lines: Point[][];
  pen: Pen;
  /** A stroke with a fill is closed. One filled with ink runs counterclockwise, or it would cancel ink under it. */
  fill?: Fill;
}

/** A place for a label: just beyond `at`, in the direction `angle`. */
export interface Spot {
  at: Point;
  angle: number;
}

export interface Label {
  type: 'label';
  caption: Caption;
  /** The best first. Where none is clear the label moves off, with a leader to the first. */
  spots: Spot[];
}

/** A figure is a list of these, painted in order. */
export type Mark = Stroke | Label;

export function line(points: Point[], pen: Pen): Stroke {
  return { type: 'stroke', lines: [points], pen };
}

export function area(points: Point[], pen: Pen, fill: Fill): Stroke {
  return { type: 'stroke', lines: [points], pen, fill };
}

export function disc(centre: Point, radius: number, fill: Fill): Stroke {
  return area(arcPoints(centre, radius, 0, 360).slice(1), 'medium', fill);
}

export function label(caption: Caption, ...spots: Spot[]): Label {
  return { type: 'label', caption, spots };
}

/** A label next to a point, on whichever side is free, trying the side `angle` first. */
export function labelNear(caption: Caption, at: Point, angle: number): Label {
  return label(caption, ...[0, 90, -90, 180, 45, -45, 135, -135].map((turn) => ({ at, angle: angle + turn })));
}

const headLength = (pen: Pen): number => (pen === 'load' ? 10 : 7);

export function arrowhead(tip: Point, angle: number, pen: Pen = 'thin'): Stroke {
  const barb = (turn: number): Point => toward(tip, angle + 180 + turn, headLength(pen));
  return area([tip, barb(-17), barb(17)], 'none', 'ink');
}

export function arrow(tail: Point, tip: Point, pen: Pen): Stroke[] {
  const angle = heading(tail, tip);
  return [line([tail, toward(tip, angle, 1 - headLength(pen))], pen), arrowhead(tip, angle, pen)];
}

/** An arrow along an arc, counterclockwise where `to` is more than `from`. */
export function turningArrow(centre: Point, radius: number, from: number, to: number, pen: Pen): Stroke[] {
  const headSweep = (headLength(pen) - 1) / radius / DEGREE;
  if (Math.abs(to - from) <= headSweep) return [line(arcPoints(centre, radius, from, to), pen)];
  const neck = to - Math.sign(to - from) * headSweep;
  const tip = toward(centre, to, radius);
  const head = arrowhead(tip, heading(toward(centre, neck, radius), tip), pen);
  return [line(arcPoints(centre, radius, from, neck), pen), head];
}

/** The label of an angle: in the middle of its arc, further out, or past either end. */
export function angleLabel(caption: Caption, centre: Point, radius: number, from: number, to: number): Label {
  const outward = (extra: number, share: number): Spot => {
    const angle = from + share * (to - from);
    return { at: toward(centre, angle, radius + extra), angle };
  };
  const turn = 90 * Math.sign(to - from);
  return label(
    caption,
    ...[0, 6, 12].flatMap((extra) => [0.5, 0.4, 0.6, 0.25, 0.75].map((share) => outward(extra, share))),
    { at: toward(centre, to, radius), angle: to + turn },
  );
}

/** The angle between the horizontal and an arrow whose shaft leaves `at` in the direction `shaft`, if it leans. */
export function leanMarks(at: Point, shaft: number): Mark[] {
  if (shaft % 90 === 0) return [];
  const level = Math.round(shaft / 180) * 180;
  return [
    line([at, toward(at, level, 36)], 'thin'),
    line(arcPoints(at, 25, level, shaft), 'thin'),
    angleLabel({ value: Math.abs(shaft - level), unit: 'deg' }, at, 25, level, shaft),
  ];
}

/** An axis from the origin, or from the distance `start` along it, with its name at the tip. */
export function axisMarks(symbol: string, angle: number, length: number, start = 0): Mark[] {
  const tip = toward([0, 0], angle, length);
  return [...arrow(toward([0, 0], angle, start), tip, 'thin'), labelNear({ symbol }, tip, angle)];
}

export function shifted(marks: readonly Mark[], [dx, dy]: Point): Mark[] {
  const move = ([x, y]: Point): Point => [x + dx, y + dy];
  return marks.map((mark) =>
    mark.type === 'stroke'
      ? { ...mark, lines: mark.lines.map((points) => points.map(move)) }
      : { ...mark, spots: mark.spots.map(({ at, angle }) => ({ at: move(at), angle })) },
  );
}
