import type { Figure } from '../../figures/figure.ts';
import type { FrameFigure } from '../../figures/frame/figure.ts';
import { frameFigure } from '../../figures/frame/loaded.ts';
import { DOWN, heading, LEFT, RIGHT, UP } from '../../figures/geometry.ts';
import type { Action, Arrangement, Joint } from './arrangement.ts';

/** The frame between two of its joints, with these actions on it by their names. */
function bodyOf(frame: Arrangement, actions: readonly Action[], ends: readonly Joint[]): FrameFigure {
  const loaded = frameFigure(frame.model, frame.units);
  const orders = ends.map(({ order }) => order);
  const [from, to] = [Math.min(...orders), Math.max(...orders)];
  const joints = loaded.joints.slice(from, to + 1);
  const atJoints = actions.flatMap(({ name, axis, sense, on }) =>
    joints
      .filter((joint) => 'name' in on && joint.name === on.name)
      .map((joint) => ({ joint, axis, sense, caption: { symbol: name } })),
  );
  return {
    ...loaded,
    joints,
    bars: loaded.bars.slice(from, to),
    supports: [],
    forces: atJoints.flatMap(({ joint, axis, sense, caption }) => {
      const [forward, backward] = axis === 0 ? [RIGHT, LEFT] : [UP, DOWN];
      return axis === 'couple' ? [] : [{ joint, angle: sense > 0 ? forward : backward, caption }];
    }),
    couples: atJoints
      .filter(({ axis }) => axis === 'couple')
      .map(({ joint, sense, caption }) => ({ joint, counterclockwise: sense > 0, caption })),
    spreads: actions.flatMap(({ name, on }) =>
      loaded.spreads
        .filter(({ bar }) => 'first' in on && bar === loaded.bars[on.first.order])
        .map((spread) => ({ ...spread, resultant: { symbol: name } })),
    ),
    dimensions: 'none',
  };
}

export function freeBody(frame: Arrangement, actions: readonly Action[]): Figure {
  const body: FrameFigure = { ...bodyOf(frame, actions, frame.joints), dimensions: 'lettered' };
  return body;
}

/** The part beyond the hinge, with the forces that the hinge puts on it. */
export function hingedPart(frame: Arrangement, actions: readonly Action[], hinge: Joint): Figure {
  const passed = (axis: 0 | 1): Action => {
    return { name: `${hinge.name}${axis === 0 ? 'x' : 'y'}`, axis, sense: 1, role: 'reaction', on: hinge };
  };
  return bodyOf(frame, [...actions, passed(0), passed(1)], frame.joints.slice(hinge.order));
}

/** A cut through a member, just beside one of its joints. The part that is kept reaches it from `behind`. */
export interface Cut {
  /** The subscript of the internal forces: the joint, and then the member's other end. */
  section: string;
  joint: Joint;
  /** The member's ends, on the part that is kept and on the other. */
  behind: Joint;
  ahead: Joint;
  /** What acts on the part that is kept. */
  actions: Action[];
  /** 1 where a positive bending moment turns that part counterclockwise. */
  turn: number;
}

export function cutPart(frame: Arrangement, { section, joint, behind, ahead, actions, turn }: Cut): Figure {
  const kept = behind.order < ahead.order ? frame.joints.slice(0, joint.order + 1) : frame.joints.slice(joint.order);
  const body = bodyOf(frame, actions, kept);
  const [cut] = body.joints
    .filter(({ name }) => name === joint.name)
    .map((drawn) => ({ joint: drawn, angle: heading(behind.at, ahead.at), counterclockwise: turn > 0, section }));
  const part: FrameFigure = { ...body, cut };
  return part;
}
