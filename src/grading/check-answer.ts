import { type Reader, type Reading, readAnswer } from '../quantities/answers/read-answer.ts';
import { type Asked, accepts, type Key, type Sense } from '../quantities/tolerance.ts';
import { sameDimension, type Unit, unitNamed } from '../quantities/units.ts';

export const VERDICTS = ['correct', 'incorrect', 'follow-through', 'review', 'unreadable', 'blank'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Why an answer is not simply right or wrong. Each is a phrase under `reason`. */
export type Reason = 'dimension' | 'twoReadings' | 'tooLong' | 'notANumber' | 'notAnOption' | 'date';

/** Text as a student typed it, a number that needs no reading, or nothing. */
export type Answer = string | number | null | undefined;

export const MAX_ANSWER_LENGTH = 200;

export interface Check {
  verdict: Verdict;
  /** The answer exactly as it was given. */
  text: string;
  /** How it was read, in the key's unit. */
  value?: number;
  /** The number as the student wrote it, where that was in another unit. */
  written?: number;
  /** Its other readings, in the key's unit. */
  alternatives?: number[];
  /** For a multiple-choice question, the Latin letter of the option chosen. */
  choice?: string;
  reason?: Reason;
}

export const BLANK: Check = { verdict: 'blank', text: '' };

/** An answer that can be held against a key. */
type Legible = Omit<Check, 'verdict' | 'value'> & { value: number };

const OPPOSITE: Partial<Record<Sense, Sense>> = { down: 'up', clockwise: 'counterclockwise' };

/** The verdict on text that is not worth reading. */
export function blankOrTooLong(text: string): Check | undefined {
  if (/^[\s\p{Cf}]*$/u.test(text)) return { verdict: 'blank', text };
  return text.length > MAX_ANSWER_LENGTH ? { verdict: 'unreadable', text, reason: 'tooLong' } : undefined;
}

/** The reading in the key's unit and sign, or the reason why it has none. */
function valueIn({ number, unit, direction }: Reading, key: Asked): number | 'dimension' | 'notANumber' {
  const asked = unitNamed(key.unit);
  if (unit && !sameDimension(unit, asked)) return 'dimension';
  const value = unit ? number * (unit.factor / asked.factor) : number;
  const opposite = key.positive && OPPOSITE[key.positive];
  if (!Number.isFinite(value) || (direction && direction.sense !== (opposite ?? key.positive))) return 'notANumber';
  // In "−5 kN ↓" the arrow repeats the sign and does not cancel it.
  return direction && direction.reversed !== Boolean(opposite) ? -Math.abs(value) : value + 0;
}

/** How an answer reads, or the verdict that it gets whatever the key. `bareUnit` is that of a number with none. */
export function readAsked(answer: Answer, key: Asked, reader: Reader, bareUnit?: Unit): Legible | Check {
  const text = String(answer ?? '');
  const refused = blankOrTooLong(text);
  if (refused) return refused;

  const readings = typeof answer === 'number' ? [{ number: answer }] : readAnswer(text, key, reader);
  const values = readings.map((reading) => valueIn({ ...reading, unit: reading.unit ?? bareUnit }, key));
  // A reading that cannot be of this quantity gives way to one that can.
  const [value, ...alternatives] = new Set(values.filter((it) => typeof it === 'number'));
  if (value === undefined) {
    return values[0] === 'dimension'
      ? { verdict: 'incorrect', text, reason: 'dimension' }
      : { verdict: 'unreadable', text, reason: 'notANumber' };
  }
  const reading = readings[values.indexOf(value)];
  return {
    text,
    value,
    ...(reading && Math.abs(reading.number) !== Math.abs(value) && { written: reading.number }),
    ...(alternatives.length > 0 && { alternatives }),
  };
}

export function checkAgainst(answer: Answer, key: Key, reader: Reader, bareUnit?: Unit): Check {
  const read = readAsked(answer, key, reader, bareUnit);
  if ('verdict' in read) return read;
  if (accepts(read.value, key)) return { verdict: 'correct', ...read };
  if (read.alternatives?.some((other) => accepts(other, key)))
    return { verdict: 'review', ...read, reason: 'twoReadings' };
  return { verdict: 'incorrect', ...read };
}

/** An answer that only a person can settle. */
export const isInDoubt = ({ verdict }: Pick<Check, 'verdict'>): boolean =>
  verdict === 'review' || verdict === 'unreadable';
