import { z } from 'zod';
import type { Languages } from '../../documents/languages/languages.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import type { Source } from '../files.ts';
import type { Report } from '../notices.ts';
import { cellText, columnsOfKind, findColumn } from '../tables/columns.ts';
import { createHeadings, headingKey } from '../tables/headings.ts';
import { findIdColumn, isCounter } from '../tables/id-column.ts';
import { type Column, readTable, type Table, type TableOptions } from '../tables/read-table.ts';
import { isBlank, isEmpty, type Row, TOP_ROWS } from '../tables/table.ts';
import { cleanId, cleanText, isShortened } from './ids.ts';
import { isCanvasFurniture, isTestStudent, lmsColumns } from './lms-lists.ts';

export const ROSTER_LIMITS = { students: 20_000, id: 100, name: 200 };

const MAX_OTHER_IDS = 4;

export const studentSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The one language that the class list gives this student. */
  lang: z.string().optional(),
  /** What else the class list knows the student by. Grade books and answer files may need it. */
  lms: z
    .object({
      email: z.string(),
      canvasId: z.string(),
      login: z.string(),
      section: z.string(),
      username: z.string(),
      otherIds: z.array(z.string()),
    })
    .partial()
    .optional(),
});

export type Student = z.infer<typeof studentSchema>;

/** A student as a class list gives them. `reconcile` makes a `Student` of it. */
export interface Listed extends Student {
  /** The entry in a column that counts the rows, which a run or a course may hold as the id. */
  rowNumber?: string;
}

/** The columns that a class list was read by. Each is given by its number from 1 and its heading. */
export interface ColumnsTaken {
  id: { number: number; heading: string };
  name: { number: number; heading: string }[];
  first: { id: string; name: string };
}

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
function nameColumns(table: Table, id: Column, named: string | undefined): Column[] {
  const [whole, first, last, student] = (['name', 'first', 'last', 'student'] as const).map((kind) =>
    columnsOfKind(table, kind).find((column) => column !== id),
  );
  const rest = whole?.isDoubled ? table.columns[whole.index + 1] : undefined;
  const found = first && last ? [first, last] : [whole ?? first ?? student, last ?? rest];
  const columns = named === undefined ? found : [findColumn(table, 'name', '--name-column', named)];
  return columns.filter((column) => column !== undefined);
}

