import { type Model, modelSchema } from '../../mechanics/model.ts';
import { at, type Path, refuse } from '../../quantities/errors.ts';
import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { type Kind, unitNamed, unitOf } from '../../quantities/units.ts';
import { validate } from '../../quantities/validate.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Units } from '../draw.ts';
import { renamed } from '../formulas.ts';
import { conversionOf } from './angles.ts';
import { expectDimension, type Scope } from './scope.ts';

// A model whose numbers are formulas in the givens.

const FIELD_KINDS: readonly [RegExp, Kind][] = [
  [/^(x|y|width|height|radius|a|b|length|points|hinges|from|to|upper|lower)$/, 'length'],
  [/^angle$/, 'angle'],
  [/^I(x|y|xy)$/, 'secondMoment'],
  [/^(sx|sy|txy|E)$/, 'stress'],
  [/^(down|right|N|V|EA)$/, 'force'],
  [/^(start|end)$/, 'intensity'],
  [/^(counterclockwise|M)$/, 'moment'],
  [/^EI$/, 'rigidity'],
  [/^A$/, 'area'],
  [/^alpha$/, 'expansion'],
  [/^heating$/, 'temperature'],
  [/^weight$/, 'unitWeight'],
  [/^poisson$/, 'number'],
];

const isCurve = (path: Path): boolean => path.at(-1) === 'upper' || path.at(-1) === 'lower';

/** The kind of quantity that a field holds. Undefined for a name, a type or anything else that is no number. */
function kindOfField(path: Path, owner: Readonly<Record<string, unknown>>): Kind | undefined {
  const field = path.findLast((key) => typeof key === 'string') ?? '';
  if (path[0] === 'units') return undefined;
  if (field === 'from' || field === 'to') {
    if (path[0] === 'bars' || path[0] === 'members') return undefined;
    if (owner.shape === 'sector' || owner.shape === 'segment') return 'angle';
  }
  if ('member' in owner && (field === 'down' || field === 'right')) return 'intensity';
  return FIELD_KINDS.find(([pattern]) => pattern.test(field))?.[1];
}

type Fill = (formula: string, kind: Kind, path: Path) => unknown;

function mapFormulas(
  value: unknown,
  fill: Fill,
  path: Path = [],
  owner: Readonly<Record<string, unknown>> = {},
): unknown {
  if (path.length > 6) return undefined;
  if (Array.isArray(value)) return value.map((item, index) => mapFormulas(item, fill, [...path, index], owner));
  if (typeof value === 'object' && value !== null) {
    const fields = Object.fromEntries(Object.entries(value));
    return Object.fromEntries(
      Object.entries(fields).map(([key, item]) => [key, mapFormulas(item, fill, [...path, key], fields)]),
    );
  }
  const kind = typeof value === 'string' ? kindOfField(path, owner) : undefined;
  return typeof value === 'string' && kind ? fill(value, kind, path) : value;
}

/** A formula with no given in it is a constant in the working units, and has no dimension to check. */
export function checkTemplate(template: unknown, scope: Scope, units: Units): void {
  mapFormulas(template, (formula, kind, path) => {
    const place = ['model', ...path];
    const names = namesIn(at(place, () => parseFormula(formula)));
    if (names.every((name) => !scope.has(name) && (name === 'pi' || (isCurve(path) && /^[xe]$/.test(name))))) return;
    const known = isCurve(path) ? new Map([...scope, ['x', unitNamed(units.length)]]) : scope;
    expectDimension(formula, unitNamed(unitOf(kind, units)), known, place);
    if (isCurve(path)) {
      const angle = names.find((name) => scope.get(name)?.angle);
      if (angle) refuse(place, `a curve works in radians, and ${angle} is in degrees. Use a ratio of lengths.`);
    } else if (conversionOf(formula, kind === 'angle' ? 1 : 0, scope, place)) {
      refuse(
        place,
        'it mixes degrees and radians. A model has its angles in deg, and uses them through sin, cos or tan.',
      );
    }
  });
}

export function fillTemplate(template: Readonly<Record<string, unknown>>, values: Values, units: Units): Model {
  const numbers = Object.fromEntries(
    [...values].filter(([name]) => name !== 'x').map(([name, value]) => [name, value < 0 ? `(${value})` : `${value}`]),
  );
  const filled = mapFormulas({ ...template, units }, (formula, _, path) =>
    isCurve(path) ? renamed(formula, numbers) : roundTo(evaluate(parseFormula(formula), values), 14) + 0,
  );
  return validate(modelSchema, filled);
}
