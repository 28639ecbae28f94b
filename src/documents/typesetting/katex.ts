import katex from 'katex';
import { remembered } from '../../quantities/remembered.ts';

const MAX_KEPT = 4000;

/** KaTeX builds its markup from hundreds of pieces, which the collector would visit for as long as it is kept. */
const render = (source: string): string => katex.renderToString(source, { strict: false }).normalize();

export const renderTex = remembered(render, MAX_KEPT);

/** Markup cut at its digits: the odd entries are stand-ins. */
const cutAtDigits = remembered(
  (shape) =>
    render(shape)
      .replace(/<[^>]*>|&#\w+;|(\d{3}|\d)/g, (whole, standIn?: string) => (standIn ? `\0${standIn}\0` : whole))
      .split('\0'),
  MAX_KEPT,
);

/**
 * The same as `renderTex`, for TeX whose digits are all printed. Every digit has the same size, so a formula is set once
 * with stand-ins, and each student's numbers are put into the markup. A stand-in has three digits. KaTeX sets the last
 * digit under a power apart from the others, so that one gets a stand-in of one digit.
 */
export function renderNumbers(source: string): string {
  const meanings = new Map([['0', '0']]);
  let [runs, bases] = [100, 0];
  const standIn = (digits: string, name: number): string => {
    meanings.set(String(name), digits);
    return String(name);
  };
  const shape = source.replace(/(\d*)(\d)(?=\^)|\d+/g, (whole, before?: string, last?: string) =>
    last === undefined
      ? standIn(whole, runs++)
      : `${before && standIn(before, runs++)}${last === '0' ? last : standIn(last, ++bases)}`,
  );
  if (bases > 9 || runs > 999) return renderTex(source);
  return cutAtDigits(shape)
    .map((piece, index) => (index % 2 ? meanings.get(piece) : piece))
    .join('');
}
