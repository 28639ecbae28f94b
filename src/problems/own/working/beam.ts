import { analyseBeam } from '../../../mechanics/beam/analysis.ts';
import type { Load, ModelOf, Results } from '../../../mechanics/model.ts';
import { demand, type Units } from '../../draw.ts';
import type { Passage } from '../../family.ts';
import { sumOf, type Term } from '../../formulas.ts';
import {
  type Action,
  AREA_SLIPS,
  appliedCouple,
  DOWNWARD,
  reactionsAt,
  replaced,
  type Spread,
  scaled,
  spread,
} from '../../free-body/actions.ts';
import { atCut, besideHinge, onBody, partOf, type Side } from '../../free-body/beam.ts';
import { HORIZONTAL, momentsAbout, solvedFor, VERTICAL } from '../../free-body/equilibrium.ts';
import { type BeamBody, drawBeamBody } from '../../free-body/figures.ts';
import { added, distance, lengthNamed, offset, onAxis, type Place, ZERO } from '../../free-body/places.ts';
import { byNumbers, type Step, step } from '../../steps.ts';
import type { Derivation } from './derivation.ts';
import { componentsOf, type FreeBody, findUnknowns, type Reading, startReading, unjudged } from './statics.ts';

type Beam = ModelOf<'beam'>;

/** A load as actions, with the steps that find a distributed load's resultant, or those of its two triangles. */
function actionsOf(load: Load, n: number, reading: Reading): [Action, Step[]][] {
  const { named, length } = reading;
  if (load.type !== 'distributed') {
    const at = onAxis(length(`x${n}`, load.x));
    if (load.type === 'point') return componentsOf(load, n, at, reading).map((it) => [it, []]);
    const size = load.counterclockwise;
    return size ? [[appliedCouple(named('moment', `M${n}`, Math.abs(size)), at, Math.sign(size)), []]] : [];
  }
  const { start, end } = load;
  const left = onAxis(length(`a${n}`, load.from));
  const right = onAxis(added(left.x, length(`L${n}`, load.to - load.from)));
  const all: [number, Spread['shape'], Place, Place][] =
    start === end
      ? [[start, 'uniform', left, right]]
      : [
          [start, 'triangle', right, left],
          [end, 'triangle', left, right],
        ];
  const pieces = all.filter(([intensity]) => intensity !== 0);
  return pieces.map(([intensity, shape, from, to], index) => {
    const id = `${n}${pieces.length > 1 ? 'ab'[index] : ''}`;
    const size = named('intensity', `q${id}`, Math.abs(intensity));
    return replaced(
      spread(size, shape, from, to, scaled(DOWNWARD, Math.sign(intensity))),
      `W${id}`,
      AREA_SLIPS,
      `x${id}`,
    );
  });
}

/** The whole beam, and the part to each side of each hinge. */
function reactionsOf(
  beam: BeamBody,
  supports: readonly Place[],
  unknowns: string[],
  reading: Reading,
  units: Units,
): Passage[] {
  const freeBody = (body: BeamBody, say: string, point?: string): FreeBody => ({
    ...{ actions: body.actions, say, point },
    draw: (open, value) => drawBeamBody(body, [...open, `${point}x`, `${point}y`], value, { units }),
  });
  const whole = freeBody(beam, 'freeBody.whole');
  const parts = beam.hinges.flatMap((hinge) =>
    (['right', 'left'] as const).map((side) => ({
      body: freeBody(besideHinge(beam, hinge, side), 'freeBody.besideHinge', hinge.name),
      sum: momentsAbout(hinge),
    })),
  );
  const [last, ...others] = supports.toReversed().map(momentsAbout);
  const sums = [...(last ? [last] : []), VERTICAL, HORIZONTAL, ...others];
  return findUnknowns([...parts, ...sums.map((sum) => ({ body: whole, sum }))], unknowns, reading);
}

function cutAt(beam: BeamBody, at: Place, side: Side, names: [string, string], units: Units): Passage {
  const { body, shear, moment } = atCut(
    partOf(beam, at, 'left', () => side === 'right'),
    'left',
    names,
  );
  return { ...onBody(body, { units }, ['freeBody.cut.left'], [shear, moment]), symbols: { point: at.name ?? '' } };
}

