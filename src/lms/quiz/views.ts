import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { redraw } from '../../documents/views/drawn-problem.ts';
import { type PartView, type ProblemView, problemView, type QuestionView } from '../../documents/views/problem-view.ts';
import { type PassageView, solutionView } from '../../documents/views/solution-view.ts';
import { type ChoicePart, isNumberPart, type NumberPart } from '../../problems/variant.ts';
import type { Issued } from './quiz.ts';

/** A variant in words, with each part beside its view. Only `solution` shows an answer. */
export interface QuestionViews {
  problem: ProblemView;
  numbers: { part: NumberPart; view: PartView }[];
  choices: { part: ChoicePart; view: QuestionView }[];
  solution: PassageView[];
}

function paired<Part, View>(parts: readonly Part[], views: readonly View[]): { part: Part; view: View }[] {
  return parts.map((part, index) => {
    const view = views[index];
    if (!view) throw new Error('A part has no view.');
    return { part, view };
  });
}

export function viewsOf(issued: Issued, set: Typesetter): QuestionViews {
  const drawn = redraw(issued);
  const problem = problemView(issued, drawn, 0, set);
  const { parts } = issued.variant;
  return {
    problem,
    numbers: paired(parts.filter(isNumberPart), problem.parts),
    choices: paired(
      parts.filter((part): part is ChoicePart => !isNumberPart(part)),
      problem.questions,
    ),
    solution: solutionView(drawn, 0, set),
  };
}
