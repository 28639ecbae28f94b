import seedrandom from 'seedrandom';
import { type Kind, ratioOf, unitOf } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';

export const UNIT_SYSTEMS = ['SI', 'metric', 'US'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const SHEAR_SIGNS = ['standard', 'clockwise'] as const;
export type ShearSign = (typeof SHEAR_SIGNS)[number];

/** The positive direction of a beam's deflection. A slope is then positive clockwise, or counterclockwise. */
export const DEFLECTION_SIGNS = ['down', 'up'] as const;

/** The conventions of a course that reach a variant's numbers. */
export interface Habits {
  units: UnitSystem;
  shearStress: ShearSign;
  deflection?: (typeof DEFLECTION_SIGNS)[number];
}

/** The default deflection is left out, so that a variant and its fingerprint are the same with it and without. */
export function habitsIn({ units = 'SI', shearStress = 'standard', deflection }: Partial<Habits>): Habits {
  return { units, shearStress, ...(deflection === 'up' && { deflection }) };
}

/** Sections and stresses are worked in millimetres and newtons, and structures in metres and kilonewtons, or their like. */
export type Scale = 'section' | 'structure';

export interface Units {
  length: 'mm' | 'cm' | 'dm' | 'm' | 'in' | 'ft';
  force: 'N' | 'daN' | 'kN' | 'MN' | 'kgf' | 'tf' | 'lb' | 'lbf' | 'kip';
}

/**
 * A family states its ranges once, in SI. `stretch` turns them into numbers that are as round and as plausible in
 * another system. It is not a conversion: 10 mm becomes 0.5 in.
 */
const SYSTEMS: Record<UnitSystem, Record<Scale, { units: Units; stretch: Partial<Record<Kind, number>> }>> = {
  SI: {
    section: { units: { length: 'mm', force: 'N' }, stretch: {} },
    structure: { units: { length: 'm', force: 'kN' }, stretch: {} },
  },
  metric: {
    section: {
      units: { length: 'cm', force: 'kgf' },
      stretch: { length: 0.1, area: 0.01, secondMoment: 1e-4, force: 0.1, stress: 10 },
    },
    structure: {
      units: { length: 'm', force: 'tf' },
      stretch: { force: 0.25, intensity: 0.25, moment: 0.25, rigidity: 0.25 },
    },
  },
  US: {
    section: {
      units: { length: 'in', force: 'kip' },
      stretch: { length: 0.05, area: 0.0025, secondMoment: 1e-5, force: 2.5e-4, stress: 0.1, temperature: 2 },
    },
    structure: {
      units: { length: 'ft', force: 'kip' },
      stretch: { length: 2, force: 0.25, intensity: 0.1, moment: 0.5, rigidity: 1, temperature: 2 },
    },
  },
};

/** Thrown when a draw breaks one of its layout's conditions. The engine then draws again. */
export class Unsuitable extends Error {}

export function demand(condition: boolean, what: string): void {
  if (!condition) throw new Unsuitable(what);
}

/** The only source of chance in a family. Changing what a call returns, or the order of calls, changes every variant. */
export interface Draw {
  /** The version of the family that is being drawn. */
  version: number;
  habits: Habits;
  /** The coherent units in which every given and step is worked. */
  units: Units;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
  chance(probability: number): boolean;
  /** A multiple of `step` from `least` to `most`. */
  number(least: number, most: number, step: number): number;
  /** The same for a quantity whose range is stated in SI at a scale, by default the family's. It is in working units. */
  quantity(kind: Kind, least: number, most: number, step: number, scale?: Scale): number;
  /** A length between two shares of another, on a grid whose `step` is stated in SI. */
  share(whole: number, least: number, most: number, step: number): number;
  /** The unit of a kind at a scale: for a force on a structure, kN, tf or kip. */
  unit(kind: Kind, scale: Scale): string;
  /** A value in `unit`, in working units. */
  convert(kind: Kind, value: number, unit: string): number;
  /** A value in working units, moved to the nearest that has so many figures in `unit`. */
  rounded(kind: Kind, value: number, figures: number, unit?: string): number;
}

/** `scale` may be the working units themselves, for a problem that is stated in one system only. */
export function createDraw(seed: string, habits: Habits, scale: Scale | Units): Draw {
  const random = seedrandom(seed);
  const system = SYSTEMS[habits.units];
  const { units, stretch } =
    typeof scale === 'string' ? system[scale] : { units: scale, stretch: system.section.stretch };

  function number(least: number, most: number, step: number): number {
    const [first, last] = [Math.ceil(least / step - 1e-9), Math.floor(most / step + 1e-9)];
    demand(first <= last, 'a round value in range');
    return roundTo((first + Math.floor(random() * (last - first + 1))) * step, 12) + 0;
  }

  function pick<Item>(items: readonly Item[]): Item {
    const item = items[Math.floor(random() * items.length)];
    if (item === undefined) throw new RangeError('There is nothing to pick from.');
    return item;
  }

  const unit = (kind: Kind, at: Scale): string => unitOf(kind, system[at].units);
  const convert = (kind: Kind, value: number, from: string): number =>
    roundTo(value * ratioOf(from, unitOf(kind, units)), 14);

  return {
    version: 1,
    habits,
    units,
    pick,
    number,
    unit,
    convert,
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: random() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    chance: (probability) => random() < probability,
    quantity(kind, least, most, step, at) {
      const value = roundTo(number(least, most, step) * ((at ? system[at].stretch : stretch)[kind] ?? 1), 12);
      return at ? convert(kind, value, unit(kind, at)) : value;
    },
    share: (whole, least, most, step) => number(least * whole, most * whole, step * (stretch.length ?? 1)),
    rounded: (kind, value, figures, shown = unitOf(kind, units)) =>
      convert(kind, roundTo(value / convert(kind, 1, shown), figures), shown),
  };
}
