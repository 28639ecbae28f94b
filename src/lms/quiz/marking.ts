import { type Explained, feedbackText } from '../../documents/languages/feedback-text.ts';
import type { QuestionView } from '../../documents/views/problem-view.ts';
import { escapeMarkup } from '../../documents/xml.ts';
import { markVariant, type PartResult } from '../../grading/grade-variant.ts';
import { letterAt } from '../../problems/labels.ts';
import type { ChoicePart, NumberPart, Part } from '../../problems/variant.ts';
import type { Issued } from './quiz.ts';
import type { Writer } from './writer.ts';

export interface MarkedOption {
  html: string;
  isRight: boolean;
  percent: number;
  feedback: string;
}

/** The part under the bank's tolerance. */
export const keyOf = (part: NumberPart, { tolerance }: Issued): NumberPart => ({ ...part, relative: tolerance });

/** What our grader makes of an answer with the other parts left blank. Its score is a percentage. */
export function markAlone(issued: Issued, part: Part, answer: number | string, { set }: Writer): PartResult {
  const { variant, tolerance, credit, family } = issued;
  const marking = { points: 100 * variant.parts.length, tolerance, credit, family };
  const { parts } = markVariant(variant, { [part.id]: answer }, set.language.reader, marking);
  const result = parts.find(({ id }) => id === part.id);
  if (!result) throw new Error(`The variant has no part ${part.id}.`);
  return result;
}

export function feedbackOn(result: Explained, { family }: Issued, { set, line }: Writer): string {
  return line(escapeMarkup(feedbackText(result, set, family)));
}

/** The options keep their letters, by which the solution names them. */
export function markOptions(issued: Issued, part: ChoicePart, view: QuestionView, writer: Writer): MarkedOption[] {
  return view.options.map(({ letter, text }, index) => {
    const result = markAlone(issued, part, letterAt(index), writer);
    const isRight = result.verdict === 'correct';
    // A concept question's solution is one step, which needs no pointing to.
    const told = issued.variant.steps.length > 0 ? result : { ...result, step: undefined };
    return {
      html: writer.line(`<b>${escapeMarkup(letter)})</b> ${text}`),
      isRight,
      percent: result.score,
      feedback: isRight ? '' : feedbackOn(told, issued, writer),
    };
  });
}
