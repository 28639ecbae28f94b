import type { Field } from '../../mechanics/beam/actions.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import { SAME_PLACE } from '../../mechanics/beam/check.ts';
import type { ModelOf, Point } from '../../mechanics/model.ts';
import { distinct, neighbours, spaced } from '../../mechanics/numeric.ts';
import { type BaseUnits, type Kind, ratioOf, unitOf } from '../../quantities/units.ts';
import { type Diagram, diagram } from './diagram-painter.ts';
import { loadedBeam } from './loaded.ts';

const FIELDS: Record<Field, { symbol: string; kind: Kind; style: Diagram['style'] }> = {
  shear: { symbol: 'V', kind: 'force', style: 'area' },
  moment: { symbol: 'M', kind: 'moment', style: 'moment' },
  slope: { symbol: 'theta', kind: 'slope', style: 'area' },
  deflection: { symbol: 'y', kind: 'length', style: 'elastic' },
};

/** More labels than this cannot be read, and only the extremes are then written. */
const MOST_VALUES = 14;
/** A peak lower than this share of the diagram's greatest value. */
const RIPPLE = 0.05;

type Values = Diagram['values'];

/** A quantity along a beam, just to one side of x. */
export type Plotted = (x: number, side: 'left' | 'right') => number;

/** The curve through the places, at which it may jump. */
export function trace(plotted: Plotted, places: readonly number[]): Point[] {
  const length = places.at(-1) ?? 1;
  return neighbours(places).flatMap(([from, to]) =>
    spaced(from, to, Math.ceil((48 * (to - from)) / length)).map(
      (x): Point => [x, plotted(x, x === to ? 'left' : 'right')],
    ),
  );
}

function extremesOf(values: Values): Values {
  const sorted = values.toSorted((a, b) => a.value - b.value);
  return values.filter((it) => it === sorted[0] || it === sorted.at(-1));
}

/** The values on each side of the marked places. A level stretch is labelled once, and a zero only if all is zero. */
export function keyValues(plotted: Plotted, marked: readonly number[], length: number): Values {
  const sides = distinct(marked, SAME_PLACE * length).map((x) => ({
    x,
    left: plotted(x, x === 0 ? 'right' : 'left'),
    right: plotted(x, x === length ? 'left' : 'right'),
  }));
  const size = Math.max(...sides.flatMap(({ left, right }) => [Math.abs(left), Math.abs(right)]));
  if (size === 0) return [{ x: length / 2, value: 0 }];
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * size;
  const all = sides.flatMap(({ x, left, right }): Values => {
    if (same(left, right)) return [{ x, value: right }];
    return [
      { x, value: left, side: 'left' },
      { x, value: right, side: 'right' },
    ];
  });
  const values = all.filter(({ value }, i) => !same(value, 0) && !same(value, all[i - 1]?.value ?? 0));
  return values.length <= MOST_VALUES ? values : extremesOf(values);
}

/**
 * A beam's diagram with its key values: on each side of every load and support, at every station and at every peak.
 * The slope and the deflection need a model with an EI.
 */
export function beamDiagram(model: ModelOf<'beam'>, field: Field, units: BaseUnits, shownIn?: string): Diagram {
  const { places, at, peaks, beam } = analyseBeam(model);
  const { length, supports, hinges, stations } = beam;
  const { symbol, kind, style } = FIELDS[field];
  const unit = shownIn ?? unitOf(kind, units);
  const ratio = ratioOf(unitOf(kind, units), unit);
  const plotted: Plotted = (x, side) => ratio * at(field, x, side);

  const breaks = field === 'slope' || field === 'deflection' ? [0, length, ...hinges] : places;
  const marked = [...breaks, ...stations.map(({ x }) => x)];
  const points = trace(plotted, places);
  const size = Math.max(...points.map(([, value]) => Math.abs(value)));
  // A ripple is not worth a label, and a peak close beside a marked place would only repeat its value.
  const tops = peaks(field)
    .filter((x) => Math.abs(plotted(x, 'right')) > RIPPLE * size)
    .filter((x) => marked.every((other) => Math.abs(other - x) > (style === 'elastic' ? 0.03 : 1e-3) * length));
  const values = keyValues(plotted, [...marked, ...tops], length);
  return diagram({
    symbol,
    unit,
    along: units.length,
    points,
    values,
    style,
    width: loadedBeam(model, units).width,
    positions:
      style === 'area'
        ? []
        : extremesOf(values)
            .map(({ x }) => x)
            .filter((x) => tops.includes(x)),
    ...(style === 'elastic' && { supports, hinges: hinges.map((x): Point => [x, plotted(x, 'right')]) }),
  });
}

/** The same elastic line, for a course that measures deflections upward. */
export function positiveUpward(line: Diagram): Diagram {
  const flipped = ([x, y]: Point): Point => [x, -y];
  return {
    ...line,
    upward: true,
    points: line.points.map(flipped),
    hinges: line.hinges?.map(flipped),
    values: line.values.map((it) => ({ ...it, value: 0 - it.value })),
  };
}
