import type { Passage } from '../../problems/family.ts';
import { plus, signedSum, type Term } from '../../problems/formulas.ts';
import { type Step, step } from '../../problems/steps.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import type { Kind } from '../../quantities/units.ts';
import { type Chain, type Concentrated, gap, lever, over, type Part, type Spread } from './chain.ts';

// The statics of a chain, as formulas. Each takes the id of a slip, and is written as a student who makes it would.

export type Slipping = (slip?: string) => string;

export const LOAD_SLIPS = ['coupleSign', 'triangleNotHalved', 'resultantAtMiddle', 'resultantWrongThird'];

/** A step with those of the slips that change its formula. */
export function stepWith(name: string, kind: Kind, formula: Slipping, slips: readonly string[]): Step {
  return step(name, kind, formula(), Object.fromEntries(slips.map((slip) => [slip, formula(slip)])));
}

/** A force in place of an area, with its distances from the area's two ends. */
export interface Resultant {
  size: string;
  fromLeft: string;
  fromRight: string;
}

/** Where the resultant of a triangle acts: its distances from the low end and from the high end. */
export function thirds(length: string, slip?: string): [fromLow: string, fromHigh: string] {
  if (slip === 'resultantAtMiddle') return [`${length} / 2`, `${length} / 2`];
  const [far, near] = [`2 * ${length} / 3`, `${length} / 3`];
  return slip === 'resultantWrongThird' ? [near, far] : [far, near];
}

/** The resultant of a length of the distributed load. Of a triangular one, it is the length from its low end. */
export function resultantOf({ from, to, shape }: Spread, length: string, slip?: string): Resultant {
  if (shape === 'uniform') {
    const arm = slip === 'uniformArmNotHalved' ? length : `${length} / 2`;
    return { size: `q * ${length}`, fromLeft: arm, fromRight: arm };
  }
  const whole = lever(from, to);
  const [fromLeft, fromRight] = thirds(length, slip);
  const toPeak = length === whole || slip === 'peakIntensityAtSection';
  if (slip === 'triangleNotHalved')
    return { size: toPeak ? `q * ${length}` : `q * ${length}^2 / ${whole}`, fromLeft, fromRight };
  return { size: toPeak ? `q * ${length} / 2` : `q * ${length}^2 / (2 * ${whole})`, fromLeft, fromRight };
}

/** Its counterclockwise moment about a point outside the part that it acts on. It acts downward. */
export function resultantMoment({ size, fromLeft, fromRight }: Resultant, [from, to]: Part, pivot: number): Term {
  const arm = pivot >= to ? plus(fromRight, gap(to, pivot)) : plus(gap(pivot, from), fromLeft);
  return [pivot >= to ? 1 : -1, `${size} * (${arm})`];
}

/** What acts on a free body: the concentrated actions on its part of the beam, and any of the distributed load. */
export interface Body {
  part: Part;
  actions: readonly Concentrated[];
  spread?: Spread;
}

export function bodyOf({ loads, spread }: Chain, part: Part, reactions: readonly Concentrated[]): Body {
  const actions = [...reactions, ...loads].filter(({ at }) => at >= part[0] && at <= part[1]);
  const isLoaded = spread && spread.from < part[1] && part[0] < spread.to;
  return { part, actions: actions.toSorted((a, b) => a.at - b.at), ...(isLoaded && { spread }) };
}

const loadedPart = ([from, to]: Part, spread: Spread): Part => [Math.max(from, spread.from), Math.min(to, spread.to)];

/** The forces on a body, upward positive. */
function forcesOn({ part, actions, spread }: Body, slip?: string): Term[] {
  const terms = actions.filter(({ type }) => type === 'force').map(({ sense, name }): Term => [sense, name]);
  if (!spread) return terms;
  const [from, to] = slip === 'wholeLoadAtSection' ? [spread.from, spread.to] : loadedPart(part, spread);
  return [...terms, [-1, resultantOf(spread, lever(from, to), slip).size]];
}

