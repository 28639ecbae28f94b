import { evaluate, type Values, valueNamed } from '../../quantities/evaluate.ts';
import { type Expression, namesIn, parseFormula } from '../../quantities/expression.ts';
import { exactFigures } from '../../quantities/write-number.ts';

/** A problem's givens and steps. */
export interface Quantities {
  /** In working units. */
  values: Values;
  isLength(name: string): boolean;
  isAngle(name: string): boolean;
}

/** A formula with its numbers put in. Each name in `operands` is printed as that number, and any other as a symbol. */
export interface Numbers {
  expression: Expression;
  operands: Map<string, number>;
}

const isZero = (node: Expression): boolean => node.type === 'number' && node.value === 0;

/** Whether it is made of lengths by adding them and taking fractions of them, as an arm is. */
function isSumOfLengths(node: Expression, isLength: (name: string) => boolean): boolean {
  if (node.type === 'name') return isLength(node.name);
  if (node.type === 'negate') return isSumOfLengths(node.operand, isLength);
  if (node.type !== 'binary' || node.operator === '^') return false;
  const { operator, left, right } = node;
  const isSum = (it: Expression): boolean => isSumOfLengths(it, isLength);
  const isConstant = (it: Expression): boolean => namesIn(it).length === 0;
  if ('+-'.includes(operator)) return [left, right].every((it) => isZero(it) || isSum(it));
  return (isConstant(right) && isSum(left)) || (operator === '*' && isConstant(left) && isSum(right));
}

/** The same with W × L / 2 as W × (L / 2), so that the arm is one number. */
function withWholeArm(node: Expression, isLength: (name: string) => boolean): Expression {
  if (node.type !== 'binary' || node.operator !== '/' || node.right.type !== 'number') return node;
  const { left } = node;
  if (left.type !== 'binary' || left.operator !== '*' || !isSumOfLengths(left.right, isLength)) return node;
  return namesIn(left.left).some(isLength) ? node : { ...left, right: { ...node, left: left.right } };
}

/** Whether a term is a product with a factor of nothing, which an equation leaves out. */
function vanishes(node: Expression, operands: Values): boolean {
  if (node.type === 'name') return operands.get(node.name) === 0;
  if (node.type === 'negate') return vanishes(node.operand, operands);
  if (node.type !== 'binary') return isZero(node);
  const { operator, left, right } = node;
  if (operator === '*') return vanishes(left, operands) || vanishes(right, operands);
  return operator === '/' && vanishes(left, operands);
}

/** Puts the numbers into a step's formula or, where `unknowns` are given, into a side of an equation. */
export function withNumbers(formula: string, quantities: Quantities, unknowns?: readonly string[]): Numbers {
  const { values } = quantities;
  const operands = new Map<string, number>();
  const isLength = (name: string): boolean => quantities.isLength(name) && !unknowns?.includes(name);
  const whole = parseFormula(formula);
  // A length that is a sum of lengths would be left with no working at all.
  const sums = unknowns !== undefined || !isSumOfLengths(whole, isLength);

  // The 5 of 5 b h / 12 is the formula's, and no part of b.
  const isMultiple = (node: Expression): boolean => !unknowns && node.type === 'binary' && node.operator === '*';

  function operand(name: string, value: number): Expression {
    operands.set(name, value);
    return { type: 'name', name };
  }

  function put(written: Expression): Expression {
    const node = unknowns ? withWholeArm(written, isLength) : written;
    if (node.type === 'name') {
      return node.name === 'pi' || unknowns?.includes(node.name)
        ? node
        : operand(node.name, valueNamed(values, node.name));
    }
    const isOneNumber =
      node.type === 'number'
        ? !exactFigures(node.value, 7)
        : sums && isSumOfLengths(node, isLength) && !isMultiple(node);
    if (isOneNumber) return operand(`#${operands.size}`, evaluate(node, values));
    if (node.type === 'number') return node;
    if (node.type === 'negate') return { ...node, operand: put(node.operand) };
    if (node.type === 'call') return { ...node, args: node.args.map(put) };
    const [left, right] = [put(node.left), put(node.right)];
    if (unknowns && '+-'.includes(node.operator)) {
      if (vanishes(right, operands)) return left;
      if (vanishes(left, operands)) return node.operator === '+' ? right : { type: 'negate', operand: right };
    }
    return { ...node, left, right };
  }

  return { expression: put(whole), operands };
}

/** The sizes of the terms that it adds up. */
export function termSizes(node: Expression, values: Values): number[] {
  const isSum = node.type === 'binary' && '+-'.includes(node.operator);
  return isSum ? [node.left, node.right].flatMap((it) => termSizes(it, values)) : [Math.abs(evaluate(node, values))];
}
