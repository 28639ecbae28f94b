import type { Bank, BankProblem } from '../../course/banks/bank.ts';
import type { Language } from '../../documents/languages/languages.ts';
import { plainTitleOf } from '../../documents/languages/wording.ts';
import type { Layouts } from '../../documents/pages/layouts.ts';
import type { Picture } from '../../documents/printing/pictures.ts';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { SetProblem } from '../../documents/views/drawn-problem.ts';

/** One variant of a bank's problem. `student` is the one of a numbered class to whom `generate` gives it. */
export type Issued = BankProblem & SetProblem & { student: string };

/** A bank as questions that an LMS marks by itself. */
export interface Quiz {
  bank: Bank;
  seed: string;
  language: Language;
  layouts: Layouts;
  /** For each of the bank's problems, its variants. */
  problems: Issued[][];
}

/** An export that lacks only its PNG files. */
export interface Draft {
  pictures: Picture[];
  /** The characters of all its texts. */
  length: number;
  pack(png: (name: string) => Buffer): Uint8Array;
}

export interface QuizFormat {
  draft(quiz: Quiz): Draft;
  /** The size in MB past which an upload often fails, and what to do then. */
  upload: { megabytes: number; remedy: string };
  /** What the instructor does next. */
  advice(bank: Bank): string;
}

/** Plain text such as "Problem 2: Reactions of a beam". A pool of several families has no one title. */
export function problemName(variants: readonly Issued[], index: number, { set }: { set: Typesetter }): string {
  const { language } = set;
  const number = language.phrases.text('sheet.problem', { number: set.count(index + 1) });
  const [first] = variants;
  const title = first?.pool.length === 1 ? plainTitleOf(first.family, language) : '';
  return title ? `${number}: ${shortened(title)}` : number;
}

/** Both systems keep 255 characters of a name, and need it on one line. */
export function shortened(name: string): string {
  const letters = [...name.replace(/\s+/g, ' ').trim()];
  return letters.length > 120 ? `${letters.slice(0, 120).join('')}…` : letters.join('');
}
