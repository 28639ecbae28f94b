import { InputError } from '../../quantities/errors.ts';

// The browser's PDFs are plain lists of numbered objects, which can be copied without being understood. A library would
// parse them all, and hold a whole class's in memory.

export interface PdfObject {
  /** All of it but its stream, a character for each byte. */
  head: string;
  /** From the keyword `stream` to the end of `endstream`. */
  stream?: Uint8Array;
}

export interface PdfFile {
  objects: Map<number, PdfObject>;
  /** The numbers of its catalogue, and of the object with its title. */
  root: number;
  info: number;
}

/** The number of the object that a key refers to, or NaN. */
export const referenceIn = (head: string, key: string): number =>
  Number(new RegExp(`/${key} (\\d+) 0 R`).exec(head)?.[1]);

/** Any text, in a form that cannot end itself. */
export const pdfText = (text: string): string => `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;

export function readPdf(pdf: Uint8Array): PdfFile {
  const text = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length).toString('latin1');
  const start = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text.slice(-64))?.[1]);
  const [table = '', trailer = ''] = text.slice(start).split('trailer');
  if (!table.startsWith('xref') || trailer.includes('/Prev')) throw new InputError('it is not as it was printed.');
  const offsets = [...table.matchAll(/(\d{10}) \d{5} n/g)].map(([, offset]) => Number(offset)).sort((a, b) => a - b);
  const objects = new Map<number, PdfObject>();
  for (const [index, offset] of offsets.entries()) {
    const end = text.lastIndexOf('endobj', offsets[index + 1] ?? start);
    const from = text.indexOf('obj', offset) + 'obj'.length;
    const body = text.slice(from, end);
    const cut = /endstream\s*$/.test(body.slice(-12)) ? body.search(/stream\r?\n/) : body.length;
    const stream = cut < body.length ? pdf.subarray(from + cut, end) : undefined;
    objects.set(Number.parseInt(text.slice(offset, from), 10), { head: body.slice(0, cut).trim(), stream });
  }
  return { objects, root: referenceIn(trailer, 'Root'), info: referenceIn(trailer, 'Info') };
}

/** The bytes of a PDF, an object at a time. */
export function* writePdf(objects: Iterable<[number, PdfObject]>, root: number, info: number): Generator<Uint8Array> {
  const header = Buffer.from('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n', 'latin1');
  const offsets: number[] = [];
  let length = header.length;
  yield header;
  for (const [number, { head, stream }] of objects) {
    const opening = Buffer.from(`${number} 0 obj\n${head}\n`, 'latin1');
    const bytes = Buffer.concat([opening, ...(stream ? [stream] : []), Buffer.from('endobj\n')]);
    offsets[number] = length;
    length += bytes.length;
    yield bytes;
  }
  const entries = Array.from(offsets, (at) =>
    at ? `${String(at).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n',
  );
  const trailer = `<</Size ${entries.length} /Root ${root} 0 R${info ? ` /Info ${info} 0 R` : ''}>>`;
  yield Buffer.from(`xref\n0 ${entries.length}\n${entries.join('')}trailer\n${trailer}\nstartxref\n${length}\n%%EOF\n`);
}

/** What makes a reader show a PDF's title, and know its language. */
export const catalogueEntries = (lang: string): string =>
  `/Lang ${pdfText(lang)} /ViewerPreferences <</DisplayDocTitle true>>`;

/** The browser states the language only in a tagged PDF. */
export function withLanguage(pdf: Uint8Array, lang: string): Uint8Array {
  const { objects, root, info } = readPdf(pdf);
  const head = objects.get(root)?.head ?? '';
  if (head.includes('/Lang')) return pdf;
  objects.set(root, { head: head.replace('<<', `<<${catalogueEntries(lang)} `) });
  return Buffer.concat([...writePdf(objects, root, info)]);
}
