import type { Model } from '../../mechanics/model.ts';
import { kindOfResult } from '../../mechanics/solve.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import type { Language } from '../languages/languages.ts';

// The names and units of what `solve` reports.

function resultKeys(name: string): string[] {
  return name.includes('_') ? [`results.${name.split('_')[0]}_`] : [`results.${name}`, `parts.${name}`];
}

/** The key of the name of one of `solve`'s results. */
export function resultKey(name: string, { phrases }: Language): string {
  return resultKeys(name).find(phrases.has) ?? `results.${name}`;
}

export const unitsOf = ({ units }: Model): BaseUnits => ({ length: units?.length ?? '', force: units?.force ?? '' });

export function resultUnit(name: string, model: Model): string {
  return unitOf(kindOfResult(name), unitsOf(model));
}
