import { MODEL_LIMITS } from '../../mechanics/model.ts';
import { refuse } from '../../quantities/errors.ts';
import type { Values } from '../../quantities/evaluate.ts';
import { type Kind, ratioOf, unitNamed, workingUnit } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { type Draw, Unsuitable } from '../draw.ts';
import type { Givens } from '../family.ts';
import { mapValues } from '../formulas.ts';
import type { Constraint } from './constraints.ts';
import type { Definition } from './definition.ts';

type Range = Definition['givens'][string];

/** Tries for givens that meet their constraints, within one draw. */
const TRIES = 300;

/** Whole numbers, or a finer grid where the range has too few of them. */
function stepOf({ from = 0, to = 0, step }: Range): number {
  return step ?? Math.min(1, 10 ** Math.floor(Math.log10((to - from || 5) / 5)));
}

export function checkGivens({ givens }: Definition): void {
  for (const [name, range] of Object.entries(givens)) {
    const { from, to, step, choose, value, unit } = range;
    const path = ['givens', name];
    const forms = [from ?? to ?? step, choose, value].filter((form) => form !== undefined);
    if (
      forms.length !== 1 ||
      (from === undefined) !== (to === undefined) ||
      (step !== undefined && from === undefined)
    ) {
      refuse(path, 'give "from" and "to" with an optional "step", or a list to "choose" from, or one "value".');
    }
    if (from !== undefined && to !== undefined && to < from) refuse([...path, 'to'], 'must not be less than "from".');
    if ([from, to, value, ...(choose ?? [])].some((it = 0) => Math.abs(it) > MODEL_LIMITS.size))
      refuse(path, `too large. The limit is ${MODEL_LIMITS.size}.`);
    if (!Number.isFinite(((to ?? 0) - (from ?? 0)) / stepOf(range)))
      refuse([...path, 'step'], 'too small to count from "from" to "to".');
    if (unitNamed(unit).angle !== 0 && unit !== 'deg')
      refuse([...path, 'unit'], 'give an angle in deg, which formulas work in.');
  }
}

export function kindOfUnit(unit: string): Kind {
  return unit === 'deg' ? 'angle' : 'other';
}

function drawGiven(range: Range, draw: Draw): Givens[string] {
  const { from = 0, to = 0, choose, unit } = range;
  const shown = range.value ?? (choose ? draw.pick(choose) : from + draw.number(0, to - from, stepOf(range)));
  const measured = { kind: kindOfUnit(unit), unit };
  return { ...measured, value: roundTo(shown * ratioOf(unit, workingUnit(measured, draw.units)), 13) };
}

export function valuesOf(givens: Givens): Values {
  return new Map(Object.entries(givens).map(([name, { value }]) => [name, value]));
}

export function drawGivens({ givens: ranges }: Definition, constraints: readonly Constraint[], draw: Draw): Givens {
  const met = new Set<Constraint>();
  for (let tries = 0; tries < TRIES; tries++) {
    const givens = mapValues(ranges, (range) => drawGiven(range, draw));
    const values = valuesOf(givens);
    const holding = constraints.filter((constraint) => constraint.holds(values));
    if (holding.length === constraints.length) return givens;
    for (const constraint of holding) met.add(constraint);
  }
  const never = constraints.find((constraint) => !met.has(constraint));
  const which = never ? `the constraint "${never.text}"` : 'all its constraints at once';
  throw new Unsuitable(`givens that meet ${which}. Widen the ranges, or loosen the constraint`);
}
