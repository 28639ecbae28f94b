import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import type Sqlite from 'libsql';
import { remembered } from '../../../quantities/remembered.ts';
import type { FaultListener } from './database-fault.ts';
import { openSqlite, sqliteFault, whenUnlocked } from './sqlite-file.ts';

// Kysely's own driver has one connection, and stops the process while it waits for a lock. This one has a connection
// for reading, which never waits for a writer, and one for writing, at which writers queue.

const MAX_STATEMENTS = 300;
const WRITES = /^\s*(insert|update|delete|create|alter|drop)\b/i;

/** Kysely does not know that SQLite can roll back a change of schema. */
class AtomicAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function connectionTo(database: Sqlite.Database): Promise<DatabaseConnection> {
  const prepared = remembered((sql) => database.prepare(sql), MAX_STATEMENTS);
  const driver = new SqliteDriver({ database: { prepare: (sql) => prepared(sql), close() {} } });
  return driver.init().then(() => driver.acquireConnection());
}

/** libsql ends the process if it is used after closing. */
function opened(database: Sqlite.Database): Sqlite.Database {
  if (!database.open) throw new Error('The database is closed.');
  return database;
}

async function driverOn(
  reader: Sqlite.Database,
  writer: Sqlite.Database,
  waitMs: number,
  onFault: FaultListener,
): Promise<Driver> {
  const [reads, writes] = [await connectionTo(reader), await connectionTo(writer)];
  let queue = Promise.resolve();
  let holder: { connection: DatabaseConnection; leave(): void } | undefined;

  async function writing<Result>(step: () => Result | Promise<Result>): Promise<Result> {
    try {
      // When the disk is full SQLite may end a transaction by itself, and what follows must not be written alone.
      if (!opened(writer).inTransaction) throw new Error('The transaction has ended.');
      return await step();
    } catch (error) {
      const fault = sqliteFault(error);
      onFault(fault);
      throw fault;
    }
  }

  /**
   * Takes the write lock before any statement. A transaction that has read cannot wait for it later, and libsql leaves
   * a prepared statement that was refused the lock half run, which then holds back every later commit.
   */
  async function begin(connection: DatabaseConnection): Promise<void> {
    const [deadline, turn] = [performance.now() + waitMs, queue];
    let leave = (): void => {};
    queue = new Promise((resolve) => {
      leave = resolve;
    });
    await turn;
    try {
      await whenUnlocked(() => opened(writer).exec('begin immediate'), deadline);
      holder = { connection, leave };
    } catch (error) {
      leave();
      throw error;
    }
  }

  function end(): void {
    try {
      if (writer.open && writer.inTransaction) writer.exec('rollback');
    } finally {
      holder?.leave();
      holder = undefined;
    }
  }

  const commit = (): Promise<unknown> => writing(() => writer.exec('commit'));

  async function execute<Row>(connection: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<Row>> {
    if (holder?.connection === connection) return writing(() => writes.executeQuery(query));
    if (!WRITES.test(query.sql))
      return whenUnlocked(() => opened(reader) && reads.executeQuery(query), performance.now() + waitMs);
    await begin(connection);
    try {
      const result = await writing(() => writes.executeQuery<Row>(query));
      await commit();
      return result;
    } finally {
      end();
    }
  }

  return {
    async init() {},
    async acquireConnection() {
      const connection: DatabaseConnection = {
        executeQuery: (query) => execute(connection, query),
        async *streamQuery(query) {
          yield await execute(connection, query);
        },
      };
      return connection;
    },
    async releaseConnection() {},
    beginTransaction: begin,
    // If the commit fails, Kysely rolls back.
    async commitTransaction() {
      await commit();
      end();
    },
    rollbackTransaction: async () => end(),
    async destroy() {
      end();
      try {
        // Leaves everything in the one file.
        writer.exec('pragma wal_checkpoint(passive)');
      } catch {
        // With no room for that, it stays in the log beside the file.
      }
      reader.close();
      writer.close();
    },
  };
}

/** `waitMs` is how long a query waits for another process's lock. */
export async function sqliteDialect(file: string, waitMs: number, onFault: FaultListener = () => {}): Promise<Dialect> {
  const [reader, writer] = [await openSqlite(file), await openSqlite(file)];
  // A commit is on the disk before it is acknowledged.
  const settings = 'pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on';
  await whenUnlocked(() => writer.exec(settings), performance.now() + waitMs);
  const driver = await driverOn(reader, writer, waitMs, onFault);
  return {
    createDriver: () => driver,
    createAdapter: () => new AtomicAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
