import { createHash, randomBytes } from 'node:crypto';
import { inBatches } from './rows.ts';
import type { SecretKind, Store, Tables } from './tables.ts';

// Links, sessions and tokens. Only their hashes are stored, so a copy of the database opens nothing.

const DAY_MS = 86_400_000;
/** A kind that is not here lasts until it is revoked. */
export const LIFETIMES: Partial<Record<SecretKind, number>> = {
  setup: 7 * DAY_MS,
  invite: 7 * DAY_MS,
  reset: DAY_MS,
  session: 14 * DAY_MS,
  launch: DAY_MS / 2,
  register: DAY_MS,
};

/** A launch's label. It opens one assignment, since work on another would have no column in the LMS to go to. */
export interface LaunchScope {
  only?: string;
  lang?: string;
}

export type Secret = Tables['secrets'];
type Owner = Partial<Pick<Secret, 'instructor_id' | 'student_id' | 'label'>>;

/** In hexadecimal, which no mail program or messenger cuts or restyles. */
export const newSecret = (): string => randomBytes(20).toString('hex');

export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** One for each owner. */
export async function issueSecrets(
  db: Store,
  kind: SecretKind,
  owners: readonly Owner[],
  now: Date,
): Promise<string[]> {
  const lifetime = LIFETIMES[kind];
  const expires = lifetime === undefined ? null : new Date(now.getTime() + lifetime).toISOString();
  const issued = owners.map((owner) => ({ owner, secret: newSecret() }));
  const blank = { kind, instructor_id: null, student_id: null, label: '', created: now.toISOString(), expires };
  for (const batch of inBatches(issued)) {
    const rows = batch.map(({ owner, secret }) => ({ ...blank, ...owner, hash: hashOf(secret) }));
    await db.insertInto('secrets').values(rows).execute();
  }
  return issued.map(({ secret }) => secret);
}

export async function issueSecret(db: Store, kind: SecretKind, owner: Owner, now: Date): Promise<string> {
  const [secret = ''] = await issueSecrets(db, kind, [owner], now);
  return secret;
}

export async function findSecret(
  db: Store,
  kinds: readonly SecretKind[],
  secret: string,
  now: Date,
): Promise<Secret | undefined> {
  const row = await db.selectFrom('secrets').selectAll().where('hash', '=', hashOf(secret)).executeTakeFirst();
  return row && kinds.includes(row.kind) && (row.expires === null || row.expires > now.toISOString()) ? row : undefined;
}

export function secretsOf(db: Store, kind: SecretKind, instructorId: string): Promise<Secret[]> {
  return db
    .selectFrom('secrets')
    .selectAll()
    .where('kind', '=', kind)
    .where('instructor_id', '=', instructorId)
    .orderBy('created')
    .execute();
}

/** Revokes every secret that matches, and returns their hashes. */
export async function revokeSecrets(db: Store, match: Pick<Secret, 'kind'> & Partial<Secret>): Promise<string[]> {
  const rows = await db
    .deleteFrom('secrets')
    .where((it) => it.and(match))
    .returning('hash')
    .execute();
  return rows.map(({ hash }) => hash);
}

export async function sweepSecrets(db: Store, now: Date): Promise<void> {
  await db.deleteFrom('secrets').where('expires', '<', now.toISOString()).execute();
}
