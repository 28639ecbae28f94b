import { columnsOfKind } from '../tables/columns.ts';
import { headingKey } from '../tables/headings.ts';
import type { Column, Table } from '../tables/read-table.ts';
import { isEmpty, type Row } from '../tables/table.ts';

// What an LMS puts into the class lists that it exports.

export type LmsColumns = Partial<Record<'email' | 'username' | 'canvasId' | 'login' | 'section', Column>>;

export function lmsColumns(table: Table): LmsColumns {
  const headed = (key: string): Column | undefined => table.columns.find(({ heading }) => headingKey(heading) === key);
  const [[email], [username]] = [columnsOfKind(table, 'email'), columnsOfKind(table, 'login')];
  if (!headed('section') || !headed('id') || !(headed('student') ?? headed('sisloginid'))) return { email, username };
  return { canvasId: headed('id'), login: headed('sisloginid'), section: headed('section') };
}

/** Canvas puts rows of its own between the headings and the students. */
export function isCanvasFurniture({ cells: [first, id] }: Row): boolean {
  return /^\s*points possible\s*$/i.test(String(first)) || (isEmpty(first) && isEmpty(id));
}

/** The account that an LMS makes for an instructor who views the course as a student. */
export function isTestStudent({
  name,
  lms,
}: {
  name: string;
  lms?: Partial<Record<keyof LmsColumns, string>>;
}): boolean {
  const { canvasId, login = '', username = '' } = lms ?? {};
  if (canvasId === undefined) return /_previewuser$/i.test(username) || /\bZZDemo\b/i.test(name);
  // Canvas names it in the course's language, and gives it a digest for a login.
  return /^(student, test|test student)$/i.test(name) || /^(?=.*[a-f])(?=.*\d)[\da-f]{12,}$/.test(login);
}
