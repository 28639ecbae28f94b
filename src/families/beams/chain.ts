import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { type Draw, demand, type Units } from '../../problems/draw.ts';
import { type Givens, given, type Passage } from '../../problems/family.ts';
import { grouped, sumOf } from '../../problems/formulas.ts';
import {
  type Action,
  AREA_SLIPS,
  appliedCouple,
  couple,
  spread as distributed,
  force,
  scaled,
  UPWARD,
} from '../../problems/free-body/actions.ts';
import { findReactions } from '../../problems/free-body/beam.ts';
import type { BeamBody } from '../../problems/free-body/figures.ts';
import { onAxis, type Place, runningTotals, ZERO } from '../../problems/free-body/places.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';

/**
 * A beam, told by the letters of its points from the left. It is supported at A and B, unless it is a cantilever,
 * which is free at B. A hinged beam is fixed at A, with its hinge at G.
 */
export interface Plan {
  type: 'simple' | 'overhanging' | 'cantilever' | 'hinged';
  points: string;
  /** The least and the most that each segment may be, in metres. A single number serves every segment. */
  least: number[];
  most: number[];
  /** The points that carry a downward force. */
  forces?: string;
  couple?: string;
  /** The two ends of a distributed load. A triangular one rises to the right. */
  uniform?: string;
  triangle?: string;
}

/** A force or a couple at the point numbered `at`. `sense` is 1 for upward or counterclockwise. */
export interface Concentrated {
  name: string;
  type: 'force' | 'couple';
  at: number;
  sense: number;
}

export interface Stretch {
  from: number;
  to: number;
  shape: 'uniform' | 'triangle';
}

/** A beam as a chain of segments L1, L2, … between points that are numbered from 0. Every point is a station. */
export interface Chain {
  type: Plan['type'];
  points: string;
  last: number;
  xOf(point: number): number;
  placeOf(point: number): Place;
  body: BeamBody;
  loads: Concentrated[];
  reactions: Concentrated[];
  spread?: Stretch;
  givens: Givens;
  model: ModelOf<'beam'>;
  /** The model's deflections and slopes times this have the course's sign. */
  downward: 1 | -1;
}

/** The distance between two points, as a sum of segments. */
export function gap(a: number, b: number): string {
  return sumOf(Array.from({ length: Math.abs(b - a) }, (_, i) => [1, `L${Math.min(a, b) + i + 1}`]));
}

/** The same, ready to be a factor. */
export function lever(a: number, b: number): string {
  return grouped(gap(a, b));
}

const SUPPORTS: Record<Plan['type'], Record<string, Support['type']>> = {
  simple: { A: 'pin', B: 'roller' },
  overhanging: { A: 'pin', B: 'roller' },
  cantilever: { A: 'fixed' },
  hinged: { A: 'fixed', B: 'roller' },
};

function drawLoads(
  draw: Draw,
  plan: Plan,
  xOf: Chain['xOf'],
): Pick<Chain, 'loads' | 'spread' | 'givens'> & { applied: Load[] } {
  const { points, forces = '', couple, uniform, triangle } = plan;
  const loads: Concentrated[] = [];
  const applied: Load[] = [];
  const givens: Givens = {};
  [...forces].forEach((letter, i) => {
    const [name, at] = [forces.length > 1 ? `P${i + 1}` : 'P', points.indexOf(letter)];
    const down = draw.quantity('force', 8, uniform || triangle ? 40 : 60, 2);
    loads.push({ name, type: 'force', at, sense: -1 });
    applied.push({ type: 'point', x: xOf(at), down });
    Object.assign(givens, given('force', { [name]: down }));
  });
  if (couple) {
    const [at, sense, M0] = [points.indexOf(couple), draw.pick([1, -1]), draw.quantity('moment', 10, 40, 2)];
    loads.push({ name: 'M0', type: 'couple', at, sense });
    applied.push({ type: 'couple', x: xOf(at), counterclockwise: sense * M0 });
    Object.assign(givens, given('moment', { M0 }));
  }
  const [from, to] = [...(uniform ?? triangle ?? '')].map((letter) => points.indexOf(letter));
  if (from === undefined || to === undefined) return { loads, applied, givens };
  const q = uniform ? draw.quantity('intensity', 6, 24, 1) : draw.quantity('intensity', 12, 36, 1);
  return {
    loads,
    spread: { from, to, shape: uniform ? 'uniform' : 'triangle' },
    applied: [...applied, { type: 'distributed', from: xOf(from), to: xOf(to), start: uniform ? q : 0, end: q }],
    givens: { ...givens, ...given('intensity', { q }) },
  };
}

