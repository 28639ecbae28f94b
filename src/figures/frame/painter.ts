import type { Point } from '../../mechanics/model.ts';
import { neighbours, sum } from '../../mechanics/numeric.ts';
import { type Dimension, drawDimensions, type Side } from '../dimensions.ts';
import type { Painter } from '../figure.ts';
import { boundsOf, DOWN, distance, heading, LEFT, toward } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import type { Mark, Stroke } from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';
import { clearSide, drawSupport, HALF_DEPTH } from '../supports.ts';
import type { FrameCut, FrameFigure, FrameSupport } from './figure.ts';
import { drawCouple, drawForce, drawSpread, sideOfForce, sideOfSpread } from './loads.ts';
import { drawInternalForces } from './signs.ts';
import {
  type Bar,
  branchesAt,
  drawFibre,
  drawJoints,
  drawMember,
  type Joint,
  levelsOf,
  nameLabel,
} from './skeleton.ts';
import { describeFrame } from './text.ts';

/** The piece of a cut member that is left on a joint. */
const STUB = 26;

/** A wall faces its members, but a stand only has to miss them. */
function sideOfSupport({ joint, type }: FrameSupport, bars: readonly Bar[]): number {
  return clearSide(type, branchesAt(joint, bars), type === 'fixed' ? 180 : 60);
}

/** A beam's support, turned to its side of the joint. */
function drawFrameSupport({ joint, type }: FrameSupport, side: number): Stroke[] {
  const [origin, drawnSide]: [Point, number] = type === 'fixed' ? [[0, 0], LEFT] : [[0, -HALF_DEPTH - 2], DOWN];
  const move = (point: Point): Point =>
    toward(joint.at, heading(origin, point) + side - drawnSide, distance(origin, point));
  const strokes = drawSupport(type === 'slider' ? 'roller' : type, 0, 'left');
  return strokes.map((stroke) => ({ ...stroke, lines: stroke.lines.map((points) => points.map(move)) }));
}

function drawCut({ joint, angle, counterclockwise, section }: FrameCut, bars: readonly Bar[]): Mark[] {
  const endsMember = bars.some(({ from, to }) => [from.name + to.name, to.name + from.name].includes(section));
  if (endsMember) return drawInternalForces(joint.at, angle, counterclockwise, section);
  const end = toward(joint.at, angle, STUB);
  const fibre = counterclockwise ? drawFibre(joint.at, end) : drawFibre(end, joint.at);
  return [...drawMember(joint.at, end), fibre, ...drawInternalForces(end, angle, counterclockwise, section)];
}

/** A chain of dimensions below all that is drawn, and one up the side where the extension lines are shorter. */
function drawChains({ joints, unit, dimensions }: FrameFigure, drawn: readonly Mark[], lettering: Lettering): Mark[] {
  const placed = placeLabels(drawn, lettering);
  const points = placed.strokes.flatMap(({ lines }) => lines.flat());
  const all = extentOf(placed);
  const places = joints.map(({ place }) => place);

  function chain(side: Side, axis: 0 | 1, letter: string): Dimension[] {
    const stations = levelsOf(places, axis).map((level) => {
      const position = joints.find(({ place }) => place[axis] === level)?.at[axis] ?? 0;
      // An extension line starts beyond any support or arrow that lies on it.
      const reach = boundsOf(points.filter((point) => Math.abs(point[axis] - position) < 4))[side];
      const start: Point = axis === 0 ? [position, reach] : [reach, position];
      return { level, start };
    });
    return neighbours(stations).map(([first, second], index) => {
      const symbol = dimensions === 'lettered' ? `${letter}${index + 1}` : undefined;
      return {
        side,
        from: first.start,
        to: second.start,
        caption: { symbol, value: second.level - first.level, unit },
      };
    });
  }

  const [left, right] = [chain('left', 1, 'h'), chain('right', 1, 'h')];
  const extension = (row: readonly Dimension[]): number =>
    sum(row.flatMap(({ side, from, to }) => [from, to].map(([x]) => Math.abs(all[side] - x))));
  const upright = extension(right) < extension(left) - 1 ? right : left;
  return drawDimensions([...chain('bottom', 0, 'L'), ...upright], all, lettering).marks;
}

function drawFrame(figure: FrameFigure, lettering: Lettering): Mark[] {
  const { joints, bars, supports, forces, couples, spreads, cut } = figure;
  const taken = new Map(joints.map((joint) => [joint.name, branchesAt(joint, bars)]));
  const takenAt = ({ name }: Joint): number[] => taken.get(name) ?? [];
  /** Notes a direction at a joint, so that what is drawn later keeps out of it. */
  function take(joint: Joint, angle: number): number {
    taken.set(joint.name, [...takenAt(joint), angle]);
    return angle;
  }

  const { left, right, bottom, top } = boundsOf(joints.map(({ at }) => at));
  const centre: Point = [(left + right) / 2, (bottom + top) / 2];
  if (cut) take(cut.joint, cut.angle);
  const marks = [
    ...spreads.flatMap((spread) => {
      const side = sideOfSpread(spread, spreads, centre);
      const { from, to } = spread.bar;
      // At each end the load fills the corner between the member and its side.
      const corner = (a: Joint, b: Joint): number =>
        heading(a.at, toward(toward(a.at, heading(a.at, b.at), 1), side, 1));
      take(from, corner(from, to));
      take(to, corner(to, from));
      return drawSpread(spread, side);
    }),
    ...bars.flatMap(({ from, to }) => [...drawMember(from.at, to.at), drawFibre(from.at, to.at)]),
    ...supports.flatMap((support) => drawFrameSupport(support, take(support.joint, sideOfSupport(support, bars)))),
    ...(cut ? drawCut(cut, bars) : []),
    ...drawJoints(joints, bars),
    ...forces.flatMap((force) => {
      const before = takenAt(force.joint);
      take(force.joint, sideOfForce(force, before));
      return drawForce(force, before);
    }),
    ...couples.flatMap((couple) => drawCouple(couple, takenAt(couple.joint))),
    ...joints.map((joint) => nameLabel(joint, takenAt(joint))),
  ];
  return figure.dimensions === 'none' ? marks : [...marks, ...drawChains(figure, marks, lettering)];
}

export const FRAME: Painter<FrameFigure> = { wide: true, draw: drawFrame, describe: describeFrame };
