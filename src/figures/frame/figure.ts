import type { ModelOf } from '../../mechanics/model.ts';
import type { Figure } from '../figure.ts';
import type { Caption } from '../lettering.ts';
import type { Bar, Joint } from './skeleton.ts';

export interface FrameSupport {
  joint: Joint;
  type: ModelOf<'frame'>['supports'][number]['type'];
}

export interface FrameForce {
  joint: Joint;
  /** Where the arrow points, from 0 to 360. One that leans shows its angle to the horizontal. */
  angle: number;
  caption: Caption;
}

export interface FrameCouple {
  joint: Joint;
  counterclockwise: boolean;
  caption: Caption;
}

/** A vertical or horizontal load on each unit of a member's length. */
export interface FrameSpread {
  bar: Bar;
  angle: number;
  caption: Caption;
  /** With this, it is only a dashed outline behind its resultant. */
  resultant?: Caption;
}

/** A member cut just beside a joint, with the internal forces there in their positive directions. */
export interface FrameCut {
  joint: Joint;
  /** The way that the cut faces. */
  angle: number;
  /** The way that a positive moment turns on it. */
  counterclockwise: boolean;
  /** The subscript of N, V and M. */
  section: string;
}

/** A loaded frame, or a free body: all or part of it, with reactions in place of supports. */
export interface FrameFigure extends Figure {
  unit: string;
  joints: Joint[];
  bars: Bar[];
  supports: FrameSupport[];
  forces: FrameForce[];
  couples: FrameCouple[];
  spreads: FrameSpread[];
  cut?: FrameCut;
  /** Lettered dimensions are L1, L2, … from the left and h1, h2, … from the bottom. Plain ones also reach each resultant. */
  dimensions: 'plain' | 'lettered' | 'none';
}
