import { z } from 'zod';
import type { Languages } from '../documents/languages.ts';
import { InputError, quote } from '../quantities/errors.ts';
import type { Source } from './files.ts';
import { cleanId, cleanText, isShortened } from './ids.ts';
import type { Report } from './notices.ts';
import { cellText, columnsOfKind, findColumn, findIdColumn } from './tables/columns.ts';
import { createHeadings, headingKey } from './tables/headings.ts';
import { type Column, readTable, type Table, type TableOptions } from './tables/read-table.ts';
import { isEmpty, type Row } from './tables/table.ts';

export const ROSTER_LIMITS = { students: 20_000, id: 100, name: 200 };

export const studentSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The one language that the class list gives this student. */
  lang: z.string().optional(),
  /** What an LMS's grade book knows the student by, where the class list came from one. */
  lms: z
    .object({ email: z.string(), canvasId: z.string(), login: z.string(), section: z.string() })
    .partial()
    .optional(),
});

export type Student = z.infer<typeof studentSchema>;

/** Students with no names. An id does not depend on the size of the class, so neither does its sheet. */
export function numberedClass(count: number): Student[] {
  return Array.from({ length: count }, (_, index) => ({ id: `s${String(index + 1).padStart(3, '0')}`, name: '' }));
}

/** Why this id and name cannot be a student's, if they cannot. */
export function studentFault({ id, name }: Student): string | undefined {
  if (!id) return 'it has no student id';
  if (isShortened(id))
    return `a spreadsheet has shortened the id to ${id}. Format the column as text and enter it again`;
  if (id.length > ROSTER_LIMITS.id) return `the id is longer than ${ROSTER_LIMITS.id} characters`;
  return name.length > ROSTER_LIMITS.name ? `the name is longer than ${ROSTER_LIMITS.name} characters` : undefined;
}

/** One column, or the first name's and the surname's. Beside a surname, "name" is the first name. */
function nameColumns(table: Table, id: Column, named: string | undefined): (Column | undefined)[] {
  const [whole, first, last, student] = (['name', 'first', 'last', 'student'] as const).map((kind) =>
    columnsOfKind(table, kind).find((column) => column !== id),
  );
  if (named !== undefined) return [findColumn(table, 'name', '--name-column', named)];
  if (first && last) return [first, last];
  return [whole ?? first ?? student, last];
}

function lmsColumns(table: Table): [keyof NonNullable<Student['lms']>, Column | undefined][] {
  const headed = (key: string): Column | undefined => table.columns.find(({ heading }) => headingKey(heading) === key);
  const email = columnsOfKind(table, 'email')[0];
  if (!headed('section') || !headed('id') || !(headed('student') ?? headed('sisloginid'))) return [['email', email]];
  return [
    ['canvasId', headed('id')],
    ['login', headed('sisloginid')],
    ['section', headed('section')],
  ];
}

function languageIn(text: string, { all }: Languages): string | undefined {
  const keys = [headingKey(text), headingKey(text.split(/[-_]/)[0] ?? '')];
  return all.find(({ code, name, aliases }) => [code, name, ...aliases].some((it) => keys.includes(headingKey(it))))
    ?.code;
}

/** Canvas puts rows of its own between the headings and the students. */
function isCanvasFurniture({ cells: [first, id] }: Row): boolean {
  return /^\s*points possible\s*$/i.test(String(first)) || (isEmpty(first) && isEmpty(id));
}

/** A line such as "Total: 30" under the list: alone in its row where the first student's id is not. */
function isRemark(row: Row, id: string, [first]: readonly Row[]): boolean {
  const isAlone = (it: Row): boolean => it.cells.filter((cell) => !isEmpty(cell)).length === 1;
  return first !== undefined && isAlone(row) && !isAlone(first) && /[\s:]|^[^\p{L}\d]+$/u.test(id);
}

export async function readRoster(
  source: Source,
  languages: Languages,
  options: TableOptions,
  report: Report,
): Promise<Student[]> {
  const table = await readTable(source, createHeadings(languages.all), options, report);
  const { file } = table;
  const lms = lmsColumns(table);
  const rows = lms.length > 1 ? table.rows.filter((row) => !isCanvasFurniture(row)) : table.rows;
  if (rows.length > ROSTER_LIMITS.students) {
    throw new InputError(
      `${file}: ${rows.length} students are too many. The limit is ${ROSTER_LIMITS.students} in one run.`,
    );
  }
  const idColumn = findIdColumn({ ...table, rows }, options.idColumn);
  const names = nameColumns(table, idColumn, options.nameColumn);
  const langColumn = findColumn(table, 'lang', '--lang-column', options.langColumn);

  const students = new Map<string, Student & { line: number }>();
  for (const row of rows) {
    const place = `${file}:${row.line}`;
    const id = cleanId(cellText(row, idColumn));
    const name = cleanText(names.map((column) => cellText(row, column)).join(' '));
    const dated =
      row.cells[idColumn.index] instanceof Date ? 'the spreadsheet has turned the id into a date' : undefined;
    const remark = isRemark(row, id, rows) ? 'it looks like a remark and not a student' : undefined;
    const fault = row.fault ?? dated ?? remark ?? studentFault({ id, name });
    const twin = students.get(id);
    if (fault) report('bad-row', `${place}: no sheet for ${quote(name || id)}, because ${fault}.`);
    else if (twin)
      report(
        'repeated-student',
        `${place}: the id ${quote(id)} is also on line ${twin.line}. Only that line gets a sheet.`,
      );
    else {
      const written = cleanText(cellText(row, langColumn));
      const lang = languageIn(written, languages);
      if (written && !lang)
        report('bad-row', `${place}: there is no language ${quote(written)}, so ${quote(id)} gets the run's own.`);
      const known = lms.flatMap(([key, column]) => (column ? [[key, cleanText(cellText(row, column))]] : []));
      students.set(id, {
        id,
        name,
        line: row.line,
        ...(lang && { lang }),
        ...(known.length > 0 && { lms: Object.fromEntries(known) }),
      });
    }
  }
  if (students.size === 0)
    throw new InputError(`${file}: there are no students under the headings on line ${table.headerLine}.`);
  return [...students.values()].map(({ line: _, ...student }) => student);
}
