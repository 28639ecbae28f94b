import type { Figure } from '../../../figures/figure.ts';
import type { Kind } from '../../../quantities/units.ts';
import { type Givens, given, type Lookup, type Passage } from '../../family.ts';
import { type Action, AREA_SLIPS, DOWNWARD, type Force, force, RIGHTWARD, scaled } from '../../free-body/actions.ts';
import { byBody, type Candidate, solveInOrder } from '../../free-body/order.ts';
import { type Length, lengthNamed, type Place } from '../../free-body/places.ts';
import { byNumbers, type Step, step } from '../../steps.ts';

// What the working of an instructor's beam, frame and truss share.

export const STATICS_SLIPS = ['coupleSign', 'coupleTimesArm', ...AREA_SLIPS];

/** Names the numbers of a model, which become the givens of its working. */
export interface Reading {
  givens: Givens;
  value: Lookup;
  named(kind: Kind, name: string, value: number): string;
  length(name: string, value: number): Length;
  /** A member's length as a step, where it is neither level nor upright. */
  slanted(name: string, width: string, height: string, value: number): Step;
}

export function startReading(): Reading {
  const givens: Givens = {};
  const found = new Map<string, number>();
  function named(kind: Kind, name: string, value: number): string {
    Object.assign(givens, given(kind, { [name]: value }));
    return name;
  }
  return {
    givens,
    named,
    value: (name) => givens[name]?.value ?? found.get(name) ?? Number.NaN,
    length: (name, value) => lengthNamed(named('length', name, value), value),
    slanted(name, width, height, value) {
      found.set(name, value);
      return byNumbers(step(name, 'length', `sqrt(${width}^2 + ${height}^2)`));
    },
  };
}

export function placesOf(
  nodes: readonly { name: string; x: number; y: number }[],
  { length }: Reading,
): (name: string) => Place {
  const places = new Map(
    nodes.map(({ name, x, y }) => [name, { name, x: length(`x_${name}`, x), y: length(`y_${name}`, y) }]),
  );
  return (name) => {
    const place = places.get(name);
    if (!place) throw new RangeError(`The model has no node ${name}.`);
    return place;
  };
}

/** The load numbered `n`, as a vertical force and a horizontal one. */
export function componentsOf(
  { down = 0, right = 0 }: { down?: number; right?: number },
  n: number,
  at: Place,
  { named }: Reading,
): Force[] {
  const component = (name: string, size: number, direction: Force['direction']): Force[] =>
    size ? [force(named('force', name, Math.abs(size)), at, scaled(direction, Math.sign(size)))] : [];
  return [...component(`P${n}`, down, DOWNWARD), ...component(`P${n}x`, right, RIGHTWARD)];
}

export interface FreeBody {
  actions: Action[];
  /** What is said of it, and the point that it is about. */
  say: string;
  point?: string;
  draw(unknowns: readonly string[], value: Lookup): Figure;
}

/** The passages that find as many of the unknowns as equilibrium gives. */
export function findUnknowns(
  candidates: readonly Candidate<FreeBody>[],
  unknowns: readonly string[],
  { value }: Reading,
): Passage[] {
  const found = new Set<string>();
  const said = new Set<string>();
  return byBody(solveInOrder(candidates, unknowns, value, STATICS_SLIPS)).map(({ bodies, balances, steps }) => {
    const open = unknowns.filter((name) => !found.has(name));
    for (const { name } of steps) found.add(name);
    const [{ say = '', point } = {}] = bodies;
    const key =
      bodies.length > 1 ? 'freeBody.coupled' : say === 'freeBody.whole' && said.has(say) ? 'freeBody.wholeAgain' : say;
    said.add(say);
    return {
      say: [key],
      ...(point && { symbols: { point } }),
      balances,
      steps,
      figure: (lookup) => bodies.map((body) => body.draw(open, lookup)),
    };
  });
}

/** Released problems drew their variants with these results only stated, so their rounding must not redraw one now. */
export const unjudged = (passages: readonly Passage[]): Passage[] =>
  passages.map((passage) => ({ ...passage, steps: passage.steps.map((it) => ({ ...it, exact: true })) }));
