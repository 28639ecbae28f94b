import type { Callout, Measure } from '../../figures/section/figure.ts';
import type { Point } from '../../mechanics/model.ts';
import type { Piece } from './pieces.ts';

/** A section built of standard pieces, with the dimensions that a drawing of it needs. */
export interface Assembly {
  lengths: Record<string, number>;
  pieces: Piece[];
  measures: Measure[];
  callouts?: Callout[];
}

/** A horizontal dimension whose extension lines start at the height `y`. */
export function across(side: 'bottom' | 'top', from: number, to: number, y: number): Measure {
  return { side, from: [from, y], to: [to, y] };
}

/** A vertical dimension whose extension lines start at `x`. */
export function upright(side: 'left' | 'right', from: number, to: number, x: number): Measure {
  return { side, from: [x, from], to: [x, to] };
}

export function measure(side: Measure['side'], from: Point, to: Point): Measure {
  return { side, from, to };
}

/** The distance between the parallel axes through two points. */
export function betweenAxes(side: Measure['side'], from: Point, to: Point, symbol?: string): Measure {
  return { side, from, to, symbol, betweenAxes: true };
}
