import { DEFAULT_TOLERANCE, type Key } from '../../quantities/tolerance.ts';
import { exactFigures, roundTo, usualFigures, writeNumber } from '../../quantities/write-number.ts';

/** How many figures a solution gives a number. It goes by the value, so a quantity has the same digits everywhere. */
export type Precision = (value: number) => number;

/** A piece of printed arithmetic, which a reader with a calculator should be able to repeat. */
export interface Calculation {
  operands: readonly number[];
  /** What comes of these numbers in the operands' places. */
  compute(printed: readonly number[]): number;
  result: number;
  /** For a result of zero, which has no last figure: the size of the greatest term. */
  scale?: number;
}

/** Under 1.5, so that what the reader gets rounds to the printed result or to its neighbour. */
const SLACK = 1.4;
const MOST_FIGURES = 9;

interface Printed {
  figures: number;
  size: number;
  /** The worth of its last figure. */
  last: number;
}

function print(size: number, figures: number): Printed {
  const { mantissa, exponent } = writeNumber(size, figures);
  const decimals = mantissa.includes('.') ? mantissa.length - mantissa.indexOf('.') - 1 : 0;
  // An exact 4 stands for 4.00.
  const last = Math.min(10 ** (exponent - decimals), 10 ** (Math.floor(Math.log10(size) + 1e-9) - figures + 1));
  return { figures, size: Number(exponent ? `${mantissa}e${exponent}` : mantissa), last };
}

/** The usual figures, or more where those would not be well inside the tolerance that the key is marked with. */
export function keyFigures({ value, relative = DEFAULT_TOLERANCE }: Key, least = usualFigures(value)): number {
  let figures = least;
  while (figures < MOST_FIGURES && Math.abs(roundTo(value, figures) - value) > 0.5 * relative * Math.abs(value))
    figures++;
  return figures;
}

/**
 * Every number starts with the usual figures. Where a calculation does not then give its result, the operand that is
 * most to blame gets another figure, and its own calculation has to bear that out in turn. Where that would be long, the
 * result is given to three figures instead.
 */
export function choosePrecision(
  calculations: readonly Calculation[],
  givens: readonly number[],
  keys: readonly Key[],
): Precision {
  const chosen = new Map<number, Printed>();
  const sizes = new Map<number, number>();
  /** Without its sign and its last bits, in which two ways of working it out may differ. */
  function sizeOf(value: number): number {
    const size = sizes.get(value) ?? roundTo(Math.abs(value), 10);
    sizes.set(value, size);
    return size;
  }
  function choose(value: number, figures: number): Printed {
    const made = print(sizeOf(value), figures);
    chosen.set(sizeOf(value), made);
    return made;
  }
  const printed = (value: number): Printed => chosen.get(sizeOf(value)) ?? choose(value, usualFigures(value));
  const asRead = (value: number): number => Math.sign(value) * printed(value).size;

  /** The fewest figures that a number may be cut back to, once. */
  const floors = new Map<number, number>();

  /** Whether it had to change anything. */
  function mend({ operands, compute, result, scale }: Calculation): boolean {
    const gives = (read: readonly number[], { size, last }: Printed): boolean =>
      Math.abs(compute(read) - Math.sign(result) * size) <= SLACK * last;
    const target = printed(result === 0 ? (scale ?? 0) : result);
    const read = operands.map(asRead);
    if (gives(read, target)) return false;

    const rounded = [...new Set(operands)].filter(
      (it) => printed(it).size !== sizeOf(it) && printed(it).figures < MOST_FIGURES,
    );
    // Since 44.022 has two readings, the next after 44.02 is 44.0217, and what leads up to it grows as long.
    const cheap = rounded.filter((it) => print(sizeOf(it), printed(it).figures + 1).last > printed(it).last / 50);
    const isCheap = gives(
      operands.map((it) => (cheap.includes(it) ? it : asRead(it))),
      target,
    );
    const mayCut = result !== 0 && target.figures === 4 && (floors.get(sizeOf(result)) ?? 3) < 4;
    if (!isCheap && mayCut && gives(read, print(sizeOf(result), 3))) {
      floors.set(sizeOf(result), 4);
      choose(result, 3);
      return true;
    }
    const exact = compute(operands);
    const blame = (value: number): number =>
      Math.abs(compute(operands.map((it) => (it === value ? asRead(it) : it))) - exact);
    const [culprit] = (isCheap ? cheap : rounded).sort((a, b) => blame(b) - blame(a));
    if (culprit === undefined) return false;
    floors.set(sizeOf(culprit), 4);
    choose(culprit, printed(culprit).figures + 1);
    return true;
  }

  for (const key of keys) {
    choose(key.value, keyFigures(key));
    floors.set(sizeOf(key.value), keyFigures(key, 3));
  }
  for (const value of givens) {
    choose(value, exactFigures(value, 7) ?? printed(value).figures);
    floors.set(sizeOf(value), 4);
  }
  const backward = calculations.toReversed();
  for (let isSettled = false; !isSettled; ) {
    isSettled = true;
    for (const calculation of backward) while (mend(calculation)) isSettled = false;
  }
  return (value) => printed(value).figures;
}
