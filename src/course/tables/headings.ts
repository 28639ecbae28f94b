import { HEADING_KINDS, type HeadingKind, type LanguageSettings } from '../../documents/languages.ts';
import { lettersOf } from '../../documents/readers.ts';
import { questionLabel } from '../../problems/labels.ts';
import { foldLetters } from '../../quantities/tidy-text.ts';
import { latinDigits } from '../../quantities/write-number.ts';

export interface Meaning {
  kind: HeadingKind;
  /** Among headings of one kind, the lower is the surer. */
  rank: number;
}

/** Tells what a column's heading means, in any of the languages. */
export interface Headings {
  meaningOf(heading: string): Meaning | undefined;
  /** The label in "1a", "Q1 (a)" or "Soru 1a: Ix". */
  questionIn(heading: string): string | undefined;
}

/** Without letter case, accents, spaces or punctuation. */
export function headingKey(heading: string): string {
  return foldLetters(latinDigits(heading)).replace(/[^\p{L}\d]/gu, '');
}

/** "Name (as on your card)" without its brackets. */
function withoutRemark(heading: string): string {
  const [open, close] = [heading.indexOf('('), heading.lastIndexOf(')')];
  return open >= 0 && open < close && !/\w/.test(heading.slice(close)) ? heading.slice(0, open) : heading;
}

const NUMBERED = /^\(?((?:[\p{L} ]*?\p{L})??)[ ._#-]*(\d{1,2})([ ._,([-]*)(\p{L}+)(?: (\p{L})(?!\p{L}))?(.*)$/u;

export function createHeadings(languages: readonly LanguageSettings[]): Headings {
  const meanings = new Map<string, Meaning>();
  for (const kind of HEADING_KINDS) {
    for (const { headers } of languages) {
      for (const [rank, heading] of (headers[kind] ?? []).entries()) {
        if (!meanings.has(headingKey(heading))) meanings.set(headingKey(heading), { kind, rank });
      }
    }
  }
  const letters = lettersOf(languages);
  const kindOf = (text: string): HeadingKind | undefined => meanings.get(headingKey(text))?.kind;

  /** Forms put "Points - 1a" or "1a [Score]" beside each question of a quiz. */
  function isQuizExtra(heading: string): boolean {
    const [before, after] = [/^(.+?) - /.exec(heading), /\[([^[\]]+)\]\s*$/.exec(heading)];
    return [before?.[1], after?.[1]].some((part) => part !== undefined && kindOf(part) === 'other');
  }

  /** A form asks in a sentence: "What is your student number?" */
  function asksForId(heading: string): boolean {
    const words = heading.split(/[\s/]+/);
    return (
      words.length <= 10 &&
      words.some((_, i) => [2, 3].some((count) => kindOf(words.slice(i, i + count).join('')) === 'id'))
    );
  }

  return {
    meaningOf(heading) {
      if (isQuizExtra(heading)) return { kind: 'other', rank: 0 };
      const known = meanings.get(headingKey(withoutRemark(heading)));
      return known ?? (asksForId(heading) ? { kind: 'id', rank: 99 } : undefined);
    },
    questionIn(heading) {
      const [, word = '', number, gap, first = '', second, rest = ''] =
        NUMBERED.exec(foldLetters(latinDigits(heading)).trim()) ?? [];
      const introduces = (text: string): boolean => ['question', 'answer'].includes(kindOf(text) ?? '');
      const isPart = second !== undefined && introduces(first);
      const letter = isPart ? second : first;
      const place = /^[a-z]$/.test(letter) ? letter.charCodeAt(0) - 97 : letters.get(letter);
      // In "1. A beam carries…" the letter is a word.
      const isWord = !isPart && gap !== '' && (second !== undefined || /^ ?[\p{L}\d]/u.test(rest));
      if (
        place === undefined ||
        isWord ||
        /^\d/.test(rest) ||
        (word !== '' && !introduces(word)) ||
        isQuizExtra(heading)
      )
        return undefined;
      return questionLabel(Number(number) - 1, place);
    },
  };
}
