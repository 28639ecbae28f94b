export type Curve = (x: number) => number;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Each item with the one after it. */
export function neighbours<Item>(items: readonly Item[]): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  items.forEach((item, index) => {
    const next = items[index + 1];
    if (next !== undefined) pairs.push([item, next]);
  });
  return pairs;
}

/** `count + 1` evenly spaced values, with both ends exact. */
export function spaced(from: number, to: number, count: number): number[] {
  const values: number[] = [];
  for (let i = 0; i <= count; i++) values.push(i === count ? to : from + ((to - from) * i) / count);
  return values;
}

/** Sorted, with values closer than `gap` taken as one. */
export function distinct(values: readonly number[], gap: number): number[] {
  const kept: number[] = [];
  for (const value of values.toSorted((a, b) => a - b)) {
    if (value - (kept.at(-1) ?? Number.NEGATIVE_INFINITY) > gap) kept.push(value);
  }
  return kept;
}

const INNER = Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3;
const OUTER = Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3;
const GAUSS_POINTS: readonly { node: number; weight: number }[] = [
  { node: 0, weight: 128 / 225 },
  { node: -INNER, weight: (322 + 13 * Math.sqrt(70)) / 900 },
  { node: INNER, weight: (322 + 13 * Math.sqrt(70)) / 900 },
  { node: -OUTER, weight: (322 - 13 * Math.sqrt(70)) / 900 },
  { node: OUTER, weight: (322 - 13 * Math.sqrt(70)) / 900 },
];

/** Five-point Gauss–Legendre: exact for polynomials up to degree nine. */
export function gauss(f: Curve, from: number, to: number): number {
  const half = (to - from) / 2;
  let total = 0;
  for (const { node, weight } of GAUSS_POINTS) total += weight * f(from + half * (1 + node));
  return total * half;
}

/** Four-point Gauss–Lobatto. It looks at the ends, and so sees a corner that lies outside Gauss's outermost points. */
function lobatto(f: Curve, from: number, to: number): number {
  const half = (to - from) / 2;
  const offset = half / Math.sqrt(5);
  return (half * (f(from) + f(to) + 5 * (f(from + half - offset) + f(from + half + offset)))) / 6;
}

/**
 * Halves each interval until two rules agree on it, so the points crowd where a curve is vertical or has a corner.
 * NaN if the integral does not settle, as at a pole.
 */
export function integrate(f: Curve, from: number, to: number): number {
  const pending = neighbours(spaced(from, to, 32));
  const tolerance = 1e-13 * sum(pending.map(([a, b]) => gauss((x) => Math.abs(f(x)), a, b)));
  let total = 0;
  for (let budget = 30_000; budget > 0; budget--) {
    const interval = pending.pop();
    if (!interval) return total;
    const [a, b] = interval;
    const estimate = gauss(f, a, b);
    const error = Math.abs(estimate - lobatto(f, a, b));
    if (!Number.isFinite(error)) break;
    if (error <= tolerance) total += estimate;
    else pending.push([a, (a + b) / 2], [(a + b) / 2, b]);
  }
  return Number.NaN;
}

/** Golden-section search for the top of a single hump. */
function climb(f: Curve, from: number, to: number): number {
  let [a, b] = [from, to];
  for (let round = 0; round < 60; round++) {
    const inset = 0.381966 * (b - a);
    if (f(a + inset) < f(b - inset)) a += inset;
    else b -= inset;
  }
  return (a + b) / 2;
}

/** The sample points and the top of every hump that they reveal, in order. */
export function withPeaks(f: Curve, from: number, to: number, samples: number): number[] {
  const xs = spaced(from, to, samples);
  if (samples === 1) return xs;
  const ys = xs.map(f);
  const peaks: number[] = [];
  ys.forEach((y, i) => {
    const before = ys[Math.max(0, i - 1)] ?? y;
    const after = ys[i + 1] ?? y;
    const isPeak = y >= before && y >= after && (y > before || y > after);
    if (isPeak) peaks.push(climb(f, xs[i - 1] ?? from, xs[i + 1] ?? to));
  });
  return distinct(xs.concat(peaks), 0);
}

export function greatest(f: Curve, from: number, to: number, samples: number): number {
  return Math.max(...withPeaks(f, from, to, samples).map(f));
}

function bisect(f: Curve, from: number, to: number, startsBelow: boolean): number {
  let [a, b] = [from, to];
  for (let round = 0; round < 55; round++) {
    const middle = (a + b) / 2;
    if (f(middle) < 0 === startsBelow) a = middle;
    else b = middle;
  }
  return a;
}

/** Where `f` passes from beyond `-margin` to beyond `margin` or back, however briefly. */
export function crossings(f: Curve, from: number, to: number, samples: number, margin: number): number[] {
  const xs = distinct([...withPeaks(f, from, to, samples), ...withPeaks((x) => -f(x), from, to, samples)], 0);
  const found: number[] = [];
  let last: { x: number; isBelow: boolean } | undefined;
  for (const x of xs) {
    const y = f(x);
    if (!(Math.abs(y) > margin)) continue;
    if (last && last.isBelow !== y < 0) found.push(bisect(f, last.x, x, last.isBelow));
    last = { x, isBelow: y < 0 };
  }
  return found;
}
