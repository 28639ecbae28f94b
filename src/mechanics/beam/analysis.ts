import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { solveLinear } from '../linear.ts';
import type { Load, ModelOf, Results } from '../model.ts';
import { crossings, distinct, neighbours, sum } from '../numeric.ts';
import { type Action, actionOf, FIELD, type Field, jump, onStepped, type Softer, together } from './actions.ts';
import { checkBeam, SAME_PLACE } from './check.ts';

export type Beam = Required<Pick<ModelOf<'beam'>, 'length' | 'supports' | 'loads' | 'hinges' | 'stations'>>;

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
function bend(
  { length, supports, loads, hinges }: Beam,
  softer: readonly Softer[],
): { reactions: Results; beam: Action } {
  const act = (field: Field, x: number, size: number): Action =>
    onStepped(jump(field, x, size), FIELD[field] < FIELD.slope ? softer : []);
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
  const loading = onStepped(together(loads.map(actionOf)), softer);
  const sizes = solveLinear(
    zeros.map(([field, x]) =>
      [...unknowns.map((it) => act(it.field, it.x, it.sign)(field, x, 'right')), -loading(field, x, 'right')].map(
        (term) => term / length ** FIELD[field],
      ),
    ),
  );
  const found = unknowns.map((unknown, index) => ({ ...unknown, size: sizes[index] ?? Number.NaN }));
  return {
    reactions: Object.fromEntries(found.flatMap(({ name, size }) => (name ? [[name, size]] : []))),
    beam: together([loading, ...found.map(({ field, x, sign, size }) => act(field, x, sign * size))]),
  };
}

/** Between two loads the shear is a parabola. Its zeros and its vertex are where the moment and the shear turn. */
function turningPoints(beam: Action, from: number, to: number, field: Field): number[] {
  const start = beam('shear', from, 'right');
  const end = beam('shear', to, 'left');
  const a = 2 * (start + end) - 4 * beam('shear', (from + to) / 2, 'right');
  const b = end - start - a;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * start)) / 2;
  return (field === 'moment' ? [q / a, start / q] : [-b / (2 * a)])
    .filter((t) => t > 1e-9 && t < 1 - 1e-9)
    .map((t) => from + t * (to - from));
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

/** A solved beam, for its results and its diagrams. */
export interface BeamAnalysis {
  beam: Beam;
  reactions: Results;
  /** The ends, and every place where a load, a support, a hinge or another EI begins or ends. */
  places: number[];
  /** Shear is dM/dx and sagging is positive. Slope is clockwise and deflection is down; with no EI they are times EI. */
  at: Action;
  /** The places between the `places` where a field is greatest or least. */
  peaks(field: Field): number[];
}

export function analyseBeam(model: ModelOf<'beam'>): BeamAnalysis {
  checkBeam(model);
  const { EI = 1, stiffness = [] } = model;
  const beam = aligned(model);
  const { length, supports, loads, hinges } = beam;
  const bent = bend(
    beam,
    stiffness.map((stretch) => ({ ...stretch, ratio: EI / stretch.EI })),
  );
  const scale = forceScale(beam);
  const clean = (field: Field, value: number): number => zeroIfNoise(value, scale * length ** FIELD[field], 1e-13);
  const marked = [0, length, ...supports.map(({ x }) => x), ...loads.flatMap(placesOf), ...hinges];
  const steps = stiffness
    .flatMap(({ from, to }) => [from, to])
    .filter((x) => marked.every((it) => Math.abs(it - x) > SAME_PLACE * length));
  const places = distinct([...marked, ...steps], 0);

  const at: Action = (field, x, side) => {
    const value = clean(field, bent.beam(field, x, side));
    return FIELD[field] < FIELD.slope ? value : 0 - value / EI;
  };
  const peaksIn = (field: Field, from: number, to: number): number[] => {
    if (field === 'shear' || field === 'moment') return turningPoints(bent.beam, from, to, field);
    const rate = field === 'slope' ? 'moment' : 'slope';
    return crossings((x) => at(rate, x, x === to ? 'left' : 'right'), from, to, 12, 0);
  };
  const reactions = Object.entries(bent.reactions).map(([name, value]) => [
    name,
    clean(name.startsWith('M') ? 'moment' : 'shear', value),
  ]);
  return {
    beam,
    reactions: Object.fromEntries(reactions),
    places,
    at,
    peaks: (field) => neighbours(places).flatMap(([from, to]) => peaksIn(field, from, to)),
  };
}
