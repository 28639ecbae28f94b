import type { Bank, BankProblem } from '../course/banks/bank.ts';
import type { Choice } from '../course/banks/pool.ts';
import type { Conventions } from '../documents/course.ts';
import type { LanguageSettings } from '../documents/languages/languages.ts';
import type { Vocabulary } from '../documents/languages/readers.ts';
import type { Notation } from '../quantities/answers/numerals.ts';
import type { NumberStyle } from '../quantities/write-number.ts';

// What the pages' scripts are given. A student can read all of it.

/** One kind of problem to practise, with the rules that it is marked by. */
export interface Exercise extends Omit<BankProblem, 'pool'> {
  choice: Choice;
}

export interface KitLanguage {
  settings: LanguageSettings;
  title: string;
  phrases: Record<string, string>;
}

/** A bank that is drawn and marked in the browser, for a SCORM package. */
export interface Homework {
  bank: Bank;
  seed: string;
  /** For each problem. */
  attempts: number;
}

/** All that the practice page needs. */
export interface Kit {
  /** Tells this page's stored progress from another's. */
  id: string;
  conventions: Conventions;
  exercises: Exercise[];
  vocabularies: Vocabulary[];
  languages: KitLanguage[];
  /** The languages to offer. One that is not in the kit is fetched by loading the page again. */
  menu: { code: string; name: string }[];
  /** Where it is given, everybody gets the same series of problems. */
  series?: string;
  homework?: Homework;
}

/** All that is needed to show how a text is read. */
export interface ReadingKit {
  vocabularies: Vocabulary[];
  notation: Notation;
  numbers: NumberStyle;
  phrases: Record<string, string>;
}
