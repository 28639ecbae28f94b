import type { Assignment } from '../../documents/pages/student-pages.ts';
import type { SetProblem } from '../../documents/views/drawn-problem.ts';
import { questionLabel } from '../../problems/labels.ts';
import type { Part, Variant } from '../../problems/variant.ts';
import type { Bank, BankProblem } from '../banks/bank.ts';
import { familyIn } from '../banks/pool.ts';
import type { Student } from '../class-lists/roster.ts';

export const FORMATS = ['html', 'pdf'] as const;
export type Format = (typeof FORMATS)[number];

export interface Enrolled extends Student {
  /** The start of the names of this student's files. */
  file: string;
  /** One for each problem of the bank. */
  variants: Variant[];
}

/** One set of sheets for one class. */
export interface Run {
  seed: string;
  bank: Bank;
  languages: string[];
  formats: Format[];
  /** Whether its PDFs have the tags that a screen reader needs. */
  tagged?: boolean;
  /** A fingerprint of the templates and the release. While it and the bank hold, a page that exists is up to date. */
  look: string;
  students: Enrolled[];
}

export interface Question {
  label: string;
  /** The place of its problem in the bank, from 0. */
  problem: number;
  variant: Variant;
  part: Part;
}

/** The languages of a student's sheets. Their answers are read in the first. */
export function languagesOf({ lang }: Student, { languages }: Run): [string, ...string[]] {
  const [first = 'en', ...others] = lang ? [lang] : languages;
  return [first, ...others];
}

export function questionsOf({ variants }: Enrolled): Question[] {
  return variants.flatMap((variant, problem) =>
    variant.parts.map((part, index) => ({ label: questionLabel(problem, index), problem, variant, part })),
  );
}

/** Every label that any student has. Layouts differ in their number of parts. */
export function labelsOf({ bank, students }: Pick<Run, 'bank' | 'students'>): string[] {
  return bank.problems.flatMap((_, problem) => {
    const most = students.reduce((count, { variants }) => Math.max(count, variants[problem]?.parts.length ?? 0), 0);
    return Array.from({ length: most }, (_, part) => questionLabel(problem, part));
  });
}

export function problemsOf({ variants }: Pick<Enrolled, 'variants'>, bank: Bank): (BankProblem & SetProblem)[] {
  return bank.problems.flatMap((problem, index) => {
    const variant = variants[index];
    return variant ? [{ ...problem, variant, family: familyIn(problem, variant) }] : [];
  });
}

export function assignmentOf(student: Enrolled, bank: Bank): Assignment {
  return { id: student.id, name: student.name, problems: problemsOf(student, bank) };
}
