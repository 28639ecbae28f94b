import type { ModelOf, Point } from '../../mechanics/model.ts';
import { distinct, neighbours } from '../../mechanics/numeric.ts';
import { type Node, nodesOf } from '../../mechanics/structure/nodes.ts';
import { boundsOf, clearance, distance, heading, toward } from '../geometry.ts';
import { area, disc, type Label, label, line, type Stroke } from '../marks.ts';

// What a frame's figure and its diagrams share: where its joints are on the page, and how its members are drawn.

export interface Joint {
  name: string;
  /** In the model. */
  place: Point;
  /** On the page. */
  at: Point;
  hinge: boolean;
}

/** A positive moment stretches the side that is on the right, going from `from` to `to`. */
export interface Bar {
  from: Joint;
  to: Joint;
}

export interface Skeleton {
  joints: Joint[];
  bars: Bar[];
  named(name: string): Joint;
}

export const HALF_WIDTH = 1.6;
/** A frame outgrows its usual room, up to `LARGEST`, to keep its joints this far apart, or if it has many. */
const ROOMY_GAP = 42;
const MANY_JOINTS = 6;
const LARGEST: Point = [330, 400];
const COMPASS = [135, 45, 225, 315, 180, 0, 90, 270];

/** The coordinates at which there are joints, along x (0) or y (1). */
export function levelsOf(places: readonly Point[], axis: 0 | 1): number[] {
  const { left, right, bottom, top } = boundsOf(places);
  const coordinates = places.map((place) => place[axis]);
  return distinct(coordinates, 1e-6 * Math.max(right - left, top - bottom));
}

function scaleOf(places: readonly Point[], room: Point, gap: number): number {
  const { left, right, bottom, top } = boundsOf(places);
  const fitting = ([width, height]: Point): number => Math.min(width / (right - left), height / (top - bottom));
  const gaps = [levelsOf(places, 0), levelsOf(places, 1)].flatMap(neighbours).map(([a, b]) => b - a);
  const wanted = Math.max(gap / Math.min(...gaps), (fitting(room) * places.length) / MANY_JOINTS);
  return Math.max(fitting(room), Math.min(fitting(LARGEST), wanted));
}

/** The frame to one scale, in a `room` of this width and height. */
export function skeletonOf(model: ModelOf<'frame'>, room: Point, gap = ROOMY_GAP): Skeleton {
  const nodes = nodesOf(model.nodes);
  const places = nodes.all.map(({ x, y }): Point => [x, y]);
  const { left, bottom } = boundsOf(places);
  const scale = scaleOf(places, room, gap);
  const jointOf = ({ name, x, y, index }: Node): Joint => ({
    name,
    place: [x, y],
    at: [(x - left) * scale, (y - bottom) * scale],
    hinge: model.nodes[index]?.hinge === true,
  });
  const named = (name: string): Joint => jointOf(nodes.named(name, ['nodes']));
  const bars = model.members.map(({ from, to }) => ({ from: named(from), to: named(to) }));
  return { joints: nodes.all.map(jointOf), bars, named };
}

export const headingOf = ({ from, to }: Bar): number => heading(from.at, to.at);

/** The directions in which members leave a joint. */
export function branchesAt({ name }: Joint, bars: readonly Bar[]): number[] {
  return bars.flatMap((bar) => {
    if (bar.from.name === name) return [headingOf(bar)];
    return bar.to.name === name ? [headingOf(bar) + 180] : [];
  });
}

/** The points of the compass, the furthest from those taken first. */
function byClearance(taken: readonly number[]): number[] {
  return COMPASS.toSorted((a, b) => clearance(b, taken) - clearance(a, taken));
}

export function drawMember(from: Point, to: Point): Stroke[] {
  const side = (point: Point, sign: number): Point => toward(point, heading(from, to) + 90, sign * HALF_WIDTH);
  const band = area([side(from, -1), side(to, -1), side(to, 1), side(from, 1)], 'none', 'ink');
  return [band, ...[from, to].map((end) => disc(end, HALF_WIDTH - 0.5, 'ink'))];
}

/** The dashed line along the side that a positive moment stretches. */
export function drawFibre(from: Point, to: Point): Stroke {
  const along = heading(from, to);
  const inset = Math.min(8, distance(from, to) / 5);
  const ends = [toward(from, along, inset), toward(to, along, -inset)].map((end) => toward(end, along - 90, 5.5));
  return line(ends, 'dashed');
}

/** A ring for a hinge, and a dot for a joint that would not show because the member runs straight through it. */
export function drawJoints(joints: readonly Joint[], bars: readonly Bar[]): Stroke[] {
  return joints.flatMap((joint) => {
    if (joint.hinge) return [disc(joint.at, 3.8, 'paper')];
    const [first = 0, ...others] = branchesAt(joint, bars);
    // A point along a straight member has a tick, since a dot could be taken for a hinge.
    const tick = line(
      [-4.5, 4.5].map((reach) => toward(joint.at, first + 90, reach)),
      'medium',
    );
    return others.length === 1 && clearance(first, others) > 170 ? [tick] : [];
  });
}

/** A joint's name, as near it as may be, and away from the directions that are taken. */
export function nameLabel({ name, at }: Joint, taken: readonly number[]): Label {
  const angles = byClearance(taken);
  const spots = [3, 10, 20].flatMap((radius) => angles.map((angle) => ({ at: toward(at, angle, radius), angle })));
  return label({ symbol: name }, ...spots);
}
