import { setFlagsFromString } from 'node:v8';
import { loadBank, loadReadyBank, withVersionsOf } from '../course/banks/bank.ts';
import { DEFAULT_BANK } from '../course/banks/ready-banks.ts';
import { cleanId, cleanText } from '../course/class-lists/ids.ts';
import { isTestStudent } from '../course/class-lists/lms-lists.ts';
import { reconcile } from '../course/class-lists/reconcile.ts';
import {
  describeColumns,
  numberedClass,
  ROSTER_LIMITS,
  readRoster,
  type Student,
  studentFault,
} from '../course/class-lists/roster.ts';
import { openFolder } from '../course/files.ts';
import { reportTo } from '../course/notices.ts';
import { generate, type Plan } from '../course/runs/generate.ts';
import { MANIFEST, readManifest } from '../course/runs/manifest.ts';
import { FORMATS, type Run } from '../course/runs/run.ts';
import { sampleAnswers, sampleClass } from '../course/runs/sample.ts';
import type { Output } from '../course/runs/write-pages.ts';
import type { TableOptions } from '../course/tables/read-table.ts';
import { PAPERS } from '../documents/course.ts';
import type { Languages } from '../documents/languages/languages.ts';
import { InputError, quote } from '../quantities/errors.ts';
import { choiceFlag, countFlag, languageFlag, languagesWith, listFlag } from './flags.ts';
import { seedFlag } from './seed-flag.ts';
import { commandLine, terminalOutput } from './terminal.ts';

interface Common extends TableOptions {
  roster?: string;
  templates?: string;
  browser?: string;
}

interface Destination {
  out: string;
  force?: boolean;
  solutions?: boolean;
}

interface GenerateFlags extends Common, Destination {
  seed?: string;
  students?: string;
  lang: string;
  format?: string;
  paper?: string;
  tagged?: boolean;
}

/** The students of a class list. Those among the `known` keep their ids. */
async function rosterIn(
  file: string,
  known: readonly Student[],
  flags: Common,
  languages: Languages,
  { notify }: Output,
): Promise<Student[]> {
  const listed = await readRoster(file, languages, flags, reportTo(notify), (columns) =>
    console.log(`${file}: ${describeColumns(columns)} If that is wrong, give --id-column or --name-column.`),
  );
  const { students, notices } = reconcile(listed, known, 'file');
  for (const notice of notices) notify(`${file}: ${notice}`);
  return students;
}

