import { feedbackText } from '../documents/feedback-text.ts';
import type { Language } from '../documents/languages.ts';
import { textStyle } from '../documents/plain-text.ts';
import type { Answer } from '../grading/check-answer.ts';
import { type Marking, markVariant, type PartResult, totalOf } from '../grading/grade-variant.ts';
import type { Family } from '../problems/family.ts';
import { questionLabel } from '../problems/labels.ts';
import type { Variant } from '../problems/variant.ts';
import { shared } from '../quantities/remembered.ts';
import type { Entry } from './answers.ts';
import type { Bank } from './bank.ts';
import { type Enrolled, problemsOf } from './run.ts';
import { textOf } from './tables/table.ts';

export interface Marked extends PartResult {
  question: string;
  /** The place of its problem in the bank, from 0. */
  problem: number;
}

export interface PartMarks extends Marked {
  feedback: string;
  /** The instructor gave these marks. */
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

/** An answer from a file or a web page. */
export type Written = Pick<Entry, 'cell' | 'unit'> & { isDate?: boolean };

/** A unit that the file gives goes with a bare number, and not with one that has its own. */
function answerIn(entry: Written | undefined): Answer {
  if (!entry || entry.isDate || entry.cell instanceof Date) return undefined;
  const { cell, unit } = entry;
  if (!unit || /[°%]|(?![eExX])\p{L}/u.test(textOf(cell))) return cell;
  // A workbook's 4.126 must not become a Turkish 4126, and with an exponent it cannot.
  return `${typeof cell === 'number' ? cell.toExponential() : cell} ${unit}`;
}

/** Marks the entries for the problem at `index`. */
export function markProblem(
  { variant, ...marking }: Marking & { variant: Variant; family: Family },
  index: number,
  entries: ReadonlyMap<string, Written> | undefined,
  { reader }: Language,
): Marked[] {
  const entryFor = (part: number): Written | undefined => entries?.get(questionLabel(index, part));
  const answers = Object.fromEntries(variant.parts.map(({ id }, part) => [id, answerIn(entryFor(part))]));
  return markVariant(variant, answers, reader, marking).parts.map((marked, part) => {
    const entry = entryFor(part);
    const result: PartResult = entry?.isDate ? { ...marked, verdict: 'unreadable', reason: 'date' } : marked;
    return { question: shared(questionLabel(index, part)), problem: index, ...result, text: textOf(entry?.cell) };
  });
}

export function withFeedback(part: Marked, bank: Bank, family: Family, language: Language): PartMarks {
  return { ...part, feedback: shared(feedbackText(part, textStyle(language, bank.conventions), family)) };
}

/** A part with the marks that the instructor gave it. */
export function overridden(part: Marked, score: number, note: string, { phrases }: Language): PartMarks {
  const { id, question, problem, text, max } = part;
  const verdict = score === max ? 'correct' : 'incorrect';
  const feedback = note || phrases.text('feedback.settled');
  return { id, question, problem, text, verdict, score, max, feedback, overridden: true };
}

export function markStudent(
  student: Enrolled,
  entries: ReadonlyMap<string, Entry> | undefined,
  bank: Bank,
  language: Language,
  overrides: { apply(id: string, part: PartMarks, language: Language): PartMarks },
): StudentMarks {
  const parts = problemsOf(student, bank).flatMap((problem, index) =>
    markProblem(problem, index, entries, language).map((part) =>
      overrides.apply(student.id, withFeedback(part, bank, problem.family, language), language),
    ),
  );
  const submitted = entries !== undefined || parts.some((part) => part.overridden);
  return { student, lang: language.code, submitted, ...totalOf(parts), parts };
}
