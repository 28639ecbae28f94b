import { sum } from '../../mechanics/numeric.ts';
import { isNumberPart } from '../../problems/variant.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { redraw, type SetProblem } from '../views/drawn-problem.ts';
import { precisionView } from '../views/exercise-view.ts';
import { type ProblemView, problemView } from '../views/problem-view.ts';
import { type PassageView, solutionView } from '../views/solution-view.ts';
import type { Pages } from './pages.ts';

export interface Assignment {
  id: string;
  name: string;
  problems: SetProblem[];
}

export interface SolvedView extends ProblemView {
  solution: PassageView[];
}

export function solvedView(problem: SetProblem, index: number, set: Typesetter): SolvedView {
  const drawn = redraw(problem);
  return { ...problemView(problem, drawn, index, set, true), solution: solutionView(drawn, index, set) };
}

export function renderForStudent(
  pages: Pages,
  layout: string,
  { id, name, problems }: Assignment,
  lang: string,
  view: object,
): string {
  const hasNumbers = problems.some(({ variant }) => variant.parts.some(isNumberPart));
  const total = pages.typesetter(lang).count(sum(problems.map(({ points }) => points)));
  return pages.render(layout, lang, id, { student: { id, name }, total, hasNumbers, ...view });
}

export function renderSheet(pages: Pages, student: Assignment, lang: string): string {
  const set = pages.typesetter(lang);
  return renderForStudent(pages, 'sheet', student, lang, {
    ...precisionView(student.problems, set),
    problems: student.problems.map((problem, index) => problemView(problem, redraw(problem), index, set)),
  });
}

export function renderSolution(pages: Pages, student: Assignment, lang: string): string {
  const set = pages.typesetter(lang);
  const problems = student.problems.map((problem, index) => solvedView(problem, index, set));
  return renderForStudent(pages, 'solution', student, lang, { problems });
}
