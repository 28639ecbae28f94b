import katex from 'katex';
import { localise, type NumberStyle } from '../../quantities/write-number.ts';
import { escapeHtml } from '../markup.ts';
import { type Atom, readTex, UnknownTex } from './read-tex.ts';

// Printing takes time for each element, and KaTeX makes a dozen for a symbol. Here a formula is text in KaTeX's fonts,
// with an element only for what leaves the line. layouts/base.css has the other half.

/** In ems, what fits across a phone. */
const ROW = 16;

/** Cuts a formula into rows' worth, before its relations and signs but never inside a bracket. */
function stretchesOf(atoms: readonly Atom[]): Atom[][] {
  const terms: Atom[][] = [];
  let depth = 0;
  for (const [index, atom] of atoms.entries()) {
    const before = atoms[index - 1]?.kind;
    const starts =
      (before === 'gap' && atoms[index - 2]?.kind !== 'relation') ||
      atom.kind === 'relation' ||
      (atom.kind === 'operator' && '+−'.includes(atom.spoken));
    if (index === 0 || (depth === 0 && starts)) terms.push([]);
    terms.at(-1)?.push(atom);
    depth += atom.kind === 'open' ? 1 : atom.kind === 'close' ? -1 : 0;
  }
  const stretches: Atom[][] = [];
  for (const [index, term] of terms.entries()) {
    const last = stretches.at(-1);
    // A side of an equation starts a row, unless the whole of it fits on this one.
    const side = terms.slice(index + 1).findIndex(([first]) => first?.kind !== 'operator');
    const coming =
      term[0]?.kind === 'operator' ? term : terms.slice(index, side < 0 ? undefined : index + 1 + side).flat();
    // What follows an arrow is kept with its value, which the page sets after it.
    if (last && term[0]?.spoken !== '⇒' && widthOf(last) + widthOf(widthOf(last) < 4 ? term : coming) <= ROW)
      last.push(...term);
    else stretches.push(term);
  }
  return stretches;
}

const widthOf = (atoms: readonly Atom[]): number => atoms.reduce((total, { width }) => total + width, 0);

function stretchMarkup(atoms: readonly Atom[]): string {
  const markup = atoms
    .map((it) => it.markup)
    .join('')
    .replace(/^ +| +$/g, '');
  const width = Math.ceil(widthOf(atoms));
  const spoken = atoms.map((it) => it.spoken).join('');
  // A screen reader would run a fraction or a power into its neighbours.
  const label = /[/^√]|\u0304/.test(spoken)
    ? ` role="math" aria-label="${escapeHtml(spoken).replaceAll('&#x3D;', '=')}"`
    : '';
  return `<span class="math"${width > ROW ? ` style="--ems:${width}"` : ''}${label}>${markup}</span>`;
}

/** KaTeX has no metrics for other digits, so they are put into its finished markup. */
export function inOwnDigits(markup: string, numbers: NumberStyle): string {
  if (numbers.digits === 'latin') return markup;
  return markup.replace(/(?<=>)[^<&]+(?=<\/(span|mn)>)/g, (text) => localise(text, numbers));
}

/** TeX as HTML. What only an instructor's phrase would use, such as a matrix, is left to KaTeX. */
export function formulaMarkup(source: string, numbers: NumberStyle): string {
  try {
    const atoms = readTex(source, numbers.digits);
    return (source.startsWith('\\displaystyle') ? stretchesOf(atoms) : [atoms]).map(stretchMarkup).join(' ');
  } catch (error) {
    if (!(error instanceof UnknownTex)) throw error;
    return inOwnDigits(katex.renderToString(source, { strict: false }), numbers);
  }
}
