import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { newId } from '../rows.ts';
import type { Store, Tables } from '../tables.ts';

// The queue of scores for LMSs: one row for a student and a line item. A row says only that the score should be looked at.
// It is worked out when it is sent, so only the newest ever goes.

export type Passback = Tables['lti_scores'];

/** Longer than the two requests of a sending can take. */
const LEASE_MS = 45_000;

const leaseFrom = (now: Date): string => new Date(now.getTime() + LEASE_MS).toISOString();

/** Call it in the transaction that changes the marks, so that no change is left unsent. */
export async function queueScores(
  db: Store,
  match: Pick<Passback, 'assignment_id'> & Partial<Pick<Passback, 'student_id'>>,
): Promise<void> {
  await db
    .updateTable('lti_scores')
    .set((row) => ({ version: row('version', '+', 1), state: 'waiting', due: '', tries: 0 }))
    .where((it) => it.and(match))
    .execute();
}

/** Sends every score of an assignment again, even those that the platform has had. */
export async function resendScores(db: Store, assignment_id: string): Promise<void> {
  await db.updateTable('lti_scores').set({ sent: '', fault: '' }).where('assignment_id', '=', assignment_id).execute();
  await queueScores(db, { assignment_id });
}

/** Notes where a student's scores go. Marks that they have already, from paper or their own link, are sent too. */
export async function addPassback(
  db: Store,
  to: Pick<Passback, 'platform_id' | 'assignment_id' | 'student_id' | 'sub' | 'line_item'>,
): Promise<void> {
  const blank = { version: 1, state: 'waiting', due: '', tries: 0, claim: '', lease: '', sent: '', fault: '' } as const;
  await db
    .insertInto('lti_scores')
    .values({ ...to, ...blank, id: newId() })
    .onConflict((it) => it.doNothing())
    .execute();
}

/** A link may be pointed at another assignment, and its column in the grade book then takes no more of the old one's. */
export async function reserveColumn(
  db: Store,
  platform_id: string,
  line_item: string,
  assignmentId: string,
): Promise<void> {
  await db
    .deleteFrom('lti_scores')
    .where((it) => it.and({ platform_id, line_item }))
    .where('assignment_id', '!=', assignmentId)
    .execute();
}

/** Takes the score that has waited longest, of those that are due and that no process holds. */
export async function claimScore(db: Store, now: Date): Promise<Passback | undefined> {
  const time = now.toISOString();
  const isFree = (it: ExpressionBuilder<Tables, 'lti_scores'>): Expression<SqlBool> =>
    it.and([it('state', '=', 'waiting'), it('due', '<=', time), it('lease', '<', time)]);
  for (;;) {
    const free = await db
      .selectFrom('lti_scores')
      .select('id')
      .where(isFree)
      .orderBy('due')
      .limit(1)
      .executeTakeFirst();
    if (!free) return undefined;
    // Another process may have taken it since, or settled it.
    const taken = await db
      .updateTable('lti_scores')
      .set({ claim: newId(), lease: leaseFrom(now) })
      .where('id', '=', free.id)
      .where(isFree)
      .returningAll()
      .executeTakeFirst();
    if (taken) return taken;
  }
}

/** Renews the lease. Returns false if the marks have changed since the claim, or another process has taken over. */
export async function confirmScore(db: Store, { id, claim, version }: Passback, now: Date): Promise<boolean> {
  const renewed = db
    .updateTable('lti_scores')
    .set({ lease: leaseFrom(now) })
    .where((it) => it.and({ id, claim, version }));
  return (await renewed.returning('id').executeTakeFirst()) !== undefined;
}

/** `next` holds only if the marks have not changed meanwhile. If they have, the row goes on waiting. */
export function releaseScore(
  db: Store,
  { id, claim, version }: Passback,
  result: Partial<Pick<Passback, 'sent' | 'fault'>>,
  next: Partial<Passback>,
): Promise<void> {
  return db.transaction().execute(async (trx) => {
    await trx
      .updateTable('lti_scores')
      .set({ ...result, lease: '' })
      .where((it) => it.and({ id, claim }))
      .execute();
    await trx
      .updateTable('lti_scores')
      .set(next)
      .where((it) => it.and({ id, claim, version }))
      .execute();
  });
}

/** While a platform is down its other scores wait too, and do not each hold the queue up for a time-out. */
export async function postponeScores(
  db: Store,
  platform_id: string,
  due: string,
  tries: number,
  fault: string,
): Promise<void> {
  await db
    .updateTable('lti_scores')
    .set({ due, tries, fault })
    .where((it) => it.and({ platform_id, state: 'waiting' }))
    .where('due', '<', due)
    .execute();
}

export function passbacksOf(db: Store, assignmentId: string): Promise<(Passback & { code: string; name: string })[]> {
  return db
    .selectFrom('lti_scores')
    .innerJoin('students', 'students.id', 'student_id')
    .selectAll('lti_scores')
    .select(['code', 'name'])
    .where('assignment_id', '=', assignmentId)
    .orderBy('place')
    .execute();
}
