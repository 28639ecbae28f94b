import { grouped, signedSum, sumOf, type Term } from '../formulas.ts';
import { type Equation, type Slips, type Step, step, withRoutes } from '../steps.ts';
import {
  type Action,
  type Couple,
  centroidOf,
  type Direction,
  type Force,
  RIGHTWARD,
  resultantOf,
  UPWARD,
} from './actions.ts';
import { type Axis, offset, type Place } from './places.ts';

// The equations of equilibrium of a free body, the steps that they give, and the slips that can be made in them.

export type Concentrated = Force | Couple;

/** An action's size times these factors, with a sign. */
export type Share = [sign: number, ...factors: (string | undefined)[]];

/** A sum that equilibrium makes zero. */
export interface Sum {
  /** As it is printed, such as `sumM_A`. */
  name: string;
  /** What an action adds to it, for a student who makes this slip or none. */
  sharesOf(action: Concentrated, slip?: string): Share[];
}

const AXES: readonly Axis[] = ['x', 'y'];

export function forcesAlong(direction: Direction, name: string): Sum {
  return {
    name,
    sharesOf(action) {
      if (action.type === 'couple') return [];
      if (action.direction === direction) return [[1]];
      return AXES.map((axis) => [
        direction[axis][0] * action.direction[axis][0],
        action.direction[axis][1],
        direction[axis][1],
      ]);
    },
  };
}

export const HORIZONTAL = forcesAlong(RIGHTWARD, 'sumFx');
export const VERTICAL = forcesAlong(UPWARD, 'sumFy');

function coupleShare({ at, sense, isApplied }: Couple, pivot: Place, slip?: string): Share {
  if (!isApplied) return [slip === 'wallMomentOmitted' ? 0 : sense];
  const arm = AXES.map((axis) => offset(pivot, at, axis)).find(([side]) => side !== 0)?.[1];
  return [slip === 'coupleSign' ? -sense : sense, slip === 'coupleTimesArm' ? arm : undefined];
}

/** Where a student takes a force to act. */
function pointOf({ at, of, direction }: Force, pivot: Place, slip?: string): Place {
  if (!of) return at;
  if (of.shape === 'triangle') return centroidOf(of, slip);
  if (slip !== 'uniformArmNotHalved' && slip !== 'frameResultantAtEnd') return at;
  const across = direction.x[0] ? 'y' : 'x';
  const arm = (place: Place): number => Math.abs(place[across].value - pivot[across].value);
  return arm(of.from) > arm(of.to) ? of.from : of.to;
}

/** Counterclockwise moments are positive. */
export function momentsAbout(pivot: Place): Sum {
  return {
    name: `sumM${pivot.name ? `_${pivot.name}` : ''}`,
    sharesOf(action, slip) {
      if (action.type === 'couple') return [coupleShare(action, pivot, slip)];
      const at = pointOf(action, pivot, slip);
      const [[right, width], [up, height]] = [offset(pivot, at, 'x'), offset(pivot, at, 'y')];
      const { x, y } = action.direction;
      const arm = action.arms?.[pivot.name ?? ''];
      if (arm) return [[right * y[0] || -up * x[0], arm]];
      return [
        [right * y[0], y[1], width],
        [slip === 'frameSidewaysMoment' ? 0 : -up * x[0], x[1], height],
      ];
    },
  };
}

const product = (...factors: (string | undefined)[]): string => factors.filter(Boolean).join(' * ') || '1';

/** Equal terms, such as those of two bars that mirror each other, are written once. */
function termsOf(actions: readonly Action[], sum: Sum, slip?: string): Term[] {
  const counts = new Map<string, number>();
  for (const action of actions) {
    const acting = action.type === 'spread' ? resultantOf(action, slip) : action;
    for (const [sign, ...factors] of sum.sharesOf(acting, slip)) {
      const term = product(acting.size, ...factors);
      counts.set(term, (counts.get(term) ?? 0) + sign);
    }
  }
  return [...counts].map(([term, count]) => [
    Math.sign(count),
    Math.abs(count) > 1 ? `${Math.abs(count)} * ${term}` : term,
  ]);
}

/** The sum over these actions as a formula, or with the sign −1 its negative. */
export function total(actions: readonly Action[], sum: Sum, sign = 1, slip?: string): string {
  return signedSum(sign, termsOf(actions, sum, slip));
}

export function equationOf(actions: readonly Action[], sum: Sum, unknowns: string[]): Equation {
  // The unknowns lead, as they do when a teacher writes it.
  const ordered = actions.toSorted((a, b) => Number(unknowns.includes(b.size)) - Number(unknowns.includes(a.size)));
  return { sum: sum.name, left: total(ordered, sum), right: '0', unknowns };
}

/** What an unknown is multiplied by in a sum. */
export function coefficientOf(unknown: string, actions: readonly Action[], sum: Sum): Term {
  const shares = actions.flatMap((it) => (it.size === unknown && it.type !== 'spread' ? sum.sharesOf(it) : []));
  const terms = shares.filter(([sign]) => sign !== 0).map(([sign, ...factors]): Term => [sign, product(...factors)]);
  return terms.length > 1 ? [1, grouped(sumOf(terms))] : (terms[0] ?? [0, '0']);
}

/** The unknown as a formula in the other actions. No other unknown may have a share in the sum. */
export function solvedFor(unknown: string, actions: readonly Action[], sum: Sum, slip?: string): string {
  const [sign, coefficient] = coefficientOf(unknown, actions, sum);
  if (sign === 0) throw new Error(`${unknown} has no share in ${sum.name}.`);
  const rest = total(
    actions.filter(({ size }) => size !== unknown),
    sum,
    -sign,
    slip,
  );
  return coefficient === '1' || rest === '0' ? rest : `(${rest}) / (${coefficient})`;
}

/** The step that finds an unknown, with those of `slips` that change it, and any `more`. */
export function solve(
  unknown: string,
  actions: readonly Action[],
  sum: Sum,
  slips: readonly string[] = [],
  more: Slips = {},
): Step {
  const kind = actions.find(({ size }) => size === unknown)?.type === 'couple' ? 'moment' : 'force';
  // Nobody leaves out the only force that there is.
  const slipped = slips
    .map((slip) => [slip, solvedFor(unknown, actions, sum, slip)])
    .filter(([slip, it]) => it !== '0' || slip !== 'frameSidewaysMoment');
  const worked = step(unknown, kind, solvedFor(unknown, actions, sum), { ...Object.fromEntries(slipped), ...more });
  return { ...worked, equation: equationOf(actions, sum, [unknown]) };
}

/** The vertical reactions of two supports: the first by moments about the other, and then that by vertical forces. */
export function onTwoSupports(
  first: Place,
  second: Place,
  actions: readonly Action[],
  slips: readonly string[],
): [Step, Step] {
  const [one, other] = [`R_${first.name}`, `R_${second.name}`];
  const otherByMoments = solvedFor(other, actions, momentsAbout(first));
  return [
    solve(one, actions, momentsAbout(second), slips, { reactionsSwapped: otherByMoments }),
    withRoutes(solve(other, actions, VERTICAL, slips), otherByMoments),
  ];
}

/** An equation that has not been used, which the results must satisfy. */
export function checkByMoments(pivot: Place, actions: readonly Action[]): Step {
  const sum = momentsAbout(pivot);
  return { ...step(sum.name, 'moment', total(actions, sum)), equation: equationOf(actions, sum, []) };
}
