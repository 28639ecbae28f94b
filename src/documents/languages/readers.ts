import type { Notation } from '../../quantities/answers/numerals.ts';
import type { Reader } from '../../quantities/answers/read-answer.ts';
import { foldLetters } from '../../quantities/answers/tidy-text.ts';
import { type Translate, translator, type Words } from '../../quantities/answers/vocabulary.ts';

/** What students of one language type beside their numbers. */
export interface Vocabulary {
  typed: Words;
  numberWords: Words;
  letters: string[][];
}

/** The letters that number options and parts in any of the languages, with their places from 0. */
export function lettersOf(languages: readonly Vocabulary[]): Map<string, number> {
  return new Map(
    languages.flatMap(({ letters }) =>
      letters.flatMap((forms, index) => forms.map((form) => [foldLetters(form), index] as const)),
    ),
  );
}

/** The letters that number different options in different languages, and so are misread in one of them. */
export function clashingLetters(languages: readonly Vocabulary[]): string[] {
  const places = lettersOf(languages);
  const misread = languages.flatMap(({ letters }) =>
    letters.flatMap((forms, index) => forms.filter((form) => places.get(foldLetters(form)) !== index)),
  );
  return [...new Set(misread)];
}

/** A unit's name has one meaning whatever language the student was given, so every language's words are read in all. */
export function readersOf(all: readonly Vocabulary[]): (notation: Notation) => Reader {
  // Their patterns take a while to build, and many commands read no answer.
  const lazily = (words: readonly Words[], compounds: boolean): Translate => {
    let translate: Translate | undefined;
    return (text) => {
      translate ??= translator(words, compounds);
      return translate(text);
    };
  };
  const translate = lazily(
    all.map(({ typed }) => typed),
    true,
  );
  const spell = lazily(
    all.map(({ numberWords }) => numberWords),
    false,
  );
  const letters = lettersOf(all);
  return (notation) => ({ notation, translate, spell, letters });
}
