import { sum } from '../../../mechanics/numeric.ts';
import { grouped, sumOf, type Term } from '../../../problems/formulas.ts';

// Sums of rational powers of one variable, which a solution integrates term by term.

export type Powers = readonly (readonly [coefficient: number, exponent: number])[];

export const ZERO: Powers = [];
export const ONE: Powers = [[1, 0]];

const NOISE = 1e-11;

export const power = (exponent: number): Powers => [[1, exponent]];

/** Like terms together, and the lowest power first. */
function collected(terms: Powers): Powers {
  const kept: [number, number][] = [];
  for (const [coefficient, exponent] of terms.toSorted((a, b) => a[1] - b[1])) {
    const last = kept.at(-1);
    if (last && exponent - last[1] < NOISE) last[0] += coefficient;
    else kept.push([coefficient, exponent]);
  }
  return kept.filter(([coefficient]) => Math.abs(coefficient) > NOISE);
}

export function minus(a: Powers, b: Powers): Powers {
  return collected([...a, ...b.map(([coefficient, exponent]) => [-coefficient, exponent] as const)]);
}

export function product(...factors: Powers[]): Powers {
  return factors.reduce((a, b) => collected(a.flatMap(([c, m]) => b.map(([d, n]) => [c * d, m + n] as const))), ONE);
}

export function antiderivative(terms: Powers): Powers {
  return terms.map(([coefficient, exponent]) => [coefficient / (exponent + 1), exponent + 1]);
}

export function valueAt(terms: Powers, u: number): number {
  return sum(terms.map(([coefficient, exponent]) => coefficient * u ** exponent));
}

/** A positive rational number in lowest terms, by its continued fraction. */
export function fractionOf(value: number): [numerator: number, denominator: number] {
  let [p, q, lastP, lastQ, rest] = [1, 0, 0, 1, value];
  while (Math.abs(p / q - value) > NOISE * value) {
    const whole = Math.floor(rest);
    [p, q, lastP, lastQ, rest] = [whole * p + lastP, whole * q + lastQ, p, q, 1 / (rest - whole)];
  }
  return [p, q];
}

/** A positive fraction of a product, as in `2 * b * h / 3`. The product may be empty. */
export function fractionTimes(value: number, factors = ''): string {
  const [p, q] = fractionOf(value);
  const above = [...(p !== 1 || !factors ? [p] : []), ...(factors ? [factors] : [])].join(' * ');
  return q === 1 ? above : `${above} / ${q}`;
}

/** `variable` is a name, or a formula in brackets. */
export function formulaOf(terms: Powers, variable: string): string {
  const raised = (exponent: number): string => {
    if (exponent <= 1 && Number.isInteger(exponent)) return exponent ? variable : '';
    return `${variable}^${fractionTimes(exponent).replace(/.*\/.*/, '($&)')}`;
  };
  return sumOf(terms.map(([c, exponent]): Term => [Math.sign(c), fractionTimes(Math.abs(c), raised(exponent))]));
}

/** The curve stretched to `size` at one, over a `ratio` such as `x / b`. */
export function curveFormula(terms: Powers, size: string | number, ratio: string): string {
  const shape = formulaOf(terms, `(${ratio})`);
  return shape === '0' ? shape : shape === '1' ? `${size}` : `${size} * ${grouped(shape)}`;
}
