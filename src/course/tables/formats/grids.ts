import { InputError } from '../../../quantities/errors.ts';
import { decode } from '../../decode.ts';
import type { Report } from '../../notices.ts';
import type { Grid } from '../table.ts';
import { delimitedGrids } from './delimited.ts';
import { isWorkbook, workbookGrids } from './workbook.ts';

/** A CSV file may also begin with "<", so a page must begin with a tag that pages have. */
const MARKUP =
  /^\s*<(\?xml|!doctype|!--|(\w+:)?workbook|html|head|body|meta|link|style|script|title|table|div|span|form|center|font|h\d|p|br)(?![\w,;])/i;

async function markupGrids(file: string, text: string): Promise<Grid[]> {
  const grids =
    /<(\w+:)?Worksheet\s/.test(text) && !/<html/i.test(text)
      ? (await import('./excel-xml.ts')).excelXmlGrids(file, text)
      : text.includes('<office:spreadsheet')
        ? (await import('./open-document.ts')).openDocumentGrids(file, text)
        : (await import('./html-tables.ts')).htmlGrids(file, text);
  if (grids.length > 0) return grids;
  throw new InputError(
    `${file}: this is a web page or XML with no table in it. If it opens in a spreadsheet, save it there as .xlsx or CSV.`,
  );
}

/** The ways to see a file as rows. Its content says what it is, since its name often does not. */
export async function gridsIn(
  file: string,
  bytes: Uint8Array,
  encoding: string | undefined,
  report: Report,
): Promise<Grid[]> {
  if (isWorkbook(file, bytes)) return workbookGrids(file, bytes);
  const { text, guessed } = decode(file, bytes, encoding);
  if (/^MIME-Version:/i.test(text))
    throw new InputError(`${file}: this is a web archive. Open it in a spreadsheet, and save it as .xlsx or CSV.`);
  if (guessed) report('encoding', `${file}: read as ${guessed}. If the names look wrong, give --encoding.`);
  return MARKUP.test(text) ? markupGrids(file, text) : delimitedGrids(file, text);
}
