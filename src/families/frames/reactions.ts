import { frameFigure } from '../../figures/frame/loaded.ts';
import type { Passage } from '../../problems/family.ts';
import { force, RIGHTWARD, UPWARD } from '../../problems/free-body/actions.ts';
import {
  checkByMoments,
  HORIZONTAL,
  momentsAbout,
  onTwoSupports,
  solve,
  solvedFor,
  VERTICAL,
} from '../../problems/free-body/equilibrium.ts';
import { drawFrameBody, type FrameBody } from '../../problems/free-body/figures.ts';
import { partBeside } from '../../problems/free-body/frame.ts';
import { byNumbers, type Step, withRoutes } from '../../problems/steps.ts';
import type { Arrangement, Joint } from './arrangement.ts';

export const MOMENT_SLIPS = ['coupleSign', 'coupleTimesArm', 'frameSidewaysMoment', 'frameResultantAtEnd'];

/** A free body of the frame beside the equations that are solved on it. */
export function onPart(
  { model, units }: Arrangement,
  part: FrameBody,
  say: string[],
  steps: Step[],
  unknowns = steps.map(({ name }) => name),
): Passage {
  return { say, steps, figure: (value) => drawFrameBody(frameFigure(model, units), part, unknowns, value, { units }) };
}

/** The feet are level, so that each equation has one unknown. */
function onThreeHinges(frame: Arrangement, near: Joint, far: Joint, hinge: Joint): Passage[] {
  const { body } = frame;
  const [nearPart = body, farPart = body] = body.members
    .filter(({ from, to }) => from === hinge || to === hinge)
    .map((member) => partBeside(body, { member, joint: hinge }, member.from === hinge ? member.to : member.from));
  const [thrust, H] = [`H_${far.name}`, `H_${near.name}`];
  const aboutHinge = momentsAbout(hinge);
  const withBothLoads = [...farPart.actions, ...nearPart.actions.filter(({ size }) => !size.endsWith(`_${near.name}`))];
  const found = solve(thrust, farPart.actions, aboutHinge, MOMENT_SLIPS, {
    frameHingeBothParts: solvedFor(thrust, withBothLoads, aboutHinge),
  });
  const passed = [force(`${hinge.name}x`, hinge, RIGHTWARD), force(`${hinge.name}y`, hinge, UPWARD)];
  const hung = { ...farPart, actions: [...farPart.actions, ...passed] };
  const verticals = onTwoSupports(far, near, body.actions, MOMENT_SLIPS);
  return [
    onPart(frame, body, ['freeBody.whole'], verticals, [thrust, H, ...verticals.map(({ name }) => name)]),
    {
      ...onPart(frame, hung, ['freeBody.besideHinge'], [found], [thrust, ...passed.map(({ size }) => size)]),
      symbols: { point: hinge.name },
    },
    {
      say: ['lastThrust'],
      steps: [
        withRoutes(solve(H, body.actions, HORIZONTAL), solvedFor(H, nearPart.actions, aboutHinge)),
        checkByMoments(hinge, nearPart.actions),
      ],
    },
  ];
}

/** The free body, its equations in an order in which each has one unknown, and one more as a check. */
export function findReactions(frame: Arrangement): Passage[] {
  const { joints, hinge, model, body, resultants } = frame;
  const [near, far] = [joints[0], joints.at(-1)];
  if (!near || !far) throw new Error('A frame has two ends.');
  const replacing = { say: ['freeBody.onMembers'], steps: resultants.map(byNumbers) };
  if (hinge) return [replacing, ...onThreeHinges(frame, near, far, hinge)];
  const { actions } = body;
  const others =
    model.supports.length === 1
      ? [solve('R_A', actions, VERTICAL), solve('MR_A', actions, momentsAbout(near), MOMENT_SLIPS)]
      : onTwoSupports(far, near, actions, MOMENT_SLIPS);
  const steps = [solve('H_A', actions, HORIZONTAL), ...others, checkByMoments(far, actions)];
  return [replacing, onPart(frame, body, ['freeBody.whole', 'freeBody.lastChecks'], steps)];
}
