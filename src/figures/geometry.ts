import type { Point } from '../mechanics/model.ts';
import { spaced } from '../mechanics/numeric.ts';
import { DEGREE } from '../quantities/evaluate.ts';

// Figures are laid out in pixels with y up, like the models. Only the SVG writer turns y over.

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export const UP = 90;
export const DOWN = 270;
export const LEFT = 180;
export const RIGHT = 0;

/** The point at `distance` from `origin` in the direction `angle`, in degrees. */
export function toward([x, y]: Point, angle: number, distance: number): Point {
  return [x + distance * Math.cos(angle * DEGREE), y + distance * Math.sin(angle * DEGREE)];
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function heading(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]) / DEGREE;
}

export function arcPoints(centre: Point, radius: number, from: number, to: number): Point[] {
  const count = Math.ceil((Math.abs(to - from) * Math.sqrt(radius)) / 45) + 1;
  return spaced(from, to, count).map((angle) => toward(centre, angle, radius));
}

export function boundsOf(points: readonly Point[]): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

/** The four corners, counterclockwise from the lower left. */
export function rectangle([left, bottom]: Point, [right, top]: Point): [Point, Point, Point, Point] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The line back to its first point. */
export function closed(points: readonly Point[]): Point[] {
  return points.concat(points.slice(0, 1));
}

/** The least box that holds both. */
export function around(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    right: Math.max(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    top: Math.max(a.top, b.top),
  };
}

export function grown({ left, right, bottom, top }: Box, margin: number): Box {
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

/** Whether any of the segment from `a` to `b` is in the box. */
export function enters(a: Point, b: Point, box: Box): boolean {
  if (Math.max(a[0], b[0]) <= box.left || Math.min(a[0], b[0]) >= box.right) return false;
  if (Math.max(a[1], b[1]) <= box.bottom || Math.min(a[1], b[1]) >= box.top) return false;
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const offset = dx * ((box.bottom + box.top) / 2 - a[1]) - dy * ((box.left + box.right) / 2 - a[0]);
  return Math.abs(offset) <= (Math.abs(dx) * (box.top - box.bottom) + Math.abs(dy) * (box.right - box.left)) / 2;
}

/** How far a ray from inside the box runs before it leaves. */
export function exitDistance([x, y]: Point, angle: number, box: Box): number {
  const [dx, dy] = toward([0, 0], angle, 1);
  const along = (room: number, speed: number): number => (Math.abs(speed) < 1e-9 ? Infinity : room / speed);
  return Math.min(along((dx > 0 ? box.right : box.left) - x, dx), along((dy > 0 ? box.top : box.bottom) - y, dy));
}

/** The angle between two directions, from 0 to 180. */
export const apart = (a: number, b: number): number => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

/** How many degrees a direction is from the nearest of those taken. */
export function clearance(angle: number, taken: readonly number[]): number {
  return Math.min(180, ...taken.map((other) => Math.round(apart(angle, other))));
}
