import type { Marked } from '../../course/results/marks.ts';
import { isInDoubt } from '../../grading/check-answer.ts';
import { inHundredths } from '../../grading/grade-variant.ts';
import { sum } from '../../mechanics/numeric.ts';
import type { Assignment } from '../store/assignments.ts';
import { type Attempt, answerKey, type Decision, type Draft, decisionKey, type SheetRecord } from '../store/records.ts';
import type { Rules, Terms } from './rules.ts';

// Where a student stands, worked out from their record. Nothing here is stored, so a change of rules takes effect at once.

export function decisionOn({ decisions }: SheetRecord, { question, text }: Marked): Decision | undefined {
  return decisions.size > 0 ? decisions.get(decisionKey(question, answerKey(text))) : undefined;
}

export function scoreOf(record: SheetRecord, attempt?: Attempt): number {
  return inHundredths(sum(attempt?.parts.map((part) => decisionOn(record, part)?.score ?? part.score) ?? []));
}

export function attemptsAt({ attempts }: SheetRecord, index: number): Attempt[] {
  return attempts.filter(({ problem }) => problem === index);
}

export function lastOnWeb(record: SheetRecord, index: number): Attempt | undefined {
  return attemptsAt(record, index).findLast(({ source }) => source === 'web');
}

/** Whether a draft has anything that the last hand-in did not. */
export function isUnsent(draft: Draft | undefined, last: Attempt | undefined): boolean {
  const sent = (label: string): string => last?.parts.find(({ question }) => question === label)?.text.trim() ?? '';
  return Object.entries(draft?.typed ?? {}).some(([label, text]) => text.trim() !== sent(label));
}

/** The attempt that gives a problem its marks. Of equal ones it is the latest. */
export function countedAttempt(record: SheetRecord, index: number, { counts }: Rules): Attempt | undefined {
  const attempts = attemptsAt(record, index);
  const best = Math.max(...attempts.map((attempt) => scoreOf(record, attempt)));
  return attempts.findLast((attempt) => counts === 'last' || scoreOf(record, attempt) === best);
}

export function pointsOf({ bank }: Assignment): number {
  return inHundredths(sum(bank.problems.map(({ points }) => points)));
}

export function totalScore(record: SheetRecord, { bank, rules }: Assignment): number {
  return inHundredths(sum(bank.problems.map((_, index) => scoreOf(record, countedAttempt(record, index, rules)))));
}

export function problemsHandedIn({ attempts }: SheetRecord): number {
  return new Set(attempts.map(({ problem }) => problem)).size;
}

/** Why a problem takes no more answers. */
export const CLOSURES = ['notOpen', 'revealed', 'solved', 'paperOnly', 'late', 'noAttempts'] as const;

export interface ProblemStatus {
  /** Answers on paper use no attempt. */
  left: number;
  counted?: Attempt;
  closure?: (typeof CLOSURES)[number];
  mayReveal: boolean;
  showsSolution: boolean;
}

export function statusOf(record: SheetRecord, index: number, { bank }: Assignment, terms: Terms): ProblemStatus {
  const { phase, showsMarks, solutions } = terms;
  const used = attemptsAt(record, index).filter(({ source }) => source === 'web').length;
  const counted = countedAttempt(record, index, terms);
  const isRevealed = record.revealed.includes(index);
  const holds = {
    notOpen: phase === 'hidden' || phase === 'early',
    // This outlasts an extension, since the student has the key.
    revealed: isRevealed,
    // While marks are hidden, closing a problem would tell that it is right.
    solved: showsMarks && counted !== undefined && scoreOf(record, counted) === bank.problems[index]?.points,
    paperOnly: terms.attempts === 0,
    late: phase === 'closed',
    noAttempts: used >= terms.attempts,
  };
  const closure = CLOSURES.find((it) => holds[it]);
  const isFinished = holds.late || (closure !== undefined && counted !== undefined);
  const isTime = solutions === 'when-finished' ? isFinished : solutions === 'after-deadline' && holds.late;
  return {
    left: Math.max(0, terms.attempts - used),
    counted,
    closure,
    mayReveal: isTime && showsMarks && !holds.notOpen,
    showsSolution: isRevealed && solutions !== 'never' && !holds.notOpen,
  };
}

/** The answers that wait for the instructor, in any attempt that could yet count. */
export function undecidedIn(record: SheetRecord, { bank, rules }: Assignment): Marked[] {
  const waiting = bank.problems.flatMap(({ points }, index) => {
    const counted = countedAttempt(record, index, rules);
    if (!counted || scoreOf(record, counted) === points) return [];
    return (rules.counts === 'last' ? [counted] : attemptsAt(record, index))
      .flatMap(({ parts }) => parts)
      .filter((part) => isInDoubt(part) && !decisionOn(record, part));
  });
  return [...new Map(waiting.map((part) => [decisionKey(part.question, part.text), part])).values()];
}
