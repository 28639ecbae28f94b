import { sum } from '../mechanics/numeric.ts';
import { letterAt } from '../problems/labels.ts';
import { type ChoicePart, isNumberPart, type NumberPart, type Part, type Variant } from '../problems/variant.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import type { Reader } from '../quantities/read-answer.ts';
import { type Answer, type Check, checkAgainst } from './check-answer.ts';
import { checkChoice } from './choices.ts';
import { isRead, type Read } from './closeness.ts';
import { diagnose, type Suspect } from './diagnosis.ts';
import { type Earlier, followsOn, isPlausible, repeatsGeneralSlip, timesOut, workingOf } from './follow-through.ts';
import { rework } from './working.ts';

export interface Marking {
  /** The problem's points, which its parts share equally. The default is one for each part. */
  points?: number;
  /** As a share of the key, in place of the variant's own. */
  tolerance?: number;
  /** The share of a part's marks that a follow-through answer gets. The default is 1. */
  followThrough?: number;
  /** For a mistake's id, the share of the part's marks that it keeps. */
  credit?: Readonly<Record<string, number>>;
}

interface Finding extends Check {
  /** The slip that probably gave this answer. */
  mistake?: string;
  /** In place of `mistake`, where several slips give the same number. */
  possibleMistakes?: string[];
  /** The step of the worked solution to look at. */
  step?: number;
}

export interface PartResult extends Finding {
  id: string;
  score: number;
  max: number;
}

export interface VariantResult<Result extends PartResult = PartResult> {
  score: number;
  max: number;
  parts: Result[];
}

/** Marks are kept in whole hundredths, so that the totals printed anywhere are the sums of the marks printed. */
export const inHundredths = (marks: number): number => Math.round(marks * 100 + 1e-9) / 100;

export function totalOf(parts: readonly { score: number; max: number }[]): { score: number; max: number } {
  return {
    score: inHundredths(sum(parts.map(({ score }) => score))),
    max: inHundredths(sum(parts.map(({ max }) => max))),
  };
}

export function shareOfPoints(points: number, count: number, index: number): number {
  const hundredths = Math.round(points * 100);
  return (Math.floor(hundredths / count) + (index < hundredths % count ? 1 : 0)) / 100;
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

function shareEarned(
  { verdict, mistake, possibleMistakes = [] }: Finding,
  { followThrough = 1, credit = {} }: Marking,
): number {
  if (verdict === 'correct') return 1;
  const suspected = mistake ? [mistake] : possibleMistakes;
  const partial = suspected.length > 0 ? Math.min(...suspected.map((id) => credit[id] ?? 0)) : 0;
  return verdict === 'follow-through' ? Math.max(followThrough, partial) : partial;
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

/** Marks the parts in the order of their steps, since each may build on those before it. `answers` is keyed by part id. */
export function markVariant(
  variant: Variant,
  answers: Readonly<Record<string, Answer>>,
  reader: Reader,
  marking: Marking = {},
): VariantResult {
  const earlier: Earlier[] = [];
  const judge = (issued: Part): Finding => {
    const answer = Object.hasOwn(answers, issued.id) ? answers[issued.id] : undefined;
    if (!isNumberPart(issued)) return judgeChoice(variant, issued, checkChoice(answer, issued, reader), earlier);
    const part = { ...issued, relative: marking.tolerance ?? issued.relative };
    return judgeNumber(variant, part, checkAgainst(answer, part, reader), earlier);
  };
  const rank = ({ id }: Part): number =>
    variant.steps.findIndex(({ name }) => name === id) + 1 || Number.MAX_SAFE_INTEGER;
  const findings = variant.parts
    .map((part, index) => ({ part, index }))
    .sort((a, b) => rank(a.part) - rank(b.part))
    .map(({ part, index }) => ({ id: part.id, index, ...judge(part) }));
  const parts = findings
    .sort((a, b) => a.index - b.index)
    .map(({ index, ...finding }): PartResult => {
      const max = shareOfPoints(marking.points ?? variant.parts.length, variant.parts.length, index);
      return { ...finding, score: inHundredths(max * shareEarned(finding, marking)), max };
    });
  return { ...totalOf(parts), parts };
}
