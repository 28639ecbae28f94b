import { indexOfLetter, letterAt } from '../problems/labels.ts';
import type { Reader } from '../quantities/answers/read-answer.ts';
import { tidyText } from '../quantities/answers/tidy-text.ts';
import { type Answer, blankOrTooLong, type Check } from './check-answer.ts';

/** The right option of a multiple-choice question, as a Latin letter. */
export interface ChoiceKey {
  value: string;
  /** How many options there are. */
  options?: number;
}

/** What students put around a letter. A right-to-left keyboard may give either bracket on either side. */
const WRAPPING = /^[ ()"'«»]+|[ ()"'«».,:-]+$/g;

/** Reads a letter in any of the languages, or the option's number, with or without brackets. */
export function checkChoice(answer: Answer, { value, options = 26 }: ChoiceKey, { letters }: Reader): Check {
  const text = String(answer ?? '');
  const refused = blankOrTooLong(text);
  if (refused) return refused;
  const bare = tidyText(text).replace(WRAPPING, '');
  const latin = /^[a-z]$/.test(bare) ? indexOfLetter(bare.toUpperCase()) : undefined;
  const index = /^[1-9]$/.test(bare) ? Number(bare) - 1 : (letters.get(bare) ?? latin);
  if (index === undefined || index >= options) return { verdict: 'unreadable', text, reason: 'notAnOption' };
  return { verdict: letterAt(index) === value ? 'correct' : 'incorrect', text, choice: letterAt(index) };
}
