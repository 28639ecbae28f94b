import { InputError } from './errors.ts';
import type { Expression, FunctionName, Operator } from './expression.ts';

export type Values = ReadonlyMap<string, number>;
export type AngleUnit = 'deg' | 'rad';

export const DEGREE = Math.PI / 180;

/** `turn` is the size of the angle unit in radians. */
const FUNCTIONS: Record<FunctionName, (a: number, b: number, turn: number) => number> = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  log: Math.log10,
  sin: (a, _, turn) => Math.sin(a * turn),
  cos: (a, _, turn) => Math.cos(a * turn),
  tan: (a, _, turn) => Math.tan(a * turn),
  asin: (a, _, turn) => Math.asin(a) / turn,
  acos: (a, _, turn) => Math.acos(a) / turn,
  atan: (a, _, turn) => Math.atan(a) / turn,
  atan2: (a, b, turn) => Math.atan2(a, b) / turn,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
};

function operate(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case '+':
      return zeroIfNoise(a + b, a);
    case '-':
      return zeroIfNoise(a - b, a);
    case '*':
      return a * b;
    case '/':
      return Number.isFinite(b) ? a / b : Number.NaN;
    case '^':
      return power(a, b);
  }
}

/** Zero where a value is no more than the rounding error of quantities the size of `scale`. */
export function zeroIfNoise(value: number, scale: number, noise = 1e-12): number {
  return Number.isFinite(value) && Math.abs(value) <= noise * Math.abs(scale) ? 0 : value;
}

/** Odd roots of a negative number are real, as in y = x^(1/3). */
function power(base: number, exponent: number): number {
  if (base >= 0 || Number.isInteger(exponent)) return base ** exponent;
  const root = [3, 5, 7, 9].find((odd) => Math.abs(exponent * odd - Math.round(exponent * odd)) < 1e-12);
  return root ? (-1) ** Math.round(exponent * root) * (-base) ** exponent : Number.NaN;
}

export function valueNamed(values: Values, name: string): number {
  const value = values.get(name) ?? (name === 'pi' ? Math.PI : undefined);
  if (value === undefined) throw new InputError(`the name "${name}" is not known.`);
  return value;
}

/** The result may be NaN or infinite: the caller decides what that means. */
export function evaluate(expression: Expression, values: Values, angles: AngleUnit = 'deg'): number {
  switch (expression.type) {
    case 'number':
      return expression.value;
    case 'name':
      return valueNamed(values, expression.name);
    case 'negate':
      return 0 - evaluate(expression.operand, values, angles);
    case 'binary':
      return operate(
        expression.operator,
        evaluate(expression.left, values, angles),
        evaluate(expression.right, values, angles),
      );
    case 'call': {
      const [first, second] = expression.args;
      const a = first ? evaluate(first, values, angles) : Number.NaN;
      const b = second ? evaluate(second, values, angles) : Number.NaN;
      return FUNCTIONS[expression.name](a, b, angles === 'deg' ? DEGREE : 1);
    }
  }
}

/**
 * An expression as a function of a list of values, for those that are worked out hundreds of times. A name that has a
 * place is read from the list. Whatever rests on the others alone is worked out once, from `fixed`.
 */
export function asFunction(
  expression: Expression,
  places: ReadonlyMap<string, number>,
  fixed: Values,
): (values: readonly number[]) => number {
  type Made = number | ((values: readonly number[]) => number);
  function joined(a: Made, b: Made, join: (a: number, b: number) => number): Made {
    if (typeof a === 'number') return typeof b === 'number' ? join(a, b) : (values) => join(a, b(values));
    return typeof b === 'number' ? (values) => join(a(values), b) : (values) => join(a(values), b(values));
  }
  function make(node: Expression | undefined): Made {
    switch (node?.type) {
      case undefined:
        return Number.NaN;
      case 'number':
        return node.value;
      case 'name': {
        const place = places.get(node.name);
        return place === undefined ? valueNamed(fixed, node.name) : (values) => values[place] ?? Number.NaN;
      }
      case 'negate':
        return joined(0, make(node.operand), (a, b) => a - b);
      case 'binary':
        return joined(make(node.left), make(node.right), (a, b) => operate(node.operator, a, b));
      case 'call':
        return joined(make(node.args[0]), make(node.args[1]), (a, b) => FUNCTIONS[node.name](a, b, DEGREE));
    }
  }
  const made = make(expression);
  return typeof made === 'number' ? () => made : made;
}
