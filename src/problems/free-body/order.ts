import { determines, solveLinear } from '../../mechanics/linear.ts';
import { MAX_FORMULA_LENGTH } from '../../quantities/expression.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Lookup } from '../family.ts';
import { sumOf, type Term } from '../formulas.ts';
import { type Equation, type Step, step } from '../steps.ts';
import type { Action } from './actions.ts';
import { coefficientOf, equationOf, type Sum, solve, total } from './equilibrium.ts';
import { numberOf } from './figures.ts';

// The order in which a teacher takes the equations of a structure that nobody has seen before.

/** An equation that may be used, on one of the structure's free bodies. */
export interface Candidate<Body extends { actions: Action[] }> {
  body: Body;
  sum: Sum;
}

/** What is found next: one unknown from one equation, or several from coupled ones. */
export interface Stage<Body> {
  bodies: Body[];
  balances: Equation[];
  steps: Step[];
}

type Row<Body extends { actions: Action[] }> = Candidate<Body> & { coefficients: Map<string, number> };

/** The first rows, in order, that together fix all their unknowns. */
function independent<Body extends { actions: Action[] }>(
  rows: readonly Row<Body>[],
  unknowns: readonly string[],
): Row<Body>[] {
  const kept: Row<Body>[] = [];
  for (const row of rows) {
    const trial = [...kept, row];
    const size = (it: Row<Body>): number => Math.hypot(...it.coefficients.values());
    const columns = unknowns.map((name) => trial.map((it) => (it.coefficients.get(name) ?? 0) / size(it)));
    if (kept.length < unknowns.length && determines(columns, trial.length)) kept.push(row);
  }
  return kept.length === unknowns.length ? kept : [];
}

/** Each unknown is a combination of the equations' known terms, so a student's earlier answers still carry through. */
function together<Body extends { actions: Action[] }>(rows: readonly Row<Body>[], unknowns: string[]): Stage<Body> {
  const known = rows.map(({ body, sum }) =>
    total(
      body.actions.filter(({ size }) => !unknowns.includes(size)),
      sum,
    ),
  );
  const steps = unknowns.map((name): Step => {
    const weights = solveLinear(
      unknowns.map((it) => [...rows.map((row) => row.coefficients.get(it) ?? 0), Number(it === name)]),
    );
    const terms = weights.map(
      (weight, i): Term => [
        known[i] === '0' || Math.abs(weight) < 1e-12 ? 0 : -weight,
        `${roundTo(Math.abs(weight), 12)} * (${known[i]})`,
      ],
    );
    return { ...step(name, name.startsWith('MR_') ? 'moment' : 'force', sumOf(terms)), print: 'result' };
  });
  const balances = rows.map(({ body, sum }) => equationOf(body.actions, sum, unknowns));
  return { bodies: [...new Set(rows.map(({ body }) => body))], balances, steps };
}

/**
 * Takes the first candidate that has one unknown left, on the body in hand if it can, or else two that share two, or else all that remain. It stops
 * where equilibrium does not settle the rest. `value` knows the lengths.
 */
export function solveInOrder<Body extends { actions: Action[] }>(
  candidates: readonly Candidate<Body>[],
  unknowns: readonly string[],
  value: Lookup,
  slips: readonly string[],
): Stage<Body>[] {
  let rows = candidates.map((it): Row<Body> => {
    const shares = unknowns.map((name) => [name, coefficientOf(name, it.body.actions, it.sum)] as const);
    const numbers = shares.map(([name, [sign, size]]) => [name, sign * numberOf(size, value)] as const);
    return { ...it, coefficients: new Map(numbers.filter(([, number]) => number !== 0)) };
  });
  const stages: Stage<Body>[] = [];
  for (;;) {
    rows = rows.filter(({ coefficients }) => coefficients.size > 0);
    const namesIn = (some: readonly Row<Body>[]): string[] => [
      ...new Set(some.flatMap((it) => [...it.coefficients.keys()])),
    ];
    const within = (names: string[]): Row<Body>[] =>
      independent(
        rows.filter((it) => namesIn([it]).every((name) => names.includes(name))),
        names,
      );
    const singles = rows.filter(({ coefficients }) => coefficients.size === 1);
    const single = singles.find(({ body }) => stages.at(-1)?.bodies.includes(body)) ?? singles[0];
    const pair = rows.find((it) => it.coefficients.size === 2 && within(namesIn([it])).length > 0);
    const names = namesIn(single ? [single] : pair ? [pair] : rows);
    const chosen = single ? [single] : within(names);
    if (chosen.length === 0) return stages;
    const stage = single
      ? {
          bodies: [single.body],
          balances: [],
          steps: names.map((name) => solve(name, single.body.actions, single.sum, slips)),
        }
      : together(chosen, names);
    if (stage.steps.some(({ formula }) => formula.length > MAX_FORMULA_LENGTH)) return stages;
    stages.push(stage);
    for (const row of rows) for (const name of names) row.coefficients.delete(name);
  }
}

/** Neighbouring stages on one body, as one. */
export function byBody<Body>(stages: readonly Stage<Body>[]): Stage<Body>[] {
  const merged: Stage<Body>[] = [];
  for (const stage of stages) {
    const last = merged.at(-1);
    const isSame = last?.bodies.length === 1 && stage.bodies.length === 1 && last.bodies[0] === stage.bodies[0];
    if (last && isSame && stage.balances.length === 0) last.steps.push(...stage.steps);
    else merged.push({ ...stage, steps: [...stage.steps] });
  }
  return merged;
}
