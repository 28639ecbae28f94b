import { titleIn } from '../../documents/course.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { renderFeedback } from '../../documents/pages/feedback-page.ts';
import type { Pages } from '../../documents/pages/pages.ts';
import { createPages } from '../../documents/pages/pages.ts';
import { withFonts } from '../../documents/typesetting/fonts.ts';
import type { Folder } from '../files.ts';
import type { Notice, Report } from '../notices.ts';
import { pagePath } from '../runs/claim-folder.ts';
import { assignmentOf, type Format, labelsOf, languagesOf, type Run } from '../runs/run.ts';
import { type Output, type PageJob, writePages } from '../runs/write-pages.ts';
import { toCsv } from '../tables/write-table.ts';
import { type AnswerOptions, readAnswers } from './answers.ts';
import { canvasCsv, gradeRows, gradesWorkbook, moodleCsv } from './grade-books.ts';
import { markStudent, type StudentMarks } from './marks.ts';
import type { Overrides } from './overrides.ts';
import { openOverrides } from './overrides.ts';
import { renderReport } from './report.ts';

export interface GradeOptions extends AnswerOptions {
  /** The forms of the students' feedback. With none, it is not written. */
  formats: readonly Format[];
  semicolons: boolean;
}

export interface Graded {
  marks: StudentMarks[];
  notices: Notice[];
  /** Why the PDFs are missing, if they are. */
  noPdf?: string;
}

// The answers as read and the finished files are let go before the students' pages are made, which a large class needs.

async function markClass(
  run: Run,
  folder: Folder,
  answersFile: string,
  languages: Languages,
  options: GradeOptions,
  output: Output,
): Promise<Graded & { overrides: Overrides }> {
  const notices: Notice[] = [];
  const report: Report = (kind, message) => {
    notices.push({ kind, message });
    output.notify(message);
  };
  const submissions = await readAnswers(answersFile, run, languages, options, report);
  const overrides = openOverrides(folder, run, report);
  const marks = run.students.map((student, index) => {
    output.progress('Marking', index + 1, run.students.length);
    const language = languages.named(languagesOf(student, run)[0]);
    return markStudent(student, submissions.get(student.id), run.bank, language, overrides);
  });
  return { marks, notices, overrides };
}

/** The grade books and the report, by their names. */
function classFiles(
  run: Run,
  { marks, notices }: Graded,
  pages: Pages,
  { semicolons, formats }: GradeOptions,
): Record<string, string | string[] | Uint8Array> {
  const [lang = 'en'] = run.languages;
  const labels = labelsOf(run);
  const title = titleIn(run.bank, lang);
  const linkTo = ({ student, lang: code }: StudentMarks): string | false =>
    formats.includes('html') && pagePath('feedback', student, code, 'html');
  return {
    'grades.csv': toCsv(gradeRows(marks, labels), { mark: true, semicolons }),
    'grades.xlsx': gradesWorkbook(marks, labels),
    'moodle.csv': moodleCsv(marks, title),
    'canvas.csv': canvasCsv(marks, title),
    'report.html': withFonts(renderReport(pages, run.bank, lang, marks, notices, linkTo)),
  };
}

/** Marks a file of answers by the rules in `run.bank`, and writes all that comes back into the run's folder. */
export async function grade(
  run: Run,
  folder: Folder,
  answersFile: string,
  languages: Languages,
  options: GradeOptions,
  output: Output,
): Promise<Graded> {
  const { overrides, ...graded } = await markClass(run, folder, answersFile, languages, options, output);
  const { semicolons, formats } = options;
  const pages = createPages(languages, run.bank);
  const files = Object.entries(classFiles(run, graded, pages, options));

  // Feedback from an earlier grading would disagree with the new totals.
  if (formats.length === 0 && folder.has('feedback'))
    output.notify('The feedback of the last grading is out of date, and is removed.');
  folder.remove('feedback');
  overrides.update(graded.marks, semicolons);
  for (const [name, data] of files.splice(0)) folder.write(name, data);
  const jobs = graded.marks
    .filter(({ submitted }) => submitted)
    .map(
      ({ student, lang: code, score, parts }): PageJob => ({
        path: (format) => pagePath('feedback', student, code, format),
        render: () => renderFeedback(pages, assignmentOf(student, run.bank), code, score, parts),
      }),
    );
  return { ...graded, noPdf: await writePages(folder, jobs, formats, output) };
}
