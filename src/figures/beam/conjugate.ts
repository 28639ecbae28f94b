import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { ModelOf, Point, Support } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import type { Figure, Painter } from '../figure.ts';
import { area, label, type Spot } from '../marks.ts';
import { HALF_DEPTH } from '../supports.ts';
import { keyValues, type Plotted, trace } from './diagram.ts';
import { type Diagram, valueLabel } from './diagram-painter.ts';
import { type BeamFigure, LENGTH } from './figure.ts';
import { loadedBeam } from './loaded.ts';
import { loadArrow } from './spreads.ts';

const HEIGHT = 48;

/** The conjugate of a beam whose ends and hinges are stations, with no load on it yet. */
export function conjugateSupports(model: ModelOf<'beam'>, units: BaseUnits): BeamFigure {
  const { length, supports, hinges = [], stations = [] } = model;
  const isEnd = (x: number): boolean => x === 0 || x === length;
  const changed = stations.flatMap(({ name, x }): Support[] => {
    const real = supports.find((support) => support.x === x);
    if (!isEnd(x)) return hinges.includes(x) ? [{ name, type: 'pin', x }] : [];
    if (!real) return [{ name, type: 'fixed', x }];
    return real.type === 'fixed' ? [] : [real];
  });
  const inner = supports.map(({ x }) => x).filter((x) => !isEnd(x));
  return loadedBeam({ kind: 'beam', length, supports: changed, hinges: inner, stations, loads: [] }, units);
}

interface ConjugateBeam extends Figure, Pick<Diagram, 'points' | 'values' | 'unit'> {
  beam: BeamFigure;
  load: Plotted;
  downward: number;
}

const CONJUGATE: Painter<ConjugateBeam> = {
  wide: true,
  draw({ beam, load, points, values, unit, downward }, lettering) {
    const { width = LENGTH } = beam;
    const peak = Math.max(...points.map(([, value]) => Math.abs(value)));
    const place = ([x, value]: Point): Point => [(x * width) / beam.to, HALF_DEPTH + (HEIGHT * Math.abs(value)) / peak];
    const arrows = spaced(0, beam.to, Math.round(width / 15))
      .slice(1, -1)
      .flatMap((x) => loadArrow(place([x, load(x, 'right')]), HALF_DEPTH, downward * load(x, 'right') > 0));
    // In an upper corner that the load leaves empty, or else above it all.
    const corners = [HEIGHT - 16, HEIGHT + 4, HEIGHT + 24].flatMap((y): Spot[] => [
      { at: [0, y], angle: 45 },
      { at: [width, y], angle: 135 },
    ]);
    return [
      area([place([0, 0]), ...points.map(place), place([beam.to, 0])], 'medium', 'pale'),
      ...arrows,
      ...beam.kind.draw(beam, lettering),
      // The higher side of a jump has less room, so its label is placed first.
      ...values
        .toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value))
        .map(({ x, value, side }) => valueLabel(value, place([x, value]), width, side)),
      label({ symbol: 'w', unit }, ...corners),
    ];
  },
  describe: ({ beam, values, unit, downward }, writer) => [
    ...beam.kind.describe(beam, writer),
    writer.say(downward > 0 ? 'conjugateLoad' : 'conjugateLoadUp'),
    ...values.map(({ x, value }) =>
      writer.say('diagramValue', {
        value: writer.caption({ value, unit }),
        x: writer.caption({ value: x, unit: beam.unit }),
      }),
    ),
  ],
};

/** The conjugate beam under its load w = M / EI, which acts downward where the real beam sags, or with −1 upward. */
export function conjugateBeam(model: ModelOf<'beam'>, units: BaseUnits, downward = 1): Figure {
  const { length, EI = 1, stiffness = [], stations = [] } = model;
  const { places, at } = analyseBeam(model);
  const load: Plotted = (x, side) => {
    const covering = stiffness.find(({ from, to }) => (side === 'left' ? from < x && x <= to : from <= x && x < to));
    return at('moment', x, side) / (covering?.EI ?? EI);
  };
  const figure: ConjugateBeam = {
    kind: CONJUGATE,
    beam: { ...conjugateSupports(model, units), spans: [] },
    load,
    downward,
    points: trace(load, places),
    values: keyValues(load, [...places, ...stations.map(({ x }) => x)], length),
    unit: unitOf('curvature', units),
  };
  return figure;
}
