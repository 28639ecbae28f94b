import type { Cell, Grid } from '../table.ts';
import { type Attributes, countIn, scanMarkup } from './markup.ts';
import { extended, gridsOfSheets, isoDate, type Sheet, sheetMaker } from './sheets.ts';

// An OpenDocument spreadsheet: the content.xml of an .ods file, or a whole .fods file.

const CELLS = new Set(['table:table-cell', 'table:covered-table-cell']);
const SPACES = new Set(['text:s', 'text:tab', 'text:line-break']);
/** A comment and a drawing stand inside a cell, and are not its text. */
const isAside = (name: string): boolean => name === 'office:annotation' || name.startsWith('draw:');

function cellOf(attributes: Attributes, shown: string): Cell {
  const type = attributes.get('calcext:value-type') === 'error' ? 'error' : attributes.get('office:value-type');
  if (type === 'date') return isoDate(attributes.get('office:date-value') ?? '');
  const number = Number(attributes.get('office:value') || Number.NaN);
  // An id that is stored as a number may be shown with its leading zeros.
  const isPadded = /^0\d+$/.test(shown) && Number(shown) === number;
  if (/^(float|percentage|currency)$/.test(type ?? '') && Number.isFinite(number) && !isPadded) return number;
  const uncalculated = type === undefined ? attributes.get('table:formula')?.replace(/^\w+:/, '') : undefined;
  return shown || attributes.get('office:string-value') || (uncalculated ?? '');
}

export function openDocumentGrids(file: string, xml: string): Grid[] {
  const newSheet = sheetMaker(file);
  const sheets: Sheet[] = [];
  let [row, height, column, asides, paragraphs] = [0, 1, 0, 0, 0];
  let cell: { attributes: Attributes; text: string } | undefined;
  function write(text: string): void {
    if (cell && paragraphs > 0 && asides === 0) cell.text = extended(cell.text, text);
  }
  scanMarkup(xml, true, {
    open(name, attributes) {
      if (isAside(name)) asides++;
      if (asides > 0) return;
      if (name === 'table:table') {
        sheets.push(newSheet(attributes.get('table:name') || `Sheet${sheets.length + 1}`));
        row = 0;
      } else if (name === 'table:table-row') [column, height] = [0, countIn(attributes, 'table:number-rows-repeated')];
      else if (CELLS.has(name)) cell = { attributes, text: '' };
      else if (SPACES.has(name)) write(' ');
      else if (name === 'text:p') {
        paragraphs++;
        if (cell?.text) write('\n');
      }
    },
    close(name) {
      if (isAside(name)) asides--;
      else if (asides > 0) return;
      else if (name === 'text:p') paragraphs--;
      else if (name === 'table:table-row') row += height;
      else if (cell && CELLS.has(name)) {
        const width = countIn(cell.attributes, 'table:number-columns-repeated');
        sheets.at(-1)?.fill({ row, column, height, width }, cellOf(cell.attributes, cell.text));
        column += width;
        cell = undefined;
      }
    },
    text: write,
  });
  return gridsOfSheets(sheets);
}
