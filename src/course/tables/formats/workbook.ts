import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../../quantities/errors.ts';
import { type Cell, type Grid, TABLE_LIMITS, TOP_ROWS } from '../table.ts';
import { checkReach, tooLargeUnpacked } from './sheets.ts';

const REMEDY = 'Save it as an Excel workbook (.xlsx) with no password, or as CSV.';

/** The address of a row or a cell. Its groups are missing where it is not of the form 12 or B12. */
const ADDRESS = /<(?:\w+:)?(?:row|c)(?=\s)[^<]*?\sr\s*=\s*["'](?:([A-Z]*)(\d+)["'])?/g;

const unreadable = (file: string): InputError =>
  new InputError(`${file}: this is not a workbook that can be read. ${REMEDY}`);

export function isWorkbook(file: string, bytes: Uint8Array): boolean {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (start === 'd0cf11e0') throw new InputError(`${file}: this is an old .xls file, or has a password. ${REMEDY}`);
  return start === '504b0304';
}

/** A small file can unpack to a huge one, so its size is judged before it is read. */
function unpackWithinLimits(file: string, bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked <= TABLE_LIMITS.unpacked) return true;
      throw tooLargeUnpacked(file);
    },
  });
}

/** A small file can name one far cell, so its sheets' reach is judged before they are read. */
function checkSheets(file: string, parts: Record<string, Uint8Array>): void {
  let cells = 0;
  // A sheet may be stored under any name. The other parts with addresses only list a sheet's formulas.
  for (const [name, part] of Object.entries(parts)) {
    const xml = Buffer.from(part).toString('latin1');
    if (!name.includes('worksheets/') && !xml.includes('sheetData')) continue;
    let [rows, columns] = [0, 0];
    for (const [, letters = '', row] of xml.matchAll(ADDRESS)) {
      if (row === undefined) throw unreadable(file);
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0),
      );
    }
    checkReach(file, rows, columns, cells);
    cells += rows * Math.max(1, columns);
  }
}

/** The reader takes an error, or a formula that was never calculated, for an empty cell. Its text says more. */
function showBrokenCells(xml: Uint8Array): Uint8Array {
  const cell = /<c((?: [^<>]*)?)(?<!\/)>(?:<f[^<>]*>([^<]*)<\/f>)?(?:<v>([^<]*)<\/v>|<v ?\/>)?<\/c>/g;
  const mended = strFromU8(xml).replace(cell, (whole: string, attributes: string, formula?: string, value?: string) => {
    const isBroken = /t="e"/.test(attributes) || (formula && !value && !/t="str"/.test(attributes));
    return isBroken
      ? `<c${attributes.replace(/ t="\w+"/, '')} t="str"><v>${formula ? `=${formula}` : value}</v></c>`
      : whole;
  });
  return strToU8(mended);
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' && !Number.isFinite(value)) return '#NUM!';
  return typeof value === 'number' || value instanceof Date ? value : String(value ?? '');
}

async function openDocument(file: string, content: Uint8Array): Promise<Grid[]> {
  const xml = strFromU8(content);
  // With a password it is not XML, and in a text document a table is no sheet.
  if (!xml.includes('<office:spreadsheet') || !xml.includes('</office:spreadsheet>')) throw unreadable(file);
  return (await import('./open-document.ts')).openDocumentGrids(file, xml);
}

/** The sheets of an XLSX or ODS file. */
export async function workbookGrids(file: string, bytes: Uint8Array): Promise<Grid[]> {
  try {
    const unpacked = unpackWithinLimits(file, bytes);
    const content = unpacked['content.xml'];
    if (content) return await openDocument(file, content);
    checkSheets(file, unpacked);
    const { default: readWorkbook } = await import('read-excel-file/universal');
    const parts = Object.entries(unpacked).map(([name, xml]) => [
      name,
      name.includes('worksheets/') ? showBrokenCells(xml) : xml,
    ]);
    const checked = zipSync(Object.fromEntries(parts), { level: 0 });
    const sheets = await readWorkbook(new Blob([checked]), { trim: false });
    return sheets.map(({ sheet, data }) => {
      const rows = data.map((cells, index) => ({ line: index + 1, cells: cells.map(toCell) }));
      return { sheet, top: rows.slice(0, TOP_ROWS), rows: () => rows };
    });
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(file);
  }
}
