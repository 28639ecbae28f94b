import type { Passage } from '../family.ts';
import type { Step } from '../steps.ts';
import { type Action, clipped, couple, force, RIGHTWARD, scaled, UPWARD } from './actions.ts';
import { checkByMoments, HORIZONTAL, momentsAbout, onTwoSupports, solve, VERTICAL } from './equilibrium.ts';
import { type BeamBody, drawBeamBody, type Scale } from './figures.ts';
import type { Place } from './places.ts';

// A beam as a free body: its parts, its reactions, and the shear force and bending moment at a cut.

export type Side = 'left' | 'right';

/** The part to one side of a place. `keeps` says which of the actions at that very place are on it. */
export function partOf(
  beam: BeamBody,
  at: Place,
  side: Side,
  keeps: (action: Action) => boolean = () => false,
): BeamBody {
  const [from, to] = side === 'left' ? [beam.from, at] : [at, beam.to];
  const isOn = ({ x }: Place): boolean => from.x.value <= x.value && x.value <= to.x.value;
  const actions = beam.actions.flatMap((action): Action[] => {
    if (action.type === 'spread') return clipped(action, from, to);
    return isOn(action.at) && (action.at.x.value !== at.x.value || keeps(action)) ? [action] : [];
  });
  const hinges = beam.hinges.filter((it) => isOn(it) && it.x.value !== at.x.value);
  return { from, to, actions, hinges, points: beam.points.filter(isOn) };
}

/** A shear force and a bending moment in their positive directions, on the cut face of the part to one side. */
export function onCut(at: Place, side: Side, shear: string, moment: string): [Action, Action] {
  const sense = side === 'left' ? 1 : -1;
  return [force(shear, at, scaled(UPWARD, -sense)), couple(moment, at, sense)];
}

export const withActions = (body: BeamBody, ...more: Action[]): BeamBody => ({
  ...body,
  actions: [...body.actions, ...more],
});

/** The free body beside the equations that are solved on it. */
export function onBody(
  body: BeamBody,
  scale: Scale,
  say: string[],
  steps: Step[],
  unknowns = steps.map(({ name }) => name),
): Passage {
  // A cut at the very end leaves no length to draw.
  const figure: Passage['figure'] = (value) =>
    body.from.x.value < body.to.x.value ? drawBeamBody(body, unknowns, value, scale) : [];
  return { say, steps, units: scale.shown, figure };
}

/** The method of sections, on a part that ends at the cut. */
export function atCut(
  part: BeamBody,
  side: Side,
  [shear, moment]: [string, string],
  slips: readonly string[] = [],
): { body: BeamBody; shear: Step; moment: Step } {
  const at = side === 'left' ? part.to : part.from;
  const body = withActions(part, ...onCut(at, side, shear, moment));
  return {
    body,
    shear: solve(shear, body.actions, VERTICAL, slips),
    moment: solve(moment, body.actions, momentsAbout(at), slips),
  };
}

const isReaction = ({ size }: Action): boolean => /^(R|H|MR)_/.test(size);

/** The part to one side of a hinge, with the forces that the hinge puts on it. */
export function besideHinge(beam: BeamBody, hinge: Place, side: Side): BeamBody {
  const part = partOf(beam, hinge, side, () => side === 'right');
  const sense = side === 'right' ? 1 : -1;
  const isPushed = part.actions.some((it) => it.type === 'force' && it.direction.x[0]);
  const sideways = isPushed ? [force(`${hinge.name}x`, hinge, scaled(RIGHTWARD, sense))] : [];
  return withActions(part, force(`${hinge.name}y`, hinge, scaled(UPWARD, sense)), ...sideways);
}

/**
 * The reactions of a beam on a wall or two supports, and with a hinge one more support to its right, each from an
 * equation in which it is the only unknown. The beam's actions include them.
 */
export function findReactions(beam: BeamBody, scale: Scale, slips: readonly string[]): Passage[] {
  const reactions = beam.actions.filter(isReaction);
  const supports = reactions.flatMap((it) => (it.type === 'force' && it.direction.y[0] ? it.at : []));
  const [hinge] = beam.hinges;
  const hung = hinge && supports.pop();
  const [first, second] = supports;
  if (!first) throw new Error('A beam needs a support.');
  const { actions } = beam;
  const steps = [
    ...(second
      ? onTwoSupports(first, second, actions, slips)
      : [
          solve(`R_${first.name}`, actions, VERTICAL, slips),
          solve(`MR_${first.name}`, actions, momentsAbout(first), slips),
        ]),
    ...reactions.filter(({ size }) => size.startsWith('H_')).map(({ size }) => solve(size, actions, HORIZONTAL)),
  ];
  const whole = onBody(beam, scale, ['freeBody.whole'], steps);
  if (!hinge || !hung) return [whole];
  const part = besideHinge(beam, hinge, 'right');
  const found = solve(`R_${hung.name}`, part.actions, momentsAbout(hinge), slips);
  const unknowns = [found.name, `${hinge.name}x`, `${hinge.name}y`];
  return [
    { ...onBody(part, scale, ['freeBody.beyondHinge'], [found], unknowns), symbols: { point: hinge.name ?? '' } },
    whole,
  ];
}

/** Moments about a point that has not been used, or about the hinge for the part to its left. */
export function checkReactions(beam: BeamBody, pivot: Place): Passage {
  const [hinge] = beam.hinges;
  const { actions } = hinge ? partOf(beam, hinge, 'left') : beam;
  return { say: [hinge ? 'freeBody.checkLeft' : 'freeBody.check'], steps: [checkByMoments(hinge ?? pivot, actions)] };
}
