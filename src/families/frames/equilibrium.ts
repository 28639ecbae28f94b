import { between } from '../../figures/geometry.ts';
import { grouped, mapValues, signedSum, sumOf, type Term } from '../../problems/formulas.ts';
import type { Slips } from '../../problems/steps.ts';
import type { Action, Member, Place } from './arrangement.ts';

// Sums of forces and of moments in the plane, written out as formulas.

type Axis = 0 | 1;

/** How far `to` is beyond `from` along an axis: its sign, and its size in the frame's dimensions. */
export function offset(from: Place, to: Place, axis: Axis): Term {
  const sign = Math.sign(to.at[axis] - from.at[axis]);
  const [near, far] = [from.shares[axis], to.shares[axis]];
  const terms = Object.keys({ ...near, ...far }).map((name): Term => {
    const share = sign * ((far[name] ?? 0) - (near[name] ?? 0));
    return [Math.sign(share), Math.abs(share) === 1 ? name : `${name} / 2`];
  });
  return [sign, grouped(sumOf(terms))];
}

function middleOf({ first, second }: Member): Place {
  const mean = (axis: Axis): Record<string, number> => {
    const [a, b] = [first.shares[axis], second.shares[axis]];
    return Object.fromEntries(Object.keys({ ...a, ...b }).map((name) => [name, ((a[name] ?? 0) + (b[name] ?? 0)) / 2]));
  };
  return { at: between(first.at, second.at), shares: [mean(0), mean(1)] };
}

/** Where an action is along the chain: at its joint, or half way between two. */
export function orderOf({ on }: Action): number {
  return 'first' in on ? on.first.order + 0.5 : on.order;
}

/** An action's counterclockwise moment about a pivot, as a student works it out. */
type MomentRule = (action: Action, pivot: Place) => Term;

const rightly: MomentRule = ({ name, axis, sense, on }, pivot) => {
  if (axis === 'couple') return [sense, name];
  const [side, arm] = offset(pivot, 'first' in on ? middleOf(on) : on, axis === 0 ? 1 : 0);
  return [(axis === 0 ? -side : side) * sense, `${name} * ${arm}`];
};

const isAppliedCouple = ({ axis, role }: Action): boolean => axis === 'couple' && role === 'load';

const MOMENT_SLIPS: Record<string, MomentRule> = {
  coupleSign: (action, pivot) => (isAppliedCouple(action) ? [-action.sense, action.name] : rightly(action, pivot)),
  coupleTimesArm(action, pivot) {
    if (!isAppliedCouple(action) || 'first' in action.on) return rightly(action, pivot);
    const { on, sense, name } = action;
    const arm = [offset(pivot, on, 0), offset(pivot, on, 1)].find(([side]) => side !== 0);
    return arm ? [sense, `${name} * ${arm[1]}`] : rightly(action, pivot);
  },
  frameSidewaysMoment: (action, pivot) => (action.axis === 0 ? [0, '0'] : rightly(action, pivot)),
  frameResultantAtEnd(action, pivot) {
    if (!('first' in action.on)) return rightly(action, pivot);
    const { first, second } = action.on;
    const across = action.axis === 0 ? 1 : 0;
    const arm = ({ at }: Place): number => Math.abs(at[across] - pivot.at[across]);
    return rightly({ ...action, on: arm(first) > arm(second) ? first : second }, pivot);
  },
};

/** The moment of the actions about the pivot, counterclockwise where `sense` is 1. */
export function momentAbout(pivot: Place, actions: readonly Action[], sense = 1, rule = rightly): string {
  return signedSum(
    sense,
    actions.map((action) => rule(action, pivot)),
  );
}

/** The same moment with each slip that can be made in it. One that would leave nothing at all is left out. */
export function momentSlips(pivot: Place, actions: readonly Action[], sense: number): Slips {
  const slips = mapValues(MOMENT_SLIPS, (rule) => momentAbout(pivot, actions, sense, rule));
  return Object.fromEntries(Object.entries(slips).filter(([, formula]) => formula !== '0'));
}

/** The reaction `unknown` that balances the moments of the other actions about the pivot. */
export function balanceMoments(unknown: Action, pivot: Place, others: readonly Action[]): [string, Slips] {
  const [sign, term] = rightly(unknown, pivot);
  const divided = (moment: string): string =>
    unknown.axis === 'couple' ? moment : `(${moment}) / ${term.replace(`${unknown.name} * `, '')}`;
  return [divided(momentAbout(pivot, others, -sign)), mapValues(momentSlips(pivot, others, -sign), divided)];
}

/** A direction, as the sign of each of its components and the factor that gives its size, if that is not 1. */
export type Direction = [x: [sign: number, factor?: string], y: [sign: number, factor?: string]];

/** The sum of the forces' components in a direction. */
export function forceAlong(direction: Direction, actions: readonly Action[]): string {
  const terms = actions.flatMap(({ name, axis, sense }): Term[] => {
    if (axis === 'couple') return [];
    const [sign, factor] = direction[axis];
    return [[sign * sense, factor ? `${name} * ${factor}` : name]];
  });
  return sumOf(terms);
}

/** The reaction `unknown` that balances the other forces along its axis. */
export function balanceForces({ axis }: Action, others: readonly Action[]): string {
  return forceAlong(axis === 0 ? [[-1], [0]] : [[0], [-1]], others);
}
