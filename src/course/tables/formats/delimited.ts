import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../../quantities/errors.ts';
import { type Grid, type Row, TABLE_LIMITS, TOP_ROWS, textOf } from '../table.ts';

const SEPARATORS = [',', ';', '\t', '|', '،', '؛'];

/** Undefined if a quotation mark is never closed. */
function parseRows(text: string, delimiter: string, most?: number): Row[] | undefined {
  let records: string[][];
  try {
    const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true, to: most };
    // A space typed after a separator would otherwise hide the quotes that follow it.
    records = parse(text, { ...options, ltrim: delimiter !== '\t' && text.includes(`${delimiter} "`) });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
  let line = 1;
  return records.map((cells) => {
    const row = { line, cells };
    line += cells.join('').split('\n').length;
    return row;
  });
}

/** A stray quotation mark makes one cell of all the rows up to the next one. */
function swallowsRows(rows: readonly Row[], delimiter: string): boolean {
  const spansLines = ({ cells }: Row): boolean => cells.some((cell) => textOf(cell).includes('\n'));
  const width = Math.max(2, ...rows.slice(0, TOP_ROWS).flatMap((row) => (spansLines(row) ? [] : row.cells.length)));
  const isRows = (text: string): boolean => text.includes('\n') && text.split(delimiter).length >= width;
  // The first row is left out of the count of cells, since a form's headings may run over lines.
  return rows.some(
    (row, index) => row.cells.map(textOf).some(isRows) || (index > 0 && spansLines(row) && row.cells.length > width),
  );
}

function rowsOf(text: string, delimiter: string, most?: number): Row[] {
  // The parser makes an Error for each row of another length, and without quotes it is not needed.
  const whole = text.includes('"') && parseRows(text, delimiter, most);
  if (whole && !swallowsRows(whole, delimiter)) return whole;
  // Line by line, so that the damage stays in its own row.
  return text.split('\n', most).map((line, index) => {
    const cells = line.includes('"') ? parseRows(line, delimiter)?.[0]?.cells : line.split(delimiter);
    const broken = { cells: line.split(delimiter), fault: 'a quotation mark (") is not closed' };
    return { line: index + 1, ...(cells ? { cells } : broken) };
  });
}

/** The text cut at each separator that it may have, or at the one that its `sep=` line names. */
export function delimitedGrids(file: string, raw: string): Grid[] {
  const unmarked = raw
    .replace(/\r\n?/g, '\n')
    .replace(/^\uFEFF+/, '')
    .replace(/\p{Cc}(?<![\t\n])$/u, '');
  const [declaration = '', declared] = /^"?sep=(.)"?.*/i.exec(unmarked) ?? [];
  const text = unmarked.slice(declaration.length);
  const lines = text.split('\n', TABLE_LIMITS.rows + 2);
  if (lines.length - Number(text.endsWith('\n')) > TABLE_LIMITS.rows) {
    throw new InputError(`${file}: too many rows. The limit is ${TABLE_LIMITS.rows}.`);
  }
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  return (declared ? [declared] : present.length > 0 ? present : [',']).map((separator) => {
    const line = lines.findIndex((it) => it.split(separator, TABLE_LIMITS.columns + 1).length > TABLE_LIMITS.columns);
    const rows = (most?: number): Row[] => {
      if (line < 0 || line >= (most ?? Infinity)) return rowsOf(text, separator, most);
      throw new InputError(`${file}:${line + 1}: too many columns. The limit is ${TABLE_LIMITS.columns}.`);
    };
    return { separator, top: rows(TOP_ROWS), rows: () => rows() };
  });
}
