import type { Point } from '../../mechanics/model.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { apart, between, boundsOf, DOWN, distance, heading, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import type { Caption } from '../lettering.ts';
import { area, disc, type Label, label, type Spot, type Stroke } from '../marks.ts';
import { clearSide, drawSupport, HALF_DEPTH } from '../supports.ts';
import { type BarsFigure, pixelOf, type Rod } from './figure.ts';

/** Half the depth at which a rigid beam is drawn. */
const BODY = 5;
const HALF_ROD = 1.7;
const HALF_THICKEST = 17;

/** Bars end to end on one level or upright line are a stepped bar, which is drawn with its thickness and no pins. */
export function isStepped({ nodes, bars, rigid, scale }: BarsFigure): boolean {
  const { left, right, bottom, top } = boundsOf(nodes.map(({ at }) => at));
  return bars.length > 0 && rigid.length === 0 && scale * Math.min(right - left, top - bottom) < 0.01;
}

function halfWidth(figure: BarsFigure, bar: Rod): number {
  if (!isStepped(figure)) return HALF_ROD;
  return Math.max(4, HALF_THICKEST * Math.sqrt(bar.area / Math.max(...figure.bars.map((it) => it.area))));
}

const barsAt = ({ bars }: BarsFigure, node: string): Rod[] => bars.filter(({ from, to }) => [from, to].includes(node));

export const isOnBody = ({ rigid }: BarsFigure, node: string): boolean => rigid.some((body) => body.includes(node));

/** How far the material reaches from a node, across its bars. */
export function girthAt(figure: BarsFigure, node: string): number {
  return isOnBody(figure, node) ? BODY : Math.max(3, ...barsAt(figure, node).map((bar) => halfWidth(figure, bar)));
}

/** The directions in which bars and rigid bodies leave a node. */
export function armsAt(figure: BarsFigure, node: string): number[] {
  const ends = barsAt(figure, node).flatMap(({ from, to }) => [from, to]);
  return [...ends, ...figure.rigid.filter((body) => body.includes(node)).flat()]
    .filter((other) => other !== node)
    .map((other) => heading(pixelOf(figure, node), pixelOf(figure, other)));
}

const isWall = (figure: BarsFigure, { node, type }: BarsFigure['supports'][number]): boolean =>
  type === 'pin' && isStepped(figure) && new Set(armsAt(figure, node)).size === 1;

/** The side of its node on which a support stands: the first that it can act from and that is well clear of the bars. */
export function sideOfSupport(figure: BarsFigure, support: BarsFigure['supports'][number]): number {
  const arms = armsAt(figure, support.node);
  if (isWall(figure, support)) return Math.round((arms[0] ?? 0) + 180) % 360;
  return clearSide(support.type, arms, 90);
}

/** Turns strokes that were drawn about the origin, and moves the origin to `at`. */
function carried(strokes: readonly Stroke[], turn: number, at: Point): Stroke[] {
  const move = ([x, y]: Point): Point => toward(toward(at, turn, x), turn + 90, y);
  return strokes.map((stroke) => ({ ...stroke, lines: stroke.lines.map((points) => points.map(move)) }));
}

function supportStrokes(figure: BarsFigure, support: BarsFigure['supports'][number]): Stroke[] {
  const [at, side] = [pixelOf(figure, support.node), sideOfSupport(figure, support)];
  if (isWall(figure, support)) return carried(drawSupport('fixed', 0, 'left'), side - LEFT, at);
  // A beam's support has its pin under the beam. Here it is the node's own pin, unless a thick body is in the way.
  const besideBar =
    isStepped(figure) && armsAt(figure, support.node).some((arm) => Math.round(apart(arm, side)) === 90);
  const stands = besideBar || isOnBody(figure, support.node) ? girthAt(figure, support.node) + 2 : 0;
  const symbol = drawSupport(support.type === 'pin' ? 'pin' : 'roller', 0, 'left');
  return carried(symbol, side - DOWN, toward(at, side, stands - HALF_DEPTH - 2));
}

