import type { Writer } from './figure.ts';
import { apart, DOWN, LEFT, RIGHT, UP } from './geometry.ts';

/** In words, the way that an arrow points, from 0 to 360. `leaning` is the key of the phrase for one that leans. */
export function directionInWords(angle: number, { say, caption }: Writer, leaning: string): string {
  const vertical = say(apart(angle, UP) < apart(angle, DOWN) ? 'up' : 'down');
  const horizontal = say(apart(angle, RIGHT) < apart(angle, LEFT) ? 'right' : 'left');
  const slope = Math.min(angle % 180, 180 - (angle % 180));
  if (slope === 0) return horizontal;
  if (slope === 90) return vertical;
  return say(leaning, { vertical, horizontal, slope: caption({ value: slope, unit: 'deg' }) });
}
