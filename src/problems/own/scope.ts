import { describeDimension, dimensionOf, fits } from '../../quantities/dimensions.ts';
import { at, type Path, refuse, suggest } from '../../quantities/errors.ts';
import { parseFormula } from '../../quantities/expression.ts';
import { type Unit, unitNamed } from '../../quantities/units.ts';

/** The names that a formula may use, with their units. */
export type Scope = ReadonlyMap<string, Unit>;

/** A pure number that may be asked for in any unit of angle. */
export const IN_RADIANS: Unit = { ...unitNamed('') };

function remedyFor(name: string, scope: Scope): string {
  const similar = suggest(name, [...scope.keys()]);
  return /^(mm|cm|m|in|ft|kN|[kMG]Pa|deg)$/.test(name)
    ? 'A formula has no units: make that quantity a given.'
    : similar;
}

/** The dimension of an instructor's formula. Bad syntax, an unknown name and mixed dimensions are refused at `path`. */
export function checkFormula(formula: string, scope: Scope, path: Path): Unit | undefined {
  const expression = at(path, () => parseFormula(formula));
  const unitOfName = (name: string): Unit =>
    scope.get(name) ?? refuse([], `the name "${name}" is not known here. ${remedyFor(name, scope)}`);
  return at(path, () => dimensionOf(expression, unitOfName));
}

export function expectDimension(formula: string, wanted: Unit, scope: Scope, path: Path): void {
  const found = checkFormula(formula, scope, path);
  if (fits(found, wanted)) return;
  const remedy = 'Check the formula and the units. A constant that has a unit must be a given.';
  refuse(
    path,
    `it has the dimension of ${describeDimension(found)}, where ${describeDimension(wanted)} is needed. ${remedy}`,
  );
}
