import { stringify } from 'csv-stringify/sync';
import { writePlain } from '../../quantities/write-number.ts';

export type Value = string | number | undefined;

export interface CsvStyle {
  /** Excel takes a CSV for UTF-8 only if it has a byte-order mark. The default is to add one where it matters. */
  mark?: boolean;
  /** Semicolons and decimal commas, as Excel expects where the decimal mark is a comma. */
  semicolons?: boolean;
}

/** A spreadsheet would run text that begins like a formula. An apostrophe keeps it text. */
function inert(text: string): string {
  return /^\s*[=+\-@＝＋－＠]/.test(text) && !/^-\d[\d.,]*$/.test(text) ? `'${text}` : text;
}

export function toCsv(rows: readonly (readonly Value[])[], { mark, semicolons }: CsvStyle = {}): string {
  const cell = (value: Value): string =>
    typeof value === 'number' ? writePlain(value).replace('.', semicolons ? ',' : '.') : inert(value ?? '');
  const text = stringify(
    rows.map((row) => row.map(cell)),
    { delimiter: semicolons ? ';' : ',', quoted_match: semicolons ? /\t/ : /[;\t]/ },
  );
  return (mark ?? /\P{ASCII}/u.test(text)) ? `\uFEFF${text}` : text;
}
