import { letterAt } from '../problems/labels.ts';
import { type ChoicePart, isNumberPart, type NumberPart, type Part, type Variant } from '../problems/variant.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import type { Check } from './check-answer.ts';
import { isRead, type Read } from './closeness.ts';
import { diagnose, type Suspect } from './diagnosis.ts';
import { type Earlier, followsOn, isPlausible, repeatsGeneralSlip, timesOut, workingOf } from './follow-through.ts';
import { rework } from './working.ts';

/** A given or a step whose other value would explain a student's answers. */
export interface WrongNumber {
  name: string;
  /** For a given: the value that fits the answers and the one on the sheet, both in `unit`. */
  used?: number;
  given?: number;
  unit?: string;
}

export interface Finding extends Check {
  /** The slip that probably gave this answer. */
  mistake?: string;
  /** In place of `mistake`, where several slips give the same number. */
  possibleMistakes?: string[];
  /** The numbers of which any one, if wrong, explains this answer and the later ones. */
  wrongNumbers?: WrongNumber[];
  /** The step of the worked solution to look at. */
  step?: number;
}

export interface Judged {
  /** By part id, in the order of the steps. */
  findings: Map<string, Finding>;
  /** The parts that were read as numbers, in the same order. */
  answered: Earlier[];
}

function named([first, ...rivals]: readonly Suspect[]): Partial<Finding> {
  if (!first) return {};
  if (rivals.length === 0) return { mistake: first.id, step: first.step };
  const all = [first, ...rivals];
  return { possibleMistakes: all.map(({ id }) => id), step: Math.min(...all.map(({ step }) => step)) };
}

/** The rules for a number that is not the key, in the order in which a teacher applies them. */
function judgeWrong(variant: Variant, part: NumberPart, answer: Read, earlier: readonly Earlier[]): [Finding, Earlier] {
  const follows = (value: number): boolean => followsOn(variant, part, value, earlier);
  if (follows(answer.value)) {
    return [
      { ...answer, verdict: 'follow-through' },
      { part, answer, suspects: [], carried: true },
    ];
  }
  if (answer.alternatives?.some(follows)) {
    return [
      { ...answer, verdict: 'review', reason: 'twoReadings' },
      { part, answer, suspects: [], carried: false },
    ];
  }
  const suspects = diagnose(variant, part, answer, workingOf(earlier));
  const verdict = repeatsGeneralSlip(part, answer, suspects, earlier) ? 'follow-through' : 'incorrect';
  const carried = isPlausible(variant, { part, answer, suspects }, earlier);
  const step = variant.steps.find(({ name }) => name === part.id)?.passage;
  return [
    { ...answer, verdict, step, ...named(suspects) },
    {
      part,
      answer,
      suspects,
      carried,
      strays: carried && suspects.length === 0 ? timesOut(answer.value, part) : undefined,
    },
  ];
}

function judgeNumber(variant: Variant, part: NumberPart, check: Check, earlier: Earlier[]): Finding {
  if (!isRead(check)) return check.reason === 'dimension' ? { ...check, mistake: 'wrongDimension' } : check;
  if (check.verdict === 'correct') earlier.push({ part, answer: check, suspects: [], carried: true });
  if (check.verdict !== 'incorrect') return check;
  const [judged, record] = judgeWrong(variant, part, check, earlier);
  earlier.push(record);
  return judged;
}

/** A wrong option follows through if it is the greatest by the student's own numbers. */
function judgeChoice(
  variant: Variant,
  { mistakes, step, greatestOf = [] }: ChoicePart,
  check: Check,
  earlier: readonly Earlier[],
): Finding {
  if (check.verdict !== 'incorrect') return check;
  const values = rework(variant, workingOf(earlier));
  const own = greatestOf.map((id) => valueNamed(values, id));
  if (own.length > 0 && letterAt(own.indexOf(Math.max(...own))) === check.choice)
    return { ...check, verdict: 'follow-through' };
  return { ...check, mistake: mistakes.find(({ value }) => value === check.choice)?.id, step };
}

/** Judges the parts in the order of their steps, since each may build on those before it. */
export function judgeParts(variant: Variant, check: (part: Part) => Check): Judged {
  const answered: Earlier[] = [];
  const rank = ({ id }: Part): number =>
    variant.steps.findIndex(({ name }) => name === id) + 1 || Number.MAX_SAFE_INTEGER;
  const findings = variant.parts
    .toSorted((a, b) => rank(a) - rank(b))
    .map((part): [string, Finding] => [
      part.id,
      isNumberPart(part)
        ? judgeNumber(variant, part, check(part), answered)
        : judgeChoice(variant, part, check(part), answered),
    ]);
  return { findings: new Map(findings), answered };
}
