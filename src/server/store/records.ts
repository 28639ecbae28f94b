import { fingerprint } from '../../course/class-lists/ids.ts';
import type { Marked } from '../../course/results/marks.ts';
import type { Typed } from '../../documents/views/exercise-view.ts';
import type { Assignment } from './assignments.ts';
import type { Sheet } from './sheets.ts';
import type { Member } from './students.ts';
import type { Store, Tables } from './tables.ts';

// What has been done on a sheet: drafts, attempts, solutions seen and the instructor's decisions.

export type Attempt = Omit<Tables['submissions'], 'sheet_id' | 'parts'> & { parts: Marked[] };

export interface Decision {
  score: number;
  note: string;
}

export interface SheetRecord {
  /** Oldest first. */
  attempts: Attempt[];
  /** The problems whose solutions the student has seen. */
  revealed: number[];
  /** By `decisionKey`. */
  decisions: Map<string, Decision>;
}

export const emptyRecord = (): SheetRecord => ({ attempts: [], revealed: [], decisions: new Map() });

/** A decision is about one text, and holds in every attempt that has it. */
export const answerKey = (text: string): string => fingerprint(text, 16);
export const decisionKey = (question: string, answer: string): string => `${question} ${answer}`;

/** By the student's key: one student's, or those of everybody who has done something. */
export async function recordsOf(
  db: Store,
  { id, revision }: Assignment,
  member?: Member,
): Promise<Map<string, SheetRecord>> {
  const match = { assignment_id: id, revision, ...(member && { student_id: member.key }) };
  const sheets = db
    .selectFrom('sheets')
    .select('student_id')
    .where((it) => it.and(match));
  const records = new Map<string, SheetRecord>();
  const recordOf = (key: string): SheetRecord => {
    const record = records.get(key) ?? emptyRecord();
    records.set(key, record);
    return record;
  };
  const attempts = await sheets
    .innerJoin('submissions', 'sheet_id', 'id')
    .selectAll('submissions')
    .orderBy('number')
    .execute();
  for (const { student_id, sheet_id: _, parts, ...attempt } of attempts)
    recordOf(student_id).attempts.push({ ...attempt, parts: JSON.parse(parts) });
  for (const { student_id, problem } of await sheets.innerJoin('reveals', 'sheet_id', 'id').select('problem').execute())
    recordOf(student_id).revealed.push(problem);
  for (const row of await sheets.innerJoin('decisions', 'sheet_id', 'id').selectAll('decisions').execute())
    recordOf(row.student_id).decisions.set(decisionKey(row.question, row.answer), {
      score: row.hundredths / 100,
      note: row.note,
    });
  return records;
}

export async function recordFor(db: Store, assignment: Assignment, member: Member): Promise<SheetRecord> {
  return (await recordsOf(db, assignment, member)).get(member.key) ?? emptyRecord();
}

/** The sheet must be locked, and `record` read since. */
export async function addAttempt(
  trx: Store,
  { id }: Sheet,
  record: SheetRecord,
  attempt: Omit<Attempt, 'number'>,
): Promise<void> {
  const number = (record.attempts.findLast(({ problem }) => problem === attempt.problem)?.number ?? 0) + 1;
  await trx
    .insertInto('submissions')
    .values({ ...attempt, sheet_id: id, number, parts: JSON.stringify(attempt.parts) })
    .execute();
  record.attempts.push({ ...attempt, number });
}

/** A correction keeps the place of the paper answers that it replaces, and so does not become the last attempt. */
export async function savePaperAttempt(
  trx: Store,
  sheet: Sheet,
  record: SheetRecord,
  attempt: Omit<Attempt, 'number'>,
): Promise<void> {
  const { problem, lang, parts } = attempt;
  const replaced = await trx
    .updateTable('submissions')
    .set({ lang, parts: JSON.stringify(parts) })
    .where((it) => it.and({ sheet_id: sheet.id, problem, source: 'paper' }))
    .returning('number')
    .executeTakeFirst();
  if (!replaced) await addAttempt(trx, sheet, record, attempt);
}

export async function addReveal(trx: Store, { id }: Sheet, problem: number, now: Date): Promise<void> {
  const row = { sheet_id: id, problem, created: now.toISOString() };
  await trx
    .insertInto('reveals')
    .values(row)
    .onConflict((it) => it.doNothing())
    .execute();
}

/** With no decision, the grader's own marks hold again. */
export async function saveDecision(
  trx: Store,
  { id }: Sheet,
  question: string,
  answer: string,
  decision?: Decision,
): Promise<void> {
  const about = { sheet_id: id, question, answer };
  await trx
    .deleteFrom('decisions')
    .where((it) => it.and(about))
    .execute();
  if (decision)
    await trx
      .insertInto('decisions')
      .values({ ...about, hundredths: Math.round(100 * decision.score), note: decision.note })
      .execute();
}

/** What was last typed for a problem, whether or not it was handed in. */
export interface Draft {
  typed: Typed;
  saved: string;
}

/** By the problem's place. */
export async function draftsOf(db: Store, { id }: Sheet): Promise<Map<number, Draft>> {
  const rows = await db.selectFrom('drafts').selectAll().where('sheet_id', '=', id).execute();
  return new Map(rows.map(({ problem, typed, saved }) => [problem, { typed: JSON.parse(typed), saved }]));
}

/** Changes only these boxes, so that a second device does not empty the others. The sheet must be locked. */
export async function saveDraft(trx: Store, sheet: Sheet, problem: number, changes: Typed, now: Date): Promise<void> {
  const before = (await draftsOf(trx, sheet)).get(problem)?.typed;
  const draft = { typed: JSON.stringify({ ...before, ...changes }), saved: now.toISOString() };
  await trx
    .insertInto('drafts')
    .values({ sheet_id: sheet.id, problem, ...draft })
    .onConflict((it) => it.columns(['sheet_id', 'problem']).doUpdateSet(draft))
    .execute();
}
