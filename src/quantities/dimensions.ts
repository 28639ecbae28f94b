import { InputError } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { type Expression, namesIn } from './expression.ts';
import { coherentUnit, sameDimension, times, type Unit, unitNamed } from './units.ts';

/** The dimension of a formula. A bare 0 has none, and fits any. */
type Found = Unit | undefined;

const NUMBER = unitNamed('');
const ANGLE = unitNamed('deg');

/** An angle can stand for a pure number and the reverse, as in 90 − θ or θ·π/180. */
const plain = (unit: Unit): Unit => ({ ...unit, angle: 0 });

export function fits(found: Found, wanted: Unit): boolean {
  return !found || sameDimension(plain(found), plain(wanted));
}

export function describeDimension(unit: Found): string {
  return (
    coherentUnit(plain(unit ?? NUMBER), { length: 'length', force: 'force' }).replace('degC', 'temperature') ||
    'a pure number'
  );
}

function alike(a: Found, b: Found, action: string): Found {
  if (!b || fits(a, b)) return a ?? b;
  throw new InputError(
    `it ${action} ${describeDimension(a)} and ${describeDimension(b)}, which are different kinds of quantity.`,
  );
}

function pure(found: Found, what: string): void {
  if (!fits(found, NUMBER))
    throw new InputError(`${what} must be a pure number or an angle, and not ${describeDimension(found)}.`);
}

function raised(base: Found, power: number): Found {
  const unit = base && times(NUMBER, base, power);
  if (unit && !Number.isFinite(1e9 * Math.hypot(unit.force, unit.length, unit.temperature)))
    throw new InputError('an exponent here is too large, or has no finite value.');
  // A third of three is not quite one in binary.
  const whole = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;
  return (
    unit && { ...unit, force: whole(unit.force), length: whole(unit.length), temperature: whole(unit.temperature) }
  );
}

/** Throws an InputError where the formula adds, compares or takes a function of the wrong kinds of quantity. */
export function dimensionOf(expression: Expression, unitOfName: (name: string) => Unit): Found {
  const of = (inner?: Expression): Found => inner && dimensionOf(inner, unitOfName);
  switch (expression.type) {
    case 'number':
      return expression.value === 0 ? undefined : NUMBER;
    case 'name':
      return expression.name === 'pi' ? NUMBER : unitOfName(expression.name);
    case 'negate':
      return of(expression.operand);
    case 'binary': {
      const { operator, right } = expression;
      const [a, b] = [of(expression.left), of(right)];
      if (operator === '+' || operator === '-') return alike(a, b, operator === '+' ? 'adds' : 'subtracts');
      if (operator !== '^') return a && b && times(a, b, operator === '*' ? 1 : -1);
      pure(b, 'an exponent');
      if (namesIn(right).length === 0) return raised(a, evaluate(right, new Map()));
      pure(a, 'the base of a power that varies');
      return NUMBER;
    }
    case 'call': {
      const { name } = expression;
      const [a, b] = expression.args.map(of);
      if (name === 'sqrt' || name === 'cbrt') return raised(a, name === 'sqrt' ? 1 / 2 : 1 / 3);
      if (name === 'abs' || name === 'min' || name === 'max') return alike(a, b, 'compares');
      if (name === 'atan2') alike(a, b, 'compares');
      else pure(a, `the argument of ${name}`);
      return name.startsWith('a') ? ANGLE : NUMBER;
    }
  }
}
