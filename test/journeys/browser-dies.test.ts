import { readdirSync, readFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { numberedClass } from '../../src/course/class-lists/roster.ts';
import { openFolder } from '../../src/course/files.ts';
import { generate } from '../../src/course/runs/generate.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

const disk = workspace();
const STUDENTS = 12;
const bank = parseBank({ title: 'x', problems: ['parallel-axis'] }, languages);
const plan = { seed: '1', bank, languages: ['en'], formats: ['pdf'], students: numberedClass(STUDENTS) };

function descendants(pid) {
  const children = readdirSync(`/proc/${pid}/task`).flatMap(
    (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
  );
  return children.flatMap((child) => [child, ...descendants(child)]);
}

/** Kills those of this test's own processes whose command matches. */
function kill(pattern) {
  const doomed = descendants(process.pid).filter((pid) => pattern.test(readFileSync(`/proc/${pid}/cmdline`, 'utf8')));
  expect(doomed).not.toEqual([]);
  for (const pid of doomed) process.kill(Number(pid), 'SIGKILL');
}

const BROWSER = /^(?!.*--type=).*--remote-debugging/s;
const TABS = /--type=renderer/;

/** Prints the run into a folder, and kills something after each of these numbers of PDFs. */
async function print(out, pattern, after) {
  const [notices, printed] = [[], []];
  const progress = (task, done) =>
    task === 'Printing PDF' && printed.push(done) && after.includes(done) && kill(pattern);
  const { noPdf } = await generate(plan, openFolder(disk.path(out)), languages, {
    progress,
    notify: (it) => notices.push(it),
    force: false,
    solutions: false,
  });
  const pdfs = readdirSync(disk.path(out, 'sheets')).filter((name) => name.endsWith('.pdf'));
  for (const name of pdfs) expect((await PDFDocument.load(disk.bytes(`${out}/sheets/${name}`))).getPageCount()).toBe(1);
  return {
    noPdf,
    pdfs: pdfs.length,
    printed: printed.length,
    restarts: notices.filter((it) => it.includes('started again')).length,
  };
}

describe.runIf(process.platform === 'linux')('in the middle of a run', () => {
  test.each([
    ['browser', BROWSER],
    ['tab', TABS],
  ])('a run whose %s is killed recovers', async (out, pattern) => {
    expect(await print(out, pattern, [3])).toMatchObject({ noPdf: undefined, pdfs: STUDENTS, restarts: 1 });
    expect((await PDFDocument.load(disk.bytes(`${out}/class.pdf`))).getPageCount()).toBe(2 * STUDENTS);
  });

  test('one whose browser keeps dying stops with its finished sheets whole, and the same command prints only the rest', async () => {
    const stopped = await print('often', BROWSER, [1, 4, 7]);
    expect(stopped).toMatchObject({
      noPdf: expect.stringMatching(/stopped after [78] of 13 PDFs.*same command/),
      restarts: 2,
    });
    expect(await print('often', BROWSER, [])).toEqual({
      noPdf: undefined,
      pdfs: STUDENTS,
      // The key is printed last.
      printed: STUDENTS - stopped.pdfs + 1,
      restarts: 0,
    });
  });
});
