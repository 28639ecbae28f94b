import { DEGREE } from './evaluate.ts';

export const SENSES = ['up', 'down', 'right', 'counterclockwise', 'clockwise', 'tension'] as const;
export type Sense = (typeof SENSES)[number];

/** The right answer to one part, and how near to it an answer must come. */
export interface Key {
  value: number;
  /** ASCII, such as `mm^4` or `kN*m`; empty for a pure number. */
  unit: string;
  /** The share of the value by which an answer may differ. The default is 0.01. */
  relative?: number;
  /** The size of like quantities in the problem. An answer within 0.1% of it is right too, which lets a zero be graded. */
  scale?: number;
  /** In degrees: 180 for the direction of an axis. */
  period?: number;
  /** The direction that counts as positive, which lets an answer say "down" or "↓" in place of a minus sign. */
  positive?: Sense;
}

/** What a student is told of a part: all that reading an answer needs. */
export type Asked = Pick<Key, 'unit' | 'positive'>;

export const DEFAULT_TOLERANCE = 0.01;
export const ANGLE_TOLERANCE = 0.5;
const SCALE_SHARE = 0.001;

/** In degrees. Beyond a few turns it is no angle, and far beyond, the remainder would be only rounding. */
const FARTHEST_ANGLE = 10 * 360;

/** Radians with no period are a beam's slope, far smaller than half a degree, and so are judged like any number. */
const isAngle = ({ unit, period }: Key): boolean => unit === 'deg' || (unit === 'rad' && Boolean(period));

function marginOf(key: Key): number {
  const relative = (key.relative ?? DEFAULT_TOLERANCE) * Math.abs(key.value);
  return Math.max(relative, SCALE_SHARE * Math.abs(key.scale ?? 0), 1e-12 * Math.abs(key.value));
}

/** `value` less the key, in the key's unit. For an axis it is the shorter way round. */
export function gapTo(value: number, key: Key): number {
  const gap = value - key.value;
  if (!key.period || !isAngle(key)) return gap;
  const period = key.unit === 'deg' ? key.period : key.period * DEGREE;
  return gap - period * Math.round(gap / period);
}

/** How far `value` is from the key, as a multiple of the tolerance. */
export function miss(value: number, key: Key): number {
  const difference = Math.abs(value - key.value);
  if (difference === 0) return 0;
  if (!isAngle(key)) return difference / marginOf(key);
  const degree = key.unit === 'deg' ? 1 : DEGREE;
  if (difference / degree > FARTHEST_ANGLE) return Number.POSITIVE_INFINITY;
  return Math.abs(gapTo(value, key)) / degree / ANGLE_TOLERANCE;
}

/** The edges are included, with room for binary rounding. */
export function accepts(value: number, key: Key): boolean {
  return miss(value, key) <= 1 + 1e-9;
}

/** The numbers within `margin` of `centre`, edges included. */
export interface Range {
  centre: number;
  margin: number;
}

/** The numbers that `accepts` takes, for a grader that knows only ranges. The nearest to the key come first. */
export function acceptedRanges(key: Key): [Range, ...Range[]] {
  if (!isAngle(key)) return [{ centre: key.value, margin: marginOf(key) }];
  const degree = key.unit === 'deg' ? 1 : DEGREE;
  const { period = Number.POSITIVE_INFINITY } = key;
  const repeats: Range[] = [];
  for (let turn = period; turn - ANGLE_TOLERANCE < FARTHEST_ANGLE; turn += period) {
    const [near, far] = [turn - ANGLE_TOLERANCE, Math.min(turn + ANGLE_TOLERANCE, FARTHEST_ANGLE)];
    const [offset, margin] = [(degree * (near + far)) / 2, (degree * (far - near)) / 2];
    repeats.push({ centre: key.value + offset, margin }, { centre: key.value - offset, margin });
  }
  return [{ centre: key.value, margin: degree * ANGLE_TOLERANCE }, ...repeats];
}

/** The significant figures that an answer needs so that rounding uses no more than half of this tolerance. */
export function figuresFor(relative: number): number {
  return Math.max(3, 1 + Math.ceil(-Math.log10(relative) - 1e-9));
}
