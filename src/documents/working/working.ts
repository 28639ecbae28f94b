import { sum } from '../../mechanics/numeric.ts';
import { withTableSums } from '../../problems/areas/table-sums.ts';
import type { Passage, Table } from '../../problems/family.ts';
import { mapValues } from '../../problems/formulas.ts';
import { inSolutionUnits, valuesIn } from '../../problems/own/solution-units.ts';
import { type Equation, inWorkingUnits, type Step, work } from '../../problems/steps.ts';
import { isNumberPart } from '../../problems/variant.ts';
import { numberedSteps } from '../../problems/work-out.ts';
import { evaluate, valueNamed, zeroIfNoise } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { type BaseUnits, type Measured, shownUnit, toShown, unitOf, workingUnit } from '../../quantities/units.ts';
import type { DrawnProblem } from '../views/drawn-problem.ts';
import { type Calculation, choosePrecision, type Precision } from './precision.ts';
import { type Numbers, type Quantities, termSizes, withNumbers } from './with-numbers.ts';

// The numbers of a solution as they are printed, which are the same in every language.

/** A given or a step, in the unit that it is worked in and in the one that it is shown in. */
export interface Converted {
  name: string;
  worked: { value: number; unit: string };
  shown: { value: number; unit: string };
}

export interface Balance {
  sum?: string;
  left: Numbers;
  right: Numbers;
  /** With no unknown it is a check. */
  isCheck: boolean;
}

export interface Line extends Converted {
  /** Those of the three that are printed. */
  formula?: string;
  numbers?: Numbers;
  balance?: Balance;
}

/** The problem's quantities in some coherent units. */
export interface InUnits extends Quantities {
  units: BaseUnits;
}

export interface WorkedPassage {
  passage: Passage;
  quantities: InUnits;
  /** The quantities that it is the first to use, where they are printed in another unit than they are worked in. */
  conversions: Converted[];
  balances: Balance[];
  /** The table's numbers, by column. A cell that does not apply has none. */
  columns: { cells: (number | undefined)[]; total?: number }[];
  lines: Line[];
}

export interface Working extends InUnits {
  /** In the units of its solution. */
  drawn: DrawnProblem;
  passages: WorkedPassage[];
  precision: Precision;
}

/** `[[b * h]]`, `[[=b * h]]` or `[[=b * h as area]]`, in a passage's equations. */
export const INSET = /\[\[(=?)(.+?)(?: as (\w+))?\]\]/g;

function calculationOf({ expression, operands }: Numbers, result: number): Calculation {
  const names = [...operands.keys()];
  return {
    operands: [...operands.values()],
    compute: (printed) => evaluate(expression, new Map(names.map((name, i) => [name, printed[i] ?? Number.NaN]))),
    result,
    scale: result === 0 ? Math.max(...termSizes(expression, operands)) : undefined,
  };
}

function converting(from: number, result: number): Calculation {
  return { operands: [from], compute: ([printed = 0]) => (printed * result) / from, result };
}

/** What a reader gets by solving the printed equation for `unknown`, or with none, by adding it up. */
function solving({ left, right }: Balance, { values }: Quantities, unknown?: string): Calculation {
  const known = new Map(values);
  const side = ({ expression, operands }: Numbers, printed: readonly number[]): number => {
    for (const [index, name] of [...operands.keys()].entries()) known.set(name, printed[index] ?? Number.NaN);
    return evaluate(expression, known);
  };
  const gap = (printed: readonly number[]): number =>
    side(left, printed) - side(right, printed.slice(left.operands.size));
  const operands = [...left.operands.values(), ...right.operands.values()];
  const sizes = [left, right].flatMap((it) => termSizes(it.expression, new Map([...values, ...it.operands])));
  const result = unknown ? valueNamed(values, unknown) : 0;
  if (!unknown || result === 0) return { operands, compute: gap, result, scale: Math.max(...sizes) };
  const compute = (printed: readonly number[]): number => {
    const [here = 0, nearby = 0] = [1, 1.001].map((factor) => {
      known.set(unknown, factor * result);
      return gap(printed);
    });
    return result * (1 - (0.001 * here) / (nearby - here));
  };
  return { operands, compute, result };
}

/** The names whose values a passage puts into something. */
function namesUsedIn({ steps, balances = [], equations = [], table }: Passage): Set<string> {
  const formulas = [
    ...steps.map(({ formula }) => formula),
    ...[...balances, ...steps.flatMap(({ equation }) => equation ?? [])].flatMap(({ left, right }) => [left, right]),
    ...equations.flatMap((it) =>
      [...it.matchAll(INSET)].flatMap(([, isValue, formula = '']) => (isValue ? formula : [])),
    ),
    ...(table?.columns.flatMap(({ cells }) => cells.filter(Boolean)) ?? []),
  ];
  return new Set(formulas.flatMap((formula) => namesIn(parseFormula(formula))));
}

