import { precisionView } from '../../documents/views/exercise-view.ts';
import type { NumberPart } from '../../problems/variant.ts';
import { acceptedRanges, figuresFor, type Range } from '../../quantities/tolerance.ts';
import { keyOf, type MarkedOption, markOptions } from '../quiz/marking.ts';
import type { Issued } from '../quiz/quiz.ts';
import { viewsOf } from '../quiz/views.ts';
import type { Writer } from '../quiz/writer.ts';

/** One part of a variant, with all that is needed to answer it. */
export type Item = {
  student: string;
  part: string;
  /** A concept question, which is the same in every variant that has it. */
  isConcept: boolean;
  question: string;
  solution: string;
} & ({ ranges: Range[] } | { options: MarkedOption[] });

/** Canvas rounds what is typed to four decimals, which must be slight beside the tolerance. */
const LEAST_MARGIN = 0.001;
const EXAMPLE = 25;

/** How many of the asked unit make one of the part's. A zero goes by its like quantities, so as not to stand out. */
function magnification(key: NumberPart): number {
  const [{ margin }] = acceptedRanges({ ...key, value: key.value || (key.scale ?? 0) });
  return margin > 0 && margin < LEAST_MARGIN ? 1000 ** Math.ceil(Math.log10(LEAST_MARGIN / margin) / 3) : 1;
}

/** Canvas lists every range to the student as a right answer, so an angle is repeated for one turn each way only. */
function rangesOf(key: NumberPart, times: number): Range[] {
  const turn = key.unit === 'rad' ? 2 * Math.PI : 360;
  return acceptedRanges(key)
    .filter(({ centre, margin }) => Math.abs(centre) - margin <= turn + Math.abs(key.value))
    .map(({ centre, margin }) => ({ centre: centre * times, margin: margin * times }));
}

export function itemsOf(issued: Issued, writer: Writer): Item[] {
  const { set, fill } = writer;
  const { student, variant, tolerance } = issued;
  const { problem, numbers, choices, solution } = viewsOf(issued, set);
  const isConcept = numbers.length === 0;
  const shared = isConcept ? {} : { statement: problem.statement, figures: problem.figures };
  // The working stops at the step that answers the item.
  const solutionTo = (step = solution.length): string =>
    fill('solution', {
      solution: solution.slice(isConcept ? step - 1 : 0, step),
      hasNumbers: !isConcept,
      numbered: !isConcept,
    }).html;

  const numberItems = numbers.map(({ part, view }): Item => {
    const key = keyOf(part, issued);
    const times = magnification(key);
    const figures = figuresFor(tolerance);
    const question = fill('canvas-number', {
      ...shared,
      ...precisionView([{ ...issued, variant: { ...variant, parts: [part] } }], set),
      part: view,
      tolerance: problem.tolerance,
      digits: { answer: set.count(figures), working: set.count(figures + 1) },
      repeats: part.period !== undefined,
      multiple: times > 1 && {
        unit: set.quantity(1 / times, part.unit),
        example: set.quantity(EXAMPLE / times, part.unit),
        typed: EXAMPLE,
      },
    }).html;
    const step = variant.steps.find(({ name }) => name === part.id)?.passage;
    return { student, part: part.id, isConcept, question, solution: solutionTo(step), ranges: rangesOf(key, times) };
  });
  const choiceItems = choices.map(
    ({ part, view }): Item => ({
      student,
      part: part.id,
      isConcept,
      question: fill('canvas-choice', { ...shared, question: view }).html,
      solution: solutionTo(part.step),
      options: markOptions(issued, part, view, writer),
    }),
  );
  return [...numberItems, ...choiceItems];
}
