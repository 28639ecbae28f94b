import type { Support } from '../../mechanics/model.ts';
import type { Figure } from '../figure.ts';
import type { Caption } from '../lettering.ts';

/** How long a beam is on the page, and so are the diagrams under it. With its labels it fits a phone. */
export const LENGTH = 280;

/** A beam of many spans is longer, up to what a printed column holds. */
export const lengthFor = (spans: number): number => Math.min(480, Math.max(LENGTH, 48 * spans));

export interface Force {
  x: number;
  /** Where the arrow points. One that leans shows its angle to the beam. */
  angle: number;
  caption: Caption;
}

export interface Spread {
  from: number;
  to: number;
  start: number;
  end: number;
  /** With no unit it is only a dashed outline, behind its resultant. */
  unit?: string;
}

export interface Couple {
  x: number;
  counterclockwise: boolean;
  caption: Caption;
}

/** A length of a beam whose flexural rigidity changes along it. */
export interface Stretch {
  from: number;
  to: number;
  rigidity: Required<Pick<Caption, 'symbol' | 'value' | 'unit'>>;
}

/** A loaded beam, or a free body: the stretch from `from` to `to`, with reactions in place of supports. */
export interface BeamFigure extends Figure {
  unit: string;
  from: number;
  to: number;
  supports: Support[];
  hinges: number[];
  points: { name: string; x: number }[];
  forces: Force[];
  spreads: Spread[];
  couples: Couple[];
  spans: { from: number; to: number; symbol?: string }[];
  /** The named points that only a tick across the beam shows. */
  stations?: { name: string; x: number }[];
  /** They cover the beam from left to right. */
  stretches?: Stretch[];
  /** Its length on the page, where that is not `LENGTH`. */
  width?: number;
}