function workOut(original: DrawnProblem): Working {
  const withAsides = original.solution.map((it) => ({ ...it, steps: [...it.steps, ...(it.asides ?? [])] }));
  const problem = { ...original, solution: withTableSums(withAsides) };
  // A stored variant has the steps of the release that drew it.
  const steps = numberedSteps(problem, problem.units);
  const worked = work(
    mapValues(problem.givens, ({ value }) => value),
    steps,
  );
  const { drawn, values } = inSolutionUnits(problem, inWorkingUnits(steps, worked));
  const { units } = drawn;
  const measures = new Map<string, Measured>([
    ...Object.entries(drawn.givens),
    ...steps.map((it) => [it.name, it] as const),
  ]);
  const calculations: Calculation[] = [];

  function inUnits(base: BaseUnits): InUnits {
    const hasUnit = (unit: string) => (name: string) => {
      const measured = measures.get(name);
      return measured !== undefined && workingUnit(measured, base) === unit;
    };
    return {
      units: base,
      values: base === units ? values : valuesIn(base, units, measures, values),
      isLength: hasUnit(unitOf('length', base)),
      isAngle: hasUnit('deg'),
    };
  }
  const usual = inUnits(units);

  function converted(name: string, measured: Measured, quantities = usual): Converted {
    const worked = { value: valueNamed(quantities.values, name), unit: workingUnit(measured, quantities.units) };
    const unit = shownUnit(measured, units);
    const shown = unit === worked.unit ? worked : { value: toShown(valueNamed(values, name), measured, units), unit };
    return { name, worked, shown };
  }

  function numbersOf(formula: string, result: number, quantities = usual): Numbers {
    const numbers = withNumbers(formula, quantities);
    calculations.push(calculationOf(numbers, result));
    return numbers;
  }

  function balanceOf({ sum, left, right, unknowns }: Equation, quantities: InUnits, solvedFor = unknowns): Balance {
    const side = (formula: string): Numbers => withNumbers(formula, quantities, unknowns);
    const balance = { sum, left: side(left), right: side(right), isCheck: unknowns.length === 0 };
    if (balance.isCheck) calculations.push(solving(balance, quantities));
    else if (unknowns.every((it) => values.has(it)))
      calculations.push(...solvedFor.map((it) => solving(balance, quantities, it)));
    return balance;
  }

  function lineOf(step: Step, quantities: InUnits): Line {
    const { name, formula, equation, print } = step;
    const line: Line = converted(name, step, quantities);
    const { worked, shown } = line;
    // A value that is read off a model or a diagram has no formula to show.
    const isStated = print === 'result' || parseFormula(formula).type === 'number' || formula.endsWith('_solved');
    if (equation)
      line.balance = balanceOf(
        equation,
        quantities,
        equation.unknowns.filter((it) => it === name),
      );
    else if (!isStated)
      Object.assign(line, { numbers: numbersOf(formula, worked.value, quantities) }, !print && { formula });
    if (shown.value !== worked.value) calculations.push(converting(worked.value, shown.value));
    return line;
  }

  function columnOf({ cells: formulas, summed }: Table['columns'][number]): WorkedPassage['columns'][number] {
    const cells = formulas.map((formula) => {
      if (!formula) return undefined;
      const value = evaluate(parseFormula(formula), values);
      const hidden = drawn.solution
        .flatMap((it) => it.steps)
        .find((it) => it.name === formula && it.print === 'hidden');
      numbersOf(hidden?.formula ?? formula, value);
      return value;
    });
    if (!summed) return { cells };
    const terms = cells.map((cell) => cell ?? 0);
    const sizes = terms.map(Math.abs);
    const total = zeroIfNoise(sum(terms), sum(sizes));
    calculations.push({ operands: terms, compute: sum, result: total, scale: Math.max(...sizes) });
    return { cells, total };
  }

  const givens = Object.entries(drawn.givens).map(([name, given]) => converted(name, given));
  const apart = drawn.solution.flatMap((it) => (it.units ? it.steps : [])).map((it) => converted(it.name, it));
  const waiting = new Set([...givens, ...apart].filter(({ worked, shown }) => worked.value !== shown.value));
  const passages = drawn.solution.map((passage): WorkedPassage => {
    const quantities = passage.units ? inUnits(passage.units) : usual;
    const used = waiting.size > 0 && !passage.units ? namesUsedIn(passage) : undefined;
    const conversions = [...waiting].filter((it) => used?.has(it.name) && waiting.delete(it));
    calculations.push(...conversions.map(({ shown, worked }) => converting(shown.value, worked.value)));
    return {
      passage,
      quantities,
      conversions,
      balances: (passage.balances ?? []).map((it) => balanceOf(it, quantities)),
      columns: passage.table?.columns.map(columnOf) ?? [],
      lines: passage.steps.filter(({ print }) => print !== 'hidden').map((it) => lineOf(it, quantities)),
    };
  });
  const precision = choosePrecision(
    calculations,
    givens.flatMap(({ worked, shown }) => [worked.value, shown.value]),
    drawn.variant.parts.filter(isNumberPart),
  );
  return { ...usual, drawn, passages, precision };
}

const known = new WeakMap<DrawnProblem, Working>();

export function printedWorking(problem: DrawnProblem): Working {
  const working = known.get(problem) ?? workOut(problem);
  known.set(problem, working);
  return working;
}
