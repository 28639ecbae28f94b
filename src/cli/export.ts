import { basename, dirname } from 'node:path';
import { loadBank } from '../course/banks/bank.ts';
import { MEGABYTE, openFolder } from '../course/files.ts';
import { reportTo } from '../course/notices.ts';
import type { Output } from '../course/runs/write-pages.ts';
import type { Languages } from '../documents/languages/languages.ts';
import type { QuizFormat } from '../lms/quiz/quiz.ts';
import { InputError, quote } from '../quantities/errors.ts';
import { choiceFlag, countFlag, languageFlag, languagesWith, listFlag } from './flags.ts';
import { seedFlag } from './seed-flag.ts';
import { terminalOutput } from './terminal.ts';

interface ExportFlags {
  to: string;
  out: string;
  lang: string;
  seed?: string;
  variants?: string;
  attempts?: string;
  templates?: string;
  browser?: string;
}

interface Request {
  /** The bank's file or name. */
  name?: string;
  flags: ExportFlags;
  languages: Languages;
  codes: string[];
  output: Output;
}

interface Exported {
  data: string | Uint8Array;
  /** Follows "Wrote FILE." */
  advice: string;
}

interface Target {
  /** What the file's name may end in, the usual one first. */
  endings: string[];
  make(request: Request): Promise<Exported>;
}

const DEFAULT_VARIANTS = '20';
const DEFAULT_ATTEMPTS = '3';
const MAX_ATTEMPTS = 100;

async function offline({ name, flags, languages, codes, output }: Request): Promise<Exported> {
  const { offlinePage } = await import('../lms/offline.ts');
  if (flags.variants !== undefined)
    output.notify('--variants is not used: the offline page draws problems without end.');
  const bank = name === undefined ? undefined : loadBank(name, languages, reportTo(output.notify));
  return {
    data: offlinePage(languages, { bank, codes, seed: flags.seed }),
    advice: 'It needs no network. It shows solutions, so keep graded problems of your own out of it.',
  };
}

async function quiz(format: QuizFormat, { name, flags, languages, codes, output }: Request): Promise<Exported> {
  const { exportQuiz, QUIZ_LIMITS } = await import('../lms/quiz/export-quiz.ts');
  const [code, another] = codes;
  if (code === undefined || another) throw new InputError('--lang: give one language, and export again for the next.');
  const variants = countFlag('--variants', flags.variants ?? DEFAULT_VARIANTS, QUIZ_LIMITS.variants);
  const seed = seedFlag(flags.seed);
  const bank = loadBank(name, languages, reportTo(output.notify));
  const data = await exportQuiz(format, { bank, code, seed, variants }, languages, output);
  const size = Math.max(0.1, data.length / MEGABYTE).toFixed(1);
  return { data, advice: `Size: ${size} MB. Variants: ${variants}. Seed: ${seed}\n${format.advice(bank)}` };
}

async function scorm({ name, flags, languages, codes, output }: Request): Promise<Exported> {
  const { scormPackage } = await import('../lms/scorm.ts');
  if (flags.variants !== undefined) output.notify('--variants is not used: every learner gets their own.');
  const attempts = countFlag('--attempts', flags.attempts ?? DEFAULT_ATTEMPTS, MAX_ATTEMPTS);
  const seed = seedFlag(flags.seed);
  return {
    data: scormPackage(languages, { bank: loadBank(name, languages, reportTo(output.notify)), seed, attempts }, codes),
    advice: `Seed: ${seed}\nIt marks in the learner's browser and holds this seed, so use it for homework, and never use the seed for an exam.`,
  };
}

const TARGETS = {
  moodle: {
    endings: ['.xml'],
    make: async (request) => quiz((await import('../lms/moodle/moodle.ts')).moodle, request),
  },
  canvas: {
    endings: ['.zip'],
    make: async (request) => quiz((await import('../lms/canvas/canvas.ts')).canvas, request),
  },
  scorm: { endings: ['.zip'], make: scorm },
  offline: { endings: ['.html', '.htm'], make: offline },
} satisfies Record<string, Target>;

const isTarget = (name: string): name is keyof typeof TARGETS => name in TARGETS;

export async function exportCommand(name: string | undefined, flags: ExportFlags): Promise<void> {
  const output = terminalOutput(flags.browser);
  const { out } = flags;
  const { endings, make }: Target = TARGETS[choiceFlag('--to', flags.to, Object.keys(TARGETS).filter(isTarget))];
  if (!endings.some((ending) => out.toLowerCase().endsWith(ending)))
    throw new InputError(`--out: ${quote(out)} must end in ${endings[0]}.`);
  if (flags.attempts !== undefined && make !== scorm) output.notify('--attempts is used only for scorm.');
  const languages = languagesWith(flags.templates, output.notify);
  const codes = listFlag(flags.lang, (code) => languageFlag(languages, code).code);
  const folder = openFolder(dirname(out));
  const { data, advice } = await make({ name, flags, languages, codes, output });
  folder.write(basename(out), data);
  console.log(`Wrote ${out}. ${advice}`);
}
