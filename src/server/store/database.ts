import { closeSync, existsSync, openSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Dialect, Kysely, PostgresDialect, sql } from 'kysely';
import { onFile } from '../../course/files.ts';
import { InputError } from '../../quantities/errors.ts';
import { migrate } from './migrations.ts';
import { sqliteDialect } from './sqlite.ts';
import type { Store, Tables } from './tables.ts';

export interface Database {
  db: Store;
  kind: 'sqlite' | 'postgres';
  /** For messages. It has no password. */
  name: string;
  close(): Promise<void>;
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
    db = new Kysely<Tables>({ dialect: kind === 'sqlite' ? await sqliteDialect(name) : await postgres(address) });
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
