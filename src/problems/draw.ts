import seedrandom from 'seedrandom';
import type { Kind } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';

export const UNIT_SYSTEMS = ['SI', 'metric', 'US'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** Sections are measured in millimetres and structures in metres, or their like. */
export type Scale = 'section' | 'structure';

export interface Units {
  length: 'mm' | 'cm' | 'm' | 'in' | 'ft';
  force: 'kN' | 'tf' | 'kip';
}

/**
 * A family states its ranges once, in SI. `stretch` turns them into numbers that are as round and as plausible in
 * another system. It is not a conversion: 10 mm becomes 0.5 in.
 */
const SYSTEMS: Record<UnitSystem, Record<Scale, { units: Units; stretch: Partial<Record<Kind, number>> }>> = {
  SI: {
    section: { units: { length: 'mm', force: 'kN' }, stretch: {} },
    structure: { units: { length: 'm', force: 'kN' }, stretch: {} },
  },
  metric: {
    section: { units: { length: 'cm', force: 'tf' }, stretch: { length: 0.1, area: 0.01, secondMoment: 1e-4 } },
    structure: { units: { length: 'm', force: 'tf' }, stretch: { force: 0.25, intensity: 0.25, moment: 0.25 } },
  },
  US: {
    section: { units: { length: 'in', force: 'kip' }, stretch: { length: 0.05, area: 0.0025, secondMoment: 1e-5 } },
    structure: {
      units: { length: 'ft', force: 'kip' },
      stretch: { length: 2, force: 0.25, intensity: 0.1, moment: 0.5 },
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
  units: Units;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
  chance(probability: number): boolean;
  /** A multiple of `step` from `least` to `most`. */
  number(least: number, most: number, step: number): number;
  /** The same for a quantity whose range is stated in SI. */
  quantity(kind: Kind, least: number, most: number, step: number): number;
  /** A length between two shares of another, on a grid whose `step` is stated in SI. */
  share(whole: number, least: number, most: number, step: number): number;
}

export function createDraw(seed: string, system: UnitSystem, scale: Scale): Draw {
  const random = seedrandom(seed);
  const { units, stretch } = SYSTEMS[system][scale];

  function number(least: number, most: number, step: number): number {
    const [first, last] = [Math.ceil(least / step - 1e-9), Math.floor(most / step + 1e-9)];
    demand(first <= last, 'a round value in range');
    return roundTo((first + Math.floor(random() * (last - first + 1))) * step, 12);
  }

  function pick<Item>(items: readonly Item[]): Item {
    const item = items[Math.floor(random() * items.length)];
    if (item === undefined) throw new RangeError('There is nothing to pick from.');
    return item;
  }

  return {
    units,
    pick,
    number,
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: random() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    chance: (probability) => random() < probability,
    quantity: (kind, least, most, step) => roundTo(number(least, most, step) * (stretch[kind] ?? 1), 12),
    share: (whole, least, most, step) => number(least * whole, most * whole, step * (stretch.length ?? 1)),
  };
}
