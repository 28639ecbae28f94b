import { setTimeout } from 'node:timers/promises';
import { Refusal } from '../refusal.ts';
import type { Site } from '../site.ts';
import { limitOf, type Rate, spend, windowOf } from '../store/rates.ts';
import { errorEntry } from './log.ts';

// Writes that a page makes on the side. The page is served even while the database is locked or full.

const WAIT_MS = 250;

/** Waits only briefly for the write, which then goes on alone. If it fails, that is logged. */
export async function incidentally({ log }: Site, write: Promise<void>): Promise<void> {
  const logged = write.catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    log(errorEntry(error));
  });
  await Promise.race([logged, setTimeout(WAIT_MS, undefined, { ref: false })]);
}

/** Counts a request in this process too, so that its limit still holds there while the database cannot count. */
export async function countRequest(site: Site, rate: Rate, who: string, now: Date): Promise<void> {
  const { bucket, ends } = windowOf(rate, who, now);
  const { requests } = site;
  for (const past of requests.keys()) if (past <= now.toISOString()) requests.delete(past);
  const counts = requests.get(ends) ?? new Map<string, number>();
  const hits = (counts.get(bucket) ?? 0) + 1;
  requests.set(ends, counts.set(bucket, hits));
  if (hits > limitOf(rate)) throw new Refusal('tooFast');
  await incidentally(site, spend(site.db, rate, who, now));
}
