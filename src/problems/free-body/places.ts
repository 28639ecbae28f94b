import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { grouped, sumOf, type Term } from '../formulas.ts';

// Positions that are known both as numbers, which settle signs, and as formulas, which follow a student's numbers.

/** A sum of named lengths, each times a share. */
export interface Length {
  value: number;
  shares: Readonly<Record<string, number>>;
}

export interface Place {
  /** Its letter in the figure. */
  name?: string;
  x: Length;
  y: Length;
}

export type Axis = 'x' | 'y';

export const ZERO: Length = { value: 0, shares: {} };

export const lengthNamed = (name: string, value: number): Length =>
  value === 0 ? ZERO : { value, shares: { [name]: 1 } };

/** `a` and `times` of `b`. */
export function added(a: Length, b: Length, times = 1): Length {
  const names = Object.keys({ ...a.shares, ...b.shares });
  const shares = names.map((name) => [name, (a.shares[name] ?? 0) + times * (b.shares[name] ?? 0)] as const);
  return {
    value: zeroIfNoise(a.value + times * b.value, a.value, 1e-9),
    shares: Object.fromEntries(shares.filter(([, share]) => Math.abs(share) > 1e-9)),
  };
}

/** Where lengths that are laid end to end begin and end, from 0. */
export function runningTotals(lengths: Readonly<Record<string, number>>): Length[] {
  const totals = [ZERO];
  for (const [name, value] of Object.entries(lengths))
    totals.push(added(totals.at(-1) ?? ZERO, lengthNamed(name, value)));
  return totals;
}

export const onAxis = (x: Length, name?: string): Place => ({ name, x, y: ZERO });

/** The place a share of the way from one to another. */
export function between(from: Place, to: Place, share: number): Place {
  const along = (axis: Axis): Length => added(from[axis], added(to[axis], from[axis], -1), share);
  return { x: along('x'), y: along('y') };
}

export function shareOf(name: string, share: number): string {
  const below = [1, 2, 3, 6].find((it) => Math.abs(share * it - Math.round(share * it)) < 1e-9) ?? 1;
  const above = Number((share * below).toPrecision(12));
  return `${above === 1 ? '' : `${above} * `}${name}${below === 1 ? '' : ` / ${below}`}`;
}

/** How far `to` is beyond `from` along an axis: its sign, and its size ready to be a factor. */
export function offset(from: Place, to: Place, axis: Axis): Term {
  const { value, shares } = added(to[axis], from[axis], -1);
  const sign = Math.sign(value);
  const terms = Object.entries(shares).map(
    ([name, share]): Term => [sign * Math.sign(share), shareOf(name, Math.abs(share))],
  );
  const size = sumOf(terms);
  return [sign, terms.length === 1 && size.includes(' ') ? `(${size})` : grouped(size)];
}

/** The distance between two places on one level or one vertical. */
export function distance(from: Place, to: Place): string {
  return (offset(from, to, 'x')[0] ? offset(from, to, 'x') : offset(from, to, 'y'))[1];
}
