import { withTableSums } from '../../problems/areas/table-sums.ts';
import type { Passage } from '../../problems/family.ts';
import { mapValues } from '../../problems/formulas.ts';
import { questionLabel } from '../../problems/labels.ts';
import { inSolutionUnits } from '../../problems/own/solution-units.ts';
import { type Equation, inWorkingUnits, type Step, work } from '../../problems/steps.ts';
import { numberedSteps } from '../../problems/work-out.ts';
import { evaluate, type Values, valueNamed } from '../../quantities/evaluate.ts';
import { parseFormula } from '../../quantities/expression.ts';
import { isKind, shownUnit, toShown, unitOf, workingUnit } from '../../quantities/units.ts';
import { sentences } from '../languages/wording.ts';
import type { Html } from '../markup.ts';
import { numberTex, type Tex, toTex } from '../typesetting/tex.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { blanksOf, type DrawnProblem, givenList } from './drawn-problem.ts';
import { type FigureView, figureViews } from './figure-view.ts';
import { valueView } from './problem-view.ts';
import { type TableView, tableView } from './table-view.ts';

export interface LineView {
  /** The symbol and its formula. */
  formula: Html;
  /** The formula with the numbers put in, unless that would only repeat the result. */
  numbers?: Html;
  /** The result in working units, where it is then given in another. */
  worked?: Html;
  result: Html;
  /** The label of the part that this line answers. */
  answers?: string;
}

export interface PassageView {
  number: string;
  text: Html;
  figures: FigureView[];
  equations: Html[];
  table?: TableView;
  lines: LineView[];
  /** The answer to a multiple-choice question. */
  choice?: { label: string; letter: Html };
}

interface Context {
  drawn: DrawnProblem;
  index: number;
  /** In working units. */
  values: Values;
  set: Typesetter;
  isAngle(name: string): boolean;
}

function symbolic(formula: string, { values, set, isAngle }: Context): string {
  const { decimal } = set.lettering.numbers;
  return toTex(parseFormula(formula), { decimal, values, isAngle, name: set.symbolTex }).source;
}

function balanceTex({ sum, left, right, unknowns }: Equation, { values, set, isAngle }: Context): string {
  const { decimal } = set.lettering.numbers;
  const name = (it: string): Tex =>
    unknowns.includes(it) ? set.symbolTex(it) : numberTex(valueNamed(values, it), decimal, isAngle(it));
  const sides = [left, right].map(
    (side) => toTex(parseFormula(side), { decimal, values, isAngle, numeric: true, name }).source,
  );
  return `${sum ? `${set.symbolTex(sum).source} = 0\\colon\\quad ` : ''}${sides.join(' = ')}`;
}

function lineView(step: Step, context: Context): LineView {
  const { drawn, index, values, set, isAngle } = context;
  const { name, formula } = step;
  const { decimal } = set.lettering.numbers;
  const numeric = toTex(parseFormula(formula), {
    decimal,
    values,
    isAngle,
    numeric: true,
    name: (it) => numberTex(valueNamed(values, it), decimal, isAngle(it)),
  }).source;
  const value = valueNamed(values, name);
  const shown = toShown(value, step, drawn.units);
  const part = drawn.variant.parts.findIndex(({ id }) => id === name);
  const repeats = numeric === numberTex(value, decimal, isAngle(name)).source;
  // A value that is read off a model or a diagram has no formula to show.
  const isStated =
    step.print || step.equation || parseFormula(formula).type === 'number' || formula.endsWith('_solved');
  return {
    formula: set.tex(
      `\\displaystyle ${step.equation ? `${balanceTex(step.equation, context)} \\quad\\Rightarrow\\quad ` : ''}${set.symbolTex(name).source}${isStated ? '' : ` = ${symbolic(formula, context)}`}`,
    ),
    numbers:
      repeats || step.equation || step.print === 'result' ? undefined : set.numericTex(`\\displaystyle {}= ${numeric}`),
    worked: shown === value ? undefined : set.quantity(value, workingUnit(step, drawn.units)),
    result: set.quantity(shown, shownUnit(step, drawn.units)),
    answers: part < 0 ? undefined : questionLabel(index, part),
  };
}

function equationView(equation: string, context: Context): Html {
  const { drawn, values, set } = context;
  const source = equation.replace(
    /\[\[(=?)(.+?)(?: as (\w+))?\]\]/g,
    (_, asValue: string, formula: string, kind?: string) => {
      if (!asValue) return `${symbolic(formula, context)} `;
      const number = numberTex(evaluate(parseFormula(formula), values), set.lettering.numbers.decimal).source;
      return `{${number}${isKind(kind) ? `\\ \\mathrm{${unitOf(kind, drawn.units)}}` : ''}}`;
    },
  );
  return set.tex(`\\displaystyle ${source}`);
}

function passageView(passage: Passage, number: number, context: Context): PassageView {
  const { drawn, index, values, set } = context;
  const blanks = {
    ...blanksOf(drawn, set),
    ...mapValues(passage.blanks ?? {}, (blank) =>
      typeof blank === 'number' ? set.count(blank) : givenList(drawn, blank, set),
    ),
    ...mapValues(passage.symbols ?? {}, set.math),
  };
  const { parts } = drawn.variant;
  const settled = parts.find(({ id }) => id === passage.settles);
  return {
    number: set.count(number),
    text: sentences(drawn.family, 'steps', passage.say, blanks, set),
    figures: figureViews(
      passage.figure?.((name) => valueNamed(values, name)),
      set,
    ),
    equations: [
      ...(passage.equations ?? []).map((equation) => equationView(equation, context)),
      ...(passage.balances ?? []).map((it) => set.tex(`\\displaystyle ${balanceTex(it, context)}`)),
    ],
    table: passage.table && tableView(passage.table, drawn.units, values, set),
    lines: passage.steps.filter(({ print }) => print !== 'hidden').map((step) => lineView(step, context)),
    choice: settled && {
      label: questionLabel(index, parts.indexOf(settled)),
      letter: valueView(settled.value, '', set),
    },
  };
}

export function solutionView(original: DrawnProblem, index: number, set: Typesetter): PassageView[] {
  const printed = original.solution.map((it) => ({ ...it, steps: [...it.steps, ...(it.asides ?? [])] }));
  const problem = { ...original, solution: withTableSums(printed) };
  // A stored variant has the steps of the release that drew it.
  const [givens, steps] = [mapValues(problem.givens, ({ value }) => value), numberedSteps(problem, problem.units)];
  const { drawn, values } = inSolutionUnits(problem, inWorkingUnits(steps, work(givens, steps)));
  const isAngle = (name: string): boolean => {
    const measured = drawn.givens[name] ?? steps.find((step) => step.name === name);
    return measured !== undefined && workingUnit(measured, drawn.units) === 'deg';
  };
  const context = { drawn, index, set, isAngle, values };
  return drawn.solution.map((passage, i) => passageView(passage, i + 1, context));
}