/** Where the shear force is zero beyond `start`, under the loads that cover the stretch up to `x`. */
function zeroShear(beam: BeamBody, name: string, start: Place, x: number, shear: string, rising: number): Step {
  const loads = beam.actions.filter(
    (it): it is Spread => it.type === 'spread' && (it.from.x.value - x) * (it.to.x.value - x) < 0,
  );
  const slopeOf = (it: Spread): string => `${it.size} / ${distance(it.from, it.to)}`;
  const intensityOf = (it: Spread): string =>
    it.shape === 'uniform'
      ? it.size
      : offset(it.from, start, 'x')[0]
        ? `${slopeOf(it)} * ${distance(it.from, start)}`
        : '0';
  const here = sumOf(loads.map((it): Term => [-it.direction.y[0], intensityOf(it)]));
  const slope = sumOf(
    loads.map(
      (it): Term => [it.shape === 'uniform' ? 0 : -it.direction.y[0] * offset(it.from, it.to, 'x')[0], slopeOf(it)],
    ),
  );
  const root =
    slope === '0'
      ? `${shear} / (${here})`
      : `(${rising < 0 ? '-' : ''}sqrt((${here})^2 + 2 * (${slope}) * ${shear}) - (${here})) / (${slope})`;
  const from = offset(onAxis(ZERO), start, 'x')[1];
  const run = from === '0' ? name : `(${name} - ${from})`;
  const left = sumOf([
    [1, shear],
    [here === '0' ? 0 : -1, `(${here}) * ${run}`],
    [slope === '0' ? 0 : -1, `(${slope}) * ${run}^2 / 2`],
  ]);
  return {
    ...step(
      name,
      'length',
      sumOf([
        [1, from],
        [1, root],
      ]),
    ),
    equation: { left, right: '0', unknowns: [name] },
  };
}

/** The extreme shear forces and bending moments, each by a cut where the diagram shows it. */
function extremesOf(model: Beam, beam: BeamBody, marked: readonly Place[], results: Results, units: Units): Passage[] {
  const analysis = analyseBeam(model);
  const isAt = (a: number, b = 0, scale = model.length): boolean => Math.abs(a - b) <= 1e-9 * scale;
  const sides = marked
    .flatMap((at) => (['right', 'left'] as const).map((side) => ({ at, side })))
    .filter(({ at, side }) => !isAt(at.x.value, side === 'left' ? 0 : model.length));
  const sideWith = (name: string, field: 'shear' | 'moment', x?: number): (typeof sides)[number] | undefined =>
    sides.find(
      ({ at, side }) =>
        isAt(at.x.value, x ?? at.x.value) &&
        isAt(analysis.at(field, at.x.value, side), results[name], Math.abs(results[name] ?? 0)),
    );
  const cutFor = (name: string, at: Place, side: Side): Passage => {
    const names: [string, string] = name.startsWith('V') ? [name, 'M'] : ['V', name];
    const { body, shear, moment } = atCut(
      partOf(beam, { ...at, name: undefined }, 'left', () => side === 'right'),
      'left',
      names,
    );
    return {
      ...onBody(body, { units }, ['freeBody.extreme'], [name.startsWith('V') ? shear : moment], names),
      symbols: { quantity: name },
    };
  };
  const shears = ['Vmax', 'Vmin'].flatMap((name) => {
    const where = sideWith(name, 'shear');
    return where ? cutFor(name, where.at, where.side) : [];
  });
  const moments = ['Mmax', 'Mmin'].flatMap((name): Passage[] => {
    const x = results[`x${name}`] ?? 0;
    const where = sideWith(name, 'moment', x);
    if (where) {
      const position = step(`x${name}`, 'length', offset(onAxis(ZERO), where.at, 'x')[1]);
      return [
        { say: ['freeBody.readPlace'], symbols: { quantity: name }, steps: [byNumbers(position)] },
        cutFor(name, where.at, where.side),
      ];
    }
    const start = marked.findLast((at) => at.x.value < x) ?? beam.from;
    const { shear } = atCut(
      partOf(beam, start, 'left', () => true),
      'left',
      ['V', 'M'],
    );
    const position = zeroShear(beam, `x${name}`, start, x, `(${shear.formula})`, name === 'Mmax' ? 1 : -1);
    return [
      { say: ['freeBody.zeroShear'], symbols: { quantity: name }, steps: [position] },
      cutFor(name, onAxis(lengthNamed(`x${name}`, x)), 'left'),
    ];
  });
  return [...shears, ...moments];
}

