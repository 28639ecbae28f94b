import { HELD, REACTION } from '../../mechanics/structure/nodes.ts';
import type { Passage } from '../../problems/family.ts';
import { type Step, step, withRoutes } from '../../problems/steps.ts';
import type { Action, Arrangement, Joint } from './arrangement.ts';
import { balanceForces, balanceMoments, momentAbout, offset, orderOf } from './equilibrium.ts';
import { freeBody, hingedPart } from './free-body.ts';

function reaction(on: Joint, direction: 0 | 1 | 2): Action {
  const axis = direction === 2 ? 'couple' : direction;
  return { name: `${REACTION[direction]}_${on.name}`, axis, sense: 1, role: 'reaction', on };
}

export function reactionsOf({ joints, model }: Arrangement): Action[] {
  return joints.flatMap((joint) =>
    model.supports.flatMap(({ node, type }) =>
      node === joint.name ? HELD[type].map((it) => reaction(joint, it)) : [],
    ),
  );
}

function resultants({ loads }: Arrangement): Step[] {
  return loads.flatMap(({ name, axis, on }) => {
    if (!('first' in on)) return [];
    const [, length] = offset(on.first, on.second, axis === 0 ? 1 : 0);
    return [step(name, 'force', `q * ${length}`, { frameIntensityAsForce: 'q' })];
  });
}

function found(say: string, solved: Step, pivot?: Joint): Passage {
  return { say: [say], symbols: { unknown: solved.name, ...(pivot && { point: pivot.name }) }, steps: [solved] };
}

function check(say: string, pivot: Joint, actions: readonly Action[]): Passage {
  return found(say, step(`sumM_${pivot.name}`, 'moment', momentAbout(pivot, actions)), pivot);
}

const byForces = (unknown: Action, known: readonly Action[]): Step =>
  step(unknown.name, 'force', balanceForces(unknown, known));

function atWall({ loads }: Arrangement, wall: Joint, tip: Joint): Passage[] {
  const [H, R, M] = [reaction(wall, 0), reaction(wall, 1), reaction(wall, 2)];
  return [
    found('horizontal', byForces(H, loads)),
    found('vertical', byForces(R, loads)),
    found('aboutWall', step(M.name, 'moment', ...balanceMoments(M, wall, loads)), wall),
    check('check', tip, [H, R, M, ...loads]),
  ];
}

/** The two vertical reactions. A horizontal one that has an arm about either support is among the `known`. */
function verticals(near: Joint, far: Joint, known: readonly Action[]): Passage[] {
  const [first, second] = [reaction(far, 1), reaction(near, 1)];
  const [formula, slips] = balanceMoments(first, near, known);
  const [other] = balanceMoments(second, far, known);
  return [
    found('aboutSupport', step(first.name, 'force', formula, { ...slips, reactionsSwapped: other }), near),
    found('vertical', withRoutes(byForces(second, [...known, first]), other)),
  ];
}

function onPinAndRoller(frame: Arrangement, pin: Joint, roller: Joint): Passage[] {
  const H = reaction(pin, 0);
  return [
    found('horizontal', byForces(H, frame.loads)),
    ...verticals(pin, roller, [...frame.loads, H]),
    check('check', roller, [...reactionsOf(frame), ...frame.loads]),
  ];
}

/** The feet are level, so that each equation has one unknown. */
function onThreeHinges(frame: Arrangement, near: Joint, far: Joint, hinge: Joint): Passage[] {
  const { loads } = frame;
  const nearLoads = loads.filter((load) => orderOf(load) < hinge.order);
  const nearPart = [reaction(near, 1), ...nearLoads];
  const farPart = [reaction(far, 1), ...loads.filter((load) => orderOf(load) > hinge.order)];
  const [thrust, H] = [reaction(far, 0), reaction(near, 0)];
  const [formula, slips] = balanceMoments(thrust, hinge, farPart);
  const [frameHingeBothParts] = balanceMoments(thrust, hinge, [...farPart, ...nearLoads]);
  return [
    ...verticals(near, far, loads),
    {
      ...found('aboutHinge', step(thrust.name, 'force', formula, { ...slips, frameHingeBothParts }), hinge),
      figure: () => hingedPart(frame, [...farPart, thrust], hinge),
    },
    found('horizontal', withRoutes(byForces(H, [...loads, thrust]), balanceMoments(H, hinge, nearPart)[0])),
    check('checkOtherPart', hinge, [H, ...nearPart]),
  ];
}

/** The free body, its equations in an order in which each has one unknown, and one more as a check. */
export function findReactions(frame: Arrangement): Passage[] {
  const { joints, hinge, model, loads } = frame;
  const [near, far] = [joints[0], joints.at(-1)];
  if (!near || !far) throw new Error('A frame has two ends.');
  const body: Passage = {
    say: ['freeBody'],
    blanks: { loads: loads.map(({ name }) => name) },
    figure: () => freeBody(frame, [...loads, ...reactionsOf(frame)]),
    steps: resultants(frame),
  };
  if (hinge) return [body, ...onThreeHinges(frame, near, far, hinge)];
  return [body, ...(model.supports.length === 1 ? atWall : onPinAndRoller)(frame, near, far)];
}
