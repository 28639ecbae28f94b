import type { Step } from '../problems/steps.ts';
import { evaluate, type Values } from '../quantities/evaluate.ts';
import { type Expression, parseFormula } from '../quantities/expression.ts';
import { roundTo } from '../quantities/write-number.ts';

// How far a student who writes every intermediate number to three figures may end from the key.

/** A value, and the errors of the roundings behind it, added as independent errors are. */
interface Rough {
  value: number;
  error: number;
}

const NO_NAMES: Values = new Map();
const constant = (value: number): Expression => ({ type: 'number', value });

function roundedOnce({ value, error }: Rough): Rough {
  const isExact = error === 0 && roundTo(value, 3) === roundTo(value, 10);
  const halfUnit = isExact || value === 0 ? 0 : 0.005 * 10 ** Math.floor(Math.log10(Math.abs(value)));
  return { value, error: Math.hypot(error, halfUnit) };
}

function roughly(node: Expression, known: ReadonlyMap<string, Rough>): Rough {
  const combine = (operands: readonly Expression[], rebuild: (values: number[]) => Expression): Rough => {
    const rough = operands.map((operand) => roughly(operand, known));
    const valueWith = (moved?: Rough): number =>
      evaluate(rebuild(rough.map((it) => it.value + (it === moved ? it.error : 0))), NO_NAMES);
    const value = valueWith();
    return { value, error: Math.hypot(...rough.map((it) => (it.error ? valueWith(it) - value : 0))) };
  };
  switch (node.type) {
    case 'number':
    case 'name':
      return (node.type === 'name' && known.get(node.name)) || { value: evaluate(node, NO_NAMES), error: 0 };
    case 'negate':
      return combine([node.operand], ([value = 0]) => constant(-value));
    case 'call':
      return roundedOnce(combine(node.args, (values) => ({ ...node, args: values.map(constant) })));
    case 'binary':
      return roundedOnce(
        combine([node.left, node.right], ([a = 0, b = 0]) => ({ ...node, left: constant(a), right: constant(b) })),
      );
  }
}

/** For each step, in the unit that it is shown in. */
export function reachOfRounding(givens: Readonly<Record<string, number>>, steps: readonly Step[]): Values {
  const known = new Map(Object.entries(givens).map(([name, value]) => [name, { value, error: 0 }]));
  const reaches = steps.map(({ name, formula, factor = 1 }): [string, number] => {
    const rough = roughly(parseFormula(formula), known);
    known.set(name, rough);
    return [name, rough.error / factor];
  });
  return new Map(reaches);
}
