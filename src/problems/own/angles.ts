import { type Path, refuse } from '../../quantities/errors.ts';
import { evaluate } from '../../quantities/evaluate.ts';
import { type Expression, namesIn, nodesOf, parseFormula } from '../../quantities/expression.ts';
import { sameDimension, unitNamed } from '../../quantities/units.ts';
import { IN_RADIANS, type Scope } from './scope.ts';

// An angle in `deg` is held in degrees, and any other pure number is in radians. A formula's power of degrees says
// which its result is in. What could be meant either way is refused, since a guess would be a wrong key.

/** Undefined for bare numbers, which take the unit of what they stand beside, as in 90 − β. */
type Power = number | undefined;

const NUMBER = unitNamed('');
const REMEDY = 'Give it the unit deg, as a given or in a step of its own.';

function common(a: Power, b: Power, path: Path): Power {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  return refuse(path, `it adds or compares an angle in degrees and a number in radians. ${REMEDY}`);
}

function powerOfCall({ name, args }: Extract<Expression, { type: 'call' }>, scope: Scope, path: Path): Power {
  const [a, b] = args.map((arg) => powerOf(arg, scope, path));
  if (name === 'sqrt' || name === 'cbrt') return a && a / (name === 'sqrt' ? 2 : 3);
  if (name === 'abs' || name === 'min' || name === 'max') return common(a, b, path);
  if (/^(sin|cos|tan)$/.test(name) && (a ?? 1) !== 1) {
    refuse(path, `${name} takes degrees, and its argument here is in radians. ${REMEDY}`);
  }
  return name.startsWith('a') ? 1 : 0;
}

function powerOf(expression: Expression, scope: Scope, path: Path): Power {
  switch (expression.type) {
    case 'number':
      return undefined;
    case 'name':
      return scope.get(expression.name)?.angle ?? 0;
    case 'negate':
      return powerOf(expression.operand, scope, path);
    case 'call':
      return powerOfCall(expression, scope, path);
    case 'binary': {
      const { operator, left, right } = expression;
      const [a, b] = [powerOf(left, scope, path), powerOf(right, scope, path)];
      if (operator === '+' || operator === '-') return common(a, b, path);
      if (operator === '^') return namesIn(right).length > 0 ? 0 : a && a * evaluate(right, new Map());
      return (a ?? b) === undefined ? undefined : (a ?? 0) + (operator === '*' ? 1 : -1) * (b ?? 0);
    }
  }
}

function hasNumber(expression: Expression, numbers: readonly number[]): boolean {
  return nodesOf(expression).some((node) => node.type === 'number' && numbers.includes(Math.trunc(node.value)));
}

/** The power of degrees in the result of a formula whose names and dimensions are sound. */
export function degreesIn(formula: string, scope: Scope, path: Path): Power {
  const expression = parseFormula(formula);
  if (namesIn(expression).includes('pi') && hasNumber(expression, [180, 360])) {
    refuse(path, 'degrees and radians are converted for you. Leave out the pi and the 180.');
  }
  return powerOf(expression, scope, path);
}

/** What to write after a formula so that its result has the `wanted` power of degrees: nothing, as a rule. */
export function conversionOf(formula: string, wanted: number, scope: Scope, path: Path): string {
  const lacking = wanted - (degreesIn(formula, scope, path) ?? wanted);
  if (lacking === 0) return '';
  const expression = parseFormula(formula);
  const isUnitless = (unit = NUMBER): boolean => unit !== IN_RADIANS && sameDimension(unit, NUMBER);
  if (namesIn(expression).every((name) => isUnitless(scope.get(name)))) {
    refuse(path, 'nothing here says whether it is in degrees or radians. Give the angle that it uses a unit.');
  }
  if (hasNumber(expression, [57, 90, 180, 360])) {
    refuse(path, 'a number here may be an angle in degrees, or a conversion. Make it a given in deg, or leave it out.');
  }
  const factor = lacking > 0 ? '(180 / pi)' : '(pi / 180)';
  return ` * ${factor}${Math.abs(lacking) === 1 ? '' : `^${Math.abs(lacking)}`}`;
}
