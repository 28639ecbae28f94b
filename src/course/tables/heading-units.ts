import type { Languages } from '../../documents/languages/languages.ts';
import { foldLetters, tidyText } from '../../quantities/answers/tidy-text.ts';
import { unitSpelled } from '../banks/unit-spelling.ts';
import { wordsOfKind } from './headings.ts';

export interface HeadingUnit {
  unit: string;
  /** The power of ten in "(10^6 mm^4)". */
  power?: number;
  /** Brackets or words mark it as a unit, where a last word may only look like one. */
  isMarked: boolean;
}

const MAX_WORDS = 5;
const SCALED = /^(?:[x*] ?)?10 ?\^ ?\(?(-?\d\d?)\)? ?\*? ?(.+)/;

/** Finds what could be the unit in "1a (kN)", "Elongation in m" or "Uzama, metre cinsinden", the surest first. */
export function headingUnitReader(languages: Languages): (heading: string) => HeadingUnit[] {
  const pattern = (words: string[]): string =>
    words
      .map((word) => foldLetters(word).replace(/[^\p{L} ]/gu, '.'))
      .sort((a, b) => b.length - a.length)
      .join('|') || '(?!)';
  // Arabic joins its word to the unit's.
  const before = new RegExp(`(?<!\\p{L})(?:${pattern(wordsOfKind(languages.all, 'beforeUnit'))})(?![a-z])[ :]*`, 'gu');
  const after = new RegExp(` (?:${pattern(wordsOfKind(languages.all, 'afterUnit'))})(?!\\p{L})`, 'u');

  /** The runs of words that end a text, the longest first. In "at x = 2 m" the unit belongs to the number. */
  function endings(text: string): string[] {
    const words = text.trim().split(/[ _]+/);
    const runs = words.map((_, index) => words.slice(index).join(' ')).slice(-MAX_WORDS);
    const isAfterNumber = (run: string): boolean => /(^|[\s=])[\d.,]*\d[ _]+$/.test(text.trim().slice(0, -run.length));
    const cut = runs.findIndex((run) => isAfterNumber(run) && unitSpelled(run, languages));
    return cut < 0 ? runs : runs.slice(0, cut);
  }

  function read(texts: string[], isMarked: boolean): HeadingUnit[] {
    return texts.flatMap((text) => {
      const [, power, rest = text] = SCALED.exec(tidyText(text)) ?? [];
      // The Arabic article is no part of a unit's name.
      const unit = unitSpelled(rest.replace(/(?<!\p{L})ال/gu, '').replace(/[\s.?؟:]+$/, ''), languages);
      return unit ? [{ unit, isMarked, ...(power && { power: Number(power) }) }] : [];
    });
  }

  return (heading) => {
    // Powers go first, since folding would make 10⁶ into 106. A lone T is a tension or a torque, and not tonnes.
    const kept = heading.replace(/[⁰¹²³⁴-⁹⁻]+/g, tidyText).replace(/(?<![\p{L}\d.*·/-])T(?![\p{L}\d.*·/^-])/gu, '§');
    const text = foldLetters(kept);
    const brackets = [...text.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(([, inside = '']) => inside).reverse();
    const clauses = text.split(/[()[\],;:?،؛؟]| [-–—/] |\. /).slice(0, 20);
    const worded = clauses.flatMap((clause) => [
      ...[...clause.matchAll(before)].slice(0, 10).map(({ 0: word, index }) => clause.slice(index + word.length)),
      ...(after.test(clause) ? endings(clause.split(after)[0] ?? '') : []),
    ]);
    const last = clauses.findLast((clause) => clause.trim()) ?? '';
    // "Stress in bar" is about a bar, and in "Force N" or "at M" the letter is a symbol.
    const isUnit = (words: string): boolean => words.trim() !== 'bar';
    const isSymbol = (run: string): boolean => run.length === 1 && run !== last.trim() && /[A-Z]\W*$/.test(heading);
    const bare = endings(last).filter((run) => !/^in\b/.test(run) && !isSymbol(run));
    return [...read([...worded.filter(isUnit), ...brackets], true), ...read(bare.filter(isUnit), false)];
  };
}
