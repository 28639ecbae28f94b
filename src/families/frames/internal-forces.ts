import { analyseFrame } from '../../mechanics/structure/frame.ts';
import type { Passage } from '../../problems/family.ts';
import { type Slips, type Step, step, withRoutes } from '../../problems/steps.ts';
import type { Action, Arrangement, Joint, Member } from './arrangement.ts';
import { forceAlong, momentAbout, momentSlips, offset, orderOf } from './equilibrium.ts';
import { type Cut, cutPart } from './free-body.ts';
import { reactionsOf } from './reactions.ts';

// The method of sections, member by member.

type Field = 'N' | 'V' | 'M';

export const isSloping = ({ first, second }: Member): boolean =>
  first.at[0] !== second.at[0] && first.at[1] !== second.at[1];

function cutAt(frame: Arrangement, joint: Joint, behind: Joint, ahead: Joint): Cut {
  const way = ahead.order - behind.order;
  const position = joint.order + (joint === behind ? way : -way) / 4;
  const isKept = (action: Action): boolean => way * (position - orderOf(action)) > 0;
  return {
    section: joint.name + (joint === behind ? ahead : behind).name,
    joint,
    behind,
    ahead,
    actions: [...reactionsOf(frame), ...frame.loads].filter(isKept),
    turn: frame.mirrored ? -way : way,
  };
}

/** From the balance of the part that is kept: N pulls on the cut, and V turns the part clockwise. */
function formulasAt({ joint, behind, ahead, actions, turn }: Cut, slope: string[]): Record<Field, string> {
  const [[x], [y]] = [offset(behind, ahead, 0), offset(behind, ahead, 1)];
  const [cos, sin] = x !== 0 && y !== 0 ? slope : [];
  return {
    N: forceAlong(
      [
        [-x, cos],
        [-y, sin],
      ],
      actions,
    ),
    V: forceAlong(
      [
        [-y, sin],
        [x, cos],
      ],
      actions,
    ),
    M: momentAbout(joint, actions, -turn),
  };
}

const SLOPE = ['cos(alpha)', 'sin(alpha)'];

function slipsAt(cut: Cut, field: Field): Slips {
  if (field === 'M') return momentSlips(cut.joint, cut.actions, -cut.turn);
  if (isSloping({ first: cut.behind, second: cut.ahead }))
    return { frameSlopeSwapped: formulasAt(cut, SLOPE.toReversed())[field] };
  const other = formulasAt(cut, SLOPE)[field === 'N' ? 'V' : 'N'];
  return other === '0' ? {} : { frameNormalForShear: other };
}

/** A part that is asked for has its slips, and may also be reached from the other side of the cut. */
function stepAt(frame: Arrangement, cut: Cut, field: Field, ask: readonly string[]): Step {
  const name = `${field}_${cut.section}`;
  const kind = field === 'M' ? 'moment' : 'force';
  const formula = formulasAt(cut, SLOPE)[field];
  if (!ask.includes(name)) return step(name, kind, formula);
  const otherSide = cutAt(frame, cut.joint, cut.ahead, cut.behind);
  return withRoutes(step(name, kind, formula, slipsAt(cut, field)), formulasAt(otherSide, SLOPE)[field]);
}

/** The peak of the parabola under a uniform load, measured from the end at which V is the slope of M. */
function peakOf(frame: Arrangement, member: Member, resultant: Action): Passage {
  const { first, second } = member;
  const [from, to] = frame.mirrored ? [second.name, first.name] : [first.name, second.name];
  const [x, M] = [resultant.name.replace('W', 'x'), resultant.name.replace('W', 'M')];
  return {
    say: ['peak'],
    symbols: { point: from, distance: x },
    steps: [
      step(x, 'length', `abs(V_${from}${to}) / q`),
      step(M, 'moment', `M_${from}${to} + V_${from}${to} * ${x} / 2`),
    ],
  };
}

function alongMember(frame: Arrangement, member: Member, fromA: boolean, ask: readonly string[]): Passage[] {
  const { first, second } = member;
  const [behind, ahead] = fromA ? [first, second] : [second, first];
  const [start, end] = [cutAt(frame, behind, behind, ahead), cutAt(frame, ahead, behind, ahead)];
  const resultant = frame.loads.find(({ on }) => on === member);
  const cutsFor = (field: Field): Cut[] => {
    if (field === 'M' || (field === 'V' && resultant)) return [start, end];
    return [ask.includes(`${field}_${end.section}`) ? end : start];
  };
  const fields: Field[] = ['N', 'V', 'M'];
  const slope = step('alpha', 'angle', `atan(${offset(first, second, 1)[1]} / ${offset(first, second, 0)[1]})`);
  const shown = [start, end].find(({ section }) => ask.includes(`M_${section}`));
  const passage: Passage = {
    say: [
      'member',
      ...(isSloping(member) ? ['sloping'] : []),
      resultant ? 'loaded' : 'unloaded',
      ...(shown ? ['cutShown'] : []),
    ],
    symbols: { member: `${first.name} * ${second.name}`, point: frame.joints.at(fromA ? 0 : -1)?.name ?? '' },
    steps: [
      ...(isSloping(member) ? [slope] : []),
      ...fields.flatMap((field) => cutsFor(field).map((cut) => stepAt(frame, cut, field, ask))),
    ],
    ...(shown && { figure: () => cutPart(frame, shown) }),
  };
  const peaks = resultant && analyseFrame(frame.model).members[first.order]?.peak;
  return peaks ? [passage, peakOf(frame, member, resultant)] : [passage];
}

/** A cantilever is worked from its free end, and any other frame from the nearer support. */
export function findInternalForces(frame: Arrangement, ask: readonly string[]): Passage[] {
  const { members, model, hinge } = frame;
  const middle = hinge?.order ?? members.length / 2;
  const isCantilever = model.supports.length === 1;
  const passages = isCantilever
    ? members.toReversed().flatMap((member) => alongMember(frame, member, false, ask))
    : members.flatMap((member, index) => alongMember(frame, member, index < middle, ask));
  return [{ say: ['sections'], steps: [] }, ...passages];
}
