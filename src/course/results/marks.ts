import { feedbackText } from '../../documents/languages/feedback-text.ts';
import type { Language } from '../../documents/languages/languages.ts';
import { textStyle } from '../../documents/languages/plain-text.ts';
import type { Answer } from '../../grading/check-answer.ts';
import { type Marking, markVariant, type PartResult, totalOf } from '../../grading/grade-variant.ts';
import type { Family } from '../../problems/family.ts';
import { questionLabel } from '../../problems/labels.ts';
import { isNumberPart, type Part, type Variant } from '../../problems/variant.ts';
import { type Reader, readAnswer } from '../../quantities/answers/read-answer.ts';
import { shared } from '../../quantities/remembered.ts';
import type { Unit } from '../../quantities/units.ts';
import type { Bank } from '../banks/bank.ts';
import { type Enrolled, problemsOf } from '../runs/run.ts';
import { textOf } from '../tables/table.ts';
import type { Entry } from './answers.ts';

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

/** A unit that the file gives goes with a number that has none of its own. One that cannot be read spoils the answer. */
function answerIn(entry: Written | undefined, part: Part, reader: Reader): { answer?: Answer; bareUnit?: Unit } {
  if (!entry || entry.isDate || entry.cell instanceof Date) return {};
  const { cell: answer, unit } = entry;
  if (!unit || !isNumberPart(part)) return { answer };
  const [one] = readAnswer(`1 ${unit}`, part, reader);
  if (one?.unit && !one.direction) return { answer, bareUnit: { ...one.unit, factor: one.number * one.unit.factor } };
  return { answer: /[°%]|(?![eExX])\p{L}/u.test(textOf(answer)) ? answer : `${answer} ${unit}` };
}

/** Marks the entries for the problem at `index`. */
export function markProblem(
  { variant, ...marking }: Marking & { variant: Variant; family: Family },
  index: number,
  entries: ReadonlyMap<string, Written> | undefined,
  { reader }: Language,
): Marked[] {
  const entryFor = (part: number): Written | undefined => entries?.get(questionLabel(index, part));
  const written = variant.parts.map((part, place) => ({ id: part.id, ...answerIn(entryFor(place), part, reader) }));
  const answers = Object.fromEntries(written.map(({ id, answer }) => [id, answer]));
  const bareUnits = new Map(written.map(({ id, bareUnit }) => [id, bareUnit]));
  return markVariant(variant, answers, reader, { ...marking, bareUnits }).parts.map((marked, part) => {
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
