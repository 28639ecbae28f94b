import { MODEL_LIMITS } from '../../mechanics/model.ts';
import { type Path, refuse } from '../../quantities/errors.ts';
import type { Values } from '../../quantities/evaluate.ts';
import { type Kind, ratioOf, type Unit, unitNamed, workingUnit } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { type Draw, Unsuitable } from '../draw.ts';
import type { Givens } from '../family.ts';
import { type Bound, checkBound, valueOfBound } from './bounds.ts';
import type { Constraint } from './constraints.ts';
import type { Definition } from './definition.ts';

type Range = Definition['givens'][string];

/** Tries for givens that meet their constraints, within one draw. */
const TRIES = 300;

export class EmptyRange extends Unsuitable {
  readonly given: string;

  constructor(given: string) {
    super(`a value for ${given}. Check its formulas, and that "from" is below "to" and "step" above zero`);
    this.given = given;
  }
}

/** Whole numbers, or a finer grid where the range has too few of them. */
function defaultStep(from: number, to: number): number {
  return Math.min(1, 10 ** Math.floor(Math.log10((to - from || 5) / 5)));
}

const isTooLarge = (value: number): boolean => !(Math.abs(value) <= MODEL_LIMITS.size);

function checkNumbers({ from, to, step, choose = [], value }: Range, path: Path): void {
  if ([from, to, value, ...choose].some((it) => typeof it === 'number' && isTooLarge(it)))
    refuse(path, `too large. The limit is ${MODEL_LIMITS.size}.`);
  if (typeof from !== 'number' || typeof to !== 'number') return;
  if (to < from) refuse([...path, 'to'], 'must not be less than "from".');
  if (typeof step !== 'string' && !Number.isFinite((to - from) / (step ?? defaultStep(from, to))))
    refuse([...path, 'step'], 'too small to count from "from" to "to".');
}

export function checkGivens({ givens }: Definition): void {
  const earlier = new Map<string, Unit>();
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
    checkNumbers(range, path);
    if (unitNamed(unit).angle !== 0 && unit !== 'deg')
      refuse([...path, 'unit'], 'give an angle in deg, which formulas work in.');
    const check = (bound: Bound | undefined, ...place: Path): void => {
      if (typeof bound === 'string')
        checkBound(bound, unitNamed(unit), earlier, Object.keys(givens), [...path, ...place]);
    };
    for (const [field, bound] of Object.entries({ from, to, step, value })) check(bound, field);
    for (const [index, bound] of choose?.entries() ?? []) check(bound, 'choose', index);
    earlier.set(name, unitNamed(unit));
  }
}

export function kindOfUnit(unit: string): Kind {
  return unit === 'deg' ? 'angle' : 'other';
}

/** Undefined where the earlier givens leave the range empty. */
function drawInRange(range: Range, numberOf: (bound: Bound) => number, draw: Draw): number | undefined {
  const [from, to] = [numberOf(range.from ?? 0), numberOf(range.to ?? 0)];
  const step = range.step === undefined ? defaultStep(from, to) : numberOf(range.step);
  // From L / 3 the values are still round.
  const isWorkedOut = typeof range.from === 'string' && roundTo(from, 4) !== from;
  const start = isWorkedOut ? Math.ceil(from / step) * step : from;
  const isUsable = step > 0 && start <= to && Number.isFinite((to - start) / step);
  return isUsable ? start + draw.number(0, to - start, step) : undefined;
}

/** The givens, or the name of one that has no value with those before it. */
function drawEach(ranges: Definition['givens'], draw: Draw): Givens | string {
  const givens: Record<string, Givens[string]> = {};
  const values = new Map<string, number>();
  for (const [name, range] of Object.entries(ranges)) {
    const measured = { kind: kindOfUnit(range.unit), unit: range.unit };
    const factor = ratioOf(range.unit, workingUnit(measured, draw.units));
    const numberOf = (bound: Bound): number => valueOfBound(bound, values, factor);
    const chosen = range.value ?? (range.choose && draw.pick(range.choose));
    const shown = chosen === undefined ? drawInRange(range, numberOf, draw) : numberOf(chosen);
    if (shown === undefined || isTooLarge(shown)) return name;
    const value = roundTo(shown * factor, 13);
    givens[name] = { ...measured, value };
    values.set(name, value);
  }
  return givens;
}

export function valuesOf(givens: Givens): Values {
  return new Map(Object.entries(givens).map(([name, { value }]) => [name, value]));
}

export function drawGivens({ givens: ranges }: Definition, constraints: readonly Constraint[], draw: Draw): Givens {
  const met = new Set<Constraint>();
  const empty: string[] = [];
  for (let tries = 0; tries < TRIES; tries++) {
    const givens = drawEach(ranges, draw);
    if (typeof givens === 'string') {
      empty.push(givens);
      continue;
    }
    const values = valuesOf(givens);
    const holding = constraints.filter((constraint) => constraint.holds(values));
    if (holding.length === constraints.length) return givens;
    for (const constraint of holding) met.add(constraint);
  }
  if (empty.length === TRIES) throw new EmptyRange(empty[0] ?? '');
  const never = constraints.find((constraint) => !met.has(constraint));
  const which = never ? `the constraint "${never.text}"` : 'all its constraints at once';
  throw new Unsuitable(`givens that meet ${which}. Widen the ranges, or loosen the constraint`);
}
