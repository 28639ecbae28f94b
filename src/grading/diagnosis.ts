import { slipsIn, work } from '../problems/steps.ts';
import { isNumberPart, type NumberedStep, type NumberPart, type Variant } from '../problems/variant.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import { miss } from '../quantities/tolerance.ts';
import { roundTo } from '../quantities/write-number.ts';
import { isNear, type Read, roundingOf } from './closeness.ts';
import { NO_WORKING, rework, stepsBehind, type Working } from './working.ts';

/** The slips that can be made in any problem. */
export const GENERAL_MISTAKES = ['sign', 'powerOfTen', 'wrongUnit', 'wrongDimension', 'roundedEarly'] as const;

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

const lastStep = ({ steps }: Case): number => steps.at(-1)?.passage ?? 1;

/** One of the family's slips, made wherever it can be: from the givens, or from the student's own earlier answers. */
const listedSlip: Theory = (facts) =>
  slipsIn(facts.steps).flatMap((id) =>
    [NO_WORKING, facts.working].map(({ carried, slips }) => {
      const open = facts.steps.filter(({ name }) => !carried.has(name));
      const made = stepsBehind(open, facts.part.id).find((step) => id in step.slips);
      const value = valueNamed(rework(facts, { carried, slips: [id, ...slips] }), facts.part.id);
      return { id, value: made ? value : Number.NaN, step: made?.passage ?? 1 };
    }),
  );

const generalSlip: Theory = (facts) =>
  facts.targets
    .filter((target) => target !== 0)
    .flatMap((target) => {
      const { value, written } = facts.answer;
      const step = lastStep(facts);
      const power = Math.round(Math.log10(value / target));
      const mislabelled = written === undefined ? [] : [{ id: 'wrongUnit', value: (target * value) / written, step }];
      const shifted = power !== 0 && Math.abs(power) <= 12 && facts.part.unit !== 'deg';
      // A right number with the wrong prefix is also off by a power of ten, and the unit is the better thing to name.
      const explained = mislabelled.some((suspect) => isNear(value, suspect.value, 0.01, facts.part));
      return [
        { id: 'sign', value: -target, step },
        ...mislabelled,
        ...(shifted && !explained ? [{ id: 'powerOfTen', value: target * 10 ** power, step }] : []),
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
        return {
          id,
          value: isNear(value, facts.part.value, 0.03, facts.part) ? Number.NaN : value,
          step: made.passage,
        };
      }),
  );

/** Two or three figures kept in every step, in every answer, or in the student's own answers that were marked right. */
const roundedEarly: Theory = (facts) => {
  const { givens, steps, part, others, targets } = facts;
  const results = (figures: number): number[] =>
    [
      work(givens, steps, { carry: ({ name }, value) => (name === part.id ? value : roundTo(value, figures)) }),
      rework(facts, { slips: [], carried: new Map(others.map(({ id, value }) => [id, roundTo(value, figures)])) }),
    ].map((values) => valueNamed(values, part.id));
  const coarse = [part.value, ...results(2)].flatMap((value) => [value, roundTo(value, 2)]);
  return [...coarse, ...results(3), ...targets.filter((target) => isNear(target, part.value, 0.25, part))].map(
    (value) => ({ id: 'roundedEarly', value, step: lastStep(facts) }),
  );
};

/** The likeliest first. A later theory is tried only if no earlier one fits. */
const THEORIES: readonly Theory[] = [listedSlip, generalSlip, slipInOneStep, roundedEarly];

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
