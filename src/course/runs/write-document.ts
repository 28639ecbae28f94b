import { basename, dirname, extname } from 'node:path';
import { withFonts } from '../../documents/typesetting/fonts.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { openFolder } from '../files.ts';
import { type Output, writePdf } from './write-pages.ts';

/** Writes one page to a file, as HTML or PDF by its ending. */
export async function writeDocument(file: string, page: string, output: Output): Promise<void> {
  const ending = extname(file).toLowerCase();
  if (!['.html', '.htm', '.pdf'].includes(ending))
    throw new InputError(`--out: ${quote(file)} must end in .html or .pdf.`);
  const folder = openFolder(dirname(file));
  const name = basename(file);
  if (ending !== '.pdf') return folder.write(name, withFonts(page));
  const failure = await writePdf(folder, [{ path: () => name, render: () => page }], output);
  if (failure) throw new InputError(`${file} is not written. ${failure} For the HTML, end --out in .html.`);
}
