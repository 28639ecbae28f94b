import { newId } from './rows.ts';
import type { Store, Tables } from './tables.ts';

// The queue of scores for LMSs: one row for a student and a line item. A row says only that the score should be looked at.
// It is worked out when it is sent, so only the newest ever goes.

export type Passback = Tables['lti_scores'];

/** Longer than the two requests of a sending can take. */
const LEASE_MS = 45_000;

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
  for (;;) {
    const free = await db
      .selectFrom('lti_scores')
      .select(['id', 'claim'])
      .where('state', '=', 'waiting')
      .where('due', '<=', time)
      .where('lease', '<', time)
      .orderBy('due')
      .limit(1)
      .executeTakeFirst();
    if (!free) return undefined;
    const held = { claim: newId(), lease: new Date(now.getTime() + LEASE_MS).toISOString() };
    const taken = await db
      .updateTable('lti_scores')
      .set(held)
      .where((it) => it.and(free))
      .returningAll()
      .executeTakeFirst();
    if (taken) return taken;
  }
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
