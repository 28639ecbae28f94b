import { evaluate, type Values, valueNamed } from '../quantities/evaluate.ts';
import { parseFormula } from '../quantities/expression.ts';
import type { Kind, Measured } from '../quantities/units.ts';

/** For each slip's id, the formula that a student who makes it uses in place of the right one. */
export type Slips = Record<string, string>;

/** An equation that a solution prints with its numbers put in, such as ΣM_A = 0: R_B(6) − 12(2) = 0. */
export interface Equation {
  /** What is summed, as a name such as `sumM_A` or `sumFy`. */
  sum?: string;
  left: string;
  right: string;
  /** The names that stay as symbols. */
  unknowns: string[];
}

/** One line of a solution: a formula in the givens and earlier steps. Angles are in degrees. */
export interface Step extends Measured {
  name: string;
  formula: string;
  slips: Slips;
  /** Other right formulas. They matter to a student who reaches this step from different earlier answers. */
  routes?: string[];
  /** Whether fairness takes its value from the key, and so does not hold its working to four figures. */
  exact?: boolean;
  /**
   * How the solution prints it, where that is not as formula, numbers and result. A `hidden` step is in a table or a
   * figure, or is the twin of another.
   */
  print?: 'numbers' | 'result' | 'hidden';
  /** The equation that it is solved from, which is printed in place of its formula. */
  equation?: Equation;
  /** How many working units make one of `unit`. The engine fills it in. */
  factor?: number;
}

export function step(name: string, kind: Kind, formula: string, slips: Slips = {}): Step {
  const real = Object.entries(slips).filter(([, wrong]) => wrong !== formula);
  return { name, kind, formula, slips: Object.fromEntries(real) };
}

/** A formula as a student who makes this slip, or none, would write it. */
export type Slipping = (slip?: string) => string;

/** A step with those of the slips that change its formula. */
export function stepWith(name: string, kind: Kind, formula: Slipping, slips: readonly string[]): Step {
  return step(name, kind, formula(), Object.fromEntries(slips.map((slip) => [slip, formula(slip)])));
}

export const withRoutes = (worked: Step, ...routes: string[]): Step => ({ ...worked, routes });

/** The same step, printed with its numbers and without its formula in symbols. */
export const byNumbers = (worked: Step): Step => ({ ...worked, print: 'numbers', equation: undefined });

/** How a pass through the steps departs from the worked solution. */
export interface Departures {
  /** These slips are made wherever they can be. */
  slips?: readonly string[];
  /** What is written down for each step and carried on: a rounded value, say, or a student's own answer. */
  carry?: (step: Step, value: number) => number;
}

/** The same step, with its result given and asked for in another unit. */
export function shownIn(unit: string, worked: Step): Step {
  return { ...worked, unit };
}

/** The formula of the first of these slips that can be made in the step, or else the right one. */
function formulaWith(slips: readonly string[], current: Step): string {
  for (const slip of slips) {
    const wrong = current.slips[slip];
    if (typeof wrong === 'string') return wrong;
  }
  return current.formula;
}

/**
 * The whole engine: the givens, and every step's value in the unit that it is shown in. Solutions, mistakes and
 * fairness are all passes of this.
 */
export function work(
  givens: Readonly<Record<string, number>>,
  steps: readonly Step[],
  { slips = [], carry }: Departures = {},
): Values {
  const working = new Map(Object.entries(givens));
  const converted: [string, number][] = [];
  for (const current of steps) {
    const { name, factor = 1 } = current;
    const value = evaluate(parseFormula(formulaWith(slips, current)), working) / factor;
    const carried = carry ? carry(current, value) : value;
    working.set(name, carried * factor);
    if (factor !== 1) converted.push([name, carried]);
  }
  for (const [name, value] of converted) working.set(name, value);
  return working;
}

/** The values that `work` returns, as formulas take them. */
export function inWorkingUnits(steps: readonly Step[], values: Values): Values {
  const converted = steps.flatMap(({ name, factor }): [string, number][] =>
    factor ? [[name, valueNamed(values, name) * factor]] : [],
  );
  return converted.length > 0 ? new Map([...values, ...converted]) : values;
}

export function slipsIn(steps: readonly Step[]): string[] {
  const found = new Set<string>();
  for (const { slips } of steps) for (const slip of Object.keys(slips)) found.add(slip);
  return [...found];
}