/** The reactions of a determinate beam, and its shear forces and bending moments. */
export function deriveBeam(model: Beam, results: Results, units: Units): Derivation {
  const reading = startReading();
  const { supports, loads, stations = [] } = model;
  const placeOf = ({ name, x }: { name: string; x: number }): Place => onAxis(reading.length(`x_${name}`, x), name);
  const [held, cuts] = [supports.map(placeOf), stations.map(placeOf)];
  const unused = [...'GHJKLMNPQRSTUVW'].filter((letter) => ![...held, ...cuts].some(({ name }) => name === letter));
  const hinges = (model.hinges ?? []).map(
    (x, i) => cuts.find((it) => it.x.value === x) ?? placeOf({ name: unused[i] ?? `G${i}`, x }),
  );
  const applied = loads.flatMap((load, index) => actionsOf(load, index + 1, reading));
  const isPushed = applied.some(([it]) => it.type === 'force' && it.direction.x[0]);
  const reactions = supports
    .flatMap((it, i) => reactionsAt(held[i] ?? placeOf(it), it.type))
    .filter(({ size }) => isPushed || !size.startsWith('H_'));
  const [from, to] = [onAxis(ZERO), onAxis(reading.length('L', model.length))];
  const beam: BeamBody = {
    from,
    to,
    points: [...held, ...cuts, ...hinges],
    hinges,
    actions: [...reactions, ...applied.map(([it]) => it)],
  };
  const vertical = reactions.filter(({ size }) => !size.startsWith('H_'));
  const found = reactionsOf(
    beam,
    held,
    reactions.map(({ size }) => size),
    reading,
    units,
  );
  const steps = found.flatMap((it) => it.steps);
  if (!vertical.every(({ size }) => steps.some(({ name }) => name === size))) return { givens: {}, passages: [] };

  const spreads = beam.actions.filter((it) => it.type === 'spread');
  const isUnderLoad = ({ x }: Place): boolean =>
    spreads.some((it) => (it.from.x.value - x.value) * (it.to.x.value - x.value) < 0);
  const [first, second] = held;
  const isPlain = hinges.length === 0;
  if (isPlain && first) {
    const arms = spreads.flatMap(({ resultant }) =>
      held.map(({ x }) => Math.abs((resultant?.at.x.value ?? 0) - x.value)),
    );
    demand(
      arms.every((arm) => arm > 1e-6),
      'an arm for every resultant',
    );
    const swapped = second && solvedFor(`R_${second.name}`, beam.actions, momentsAbout(first));
    for (const it of steps) if (swapped && it.name === `R_${first.name}`) it.slips.reactionsSwapped = swapped;
  }
  const ends = beam.actions.flatMap((it) => (it.type === 'spread' ? [it.from, it.to] : it.at));
  const marked = [from, ...ends, to].sort((a, b) => a.x.value - b.x.value);
  const atStations = cuts.flatMap((at) => {
    const cut = cutAt(beam, at, at.x.value < model.length ? 'right' : 'left', [`V_${at.name}`, `M_${at.name}`], units);
    return isUnderLoad(at) ? unjudged([cut]) : cut;
  });
  const passages = [
    { say: ['model.resultants'], steps: applied.flatMap(([, it]) => it).map(byNumbers) },
    ...found,
    ...atStations,
  ].filter((it) => it.steps.length > 0);
  return {
    givens: reading.givens,
    passages: [
      ...(isPlain ? passages : unjudged(passages)),
      ...unjudged(extremesOf(model, beam, marked, results, units)),
    ],
  };
}
