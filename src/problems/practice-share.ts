import seedrandom from 'seedrandom';
import type { Family } from './family.ts';
import { isNumberPart, type Variant } from './variant.ts';

// A layout may have only some hundreds of variants, so a student who kept asking for another would meet their graded
// one. The variants are therefore split for good: practice draws from one share, and graded work may keep out of it.

const PRACTICE_SHARE = 0.25;
const MAX_TRIES = 60;

/** By the sizes of its givens alone, so that a mirror image, or the same figure with other parts, is on the same side. */
function isForPractice({ givens }: Variant): boolean {
  const sizes = Object.values(givens).map(Math.abs);
  return seedrandom(sizes.sort((a, b) => a - b).join())() < PRACTICE_SHARE;
}

/**
 * The first of `draw(0)`, `draw(1)`, … that is on this side. An instructor's own problem may have too few variants to
 * split, and concept questions have no givens, so these are on both.
 */
export function drawOnSide(side: 'practice' | 'grading', family: Family, draw: (tries: number) => Variant): Variant {
  const first = draw(0);
  if (family.words || !first.parts.some(isNumberPart)) return first;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const variant = tries === 0 ? first : draw(tries);
    if (isForPractice(variant) === (side === 'practice')) return variant;
  }
  return first;
}
