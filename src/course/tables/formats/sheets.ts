import { InputError } from '../../../quantities/errors.ts';
import { MEGABYTE } from '../../files.ts';
import { type Cell, type Grid, isEmpty, type Row, TABLE_LIMITS, TOP_ROWS } from '../table.ts';

/** Refuses a sheet that reaches so far, beside the `others` cells of the file's other sheets. */
export function checkReach(file: string, rows: number, columns: number, others: number): void {
  if (rows > TABLE_LIMITS.rows || columns > TABLE_LIMITS.columns || rows * columns > TABLE_LIMITS.cells) {
    const limits = `${TABLE_LIMITS.rows} rows, ${TABLE_LIMITS.columns} columns and ${TABLE_LIMITS.cells} cells`;
    throw new InputError(`${file}: a sheet reaches row ${rows} and column ${columns}. The limits are ${limits}.`);
  }
  if (others + rows * Math.max(1, columns) > TABLE_LIMITS.cellsInWorkbook) {
    throw new InputError(
      `${file}: the sheets have too many cells. The limit is ${TABLE_LIMITS.cellsInWorkbook} in all.`,
    );
  }
}

export function tooLargeUnpacked(file: string): InputError {
  return new InputError(
    `${file}: the workbook unpacks to more than the limit of ${TABLE_LIMITS.unpacked / MEGABYTE} MB.`,
  );
}

/** The cells that one value fills. Rows and columns count from 0. */
export interface Block {
  row: number;
  column: number;
  height?: number;
  width?: number;
}

export interface Sheet {
  name: string;
  /** An empty row is a hole. */
  rows: Row[];
  width: number;
  /** Empty blocks cost nothing, since a spreadsheet pads its sheets with a million of them. */
  fill(block: Block, value: Cell): void;
}

/** Makes the sheets of one file, which are held to the limits as they are filled. */
export function sheetMaker(file: string): (name: string) => Sheet {
  let [cells, characters, count] = [0, 0, 0];
  return (name) => {
    if (++count > TABLE_LIMITS.sheets)
      throw new InputError(`${file}: too many sheets or tables. The limit is ${TABLE_LIMITS.sheets}.`);
    const sheet: Sheet = {
      name,
      rows: [],
      width: 0,
      fill({ row, column, height = 1, width = 1 }, value) {
        if (isEmpty(value)) return;
        const others = cells - sheet.rows.length * sheet.width;
        const length = Math.max(sheet.rows.length, row + height);
        sheet.width = Math.max(sheet.width, column + width);
        checkReach(file, length, sheet.width, others);
        cells = others + length * sheet.width;
        // A small file can repeat a long text, or lay blocks over each other.
        characters += height * width * (typeof value === 'string' ? value.length : 1);
        if (characters > TABLE_LIMITS.unpacked) throw tooLargeUnpacked(file);
        for (let index = row; index < row + height; index++) {
          const target = sheet.rows[index] ?? { line: index + 1, cells: [] };
          sheet.rows[index] = target;
          while (target.cells.length < column + width) target.cells.push('');
          target.cells.fill(value, column, column + width);
        }
      },
    };
    return sheet;
  };
}

/** The sheets that have anything in them, with every row as wide as its sheet. */
export function gridsOfSheets(sheets: readonly Pick<Sheet, 'name' | 'rows' | 'width'>[]): Grid[] {
  return sheets.flatMap(({ name, rows: sparse, width }) => {
    const rows = sparse.filter(Boolean);
    for (const { cells } of rows) while (cells.length < width) cells.push('');
    return rows.length > 0 ? [{ sheet: name, top: rows.slice(0, TOP_ROWS), rows: () => rows }] : [];
  });
}

/** The date of "2026-10-05T14:20:00", on the same clock as a workbook's. */
export function isoDate(text: string): Date {
  return new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}

/** A cell's text so far with more of it, which stops growing at the limit. */
export function extended(text: string, more: string): string {
  return text.length < TABLE_LIMITS.characters ? text + more.slice(0, TABLE_LIMITS.characters) : text;
}
