import type { ModelOf, Point } from '../../mechanics/model.ts';
import { neighbours } from '../../mechanics/numeric.ts';
import { type BaseUnits, type Kind, ratioOf, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { type Dimension, drawDimensions, isAcross, OUTWARD } from '../dimensions.ts';
import type { Painter } from '../figure.ts';
import { apart, arcPoints, between, boundsOf, clearance, DOWN, RIGHT, toward } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import { angleLabel, arrow, disc, label, line, type Mark, type Spot } from '../marks.ts';
import { SUPPORT_DEPTH } from '../supports.ts';
import {
  type BarsFigure,
  type Joint,
  type JointAngle,
  type JointForce,
  type JointSpan,
  pixelOf,
  positionOf,
} from './figure.ts';
import { armsAt, drawStructure, girthAt, isOnBody, isStepped, nameLabels, sideOfSupport } from './structure.ts';
import { describeBars } from './text.ts';

const ROOM = { width: 240, height: 145 };
const ARROW = { onStructure: 40, onJoint: 60 };
const ANGLE_RADIUS = 36;

const supportSidesAt = (figure: BarsFigure, node: string): number[] =>
  figure.supports.filter((it) => it.node === node).map((support) => sideOfSupport(figure, support));

/** The direction from its node in which a force's arrow lies. One that is free to choose keeps clear of those that are not. */
function sideOfForce(figure: BarsFigure, { node, angle, pulls }: JointForce): number {
  const settled = pulls === undefined ? figure.forces.filter((it) => it.node === node && it.pulls !== undefined) : [];
  const arrows = settled
    .map((it) => sideOfForce(figure, it))
    .filter((side) => apart(side, angle) < 20 || apart(side, angle) > 160);
  const taken = [...armsAt(figure, node), ...supportSidesAt(figure, node), ...arrows];
  const room = (side: number): number => Math.min(90, clearance(side, taken));
  return (pulls ?? (room(angle) > room(angle + 180) || room(angle + 180) === 0)) ? angle : angle + 180;
}

function drawForce(figure: BarsFigure, force: JointForce): Mark[] {
  const { node, angle, caption } = force;
  const [at, side, girth] = [pixelOf(figure, node), sideOfForce(figure, force), girthAt(figure, node)];
  const alongBar = isStepped(figure) && armsAt(figure, node).some((arm) => apart(arm, side) % 180 < 1);
  const length = figure.nodes.length > 1 ? ARROW.onStructure : ARROW.onJoint;
  // Arrows on one line stand one behind the other.
  const inLine = figure.forces.filter((it) => it.node === node && apart(sideOfForce(figure, it), side) < 1);
  const near = toward(at, side, (alongBar ? 0 : girth) + inLine.indexOf(force) * (length + 4));
  const far = toward(near, side, length);
  const strokes = side === angle ? arrow(near, far, 'load') : arrow(far, near, 'load');
  const turns = [90, -90].map((turn) => side + turn).sort((a, b) => apart(a, 60) - apart(b, 60));
  const beside = (gap: number, share: number): Spot[] =>
    turns.map((turn) => ({ at: toward(between(near, far, share), turn, gap), angle: turn }));
  if (alongBar && armsAt(figure, node).some((arm) => apart(arm, side) < 1)) {
    return [...strokes, disc(at, 2, 'ink'), label(caption, ...beside(girth, 1), ...beside(girth, 0.5))];
  }
  const beyond = [0, 45, -45].map((turn) => ({ at: far, angle: side + turn }));
  const spots = apart(side, DOWN) < 1 && isOnBody(figure, node) ? [...beside(2, 0.7), ...beyond] : beyond;
  return [...strokes, label(caption, ...spots, ...beside(2, 0.7))];
}

function drawAngle(figure: BarsFigure, { node, from, to, caption }: JointAngle): Mark[] {
  const at = pixelOf(figure, node);
  const arc = line(arcPoints(at, ANGLE_RADIUS, from, to), 'thin');
  const { spots } = angleLabel(caption, at, ANGLE_RADIUS + 18, from, to);
  const near = angleLabel(caption, at, ANGLE_RADIUS, from, to).spots.slice(0, -1);
  return [arc, label(caption, ...near, ...spots)];
}

/** An extension line starts beyond the support or the arrow that stands in its way. */
function dimensionOf(figure: BarsFigure, { side, from, to, symbol }: JointSpan): Dimension {
  const outward = OUTWARD[side];
  const inTheWay = (sides: number[]): boolean => sides.some((it) => apart(it, outward) < 1);
  function start(node: string): Point {
    const arrows = figure.forces.filter((it) => it.node === node).map((force) => sideOfForce(figure, force));
    const support = inTheWay(supportSidesAt(figure, node)) ? SUPPORT_DEPTH - 4 : 0;
    const reach = girthAt(figure, node) + (inTheWay(arrows) ? ARROW.onStructure : support);
    return toward(pixelOf(figure, node), outward, reach);
  }
  const axis = isAcross(side) ? 0 : 1;
  const value = roundTo(Math.abs(positionOf(figure, to)[axis] - positionOf(figure, from)[axis]), 10);
  return { side, from: start(from), to: start(to), caption: { symbol, value, unit: figure.unit } };
}

function drawBars(figure: BarsFigure, lettering: Lettering): Mark[] {
  const drawn = [
    ...drawStructure(figure),
    ...figure.angles.flatMap((angle) => drawAngle(figure, angle)),
    ...figure.forces.flatMap((force) => drawForce(figure, force)),
  ];
  const frame = boundsOf(drawn.flatMap((mark) => (mark.type === 'stroke' ? mark.lines.flat() : [])));
  const dimensions = figure.spans.map((span) => dimensionOf(figure, span));
  return [...drawn, ...drawDimensions(dimensions, frame, lettering).marks, ...nameLabels(figure)];
}

const BARS: Painter<BarsFigure> = { wide: true, draw: drawBars, describe: describeBars };

/** A chain of dimensions through every level that has a node, each taken from the node that is nearest that side. */
function chainOf(nodes: readonly Joint[], side: 'bottom' | 'left', scale: number): JointSpan[] {
  const [along, across] = side === 'bottom' ? ([0, 1] as const) : ([1, 0] as const);
  const stops = nodes
    .toSorted((a, b) => a.at[across] - b.at[across])
    .filter(({ at }, i, all) => all.findIndex((it) => scale * Math.abs(it.at[along] - at[along]) < 0.01) === i)
    .sort((a, b) => a.at[along] - b.at[along]);
  return neighbours(stops).map(([from, to]) => ({ side, from: from.name, to: to.name }));
}

/** The figure of a model whose numbers are in `units`, labelled in the units `shown`. */
export function barsFigure(model: ModelOf<'bars'>, units: BaseUnits, shown: BaseUnits = units): BarsFigure {
  const inShown = (kind: Kind, value: number): number =>
    roundTo(value * ratioOf(unitOf(kind, units), unitOf(kind, shown)), 12);
  const measured = (kind: Kind, value: number): Caption => ({ value: inShown(kind, value), unit: unitOf(kind, shown) });
  const nodes = model.nodes.map(
    ({ name, x, y }): Joint => ({ name, at: [inShown('length', x), inShown('length', y)] }),
  );
  const { left, right, bottom, top } = boundsOf(nodes.map(({ at }) => at));
  // Many nodes need more room for their labels.
  const growth = Math.min(1.8, Math.max(1, Math.sqrt(nodes.length / 7)));
  const height = left === right ? ROOM.width : ROOM.height;
  const scale = growth * Math.min(ROOM.width / (right - left), height / (top - bottom));
  const component = (node: string, size: number, angle: number): JointForce[] =>
    size ? [{ node, angle: size > 0 ? angle : (angle + 180) % 360, caption: measured('force', Math.abs(size)) }] : [];
  const loadOn = (node: string, direction: 'down' | 'right'): number =>
    model.loads.reduce((total, load) => total + (load.node === node ? (load[direction] ?? 0) : 0), 0);
  return {
    kind: BARS,
    unit: shown.length,
    scale,
    nodes,
    bars: model.bars.map(({ name, from, to, A, heating }) => ({
      name,
      from,
      to,
      area: A,
      heating: heating ? { symbol: 'DeltaT', ...measured('temperature', heating) } : undefined,
    })),
    rigid: model.rigid ?? [],
    supports: model.supports,
    forces: nodes.flatMap(({ name }) => [
      ...component(name, loadOn(name, 'down'), DOWN),
      ...component(name, loadOn(name, 'right'), RIGHT),
    ]),
    spans: [...chainOf(nodes, 'bottom', scale), ...chainOf(nodes, 'left', scale)],
    angles: [],
  };
}
