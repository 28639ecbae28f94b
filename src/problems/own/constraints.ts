import { describeDimension, fits } from '../../quantities/dimensions.ts';
import { at, type Path, refuse } from '../../quantities/errors.ts';
import { DEGREE, evaluate, type Values, zeroIfNoise } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { type BaseUnits, coherentUnit, ratioOf, readUnit } from '../../quantities/units.ts';
import { degreesIn } from './angles.ts';
import { checkFormula, type Scope } from './scope.ts';

export interface Constraint {
  text: string;
  holds(values: Values): boolean;
}

export interface WrittenConstraint {
  names: string[];
  /** Checks it against the names and their units. */
  within(scope: Scope): Constraint;
}

export const COMPARISON = /(<=|>=|!=|==?|<|>|≤|≥|≠)/;

/** For each comparison, the signs of left − right that satisfy it. */
const SIGNS: Record<string, number[]> = {
  ...{ '<': [-1], '>': [1], '=': [0], '==': [0], '<=': [-1, 0], '≤': [-1, 0] },
  ...{ '>=': [1, 0], '≥': [1, 0], '!=': [-1, 1], '≠': [-1, 1] },
};

/** A side that is a number with a unit, such as "160 MPa", and not a product of names. */
function quantityIn(side: string, isName: (word: string) => boolean): { value: number; unit: string } | undefined {
  const [, value, unit = ''] = /^(-?[\d.]+(?:e[+-]?\d+)?) *([A-Za-z%].*)$/.exec(side) ?? [];
  const isUnit = value !== undefined && readUnit(unit) && !unit.match(/[A-Za-z]\w*/g)?.some(isName);
  return isUnit ? { value: Number(value), unit } : undefined;
}

/** Reads `h > b`, `0.2 < a / L < 0.8` or `sigma <= 160 MPa`. */
export function parseConstraint(
  text: string,
  isName: (word: string) => boolean,
  units: BaseUnits,
  path: Path,
): WrittenConstraint {
  const pieces = text.split(COMPARISON).map((piece) => piece.trim());
  if (pieces.length < 3) refuse(path, 'a constraint compares two formulas, such as "h > 2 * b".');
  const sides = pieces
    .filter((_, index) => index % 2 === 0)
    .map((side) => {
      const quantity = quantityIn(side, isName);
      const unit = quantity && readUnit(quantity.unit);
      return quantity && unit
        ? { formula: String(quantity.value * ratioOf(quantity.unit, coherentUnit(unit, units))), unit }
        : { formula: side };
    });
  const parsed = sides.map(({ formula }) => at(path, () => parseFormula(formula)));
  function within(scope: Scope): Constraint {
    const [first, ...others] = sides.flatMap(({ formula, unit }) => unit ?? checkFormula(formula, scope, path) ?? []);
    const odd = others.find((other) => !fits(first, other));
    if (odd) {
      const remedy = 'Give a number its unit, as in "b > 20 mm".';
      refuse(path, `it compares ${describeDimension(first)} with ${describeDimension(odd)}. ${remedy}`);
    }
    // Angles are compared in radians.
    const powers = sides.map(({ formula, unit }) => unit?.angle ?? degreesIn(formula, scope, path));
    const ofBareNumber = powers.find((power) => power !== undefined) ?? 0;
    function holds(values: Values): boolean {
      const numbers = parsed.map((side, i) => evaluate(side, values) * DEGREE ** (powers[i] ?? ofBareNumber));
      return numbers.slice(1).every((right, index) => {
        const left = numbers[index] ?? Number.NaN;
        return SIGNS[pieces[2 * index + 1] ?? '']?.includes(Math.sign(zeroIfNoise(left - right, right, 1e-9)));
      });
    }
    return { text, holds };
  }
  return { names: parsed.flatMap(namesIn).filter((name) => name !== 'pi'), within };
}
