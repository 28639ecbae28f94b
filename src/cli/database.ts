import { closeSync, existsSync, openSync, renameSync, rmSync } from 'node:fs';
import { sql } from 'kysely';
import { onFile } from '../course/files.ts';
import { InputError, quote, suggest } from '../quantities/errors.ts';
import { type Database, openDatabase } from '../server/store/database.ts';
import { cleanEmail, listInstructors } from '../server/store/instructors.ts';
import { issueSecret } from '../server/store/secrets.ts';
import { readSetting } from '../server/store/settings.ts';
import { originFlag } from './flags.ts';

// The commands for whoever runs the server. They work whether or not it is running.

async function withDatabase(address: string, use: (database: Database) => Promise<void>): Promise<void> {
  const database = await openDatabase(address);
  await use(database).finally(database.close);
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

export function backupCommand(file: string, flags: { database: string }): Promise<void> {
  return withDatabase(flags.database, async ({ db, kind, name }) => {
    if (kind === 'postgres') throw new InputError(`${name} is a PostgreSQL database. Back it up with pg_dump.`);
    if (existsSync(file)) throw new InputError(`${file}: the file exists. Give a new name, such as one with the date.`);
    const draft = `${file}.partial-${process.pid}`;
    onFile(file, () => closeSync(openSync(draft, 'w', 0o600)));
    try {
      await sql`vacuum into ${draft}`.execute(db);
      renameSync(draft, file);
    } catch (error) {
      rmSync(draft, { force: true });
      throw new InputError(
        `${file}: the copy failed (${error instanceof Error ? error.message : error}). Check the space on the disk.`,
      );
    }
    console.log(`Copied ${name} to ${file}. It holds keys and grades, so keep it private.`);
  });
}
