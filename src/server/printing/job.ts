import { once } from 'node:events';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { type Folder, MEGABYTE, openFolder } from '../../course/files.ts';
import { writeRun } from '../../course/runs/generate.ts';
import { PRINTING } from '../../course/runs/write-pages.ts';
import { loadLanguages } from '../../documents/languages/languages.ts';
import { openTemplates } from '../../documents/languages/templates.ts';
import { InputError } from '../../quantities/errors.ts';
import { findAssignment } from '../store/assignments.ts';
import { openDatabase, PATIENCE } from '../store/connection/database.ts';
import { isDiskFull } from '../store/connection/database-fault.ts';
import { addChunk, dropChunks, type Print, updatePrint } from '../store/prints.ts';
import { issueSheets } from '../store/sheets.ts';
import { membersOf } from '../store/students.ts';
import type { Store } from '../store/tables.ts';
import { enrolledIn } from '../work/results.ts';

// One printing job, in a process of its own so that it cannot stall the students.

export interface Job {
  print: Print;
  database: string;
  /** An empty folder to work in. */
  scratch: string;
  templates?: string;
  browser?: string;
}

/** Nobody waits at a page for this process, and giving up would throw its work away. */
const LOCK_WAIT_MS = 3_600_000;

/** A zip file's offsets have 32 bits. */
const MAX_ARCHIVE = 4000 * MEGABYTE;

/** Collects a file's bytes, and stores them a chunk at a time. */
function chunker(db: Store, print: Print, file: string): { add(bytes: Uint8Array): void; flush(): Promise<void> } {
  const pending: Uint8Array[] = [];
  let [place, size] = [0, 0];
  return {
    add: (bytes) => pending.push(bytes),
    async flush() {
      const bytes = Buffer.concat(pending.splice(0));
      size += bytes.length;
      if (size > MAX_ARCHIVE) throw new InputError('The PDFs of this class pass 4 GB. Split it into several courses.');
      for (let start = 0; start < bytes.length; start += MEGABYTE)
        await addChunk(db, print, file, place++, bytes.subarray(start, start + MEGABYTE));
    },
  };
}

async function storeFiles(db: Store, print: Print, folder: Folder): Promise<void> {
  for (const name of ['class.pdf', 'key.pdf']) {
    const file = chunker(db, print, name);
    if (folder.has(name)) file.add(folder.read(name));
    await file.flush();
  }

  const archive = chunker(db, print, 'all.zip');
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    archive.add(bytes);
  });
  const names = readdirSync(folder.path('.'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(folder.path(name)).isFile(),
  );
  for (const [index, name] of names.sort().entries()) {
    const entry = new (name.endsWith('.pdf') ? ZipPassThrough : ZipDeflate)(name.replaceAll('\\', '/'));
    zip.add(entry);
    entry.push(folder.read(name), true);
    if (index % 10 === 0) await archive.flush();
  }
  zip.end();
  await archive.flush();
}

async function runJob(db: Store, { print, scratch, templates, browser }: Job): Promise<Partial<Print>> {
  const assignment = await findAssignment(db, print.assignment_id, 'anywhere');
  const members = await membersOf(db, assignment.course.id);
  const sheets = await issueSheets(db, assignment, members, new Date());
  const students = enrolledIn(assignment, members, sheets).map(
    ({ key: _key, courseId: _course, pageLang: _chosen, ...student }) => student,
  );
  const { seed, bank, lang } = assignment;
  const folder = openFolder(join(scratch, 'run'));
  const progress = (task: string, done: number, total: number): void => {
    if (task === PRINTING) process.send?.(Math.floor((95 * done) / total));
  };
  const { noPdf = '' } = await writeRun(
    { seed, bank, languages: [lang], formats: ['pdf'], students },
    folder,
    loadLanguages(openTemplates(templates)),
    { browser, progress, notify: () => {}, force: false },
  );
  await storeFiles(db, print, folder);
  return { state: 'done', students: students.length, fault: noPdf };
}

/** Takes a job from the server that started this process, and ends with that server. */
export async function awaitJob(): Promise<void> {
  process.once('disconnect', () => process.exit());
  const message = once(process, 'message');
  process.send?.(0);
  const job: Job = (await message)[0];
  // The browser's profile goes there too.
  process.env.TMPDIR = job.scratch;
  // The server clears the folder too, unless it is the one that has died.
  process.once('exit', () => rmSync(job.scratch, { recursive: true, force: true }));
  try {
    setPriority(19);
  } catch {
    // It is as low already.
  }
  const { db, close } = await openDatabase(job.database, false, { ...PATIENCE, lock: LOCK_WAIT_MS });
  const outcome = await runJob(db, job).catch(async (error: unknown): Promise<Partial<Print>> => {
    if (!(error instanceof InputError || isDiskFull(error))) throw error;
    await dropChunks(db, job.print);
    return { state: 'failed', fault: error.message };
  });
  await updatePrint(db, job.print, new Date(), outcome);
  await close();
  process.disconnect();
}
