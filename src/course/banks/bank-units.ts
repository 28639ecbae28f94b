import type { Languages } from '../../documents/languages/languages.ts';
import { COMPARISON } from '../../problems/own/constraints.ts';
import { readUnit } from '../../quantities/units.ts';
import { unitSpelled } from './unit-spelling.ts';

/** As deep as a model's units in a pool. */
const MAX_DEPTH = 8;

const isFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function namesIn({ givens, steps }: Record<string, unknown>): unknown[] {
  const stepNames = Array.isArray(steps) ? steps.filter(isFields).map(({ name }) => name) : [];
  return [...Object.keys(isFields(givens) ? givens : {}), ...stepNames];
}

/**
 * A bank as it was written, with units such as "kips" or "kN·m" as data writes them. A unit that can be read as it is
 * stays as it is, since keys carry it.
 */
export function withPlainUnits(bank: unknown, languages: Languages): unknown {
  const plain = (unit: string): string => (readUnit(unit) ? unit : (unitSpelled(unit, languages) ?? unit));

  function plainSide(side: string, names: readonly unknown[]): string {
    const [, number, unit = ''] = /^(\s*-?[\d.]+(?:e[+-]?\d+)?) *([^\d\s.*/^()+-].*)$/.exec(side) ?? [];
    const isFormula = unit.match(/[A-Za-z]\w*/g)?.some((word) => names.includes(word));
    const spelled = isFormula ? undefined : plain(unit.trim());
    return number && spelled && spelled !== unit.trim() ? `${number} ${spelled} ` : side;
  }

  function walk(value: unknown, path: readonly string[], names: readonly unknown[]): unknown {
    const [key, owner] = [path.at(-1), path.at(-2)];
    if (path.length > MAX_DEPTH || key === 'slips') return value;
    if (Array.isArray(value)) return value.map((item) => walk(item, [...path, ''], names));
    if (isFields(value)) {
      const known = 'constraints' in value ? namesIn(value) : names;
      return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, walk(it, [...path, name], known)]));
    }
    if (typeof value !== 'string') return value;
    if (owner === 'units') return unitSpelled(value, languages) ?? value;
    if (owner === 'constraints')
      return value
        .split(COMPARISON)
        .map((side) => plainSide(side, names))
        .join('');
    return key === 'unit' ? plain(value) : value;
  }
  return walk(bank, [], []);
}
