import { describeDimension, dimensionOf, fits } from '../../quantities/dimensions.ts';
import { at, type Path, refuse, suggest } from '../../quantities/errors.ts';
import { namesIn, nodesOf, parseFormula } from '../../quantities/expression.ts';
import { type Unit, unitNamed } from '../../quantities/units.ts';

/** The names that a formula may use, with their units. */
export type Scope = ReadonlyMap<string, Unit>;

/** A name in radians is a pure number to the engine, whose sines and cosines take degrees. */
export const IN_RADIANS: Unit = { ...unitNamed('') };

/** The dimension of an instructor's formula. Bad syntax, an unknown name and mixed dimensions are refused at `path`. */
export function checkFormula(formula: string, scope: Scope, path: Path): Unit | undefined {
  const expression = at(path, () => parseFormula(formula));
  const unitOfName = (name: string): Unit =>
    scope.get(name) ?? refuse([], `the name "${name}" is not known here. ${suggest(name, [...scope.keys()])}`);
  for (const node of nodesOf(expression)) {
    const radians =
      node.type === 'call' &&
      /^(sin|cos|tan)$/.test(node.name) &&
      namesIn(node).find((it) => scope.get(it) === IN_RADIANS);
    if (radians)
      refuse(
        path,
        `${radians} is in radians, and ${formula.match(/sin|cos|tan/)} takes degrees. Give it a step in deg first.`,
      );
  }
  return at(path, () => dimensionOf(expression, unitOfName));
}

export function expectDimension(formula: string, wanted: Unit, scope: Scope, path: Path): Unit | undefined {
  const found = checkFormula(formula, scope, path);
  if (fits(found, wanted)) return found;
  const remedy = 'Check the formula and the units. A constant that has a unit must be a given.';
  return refuse(
    path,
    `it has the dimension of ${describeDimension(found)}, where ${describeDimension(wanted)} is needed. ${remedy}`,
  );
}
