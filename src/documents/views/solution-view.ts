import { sum } from '../../mechanics/numeric.ts';
import { mapValues } from '../../problems/formulas.ts';
import { questionLabel } from '../../problems/labels.ts';
import { evaluate, valueNamed } from '../../quantities/evaluate.ts';
import { parseFormula } from '../../quantities/expression.ts';
import { isKind, unitOf } from '../../quantities/units.ts';
import { sentences } from '../languages/wording.ts';
import type { Html } from '../markup.ts';
import { numberTex, type Tex, type TexOptions, toTex, unitTex } from '../typesetting/tex.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import type { Numbers } from '../working/with-numbers.ts';
import {
  type Balance,
  type Converted,
  INSET,
  type Line,
  printedWorking,
  type WorkedPassage,
  type Working,
} from '../working/working.ts';
import { blanksOf, type DrawnProblem, givenList } from './drawn-problem.ts';
import { type FigureView, figureViews } from './figure-view.ts';
import { valueView } from './problem-view.ts';
import { type TableView, tableView } from './table-view.ts';

export interface LineView {
  /** The symbol and its formula, or the equation that it is solved from and then the symbol. */
  formula: Html;
  /** Whether `formula` ends in the bare symbol, which should not be parted from its value. */
  bare?: boolean;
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
  /** Whether there are figures that leave room beside them for lines of working. */
  narrow: boolean;
  equations: Html[];
  table?: TableView;
  lines: LineView[];
  /** The answer to a multiple-choice question. */
  choice?: { label: string; letter: Html };
}

interface Context extends Working {
  index: number;
  set: Typesetter;
}

/** In CSS pixels. Figures of this width take half of a printed page's. */
const NARROW = 410;

const display = (source: string, { set }: Context): Html => set.tex(`\\displaystyle ${source}`);

function valueTex(value: number, { set, precision }: Context, degrees = false): Tex {
  return numberTex(value, set.lettering.numbers.decimal, degrees, precision(value));
}

function quantityView({ value, unit }: Converted['shown'], { set, precision }: Context): Html {
  return set.quantity(value, unit, 'formula', precision(value));
}

function symbolic(formula: string, { values, set, isAngle }: Context): string {
  const { decimal } = set.lettering.numbers;
  return toTex(parseFormula(formula), { decimal, values, isAngle, name: set.symbolTex }).source;
}

function numeric({ expression, operands }: Numbers, product: TexOptions['product'], context: Context): string {
  const { set, isAngle } = context;
  const name = (it: string): Tex => {
    const value = operands.get(it);
    return value === undefined ? set.symbolTex(it) : valueTex(value, context, isAngle(it));
  };
  const values = product === 'times' ? operands : undefined;
  return toTex(expression, { decimal: set.lettering.numbers.decimal, values, isAngle, product, name }).source;
}

/** The two sides, of which the first is "ΣM_A = 0: R_B(6) − 12(2)", or in a check "ΣM_B = 8(6) − 12(4)". */
function sidesOf({ sum, left, right, isCheck }: Balance, context: Context): [string, string] {
  const head = sum ? `${context.set.symbolTex(sum).source} = ${isCheck ? '' : '0\\colon\\quad '}` : '';
  return [head + numeric(left, 'brackets', context), numeric(right, 'brackets', context)];
}

function balanceView(balance: Balance, context: Context): Html {
  return display(`${sidesOf(balance, context).join(' = ')}${balance.isCheck ? '\\ \\checkmark' : ''}`, context);
}

