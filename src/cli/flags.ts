import type { z } from 'zod';
import { baseOf } from '../documents/course.ts';
import { type Language, type Languages, loadLanguages } from '../documents/languages/languages.ts';
import { clashingLetters } from '../documents/languages/readers.ts';
import { openTemplates, strayOverrides } from '../documents/languages/templates.ts';
import { InputError, quote, suggest } from '../quantities/errors.ts';
import { validate } from '../quantities/validate.ts';
import { latinDigits } from '../quantities/write-number.ts';

/** Names the flag in any fault that reading its value finds. */
function fromFlag<Value>(flag: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

export function flagValue<Schema extends z.ZodType>(flag: string, schema: Schema, text: string): z.output<Schema> {
  return fromFlag(flag, () => validate(schema, text));
}

export function countFlag(flag: string, text: string, most: number): number {
  const count = /^\d+$/.test(latinDigits(text)) ? Number(latinDigits(text)) : 0;
  if (count < 1 || count > most)
    throw new InputError(`${flag}: give a whole number from 1 to ${most}, not ${quote(text)}.`);
  return count;
}

export function choiceFlag<Choice extends string>(flag: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
  if (!choice) throw new InputError(`${flag}: ${quote(text)} is not known. ${suggest(text, choices)}`);
  return choice;
}

/** A list such as `en,ar`, without repeats. */
export function listFlag<Item>(text: string, read: (item: string) => Item): Item[] {
  return [
    ...new Set(
      text
        .trim()
        .split(/\s*,\s*|\s+/)
        .map(read),
    ),
  ];
}

export function languageFlag(languages: Languages, code: string): Language {
  const language = fromFlag('--lang', () => languages.named(code));
  const others = languages.regional.filter((tag) => baseOf(tag) === language.code);
  if (others.length > 0 && code.toLowerCase() !== language.code)
    console.error(
      `--lang: ${quote(code)} has no terms of its own, so those of ${language.code} are used. There is also ${others.join(', ')}.`,
    );
  return language;
}

export function languagesWith(overrides: string | undefined, notify: (message: string) => void): Languages {
  const languages = loadLanguages(openTemplates(overrides));
  for (const path of overrides === undefined ? [] : strayOverrides(overrides)) {
    notify(`${overrides}/${path} is not used. Layouts go in layouts/, and words in a language's folder such as en/.`);
  }
  for (const letter of clashingLetters(languages.all)) {
    notify(`${quote(letter)} has two places in the languages' "letters", so some choices will be marked wrongly.`);
  }
  return languages;
}

/** The server's links begin at the root, so its address can have no path. */
export function originFlag(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`)
    throw new InputError('--url: give an address with no path, such as https://statics.example.edu.');
  return url.origin;
}
