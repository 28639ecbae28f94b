import { Socket } from 'node:net';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
} from 'kysely';
import pg from 'pg';
import { DatabaseFault, diskFull, type FaultListener } from './database-fault.ts';

// After a failover, or behind a firewall that forgets, a connection may go silent without closing. Nothing would ever
// end it, at either side, so both sides are given a limit.

const CONNECT_MS = 10_000;
const ABANDONED_MS = 15_000;
const DISK_FULL = '53100';

/** By its text, since behind a pooler such as PgBouncer a client does not know its process. */
const IS_RUNNING = `select from pg_stat_activity
  where datname = current_database() and state = 'active' and wait_event_type is distinct from 'Client'
  and query = left($1, length(query)) and query_start < now() - $2::interval`;

/** Asks on a new connection, so that a query which is only slow is not taken for a lost one. */
async function isRunning(config: pg.ClientConfig, sql: string, quietMs: number): Promise<boolean> {
  const client = new pg.Client({ ...config, query_timeout: CONNECT_MS }).on('error', () => {});
  try {
    await client.connect();
    return (await client.query(IS_RUNNING, [sql, `${quietMs / 2} ms`])).rows.length > 0;
  } catch {
    return false;
  } finally {
    hangUpAfterGoodbye(client);
    void client.end();
  }
}

/** A silent peer would never close its half, and the socket would keep the process alive. */
function hangUpAfterGoodbye({ connection: { stream } }: pg.Client): void {
  stream.once('finish', () => stream.destroy());
}

function driverFor(connectionString: string, quietMs: number, onFault: FaultListener): Driver {
  const sockets = new Set<Socket>();
  const idle = new Set<pg.Client>();
  function stream(): Socket {
    const socket = new Socket();
    sockets.add(socket);
    return socket.once('close', () => sockets.delete(socket));
  }
  const config = { connectionString, stream, connectionTimeoutMillis: CONNECT_MS };
  const pool = new pg.Pool(config);
  // A lost connection fails the query that uses it, and is replaced. Unheard, its event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => hangUpAfterGoodbye(client.on('error', () => {})));
  pool.on('acquire', (client) => idle.delete(client));
  pool.on('release', (_, client) => idle.add(client));
  pool.on('remove', (client) => idle.delete(client));

  async function watched<Row>(client: pg.Client, { sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { stream } = client.connection;
    let heard = 0;
    const timer = setTimeout(async () => {
      const before = heard;
      const isAlive = await isRunning(config, sql, quietMs);
      if (heard !== before) return;
      if (isAlive) return void timer.refresh();
      const fault = new DatabaseFault('busy', 'The database has stopped answering on a connection, which is replaced.');
      // The idle ones have most likely gone the same way, and would each hold up a request to show it.
      for (const lost of [client, ...idle]) lost.connection.stream.destroy(fault);
    }, quietMs);
    const hear = (): void => {
      heard++;
      timer.refresh();
    };
    stream.on('data', hear);
    try {
      const { command, rows = [], rowCount } = await client.query(sql, [...parameters]);
      if (sql === 'commit' && command === 'ROLLBACK') throw new Error('The transaction has been rolled back.');
      return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
    } catch (error) {
      const fault = error instanceof pg.DatabaseError && error.code === DISK_FULL ? diskFull(error.message) : error;
      onFault(fault);
      throw fault;
    } finally {
      heard++;
      clearTimeout(timer);
      stream.off('data', hear);
    }
  }

  const clients = new WeakMap<DatabaseConnection, pg.PoolClient>();
  const run = async (connection: DatabaseConnection, sql: string): Promise<void> =>
    void (await connection.executeQuery(CompiledQuery.raw(sql)));
  return {
    async init() {},
    async acquireConnection() {
      const client = await pool.connect().catch((error: unknown) => {
        if (!(error instanceof Error && /timeout/.test(error.message))) throw error;
        throw new DatabaseFault(
          'busy',
          'No connection to the database came in time. Check that it runs and can be reached.',
        );
      });
      const connection: DatabaseConnection = {
        executeQuery: (query) => watched(client, query),
        async *streamQuery(query) {
          yield await watched(client, query);
        },
      };
      clients.set(connection, client);
      return connection;
    },
    releaseConnection: async (connection) => clients.get(connection)?.release(),
    // The server undoes a transaction that we have lost, which would otherwise hold its locks for good.
    beginTransaction: (connection) =>
      run(connection, `begin; set local idle_in_transaction_session_timeout = ${ABANDONED_MS}`),
    commitTransaction: (connection) => run(connection, 'commit'),
    // Hanging up rolls back too, and the error that counts is the one that led here.
    rollbackTransaction: (connection) =>
      run(connection, 'rollback').catch(() => {
        clients.get(connection)?.release(true);
        clients.delete(connection);
      }),
    async destroy() {
      const ended = pool.end();
      for (const socket of sockets) socket.destroy();
      await ended;
    },
  };
}

/** `quietMs` is how long a query may go unanswered before it is looked into. */
export function postgresDialect(address: string, quietMs: number, onFault: FaultListener): Dialect {
  return {
    createDriver: () => driverFor(address, quietMs, onFault),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
