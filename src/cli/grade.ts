import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { type Bank, loadBank } from '../course/banks/bank.ts';
import { toleranceSchema } from '../course/banks/bank-file.ts';
import { openFolder } from '../course/files.ts';
import { reportTo } from '../course/notices.ts';
import type { AnswerOptions } from '../course/results/answers.ts';
import { type Graded, grade } from '../course/results/grade.ts';
import { moodleAdvice } from '../course/results/grade-books.ts';
import { needsDecision, OVERRIDES } from '../course/results/overrides.ts';
import { mean } from '../course/results/statistics.ts';
import { readManifest } from '../course/runs/manifest.ts';
import { FORMATS } from '../course/runs/run.ts';
import type { Languages } from '../documents/languages/languages.ts';
import { inHundredths } from '../grading/grade-variant.ts';
import { InputError } from '../quantities/errors.ts';
import { choiceFlag, flagValue, languagesWith, listFlag } from './flags.ts';
import { printJson, terminalOutput } from './terminal.ts';

interface GradeFlags extends AnswerOptions {
  json?: boolean;
  tolerance?: string;
  bank?: string;
  format: string;
  feedback: boolean;
  semicolons?: boolean;
  templates?: string;
  browser?: string;
  tagged?: boolean;
}

/** The run's bank with other rules of marking. The problems themselves stay as they were issued. */
function remarked(bank: Bank, flags: GradeFlags, languages: Languages, notify: (message: string) => void): Bank {
  const edited = flags.bank === undefined ? bank : loadBank(flags.bank, languages, reportTo(notify));
  const families = ({ problems }: Bank): string =>
    problems.map(({ pool }) => pool.map(({ family }) => family).join('|')).join(', ');
  if (families(edited) !== families(bank)) {
    throw new InputError(`${flags.bank}: its problems are not this run's, which are ${families(bank)}.`);
  }
  const definitions = ({ problems }: Bank, index: number): unknown => problems[index]?.pool.map(({ own }) => own);
  for (const index of bank.problems.keys()) {
    if (isDeepStrictEqual(definitions(bank, index), definitions(edited, index))) continue;
    notify(
      `${flags.bank}: problem ${index + 1} has been edited, but is marked by the key that was issued. To change its marks, use the overrides file.`,
    );
  }
  const tolerance =
    flags.tolerance === undefined ? undefined : flagValue('--tolerance', toleranceSchema, flags.tolerance);
  return {
    ...bank,
    problems: edited.problems.map((problem, index) => ({
      ...problem,
      pool: bank.problems[index]?.pool ?? [],
      tolerance: tolerance ?? problem.tolerance,
    })),
  };
}

function asJson({ marks, notices }: Graded): object {
  const students = marks.map(({ student: { id, name }, parts, ...totals }) => {
    return {
      id,
      name,
      ...totals,
      parts: parts.map(({ problem: _, id: part, question, ...rest }) => ({ question, part, ...rest })),
    };
  });
  return { students, notices, moodle: moodleAdvice(marks) };
}

export async function gradeCommand(dir: string, answers: string, flags: GradeFlags): Promise<void> {
  // V8 would let garbage grow to several times what a large class needs, wherever the machine has the memory.
  setFlagsFromString('--heap-growing-percent=10');
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const folder = openFolder(dir);
  const run = readManifest(folder);
  const formats = flags.feedback ? listFlag(flags.format, (format) => choiceFlag('--format', format, FORMATS)) : [];
  const options = { ...flags, formats, semicolons: flags.semicolons ?? false };
  const graded = await grade(
    { ...run, bank: remarked(run.bank, flags, languages, output.notify) },
    folder,
    answers,
    languages,
    options,
    { ...output, tagged: flags.tagged ?? run.tagged },
  );
  if (graded.noPdf) {
    output.notify(`The grades and the HTML feedback are written, but not the PDFs. ${graded.noPdf}`);
    process.exitCode = 2;
  }
  if (flags.json) {
    printJson(asJson(graded));
    return;
  }
  const marks = graded.marks.filter(({ submitted }) => submitted);
  const average =
    marks.length > 0
      ? ` The mean is ${inHundredths(mean(marks.map(({ score }) => score)))} out of ${marks[0]?.max}.`
      : '';
  console.log(`Graded ${marks.length} of ${run.students.length} students.${average}`);
  const undecided = marks.flatMap(({ parts }) => parts.filter(needsDecision)).length;
  if (undecided > 0) {
    const count = undecided === 1 ? '1 answer needs' : `${undecided} answers need`;
    console.log(`${count} your decision. Fill in the "decision" column of ${folder.path(OVERRIDES)}, and grade again.`);
  }
  console.log(
    `Open ${folder.path('report.html')}. The grades are in grades.xlsx, grades.csv, moodle.csv and canvas.csv beside it.`,
  );
  console.log(moodleAdvice(graded.marks));
}
