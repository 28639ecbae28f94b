import type { Point } from '../../mechanics/model.ts';
import type { Painter } from '../figure.ts';
import { boundsOf, DOWN, distance, heading, LEFT, toward } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import type { Mark, Stroke } from '../marks.ts';
import { clearSide, drawSupport, HALF_DEPTH } from '../supports.ts';
import { drawChains } from './chains.ts';
import type { FrameCut, FrameFigure, FrameSupport } from './figure.ts';
import { drawCouple, drawForce, drawSpread, type Sector, sideOfForce, sideOfSpread } from './loads.ts';
import { drawInternalForces } from './signs.ts';
import { type Bar, branchesAt, drawFibre, drawJoints, drawMember, type Joint, nameLabel } from './skeleton.ts';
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

const endsMember = ({ section }: FrameCut, bars: readonly Bar[]): boolean =>
  bars.some(({ from, to }) => [from.name + to.name, to.name + from.name].includes(section));

function drawCut(cut: FrameCut, bars: readonly Bar[]): Mark[] {
  const { joint, angle, counterclockwise, section } = cut;
  if (endsMember(cut, bars)) return drawInternalForces(joint.at, angle, counterclockwise, section);
  const end = toward(joint.at, angle, STUB);
  const fibre = counterclockwise ? drawFibre(joint.at, end) : drawFibre(end, joint.at);
  return [...drawMember(joint.at, end), fibre, ...drawInternalForces(end, angle, counterclockwise, section)];
}

function drawFrame(figure: FrameFigure, lettering: Lettering): Mark[] {
  const { joints, bars, supports, forces, couples, spreads, cut } = figure;
  const filled: (Sector & { joint: Joint })[] = [];
  const sectorsAt = ({ name }: Joint): Sector[] => filled.filter(({ joint }) => joint.name === name);
  const takenAt = (joint: Joint): number[] => [...branchesAt(joint, bars), ...sectorsAt(joint).map((it) => it.angle)];
  /** Notes a direction at a joint, so that what is drawn later keeps out of it. */
  function take(joint: Joint, angle: number, half: number): number {
    filled.push({ joint, angle, half });
    return angle;
  }

  const { left, right, bottom, top } = boundsOf(joints.map(({ at }) => at));
  const centre: Point = [(left + right) / 2, (bottom + top) / 2];
  if (cut) take(cut.joint, cut.angle, endsMember(cut, bars) ? 90 : 0);
  const marks = [
    ...spreads.flatMap((spread) => {
      const side = sideOfSpread(spread, spreads, centre);
      const { from, to } = spread.bar;
      // At each end the load fills the corner between the member and its side.
      const corner = (a: Joint, b: Joint): number =>
        heading(a.at, toward(toward(a.at, heading(a.at, b.at), 1), side, 1));
      take(from, corner(from, to), 55);
      take(to, corner(to, from), 55);
      return drawSpread(spread, side);
    }),
    ...bars.flatMap(({ from, to }) => [...drawMember(from.at, to.at), drawFibre(from.at, to.at)]),
    ...supports.flatMap((support) =>
      drawFrameSupport(support, take(support.joint, sideOfSupport(support, bars), support.type === 'fixed' ? 105 : 60)),
    ),
    ...(cut ? drawCut(cut, bars) : []),
    ...drawJoints(joints, bars),
    ...forces.flatMap((force) => {
      const before = takenAt(force.joint);
      take(force.joint, sideOfForce(force, before), 28);
      return drawForce(force, before);
    }),
    ...couples.flatMap((couple, index) => {
      const inner = couples.slice(0, index).filter(({ joint }) => joint.name === couple.joint.name).length;
      return drawCouple(couple, sectorsAt(couple.joint), takenAt(couple.joint), inner);
    }),
    ...joints.map((joint) => nameLabel(joint, takenAt(joint))),
  ];
  return figure.dimensions === 'none' ? marks : [...marks, ...drawChains(figure, marks, lettering)];
}

export const FRAME: Painter<FrameFigure> = { wide: true, draw: drawFrame, describe: describeFrame };
