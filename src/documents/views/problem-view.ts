import type { Question } from '../../problems/family.ts';
import { indexOfLetter, questionLabel } from '../../problems/labels.ts';
import { isNumberPart, type NumberPart, type Part } from '../../problems/variant.ts';
import { partName, sentences, titleOf } from '../languages/wording.ts';
import { type Html, html } from '../markup.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { printedWorking } from '../working/working.ts';
import { blanksOf, type DrawnProblem, type SetProblem } from './drawn-problem.ts';
import { type FigureView, figureViews } from './figure-view.ts';

export interface PartView {
  label: string;
  name: Html;
  symbol: Html;
  unit: Html;
  /** The direction that counts as positive, where the part has one. */
  positive?: Html;
  /** Only in a solution. */
  key?: Html;
}

export interface QuestionView {
  label: string;
  text: Html;
  figures: FigureView[];
  options: { letter: string; text: Html }[];
  /** Only in a solution. */
  key?: Html;
}

/** What is shown of a problem. For a sheet no answer is in it, so no template can leak one. */
export interface ProblemView {
  number: string;
  title: Html;
  points: Html;
  tolerance?: Html;
  statement: Html;
  figures: FigureView[];
  /** Whether the figures need the page's width. */
  wide: boolean;
  parts: PartView[];
  questions: QuestionView[];
}

/** A value of a part as it is printed: a quantity, or an option's letter in the reader's language. */
export function valueView(value: Part['value'], unit: string, set: Typesetter, figures?: number): Html {
  return typeof value === 'number'
    ? set.quantity(value, unit, 'formula', figures)
    : html(set.letter(indexOfLetter(value)));
}

function partView(part: NumberPart, drawn: DrawnProblem, set: Typesetter): Omit<PartView, 'label'> {
  return {
    name: partName(drawn.family, part.id, set, drawn.names?.[part.id]),
    symbol: set.math(part.id),
    unit: part.unit === 'deg' ? set.say('sheet.degrees') : set.unit(part.unit),
    positive: part.positive && set.say(`positive.${part.positive}`),
  };
}

function questionView(
  { say, figure, options }: Question,
  drawn: DrawnProblem,
  set: Typesetter,
): Omit<QuestionView, 'label'> {
  const words = (key?: string): Html =>
    sentences(drawn.family, 'statement', key ? [key] : [], blanksOf(drawn, set), set);
  return {
    text: words(say),
    figures: figureViews(figure, set),
    options: options.map((option, index) => {
      const formula = option.formula ? set.math(option.formula) : '';
      return { letter: set.letter(index), text: html(`${words(option.say)} ${formula}`.trim()) };
    }),
  };
}

export function problemView(
  problem: SetProblem,
  drawn: DrawnProblem,
  index: number,
  set: Typesetter,
  solved = false,
): ProblemView {
  const { family, variant } = drawn;
  const figures = [drawn.figure ?? []].flat();
  const keyOf = ({ value, unit }: Part): Html =>
    valueView(value, unit, set, typeof value === 'number' ? printedWorking(drawn).precision(value) : undefined);
  const labelled = (part: Part): { label: string; key?: Html } => ({
    label: questionLabel(index, variant.parts.indexOf(part)),
    key: solved ? keyOf(part) : undefined,
  });
  const parts = variant.parts
    .filter(isNumberPart)
    .map((part) => ({ ...labelled(part), ...partView(part, drawn, set) }));
  return {
    number: set.count(index + 1),
    title: titleOf(family, set),
    points: set.say('sheet.points', { points: set.count(problem.points) }),
    tolerance:
      parts.length > 0 ? set.say('sheet.tolerance', { percent: set.count(100 * problem.tolerance) }) : undefined,
    statement: sentences(family, 'statement', drawn.statement, blanksOf(drawn, set), set),
    figures: figureViews(figures, set),
    wide: figures.length !== 1 || figures.some(({ kind }) => kind.wide),
    parts,
    questions: variant.parts.flatMap((part) => {
      const question = drawn.questions?.find(({ id }) => id === part.id);
      return question ? [{ ...labelled(part), ...questionView(question, drawn, set) }] : [];
    }),
  };
}
