import type { HeadingKind } from '../../documents/languages/languages.ts';
import { InputError, quote, suggest } from '../../quantities/errors.ts';
import { headingKey } from './headings.ts';
import type { Column, Table } from './read-table.ts';
import { isEmpty, type Row, textOf } from './table.ts';

export function cellText(row: Row, column: Column | undefined): string {
  return column ? textOf(row.cells[column.index]) : '';
}

export function listed(columns: readonly Column[]): string {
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
