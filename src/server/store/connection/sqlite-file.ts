import { setTimeout } from 'node:timers/promises';
import type Sqlite from 'libsql';
import { InputError } from '../../../quantities/errors.ts';
import { DatabaseFault, diskFull } from './database-fault.ts';

// Opening a SQLite file, and what its errors mean.

/** The systems that libsql is built for. */
const BUILT_FOR = ['darwin arm64', 'darwin x64', 'linux arm', 'linux arm64', 'linux x64', 'win32 x64'];

export function whyNoSqlite({ platform, arch }: Pick<NodeJS.Process, 'platform' | 'arch'>): string {
  if (BUILT_FOR.includes(`${platform} ${arch}`))
    return 'SQLite is not installed. Install atalet again without --omit=optional, or use PostgreSQL.';
  const remedy =
    platform === 'win32'
      ? 'Install the x64 build of Node, which Windows on ARM runs, and then atalet again, or use'
      : 'Use';
  return `SQLite has no build for ${platform} on ${arch}. ${remedy} PostgreSQL with --database.`;
}

export async function openSqlite(file: string): Promise<Sqlite.Database> {
  const { default: Database } = await import('libsql').catch(() => {
    throw new InputError(whyNoSqlite(process));
  });
  const database = new Database(file);
  // SQLite's own waiting would stop the whole process.
  database.exec('pragma busy_timeout = 0');
  return database;
}

/** Some of libsql's errors have no code, so they are known by SQLite's words. A quota or a size limit is an I/O error. */
export function sqliteFault(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof DatabaseFault) return error;
  const [full] = /database or disk is full|disk I\/O error/.exec(error.message) ?? [];
  if (full) return diskFull(full);
  return /database is locked/.test(error.message)
    ? new DatabaseFault('busy', 'The database is locked by another program. Close it, or end its transaction.')
    : error;
}

/** Tries `step` again while another process holds the lock that it needs, and serves other requests meanwhile. */
export async function whenUnlocked<Result>(step: () => Result | Promise<Result>, deadline: number): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      const fault = sqliteFault(error);
      if (!(fault instanceof DatabaseFault && fault.fault === 'busy') || performance.now() >= deadline) throw fault;
      await setTimeout(Math.min(tries, 50) * Math.random());
    }
  }
}
