import type { Field } from '../mechanics/beam/actions.ts';
import { analyseBeam } from '../mechanics/beam/analysis.ts';
import type { ModelOf, Point } from '../mechanics/model.ts';
import { neighbours, spaced } from '../mechanics/numeric.ts';
import { type BaseUnits, type Kind, ratioOf, unitOf } from '../quantities/units.ts';
import { type Diagram, diagram } from './diagram.ts';

const FIELDS: Record<Field, { symbol: string; kind: Kind; style: Diagram['style'] }> = {
  shear: { symbol: 'V', kind: 'force', style: 'area' },
  moment: { symbol: 'M', kind: 'moment', style: 'moment' },
  slope: { symbol: 'theta', kind: 'slope', style: 'area' },
  deflection: { symbol: 'y', kind: 'length', style: 'elastic' },
};

/** A beam's diagram with its key values: on each side of every load and support, and at every peak. */
export function beamDiagram(model: ModelOf<'beam'>, field: Field, units: BaseUnits, shownIn?: string): Diagram {
  const { places, at, peaks, beam } = analyseBeam(model);
  const { symbol, kind, style } = FIELDS[field];
  const unit = shownIn ?? unitOf(kind, units);
  const ratio = ratioOf(unitOf(kind, units), unit);
  const valueAt = (x: number, side: 'left' | 'right'): number => ratio * at(field, x, side);

  const points = neighbours(places).flatMap(([from, to]) =>
    spaced(from, to, Math.ceil((60 * (to - from)) / beam.length)).map(
      (x): Point => [x, valueAt(x, x === to ? 'left' : 'right')],
    ),
  );
  const marked = style === 'elastic' ? [0, beam.length, ...beam.hinges, ...beam.stations.map(({ x }) => x)] : places;
  const values: Diagram['values'] = [];
  const size = Math.max(...points.map(([, value]) => Math.abs(value)));
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * size;
  for (const x of [...new Set([...marked, ...peaks(field)])].sort((a, b) => a - b)) {
    const [left, right] = [valueAt(x, x === 0 ? 'right' : 'left'), valueAt(x, x === beam.length ? 'left' : 'right')];
    const here: Diagram['values'] = same(left, right)
      ? [{ x, value: right }]
      : [
          { x, value: left, side: 'left' },
          { x, value: right, side: 'right' },
        ];
    // A level stretch is labelled once, and a zero not at all.
    for (const next of here) if (!same(next.value, values.at(-1)?.value ?? Number.NaN)) values.push(next);
  }
  return diagram({
    symbol,
    unit,
    along: units.length,
    points,
    values: values.filter(({ value }) => !same(value, 0)),
    style,
  });
}
