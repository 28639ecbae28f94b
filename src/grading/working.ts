import { inWorkingUnits, type Step, work } from '../problems/steps.ts';
import type { Variant } from '../problems/variant.ts';
import { evaluate, type Values, valueNamed } from '../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../quantities/expression.ts';

/** What is known of one student's working so far: their earlier answers, and the slips found in them. */
export interface Working {
  carried: ReadonlyMap<string, number>;
  slips: readonly string[];
}

export const NO_WORKING: Working = { carried: new Map(), slips: [] };

export function rework({ givens, steps }: Pick<Variant, 'givens' | 'steps'>, { carried, slips }: Working): Values {
  return work(givens, steps, { slips, carry: ({ name }, value) => carried.get(name) ?? value });
}

/** What the student should get for a step from their own working: by its formula, and then by each other route. */
export function ownResults(variant: Variant, name: string, working: Working): number[] {
  const values = rework(variant, working);
  const { routes = [], factor = 1 } = variant.steps.find((step) => step.name === name) ?? {};
  const otherwise = routes.map(
    (route) => evaluate(parseFormula(route), inWorkingUnits(variant.steps, values)) / factor,
  );
  return [valueNamed(values, name), ...otherwise];
}

const usedNames = new WeakMap<Step, Set<string>>();

/** By its formula or by any of its slips. */
function namesUsedBy(step: Step): Set<string> {
  const names =
    usedNames.get(step) ??
    new Set([step.formula, ...Object.values(step.slips)].flatMap((it) => namesIn(parseFormula(it))));
  usedNames.set(step, names);
  return names;
}

/** The steps that a step's value rests on, itself included, in order. */
export function stepsBehind<Kept extends Step>(steps: readonly Kept[], name: string): Kept[] {
  const needed = new Set([name]);
  const behind: Kept[] = [];
  for (const step of steps.toReversed()) {
    if (!needed.has(step.name)) continue;
    behind.unshift(step);
    for (const used of namesUsedBy(step)) needed.add(used);
  }
  return behind;
}
