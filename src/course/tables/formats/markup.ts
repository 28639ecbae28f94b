import { Tokenizer } from 'htmlparser2';

export type Attributes = ReadonlyMap<string, string>;

/** Names are in lower case, with their prefixes. */
export interface MarkupReader {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
}

/** Calls `reader` for each tag and text. It builds no tree, so tags that are never closed cost neither time nor memory. */
export function scanMarkup(source: string, xmlMode: boolean, reader: MarkupReader): void {
  let [tag, attribute, value] = ['', '', ''];
  let attributes = new Map<string, string>();
  const nameAt = (start: number, end: number): string => source.slice(start, end).toLowerCase();
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode, decodeEntities: true, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        [tag, attributes] = [nameAt(start, end), new Map()];
      },
      onattribname(start, end) {
        [attribute, value] = [nameAt(start, end), ''];
      },
      onattribdata(start, end) {
        value += source.slice(start, end);
      },
      onattribentity(code) {
        value += String.fromCodePoint(code);
      },
      onattribend: () => attributes.set(attribute, value),
      onopentagend: () => reader.open(tag, attributes),
      onselfclosingtag() {
        reader.open(tag, attributes);
        reader.close(tag);
      },
      onclosetag: (start, end) => reader.close(nameAt(start, end)),
      ontext: (start, end) => reader.text(source.slice(start, end)),
      ontextentity: (code) => reader.text(String.fromCodePoint(code)),
      oncdata: (start, end, offset) => xmlMode && reader.text(source.slice(start, end - offset)),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(source);
  tokenizer.end();
}

/** An attribute such as colspan. One that is missing or makes no sense is 1. */
export function countIn(attributes: Attributes, name: string): number {
  return Math.max(1, Number.parseInt(attributes.get(name) ?? '', 10) || 1);
}
