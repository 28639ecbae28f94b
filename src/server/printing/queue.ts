import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { claimPrint, type Print, updatePrint } from '../store/prints.ts';
import type { Store } from '../store/tables.ts';
import type { Job } from './job.ts';

const COMMAND = join(createRequire(import.meta.url).resolve('atalet/package.json'), '../dist/cli/main.js');
const HEARTBEAT_MS = 1000;
const MAX_TRIES = 3;

type Settings = Omit<Job, 'print' | 'scratch'>;

async function runInChild(db: Store, print: Print, settings: Settings, stopping: AbortSignal): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'atalet-print-'));
  const child = fork(COMMAND, ['print-job'], { execArgv: [] });
  const stop = (): void => void child.kill();
  let percent = 0;
  // The job goes by message and not by argument, since the database's address may hold a password.
  child.once('message', () => child.send({ ...settings, print, scratch } satisfies Job, () => {}));
  child.on('message', (done) => {
    percent = Number(done);
  });
  const heartbeat = setInterval(async () => {
    const isOurs = await updatePrint(db, print, new Date(), { percent }).catch(() => true);
    if (!isOurs) stop();
  }, HEARTBEAT_MS);
  stopping.addEventListener('abort', stop);
  try {
    await once(child, 'exit');
  } finally {
    clearInterval(heartbeat);
    stopping.removeEventListener('abort', stop);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Does every job that is waiting, one at a time. A job that is cut short goes back to the queue. */
export async function printWaiting(db: Store, settings: Settings, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const print = await claimPrint(db, new Date());
    if (!print) return;
    if (print.tries > MAX_TRIES) {
      await updatePrint(db, print, new Date(), {
        state: 'failed',
        fault: "Printing stopped three times. The server's log says why.",
      });
      continue;
    }
    if (!stopping.aborted) await runInChild(db, print, settings, stopping);
    await updatePrint(db, print, new Date(), {
      state: 'waiting',
      lease: '',
      tries: print.tries - Number(stopping.aborted),
    });
  }
}
