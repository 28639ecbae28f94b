import { closeSync, existsSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Kysely } from 'kysely';
import { onFile } from '../../../course/files.ts';
import { InputError } from '../../../quantities/errors.ts';
import type { Store, Tables } from '../tables.ts';
import { DatabaseFault } from './database-fault.ts';
import { watchHealth } from './health.ts';
import { migrate, schemaState } from './migrations.ts';
import { sqliteDialect } from './sqlite.ts';

export interface Location {
  kind: 'sqlite' | 'postgres';
  /** For messages. It has no password. */
  name: string;
}

export interface Database extends Location {
  db: Store;
  /** Throws whatever keeps it from serving. */
  check(): Promise<void>;
  /** Fails any query that is still waiting. */
  close(): Promise<void>;
}

/** In milliseconds: how long to wait for SQLite's lock, and for PostgreSQL's answer before looking into it. */
export const PATIENCE = { lock: 10_000, silence: 8000 };

function locate(address: string): Location {
  if (/^postgres(ql)?:\/\//.test(address) && URL.canParse(address)) {
    const { host, pathname } = new URL(address);
    return { kind: 'postgres', name: `postgres://${host}${pathname}` };
  }
  const name = address.startsWith('file://') ? fileURLToPath(address) : address.replace(/^(sqlite:(\/\/)?|file:)/, '');
  if (!name || name === ':memory:' || /^[a-z][\w+]+:\/\//i.test(name))
    throw new InputError('--database: give the path of a SQLite file, or postgres://user:password@host/name.');
  return { kind: 'sqlite', name };
}

/** Where a database is, without opening it. A SQLite file must be there. */
export function findDatabase(address: string): Location {
  const { kind, name } = locate(address);
  if (kind === 'sqlite' && !existsSync(name))
    throw new InputError(`${name}: there is no such database. Run this in the server's folder, or give --database.`);
  return { kind, name };
}

export function cannotOpen({ kind, name }: Location, error: unknown): InputError {
  if (error instanceof InputError || error instanceof DatabaseFault) return new InputError(`${name}: ${error.message}`);
  const reason = error instanceof Error ? error.message || ('code' in error && error.code) : error;
  const remedy =
    kind === 'sqlite'
      ? "Check that it is atalet's, and can be written."
      : 'Check that it exists and is running, and the user and password.';
  return new InputError(`${name}: the database cannot be opened (${reason}). ${remedy}`);
}

/**
 * Only with `create` is a database made or migrated. Any other command may be a newer release's, run beside a server of
 * the old one or before the backup.
 */
export async function openDatabase(address: string, create = false, patience = PATIENCE): Promise<Database> {
  const { kind, name } = create ? locate(address) : findDatabase(address);
  // It holds keys and grades, so other users of the machine may not read it.
  if (kind === 'sqlite' && !existsSync(name)) onFile(name, () => closeSync(openSync(name, 'a', 0o600)));
  const health = watchHealth(kind === 'sqlite' ? name : undefined);
  try {
    const dialect =
      kind === 'sqlite'
        ? await sqliteDialect(name, patience.lock, health.onFault)
        : (await import('./postgres.ts')).postgresDialect(address, patience.silence, health.onFault);
    const db = new Kysely<Tables>({ dialect });
    try {
      const state = await schemaState(db);
      if (state === 'newer') throw new InputError('it was written by a newer atalet. Upgrade to open it.');
      if (state === 'empty' && !create)
        throw new InputError('it has no account yet. "atalet serve" prints the link that creates one.');
      if (state !== 'present' && create) await migrate(db, kind);
    } catch (error) {
      await db.destroy();
      throw error;
    }
    return { db, kind, name, check: () => health.check(db), close: () => db.destroy() };
  } catch (error) {
    throw cannotOpen({ kind, name }, error);
  }
}
