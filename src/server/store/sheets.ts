import { setImmediate } from 'node:timers/promises';
import { issueVariants } from '../../course/runs/issue.ts';
import type { Variant } from '../../problems/variant.ts';
import { found } from '../refusal.ts';
import type { Assignment } from './assignments.ts';
import { inBatches, newId } from './rows.ts';
import type { Member } from './students.ts';
import type { Store } from './tables.ts';

/** One student's problems in one assignment. They are stored as issued, and so mark the same in every release. */
export interface Sheet {
  id: string;
  variants: Variant[];
}

/** The sheets that these students have been issued, by the student's key. */
export async function sheetsOf(
  db: Store,
  { id, revision }: Assignment,
  members: readonly Member[],
): Promise<Map<string, Sheet>> {
  const sheets = new Map<string, Sheet>();
  for (const batch of inBatches(members, 100)) {
    const rows = await db
      .selectFrom('sheets')
      .innerJoin('variants', 'sheet_id', 'id')
      .select(['id', 'student_id', 'variants'])
      .where((it) => it.and({ assignment_id: id, revision }))
      .where(
        'student_id',
        'in',
        batch.map(({ key }) => key),
      )
      .execute();
    for (const row of rows) sheets.set(row.student_id, { id: row.id, variants: JSON.parse(row.variants) });
    if (members.length > 1) await setImmediate();
  }
  return sheets;
}

/** The problems are those that `atalet generate` gives this id with the same bank and seed. */
async function issueSheet(db: Store, assignment: Assignment, member: Member, now: Date): Promise<Sheet> {
  const { id, bank, seed, revision } = assignment;
  const sheet = { id: newId(), variants: issueVariants(bank, seed, member.id) };
  const isFirst = await db.transaction().execute(async (trx) => {
    // Holds the assignment, so that its problems cannot be changed under a sheet that is about to take answers.
    const held = trx
      .updateTable('assignments')
      .set({ revision })
      .where((it) => it.and({ id, revision }));
    found(await held.returning('id').executeTakeFirst(), 'changed');
    const added = await trx
      .insertInto('sheets')
      .values({ id: sheet.id, assignment_id: id, student_id: member.key, revision, touched: now.toISOString() })
      .onConflict((it) => it.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (added)
      await trx
        .insertInto('variants')
        .values({ sheet_id: sheet.id, variants: JSON.stringify(sheet.variants) })
        .execute();
    return added !== undefined;
  });
  return isFirst ? sheet : found((await sheetsOf(db, assignment, [member])).get(member.key), 'changed');
}

/** Every one of these students' sheets, issuing those that are missing. */
export async function issueSheets(
  db: Store,
  assignment: Assignment,
  members: readonly Member[],
  now: Date,
): Promise<Map<string, Sheet>> {
  const sheets = await sheetsOf(db, assignment, members);
  for (const member of members.filter(({ key }) => !sheets.has(key))) {
    sheets.set(member.key, await issueSheet(db, assignment, member, now));
    // Other requests are served between two students.
    await setImmediate();
  }
  return sheets;
}

export async function sheetFor(db: Store, assignment: Assignment, member: Member, now: Date): Promise<Sheet> {
  return found((await issueSheets(db, assignment, [member], now)).get(member.key));
}

/** Holds a sheet until the transaction ends. */
export async function lockSheet(trx: Store, { id }: Sheet, now: Date): Promise<void> {
  const touch = trx.updateTable('sheets').set({ touched: now.toISOString() }).where('id', '=', id);
  found(await touch.returning('id').executeTakeFirst(), 'changed');
}
