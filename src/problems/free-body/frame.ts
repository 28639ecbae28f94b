import type { Step } from '../steps.ts';
import { type Action, couple, type Direction, force, scaled, turned } from './actions.ts';
import { forcesAlong, momentsAbout, solve } from './equilibrium.ts';
import type { FrameBody } from './figures.ts';
import { offset, type Place } from './places.ts';

// A frame as a free body: its parts, and the internal forces at a cut.

export type Member = FrameBody['members'][number];

const isAlong = ({ from, to }: Member, load: { from: Place; to: Place }): boolean =>
  [from, to].every((end) => end === load.from || end === load.to);

/** All that hangs together with a joint once these members are taken away. */
function partAround(frame: FrameBody, start: Place, removed: readonly Member[]): FrameBody {
  const joints = new Set([start]);
  const rest = frame.members.filter((it) => !removed.includes(it));
  for (const joint of joints) {
    for (const { from, to } of rest) if (from === joint || to === joint) joints.add(from).add(to);
  }
  const members = rest.filter(({ from }) => joints.has(from));
  const actions = frame.actions.filter((it) =>
    it.type === 'spread' ? members.some((member) => isAlong(member, it)) : joints.has(it.at),
  );
  return { ...frame, joints: [...joints], members, actions };
}

/** A member, cut just beside one of its joints. */
export interface Section {
  member: Member;
  joint: Place;
}

const otherEnd = ({ member, joint }: Section): Place => (member.from === joint ? member.to : member.from);

/** The subscript of the internal forces there: the joint, and then the member's other end. */
export const nameOf = (section: Section): string => `${section.joint.name}${otherEnd(section).name}`;

/** The part on the side of `kept`, which is one of the member's ends. Undefined if the cut only opens a ring. */
export function partBeside(frame: FrameBody, section: Section, kept: Place): FrameBody | undefined {
  const { member, joint } = section;
  const part = partAround(frame, kept, [member]);
  if (part.joints.includes(member.from) && part.joints.includes(member.to)) return undefined;
  if (kept === joint) return part;
  const loads = frame.actions.filter((it) => it.type === 'spread' && isAlong(member, it));
  return {
    ...part,
    joints: [...part.joints, joint],
    members: [...part.members, member],
    actions: [...part.actions, ...loads],
  };
}

export type Field = 'N' | 'V' | 'M';

/** One internal force at a section, from the balance of the part on the side of `kept`. N pulls, and V turns it clockwise. */
export function cutThrough(
  frame: FrameBody,
  section: Section,
  kept: Place,
): { part: FrameBody; find(field: Field, slips?: readonly string[]): Step } | undefined {
  const part = partBeside(frame, section, kept);
  if (!part) return undefined;
  const { member, joint } = section;
  const lost = otherEnd({ member, joint: kept });
  const [cos, sin] = member.slope ?? [];
  const outward: Direction = { x: [offset(kept, lost, 'x')[0], cos], y: [offset(kept, lost, 'y')[0], sin] };
  const sense = kept === member.from ? 1 : -1;
  const name = nameOf(section);

  function find(field: Field, slips: readonly string[] = []): Step {
    const unknown = `${field}_${name}`;
    const actionsWith = (action: Action): Action[] => [...(part?.actions ?? []), action];
    if (field === 'M') return solve(unknown, actionsWith(couple(unknown, joint, sense)), momentsAbout(joint), slips);
    const direction = field === 'N' ? outward : turned(outward);
    // On a level or upright member the sums are along x and y, which are positive to the right and upward.
    const upright = direction.x[0] === 0;
    const positive = member.slope ? direction : scaled(direction, direction.x[0] + direction.y[0]);
    const sum = member.slope ? `sumF${field === 'N' ? 'n' : 't'}` : `sumF${upright ? 'y' : 'x'}`;
    return solve(unknown, actionsWith(force(unknown, joint, direction)), forcesAlong(positive, sum));
  }
  const angle = (Math.atan2(lost.y.value - kept.y.value, lost.x.value - kept.x.value) * 180) / Math.PI;
  return {
    part: { ...part, cut: { joint, angle: (angle + 360) % 360, counterclockwise: sense > 0, section: name } },
    find,
  };
}
