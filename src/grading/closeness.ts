import { type Key, miss } from '../quantities/tolerance.ts';
import { roundTo } from '../quantities/write-number.ts';
import type { Check } from './check-answer.ts';

/** An answer that was read as a number. */
export type Read = Check & { value: number };

export function isRead<Checked extends Check>(check: Checked): check is Checked & Read {
  return check.value !== undefined;
}

/** The share by which an answer may differ from the number it was rounded from, taking it to have at least three figures. */
export function roundingOf({ value, written = value }: Read): number {
  const figures = [3, 4, 5].find((count) => roundTo(written, count) === written) ?? 6;
  const leading = Math.abs(written) / 10 ** Math.floor(Math.log10(Math.abs(written)) + 1e-12);
  return leading ? (0.5 * 10 ** (1 - figures)) / leading : 0;
}

/** Whether an answer is within a share of `target`. For an angle each 1% counts as half a degree, as it does in marking. */
export function isNear(value: number, target: number, share: number, { unit, period }: Key): boolean {
  if (!Number.isFinite(target)) return false;
  const distance = miss(value, { value: target, unit, period, relative: 0.01 });
  return distance <= share / 0.01 + 1e-9;
}
