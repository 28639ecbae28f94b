import { HEADING_KINDS, type HeadingKind, type LanguageSettings } from '../../documents/languages.ts';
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

const LABEL = /^([\p{L} ]*?)[ ._#-]*(\d{1,2})(?:([a-z])(?![\p{L}\d])|[ ._(-]+([a-z])(?=$| ?[^\p{L}\d ]))/u;
/** Forms add these beside each question of a quiz. */
const QUIZ_EXTRA =
  /^(points|feedback|puan|geri bildirim|النقاط|ملاحظات) - |\[[^\]]*(score|feedback|puan|geri bildirim)\]$/i;

export function createHeadings(languages: readonly LanguageSettings[]): Headings {
  const meanings = new Map<string, Meaning>();
  for (const kind of HEADING_KINDS) {
    for (const { headers } of languages) {
      for (const [rank, heading] of (headers[kind] ?? []).entries()) {
        if (!meanings.has(headingKey(heading))) meanings.set(headingKey(heading), { kind, rank });
      }
    }
  }
  const idPhrases = [...meanings].filter(([key, { kind }]) => kind === 'id' && key.length >= 8).map(([key]) => key);

  return {
    meaningOf(heading) {
      if (QUIZ_EXTRA.test(heading.trim())) return { kind: 'other', rank: 0 };
      const key = headingKey(heading.replace(/\(.*\)\W*$/, ''));
      // A form asks in a sentence: "What is your student number?"
      const asked = key.length <= 60 && idPhrases.some((phrase) => key.includes(phrase));
      return meanings.get(key) ?? (asked ? { kind: 'id', rank: 99 } : undefined);
    },
    questionIn(heading) {
      const [, word = '', number, ...letters] =
        LABEL.exec(foldLetters(latinDigits(heading)).trim().replace(/^\(/, '')) ?? [];
      const introduces = word === '' || ['question', 'answer'].includes(meanings.get(headingKey(word))?.kind ?? '');
      return number && introduces && !QUIZ_EXTRA.test(heading.trim())
        ? `${Number(number)}${letters.join('')}`
        : undefined;
    },
  };
}
