import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import type { Figure } from '../../figures/figure.ts';
import { stacked } from '../../figures/stack.ts';
import { solveBeam } from '../../mechanics/beam/solve.ts';
import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import { kindOfResult } from '../../mechanics/solve.ts';
import { valueNamed } from '../../quantities/evaluate.ts';
import { toShown, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Draw } from '../draw.ts';
import { type Givens, given, type Lookup, type Passage } from '../family.ts';
import { mapValues } from '../formulas.ts';

// Loads and spans are given in the units of a structure, and worked in those of a section.

type ActionKind = 'length' | 'force' | 'intensity' | 'moment';

export function onStructure(draw: Draw, kind: ActionKind, values: Record<string, number>): Givens {
  return given(kind, values, draw.unit(kind, 'structure'));
}

/** The nearest load that is round as it is shown. */
export function roundLoad(draw: Draw, kind: ActionKind, value: number): number {
  return draw.rounded(kind, value, 2, draw.unit(kind, 'structure'));
}

/** A length along a beam, between two multiples of another. `step` is in metres or feet. */
export function lengthAlong(draw: Draw, other: number, least: number, most: number, step = 0.5): number {
  return draw.number(least * other, most * other, draw.convert('length', step, draw.unit('length', 'structure')));
}

/** Writes out the givens that are shown in other units than they are worked in, if there are any. */
export function conversions(draw: Draw, givens: Givens): Passage[] {
  const tex = (value: number, unit: string): string => `[[=${value}]]\\ \\mathrm{${unit.replace('*', '{\\cdot}')}}`;
  const equations = Object.entries(givens).flatMap(([name, it]) => {
    const working = unitOf(it.kind, draw.units);
    if (!it.unit || it.unit === working) return [];
    return `[[${name}]] = ${tex(toShown(it.value, it, draw.units), it.unit)} = ${tex(it.value, working)}`;
  });
  return equations.length > 0 ? [{ say: ['bending.convert'], equations, steps: [] }] : [];
}

export interface Loading {
  givens: Givens;
  figure: Figure;
  /** The beam above one of its diagrams. */
  diagram(field: 'shear' | 'moment'): Figure;
  /** A result of the beam's model, in working units. */
  result: Lookup;
}

export const point = (x: number, down: number): Load => ({ type: 'point', x, down });
export const uniform = (to: number, q: number): Load => ({ type: 'distributed', from: 0, to, start: q, end: q });
export const pinAndRoller = (span: number): Support[] => [
  { name: 'A', type: 'pin', x: 0 },
  { name: 'B', type: 'roller', x: span },
];

/** `build` makes the beam from the givens as they are shown. Every support is a station too. */
export function loadingOf(
  draw: Draw,
  givens: Givens,
  build: (shown: Lookup) => Pick<ModelOf<'beam'>, 'length' | 'supports' | 'loads' | 'stations'>,
): Loading {
  const units = { length: draw.unit('length', 'structure'), force: draw.unit('force', 'structure') };
  const shown = new Map(Object.entries(mapValues(givens, (it) => roundTo(toShown(it.value, it, draw.units), 10))));
  const beam: ModelOf<'beam'> = { kind: 'beam', ...build((name) => valueNamed(shown, name)) };
  const stations = [...beam.supports, ...(beam.stations ?? [])].map(({ name, x }) => ({ name, x }));
  const results = new Map(Object.entries(solveBeam({ ...beam, stations })));
  const figure = loadedBeam(beam, units);
  return {
    givens,
    figure,
    diagram: (field) => stacked([figure, beamDiagram(beam, field, units)]),
    result: (name) => draw.convert(kindOfResult(name), valueNamed(results, name), unitOf(kindOfResult(name), units)),
  };
}
