import { closeSync, existsSync, openSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import {
  type Dialect,
  Kysely,
  type MigrationLockOptions,
  PostgresDialect,
  SqliteAdapter,
  SqliteDialect,
  sql,
} from 'kysely';
import { onFile } from '../../course/files.ts';
import { InputError } from '../../quantities/errors.ts';
import { migrate } from './migrations.ts';
import type { Store, Tables } from './tables.ts';

export interface Database {
  db: Store;
  kind: 'sqlite' | 'postgres';
  /** For messages. It has no password. */
  name: string;
  close(): Promise<void>;
}

const MAX_TRIES = 50;

/** Kysely does not know that SQLite can roll back a change of schema. */
class AtomicSqliteAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }

  /** A transaction that read first could not wait for the lock that another process holds. */
  override async acquireMigrationLock(db: Kysely<unknown>, { lockTable }: MigrationLockOptions): Promise<void> {
    await sql`update ${sql.table(lockTable)} set is_locked = 0`.execute(db);
  }
}

class AtomicSqliteDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new AtomicSqliteAdapter();
  }
}

async function sqlite(file: string): Promise<Dialect> {
  const { default: Sqlite } = await import('libsql').catch(() => {
    throw new InputError('SQLite is not installed. Install atalet again without --omit=optional, or use PostgreSQL.');
  });
  const database = new Sqlite(file);
  // A commit is on the disk before it is acknowledged.
  database.exec('pragma busy_timeout = 10000; pragma synchronous = full; pragma foreign_keys = on');
  // Changing the journal of a new file does not wait for another process that is doing the same.
  for (let tries = 1; ; tries++) {
    try {
      database.exec('pragma journal_mode = wal');
      break;
    } catch (error) {
      if (tries === MAX_TRIES || !/locked/.test(String(error))) throw error;
      await setTimeout(100 * Math.random());
    }
  }
  return new AtomicSqliteDialect({ database });
}

async function postgres(connectionString: string): Promise<Dialect> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // A lost connection fails the query that uses it, and is replaced. Unheard, its event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

function locate(address: string): Pick<Database, 'kind' | 'name'> {
  if (/^postgres(ql)?:\/\//.test(address) && URL.canParse(address)) {
    const { host, pathname } = new URL(address);
    return { kind: 'postgres', name: `postgres://${host}${pathname}` };
  }
  const name = address.startsWith('file://') ? fileURLToPath(address) : address.replace(/^(sqlite:(\/\/)?|file:)/, '');
  if (!name || name === ':memory:' || /^[a-z][\w+]+:\/\//i.test(name))
    throw new InputError('--database: give the path of a SQLite file, or postgres://user:password@host/name.');
  return { kind: 'sqlite', name };
}

/** Opens and migrates the database. A SQLite file that is not there is made only with `create`. */
export async function openDatabase(address: string, create = false): Promise<Database> {
  const { kind, name } = locate(address);
  if (kind === 'sqlite' && !create && !existsSync(name))
    throw new InputError(`${name}: there is no such database. Run this in the server's folder, or give --database.`);
  // It holds keys and grades, so other users of the machine may not read it.
  if (kind === 'sqlite' && !existsSync(name)) onFile(name, () => closeSync(openSync(name, 'a', 0o600)));
  let db: Store | undefined;
  try {
    db = new Kysely<Tables>({ dialect: kind === 'sqlite' ? await sqlite(name) : await postgres(address) });
    await migrate(db, kind);
  } catch (error) {
    await db?.destroy();
    if (error instanceof InputError) throw new InputError(`${name}: ${error.message}`);
    const reason = error instanceof Error ? error.message || ('code' in error && error.code) : error;
    const remedy =
      kind === 'sqlite'
        ? "Check that it is atalet's, and can be written."
        : 'Check that it exists and is running, and the user and password.';
    throw new InputError(`${name}: the database cannot be opened (${reason}). ${remedy}`);
  }
  const open = db;
  return {
    db,
    kind,
    name,
    async close() {
      // Leaves everything in the one file.
      if (kind === 'sqlite') await sql`pragma wal_checkpoint(passive)`.execute(open);
      await open.destroy();
    },
  };
}
