import type { Assignment } from './assignments.ts';
import { newId } from './rows.ts';
import type { Store, Tables } from './tables.ts';

// The queue of printing jobs, and their files. Any process may take a job, and another takes over if that one dies.

export type Print = Tables['prints'];
export type Claim = Pick<Print, 'id' | 'claim'>;

const LEASE_MS = 20_000;
const KEPT_MS = 7 * 86_400_000;

const leaseFrom = (now: Date): string => new Date(now.getTime() + LEASE_MS).toISOString();

export function printOf(db: Store, { id }: Assignment): Promise<Print | undefined> {
  return db.selectFrom('prints').selectAll().where('assignment_id', '=', id).executeTakeFirst();
}

/** Replaces the assignment's finished files. A job that is under way is left to finish. */
export async function requestPrint(db: Store, { id }: Assignment, now: Date): Promise<void> {
  await db.deleteFrom('prints').where('assignment_id', '=', id).where('state', 'in', ['done', 'failed']).execute();
  const blank = { claim: '', lease: '', tries: 0, percent: 0, students: 0, fault: '' };
  await db
    .insertInto('prints')
    .values({ ...blank, id: newId(), assignment_id: id, state: 'waiting', created: now.toISOString() })
    .onConflict((it) => it.doNothing())
    .execute();
}

/** Takes the oldest job that nobody holds. */
export async function claimPrint(db: Store, now: Date): Promise<Print | undefined> {
  const free = await db
    .selectFrom('prints')
    .select(['id', 'claim', 'tries'])
    .where('state', 'in', ['waiting', 'running'])
    .where('lease', '<', now.toISOString())
    .orderBy('created')
    .executeTakeFirst();
  if (!free) return undefined;
  const taken = { state: 'running', claim: newId(), lease: leaseFrom(now), tries: free.tries + 1, percent: 0 } as const;
  return db
    .updateTable('prints')
    .set(taken)
    .where((it) => it.and(free))
    .returningAll()
    .executeTakeFirst();
}

/** Renews the lease, with any changes. Returns false if the job is gone, finished, or has passed to another process. */
export async function updatePrint(
  db: Store,
  { id, claim }: Claim,
  now: Date,
  changes: Partial<Print> = {},
): Promise<boolean> {
  const update = db.updateTable('prints').set({ lease: leaseFrom(now), ...changes });
  return (
    (await update
      .where((it) => it.and({ id, claim, state: 'running' }))
      .returning('id')
      .executeTakeFirst()) !== undefined
  );
}

export async function addChunk(
  db: Store,
  { id, claim }: Claim,
  file: string,
  place: number,
  data: Buffer,
): Promise<void> {
  await db.insertInto('print_chunks').values({ print_id: id, claim, file, place, data }).execute();
}

/** Gives back the room that a failed job's files took. */
export async function dropChunks(db: Store, { id, claim }: Claim): Promise<void> {
  await db
    .deleteFrom('print_chunks')
    .where((it) => it.and({ print_id: id, claim }))
    .execute();
}

export async function readChunk(
  db: Store,
  { id, claim }: Claim,
  file: string,
  place: number,
): Promise<Uint8Array | undefined> {
  const match = { print_id: id, claim, file, place };
  const row = await db
    .selectFrom('print_chunks')
    .select('data')
    .where((it) => it.and(match))
    .executeTakeFirst();
  return row && new Uint8Array(row.data);
}

/** The sizes in bytes of a finished job's files, by name. */
export async function filesOf(db: Store, { id, claim }: Claim): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('print_chunks')
    .select(({ fn }) => ['file', fn.sum(fn<number>('length', ['data'])).as('size')])
    .where((it) => it.and({ print_id: id, claim }))
    .groupBy('file')
    .execute();
  return new Map(rows.map(({ file, size }) => [file, Number(size)]));
}

/** The files are large and can be made again, so they are not kept for long. */
export async function sweepPrints(db: Store, now: Date): Promise<void> {
  await db
    .deleteFrom('prints')
    .where('created', '<', new Date(now.getTime() - KEPT_MS).toISOString())
    .execute();
}
