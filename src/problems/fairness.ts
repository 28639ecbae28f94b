import { valueNamed } from '../quantities/evaluate.ts';
import { accepts, figuresFor, miss } from '../quantities/tolerance.ts';
import { roundTo } from '../quantities/write-number.ts';
import { slipsIn, work } from './steps.ts';
import { isNumberPart, type NumberPart, type Variant } from './variant.ts';

/** A slip must miss by this many tolerances, so that rounding cannot carry it back inside. */
const CLEAR_MISS = 1.5;

export function shows(slip: string, parts: readonly NumberPart[]): boolean {
  return parts.some((part) => part.mistakes.some(({ id, value }) => id === slip && miss(value, part) > CLEAR_MISS));
}

/** A zero is not carried on, so a slip that begins with one would be paid for again in the parts after it. */
export function costsTwice(slip: string, parts: readonly NumberPart[]): boolean {
  const [first, second] = parts.flatMap(({ mistakes }) => mistakes.filter(({ id }) => id === slip));
  return first?.value === 0 && second !== undefined;
}

/** Two parts in different units with one number, as when an arm is 1 m: copying the first would earn the second. */
export function coincidence(issued: Variant['parts']): string | undefined {
  const parts = issued.filter(isNumberPart);
  const twin = parts.find(({ value, unit }) =>
    parts.some((other) => other.unit !== unit && value !== 0 && roundTo(other.value, 6) === roundTo(value, 6)),
  );
  return twin && `${twin.id} has the number of a part in another unit`;
}

/** Why marking this variant at this tolerance would be unfair, or undefined if it would not. */
export function unfairness(
  { givens, steps, parts: issued }: Pick<Variant, 'givens' | 'steps' | 'parts'>,
  relative: number,
): string | undefined {
  const parts = issued.filter(isNumberPart).map((part) => ({ ...part, relative }));
  const trivial = parts.find((part) => part.value === 0 && !part.scale);
  if (trivial) return `${trivial.id} is zero`;

  const figures = figuresFor(relative);
  const right = steps.some(({ exact }) => exact) ? work(givens, steps) : undefined;
  const careful = work(givens, steps, {
    carry: ({ name, exact }, value) => roundTo(right && exact ? valueNamed(right, name) : value, figures + 1),
  });
  const lost = parts.find((part) => !accepts(roundTo(valueNamed(careful, part.id), figures), part));
  if (lost) return `work kept to ${figures + 1} figures and reported to ${figures} is marked wrong in ${lost.id}`;

  const harsh = slipsIn(steps).find((slip) => costsTwice(slip, parts));
  if (harsh) return `the slip ${harsh} gives an answer of zero, which cannot be followed through`;

  const hidden = slipsIn(steps).find((slip) => !shows(slip, parts));
  return hidden && `the slip ${hidden} would earn full marks`;
}
