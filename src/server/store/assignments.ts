import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Bank } from '../../course/banks/bank.ts';
import { found, Refusal } from '../refusal.ts';
import type { Extension, Rules } from '../work/rules.ts';
import { type Course, findCourse } from './courses.ts';
import { queueScores } from './lti/scores.ts';
import { newId } from './rows.ts';
import type { Member } from './students.ts';
import type { Store, Tables } from './tables.ts';

export interface Assignment {
  id: string;
  course: Course;
  bank: Bank;
  /** Whoever has it can make every solution, so it goes to the instructor alone. */
  seed: string;
  /** The language of the sheets of students who have none of their own. */
  lang: string;
  revision: number;
  rules: Rules;
}

function assignmentOf({ id, bank, seed, lang, revision, rules }: Tables['assignments'], course: Course): Assignment {
  return { id, course, bank: JSON.parse(bank), seed, lang, revision, rules: JSON.parse(rules) };
}

/** An instructor gives a seed to match sheets that they have printed, and the bank must then stay as it was. */
export function outOfPractice(bank: Bank, seed: string | undefined): Bank {
  return seed ? bank : { ...bank, avoidPractice: true };
}

export async function createAssignment(
  db: Store,
  course: Course,
  { bank, rules, seed }: { bank: Bank; rules: Rules; seed?: string },
  now: Date,
): Promise<Assignment> {
  const row = {
    id: newId(),
    course_id: course.id,
    bank: JSON.stringify(outOfPractice(bank, seed)),
    seed: seed || `s${randomBytes(16).toString('hex')}`,
    lang: course.lang,
    revision: 1,
    rules: JSON.stringify(rules),
    created: now.toISOString(),
  };
  await db.insertInto('assignments').values(row).execute();
  return assignmentOf(row, course);
}

export async function assignmentsOf(db: Store, course: Course): Promise<Assignment[]> {
  const rows = await db
    .selectFrom('assignments')
    .selectAll()
    .where('course_id', '=', course.id)
    .orderBy('created')
    .execute();
  return rows.map((row) => assignmentOf(row, course));
}

/** It is found only in a course that matches `within`: an instructor's, or a student's. */
export async function findAssignment(
  db: Store,
  id: string,
  within: { instructor_id: string } | { course_id: string } | 'anywhere',
): Promise<Assignment> {
  const row = found(await db.selectFrom('assignments').selectAll().where('id', '=', id).executeTakeFirst());
  if (within === 'anywhere') return assignmentOf(row, await findCourse(db, { id: row.course_id }));
  if ('instructor_id' in within) return assignmentOf(row, await findCourse(db, { ...within, id: row.course_id }));
  if (within.course_id !== row.course_id) throw new Refusal('notFound');
  return assignmentOf(row, await findCourse(db, { id: row.course_id }));
}

/** `change` is given the rules as they are now, under a lock, so that two changes at once lose neither. */
export function changeRules(db: Store, { id }: Assignment, change: (rules: Rules) => Rules): Promise<Rules> {
  return db.transaction().execute(async (trx) => {
    const row = trx.updateTable('assignments').where('id', '=', id);
    const held = found(
      await row
        .set((it) => ({ revision: it.ref('revision') }))
        .returning('rules')
        .executeTakeFirst(),
    );
    const present: Rules = JSON.parse(held.rules);
    const rules = change(present);
    if (isDeepStrictEqual(rules, present)) return rules;
    await row.set({ rules: JSON.stringify(rules) }).execute();
    await queueScores(trx, { assignment_id: id });
    return rules;
  });
}

export async function rename(db: Store, { id, bank, revision }: Assignment, title: Bank['title']): Promise<void> {
  const renamed = db.updateTable('assignments').set({ bank: JSON.stringify({ ...bank, title }) });
  await renamed.where('id', '=', id).where('revision', '=', revision).execute();
}

/** Whether anybody has handed in, been given marks or seen a solution. */
export async function hasStarted(db: Store, { id }: Assignment): Promise<boolean> {
  const sheets = db.selectFrom('sheets').select('id').where('assignment_id', '=', id);
  for (const table of ['submissions', 'reveals', 'decisions'] as const) {
    if (await db.selectFrom(table).select('sheet_id').where('sheet_id', 'in', sheets).limit(1).executeTakeFirst())
      return true;
  }
  return false;
}

/** Gives an assignment other problems, as long as no work would be lost. */
export async function replaceBank(
  db: Store,
  assignment: Assignment,
  bank: Bank,
  seed: string,
  now: Date,
): Promise<void> {
  const { id, revision } = assignment;
  await db.transaction().execute(async (trx) => {
    const replaced = trx
      .updateTable('assignments')
      .set({ bank: JSON.stringify(bank), seed: seed || assignment.seed, revision: revision + 1 })
      .where((it) => it.and({ id, revision }));
    found(await replaced.returning('id').executeTakeFirst(), 'stale');
    // Waits for any hand-in that is under way.
    await trx.updateTable('sheets').set({ touched: now.toISOString() }).where('assignment_id', '=', id).execute();
    if (await hasStarted(trx, assignment)) throw new Refusal('started');
    await trx.deleteFrom('sheets').where('assignment_id', '=', id).execute();
    await trx.deleteFrom('prints').where('assignment_id', '=', id).execute();
  });
}

export async function deleteAssignment(db: Store, { id }: Assignment): Promise<void> {
  await db.deleteFrom('assignments').where('id', '=', id).execute();
}

/** By the student's key: one student's, or everybody's. */
export async function extensionsOf(db: Store, { id }: Assignment, member?: Member): Promise<Map<string, Extension>> {
  const match = { assignment_id: id, ...(member && { student_id: member.key }) };
  const rows = await db
    .selectFrom('extensions')
    .selectAll()
    .where((it) => it.and(match))
    .execute();
  return new Map(rows.map(({ student_id, due, attempts }) => [student_id, { due, attempts }]));
}

export async function extensionFor(db: Store, assignment: Assignment, member: Member): Promise<Extension | undefined> {
  return (await extensionsOf(db, assignment, member)).get(member.key);
}

export async function saveExtension(
  db: Store,
  { id }: Assignment,
  { key }: Member,
  extension: Extension,
): Promise<void> {
  const whose = { assignment_id: id, student_id: key };
  await db.transaction().execute(async (trx) => {
    await trx
      .insertInto('extensions')
      .values({ ...whose, ...extension })
      .onConflict((it) => it.columns(['assignment_id', 'student_id']).doUpdateSet(extension))
      .execute();
    await queueScores(trx, whose);
  });
}
