import { evaluate, type Values } from '../quantities/evaluate.ts';
import { parseFormula } from '../quantities/expression.ts';
import type { Kind } from '../quantities/units.ts';

/** For each slip's id, the formula that a student who makes it uses in place of the right one. */
export type Slips = Record<string, string>;

/** One line of a solution: a formula in the givens and earlier steps. Angles are in degrees. */
export interface Step {
  name: string;
  kind: Kind;
  formula: string;
  slips: Slips;
  /** Other right formulas. They matter to a student who reaches this step from different earlier answers. */
  routes?: string[];
}

export function step(name: string, kind: Kind, formula: string, slips: Slips = {}): Step {
  const real = Object.entries(slips).filter(([, wrong]) => wrong !== formula);
  return { name, kind, formula, slips: Object.fromEntries(real) };
}

/** How a pass through the steps departs from the worked solution. */
export interface Departures {
  /** These slips are made wherever they can be. */
  slips?: readonly string[];
  /** What is written down for each step and carried on: a rounded value, say, or a student's own answer. */
  carry?: (step: Step, value: number) => number;
}

/** The whole engine: the givens and every step's value. Solutions, mistakes and fairness are all passes of this. */
export function work(
  givens: Readonly<Record<string, number>>,
  steps: readonly Step[],
  { slips = [], carry }: Departures = {},
): Values {
  const values = new Map(Object.entries(givens));
  for (const current of steps) {
    const formula = slips.map((slip) => current.slips[slip]).find(Boolean) ?? current.formula;
    const value = evaluate(parseFormula(formula), values);
    values.set(current.name, carry ? carry(current, value) : value);
  }
  return values;
}

export function slipsIn(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap((current) => Object.keys(current.slips)))];
}
