import { drawVariant } from '../../problems/create.ts';
import { createDraw, habitsIn } from '../../problems/draw.ts';
import { drawOnSide } from '../../problems/practice-share.ts';
import type { Variant } from '../../problems/variant.ts';
import type { Bank, BankProblem } from '../banks/bank.ts';
import { familyOf } from '../banks/pool.ts';

export const MAX_SEED_LENGTH = 200;

/** One student's variant of the bank's problem at `index`. Nothing else, such as the rest of the class, goes into it. */
export function issueProblem(
  bank: Bank,
  { pool, tolerance }: BankProblem,
  index: number,
  runSeed: string,
  id: string,
): Variant {
  const seed = JSON.stringify([runSeed, id, index + 1]);
  const habits = habitsIn(bank.conventions);
  const choice = createDraw(seed, habits, 'section').pick(pool);
  const family = familyOf(choice);
  const draw = (tries: number): Variant =>
    drawVariant(family, {
      seed: tries === 0 ? seed : `${seed} ${tries}`,
      layouts: choice.layouts,
      ...habits,
      tolerance,
    });
  return bank.avoidPractice ? drawOnSide('grading', family, draw) : draw(0);
}

export function issueVariants(bank: Bank, runSeed: string, id: string): Variant[] {
  return bank.problems.map((problem, index) => issueProblem(bank, problem, index, runSeed, id));
}
