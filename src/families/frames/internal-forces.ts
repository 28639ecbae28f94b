import { analyseFrame } from '../../mechanics/structure/frame.ts';
import type { Passage } from '../../problems/family.ts';
import { cutThrough, type Field, type Member, nameOf, type Section } from '../../problems/free-body/frame.ts';
import { offset, type Place } from '../../problems/free-body/places.ts';
import { byNumbers, type Slips, type Step, step, withRoutes } from '../../problems/steps.ts';
import type { Arrangement } from './arrangement.ts';
import { MOMENT_SLIPS, onPart } from './reactions.ts';

// The method of sections, member by member.

/** An internal force, and the end of its member on whose side the part is kept. */
interface Wanted extends Section {
  field: Field;
  kept: Place;
}

const idOf = (it: Wanted): string => `${it.field}_${nameOf(it)}`;

function cutFor({ body }: Arrangement, wanted: Wanted): NonNullable<ReturnType<typeof cutThrough>> {
  const cut = cutThrough(body, wanted, wanted.kept);
  if (!cut) throw new Error('A chain of members has no ring.');
  return cut;
}

function forceSlips(frame: Arrangement, wanted: Wanted, formula: string): Slips {
  if (wanted.member.slope)
    return { frameSlopeSwapped: formula.replace(/cos|sin/g, (it) => (it === 'cos' ? 'sin' : 'cos')) };
  const other = cutFor(frame, wanted).find(wanted.field === 'N' ? 'V' : 'N').formula;
  return other === '0' ? {} : { frameNormalForShear: other };
}

/** A part that is asked for has its slips, and may also be reached from the other side of the cut. */
function askedStep(frame: Arrangement, wanted: Wanted): Step {
  const { field, member, kept } = wanted;
  const found = cutFor(frame, wanted).find(field, MOMENT_SLIPS);
  const otherSide = cutFor(frame, { ...wanted, kept: kept === member.from ? member.to : member.from }).find(field);
  return withRoutes(
    field === 'M' ? found : { ...found, slips: forceSlips(frame, wanted, found.formula) },
    otherSide.formula,
  );
}

/** The peak of the parabola under a uniform load, measured from the end at which V is the slope of M. */
function peakOf({ from, to }: Member, resultant: string): Passage {
  const [x, M, start] = [resultant.replace('W', 'x'), resultant.replace('W', 'M'), `${from.name}${to.name}`];
  return {
    say: ['peak'],
    symbols: { point: from.name ?? '', distance: x },
    steps: [step(x, 'length', `abs(V_${start}) / q`), step(M, 'moment', `M_${start} + V_${start} * ${x} / 2`)],
  };
}

/** The sections that are asked for, each on its free body, and then the other values that the diagrams need. */
export function findInternalForces(frame: Arrangement, ask: readonly string[]): Passage[] {
  const { links, body, model, hinge, joints } = frame;
  // A cantilever is worked from its free end, and any other frame from the nearer support.
  const middle = model.supports.length === 1 ? 0 : hinge ? joints.indexOf(hinge) : links.length / 2;
  const resultantOn = ({ from, to }: Member): string | undefined =>
    body.actions.flatMap((it) =>
      it.type === 'spread' && [it.from, it.to].every((end) => end === from || end === to)
        ? (it.resultant?.size ?? [])
        : [],
    )[0];
  const alongMembers = body.members.map((member, index) => {
    const { first = member.from, second = member.to } = links[index] ?? {};
    const [kept, far] = index < middle ? [first, second] : [second, first];
    return (['N', 'V', 'M'] as const).flatMap((field): Wanted[] => {
      const [start, end] = [
        { member, field, kept, joint: kept },
        { member, field, kept, joint: far },
      ];
      if (field === 'M' || (field === 'V' && resultantOn(member))) return [start, end];
      return [ask.includes(idOf(end)) ? end : start];
    });
  });
  const all = (middle === 0 ? alongMembers.reverse() : alongMembers).flat();
  const asked = all.filter((it) => ask.includes(idOf(it)));

  const sloping = body.members.filter(({ slope }) => slope);
  const angles = sloping.map(({ from, to }) =>
    byNumbers(step('alpha', 'angle', `atan(${offset(from, to, 'y')[1]} / ${offset(from, to, 'x')[1]})`)),
  );
  // Neighbouring parts at one section share its figure.
  const groups: [Wanted, ...Wanted[]][] = [];
  for (const it of asked) {
    const last = groups.at(-1);
    if (last && nameOf(last[0]) === nameOf(it)) last.push(it);
    else groups.push([it]);
  }
  const cuts = groups.map((here, i): Passage => {
    const [first] = here;
    const say = [i === 0 ? 'freeBody.cutMember' : 'freeBody.cutAgain', ...(first.member.slope ? ['sloping'] : [])];
    const steps = [...(i === 0 ? angles : []), ...here.map((it) => askedStep(frame, it))];
    const { from, to } = first.member;
    const symbols = { point: first.joint.name ?? '', other: (first.joint === from ? to : from).name ?? '' };
    return { ...onPart(frame, cutFor(frame, first).part, say, steps), symbols };
  });
  // Across a joint with no couple the moment stays the same, and at a hinge it is zero.
  const isKnown = ({ field, joint }: Wanted, before: readonly Wanted[]): boolean =>
    field === 'M' &&
    !body.actions.some((it) => it.type === 'couple' && it.at === joint) &&
    (joint === hinge || before.some((it) => it.field === 'M' && it.joint === joint));
  const rest = all.filter((it) => !asked.includes(it));
  const others = rest.map((it, index): Step => {
    const found = cutFor(frame, it).find(it.field);
    return found.formula === '0' || isKnown(it, [...asked, ...rest.slice(0, index)])
      ? { ...found, print: 'hidden' }
      : byNumbers(found);
  });
  const solved = analyseFrame(model).members;
  const peaks = body.members.flatMap((member, index) => {
    const resultant = resultantOn(member);
    return resultant && solved[index]?.peak ? peakOf(member, resultant) : [];
  });
  return [...cuts, { say: ['otherEnds'], steps: others }, ...peaks];
}
