import { slipsIn, work } from '../problems/steps.ts';
import { isNumberPart, type NumberedStep, type NumberPart, type Variant } from '../problems/variant.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import { accepts, gapTo, miss } from '../quantities/tolerance.ts';
import { isCustomary } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';
import { isNear, type Read, roundingOf } from './closeness.ts';
import { reachOfRounding } from './rounding.ts';
import { NO_WORKING, rework, stepsBehind, type Working } from './working.ts';

/** The slips that can be made in any problem. */
export const GENERAL_MISTAKES = [
  'sign',
  'powerOfTen',
  'lengthUnit',
  'wrongUnit',
  'wrongDimension',
  'roundedEarly',
] as const;

/** A slip that would give the student's number. */
export interface Suspect {
  id: string;
  value: number;
  /** The step of the worked solution in which it is made. */
  step: number;
}

interface Case {
  givens: Variant['givens'];
  /** Only those that the part rests on. */
  steps: NumberedStep[];
  part: NumberPart;
  /** The variant's other parts. */
  others: NumberPart[];
  answer: Read;
  working: Working;
  /** The part's right value, and its value from the student's own earlier answers. */
  targets: number[];
}

type Theory = (facts: Case) => Suspect[];

/** The most that rounding is taken to explain, as a share of the key. */
const MOST_ROUNDING = 0.2;

/** For theories that are tried in such numbers that some would fit any answer loosely. */
const isExactly = (value: number, answer: Read): boolean =>
  Math.abs(value / answer.value - 1) <= roundingOf(answer) + 0.0005;

const isRoundingOf = (written: number, value: number): boolean => Math.abs(written - value) <= 0.005 * Math.abs(value);

const lastStep = ({ steps }: Case): number => steps.at(-1)?.passage ?? 1;

/** A student who made this slip from the givens would have had an earlier part wrong that they have right. */
function isRuledOut(slip: string, { others, working }: Case): boolean {
  return others.some(
    (it) => it.mistakes.some(({ id }) => id === slip) && accepts(working.carried.get(it.id) ?? Number.NaN, it),
  );
}

/** One of the family's slips, made wherever it can be: from the givens, or from the student's own earlier answers. */
const listedSlip: Theory = (facts) =>
  [NO_WORKING, facts.working].flatMap(({ carried, slips }) => {
    const open = stepsBehind(
      facts.steps.filter(({ name }) => !carried.has(name)),
      facts.part.id,
    );
    const valueWith = (made: readonly string[]): number =>
      valueNamed(rework(facts, { carried, slips: made }), facts.part.id);
    const without = valueWith([]);
    return slipsIn(open)
      .filter((id) => carried.size > 0 || !isRuledOut(id, facts))
      .map((id) => ({ id, value: valueWith([id, ...slips]), step: open.find((it) => id in it.slips)?.passage ?? 1 }))
      .filter(({ value }) => value !== without);
  });

/** The power of ten nearest to a ratio, or in US units the power of twelve if that is nearer. */
export function unitSlipNear(
  ratio: number,
  parts: readonly { unit: string }[],
): { id: string; factor: number } | undefined {
  const powerOf = (base: number, most: number, id: string): { id: string; factor: number }[] => {
    const power = Math.round(Math.log(ratio) / Math.log(base));
    return power !== 0 && Math.abs(power) <= most ? [{ id, factor: base ** power }] : [];
  };
  const away = ({ factor }: { factor: number }): number => Math.abs(Math.log(ratio / factor));
  const near = [
    ...powerOf(10, 12, 'powerOfTen'),
    ...(parts.some(({ unit }) => isCustomary(unit)) ? powerOf(12, 4, 'lengthUnit') : []),
  ];
  return near.sort((a, b) => away(a) - away(b))[0];
}

const generalSlip: Theory = (facts) =>
  facts.targets
    .filter((target) => target !== 0)
    .flatMap((target) => {
      const { value, written } = facts.answer;
      const step = lastStep(facts);
      const mislabelled = written === undefined ? [] : [{ id: 'wrongUnit', value: (target * value) / written, step }];
      const scaled =
        facts.part.unit === 'deg' ? undefined : unitSlipNear(value / target, [facts.part, ...facts.others]);
      // A right number with the wrong unit is also off by such a factor, and the unit is the better thing to name.
      const explained = mislabelled.some((suspect) => isNear(value, suspect.value, 0.01, facts.part));
      return [
        { id: 'sign', value: -target, step },
        ...mislabelled,
        ...(scaled && !explained ? [{ id: scaled.id, value: target * scaled.factor, step }] : []),
      ];
    });

