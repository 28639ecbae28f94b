import { cleanText } from '../../course/class-lists/ids.ts';
import { found, Refusal } from '../refusal.ts';
import { hashPassword } from './passwords.ts';
import { newId } from './rows.ts';
import { revokeSecrets, type Secret } from './secrets.ts';
import type { Store, Tables } from './tables.ts';

export type Instructor = Tables['instructors'];

export const cleanEmail = (email: string): string => cleanText(email).toLowerCase();

export function findInstructor(db: Store, match: { id: string } | { email: string }): Promise<Instructor | undefined> {
  return db
    .selectFrom('instructors')
    .selectAll()
    .where((it) => it.and(match))
    .executeTakeFirst();
}

export function listInstructors(db: Store): Promise<Instructor[]> {
  return db.selectFrom('instructors').selectAll().orderBy('created').execute();
}

/** Uses up a one-time link. Every link to set the server up goes with the first that is used. */
async function redeem(trx: Store, { kind, hash }: Secret): Promise<void> {
  const revoked = await revokeSecrets(trx, kind === 'setup' ? { kind } : { kind, hash });
  if (!revoked.includes(hash)) throw new Refusal('usedLink');
}

/** The account that a setup link makes is the one that runs the server. */
export async function createInstructor(
  db: Store,
  link: Secret,
  given: { email: string; name: string; password: string },
  now: Date,
): Promise<string> {
  const email = cleanEmail(given.email);
  if (!/^[^\s@]{1,100}@[^\s@]{1,150}$/.test(email)) throw new Refusal('badEmail');
  const row = {
    id: newId(),
    email,
    name: cleanText(given.name).slice(0, 200),
    password: await hashPassword(given.password),
    admin: Number(link.kind === 'setup'),
    created: now.toISOString(),
  };
  return db.transaction().execute(async (trx) => {
    await redeem(trx, link);
    const added = trx
      .insertInto('instructors')
      .values(row)
      .onConflict((it) => it.column('email').doNothing());
    return found(await added.returning('id').executeTakeFirst(), 'emailTaken').id;
  });
}

/** No LMS can then sign them in, until they connect it again. */
export async function disconnectInstructor(db: Store, instructorId: string): Promise<void> {
  await db.deleteFrom('lti_instructors').where('instructor_id', '=', instructorId).execute();
}

/** Signs the instructor out everywhere, their LMSs included. `link` is the one-time link that allows it, if one does. */
export async function setPassword(db: Store, id: string, text: string, link?: Secret): Promise<void> {
  const password = await hashPassword(text);
  await db.transaction().execute(async (trx) => {
    if (link) await redeem(trx, link);
    await trx.updateTable('instructors').set({ password }).where('id', '=', id).execute();
    await disconnectInstructor(trx, id);
    for (const kind of ['session', 'reset'] as const) await revokeSecrets(trx, { kind, instructor_id: id });
  });
}
