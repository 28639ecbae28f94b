import { feedbackText } from '../documents/feedback-text.ts';
import type { Language } from '../documents/languages.ts';
import type { Answer } from '../grading/check-answer.ts';
import { markVariant, type PartResult, totalOf } from '../grading/grade-variant.ts';
import { questionLabel } from '../problems/labels.ts';
import type { Entry } from './answers.ts';
import type { Bank } from './bank.ts';
import type { Overrides } from './overrides.ts';
import { type Enrolled, problemsOf } from './run.ts';
import { textOf } from './tables/table.ts';

export interface PartMarks extends PartResult {
  question: string;
  /** The place of its problem in the bank, from 0. */
  problem: number;
  feedback: string;
  /** The instructor gave these marks, in the overrides file. */
  overridden?: boolean;
}

export interface StudentMarks {
  student: Enrolled;
  lang: string;
  /** False where no answer of theirs was graded. A grade book then gets no grade for them, and not a zero. */
  submitted: boolean;
  score: number;
  max: number;
  parts: PartMarks[];
}

/** A unit that the file gives goes with a bare number, and not with one that has its own. */
function answerIn(entry: Entry | undefined): Answer {
  if (!entry || entry.isDate || entry.cell instanceof Date) return undefined;
  const { cell, unit } = entry;
  return unit && !/[°%]|(?![eExX])\p{L}/u.test(textOf(cell)) ? `${textOf(cell)} ${unit}` : cell;
}

export function markStudent(
  student: Enrolled,
  entries: ReadonlyMap<string, Entry> | undefined,
  bank: Bank,
  language: Language,
  overrides: Overrides,
): StudentMarks {
  const digits = language.digits.choosable ? bank.conventions.digits : undefined;
  const parts = problemsOf(student, bank).flatMap(({ variant, family, ...marking }, problem) => {
    const entryFor = (index: number): Entry | undefined => entries?.get(questionLabel(problem, index));
    const answers = Object.fromEntries(variant.parts.map(({ id }, index) => [id, answerIn(entryFor(index))]));
    return markVariant(variant, answers, language.reader, marking).parts.map((marked, index) => {
      const entry = entryFor(index);
      const result: PartResult = entry?.isDate ? { ...marked, verdict: 'unreadable', reason: 'date' } : marked;
      const feedback = feedbackText(result, language, digits, family);
      const part = { question: questionLabel(problem, index), problem, ...result, text: textOf(entry?.cell), feedback };
      return overrides.apply(student.id, part, language);
    });
  });
  const submitted = entries !== undefined || parts.some(({ overridden }) => overridden);
  return { student, lang: language.code, submitted, ...totalOf(parts), parts };
}
