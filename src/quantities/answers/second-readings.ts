import type { Asked } from '../tolerance.ts';
import { isCustomary, unitNamed } from '../units.ts';
import type { Notation } from './numerals.ts';
import { foldLetters } from './tidy-text.ts';

// Forms that an honest student may mean in two ways. Each rule gives the text's meanings, the likelier first, so the
// other can only send an answer to the instructor. The marks inside a numeral are left to numerals.ts.

type Rule = (text: string, box: Asked, notation: Notation) => string[];

/** The text with each replacement in turn. `$&` leaves it as it is. */
function either(pattern: RegExp, ...replacements: string[]): Rule {
  return (text) => (text.search(pattern) < 0 ? [text] : replacements.map((it) => text.replace(pattern, it)));
}

const INITIAL = /^\((\p{L})\)(?=[ \d])|\((\p{L})\)\.?$|(?<=[\d ])(\p{L})\.?$/u;

/** T or C after a force, or the language's own letters. A bare T may be a tonne, and a Turkish C may be a Ç. */
const tensionOrCompression: Rule = (text, box, { tension, compression }) => {
  const [written = '', first, bracketed, bare] = INITIAL.exec(text) ?? [];
  const letter = first ?? bracketed ?? bare ?? '';
  const is = (initial = '?'): boolean => letter.toLowerCase() === initial.toLowerCase();
  const sense = is('T') || is(tension) ? '⊕' : is('C') || is(compression) ? '⊖' : undefined;
  if (!sense || /(°|deg) ?c\.?$/i.test(text)) return [text];
  const rest = first ? text.slice(written.length) : text.slice(0, -written.length);
  if (box.positive !== 'tension') return sense === '⊕' && !bare && !box.positive ? [text, rest] : [text];
  // "−40 (T)" and "40 (T) (C)" say tension and compression at once.
  if (/\(T\) *$/.test(rest)) return [];
  const meant = (it: string): string => `${rest} ${it === '⊕' && /^ *[-−–]/.test(rest) ? '?' : it}`;
  const isTonne = is('T') && (bare !== undefined || letter === 't' || box.unit === 'tf');
  if (first || isTonne) return [text, meant(sense)];
  return [meant(sense), ...(is('C') && foldLetters(tension ?? '') === 'c' ? [meant('⊕')] : []), text];
};

/** These need what tidying removes: a letter's case and accent, and a stroke that is no letter or sign. */
const AS_TYPED: readonly Rule[] = [
  tensionOrCompression,
  // A tatweel or a soft hyphen beside a number looks like a minus sign.
  either(/(?<![\p{L}\p{Nd}ـ])[ـ\u00ad]+(?= ?\p{Nd})|(?<=\p{Nd} ?)[ـ\u00ad]+(?![\p{L}\p{Nd}ـ])/gu, '', '-'),
  (text, { unit }) => [unitNamed(unit).length === 1 ? text : text.replace(/(?<=\d ?)M(?=$| (?:[mc]m|in))/, '*1e6')],
];

const TIMES_TEN = String.raw`(?<=\d)(?: ?[*x.] ?| )10`;
const END = String.raw`(?=$|\)| ?[^\d .,٫/*^+(-])`;
const MIXED_NUMBER = String.raw`(?<![\d.,٫^/])(\d+)-(\d{1,2})\/(\d{1,2})(?![\d.,^])`;

const TIDIED: readonly Rule[] = [
  // A power of ten that has lost its caret, as when it is copied from a PDF.
  either(new RegExp(String.raw`${TIMES_TEN} ?(-|\+(?=0)) ?(\d{1,2})${END}`), '*10^$1$2', '$&'),
  either(new RegExp(String.raw`${TIMES_TEN}[ +]?([1-9]|1\d)${END}`), '$&', '*10^$1'),
  either(/(?<=\d ?)\(10(-\d{1,2})\)/, '*10^$1', '$&'),
  either(/(?<=\d ?)\(10(\d{1,2})\)/, '$&', '*10^$1'),
  either(new RegExp(`^(-?)10(-\\d{1,2})${END}`), '$&', '$110^$2'),
  // A calculator's notation, run together with the written one or with its letter lost.
  either(/(?<=\d ?[*x] ?)10 ?e ?(?=[-+]?\d)/, '$&', '10^'),
  either(/(?<=^-?\d[.,]\d+) ?(?=[-+]0\d$)/, '$&', 'e'),
  // A minus sign typed last in a right-to-left box belongs to the exponent that it touches, or to the whole.
  either(/^([^-]*(?:10\^|\de))(\d+)-(?=$| ?\p{L})/u, '$1-$2', '-$1$2'),
  // Inches and feet are written 3-3/8.
  (text, ...rest) => {
    const isOfInches = new RegExp(`${MIXED_NUMBER} ?(in|ft|feet|foot|["'])`).test(text);
    return either(new RegExp(MIXED_NUMBER), ...(isOfInches ? ['$1 $2/$3', '$&'] : ['$&', '$1 $2/$3']))(text, ...rest);
  },
  either(/(?<=^-?\d+)(?: \/ ?|\/ )(?=\d+(?:$| ?\p{L}))/u, '$&', '/'),
  // Accounts put a negative number in brackets.
  either(/^\(([\d.,٫٬ ]+)\)(?=$| ?\p{L})/u, '$&', '-$1'),
  // In US units a ton may be 2000 lb, and kp a kip.
  (text, box, notation) =>
    isCustomary(box.unit)
      ? either(/(?<!\p{L})(?:tons?|t)(?!\p{L})/u, '$&', ' shortton')(text, box, notation).flatMap((it) =>
          either(/(?<!\p{L})kps?(?!\p{L})/u, '$&', ' kip')(it, box, notation),
        )
      : [text],
];

/** Far more than an honest answer has. */
const MOST_MEANINGS = 8;

/** Every way to take a typed text, each tidied, the likeliest first. */
export function meaningsOf(typed: string, box: Asked, notation: Notation, tidy: (text: string) => string): string[] {
  const through = (rules: readonly Rule[], texts: string[]): string[] =>
    rules.reduce(
      (all, rule) => [...new Set(all.flatMap((text) => rule(text, box, notation)))].slice(0, MOST_MEANINGS),
      texts,
    );
  return through(TIDIED, through(AS_TYPED, [typed]).map(tidy));
}
