import { Refusal } from '../refusal.ts';
import { hashOf } from './secrets.ts';
import type { Store } from './tables.ts';

/**
 * Requests allowed in so many seconds. A student is counted by who they are, and not by an address that a whole class may
 * share. Only the start of a launch comes before that is known, and its limit is beyond any class.
 */
const RATES = {
  student: [300, 60],
  instructor: [600, 60],
  api: [3000, 60],
  launchFromAddress: [6000, 60],
  signInToAccountFromAddress: [10, 900],
  signInToAccount: [100, 900],
  signInFromAddress: [300, 900],
} as const;

export type Rate = keyof typeof RATES;

export const limitOf = (rate: Rate): number => RATES[rate][0];

export function windowOf(rate: Rate, who: string, now: Date): { bucket: string; ends: string } {
  const span = 1000 * RATES[rate][1];
  const ends = new Date((Math.floor(now.getTime() / span) + 1) * span).toISOString();
  return { bucket: hashOf(JSON.stringify([rate, who, ends])), ends };
}

/** Counts one request, in the database, so that the limit holds over every process. */
export async function spend(db: Store, rate: Rate, who: string, now: Date): Promise<void> {
  const { hits } = await db
    .insertInto('rates')
    .values({ ...windowOf(rate, who, now), hits: 1 })
    .onConflict((it) => it.column('bucket').doUpdateSet((row) => ({ hits: row('rates.hits', '+', 1) })))
    .returning('hits')
    .executeTakeFirstOrThrow();
  if (hits > limitOf(rate)) throw new Refusal('tooFast');
}

export async function forgive(db: Store, rate: Rate, who: string, now: Date): Promise<void> {
  await db
    .deleteFrom('rates')
    .where('bucket', '=', windowOf(rate, who, now).bucket)
    .execute();
}

export async function sweepRates(db: Store, now: Date): Promise<void> {
  await db.deleteFrom('rates').where('ends', '<', now.toISOString()).execute();
}
