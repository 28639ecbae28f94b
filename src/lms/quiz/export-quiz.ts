import type { Bank } from '../../course/banks/bank.ts';
import { checkOwnWords } from '../../course/banks/pool.ts';
import { numberedClass } from '../../course/class-lists/roster.ts';
import { MEGABYTE } from '../../course/files.ts';
import { issueRun } from '../../course/runs/generate.ts';
import { problemsOf } from '../../course/runs/run.ts';
import type { Output } from '../../course/runs/write-pages.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { loadLayouts } from '../../documents/pages/layout-files.ts';
import { launchBrowser, NoBrowser } from '../../documents/printing/browser.ts';
import { type Picture, paintPictures } from '../../documents/printing/pictures.ts';
import { InputError } from '../../quantities/errors.ts';
import type { Quiz, QuizFormat } from './quiz.ts';

/** `questions` bounds the problems times their variants, and `megabytes` the size before any compression. */
export const QUIZ_LIMITS = { variants: 200, questions: 1000, megabytes: 150 };
const USUAL_PNG_BYTES = 8000;

export interface QuizPlan {
  bank: Bank;
  code: string;
  seed: string;
  variants: number;
}

export async function issueQuiz(plan: QuizPlan, languages: Languages, output: Output): Promise<Quiz> {
  const { bank, code, seed, variants } = plan;
  const language = languages.named(code);
  checkOwnWords(bank.problems, language);
  const run = await issueRun({ bank, seed, languages: [code], formats: [], students: numberedClass(variants) }, output);
  const sheets = run.students.map((student) => problemsOf(student, bank).map((it) => ({ ...it, student: student.id })));
  const problems = bank.problems.map((_, index) => sheets.flatMap((sheet) => sheet[index] ?? []));
  return { bank, seed, language, problems, layouts: loadLayouts(languages.templates, 'layouts/lms') };
}

/** The size is judged from the first variant of each problem, so that a refusal comes before the long work. */
async function checkLimits(format: QuizFormat, plan: QuizPlan, languages: Languages): Promise<void> {
  const { questions, megabytes } = QUIZ_LIMITS;
  const refuseOver = (most: number, limit: string): void => {
    if (plan.variants <= most) return;
    const remedy = most < 1 ? 'Split the bank' : `Give at most ${Math.floor(most)}, or split the bank`;
    throw new InputError(`--variants: an export holds ${limit}. ${remedy}.`);
  };
  refuseOver(questions / plan.bank.problems.length, `${questions} variants in all`);
  const sample = format.draft(await issueQuiz({ ...plan, variants: 1 }, languages, { notify() {}, progress() {} }));
  const bytes = sample.length + USUAL_PNG_BYTES * sample.pictures.length;
  refuseOver((megabytes * MEGABYTE) / bytes, `about ${megabytes} MB before compression`);
}

async function paint(pictures: readonly Picture[], output: Output): Promise<Map<string, Buffer>> {
  if (pictures.length === 0) return new Map();
  const browser = await launchBrowser(output).catch((error: unknown) => {
    throw error instanceof NoBrowser ? new InputError(`The figures need a browser. ${error.message}`) : error;
  });
  try {
    return await paintPictures(browser, pictures, (done) => output.progress('Drawing figures', done, pictures.length));
  } catch (error) {
    throw browser.connected ? error : new InputError('The browser stopped while drawing. Run the command again.');
  } finally {
    await browser.close();
  }
}

export async function exportQuiz(
  format: QuizFormat,
  plan: QuizPlan,
  languages: Languages,
  output: Output,
): Promise<Uint8Array> {
  await checkLimits(format, plan, languages);
  const { pictures, pack } = format.draft(await issueQuiz(plan, languages, output));
  const pngs = await paint(pictures, output);
  const file = pack((name) => {
    const png = pngs.get(name);
    if (!png) throw new Error(`The figure ${name} was not drawn.`);
    return png;
  });
  const { megabytes, remedy } = format.upload;
  if (file.length > megabytes * MEGABYTE)
    output.notify(`The file is over ${megabytes} MB, which may pass your site's upload limit. ${remedy}`);
  return file;
}
