import { describeDimension, dimensionOf, fits } from '../../quantities/dimensions.ts';
import { at, type Path, quote, refuse } from '../../quantities/errors.ts';
import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { type Expression, namesIn, nodesOf, parseFormula } from '../../quantities/expression.ts';
import type { Unit } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { degreesIn } from './angles.ts';
import type { Scope } from './scope.ts';

// The numbers of a given, any of which may be a formula in earlier givens, such as `to: L - 1`.

export type Bound = number | string;

/** Stands for one of the given's own unit. No given can have this name. */
const OWN_UNIT = '1 unit';

const isConstant = (expression: Expression): boolean => namesIn(expression).every((name) => name === 'pi');

/** The formula with the given's unit on each number that needs one: the 1 of `(L - 1) / 2`, and not the 2. */
function withUnit(node: Expression): Expression {
  if (isConstant(node)) return { type: 'binary', operator: '*', left: node, right: { type: 'name', name: OWN_UNIT } };
  if (node.type === 'negate') return { ...node, operand: withUnit(node.operand) };
  if (node.type === 'call' && ['min', 'max', 'abs'].includes(node.name))
    return { ...node, args: node.args.map(withUnit) };
  if (node.type !== 'binary' || node.operator === '^') return node;
  const { operator, left, right } = node;
  if (operator === '+' || operator === '-') return { ...node, left: withUnit(left), right: withUnit(right) };
  if (isConstant(right)) return { ...node, left: withUnit(left) };
  return isConstant(left) && operator === '*' ? { ...node, right: withUnit(right) } : node;
}

/** `earlier` has the givens above this one, and `all` every given's name. */
export function checkBound(formula: string, unit: Unit, earlier: Scope, all: readonly string[], path: Path): void {
  if (/^[-+]?\p{Nd}+([ ,٫٬_:'.]\p{Nd}+)*$/u.test(formula) && !/^[-+]?\d+(\.\d+)?$/.test(formula))
    refuse(path, `${quote(formula)} is not a number. Write decimals with a point, and thousands with no mark: 1500.5.`);
  const expression = at(path, () => parseFormula(formula));
  const isSum = nodesOf(expression).some((node) => node.type === 'binary' && '+-'.includes(node.operator));
  // "1-5" is meant as a range, and "1-1/2" as one and a half.
  if (isConstant(expression) && isSum) refuse(path, `${quote(formula)} would be worked out as a sum. Give one number.`);
  const stranger = namesIn(expression).find((name) => name !== 'pi' && !earlier.has(name));
  if (stranger) {
    const remedy = all.includes(stranger)
      ? 'Only the givens above this one can be used.'
      : 'Give a number, or a formula in earlier givens. Its numbers are in this given\'s "unit".';
    refuse(path, `the name ${quote(stranger)} is not known here. ${remedy}`);
  }
  const found = at(path, () => dimensionOf(withUnit(expression), (name) => earlier.get(name) ?? unit));
  const degrees = isConstant(expression) ? undefined : degreesIn(formula, earlier, path);
  if (!fits(found, unit))
    refuse(path, `it has the dimension of ${describeDimension(found)}, where ${describeDimension(unit)} is needed.`);
  if ((degrees ?? unit.angle) !== unit.angle) refuse(path, 'it mixes an angle in degrees with a pure number.');
}

/** In the given's unit, of which one is `factor` in the working units that `values` are in. */
export function valueOfBound(bound: Bound, values: Values, factor: number): number {
  if (typeof bound === 'number') return bound;
  return roundTo(evaluate(withUnit(parseFormula(bound)), new Map([...values, [OWN_UNIT, factor]])) / factor, 12);
}
