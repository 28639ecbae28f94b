import { Html, html } from '../markup.ts';

// V8 asks the system for fresh memory for every string over 128 kB. A solution is several times that, and making it in
// one string costs as much as setting all its formulas.

/** A page, whole or cut where no tag or word is split. */
export type Page = string | readonly string[];

type Renderer<Made> = { render(layout: string, lang: string, footer: string, view: object): Made };

const PIECE_LENGTH = 30_000;
/** Shorter markup is not worth a stand-in. */
const LEAST_HELD = 200;
/** Users' text is escaped, so it cannot look like this. */
const STAND_IN = /<!--held (\d+)-->/;

export const piecesOf = (page: Page): readonly string[] => (typeof page === 'string' ? [page] : page);

/** A copy of a view in which stand-ins take the place of long markup, which goes into `held`. */
function withStandIns(view: object, held: string[]): object {
  const copy = (value: unknown): unknown =>
    typeof value === 'object' && value !== null ? withStandIns(value, held) : value;
  if (view instanceof Html)
    return view.toHTML().length < LEAST_HELD ? view : html(`<!--held ${held.push(view.toHTML()) - 1}-->`);
  if (Array.isArray(view)) return view.map(copy);
  const fields: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(view)) fields[name] = copy(value);
  return fields;
}

function restored(outline: string, held: readonly string[]): string[] {
  const pieces: string[] = [];
  let piece = '';
  for (const [index, text] of outline.split(STAND_IN).entries()) {
    piece += index % 2 ? (held[Number(text)] ?? '') : text;
    if (piece.length < PIECE_LENGTH) continue;
    pieces.push(piece);
    piece = '';
  }
  return [...pieces, piece];
}

/** The same pages, each in pieces. */
export function inPieces<Rest>(pages: Rest & Renderer<string>): Omit<Rest, 'render'> & Renderer<string[]> {
  return {
    ...pages,
    render(layout, lang, footer, view) {
      const held: string[] = [];
      return restored(pages.render(layout, lang, footer, withStandIns(view, held)), held);
    },
  };
}