export function drawChain(draw: Draw, plan: Plan): Chain {
  const { type, points, least, most } = plan;
  const last = points.length - 1;
  const segments = Array.from({ length: last }, (_, i) =>
    draw.quantity('length', least[i % least.length] ?? 0, most[i % most.length] ?? 0, 0.5),
  );
  const xOf = (point: number): number => sum(segments.slice(0, point));
  demand(Math.min(...segments) >= xOf(last) / 9.5, 'room for every dimension');

  const held = Object.entries(SUPPORTS[type]).map(([name, type]) => ({ name, type, at: points.indexOf(name) }));
  const reactions = held.flatMap(({ name, type, at }): Concentrated[] => {
    const upward: Concentrated = { name: `R_${name}`, type: 'force', at, sense: 1 };
    return type === 'fixed' ? [upward, { name: `MR_${name}`, type: 'couple', at, sense: 1 }] : [upward];
  });
  const { loads, spread, applied, givens } = drawLoads(draw, plan, xOf);
  const lengths = Object.fromEntries(segments.map((it, i) => [`L${i + 1}`, it]));
  const places = runningTotals(lengths).map((x, at) => onAxis(x, points.charAt(at)));
  const placeOf = (point: number): Place => places[point] ?? onAxis(ZERO);
  const actions = [...reactions, ...loads].map(({ name, type, at, sense }): Action => {
    if (type === 'force') return force(name, placeOf(at), scaled(UPWARD, sense));
    return (name === 'M0' ? appliedCouple : couple)(name, placeOf(at), sense);
  });
  if (spread) actions.push(distributed('q', spread.shape, placeOf(spread.from), placeOf(spread.to)));
  return {
    type,
    points,
    last,
    xOf,
    placeOf,
    body: {
      from: placeOf(0),
      to: placeOf(last),
      points: places,
      hinges: places.filter(({ name }) => name === 'G'),
      actions,
    },
    loads,
    reactions,
    spread,
    downward: draw.habits.deflection === 'up' ? -1 : 1,
    givens: { ...given('length', lengths), ...givens },
    model: {
      kind: 'beam',
      units: { ...draw.units },
      length: xOf(last),
      supports: held.map(({ name, type, at }) => ({ name, type, x: xOf(at) })),
      ...(type === 'hinged' && { hinges: [xOf(points.indexOf('G'))] }),
      loads: applied,
      stations: [...points].map((name, at) => ({ name, x: xOf(at) })),
    },
  };
}

export function hasWall({ type }: Chain): boolean {
  return SUPPORTS[type].A === 'fixed';
}

/** The sentence that says how the beam is supported. */
export function supportsPhrase({ type }: Chain): string {
  return type === 'hinged' ? 'chain.hinged' : `families.beam-reactions.statement.${type}`;
}

export const LOAD_SLIPS = ['coupleSign', ...AREA_SLIPS];

/** The free body and its reactions: all of them, or only those that some formulas use. */
export function reactionsOf({ body }: Chain, units: Units, formulas?: readonly string[]): Passage[] {
  const used = formulas?.flatMap((formula) => namesIn(parseFormula(formula)));
  return findReactions(body, { units }, LOAD_SLIPS)
    .map((found) => ({ ...found, steps: found.steps.filter(({ name }) => used?.includes(name) ?? true) }))
    .filter(({ steps }) => steps.length > 0);
}
