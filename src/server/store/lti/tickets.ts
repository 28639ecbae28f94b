import type { Launch } from '../../../lms/lti/launch.ts';
import { hashOf, newSecret } from '../secrets.ts';
import type { Store } from '../tables.ts';

// What is remembered between the steps of a launch, which may each reach another process and bring no cookie.

interface Contents {
  /** `proof` is the hash of a secret that only the browser which began the login has. */
  login: { platformId: string; nonce: string; proof: string; storage?: string };
  instructor: { platformId: string; launch: Launch };
}

const LIFETIME_MS: Record<keyof Contents, number> = { login: 600_000, instructor: 3_600_000 };

export async function issueTicket<Kind extends keyof Contents>(
  db: Store,
  kind: Kind,
  content: Contents[Kind],
  now: Date,
): Promise<string> {
  const secret = newSecret();
  const expires = new Date(now.getTime() + LIFETIME_MS[kind]).toISOString();
  await db
    .insertInto('lti_tickets')
    .values({ hash: hashOf(`${kind} ${secret}`), content: JSON.stringify(content), expires })
    .execute();
  return secret;
}

export async function readTicket<Kind extends keyof Contents>(
  db: Store,
  kind: Kind,
  secret: string,
  now: Date,
): Promise<Contents[Kind] | undefined> {
  const row = await db
    .selectFrom('lti_tickets')
    .selectAll()
    .where('hash', '=', hashOf(`${kind} ${secret}`))
    .executeTakeFirst();
  return row && row.expires > now.toISOString() ? JSON.parse(row.content) : undefined;
}

/** True for only one of any who try together. */
export async function useUpTicket(db: Store, kind: keyof Contents, secret: string): Promise<boolean> {
  const removed = await db
    .deleteFrom('lti_tickets')
    .where('hash', '=', hashOf(`${kind} ${secret}`))
    .returning('hash')
    .execute();
  return removed.length > 0;
}

export async function sweepTickets(db: Store, now: Date): Promise<void> {
  await db.deleteFrom('lti_tickets').where('expires', '<', now.toISOString()).execute();
}
