import { sum } from '../mechanics/numeric.ts';
import type { Passage, Table } from '../problems/family.ts';
import { mapValues } from '../problems/formulas.ts';
import { questionLabel } from '../problems/labels.ts';
import { type Step, work } from '../problems/steps.ts';
import { evaluate, type Values, valueNamed } from '../quantities/evaluate.ts';
import { parseFormula } from '../quantities/expression.ts';
import { unitOf } from '../quantities/units.ts';
import { type FigureView, figureView, givenBlanks, givenList, type Posed, sentences } from './problem-view.ts';
import { numberTex, toTex } from './tex.ts';
import type { Html, Typesetter } from './typesetter.ts';

export interface LineView {
  /** The symbol and its formula. */
  formula: Html;
  /** The formula with the numbers put in, unless that would only repeat the result. */
  numbers?: Html;
  result: Html;
  /** The label of the part that this line answers. */
  answers?: string;
}

export interface TableView {
  heads: { symbol: Html; unit: Html }[];
  rows: { piece: string; cells: Html[] }[];
  sums: (Html | undefined)[];
}

export interface PassageView {
  number: string;
  text: Html;
  figure?: FigureView;
  table?: TableView;
  lines: LineView[];
}

interface Context {
  posed: Posed;
  index: number;
  values: Values;
  set: Typesetter;
}

function lineView({ name, kind, formula }: Step, { posed, index, values, set }: Context): LineView {
  const { decimal } = set.lettering.numbers;
  const expression = parseFormula(formula);
  const isAngle = (it: string): boolean =>
    (posed.givens[it] ?? posed.variant.steps.find((step) => step.name === it))?.kind === 'angle';
  const symbolic = toTex(expression, { decimal, values, name: set.symbolTex }).source;
  const numeric = toTex(expression, {
    decimal,
    values,
    numeric: true,
    name: (it) => numberTex(valueNamed(values, it), decimal, isAngle(it)),
  }).source;
  const value = valueNamed(values, name);
  const part = posed.variant.parts.findIndex(({ id }) => id === name);
  const repeats = numeric === numberTex(value, decimal, kind === 'angle').source;
  return {
    formula: set.tex(`\\displaystyle ${set.symbolTex(name).source} = ${symbolic}`),
    numbers: repeats ? undefined : set.tex(`\\displaystyle {}= ${numeric}`),
    result: set.quantity(value, unitOf(kind, posed.units)),
    answers: part < 0 ? undefined : questionLabel(index, part),
  };
}

function tableView({ rows, columns }: Table, { posed, values, set }: Context): TableView {
  const numbers = columns.map(({ cells }) => cells.map((cell) => evaluate(parseFormula(cell), values)));
  return {
    heads: columns.map(({ head, kind }) => ({ symbol: set.math(head), unit: set.unit(unitOf(kind, posed.units)) })),
    rows: rows.map((piece, row) => ({
      piece: set.count(piece),
      cells: numbers.map((column) => set.quantity(column[row] ?? Number.NaN, '')),
    })),
    sums: numbers.map((column, i) => (columns[i]?.summed ? set.quantity(sum(column), '') : undefined)),
  };
}

function passageView(passage: Passage, number: number, context: Context): PassageView {
  const { posed, values, set } = context;
  const blanks = {
    ...givenBlanks(posed, set),
    ...mapValues(passage.blanks ?? {}, (blank) =>
      typeof blank === 'number' ? set.count(blank) : givenList(posed, blank, set),
    ),
    ...mapValues(passage.symbols ?? {}, set.math),
  };
  return {
    number: set.count(number),
    text: sentences(posed, 'steps', passage.say, blanks, set),
    figure:
      passage.figure &&
      figureView(
        passage.figure((name) => valueNamed(values, name)),
        set,
      ),
    table: passage.table && tableView(passage.table, context),
    lines: passage.steps.map((step) => lineView(step, context)),
  };
}

export function solutionView(posed: Posed, index: number, set: Typesetter): PassageView[] {
  const context = { posed, index, set, values: work(posed.variant.givens, posed.variant.steps) };
  return posed.solution.map((passage, i) => passageView(passage, i + 1, context));
}
