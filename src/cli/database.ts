import { closeSync, existsSync, openSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { onFile } from '../course/files.ts';
import { InputError, quote, suggest } from '../quantities/errors.ts';
import {
  cannotOpen,
  type Database,
  findDatabase,
  openDatabase,
  PATIENCE,
} from '../server/store/connection/database.ts';
import { DatabaseFault, isDiskFull } from '../server/store/connection/database-fault.ts';
import { openSqlite, whenUnlocked } from '../server/store/connection/sqlite-file.ts';
import { cleanEmail, listInstructors } from '../server/store/instructors.ts';
import { issueSecret } from '../server/store/secrets.ts';
import { readSetting } from '../server/store/settings.ts';
import { originFlag } from './flags.ts';

// The commands for whoever runs the server. They work whether or not it is running.

async function withDatabase(address: string, use: (database: Database) => Promise<void>): Promise<void> {
  const database = await openDatabase(address);
  try {
    await use(database);
  } catch (error) {
    throw error instanceof DatabaseFault ? cannotOpen(database, error) : error;
  } finally {
    await database.close();
  }
}

export function resetPasswordCommand(
  email: string | undefined,
  flags: { database: string; url?: string },
): Promise<void> {
  return withDatabase(flags.database, async ({ db, name }) => {
    const origin = originFlag(flags.url) ?? (await readSetting(db, 'address'));
    const all = await listInstructors(db);
    if (all.length === 0)
      throw new InputError(`${name} has no account yet. "atalet serve" prints the link that creates one.`);
    const instructor = all.find((it) => (email === undefined ? all.length === 1 : it.email === cleanEmail(email)));
    if (!instructor) {
      const fault = email === undefined ? 'Say whose password to reset.' : `There is no account ${quote(email)}.`;
      throw new InputError(
        `${fault} ${suggest(
          email ?? '',
          all.map((it) => it.email),
        )}`,
      );
    }
    const secret = await issueSecret(db, 'reset', { instructor_id: instructor.id }, new Date());
    console.log(
      `To set a new password for ${instructor.email}, open this link within a day. It works once:\n  ${origin}/welcome/${secret}`,
    );
  });
}

/** Only reads the database, so the copy is of it as it is, whichever release wrote it. */
export async function backupCommand(file: string, flags: { database: string }): Promise<void> {
  const location = findDatabase(flags.database);
  const { kind, name } = location;
  if (kind === 'postgres') throw new InputError(`${name} is a PostgreSQL database. Back it up with pg_dump.`);
  if (existsSync(file)) throw new InputError(`${file}: the file exists. Give a new name, such as one with the date.`);
  const deadline = performance.now() + PATIENCE.lock;
  const source = await openSqlite(name)
    .then((database) => whenUnlocked(() => database.exec('select 1 from sqlite_schema'), deadline).then(() => database))
    .catch((error: unknown) => {
      throw cannotOpen(location, error);
    });
  const draft = `${file}.partial-${process.pid}`;
  onFile(file, () => closeSync(openSync(draft, 'w', 0o600)));
  try {
    // SQLite would read a name that begins with "file:" as an address.
    await whenUnlocked(() => source.prepare('vacuum into ?').run([resolve(draft)]), deadline);
    renameSync(draft, file);
  } catch (error) {
    for (const left of [draft, `${draft}-journal`]) rmSync(left, { force: true });
    const reason = isDiskFull(error) ? 'there is no room for it' : error instanceof Error ? error.message : error;
    throw new InputError(`${file}: the copy failed (${reason}). Check the space on the disk.`);
  } finally {
    source.close();
  }
  console.log(`Copied ${name} to ${file}. It holds keys and grades, so keep it private.`);
}
