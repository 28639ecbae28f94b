import type { HeadingKind } from '../../documents/languages.ts';
import { InputError, quote, suggest } from '../../quantities/errors.ts';
import { cleanId } from '../ids.ts';
import { headingKey } from './headings.ts';
import type { Column, Table } from './read-table.ts';
import { isEmpty, type Row, textOf } from './table.ts';

export function cellText(row: Row, column: Column | undefined): string {
  return column ? textOf(row.cells[column.index]) : '';
}

function listed(columns: readonly Column[]): string {
  return columns
    .slice(0, 12)
    .map(({ heading, index }) => `${index + 1} ${quote(heading)}`)
    .join(', ');
}

/** The column that a flag names, by its heading or its number from 1. */
export function columnNamed({ file, headerLine, columns }: Table, flag: string, name: string): Column {
  const numbered = /^\d+$/.test(name) ? columns[Number(name) - 1] : undefined;
  const column = numbered ?? columns.find(({ heading }) => heading && headingKey(heading) === headingKey(name));
  if (column) return column;
  const headings = columns.map(({ heading }) => heading).filter(Boolean);
  throw new InputError(`${file}:${headerLine}: ${flag}: there is no column ${quote(name)}. ${suggest(name, headings)}`);
}

/** The columns of a kind that have anything in them, the surest first. */
export function columnsOfKind({ columns, rows }: Table, kind: HeadingKind): Column[] {
  return columns
    .filter(
      (column) =>
        column.kind === kind && (rows.length === 0 || rows.some(({ cells }) => !isEmpty(cells[column.index]))),
    )
    .sort((a, b) => a.rank - b.rank);
}

export function findColumn(
  table: Table,
  kind: HeadingKind,
  flag: string,
  named: string | undefined,
): Column | undefined {
  return named === undefined ? columnsOfKind(table, kind)[0] : columnNamed(table, flag, named);
}

/** A column that only counts the rows: 1, 2, 3. */
function isCounter(column: Column, rows: readonly Row[]): boolean {
  return rows.every((row, index) => cleanId(cellText(row, column)) === String(index + 1));
}

/** The column of ids. `isKnown`, where the class is known, passes over columns that name nobody in it. */
export function findIdColumn(table: Table, named: string | undefined, isKnown?: (text: string) => boolean): Column {
  if (named !== undefined) return columnNamed(table, '--id-column', named);
  const { file, headerLine, columns, rows } = table;
  const remedy = 'Name it with --id-column, by its heading or its number. With no row of headings, add --no-header.';
  // In a form's export, "ID" is the number of the response.
  const isForm = columns.some(({ kind }) => kind === 'formTime');
  const weak = isForm ? [] : columnsOfKind(table, 'weakId');
  const counters = weak.filter((column) => isCounter(column, rows));
  const tiers = [
    columnsOfKind(table, 'id'),
    weak.filter((column) => !counters.includes(column)),
    columnsOfKind(table, 'student'),
    counters,
    columnsOfKind(table, 'email'),
  ];
  const knowing = tiers.map((tier) => tier.filter((column) => rows.some((row) => isKnown?.(cellText(row, column)))));
  const [first, ...rivals] = [...knowing, ...tiers].find((tier) => tier.length > 0) ?? [];
  if (!first) {
    throw new InputError(
      `${file}:${headerLine}: no column is headed as a student id. The columns are ${listed(columns)}. ${remedy}`,
    );
  }
  const differing = rivals.filter((rival) =>
    rows.some((row) => cleanId(cellText(row, rival)) !== cleanId(cellText(row, first))),
  );
  if (differing.length > 0) {
    throw new InputError(
      `${file}:${headerLine}: the student id could be column ${listed([first, ...differing])}. ${remedy}`,
    );
  }
  return first;
}