/** The run that this command finishes or adds to, if there is one. */
function runSoFar({ out, force }: Destination, seed: string): Run | undefined {
  const folder = openFolder(out);
  if (force || !folder.has(MANIFEST)) return undefined;
  try {
    const run = readManifest(folder);
    return run.seed === seed ? run : undefined;
  } catch (error) {
    // Claiming the folder says what is wrong with it.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A test student who was given a sheet keeps it, or the run would be a different one. */
async function classOf(
  file: string,
  run: Run | undefined,
  flags: GenerateFlags,
  languages: Languages,
  output: Output,
): Promise<Student[]> {
  const known = run?.students.map(({ file: _, variants: __, ...student }) => student) ?? [];
  const students = await rosterIn(file, known, flags, languages, output);
  return [...students, ...known.filter((it) => isTestStudent(it) && !students.some(({ id }) => id === it.id))];
}

/** The templates may hold a language of the run, without which it cannot be graded. */
function gradeLine({ out, templates }: Common & Destination, answers: string): string {
  return commandLine('grade', out, answers, ...(templates === undefined ? [] : ['--templates', templates]));
}

/** Missing PDFs are a failure only if they were asked for by name. */
async function write(
  plan: Plan,
  { out, force = false, solutions = true }: Destination,
  languages: Languages,
  output: Output,
  needsPdf = false,
): Promise<Run> {
  // On code as varied as ours, V8 spends more on inlining than a run gains by it, and takes a core from the browser.
  setFlagsFromString('--no-turbo-inlining');
  // It would also let garbage grow to twice what a large class needs, wherever the machine has the memory.
  if (plan.students.length > 500) setFlagsFromString('--heap-growing-percent=50');
  const folder = openFolder(out);
  const { run, noPdf } = await generate(plan, folder, languages, { ...output, force, solutions });
  if (noPdf) output.notify(`The HTML is written, but not the PDFs. ${noPdf}`);
  if (noPdf && needsPdf) process.exitCode = 2;
  const count = run.students.length;
  console.log(
    `Sheets${solutions ? ' and solutions' : ''} for ${count} student${count === 1 ? '' : 's'} are in ${out}. Seed: ${run.seed}`,
  );
  console.log(`Open ${folder.path('index.html')}`);
  return run;
}

export async function generateCommand(name: string | undefined, flags: GenerateFlags): Promise<void> {
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const loaded = loadBank(name, languages, reportTo(output.notify));
  const { roster, paper } = flags;
  const seed = seedFlag(flags.seed);
  const run = runSoFar(flags, seed);
  const bank = run ? withVersionsOf(run.bank, loaded, output.notify) : loaded;
  const plan: Plan = {
    seed,
    bank: paper === undefined ? bank : { ...bank, paper: choiceFlag('--paper', paper, PAPERS) },
    languages: listFlag(flags.lang, (code) => languageFlag(languages, code).code),
    formats: listFlag(flags.format ?? FORMATS.join(), (format) => choiceFlag('--format', format, FORMATS)),
    tagged: flags.tagged,
    students:
      roster === undefined
        ? numberedClass(countFlag('--students', flags.students ?? '1', ROSTER_LIMITS.students))
        : await classOf(roster, run, flags, languages, output),
  };
  await write(plan, flags, languages, output, flags.format !== undefined);
  const form = openFolder(flags.out).path('answers.csv');
  console.log(`To grade, fill in ${form} and run: ${gradeLine(flags, form)}`);
}

export async function addCommand(
  dir: string,
  flags: Common & { id?: string; name?: string; lang?: string },
): Promise<void> {
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const { look: _, ...run } = readManifest(openFolder(dir), true);
  const { roster, id = '', name = '', lang } = flags;
  const one: Student = {
    id: cleanId(id),
    name: cleanText(name),
    ...(lang && { lang: languageFlag(languages, lang).code }),
  };
  const fault = roster === undefined && studentFault(one);
  if (fault)
    throw new InputError(`The student cannot be added, because ${fault}. Give --id, or a class list with --roster.`);

  const enrolled = new Set(run.students.map((student) => student.id));
  const listed = roster === undefined ? [one] : await rosterIn(roster, run.students, flags, languages, output);
  const late = listed.filter((it) => !enrolled.has(it.id));
  // The list may know those in the run by more ids than it did, which answer files can then use.
  const news = new Map(listed.map((it) => [it.id, it.lms]));
  const earlier = run.students.map((it) => (news.get(it.id) ? { ...it, lms: { ...it.lms, ...news.get(it.id) } } : it));
  if (enrolled.size + late.length > ROSTER_LIMITS.students) {
    throw new InputError(`${dir}: the limit is ${ROSTER_LIMITS.students} students in one run.`);
  }
  await write({ ...run, students: [...earlier, ...late] }, { out: dir }, languages, output);
  console.log(
    late.length > 0
      ? `Added ${late.map((it) => quote(it.id)).join(', ')}.`
      : 'Nobody was added: the run has them already.',
  );
}

export async function sampleCommand(flags: Destination & Pick<Common, 'templates' | 'browser'>): Promise<void> {
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const codes = [...new Set(['en', ...languages.all.map(({ code }) => code)])];
  const bank = loadReadyBank(DEFAULT_BANK, languages);
  const plan = {
    seed: 'sample',
    bank,
    languages: codes,
    formats: [...FORMATS],
    students: sampleClass(languages, codes),
  };
  const run = await write(plan, flags, languages, output);
  const folder = openFolder(flags.out);
  folder.write('sample-answers.csv', sampleAnswers(run, languages));
  console.log(`To grade the sample answers, run: ${gradeLine(flags, folder.path('sample-answers.csv'))}`);
}