function lineView({ name, formula, numbers, balance, worked, shown }: Line, context: Context): LineView {
  const { drawn, index, set, isAngle } = context;
  if (balance?.isCheck) {
    const [left, right] = sidesOf(balance, context);
    return { formula: display(left, context), result: set.tex(`${right}\\ \\checkmark`) };
  }
  const equation = balance ? `${sidesOf(balance, context).join(' = ')} \\quad\\Rightarrow\\quad ` : '';
  const symbol = set.symbolTex(name).source;
  const inSymbols = formula && symbolic(formula, context);
  // As in EI = E I.
  const saysNothing = !inSymbols || inSymbols.replaceAll('\\,', '') === symbol;
  const inNumbers = numbers && numeric(numbers, 'times', context);
  const repeats = inNumbers === inSymbols || inNumbers === valueTex(worked.value, context, isAngle(name)).source;
  const part = drawn.variant.parts.findIndex(({ id }) => id === name);
  return {
    formula: display(`${equation}${symbol}${saysNothing ? '' : ` = ${inSymbols}`}`, context),
    bare: balance !== undefined,
    numbers: inNumbers && !repeats ? display(`{}= ${inNumbers}`, context) : undefined,
    worked: shown.value === worked.value ? undefined : quantityView(worked, context),
    result: quantityView(shown, context),
    answers: part < 0 ? undefined : questionLabel(index, part),
  };
}

function conversionView({ name, shown, worked }: Converted, context: Context): Html {
  const quantities = [shown, worked].map(({ value, unit }) => valueTex(value, context).source + unitTex(unit));
  return display([context.set.symbolTex(name).source, ...quantities].join(' = '), context);
}

function equationView(equation: string, context: Context): Html {
  const { units, values } = context;
  const inset = (whole: string, asValue: string, formula: string, kind: string | undefined, at: number): string => {
    if (!asValue) return `${symbolic(formula, context)} `;
    const { source, binding } = valueTex(evaluate(parseFormula(formula), values), context);
    const isFactor = /[^-+=({\s]\s*$/.test(equation.slice(0, at).replace(/\\(q?quad|langle|Rightarrow)\s*$/, '='));
    const isBase = equation[at + whole.length] === '^';
    const needsBrackets = source.startsWith('-') ? isFactor || isBase : isBase && binding < 5;
    return `${needsBrackets ? `(${source})` : source}${isKind(kind) ? unitTex(unitOf(kind, units)) : ''}`;
  };
  const source = equation.replace(INSET, inset).replace(/([-+])\s*-/g, (_, sign) => (sign === '-' ? '+ ' : '- '));
  return display(source, context);
}

function passageView(worked: WorkedPassage, number: number, whole: Context): PassageView {
  const { drawn, index, values, set, precision } = whole;
  const context = { ...whole, ...worked.quantities };
  const { passage, conversions, balances, columns, lines } = worked;
  const blanks = {
    ...blanksOf(drawn, set),
    ...mapValues(passage.blanks ?? {}, (blank) =>
      typeof blank === 'number' ? set.count(blank) : givenList(drawn, blank, set),
    ),
    ...mapValues(passage.symbols ?? {}, set.math),
  };
  const { parts } = drawn.variant;
  const settled = parts.find(({ id }) => id === passage.settles);
  const figures = figureViews(
    passage.figure?.((name) => valueNamed(values, name)),
    set,
    precision,
  );
  return {
    number: set.count(number),
    text: sentences(drawn.family, 'steps', passage.say, blanks, set),
    figures,
    narrow: figures.length > 0 && sum(figures.map(({ width }) => width)) <= NARROW,
    equations: [
      ...conversions.map((it) => conversionView(it, context)),
      ...(passage.equations ?? []).map((equation) => equationView(equation, context)),
      ...balances.map((it) => balanceView(it, context)),
    ],
    table: passage.table && tableView(passage.table, columns, context, set),
    lines: lines.map((line) => lineView(line, context)),
    choice: settled && {
      label: questionLabel(index, parts.indexOf(settled)),
      letter: valueView(settled.value, '', set),
    },
  };
}

export function solutionView(problem: DrawnProblem, index: number, set: Typesetter): PassageView[] {
  const context = { ...printedWorking(problem), index, set };
  return context.passages.map((passage, i) => passageView(passage, i + 1, context));
}
