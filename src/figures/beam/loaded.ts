import { SAME_PLACE } from '../../mechanics/beam/check.ts';
import type { Load, ModelOf } from '../../mechanics/model.ts';
import { distinct, neighbours } from '../../mechanics/numeric.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { heading } from '../geometry.ts';
import { type BeamFigure, lengthFor, type Stretch } from './figure.ts';
import { BEAM } from './painter.ts';

/** Each different EI is numbered, from the left. A beam with one EI throughout has no stretches. */
function stretchesOf({ length, EI, stiffness = [] }: ModelOf<'beam'>, units: BaseUnits): Stretch[] {
  if (EI === undefined || stiffness.length === 0) return [];
  const ends = distinct([0, length, ...stiffness.flatMap(({ from, to }) => [from, to])], SAME_PLACE * length);
  const valueAt = (x: number): number => stiffness.find(({ from, to }) => from < x && x < to)?.EI ?? EI;
  const pieces = neighbours(ends).map(([from, to]) => ({ from, to, value: valueAt((from + to) / 2) }));
  const values = [...new Set(pieces.map(({ value }) => value))];
  return pieces.map(({ from, to, value }) => ({
    from,
    to,
    rigidity: { symbol: `EI${values.indexOf(value) + 1}`, value, unit: unitOf('rigidity', units) },
  }));
}

function isZero(load: Load): boolean {
  if (load.type === 'point') return load.down === 0 && !load.right;
  return load.type === 'couple' ? load.counterclockwise === 0 : load.start === 0 && load.end === 0;
}

/** The figure of a beam model: its supports, its loads with their sizes, and a chain of dimensions between them. */
export function loadedBeam(model: ModelOf<'beam'>, units: BaseUnits): BeamFigure {
  const { length, supports, hinges = [] } = model;
  const loads = model.loads.filter((load) => !isZero(load));
  const stretches = stretchesOf(model, units);
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_PLACE * length;
  const stations = (model.stations ?? []).filter(
    ({ name, x }) => !supports.some((support) => support.name === name && near(support.x, x)),
  );
  const places = [
    ...[0, length, ...hinges, ...[...supports, ...stations].map(({ x }) => x)],
    ...stretches.map(({ to }) => to),
    ...loads.flatMap((load) => (load.type === 'distributed' ? [load.from, load.to] : [load.x])),
  ];
  const spans = neighbours(distinct(places, SAME_PLACE * length)).map(([from, to]) => ({ from, to }));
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
    spans,
    width: lengthFor(spans.length),
    stations: stations.filter(({ x }) => !hinges.some((hinge) => near(hinge, x))),
    stretches,
  };
}
