import type { Point, Shape } from '../../mechanics/model.ts';
import { isAcross, type Side } from '../dimensions.ts';
import type { Figure } from '../figure.ts';
import type { Spot } from '../marks.ts';

export interface Axis {
  name: string;
  through: Point;
  angle: number;
  /** A reference axis is a full line, a centroidal one a chain line, and a principal one is heavier. */
  role: 'reference' | 'centroidal' | 'principal';
}

/** The label of a dimension is the distance itself, so that the figure cannot disagree with its model. */
export interface Measure {
  side: Side;
  from: Point;
  to: Point;
  symbol?: string;
  /** The formula of a length that varies, such as `d * x`. It is shown with no value. */
  variable?: string;
  /** Drawn where it is, by two arrows that point at a web's faces, and not in a row beside the figure. */
  inPlace?: boolean;
  /** Its ends are on axes, which serve as its extension lines as far as the figure's edge. */
  betweenAxes?: boolean;
}

/** The radius or diameter of an arc, drawn from its centre in the direction `angle`. */
export interface Callout {
  symbol: 'R' | 'D';
  /** What it is called, where that is not `symbol`. */
  name?: string;
  /** The symbol of a radius that varies. It is shown with no value. */
  variable?: string;
  centre: Point;
  radius: number;
  angle: number;
}

/** The equation of a boundary, and the places beside it where that may be written. */
export interface Curve {
  equation: string;
  spots: Spot[];
}

/** In the model's coordinates. */
export interface SectionFigure extends Figure {
  unit: string;
  shapes: Shape[];
  axes: Axis[];
  points?: { name: string; at: Point }[];
  measures?: Measure[];
  callouts?: Callout[];
  angles?: { name: string; at: Point; from: number; to: number }[];
  curves?: Curve[];
  /** The element of area of an integral. */
  strip?: Shape[];
  /** Shows each shape's own edge, as the section is cut up for a parts table. */
  divided?: boolean;
}

export function lengthOf({ side, from, to }: Measure): number {
  return Math.abs(isAcross(side) ? to[0] - from[0] : to[1] - from[1]);
}
