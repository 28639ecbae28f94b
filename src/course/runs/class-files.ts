import { titleIn } from '../../documents/course.ts';
import { type KeyedStudent, renderKey } from '../../documents/pages/key-page.ts';
import type { Pages } from '../../documents/pages/pages.ts';
import { joinPdfs } from '../../documents/printing/booklet.ts';
import { type PdfFile, readPdf } from '../../documents/printing/pdf-file.ts';
import { InputError } from '../../quantities/errors.ts';
import type { Folder } from '../files.ts';
import { KEY_PARTS, pagePath } from './claim-folder.ts';
import { type Enrolled, languagesOf, type Run } from './run.ts';
import type { Output, PageJob } from './write-pages.ts';

// The files that hold the whole class: class.pdf and the key.

/** A tab would take a gigabyte for the key of a large class, so it is printed in parts of this many students. */
const KEY_PART = 200;

const languageOf = ({ languages }: Run): string => languages[0] ?? 'en';

function titled(run: Run, pages: Pages, kind: string): { title: string; lang: string } {
  const { code, phrases } = pages.typesetter(languageOf(run)).language;
  return { title: `${titleIn(run.bank, code)} · ${phrases.text(kind)}`, lang: code };
}

function pdfIn(folder: Folder, name: string): PdfFile {
  const bytes = folder.read(name);
  try {
    return readPdf(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${folder.path(name)}: ${error.message} Move it away, and run the command again.`);
  }
}

export function keyPage(run: Run, pages: Pages, students: readonly Enrolled[], footer?: string): string {
  const keyed = students.map((student): KeyedStudent => ({ ...student, lang: languagesOf(student, run)[0] }));
  return renderKey(pages, languageOf(run), keyed, footer);
}

export function keyJobs(run: Run, pages: Pages): (PageJob & { title: string })[] {
  const count = Math.ceil(run.students.length / KEY_PART);
  return Array.from({ length: count }, (_, index) => {
    const students = run.students.slice(index * KEY_PART, (index + 1) * KEY_PART);
    const title = [...new Set([students[0]?.id, students.at(-1)?.id])].join(' – ');
    return {
      title,
      path: () => (count > 1 ? `${KEY_PARTS}/${index + 1}.pdf` : 'key.pdf'),
      render: () => keyPage(run, pages, students, title),
    };
  });
}

export function joinKey(folder: Folder, run: Run, pages: Pages): void {
  const parts = keyJobs(run, pages).map(({ title, path }) => ({ title, name: path('pdf') }));
  if (parts.length > 1 && parts.every(({ name }) => folder.has(name))) {
    const chapters = parts.map(({ title, name }) => ({ title, read: () => pdfIn(folder, name) }));
    folder.write('key.pdf', joinPdfs(chapters, { ...titled(run, pages, 'pages.key'), duplex: false }));
  }
  folder.remove(KEY_PARTS);
}

/** Writes class.pdf, if every sheet has been printed. */
export function joinSheets(
  folder: Folder,
  run: Run,
  editions: readonly { student: Enrolled; lang: string }[],
  pages: Pages,
  { progress }: Output,
): void {
  if (!editions.every(({ student, lang }) => folder.has(pagePath('sheets', student, lang, 'pdf')))) return;
  const chapters = editions.map(({ student, lang }, index) => ({
    title: [student.id, student.name, languagesOf(student, run).length > 1 && `(${lang})`].filter(Boolean).join(' '),
    read(): PdfFile {
      progress('Joining class.pdf', index + 1, editions.length);
      return pdfIn(folder, pagePath('sheets', student, lang, 'pdf'));
    },
  }));
  folder.write('class.pdf', joinPdfs(chapters, { ...titled(run, pages, 'pages.allSheets'), duplex: true }));
}
