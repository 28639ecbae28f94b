import type { Check } from './check-answer.ts';

/**
 * Why answers are handed back and use no attempt. None of the reasons depends on the key, so the student learns nothing
 * of it. `partial` is whether they have agreed to leave parts blank.
 */
export function whyHandedBack(
  parts: readonly Check[],
  partial: boolean,
): 'empty' | 'unreadable' | 'incomplete' | undefined {
  if (parts.every(({ verdict }) => verdict === 'blank')) return 'empty';
  if (parts.some(({ verdict }) => verdict === 'unreadable')) return 'unreadable';
  return !partial && parts.some(({ verdict }) => verdict === 'blank') ? 'incomplete' : undefined;
}
