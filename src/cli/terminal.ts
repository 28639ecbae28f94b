import { fstatSync, writeFileSync } from 'node:fs';
import { onFile } from '../course/files.ts';
import type { Output } from '../course/runs/write-pages.ts';

/** A task that ends sooner than this shows no progress at all. */
const QUIET_MS = 400;

/** Progress and notices go to standard error, which leaves standard output to the result. */
export function terminalOutput(browser?: string): Output {
  const { stderr } = process;
  const erase = stderr.isTTY ? '\r\x1b[K' : '';
  let current = { task: '', shownAt: 0, shown: false };
  return {
    browser,
    notify: (message) => console.error(`${erase}${message}`),
    progress(task, done, total) {
      if (task !== current.task) current = { task, shownAt: Date.now(), shown: false };
      const pause = current.shown ? (stderr.isTTY ? 100 : 3000) : QUIET_MS;
      if (Date.now() - current.shownAt < pause && !(done === total && current.shown)) return;
      current = { task, shownAt: Date.now(), shown: true };
      stderr.write(`${erase}${task}: ${done}/${total}${stderr.isTTY && done < total ? '' : '\n'}`);
    },
  };
}

export function printJson(value: unknown, indent = 2): void {
  const text = JSON.stringify(value, undefined, indent);
  // Node's own stream says nothing when a full disk takes only a part of what it writes to a file.
  if (fstatSync(1).isFile()) onFile('standard output', () => writeFileSync(1, `${text}\n`));
  else console.log(text);
}

/** Rows with their columns lined up. */
export function aligned(rows: readonly (readonly string[])[], indent = ''): string {
  const width = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, i) => cell.padEnd(widths[i] ?? 0))
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}

/** How to run this program again: by name where it is installed, and through npx in a project's folder. */
export function commandLine(...words: string[]): string {
  const quoted = words.map((word) => (/^[\w@%+=:,./\\-]+$/.test(word) ? word : `"${word}"`));
  return [process.env.npm_execpath ? 'npx atalet' : 'atalet', ...quoted].join(' ');
}
