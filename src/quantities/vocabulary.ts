import { foldLetters } from './tidy-text.ts';

/** Replaces the words that students type for units and directions by symbols: "kilonewton metre" by "kn m". */
export type Translate = (tidied: string) => string;

/** For each symbol (`kN`, `^2`, `/`, `↓`), the words that stand for it. */
export type Words = Readonly<Record<string, readonly string[]>>;

export function translator(vocabularies: readonly Words[]): Translate {
  const symbols = new Map<string, string>();
  for (const [symbol, words] of vocabularies.flatMap((words) => Object.entries(words))) {
    for (const word of words) symbols.set(foldLetters(word).replaceAll(' ', ''), symbol.toLowerCase());
  }
  if (symbols.size === 0) return (text) => text;
  // A compound may be typed joined or apart, so a space may fall anywhere in a word, unless the word is so short that
  // it would then swallow its neighbours.
  const patterns = [...symbols.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => [...word].map((letter) => letter.replace(/[^\p{L}]/u, '[$&]')).join(word.length > 3 ? ' ?' : ''));
  const pattern = new RegExp(patterns.join('|'), 'gu');
  return (text) => text.replace(pattern, (word) => ` ${symbols.get(word.replaceAll(' ', ''))}`).trim();
}
