import { sum } from '../mechanics/numeric.ts';
import { type Printed, printedOf } from '../problems/create.ts';
import type { Family } from '../problems/family.ts';
import { isNumberPart, type NumberedStep, type Variant } from '../problems/variant.ts';
import type { Reader } from '../quantities/answers/read-answer.ts';
import type { Unit } from '../quantities/units.ts';
import { type Answer, BLANK, checkAgainst } from './check-answer.ts';
import { checkChoice } from './choices.ts';
import { isRead } from './closeness.ts';
import { type Finding, judgeParts } from './judge-parts.ts';
import { chargeOnce } from './one-error.ts';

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

function shareEarned(
  { verdict, mistake, possibleMistakes = [] }: Finding,
  { followThrough = 1, credit = {} }: Marking,
): number {
  if (verdict === 'correct') return 1;
  // A bank that pays for a power of ten means a length left in metres too, unless it names that slip.
  const creditFor = (id: string): number => credit[id] ?? (id === 'lengthUnit' ? credit.powerOfTen : 0) ?? 0;
  const suspected = mistake ? [mistake] : possibleMistakes;
  const partial = suspected.length > 0 ? Math.min(...suspected.map((id) => creditFor(id))) : 0;
  return verdict === 'follow-through' ? Math.max(followThrough, partial) : partial;
}

/** Feedback points into today's solution, and a stored variant has the numbering of the release that drew it. */
function renumbered(steps: readonly NumberedStep[], { passages }: Printed): NumberedStep[] {
  let passage = 1;
  return steps.map((step) => {
    passage = passages.get(step.name) ?? passage;
    return passage === step.passage ? step : { ...step, passage };
  });
}

interface Circumstances {
  /** It tells how the sheet printed the givens, and how the solution numbers its steps. */
  family?: Family;
  /** By part id, the unit of a number that has none, where a file names another than the sheet's. */
  bareUnits?: ReadonlyMap<string, Unit | undefined>;
}

/** `answers` is keyed by part id. */
export function markVariant(
  issued: Variant,
  answers: Readonly<Record<string, Answer>>,
  reader: Reader,
  marking: Marking & Circumstances = {},
): VariantResult {
  const keyed = issued.parts.map((it) =>
    isNumberPart(it) ? { ...it, relative: marking.tolerance ?? it.relative } : it,
  );
  const checks = new Map(
    keyed.map((part) => {
      const answer = Object.hasOwn(answers, part.id) ? answers[part.id] : undefined;
      const check = isNumberPart(part)
        ? checkAgainst(answer, part, reader, marking.bareUnits?.get(part.id))
        : checkChoice(answer, part, reader);
      return [part.id, check];
    }),
  );
  const hasError = [...checks.values()].some((it) => it.verdict === 'incorrect' && isRead(it));
  const printed = hasError && marking.family ? printedOf(marking.family, issued) : undefined;
  const variant = { ...issued, parts: keyed, steps: printed ? renumbered(issued.steps, printed) : issued.steps };
  const judged = judgeParts(variant, ({ id }) => checks.get(id) ?? BLANK);
  const findings = chargeOnce(variant, judged, printed?.givens ?? {});
  const parts = variant.parts.map(({ id }, index): PartResult => {
    const finding = findings.get(id) ?? BLANK;
    const max = shareOfPoints(marking.points ?? variant.parts.length, variant.parts.length, index);
    return { id, ...finding, score: inHundredths(max * shareEarned(finding, marking)), max };
  });
  return { ...totalOf(parts), parts };
}
