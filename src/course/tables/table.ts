import { writePlain } from '../../quantities/write-number.ts';
import { MEGABYTE } from '../files.ts';

export const TABLE_LIMITS = {
  bytes: 20 * MEGABYTE,
  unpacked: 200 * MEGABYTE,
  rows: 500_000,
  columns: 2000,
  cells: 10_000_000,
  cellsInWorkbook: 20_000_000,
  /** A web page may wrap each of its cells in a table. */
  sheets: 200_000,
  /** Of a cell, which is far more than an id, a name or an answer may have. The rest is not read. */
  characters: 1000,
};

/** Only a workbook has numbers and dates. */
export type Cell = string | number | Date;

export interface Row {
  line: number;
  cells: Cell[];
  /** Why the row's cells cannot be trusted. */
  fault?: string;
  /** The cells of a web page that span two columns. */
  doubled?: number[];
}

/** One way to see a file as rows: a sheet of a workbook, or text cut at one separator. */
export interface Grid {
  sheet?: string;
  separator?: string;
  /** The first rows, which is enough to find the headings. */
  top: Row[];
  rows(): Row[];
}

export const TOP_ROWS = 50;

export function textOf(cell: Cell | undefined): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '?' : cell.toISOString().slice(0, 10);
  return typeof cell === 'number' ? writePlain(cell, 15) : (cell ?? '');
}

export function clipped(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.slice(0, TABLE_LIMITS.characters) : cell;
}

/** Empty, or a dash of any kind, as people and grade books mark a cell that has nothing. */
export function isBlank(cell: Cell | undefined): boolean {
  return /^'?[\s\p{Cf}\p{Pd}−ـ_─]*$/u.test(textOf(cell).trim());
}

export function isEmpty(cell: Cell | undefined): boolean {
  return !/[^\s\p{Cf}]/u.test(textOf(cell));
}
