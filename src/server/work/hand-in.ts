import { type Marked, markProblem } from '../../course/results/marks.ts';
import type { Language } from '../../documents/languages/languages.ts';
import type { Typed } from '../../documents/views/exercise-view.ts';
import { whyHandedBack } from '../../grading/handed-back.ts';
import { queueScores } from '../store/lti/scores.ts';
import { addAttempt, addReveal, recordFor, type SheetRecord, saveDraft } from '../store/records.ts';
import { lockSheet } from '../store/sheets.ts';
import type { Store } from '../store/tables.ts';
import { attemptsAt, statusOf } from './problem-status.ts';
import { problemAt, type StudentWork } from './student-work.ts';

/** What came of a hand-in. Only `accepted` uses an attempt. */
export const RECEIPTS = ['accepted', 'repeated', 'closed', 'empty', 'unreadable', 'incomplete'] as const;
export type Receipt = (typeof RECEIPTS)[number];

export interface HandIn {
  problem: number;
  typed: Typed;
  /** The language that the answers are read in. */
  language: Language;
  /** The sender's name for this request. Sent again, it counts once. */
  key: string;
  /** The student has agreed to leave parts blank. */
  partial: boolean;
}

function isRepeat(record: SheetRecord, { problem, key, language }: HandIn, parts: readonly Marked[]): boolean {
  const earlier = attemptsAt(record, problem);
  const last = earlier.slice(-1).find(({ source }) => source === 'web');
  // The same texts in another language may read as other numbers.
  const isSame = (part: Marked, place: number): boolean => {
    const before = last?.parts[place];
    return before?.text.trim() === part.text.trim() && (last?.lang === language.code || before.value === part.value);
  };
  return (key !== '' && earlier.some(({ request_key }) => request_key === key)) || parts.every(isSame);
}

/** Marks and stores one attempt. It is committed before this returns. */
export function handIn(
  db: Store,
  studentWork: StudentWork,
  request: HandIn,
): Promise<{ receipt: Receipt; parts: Marked[]; record: SheetRecord }> {
  const { assignment, member, sheet, terms, now } = studentWork;
  const { problem, typed, language } = request;
  const entries = new Map(Object.entries(typed).map(([label, cell]) => [label, { cell }]));
  const parts = markProblem(problemAt(studentWork, problem), problem, entries, language);
  return db.transaction().execute(async (trx) => {
    await lockSheet(trx, sheet, now);
    const record = await recordFor(trx, assignment, member);
    // A retry of what was accepted is acknowledged even after the deadline or the last attempt.
    if (isRepeat(record, request, parts)) return { receipt: 'repeated', parts, record };
    const { closure } = statusOf(record, problem, assignment, terms);
    // Answers that come too late are kept, for the instructor to see and for an extension.
    if (closure !== 'revealed') await saveDraft(trx, sheet, problem, typed, now);
    if (closure) return { receipt: 'closed', parts, record };
    const fault = whyHandedBack(parts, request.partial);
    if (fault) return { receipt: fault, parts, record };
    const attempt = { problem, parts, request_key: request.key, lang: language.code, created: now.toISOString() };
    await addAttempt(trx, sheet, record, { ...attempt, source: 'web' });
    await queueScores(trx, { assignment_id: assignment.id, student_id: member.key });
    return { receipt: 'accepted', parts, record };
  });
}

export function keepDraft(
  db: Store,
  { assignment, member, sheet, now }: StudentWork,
  problem: number,
  changes: Typed,
): Promise<void> {
  return db.transaction().execute(async (trx) => {
    await lockSheet(trx, sheet, now);
    // What is typed with the solution at hand must not look to the instructor like work.
    if (!(await recordFor(trx, assignment, member)).revealed.includes(problem))
      await saveDraft(trx, sheet, problem, changes, now);
  });
}

/** Records that the student sees a solution, if it is time. The problem then takes no more answers, ever. */
export function reveal(db: Store, studentWork: StudentWork, problem: number): Promise<SheetRecord> {
  const { assignment, member, sheet, terms, now } = studentWork;
  return db.transaction().execute(async (trx) => {
    await lockSheet(trx, sheet, now);
    const record = await recordFor(trx, assignment, member);
    if (!statusOf(record, problem, assignment, terms).mayReveal) return record;
    await addReveal(trx, sheet, problem, now);
    return { ...record, revealed: [...record.revealed, problem] };
  });
}
