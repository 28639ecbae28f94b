import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { solveLinear } from '../linear.ts';
import type { Load, ModelOf, Results, Support } from '../model.ts';
import { distinct, neighbours, sum } from '../numeric.ts';
import { type Action, actionOf, FIELD, type Field, jump, together } from './actions.ts';
import { checkBeam, SAME_PLACE } from './check.ts';

type Beam = Required<Pick<ModelOf<'beam'>, 'length' | 'supports' | 'loads' | 'hinges' | 'stations'>>;

const placesOf = (load: Load): number[] => (load.type === 'distributed' ? [load.from, load.to] : [load.x]);

/** Makes places that differ only by rounding, such as 0.1 + 0.2 and 0.3, equal, so that left and right are sure. */
function aligned({ length, supports, loads, hinges = [], stations = [] }: ModelOf<'beam'>): Beam {
  const known = [0, length];
  const snap = (x: number): number => {
    const near = known.find((place) => Math.abs(place - x) <= SAME_PLACE * length);
    if (near === undefined) known.push(x);
    return near ?? x;
  };
  const moved = <Item extends { x: number }>(item: Item): Item => ({ ...item, x: snap(item.x) });
  return {
    length,
    supports: supports.map(moved),
    hinges: hinges.map(snap),
    loads: loads.map((it) => (it.type === 'distributed' ? { ...it, from: snap(it.from), to: snap(it.to) } : moved(it))),
    stations: stations.map(moved),
  };
}

/** Finds the reactions and the elastic line together, so a determinate beam and an indeterminate one are one case. */
function bend({ length, supports, loads, hinges }: Beam): { reactions: Results; beam: Action } {
  const fixed = supports.filter((support) => support.type === 'fixed');
  const unknowns: { name?: string; field: Field; x: number; sign: number }[] = [
    ...supports.map(({ name, x }) => ({ name: `R_${name}`, field: 'shear' as const, x, sign: 1 })),
    ...fixed.map(({ name, x }) => ({ name: `MR_${name}`, field: 'moment' as const, x, sign: -1 })),
    ...[0, ...hinges].map((x) => ({ field: 'slope' as const, x, sign: 1 })),
    { field: 'deflection', x: 0, sign: 1 },
  ];
  const zeros: [Field, number][] = [
    ['shear', length],
    ...[length, ...hinges].map((x): [Field, number] => ['moment', x]),
    ...fixed.map(({ x }): [Field, number] => ['slope', x]),
    ...supports.map(({ x }): [Field, number] => ['deflection', x]),
  ];
  const loading = together(loads.map(actionOf));
  const sizes = solveLinear(
    zeros.map(([field, x]) =>
      [...unknowns.map((it) => jump(it.field, it.x, it.sign)(field, x, 'right')), -loading(field, x, 'right')].map(
        (term) => term / length ** FIELD[field],
      ),
    ),
  );
  const found = unknowns.map((unknown, index) => ({ ...unknown, size: sizes[index] ?? Number.NaN }));
  return {
    reactions: Object.fromEntries(found.flatMap(({ name, size }) => (name ? [[name, size]] : []))),
    beam: together([loading, ...found.map(({ field, x, sign, size }) => jump(field, x, sign * size))]),
  };
}

/** A bar of constant EA shares an axial force between the nearest holding supports, as a lever does. */
function axialReaction(support: Support, { supports, loads }: Beam): number {
  const holds = supports.filter((other) => other.type !== 'roller').map((other) => other.x);
  const shares = loads.map((load) => {
    if (load.type !== 'point' || !load.right) return 0;
    const beyond = holds.filter((x) => (x - support.x) * (load.x - support.x) > 0);
    const gap = Math.min(...beyond.map((x) => Math.abs(x - support.x)));
    return load.right * Math.max(0, 1 - Math.abs(load.x - support.x) / gap);
  });
  return 0 - sum(shares);
}

/** Between two loads the shear is a parabola. Its zeros and its vertex are where the moment and the shear turn. */
function turningPoints(beam: Action, from: number, to: number): number[] {
  const start = beam('shear', from, 'right');
  const end = beam('shear', to, 'left');
  const a = 2 * (start + end) - 4 * beam('shear', (from + to) / 2, 'right');
  const b = end - start - a;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * start)) / 2;
  return [q / a, start / q, -b / (2 * a)].filter((t) => t > 0 && t < 1).map((t) => from + t * (to - from));
}

function forceScale({ length, loads }: Beam): number {
  return sum(
    loads.map((load) => {
      if (load.type === 'point') return Math.abs(load.down);
      if (load.type === 'couple') return Math.abs(load.counterclockwise) / length;
      return (Math.abs(load.start) + Math.abs(load.end)) * (load.to - load.from);
    }),
  );
}

export function solveBeam(given: ModelOf<'beam'>): Results {
  checkBeam(given);
  const model = aligned(given);
  const { length, supports, loads, stations } = model;
  const { reactions, beam } = bend(model);
  const scale = forceScale(model);
  const clean = (field: Field, value: number): number => zeroIfNoise(value, scale * length ** FIELD[field], 1e-13);
  const results: Results = {};

  for (const support of supports) {
    const { name, type } = support;
    results[`R_${name}`] = clean('shear', reactions[`R_${name}`] ?? Number.NaN);
    if (type !== 'roller') results[`H_${name}`] = axialReaction(support, model);
    if (type === 'fixed') results[`MR_${name}`] = clean('moment', reactions[`MR_${name}`] ?? Number.NaN);
  }

  const places = distinct([0, length, ...supports.map(({ x }) => x), ...loads.flatMap(placesOf)], 0);
  const along = (field: Field): number[] =>
    neighbours(places)
      .flatMap(([from, to]) => [
        ...[from, ...turningPoints(beam, from, to)].map((x) => beam(field, x, 'right')),
        beam(field, to, 'left'),
      ])
      .map((value) => clean(field, value));
  for (const [symbol, values] of Object.entries({ M: along('moment'), V: along('shear') })) {
    results[`${symbol}max`] = Math.max(...values);
    results[`${symbol}min`] = Math.min(...values);
  }

  for (const { name, x } of stations) {
    const at = (field: Field): number => clean(field, beam(field, x, x === length ? 'left' : 'right'));
    results[`M_${name}`] = at('moment');
    results[`V_${name}`] = at('shear');
    if (given.EI === undefined) continue;
    results[`y_${name}`] = 0 - at('deflection') / given.EI;
    results[`theta_${name}`] = 0 - at('slope') / given.EI;
  }
  return results;
}
