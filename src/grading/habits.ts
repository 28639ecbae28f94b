import type { PrintedGivens } from '../problems/family.ts';
import { isNumberPart, type NumberPart, type Variant } from '../problems/variant.ts';
import { isCustomary, unitNamed } from '../quantities/units.ts';
import { ALWAYS_POSITIVE } from './follow-through.ts';

// Slips that run through a whole problem: a length left in its own unit, and a sign convention reversed.

export interface Habit {
  mistake: 'lengthUnit' | 'sign';
  /** The problem as the student had it. */
  variant: Variant;
  /** What they write for a part, over its value in that problem. */
  factor(part: NumberPart): number;
}

/** Feet and metres are the units of spans, where inches, centimetres and millimetres are those of sections. */
const isInSpanUnits = (unit: string): boolean => /(^|[*/])(ft|m)\b/.test(unit);

export function unitHabits(variant: Variant, printed: PrintedGivens): Habit[] {
  const units = [...Object.values(printed), ...variant.parts].map(({ unit }) => unit);
  const lengthy = units.filter((unit) => unitNamed(unit).length !== 0);
  const isMixed = lengthy.some(isInSpanUnits) && !lengthy.every(isInSpanUnits);
  const ratio = units.some(isCustomary) ? 12 : units.some((unit) => unit.includes('cm')) ? 100 : 1000;
  const scale = (unit: string, by: number): number => by ** unitNamed(unit).length;
  const habit = (factor: Habit['factor'], givens = variant.givens): Habit => ({
    mistake: 'lengthUnit',
    variant: { ...variant, givens },
    factor,
  });
  // Only the results are left in the other unit. With one unit in the problem and one kind of result, that is a power of ten.
  const powers = new Set(variant.parts.map(({ unit }) => unitNamed(unit).length).filter(Boolean));
  const results = isMixed
    ? [
        habit(({ unit }) => (isInSpanUnits(unit) ? 1 : scale(unit, 1 / ratio))),
        habit(({ unit }) => (isInSpanUnits(unit) ? scale(unit, ratio) : 1)),
      ]
    : (powers.size > 1 ? [ratio, 1 / ratio] : []).map((by) => habit(({ unit }) => scale(unit, by)));
  if (!isMixed) return results;

  const unconverted = (isLeft: (given: PrintedGivens[string]) => boolean): Variant['givens'] => {
    const left = Object.entries(printed).filter(([, it]) => isInSpanUnits(it.unit) && isLeft(it));
    return {
      ...variant.givens,
      ...Object.fromEntries(left.map(([name, it]) => [name, it.value / scale(it.unit, ratio)])),
    };
  };
  // The spans alone are taken as they stand, or the loads per length and the moments too. A moment found from them is
  // then written down as it comes, or converted as if they had been.
  const givens = [unconverted(() => true), unconverted(({ kind }) => kind === 'length')].flatMap((it) => [
    habit(({ unit }) => (isInSpanUnits(unit) ? scale(unit, ratio) : 1), it),
    habit(() => 1, it),
  ]);
  return [...results, ...givens];
}

/** Parts of one kind share a sign convention. Where a part states no direction, its letter tells the kind. */
function kindOf({ id, positive }: NumberPart): string {
  return /^(Delta|delta|epsilon)/.test(id) ? 'tension' : (positive ?? id.charAt(0));
}

/** Kinds whose signs a textbook may reverse together. Any one kind may be reversed alone. */
const CONVENTIONS = [
  ['down', 'clockwise'],
  ['up', 'counterclockwise'],
  ['up', 'right', 'counterclockwise'],
  ['V', 'M'],
  ['V', 'M', 'tension'],
  ['tension', 'down', 'right'],
];

export function signHabits(variant: Variant): Habit[] {
  const signed = variant.parts
    .filter(isNumberPart)
    .filter(({ id }) => !ALWAYS_POSITIVE.test(id) && !/^x.max$/.test(id));
  const kinds = [...new Set(signed.map(kindOf))];
  const isSlopeOrDeflection = ({ id }: NumberPart): boolean => /^(theta_|y_|ymax)/.test(id);
  const groups = [
    ...[...kinds.map((kind) => [kind]), ...CONVENTIONS, kinds].map((it) =>
      signed.filter((part) => it.includes(kindOf(part))),
    ),
    signed.filter(isSlopeOrDeflection),
    signed.filter(({ positive }) => positive),
  ];
  return groups
    .filter((group) => group.length > 1)
    .map((group) => ({ mistake: 'sign', variant, factor: (part) => (group.includes(part) ? -1 : 1) }));
}
