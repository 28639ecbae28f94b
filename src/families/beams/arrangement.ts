import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Givens, given, type Passage } from '../../problems/family.ts';
import {
  AREA_SLIPS,
  appliedCouple,
  DOWNWARD,
  force,
  RIGHTWARD,
  reactionsAt,
  replaced,
  type Spread,
  scaled,
  spread,
} from '../../problems/free-body/actions.ts';
import type { BeamBody } from '../../problems/free-body/figures.ts';
import { onAxis, type Place, runningTotals, ZERO } from '../../problems/free-body/places.ts';
import { letterAt } from '../../problems/labels.ts';
import { byNumbers, step } from '../../problems/steps.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { roundTo } from '../../quantities/write-number.ts';

/** What a beam carries, in order from the left. A distributed load runs from "from" to "to". */
export type Item = Support['type'] | 'hinge' | 'force' | 'couple' | 'from' | 'to';

export interface Arrangement {
  givens: Givens;
  model: ModelOf<'beam'>;
  /** The beam with its loads and reactions, the loads as the vertical forces that `replacing` makes of them. */
  body: BeamBody;
  replacing: Passage;
}

const isSupport = (item?: Item): item is Support['type'] => item === 'pin' || item === 'roller' || item === 'fixed';

/** Gives each item a node. A distributed load often begins or ends at the support or hinge next to it. */
function nodesFor(draw: Draw, items: readonly Item[]): number[] {
  const bounds = (item?: Item): boolean => isSupport(item) || item === 'hinge';
  let index = -1;
  return items.map((item, i) => {
    const before = items[i - 1];
    const mayJoin = (item === 'from' && bounds(before)) || (before === 'to' && bounds(item));
    if (!mayJoin || !draw.chance(0.7)) index++;
    return index;
  });
}

function drawSpread(draw: Draw): {
  shape: 'uniform' | 'triangle' | 'trapezoid';
  low: number;
  high: number;
  givens: Givens;
} {
  const shape = draw.pick(['uniform', 'triangle', 'trapezoid'] as const);
  const peak = draw.number(6, 24, 1);
  const high = draw.quantity('intensity', peak, peak, 1);
  if (shape !== 'trapezoid')
    return { shape, low: shape === 'uniform' ? high : 0, high, givens: given('intensity', { q: high }) };
  const low = draw.quantity('intensity', 0.25 * peak, 0.6 * peak, 1);
  return { shape, low, high, givens: given('intensity', { q1: low, q2: high }) };
}

/** Draws lengths and loads for the items. Supports are named A, B, … from the left. */
export function arrange(draw: Draw, items: readonly Item[]): Arrangement {
  const indices = nodesFor(draw, items);
  const indexOf = (item: Item): number => indices[items.indexOf(item)] ?? -1;
  const count = indices.at(-1) ?? 0;
  const isLoaded = (segment: number): boolean => segment >= indexOf('from') && segment < indexOf('to');
  const segments = Array.from({ length: count }, (_, i) =>
    isLoaded(i) ? draw.quantity('length', 2, 4.5, 0.5) : draw.quantity('length', count > 4 ? 1.5 : 1, 3, 0.5),
  );
  const length = sum(segments);
  demand(Math.min(...segments) >= length / 9.5, 'room for every dimension');
  const lengths = Object.fromEntries(segments.map((segment, i) => [`L${i + 1}`, segment]));
  const totals = runningTotals(lengths);
  const placeAt = (index = 0, name?: string): Place => onAxis(totals[index] ?? ZERO, name);
  const placeOf = (item: Item, name?: string): Place => placeAt(indexOf(item), name);
  const supports = items
    .flatMap((type, i) => (isSupport(type) ? [{ type, index: indices[i] }] : []))
    .map(({ type, index }, i) => ({ type, name: letterAt(i), at: placeAt(index, letterAt(i)) }));

  const P = draw.quantity('force', 8, 60, 2);
  const alpha = draw.chance(0.5) ? draw.pick([30, 35, 40, 50, 55, 60, 65, 70]) : 90;
  // An inclined arrow's tail stands away from a distributed load next to it.
  const awayFromSpread = { [indexOf('from') - 1]: 1, [indexOf('to') + 1]: -1 }[indexOf('force')];
  const leans = alpha === 90 ? 0 : (awayFromSpread ?? draw.pick([1, -1]));
  const sideways = leans ? { right: roundTo(leans * P * Math.cos(alpha * DEGREE), 14) } : {};
  const { shape, low, high, givens: intensities } = drawSpread(draw);
  const rises = draw.chance(0.5);
  const [start, end] = rises ? [low, high] : [high, low];
  const M0 = draw.quantity('moment', 10, 60, 2);
  const sense = items.includes('couple') ? draw.pick([1, -1]) : 0;
  const hinges = items.includes('hinge') ? [placeOf('hinge', 'G')] : [];

  const [pushed, turned, left, right] = [placeOf('force'), placeOf('couple'), placeOf('from'), placeOf('to')];
  const loads: Load[] = [
    { type: 'point', x: pushed.x.value, down: roundTo(P * Math.sin(alpha * DEGREE), 14), ...sideways },
    { type: 'distributed', from: left.x.value, to: right.x.value, start, end },
  ];
  if (sense) loads.push({ type: 'couple', x: turned.x.value, counterclockwise: sense * M0 });

  const triangle = (q: string): Spread =>
    rises ? spread(q, 'triangle', left, right) : spread(q, 'triangle', right, left);
  const pieces = {
    uniform: [spread('q', 'uniform', left, right)],
    triangle: [triangle('q')],
    trapezoid: [spread('q1', 'uniform', left, right), triangle('(q2 - q1)')],
  }[shape].map((piece, i) => replaced(piece, `W${i + 1}`, AREA_SLIPS, `x${i + 1}`));
  const components = [
    step('Px', 'force', 'P * cos(alpha)', { sinForCos: 'P * sin(alpha)' }),
    step('Py', 'force', 'P * sin(alpha)', { sinForCos: 'P * cos(alpha)' }),
  ];
  const reactions = supports.flatMap(({ at, type }) => reactionsAt(at, type));
  // A cantilever's free end has a letter too.
  const tip = supports.length === 1 ? [placeAt(items[0] === 'fixed' ? count : 0, 'B')] : [];
  return {
    givens: {
      ...given('length', lengths),
      ...given('force', { P }),
      ...(leans !== 0 && given('angle', { alpha })),
      ...intensities,
      ...(sense !== 0 && given('moment', { M0 })),
    },
    model: {
      kind: 'beam',
      units: { ...draw.units },
      length,
      supports: supports.map(({ name, type, at }) => ({ name, type, x: at.x.value })),
      ...(hinges.length > 0 && { hinges: hinges.map(({ x }) => x.value) }),
      loads,
    },
    body: {
      from: placeAt(0),
      to: placeAt(count),
      points: [...supports.map(({ at }) => at), ...hinges, ...tip],
      hinges,
      actions: [
        ...reactions.filter(({ size }) => leans || !size.startsWith('H_')),
        force(leans ? 'Py' : 'P', pushed, DOWNWARD),
        ...(leans ? [force('Px', pushed, scaled(RIGHTWARD, leans))] : []),
        ...pieces.map(([piece]) => piece),
        ...(sense ? [appliedCouple('M0', turned, sense)] : []),
      ],
    },
    replacing: {
      say: [...(leans ? ['freeBody.components'] : []), `freeBody.${shape}`],
      steps: [...(leans ? components : []), ...pieces.flatMap(([, steps]) => steps)].map(byNumbers),
    },
  };
}
