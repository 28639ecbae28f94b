import { demand } from '../draw.ts';
import { grouped, signedSum, sumOf, type Term } from '../formulas.ts';
import type { Slips } from '../steps.ts';

// Equations of equilibrium, written out as formulas.

/** A point of the beam: the name of its distance from the left end ("0" there), and that distance. */
export interface Place {
  where: string;
  x: number;
}

/** A force or a couple on the free body. `sense` is 1 for upward or counterclockwise. */
export interface Action extends Place {
  name: string;
  type: 'force' | 'couple';
  sense: number;
  role: 'load' | 'resultant' | 'reaction';
}

function arm(a: Place, b: Place): string {
  const [near, far] = a.x < b.x ? [a, b] : [b, a];
  return grouped(
    sumOf([
      [1, far.where],
      [-1, near.where],
    ]),
  );
}

/** How a student treats an applied couple: rightly, with the wrong sign, or as if it were a force. */
type CoupleRule = (couple: Action, pivot: Place) => Term;

const RIGHTLY: CoupleRule = ({ sense, name }) => [sense, name];
const COUPLE_SLIPS: Record<string, CoupleRule> = {
  coupleSign: ({ sense, name }) => [-sense, name],
  coupleTimesArm: (couple, pivot) => [
    couple.x === pivot.x ? 0 : couple.sense,
    `${couple.name} * ${arm(couple, pivot)}`,
  ],
};

/** The moment of the actions about the pivot, counterclockwise where `sense` is 1. */
export function momentAbout(pivot: Place, actions: readonly Action[], sense = 1, rule = RIGHTLY): string {
  const terms = actions.map((action): Term => {
    if (action.type === 'couple') return (action.role === 'load' ? rule : RIGHTLY)(action, pivot);
    const offset = action.x - pivot.x;
    demand(action.role !== 'resultant' || Math.abs(offset) > 1e-6, 'an arm for every resultant');
    return [action.sense * Math.sign(offset), `${action.name} * ${arm(action, pivot)}`];
  });
  return signedSum(sense, terms);
}

/** The reaction `unknown` that balances the moments of the other actions about the pivot. */
export function balanceMoments(
  unknown: Action,
  pivot: Place,
  others: readonly Action[],
): [formula: string, slips: Slips] {
  const solved = (rule: CoupleRule): string =>
    unknown.type === 'couple'
      ? momentAbout(pivot, others, -1, rule)
      : `(${momentAbout(pivot, others, unknown.x > pivot.x ? -1 : 1, rule)}) / ${arm(unknown, pivot)}`;
  return [solved(RIGHTLY), Object.fromEntries(Object.entries(COUPLE_SLIPS).map(([id, rule]) => [id, solved(rule)]))];
}

/** The upward reaction that balances the other forces. */
export function balanceForces(others: readonly Action[]): string {
  return sumOf(others.filter(({ type }) => type === 'force').map(({ sense, name }) => [-sense, name]));
}
