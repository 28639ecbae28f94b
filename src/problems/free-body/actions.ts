import { plus } from '../formulas.ts';
import { type Step, stepWith } from '../steps.ts';
import { added, between, distance, lengthNamed, offset, onAxis, type Place, shareOf, ZERO } from './places.ts';

// What acts on a free body. Each size is a formula, and is as a rule the name of a given, a step or an unknown.

/** For x and y, the sign of the component and the factor that gives its size, if that is not 1. */
export type Direction = Record<'x' | 'y', [sign: number, factor?: string]>;

export const RIGHTWARD: Direction = { x: [1], y: [0] };
export const UPWARD: Direction = { x: [0], y: [1] };

export function scaled({ x, y }: Direction, sign: number): Direction {
  return { x: [sign * x[0], x[1]], y: [sign * y[0], y[1]] };
}

export const DOWNWARD = scaled(UPWARD, -1);

/** A quarter turn clockwise. */
export const turned = ({ x, y }: Direction): Direction => ({ x: y, y: [-x[0], x[1]] });

export interface Force {
  type: 'force';
  size: string;
  at: Place;
  direction: Direction;
  /** For a resultant: the area that it stands for. */
  of?: Area;
  /** By the name of a pivot: its arm about that point, where a step has found it. */
  arms?: Record<string, string>;
}

export interface Couple {
  type: 'couple';
  size: string;
  at: Place;
  /** 1 for counterclockwise. */
  sense: number;
  /** A load, and not a reaction or a bending moment. */
  isApplied?: boolean;
}

/** A triangle rises from `from` to `to`. */
export interface Area {
  shape: 'uniform' | 'triangle';
  from: Place;
  to: Place;
}

/** A distributed load, with this intensity where it is greatest. */
export interface Spread extends Area {
  type: 'spread';
  size: string;
  direction: Direction;
  /** Its length, where it is neither level nor upright. */
  length?: string;
  /** Its resultant, where steps have found that. */
  resultant?: Force;
  /** On a part of a body: the load that it was cut from. */
  whole?: Spread;
}

export type Action = Force | Couple | Spread;

export const force = (size: string, at: Place, direction: Direction): Force => ({ type: 'force', size, at, direction });
export const couple = (size: string, at: Place, sense = 1): Couple => ({ type: 'couple', size, at, sense });
export const appliedCouple = (size: string, at: Place, sense: number): Couple => ({
  ...couple(size, at, sense),
  isApplied: true,
});

export function spread(size: string, shape: Area['shape'], from: Place, to: Place, direction = DOWNWARD): Spread {
  return { type: 'spread', size, shape, from, to, direction };
}

const HELD = { pin: 'HR', roller: 'R', slider: 'H', fixed: 'HRM' };

/** The unknowns that a support must have, each in its positive direction and under the name that `solve` gives it. */
export function reactionsAt(at: Place, support: keyof typeof HELD): (Force | Couple)[] {
  const all = {
    H: force(`H_${at.name}`, at, RIGHTWARD),
    R: force(`R_${at.name}`, at, UPWARD),
    M: couple(`MR_${at.name}`, at),
  };
  return Object.entries(all).flatMap(([letter, reaction]) => (HELD[support].includes(letter) ? reaction : []));
}

export const AREA_SLIPS = ['triangleNotHalved', 'resultantAtMiddle', 'resultantWrongThird'];

/** Where an area's resultant acts, for a student who makes this slip or none. */
export function centroidOf({ shape, from, to }: Area, slip?: string): Place {
  const isMiddle = shape === 'uniform' || slip === 'resultantAtMiddle';
  return between(from, to, isMiddle ? 1 / 2 : slip === 'resultantWrongThird' ? 1 / 3 : 2 / 3);
}

function areaOf({ size, shape, from, to, length = distance(from, to), whole }: Spread, slip?: string): string {
  if (slip === 'frameIntensityAsForce') return size;
  if (shape === 'uniform') return `${size} * ${length}`;
  const isHalved = slip !== 'triangleNotHalved';
  if (!whole || slip === 'peakIntensityAtSection') return `${isHalved ? '1 / 2 * ' : ''}${size} * ${length}`;
  const full = distance(whole.from, whole.to);
  return `${size} * ${length}^2 / ${isHalved ? `(2 * ${full})` : full}`;
}

/** The one force that does what a distributed load does. */
export function resultantOf(load: Spread, slip?: string): Force {
  if (load.whole && slip === 'wholeLoadAtSection') return resultantOf(load.whole);
  return load.resultant ?? { ...force(areaOf(load, slip), centroidOf(load), load.direction), of: load };
}

/**
 * Finds a load's resultant in a step of its own, named `size`. With `position`, another step finds where it acts
 * along a beam.
 */
export function replaced(load: Spread, size: string, slips: readonly string[], position?: string): [Spread, Step[]] {
  const sized = stepWith(size, 'force', (slip) => areaOf(load, slip), slips);
  const resultant = { ...resultantOf(load), size };
  if (!position) return [{ ...load, resultant }, [sized]];
  const left = load.from.x.value < load.to.x.value ? load.from : load.to;
  const xOf = (slip?: string): string => {
    const share = added(centroidOf(load, slip).x, left.x, -1).value / Math.abs(load.to.x.value - load.from.x.value);
    return plus(offset(onAxis(ZERO), left, 'x')[1], shareOf(distance(load.from, load.to), share));
  };
  const at = onAxis(lengthNamed(position, resultant.at.x.value));
  return [{ ...load, resultant: force(size, at, load.direction) }, [sized, stepWith(position, 'length', xOf, slips)]];
}

/** The part of a load on a beam that lies between two places. A triangle that loses its low end leaves two pieces. */
export function clipped(load: Spread, left: Place, right: Place): Spread[] {
  const inside = (place: Place): Place =>
    place.x.value < left.x.value ? left : place.x.value > right.x.value ? right : place;
  const [from, to] = [inside(load.from), inside(load.to)];
  if (offset(from, to, 'x')[0] === 0) return [];
  if (from === load.from && to === load.to) return [load];
  const piece = { ...load, from, to, resultant: undefined, whole: load };
  if (load.shape === 'uniform' || from === load.from) return [piece];
  const base = `${load.size} * ${distance(load.from, from)} / ${distance(load.from, load.to)}`;
  return [spread(`(${base})`, 'uniform', from, to, load.direction), piece];
}