/** The outline of a rigid body: the convex hull of a small square at each of its nodes. */
export function bodyOutline(nodes: readonly Point[]): Point[] {
  const corners = nodes
    .flatMap((at) => [45, 135, 225, 315].map((angle) => toward(at, angle, BODY / Math.cos(45 * DEGREE))))
    .map(([x, y]): Point => [Math.round(x * 100) / 100, Math.round(y * 100) / 100])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turnsLeft = ([a, b]: Point[], c: Point): boolean =>
    !a || !b || (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  const half = (points: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of points) {
      while (!turnsLeft(chain.slice(-2), point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(corners), ...half(corners.toReversed())];
}

function barStroke(figure: BarsFigure, bar: Rod): Stroke {
  const [from, to] = [pixelOf(figure, bar.from), pixelOf(figure, bar.to)];
  const [across, half] = [heading(from, to) + 90, halfWidth(figure, bar)];
  const corners = [toward(from, across, half), toward(to, across, half), toward(to, across, -half)];
  const outline = [...corners, toward(from, across, -half)];
  return isStepped(figure) ? area(outline, 'outline', 'pale') : area(outline, 'medium', 'paper');
}

export function drawStructure(figure: BarsFigure): Stroke[] {
  const isPinned = (name: string): boolean =>
    !isStepped(figure) && (barsAt(figure, name).length > 0 || !isOnBody(figure, name));
  return [
    ...figure.rigid.map((body) => area(bodyOutline(body.map((name) => pixelOf(figure, name))), 'outline', 'material')),
    ...figure.bars.map((bar) => barStroke(figure, bar)),
    ...figure.supports.flatMap((support) => supportStrokes(figure, support)),
    ...figure.nodes.filter(({ name }) => isPinned(name)).map(({ name }) => disc(pixelOf(figure, name), 3, 'paper')),
  ];
}

/** Beside a bar, and first on the side that faces away from the middle of the figure. */
function spotsBeside(figure: BarsFigure, bar: Rod): Spot[] {
  const [from, to] = [pixelOf(figure, bar.from), pixelOf(figure, bar.to)];
  const { left, right, bottom, top } = boundsOf(figure.nodes.map(({ name }) => pixelOf(figure, name)));
  const far = (side: number): number =>
    distance(toward(between(from, to), side, 9), between([left, bottom - 1], [right, top]));
  const sides = [90, -90].map((turn) => heading(from, to) + turn).sort((a, b) => far(b) - far(a));
  return [0.5, 0.35, 0.65, 0.22, 0.78].flatMap((share) =>
    sides.map((angle) => ({ at: toward(between(from, to, share), angle, halfWidth(figure, bar)), angle })),
  );
}

/** A name that is a number is set as one, upright and in the reader's digits. */
const nameCaption = (name: string): Caption =>
  /^[1-9]\d{0,3}$/.test(name) ? { value: Number(name) } : { symbol: name };

/** Around a node. On a stepped bar only the sides across it are outside the material. */
function spotsAround(figure: BarsFigure, node: string): Spot[] {
  const [at, girth, [arm = RIGHT]] = [pixelOf(figure, node), girthAt(figure, node), armsAt(figure, node)];
  if (!isStepped(figure)) {
    return [0, 6, 12].flatMap((extra) =>
      [135, 45, 225, 315, UP, LEFT, RIGHT, DOWN].map((angle) => ({ at: toward(at, angle, girth + extra), angle })),
    );
  }
  const across = Math.round(apart(arm, UP)) === 90 ? [UP, DOWN] : [RIGHT, LEFT];
  return across.flatMap((angle) =>
    [0, 10].map((along) => ({ at: toward(toward(at, arm, along), angle, girth), angle })),
  );
}

/** The names of the nodes and bars, and the bars' changes of temperature. */
export function nameLabels(figure: BarsFigure): Label[] {
  const named = figure.nodes.filter(({ unnamed }) => !unnamed);
  return [
    ...named.map(({ name }) => label(nameCaption(name), ...spotsAround(figure, name))),
    ...figure.bars.flatMap((bar) => (bar.heating ? [label(bar.heating, ...spotsBeside(figure, bar))] : [])),
    ...figure.bars.map((bar) => label(nameCaption(bar.name), ...spotsBeside(figure, bar))),
  ];
}
