import type { Bank } from '../course/banks/bank.ts';
import { fingerprint } from '../course/class-lists/ids.ts';
import { conventionsSchema, titleIn } from '../documents/course.ts';
import type { Language, Languages } from '../documents/languages/languages.ts';
import { isPlain } from '../documents/languages/phrases.ts';
import type { Vocabulary } from '../documents/languages/readers.ts';
import type { Templates } from '../documents/languages/templates.ts';
import { precompileLayouts } from '../documents/pages/layout-files.ts';
import type { Typesetter } from '../documents/typesetting/typesetter.ts';
import { FAMILIES } from '../families/registry.ts';
import { habitsIn } from '../problems/draw.ts';
import { InputError } from '../quantities/errors.ts';
import { DEFAULT_TOLERANCE } from '../quantities/tolerance.ts';
import { WEB_LAYOUTS } from './assets.ts';
import type { Exercise, Homework, Kit, ReadingKit } from './kit.ts';

/** Phrases of pages that are never made in the browser. */
const ELSEWHERE = /^(report|index|gallery|lms)\.|^web\.(?!practice|answer|dial|nav|work|terms|receipt|closure|scorm)/;

function phrasesOf({ phrases, code }: Language, isWanted: (key: string) => boolean): Record<string, string> {
  const keys = phrases.keys.filter(isWanted);
  const elaborate = keys.find((key) => !isPlain(phrases.source(key)));
  if (elaborate)
    throw new InputError(
      `the phrase "${elaborate}" of the language ${code} cannot be used in a web page. Keep to blanks, formulas and tex.`,
    );
  return Object.fromEntries(keys.map((key) => [key, phrases.source(key)]));
}

function vocabulariesOf({ all }: Languages): Vocabulary[] {
  return all.map(({ typed, numberWords, letters }) => ({ typed, numberWords, letters }));
}

/** Each family once, with every layout that the bank has of it, marked by the rules of its first problem there. */
function exercisesIn({ problems }: Bank): Exercise[] {
  const exercises = new Map<string, Exercise>();
  for (const { pool, ...marking } of problems) {
    for (const choice of pool) {
      // Own problems in different places may share an id, and are still different problems.
      const isTaken = choice.own && exercises.has(choice.family);
      const family = isTaken ? `${choice.family}-${exercises.size + 1}` : choice.family;
      const first = exercises.get(family) ?? { ...marking, choice };
      const layouts = first.choice.layouts && choice.layouts && [...first.choice.layouts, ...choice.layouts];
      exercises.set(family, { ...first, choice: { ...first.choice, family, layouts } });
    }
  }
  return [...exercises.values()];
}

function everyFamily(): Exercise[] {
  const marking = { points: 10, tolerance: DEFAULT_TOLERANCE, followThrough: 1, credit: {} };
  return FAMILIES.map(({ id, version }) => ({ ...marking, choice: { family: id, version } }));
}

export interface KitOptions {
  /** Without one, the page has every family. */
  bank?: Bank;
  codes: readonly string[];
  menu?: Kit['menu'];
  seed?: string;
  homework?: Homework;
  /** Families to leave out. */
  without?: readonly string[];
}

/** Changes only if learners would get other problems, so that a package with a new title keeps their work. */
export function homeworkId({ bank, seed }: Homework): string {
  const habits = Object.values(habitsIn(bank.conventions));
  return fingerprint(JSON.stringify([seed, bank.problems, ...habits, bank.avoidPractice]), 12);
}

export function makeKit(languages: Languages, { bank, codes, menu, seed, homework, without = [] }: KitOptions): Kit {
  const exercises = (bank ? exercisesIn(bank) : everyFamily()).filter(({ choice }) => !without.includes(choice.family));
  const families = exercises.map(({ choice }) => choice.family);
  const isWanted = (key: string): boolean =>
    !ELSEWHERE.test(key) &&
    (!key.startsWith('quiz.') || families.includes('concept-quiz')) &&
    (!key.startsWith('families.') || families.includes(key.split('.')[1] ?? ''));
  const included = codes.map((code) => languages.named(code));
  return {
    homework,
    id: homework ? homeworkId(homework) : bank ? fingerprint(JSON.stringify([bank.title, families]), 12) : 'all',
    conventions: bank?.conventions ?? conventionsSchema.parse({}),
    exercises,
    vocabularies: vocabulariesOf(languages),
    languages: included.map((language) => {
      const { phrases, reader: _, ...settings } = language;
      return {
        settings: { ...settings, typed: {}, numberWords: {}, headers: {} },
        title: bank ? titleIn(bank, language.code) : phrases.text('web.practice.title'),
        phrases: phrasesOf(language, isWanted),
      };
    }),
    menu: menu ?? included.map(({ code, name }) => ({ code, name })),
    // The instructor may use the same seed for graded sheets, so the page must not hold it.
    series: seed === undefined ? undefined : fingerprint(`practice ${seed}`, 4),
  };
}

/** The script that gives the practice page its kit and its layouts. */
export function kitScript(kit: Kit, templates: Templates): string {
  const layouts = precompileLayouts(
    templates,
    WEB_LAYOUTS,
    kit.homework ? ['homework'] : ['practice-topics', 'practice-problem'],
  );
  return `var atalet={kit:${JSON.stringify(kit)},layouts:${layouts}};`;
}

export function makeReadingKit(languages: Languages, { language, lettering }: Typesetter): ReadingKit {
  return {
    vocabularies: vocabulariesOf(languages),
    notation: language.notation,
    numbers: lettering.numbers,
    phrases: phrasesOf(language, (key) => /^(reason|web\.(answer|draft|closure))\./.test(key)),
  };
}
