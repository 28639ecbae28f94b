import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Givens, given } from '../../problems/family.ts';
import { letterAt } from '../../problems/labels.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { roundTo } from '../../quantities/write-number.ts';

/** What a beam carries, in order from the left. A distributed load runs from "from" to "to". */
export type Item = Support['type'] | 'hinge' | 'force' | 'couple' | 'from' | 'to';

/** A marked point of the beam. The `index` segments L1, L2, … lie to its left. */
export interface Node {
  index: number;
  x: number;
}

export interface Arrangement {
  givens: Givens;
  model: ModelOf<'beam'>;
  supports: (Support & Node)[];
  end: Node;
  hinge?: Node;
  /** `leans` is 1 where the force pushes to the right, and 0 where it is vertical. */
  force: Node & { leans: number };
  spread: { from: Node; to: Node; shape: 'uniform' | 'triangle' | 'trapezoid'; rises: boolean };
  couple?: Node & { sense: number };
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

function drawSpread(draw: Draw): { shape: Arrangement['spread']['shape']; low: number; high: number; givens: Givens } {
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
  const nodeAt = (index: number): Node => ({ index, x: sum(segments.slice(0, index)) });
  const nodeOf = (item: Item): Node => nodeAt(indexOf(item));

  const supports = items
    .flatMap((type, i) => (isSupport(type) ? [{ type, ...nodeAt(indices[i] ?? 0) }] : []))
    .map((support, i) => ({ name: letterAt(i), ...support }));

  const P = draw.quantity('force', 8, 60, 2);
  const alpha = draw.chance(0.5) ? draw.pick([30, 35, 40, 50, 55, 60, 65, 70]) : 90;
  // An inclined arrow's tail stands away from a distributed load next to it.
  const awayFromSpread = { [indexOf('from') - 1]: 1, [indexOf('to') + 1]: -1 }[indexOf('force')];
  const force = { ...nodeOf('force'), leans: alpha === 90 ? 0 : (awayFromSpread ?? draw.pick([1, -1])) };
  const sideways = force.leans ? { right: roundTo(force.leans * P * Math.cos(alpha * DEGREE), 14) } : {};

  const { shape, low, high, givens: intensities } = drawSpread(draw);
  const spread = { from: nodeOf('from'), to: nodeOf('to'), shape, rises: draw.chance(0.5) };
  const [start, end] = spread.rises ? [low, high] : [high, low];

  const M0 = draw.quantity('moment', 10, 60, 2);
  const couple = items.includes('couple') ? { ...nodeOf('couple'), sense: draw.pick([1, -1]) } : undefined;
  const hinge = items.includes('hinge') ? nodeOf('hinge') : undefined;

  const loads: Load[] = [
    { type: 'point', x: force.x, down: roundTo(P * Math.sin(alpha * DEGREE), 14), ...sideways },
    { type: 'distributed', from: spread.from.x, to: spread.to.x, start, end },
  ];
  if (couple) loads.push({ type: 'couple', x: couple.x, counterclockwise: couple.sense * M0 });
  return {
    givens: {
      ...given('length', Object.fromEntries(segments.map((segment, i) => [`L${i + 1}`, segment]))),
      ...given('force', { P }),
      ...(force.leans !== 0 && given('angle', { alpha })),
      ...intensities,
      ...(couple && given('moment', { M0 })),
    },
    model: {
      kind: 'beam',
      units: { ...draw.units },
      length,
      supports: supports.map(({ name, type, x }) => ({ name, type, x })),
      ...(hinge && { hinges: [hinge.x] }),
      loads,
    },
    supports,
    end: nodeAt(count),
    hinge,
    force,
    spread,
    couple,
  };
}
