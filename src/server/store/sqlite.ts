import { setTimeout } from 'node:timers/promises';
import { type Dialect, SqliteAdapter, type SqliteDatabase, SqliteDialect } from 'kysely';
import type Sqlite from 'libsql';
import { InputError } from '../../quantities/errors.ts';
import { remembered } from '../../quantities/remembered.ts';

const MAX_TRIES = 50;
const MAX_STATEMENTS = 300;

/** Kysely does not know that SQLite can roll back a change of schema. */
class AtomicAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class AtomicDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new AtomicAdapter();
  }
}

/**
 * Takes the write lock before any statement that writes. A transaction that has read cannot wait for it later, and libsql
 * leaves a prepared statement that was refused the lock half run, which then holds back every later commit.
 */
function lockingFirst(database: Sqlite.Database): SqliteDatabase {
  const prepared = remembered((sql) => database.prepare(sql), MAX_STATEMENTS);
  function locked<Result>(write: () => Result): Result {
    database.exec('begin immediate');
    try {
      const result = write();
      database.exec('commit');
      return result;
    } finally {
      if (database.inTransaction) database.exec('rollback');
    }
  }
  return {
    close: () => void database.close(),
    prepare(sql) {
      const statement = prepared(sql);
      const isLoneWrite = /^(insert|update|delete|create)\b/.test(sql) && !database.inTransaction;
      const guarded = <Result>(step: () => Result): Result => (isLoneWrite ? locked(step) : step());
      return {
        reader: statement.reader,
        all: (values) => guarded(() => statement.all(values)),
        iterate: (values) => statement.iterate(values),
        run(values) {
          if (sql !== 'begin') return guarded(() => statement.run(values));
          database.exec('begin immediate');
          return { changes: 0, lastInsertRowid: 0 };
        },
      };
    },
  };
}

/** `waitMs` is how long a write waits for another process's. */
export async function sqliteDialect(file: string, waitMs = 10_000): Promise<Dialect> {
  const { default: Database } = await import('libsql').catch(() => {
    throw new InputError('SQLite is not installed. Install atalet again without --omit=optional, or use PostgreSQL.');
  });
  const database = new Database(file);
  // A commit is on the disk before it is acknowledged.
  database.exec(`pragma busy_timeout = ${waitMs}; pragma synchronous = full; pragma foreign_keys = on`);
  // Changing the journal of a new file does not wait for another process that is doing the same.
  for (let tries = 1; ; tries++) {
    try {
      database.exec('pragma journal_mode = wal');
      return new AtomicDialect({ database: lockingFirst(database) });
    } catch (error) {
      if (tries === MAX_TRIES || !/locked/.test(String(error))) throw error;
      await setTimeout(100 * Math.random());
    }
  }
}