/** A slip made in one place only, such as one piece of a section. */
const slipInOneStep: Theory = (facts) =>
  facts.steps.flatMap((made) =>
    Object.entries(made.slips)
      .filter(([id]) => facts.steps.some((other) => other !== made && id in other.slips))
      .map(([id, formula]) => {
        const steps = facts.steps.map((step) => (step === made ? { ...step, formula } : step));
        const value = valueNamed(rework({ ...facts, steps }, facts.working), facts.part.id);
        // So slight a change is as likely to be loose arithmetic.
        const isSlight = isNear(value, facts.part.value, 0.03, facts.part);
        return { id, value: isSlight || !isExactly(value, facts.answer) ? Number.NaN : value, step: made.passage };
      }),
  );

/** Two or three figures kept in every step, or in every answer. */
const roundedSteps: Theory = (facts) => {
  const { givens, steps, part, others, answer } = facts;
  const results = (figures: number): number[] =>
    [
      work(givens, steps, { carry: ({ name }, value) => (name === part.id ? value : roundTo(value, figures)) }),
      rework(facts, { slips: [], carried: new Map(others.map(({ id, value }) => [id, roundTo(value, figures)])) }),
    ].map((values) => valueNamed(values, part.id));
  // A student who has written a third figure in an earlier box does not work to two.
  const isCoarse = [...facts.working.carried.values()].every((value) => roundTo(value, 2) === roundTo(value, 10));
  const coarse = [
    roundTo(part.value, 2),
    ...(isCoarse ? results(2) : []).flatMap((value) => [value, roundTo(value, 2)]),
  ];
  // The student's own earlier answers, where they are the right ones rounded.
  const own = others.every((it) => isRoundingOf(facts.working.carried.get(it.id) ?? it.value, it.value))
    ? facts.targets
    : [];
  return [...coarse, ...results(3), ...own]
    .filter((value) => isExactly(value, answer))
    .map((value) => ({ id: 'roundedEarly', value, step: lastStep(facts) }));
};

/** Three figures kept all along, in the terms of a sum too. No two students round alike, so only the size tells. */
const roundedTerms: Theory = (facts) => {
  const { givens, steps, part, others, answer, working } = facts;
  const { value, written = value } = answer;
  if (roundTo(written, 3) !== written || !isNear(value, part.value, MOST_ROUNDING, part)) return [];
  const reach = reachOfRounding(givens, steps);
  const answers = new Map(working.carried).set(part.id, value);
  const isWithinReach = (it: NumberPart): boolean =>
    Math.abs(gapTo(answers.get(it.id) ?? it.value, it)) <= (reach.get(it.id) ?? Number.POSITIVE_INFINITY);
  return [part, ...others].every(isWithinReach) ? [{ id: 'roundedEarly', value, step: lastStep(facts) }] : [];
};

/** The likeliest first. A later theory is tried only if no earlier one fits. */
const THEORIES: readonly Theory[] = [listedSlip, generalSlip, slipInOneStep, roundedSteps, roundedTerms];

/** Narrower than the tolerance for marking, since every slip's window is a chance to misname a random answer. */
function windowFor(answer: Read, { unit }: NumberPart): number {
  // For an angle, a share of 1% stands for half a degree.
  const rounding = roundingOf(answer) * (unit === 'deg' ? Math.abs(answer.value) / 50 : 1);
  return Math.max(0.005, rounding + 0.002);
}

/** Slips whose numbers are this near cannot be told apart with any certainty. */
const INDISTINCT = 0.01;

/** The slips that explain a wrong answer: none, one, or several that give the same number. */
export function diagnose(variant: Variant, part: NumberPart, answer: Read, working: Working): Suspect[] {
  const steps = stepsBehind(variant.steps, part.id);
  const own = valueNamed(rework({ givens: variant.givens, steps }, working), part.id);
  const facts: Case = {
    givens: variant.givens,
    steps,
    part,
    others: variant.parts.filter(isNumberPart).filter(({ id }) => id !== part.id),
    answer,
    working,
    targets: [part.value, own],
  };
  // An angle in radians is a small number, around which half a degree would be a wide net.
  const fits = ({ value }: Suspect, share: number): boolean =>
    isNear(answer.value, value, share, Math.abs(value) < 2 ? { ...part, unit: '' } : part);
  const window = windowFor(answer, part);
  for (const theory of THEORIES) {
    // A slip just inside the tolerance can be rounded to just outside it.
    const suspects = theory(facts).filter(({ value }) => miss(value, part) > 0.5);
    if (!suspects.some((suspect) => fits(suspect, window))) continue;
    const rivals = suspects.filter((suspect) => fits(suspect, Math.max(window, INDISTINCT)));
    return rivals.filter(({ id }, index) => rivals.findIndex((other) => other.id === id) === index);
  }
  return [];
}
