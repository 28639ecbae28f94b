import type { Cell, Grid } from '../table.ts';
import { type Attributes, countIn, scanMarkup } from './markup.ts';
import { extended, gridsOfSheets, isoDate, type Sheet, sheetMaker } from './sheets.ts';

// SpreadsheetML, the XML of Excel 2003, which registries also save as .xls.

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function cellOf(type: string | undefined, text: string): Cell {
  if (type === 'DateTime') return isoDate(text.trim());
  // A program may call an id a number and still write its leading zeros.
  return type === 'Number' && /^-?(0(?!\d)|[1-9]\d{0,14})(\.\d+)?(e[-+]?\d\d?)?$/i.test(text) ? Number(text) : text;
}

/** The place from 0 of a row or a cell, which is `next` unless it names a later one. */
const placeOf = (attributes: Attributes, next: number): number => Math.max(next, countIn(attributes, 'index') - 1);

/** How many further rows or columns an attribute such as MergeAcross takes. */
const extraIn = (attributes: Attributes, name: string): number =>
  Math.max(0, Number.parseInt(attributes.get(name) ?? '', 10) || 0);

export function excelXmlGrids(file: string, xml: string): Grid[] {
  const newSheet = sheetMaker(file);
  const sheets: Sheet[] = [];
  let [row, nextRow, column, nextColumn] = [0, 0, 0, 0];
  let inComment = false;
  let data: { type?: string; text: string } | undefined;
  function write(text: string): void {
    if (data) data.text = extended(data.text, text);
  }
  scanMarkup(xml, true, {
    open(tag, prefixed) {
      const name = local(tag);
      const attributes = new Map([...prefixed].map(([key, value]) => [local(key), value]));
      if (name === 'worksheet') {
        sheets.push(newSheet(attributes.get('name') || `Sheet${sheets.length + 1}`));
        nextRow = 0;
      } else if (name === 'row') {
        row = placeOf(attributes, nextRow);
        [nextRow, nextColumn] = [row + 1 + extraIn(attributes, 'span'), 0];
      } else if (name === 'cell') {
        column = placeOf(attributes, nextColumn);
        nextColumn = column + 1 + extraIn(attributes, 'mergeacross');
      } else if (name === 'comment') inComment = true;
      else if (name === 'data' && !inComment) data = { type: attributes.get('type'), text: '' };
      else if (name === 'sup') write('^');
    },
    close(tag) {
      if (local(tag) === 'comment') inComment = false;
      if (local(tag) !== 'data' || !data) return;
      sheets.at(-1)?.fill({ row, column }, cellOf(data.type, data.text));
      data = undefined;
    },
    text: write,
  });
  return gridsOfSheets(sheets);
}
