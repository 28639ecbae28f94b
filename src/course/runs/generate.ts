import { setImmediate } from 'node:timers/promises';
import { titleIn } from '../../documents/course.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { createPages, type Pages } from '../../documents/pages/pages.ts';
import { renderSheet, renderSolution } from '../../documents/pages/student-pages.ts';
import { joinForDuplex } from '../../documents/printing/booklet.ts';
import { withFonts } from '../../documents/typesetting/fonts.ts';
import { unfairness } from '../../problems/fairness.ts';
import { checkOwnWords } from '../banks/pool.ts';
import { fileStem, fingerprint } from '../class-lists/ids.ts';
import type { Student } from '../class-lists/roster.ts';
import type { Folder } from '../files.ts';
import { claimFolder, pagePath } from './claim-folder.ts';
import { keyCsv, writeAnswerForm } from './forms.ts';
import { issueVariants } from './issue.ts';
import { writeManifest } from './manifest.ts';
import { assignmentOf, type Enrolled, FORMATS, languagesOf, problemsOf, type Run } from './run.ts';
import { type Output, type PageJob, writePages } from './write-pages.ts';

export type Plan = Omit<Run, 'look' | 'students'> & { students: readonly Student[] };

interface Writing extends Output {
  force: boolean;
  /** False leaves the solutions for a later run of the same command. */
  solutions?: boolean;
}

const RENDERERS = [
  ['sheets', renderSheet],
  ['solutions', renderSolution],
] as const;

export async function issueRun(plan: Plan, { progress, notify }: Output): Promise<Omit<Run, 'look'>> {
  const taken = new Set<string>();
  const students: Enrolled[] = [];
  for (const student of plan.students) {
    students.push({
      ...student,
      file: fileStem(student.id, taken),
      variants: issueVariants(plan.bank, plan.seed, student.id),
    });
    progress('Drawing problems', students.length, plan.students.length);
    await setImmediate();
  }
  const unfair = students
    .flatMap((student) => problemsOf(student, plan.bank))
    .filter((it) => unfairness(it.variant, it.tolerance));
  if (unfair.length > 0)
    notify(`${unfair.length} problems cannot be marked fairly at this bank's tolerance. "atalet check" says why.`);
  return { ...plan, students };
}

/** Every student's sheet in each of their languages, with the languages together so that a range of pages prints one. */
function editionsOf(run: Run): { student: Enrolled; lang: string }[] {
  const editions = run.students.flatMap((student) => languagesOf(student, run).map((lang) => ({ student, lang })));
  const order = [...new Set([...run.languages, ...editions.map(({ lang }) => lang)])];
  return editions.sort((a, b) => order.indexOf(a.lang) - order.indexOf(b.lang));
}

function renderIndex(folder: Folder, run: Run, pages: Pages, lang: string): string {
  const rows = run.students.flatMap((student) =>
    languagesOf(student, run).map((code) => {
      const links = (kind: 'sheets' | 'solutions'): object[] =>
        FORMATS.map((format) => ({ format: format.toUpperCase(), href: pagePath(kind, student, code, format) })).filter(
          ({ href }) => folder.has(href),
        );
      const language = pages.typesetter(code).language.name;
      return { id: student.id, name: student.name, language, sheets: links('sheets'), solutions: links('solutions') };
    }),
  );
  return pages.render('index', lang, '', { seed: run.seed, classPdf: folder.has('class.pdf'), rows });
}

/** Writes a run into a folder, or finishes one that is partly there. Returns why the PDFs are missing, if they are. */
export async function writeRun(
  issued: Omit<Run, 'look'>,
  folder: Folder,
  languages: Languages,
  output: Writing,
): Promise<{ run: Run; noPdf?: string }> {
  const run = { ...issued, look: fingerprint(languages.templates.contents(), 16) };
  const [lang = 'en'] = run.languages;
  const pages = createPages(languages, run.bank);
  const editions = editionsOf(run);
  const jobsFor = ({ student, lang: code }: (typeof editions)[number]): PageJob[] =>
    RENDERERS.filter(([kind]) => kind === 'sheets' || output.solutions !== false).map(([kind, render]) => ({
      path: (format) => pagePath(kind, student, code, format),
      render: () => render(pages, assignmentOf(student, run.bank), code),
    }));
  // A fault in a template shows here, before anything in the folder is touched.
  for (const job of editions.filter((it, i) => it.lang !== editions[i - 1]?.lang).flatMap(jobsFor)) job.render();
  renderIndex(folder, run, pages, lang);
  for (const code of new Set([lang, ...editions.map((edition) => edition.lang)]))
    checkOwnWords(run.bank.problems, languages.named(code));

  claimFolder(folder, run, output.force, output.notify);
  writeManifest(folder, run);
  folder.write('key.csv', keyCsv(run));
  writeAnswerForm(folder, run, output.notify);
  const noPdf = await writePages(folder, editions.flatMap(jobsFor), run.formats, output);

  const sheets = editions.map(({ student, lang: code }) => pagePath('sheets', student, code, 'pdf'));
  if (sheets.every(folder.has)) {
    function* read(): Generator<Uint8Array> {
      for (const [index, sheet] of sheets.entries()) {
        yield folder.read(sheet);
        output.progress('Joining class.pdf', index + 1, sheets.length);
      }
    }
    folder.write('class.pdf', await joinForDuplex(read(), titleIn(run.bank, lang)));
  }
  folder.write('index.html', withFonts(renderIndex(folder, run, pages, lang)));
  return { run, noPdf };
}

/** Draws every student's problems, and writes the run. */
export async function generate(
  plan: Plan,
  folder: Folder,
  languages: Languages,
  output: Writing,
): Promise<{ run: Run; noPdf?: string }> {
  return writeRun(await issueRun(plan, output), folder, languages, output);
}
