import { type Grid, type Row, TABLE_LIMITS, TOP_ROWS, textOf } from '../table.ts';
import { type Attributes, countIn, scanMarkup } from './markup.ts';
import { checkReach, extended, gridsOfSheets, type Sheet, sheetMaker } from './sheets.ts';

// The tables of a web page, which is what many registries save as .xls.

interface OpenTable {
  sheet: Sheet;
  row: number;
  /** Undefined between rows. */
  column?: number;
  /** For each column, the first row that no cell from above reaches down to. */
  freeFrom: number[];
  cell?: { text: string; column: number; width: number; height: number };
}

const UNSHOWN = new Set(['script', 'style', 'select', 'template']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);
/** As in a browser. */
const MAX_COLSPAN = 1000;

/** A cell that spans rows holds for each of them. One that spans columns is put in the first. */
function endCell(table: OpenTable): void {
  if (!table.cell) return;
  const { text, column, width, height } = table.cell;
  table.sheet.fill({ row: table.row, column, height }, text.trim());
  const row = table.sheet.rows[table.row];
  if (row && width === 2) row.doubled = [...(row.doubled ?? []), column];
  table.cell = undefined;
}

function endRow(table: OpenTable): void {
  endCell(table);
  if (table.column !== undefined) table.row++;
  table.column = undefined;
}

function startCell(file: string, table: OpenTable, attributes: Attributes): void {
  endCell(table);
  let column = table.column ?? 0;
  while ((table.freeFrom[column] ?? 0) > table.row) column++;
  checkReach(file, table.row + 1, column + 1, 0);
  const width = Math.min(countIn(attributes, 'colspan'), MAX_COLSPAN);
  const height = countIn(attributes, 'rowspan');
  const end = height > 1 ? Math.min(column + width, TABLE_LIMITS.columns) : 0;
  for (let spanned = column; spanned < end; spanned++) table.freeFrom[spanned] = table.row + height;
  table.cell = { text: '', column, width, height };
  table.column = column + width;
}

const digitsIn = (row?: Row): string => row?.cells.map((cell) => Number(/\p{Nd}/u.test(textOf(cell)))).join('') ?? '';

/** A printed list has a table for each page, with or without its headings again, and a grid one for its headings alone. */
function continues(before: Pick<Sheet, 'rows' | 'width'>, next: Pick<Sheet, 'rows' | 'width'>): boolean {
  const [first] = next.rows;
  if (before.width !== next.width) return false;
  const isRepeated = ({ cells }: Row): boolean => cells.join('\t') === first?.cells.join('\t');
  const isAlike = digitsIn(first).includes('1') && digitsIn(first) === digitsIn(before.rows.at(-1));
  return before.rows.length === 1 || isAlike || before.rows.slice(0, TOP_ROWS).some(isRepeated);
}

function joined(sheets: readonly Sheet[]): Pick<Sheet, 'name' | 'rows' | 'width'>[] {
  const tables: Pick<Sheet, 'name' | 'rows' | 'width'>[] = [];
  for (const { rows: sparse, width } of sheets) {
    const rows = sparse.filter(Boolean);
    if (rows.length === 0) continue;
    // Each page may also have a table for its title and one for its foot.
    const before = tables.slice(-4).findLast((it) => continues(it, { rows, width }));
    const above = before?.rows.at(-1)?.line ?? 0;
    if (before) for (const row of rows) before.rows.push({ ...row, line: above + row.line });
    else tables.push({ name: `table ${tables.length + 1}`, rows, width });
  }
  return tables;
}

export function htmlGrids(file: string, page: string): Grid[] {
  const newSheet = sheetMaker(file);
  const sheets: Sheet[] = [];
  const open: OpenTable[] = [];
  let unshown: string | undefined;
  function write(text: string): void {
    const cell = open.at(-1)?.cell;
    const spaced = text.replace(/\s+/g, ' ');
    if (cell && !unshown) cell.text = extended(cell.text, cell.text.endsWith(' ') ? spaced.trimStart() : spaced);
  }
  function endTable(): void {
    const table = open.pop();
    if (!table) return;
    endRow(table);
    // A span may reach below the last row.
    table.sheet.rows.splice(table.row);
    // A report may wrap a cell's text in a table of its own.
    const [row, another] = table.sheet.rows.filter(Boolean);
    if (open.length > 0 && table.sheet.width === 1 && !another) write(textOf(row?.cells[0]));
    else sheets.push(table.sheet);
  }
  scanMarkup(page, false, {
    open(name, attributes) {
      const table = open.at(-1);
      if (name === 'table') open.push({ sheet: newSheet(''), row: 0, freeFrom: [] });
      else if (table && name === 'tr') {
        endRow(table);
        table.column = 0;
      } else if (table && (name === 'td' || name === 'th')) startCell(file, table, attributes);
      else if (UNSHOWN.has(name)) unshown ??= name;
      // 10<sup>6</sup> is not 106.
      else if (name === 'sup') write('^');
      else if (BREAKS.has(name)) write(' ');
    },
    close(name) {
      const table = open.at(-1);
      if (name === unshown) unshown = undefined;
      else if (name === 'table') endTable();
      else if (table && name === 'tr') endRow(table);
      else if (table && (name === 'td' || name === 'th')) endCell(table);
      else if (BREAKS.has(name)) write(' ');
    },
    text: write,
  });
  while (open.length > 0) endTable();
  return gridsOfSheets(joined(sheets));
}
