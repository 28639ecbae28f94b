import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import type { Figure } from '../../figures/figure.ts';
import { stacked } from '../../figures/stack.ts';
import { solveBeam } from '../../mechanics/beam/solve.ts';
import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import { kindOfResult } from '../../mechanics/solve.ts';
import type { Draw } from '../../problems/draw.ts';
import type { Givens, Lookup } from '../../problems/family.ts';
import { mapValues } from '../../problems/formulas.ts';
import { valueNamed } from '../../quantities/evaluate.ts';
import { toShown, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';

// The beam that loads a section. It is solved and drawn in the units of a structure.

/** A length along a beam, between two multiples of another. `step` is in metres or feet. */
export function lengthAlong(draw: Draw, other: number, least: number, most: number, step = 0.5): number {
  return draw.number(least * other, most * other, draw.convert('length', step, draw.unit('length', 'structure')));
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
