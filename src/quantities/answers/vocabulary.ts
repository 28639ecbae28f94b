import { foldLetters } from './tidy-text.ts';

/** Replaces the words that students type by symbols: "kilonewton metre" by "kn m", or "minus" by "-". */
export type Translate = (tidied: string) => string;

/** For each symbol (`kN`, `^2`, `/`, `↓`), the words that stand for it. */
export type Words = Readonly<Record<string, readonly string[]>>;

/** With `compounds`, a word may be joined to the next, as in "metrekare". */
export function translator(vocabularies: readonly Words[], compounds: boolean): Translate {
  const symbols = new Map<string, string>();
  for (const [symbol, words] of vocabularies.flatMap((words) => Object.entries(words))) {
    for (const word of words) symbols.set(foldLetters(word).replaceAll(' ', ''), symbol.toLowerCase());
  }
  if (symbols.size === 0) return (text) => text;
  const spellings = [...symbols.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => [...word].map((letter) => letter.replace(/[^\p{L}\d]/u, '[$&]')));
  // A term may be typed joined or apart, so a space may fall anywhere in one that ends where a word does.
  const apart = spellings.map((letters) => letters.join(letters.length > 3 ? ' ?' : '')).join('|');
  const joined = spellings.map((letters) => letters.join('')).join('|');
  const pattern = new RegExp(
    compounds ? `(?:${apart})(?!\\p{L})|${joined}` : `(?<!\\p{L})(?:${apart})(?!\\p{L})`,
    'gu',
  );
  return (text) =>
    text
      .replace(pattern, (word) => ` ${symbols.get(word.replaceAll(' ', ''))}`)
      .replace(/ +/g, ' ')
      .trim();
}
