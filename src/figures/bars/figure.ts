import type { ModelOf, Point } from '../../mechanics/model.ts';
import type { Side } from '../dimensions.ts';
import type { Figure } from '../figure.ts';
import type { Caption } from '../lettering.ts';

export interface Joint {
  name: string;
  at: Point;
  /** Whether its name is left off the drawing. */
  unnamed?: boolean;
}

export interface Rod {
  name: string;
  from: string;
  to: string;
  area: number;
  heating?: Caption;
}

export interface JointForce {
  node: string;
  /** Where the arrow points. */
  angle: number;
  caption: Caption;
  /** Whether the arrow starts at the node or ends there. By default it takes the side that has more room. */
  pulls?: boolean;
}

/** The distance between two nodes, along one side of the figure. */
export interface JointSpan {
  side: Side;
  from: string;
  to: string;
  symbol?: string;
}

/** The angle at a node between two directions. */
export interface JointAngle {
  node: string;
  from: number;
  to: number;
  caption: Caption;
}

/** Bars and rigid bodies, or a free body cut from them. */
export interface BarsFigure extends Figure {
  unit: string;
  /** Pixels to one `unit`. */
  scale: number;
  nodes: Joint[];
  bars: Rod[];
  rigid: string[][];
  supports: ModelOf<'bars'>['supports'];
  forces: JointForce[];
  spans: JointSpan[];
  angles: JointAngle[];
}

export function positionOf({ nodes }: Pick<BarsFigure, 'nodes'>, name: string): Point {
  const node = nodes.find((it) => it.name === name);
  if (!node) throw new RangeError(`The figure has no node ${name}.`);
  return node.at;
}

/** Where a node is on the page. */
export function pixelOf(figure: BarsFigure, name: string): Point {
  const [x, y] = positionOf(figure, name);
  return [x * figure.scale, y * figure.scale];
}
