import {
  HEADING_KINDS,
  type HEADING_WORDS,
  type HeadingKind,
  type LanguageSettings,
} from '../../documents/languages/languages.ts';
import { lettersOf } from '../../documents/languages/readers.ts';
import { foldLetters } from '../../quantities/answers/tidy-text.ts';
import { latinDigits } from '../../quantities/write-number.ts';
import { labelIn } from './question-heading.ts';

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
  /** Whether it is a word such as "Part". */
  namesPart(heading: string): boolean;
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

const wordsIn = (text: string): string[] => foldLetters(text).split(' ');

export function wordsOfKind(
  languages: readonly LanguageSettings[],
  kind: HeadingKind | (typeof HEADING_WORDS)[number],
): string[] {
  return languages.flatMap(({ headers }) => headers[kind] ?? []);
}

export function createHeadings(languages: readonly LanguageSettings[]): Headings {
  const meanings = new Map<string, Meaning>();
  for (const kind of HEADING_KINDS) {
    for (const { headers } of languages) {
      for (const [rank, heading] of (headers[kind] ?? []).entries()) {
        if (!meanings.has(headingKey(heading))) meanings.set(headingKey(heading), { kind, rank });
      }
    }
  }
  const words = {
    fillers: new Set(
      (['question', 'answer', 'filler'] as const).flatMap((kind) => wordsOfKind(languages, kind)).flatMap(wordsIn),
    ),
    parts: new Set(wordsOfKind(languages, 'part').flatMap(wordsIn)),
    ordinals: new Map(
      languages.flatMap(({ headers }) =>
        (headers.ordinal ?? []).flatMap((forms, place) => wordsIn(forms).map((form) => [form, place] as const)),
      ),
    ),
    letters: lettersOf(languages),
  };
  const kindOf = (text: string): HeadingKind | undefined => meanings.get(headingKey(text))?.kind;

  /** Forms put "Points - 1a" or "1a [Score]" beside each question of a quiz. */
  function isQuizExtra(heading: string): boolean {
    const [before, after] = [/^(.+?) - /.exec(heading), /\[([^[\]]+)\]\s*$/.exec(heading)];
    return [before?.[1], after?.[1]].some((part) => part !== undefined && kindOf(part) === 'other');
  }

  /** A form asks in a sentence: "What is your student number?" */
  function idAskedIn(heading: string): Meaning | undefined {
    const words = heading.split(/[\s/]+/);
    if (words.length > 10) return undefined;
    const kinds = words.flatMap((_, i) => [2, 3].map((count) => kindOf(words.slice(i, i + count).join(''))));
    if (kinds.includes('id')) return { kind: 'id', rank: 99 };
    // One word such as "code" says too little in a sentence.
    const isLikely = words.slice(1).some((word, i) => kindOf(`${words[i]}${word}`) === 'likelyId');
    return isLikely ? { kind: 'likelyId', rank: 99 } : undefined;
  }

  return {
    meaningOf(heading) {
      if (isQuizExtra(heading)) return { kind: 'other', rank: 0 };
      return meanings.get(headingKey(withoutRemark(heading))) ?? idAskedIn(heading);
    },
    questionIn: (heading) => (isQuizExtra(heading) ? undefined : labelIn(heading, words)),
    namesPart: (heading) => words.parts.has(headingKey(heading)),
  };
}
