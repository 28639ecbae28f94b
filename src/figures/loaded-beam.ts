import type { ModelOf } from '../mechanics/model.ts';
import { distinct, neighbours } from '../mechanics/numeric.ts';
import { type BaseUnits, unitOf } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';
import { BEAM } from './beam.ts';
import type { BeamFigure } from './beam-figure.ts';
import { heading } from './geometry.ts';

/** The figure of a beam model: its supports, its loads with their sizes, and a chain of dimensions between them. */
export function loadedBeam(model: ModelOf<'beam'>, units: BaseUnits): BeamFigure {
  const { length, supports, loads, hinges = [], stations = [] } = model;
  const places = [
    ...[0, length, ...hinges, ...[...supports, ...stations].map(({ x }) => x)],
    ...loads.flatMap((load) => (load.type === 'distributed' ? [load.from, load.to] : [load.x])),
  ];
  return {
    kind: BEAM,
    unit: units.length,
    from: 0,
    to: length,
    supports,
    hinges,
    points: [...supports, ...stations].map(({ name, x }) => ({ name, x })),
    forces: loads
      .filter((load) => load.type === 'point')
      .map(({ x, down, right = 0 }) => ({
        x,
        angle: roundTo((heading([0, 0], [right, -down]) + 360) % 360, 9),
        caption: { value: Math.hypot(down, right), unit: units.force },
      })),
    spreads: loads
      .filter((load) => load.type === 'distributed')
      .map(({ from, to, start, end }) => ({ from, to, start, end, unit: unitOf('intensity', units) })),
    couples: loads
      .filter((load) => load.type === 'couple')
      .map(({ x, counterclockwise }) => ({
        x,
        counterclockwise: counterclockwise > 0,
        caption: { value: Math.abs(counterclockwise), unit: unitOf('moment', units) },
      })),
    spans: neighbours(distinct(places, 1e-9 * length)).map(([from, to]) => ({ from, to })),
  };
}