function spreadMoments(part: Part, spread: Spread, pivot: number, slip?: string): Term[] {
  const [from, to] = loadedPart(part, spread);
  const isCut = from > spread.from || to < spread.to;
  if (slip === 'wholeLoadAtSection' && isCut) {
    const { size, fromLeft } = resultantOf(spread, lever(spread.from, spread.to));
    return [[1, `${size} * (${gap(spread.from, pivot)} - ${fromLeft})`]];
  }
  const pieces: Part[] =
    from < pivot && pivot < to
      ? [
          [from, pivot],
          [pivot, to],
        ]
      : [[from, to]];
  return pieces.map((piece) => resultantMoment(resultantOf(spread, lever(...piece), slip), piece, pivot));
}

/** The moments on a body about a point, counterclockwise positive. */
function momentsOn({ part, actions, spread }: Body, pivot: number, slip?: string): Term[] {
  const terms = actions.map(({ name, type, at, sense }): Term => {
    if (type === 'force') return [sense * Math.sign(at - pivot), `${name} * ${lever(at, pivot)}`];
    return [senseOfCouple(name, sense, slip), name];
  });
  return spread ? [...terms, ...spreadMoments(part, spread, pivot, slip)] : terms;
}

export function senseOfCouple(name: string, sense: number, slip?: string): number {
  if (name === 'M0') return slip === 'coupleSign' ? -sense : sense;
  return slip === 'wallMomentOmitted' ? 0 : sense;
}

/** One passage for each reaction, in an order in which each equation has one unknown. */
export function findReactions(chain: Chain): Passage[] {
  const { type, points, last, reactions } = chain;
  const whole: Part = [0, last];
  const known: Concentrated[] = [];
  const [A, B] = [points.indexOf('A'), points.indexOf('B')];

  /** The force at `at` that balances the moments on a part about the pivot. */
  const balancing = (at: number, pivot: number, part: Part, slip?: string): string =>
    over(signedSum(at > pivot ? -1 : 1, momentsOn(bodyOf(chain, part, []), pivot, slip)), lever(at, pivot));

  function find(name: string, say: string, pivot: number, formula: Slipping): Passage {
    const found = stepWith(name, name === 'MR_A' ? 'moment' : 'force', formula, [...LOAD_SLIPS, 'reactionsSwapped']);
    known.push(...reactions.filter((reaction) => reaction.name === name));
    const symbols = { point: points.charAt(pivot), unknown: name };
    return { say: [`families.beam-reactions.steps.${say}`], symbols, steps: [found] };
  }
  const byForces = (name: string): Passage =>
    find(name, 'vertical', A, (slip) => signedSum(-1, forcesOn(bodyOf(chain, whole, known), slip)));
  const atWall = (): Passage[] => [
    byForces('R_A'),
    find('MR_A', 'aboutWall', A, (slip) => signedSum(-1, momentsOn(bodyOf(chain, whole, known), A, slip))),
  ];

  if (type === 'cantilever') return atWall();
  if (type === 'hinged') {
    const G = points.indexOf('G');
    return [find('R_B', 'aboutHinge', G, (slip) => balancing(B, G, [G, last], slip)), ...atWall()];
  }
  const first = find('R_A', 'aboutSupport', B, (slip) =>
    slip === 'reactionsSwapped' ? balancing(B, A, whole) : balancing(A, B, whole, slip),
  );
  return [first, byForces('R_B')];
}

/** Only the passages whose reactions the formulas use. */
export function reactionsIn(chain: Chain, formulas: readonly string[]): Passage[] {
  const used = formulas.flatMap((formula) => namesIn(parseFormula(formula)));
  return findReactions(chain).filter(({ steps }) => steps.some(({ name }) => used.includes(name)));
}

/** The part of the beam on one side of a cut. A support at the cut is not on it. */
export function sideOf(chain: Chain, cut: number, side: 'left' | 'right'): Body {
  const reactions = chain.reactions.filter(({ at }) => at !== cut);
  return bodyOf(chain, side === 'left' ? [0, cut] : [cut, chain.last], reactions);
}

export function shearAt(chain: Chain, cut: number, side: 'left' | 'right'): Slipping {
  return (slip) => signedSum(side === 'left' ? 1 : -1, forcesOn(sideOf(chain, cut, side), slip));
}

export function momentAt(chain: Chain, cut: number, side: 'left' | 'right'): Slipping {
  return (slip) => signedSum(side === 'left' ? -1 : 1, momentsOn(sideOf(chain, cut, side), cut, slip));
}