/** Reads a column of ids. Brightspace puts a # before each, and a dash stands for none. */
function idReader({ rows }: Table, column: Column): (row: Row) => string {
  const textIn = (row: Row): string => cleanId(cellText(row, column));
  const entries = rows.slice(0, TOP_ROWS).map(textIn).filter(Boolean);
  const isMarked = entries.filter((text) => text.startsWith('#')).length > entries.length / 2;
  return (row) => {
    const text = isMarked ? textIn(row).replace(/^#/, '') : textIn(row);
    return isBlank(text) ? '' : text;
  };
}

/** Reads all that a row says of who its student is. One with no id is known by an email address or a login. */
function studentReader(table: Table, idColumn: Column, names: readonly Column[]): (row: Row) => Listed {
  const { email, section, ...accounts } = lmsColumns(table);
  const headed = (['id', 'likelyId', 'weakId'] as const)
    .flatMap((kind) => columnsOfKind(table, kind))
    .filter((column) => column !== idColumn);
  const counters = headed.filter((column) => isCounter(table, column));
  const idIn = idReader(table, idColumn);
  const others = headed
    .filter((it) => !counters.includes(it))
    .slice(0, MAX_OTHER_IDS)
    .map((column) => idReader(table, column));
  const textIn = (column: Column) => (row: Row) =>
    isBlank(row.cells[column.index]) ? '' : cleanText(cellText(row, column));
  const readers = Object.entries({ email, ...accounts, section }).flatMap(([key, column]) =>
    column ? [[key, key === 'username' ? idReader(table, column) : textIn(column)] as const] : [],
  );
  return (row) => {
    const known = Object.fromEntries(readers.map(([key, read]) => [key, read(row)]));
    const address = known.email?.includes('@') ? known.email : '';
    const id = idIn(row) || cleanId(address || known.username || known.login || '');
    const otherIds = others.map((read) => read(row)).filter((it) => it && it !== id && it.length <= ROSTER_LIMITS.id);
    const lms = { ...known, ...(otherIds.length > 0 && { otherIds }) };
    const rowNumber = cleanId(cellText(row, counters[0]));
    return {
      id,
      name: cleanText(names.map((column) => cellText(row, column)).join(' ')),
      ...(Object.keys(lms).length > 0 && { lms }),
      ...(rowNumber && { rowNumber }),
    };
  };
}

function languageIn(text: string, { all, regional }: Languages): string | undefined {
  const region = regional.find((code) => headingKey(code) === headingKey(text));
  if (region) return region;
  const keys = [headingKey(text), headingKey(text.split(/[-_]/)[0] ?? '')];
  return all.find(({ code, name, aliases }) => [code, name, ...aliases].some((it) => keys.includes(headingKey(it))))
    ?.code;
}

/** A line such as "Total: 30" under the list: alone in its row where the first student's id is not. */
function isRemark(row: Row, id: string, [first]: readonly Row[]): boolean {
  const isAlone = (it: Row): boolean => it.cells.filter((cell) => !isEmpty(cell)).length === 1;
  return first !== undefined && isAlone(row) && !isAlone(first) && /[\s:]|^[^\p{L}\d]+$/u.test(id);
}

/** The sentence that says how a class list was read. */
export function describeColumns({ id, name, first }: ColumnsTaken): string {
  const named = ({ number, heading }: ColumnsTaken['id']): string =>
    `column ${number}${heading && ` ${quote(heading)}`}`;
  const names = name.length > 0 ? `the name is ${name.map(named).join(' and ')}` : 'no column is taken as the name';
  const example = `${quote(first.id)}${first.name && `, ${quote(first.name)}`}`;
  return `The id is ${named(id)}, and ${names}. The first student is ${example}.`;
}

/** Every row that gets no sheet is reported. `tell` is given the columns that were taken. */
export async function readRoster(
  source: Source,
  languages: Languages,
  options: TableOptions,
  report: Report,
  tell?: (columns: ColumnsTaken) => void,
): Promise<Listed[]> {
  const whole = await readTable(source, createHeadings(languages.all), options, report);
  const { file } = whole;
  const rows = lmsColumns(whole).canvasId ? whole.rows.filter((row) => !isCanvasFurniture(row)) : whole.rows;
  if (rows.length > ROSTER_LIMITS.students) {
    throw new InputError(
      `${file}: ${rows.length} students are too many. The limit is ${ROSTER_LIMITS.students} in one run.`,
    );
  }
  const table = { ...whole, rows };
  const idColumn = findIdColumn(table, options.idColumn);
  const names = nameColumns(table, idColumn, options.nameColumn);
  const langColumn = findColumn(table, 'lang', '--lang-column', options.langColumn);
  const [studentIn, idIn] = [studentReader(table, idColumn, names), idReader(table, idColumn)];

  const students = new Map<string, Listed & { line: number }>();
  // A heading that spans two rows also stands in the second.
  for (const row of rows.filter((it) => !idColumn.heading || cleanText(cellText(it, idColumn)) !== idColumn.heading)) {
    const place = `${file}:${row.line}`;
    const student = studentIn(row);
    const { id, name } = student;
    const dated =
      row.cells[idColumn.index] instanceof Date ? 'the spreadsheet has turned the id into a date' : undefined;
    const remark = isRemark(row, id, rows) ? 'it looks like a remark and not a student' : undefined;
    const test = isTestStudent(student) ? "it is the LMS's test student" : undefined;
    const fault = row.fault ?? dated ?? remark ?? test ?? studentFault(student);
    const twin = students.get(id);
    if (fault) report('bad-row', `${place}: no sheet for ${quote(name || id)}, because ${fault}.`);
    else if (twin)
      report(
        'repeated-student',
        `${place}: the id ${quote(id)} is also on line ${twin.line}. Only that line gets a sheet.`,
      );
    else {
      if (!idIn(row)) report('id', `${place}: ${quote(name || id)} has no id there, so ${quote(id)} serves as one.`);
      const written = cleanText(cellText(row, langColumn));
      const lang = languageIn(written, languages);
      if (!isBlank(written) && !lang)
        report('bad-row', `${place}: there is no language ${quote(written)}, so ${quote(id)} gets the run's own.`);
      students.set(id, { ...student, line: row.line, ...(lang && { lang }) });
    }
  }
  const [first] = students.values();
  if (!first) throw new InputError(`${file}: there are no students under the headings on line ${table.headerLine}.`);
  const taken = ({ index, heading }: Column): ColumnsTaken['id'] => ({ number: index + 1, heading });
  tell?.({ id: taken(idColumn), name: names.map(taken), first: { id: first.id, name: first.name } });
  return [...students.values()].map(({ line: _, ...student }) => student);
}
