import { z } from 'zod';
import type { Reader } from '../../quantities/answers/read-answer.ts';
import { InputError, quote, suggest } from '../../quantities/errors.ts';
import { fields, validate } from '../../quantities/validate.ts';
import { DIGIT_SCRIPTS } from '../../quantities/write-number.ts';
import { baseOf } from '../course.ts';
import { withYamlFile } from '../yaml/yaml-file.ts';
import { loadPhrases } from './phrase-files.ts';
import type { Phrases } from './phrases.ts';
import { readersOf } from './readers.ts';
import type { Templates } from './templates.ts';

const mark = z.enum(['decimal', 'group']);
const initial = z.string().length(1).optional();
const wordLists = z.record(z.string(), z.array(z.string().min(1)));

/** What a column of a class list or an answer file can be. templates/en/language.yaml explains them. */
export const HEADING_KINDS = [
  'id',
  'likelyId',
  'weakId',
  'login',
  'student',
  'name',
  'first',
  'last',
  'email',
  'lang',
  'question',
  'answer',
  'unit',
  'formTime',
  'time',
  'other',
] as const;
export type HeadingKind = (typeof HEADING_KINDS)[number];

/** The kinds of word that stand inside a heading. */
export const HEADING_WORDS = ['part', 'filler', 'ordinal', 'beforeUnit', 'afterUnit'] as const;

const settingsSchema = fields({
  name: z.string(),
  /** Other ways in which a class list may name the language. */
  aliases: z.array(z.string()),
  direction: z.enum(['ltr', 'rtl']),
  font: z.string().regex(/^[\w -]+$/),
  decimal: z.enum(['.', ',']),
  digits: fields({ prose: z.enum(DIGIT_SCRIPTS), formulas: z.enum(DIGIT_SCRIPTS), choosable: z.boolean() }),
  notation: fields({
    comma: mark,
    point: mark,
    slash: z.enum(['decimal', 'divide']),
    tension: initial,
    compression: initial,
  }),
  /** For each option of a question, the letter that is printed, and then others that are read as it. */
  letters: z.array(z.array(z.string()).min(1)),
  subscripts: z.record(z.string(), z.string().regex(/^\p{L}+$/u, 'expected one word')).default({}),
  /** Titles for the ready banks, by their names. */
  bankTitles: z.record(z.string(), z.string().trim().min(1).max(200)).optional(),
  typed: wordLists,
  numberWords: wordLists,
  headers: z.partialRecord(z.enum([...HEADING_KINDS, ...HEADING_WORDS]), z.array(z.string().min(1))),
});

export type LanguageSettings = z.infer<typeof settingsSchema> & { code: string };

export interface Language extends LanguageSettings {
  phrases: Phrases;
  reader: Reader;
}

/** Every folder under templates/ that has a language.yaml. */
export interface Languages {
  templates: Templates;
  all: LanguageSettings[];
  /** Folders such as ar-EG, which have no settings, and only the phrases that differ from their language's. */
  regional: string[];
  named(code: string): Language;
}

/** An instructor's copy need hold only the settings that it changes. */
function loadSettings(templates: Templates, code: string): LanguageSettings[] {
  let settings: z.infer<typeof settingsSchema> | undefined;
  for (const file of templates.copiesOf(`${code}/language.yaml`)) {
    settings = withYamlFile(file, (data) =>
      validate(settingsSchema, { ...settings, ...validate(z.looseObject({}), data) }),
    );
  }
  return settings ? [{ ...settings, code }] : [];
}

export function loadLanguages(templates: Templates): Languages {
  const folders = templates.list('.').filter((code) => /^[a-z]{2,3}(-[A-Za-z]+)?$/.test(code));
  const all = folders.flatMap((code) => loadSettings(templates, code));
  const settingsOf = (code: string): LanguageSettings | undefined => all.find((known) => known.code === code);
  const regional = folders.filter((code) => !settingsOf(code) && settingsOf(baseOf(code)));
  const readerFor = readersOf(all);
  const loaded = new Map<string, Language>();

  function named(code: string): Language {
    const tag = folders.find((it) => it.toLowerCase() === code.toLowerCase().replace('_', '-')) ?? '';
    const base = settingsOf(tag) ?? settingsOf(baseOf(code));
    const settings = base && regional.includes(tag) ? { ...base, code: tag } : base;
    if (!base || !settings) {
      const codes = all.map((known) => known.code);
      throw new InputError(`there is no language ${quote(code)}. ${suggest('', codes)}`);
    }
    const language = loaded.get(settings.code) ?? {
      ...settings,
      phrases: loadPhrases(templates, base.code, settings.code),
      reader: readerFor(settings.notation),
    };
    loaded.set(settings.code, language);
    return language;
  }

  return { templates, all, regional, named };
}
