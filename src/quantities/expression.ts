import { InputError, quote } from './errors.ts';
import { remembered } from './remembered.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { type: 'number'; value: number }
  | { type: 'name'; name: string }
  | { type: 'negate'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; name: FunctionName; args: Expression[] };

export const FUNCTION_NAMES = [
  'sqrt',
  'cbrt',
  'abs',
  'exp',
  'ln',
  'log',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'min',
  'max',
] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export const MAX_FORMULA_LENGTH = 1000;

/** A sign binds more loosely than a power, so that `-a^2` is `-(a^2)`. */
export const BINDING = { '+': 1, '-': 1, '*': 2, '/': 2, sign: 3, '^': 4 } as const;

const OPERATORS: readonly Operator[] = ['+', '-', '*', '/', '^'];
const TWO_ARGUMENTS: readonly FunctionName[] = ['atan2', 'min', 'max'];
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z][A-Za-z0-9_]*'?|\*\*|\S/g;

const isNumber = (token: string): boolean => /^\.?\d/.test(token);
const isName = (token: string): boolean => /^[A-Za-z]/.test(token);

/** A Pratt parser for arithmetic. It serves steps, curves and students' answers, and runs no code. */
export function parseExpression(source: string): Expression {
  if (source.length > MAX_FORMULA_LENGTH) {
    throw new InputError(`the formula is too long. The limit is ${MAX_FORMULA_LENGTH} characters.`);
  }
  const tokens = (source.match(TOKEN) ?? []).map((token) => (token === '**' ? '^' : token));
  let position = 0;

  const peek = (): string => tokens[position] ?? '';

  function fail(wanted: string): never {
    const found = peek() ? quote(peek()) : 'the end';
    throw new InputError(`cannot read ${quote(source)}: expected ${wanted}, but found ${found}.`);
  }

  function expect(token: string): void {
    if (peek() !== token) fail(`"${token}"`);
    position++;
  }

  function parseCall(name: FunctionName): Expression {
    expect('(');
    const args = [parseAbove(0)];
    if (TWO_ARGUMENTS.includes(name)) {
      expect(',');
      args.push(parseAbove(0));
    }
    expect(')');
    return { type: 'call', name, args };
  }

  function parseOperand(): Expression {
    const token = peek();
    if (!isNumber(token) && !isName(token) && !['-', '+', '('].includes(token)) fail('a number, a name or "("');
    if (isNumber(token) && !Number.isFinite(Number(token))) fail('a number below 1e308');
    position++;
    if (isNumber(token)) return { type: 'number', value: Number(token) };
    if (token === '-') return { type: 'negate', operand: parseAbove(BINDING.sign) };
    if (token === '+') return parseAbove(BINDING.sign);
    if (token === '(') {
      const inner = parseAbove(0);
      expect(')');
      return inner;
    }
    const name = FUNCTION_NAMES.find((known) => known === token);
    return name ? parseCall(name) : { type: 'name', name: token };
  }

  function parseAbove(floor: number): Expression {
    let left = parseOperand();
    let previous: Operator | undefined;
    for (;;) {
      const written = OPERATORS.find((operator) => operator === peek());
      const operator = written ?? (peek() === '(' || isName(peek()) ? '*' : undefined);
      if (!operator || BINDING[operator] <= floor) return left;
      // Books read 4/3pi as 4/(3·pi) and programs as (4/3)·pi, so it is not guessed at.
      if (!written && previous === '/' && isName(peek())) fail('"*" or brackets after the division');
      if (written) position++;
      const right = parseAbove(operator === '^' ? BINDING.sign : BINDING[operator]);
      left = { type: 'binary', operator, left, right };
      previous = operator;
    }
  }

  const expression = parseAbove(0);
  if (position < tokens.length) fail('an operator');
  return expression;
}

/** `parseExpression` with a bounded memory, for the formulas that every variant repeats. */
export const parseFormula: (source: string) => Expression = remembered(parseExpression, 8000);

/** The expression and everything inside it. */
export function nodesOf(expression: Expression): Expression[] {
  const nodes: Expression[] = [];
  function add(node: Expression): void {
    nodes.push(node);
    if (node.type === 'negate') add(node.operand);
    if (node.type === 'binary') [node.left, node.right].forEach(add);
    if (node.type === 'call') node.args.forEach(add);
  }
  add(expression);
  return nodes;
}

const named = new WeakMap<Expression, readonly string[]>();

export function namesIn(expression: Expression): readonly string[] {
  const names = named.get(expression) ?? nodesOf(expression).flatMap((node) => (node.type === 'name' ? node.name : []));
  named.set(expression, names);
  return names;
}
