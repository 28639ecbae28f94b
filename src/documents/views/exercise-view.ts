import type { PartResult } from '../../grading/grade-variant.ts';
import { letterAt, questionLabel } from '../../problems/labels.ts';
import { isNumberPart, type Variant } from '../../problems/variant.ts';
import { ANGLE_TOLERANCE, figuresFor } from '../../quantities/tolerance.ts';
import { commentOn } from '../languages/feedback-text.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { redraw, type SetProblem } from './drawn-problem.ts';
import { problemView } from './problem-view.ts';
import { solutionView } from './solution-view.ts';

/** What a student has typed, by the question's label. */
export type Typed = Record<string, string>;

/** A problem that is being answered on a web page. */
export interface Sitting {
  typed: Typed;
  /** One for each part, for `outcome.hbs`. It is shown only beside the text that it is about. */
  results?: readonly ({ text: string } | undefined)[];
  /** How many steps of the worked solution to show. With none, nothing in the view depends on the key. */
  steps: number;
  closed: boolean;
}

/** The answers to the problem at `index`, by part id, as `markVariant` takes them. */
export function answersTo({ parts }: Variant, index: number, typed: Typed): Record<string, string> {
  return Object.fromEntries(parts.map(({ id }, part) => [id, typed[questionLabel(index, part)] ?? '']));
}

/** What a sheet's instructions say of figures, angles and signs. */
export function precisionView(problems: readonly SetProblem[], set: Typesetter): object {
  const parts = problems.flatMap(({ variant }) => variant.parts);
  const figures = figuresFor(Math.min(...problems.map(({ tolerance }) => tolerance)));
  return {
    hasNumbers: parts.some(isNumberPart),
    precision: set.say('sheet.precision', { figures: set.count(figures), working: set.count(figures + 1) }),
    anglePrecision:
      parts.some(({ unit }) => unit === 'deg') &&
      set.say('sheet.anglePrecision', { degrees: set.quantity(ANGLE_TOLERANCE, 'deg', 'prose') }),
  };
}

/** What `outcome.hbs` shows of a marked answer. */
export function verdictView(
  { verdict, score, max, feedback, overridden }: PartResult & { feedback: string; overridden?: boolean },
  set: Typesetter,
): object {
  const isPartial = verdict === 'incorrect' && score > 0;
  return {
    verdict: isPartial ? 'partly' : verdict,
    name: set.say(isPartial ? 'web.answer.partly' : `verdict.${verdict}`),
    comment: commentOn({ verdict, feedback, overridden }),
    marks: set.say('feedback.outOf', { score: set.count(score), max: set.count(max) }),
  };
}

/** A problem with boxes to type in. */
export function exerciseView(problem: SetProblem, index: number, set: Typesetter, sitting: Sitting): object {
  const drawn = redraw(problem);
  const view = problemView(problem, drawn, index, set);
  const states = new Map(
    problem.variant.parts.map((part, place) => {
      const label = questionLabel(index, place);
      const text = sitting.typed[label] ?? '';
      const result = sitting.results?.[place];
      const state = {
        text,
        asked: isNumberPart(part) && JSON.stringify({ unit: part.unit, positive: part.positive }),
        result: result?.text === text && result,
      };
      return [label, state];
    }),
  );
  return {
    ...view,
    // On paper it says to write a letter in a box.
    ...(view.parts.length === 0 && { statement: set.say('web.answer.choose') }),
    closed: sitting.closed,
    parts: view.parts.map((part) => ({ ...part, ...states.get(part.label) })),
    questions: view.questions.map((question) => {
      const state = states.get(question.label);
      const options = question.options.map((option, place) => {
        return { ...option, value: letterAt(place), chosen: state?.text === letterAt(place) };
      });
      return { ...question, ...state, ask: question.text, options };
    }),
    solution: sitting.steps > 0 && solutionView(drawn, index, set).slice(0, sitting.steps),
  };
}
