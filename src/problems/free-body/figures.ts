import type { BarsFigure } from '../../figures/bars/figure.ts';
import type { BeamFigure } from '../../figures/beam/figure.ts';
import { BEAM } from '../../figures/beam/painter.ts';
import type { FrameCut, FrameFigure } from '../../figures/frame/figure.ts';
import { heading } from '../../figures/geometry.ts';
import type { Caption } from '../../figures/lettering.ts';
import { distinct, neighbours } from '../../mechanics/numeric.ts';
import { evaluate } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { type BaseUnits, type Kind, ratioOf, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Lookup } from '../family.ts';
import { type Action, type Direction, type Force, resultantOf, type Spread } from './actions.ts';
import type { Concentrated } from './equilibrium.ts';
import type { Place } from './places.ts';

// A free body's figure. What is known carries its value, an unknown its symbol, and every arm can be read off.

/** The units that a body is worked in, and those that it is drawn in if they differ. */
export interface Scale {
  units: BaseUnits;
  shown?: BaseUnits;
  /** What the forces on it are, if they are not forces: on a conjugate beam they are slopes. */
  forces?: Kind;
}

export interface BeamBody {
  from: Place;
  to: Place;
  /** The lettered points. */
  points: Place[];
  hinges: Place[];
  actions: Action[];
}

export interface FrameBody {
  joints: Place[];
  /** A positive moment stretches the side on the right, going from `from` to `to`. `slope` is a cosine and a sine. */
  members: { from: Place; to: Place; slope?: [cos: string, sin: string] }[];
  actions: Action[];
  cut?: Omit<FrameCut, 'joint'> & { joint: Place };
}

export function numberOf(formula: string, value: Lookup): number {
  const expression = parseFormula(formula);
  return evaluate(expression, new Map(namesIn(expression).map((name) => [name, value(name)])));
}

const inShown = (kind: Kind, value: number, { units, shown = units }: Scale): number =>
  roundTo(value * ratioOf(unitOf(kind, units), unitOf(kind, shown)), 12);

function angleOf({ x, y }: Direction, value: Lookup): number {
  const size = ([sign, factor = '1']: Direction['x']): number => sign * numberOf(factor, value);
  return roundTo((heading([0, 0], [size(x), size(y)]) + 360) % 360, 9) % 360;
}

function captionOf({ type, size }: Concentrated, unknowns: readonly string[], value: Lookup, scale: Scale): Caption {
  if (unknowns.includes(size)) return { symbol: size };
  const kind = type === 'couple' ? (scale.forces ? 'length' : 'moment') : (scale.forces ?? 'force');
  const measured = {
    value: inShown(kind, numberOf(size, value), scale),
    unit: unitOf(kind, scale.shown ?? scale.units),
  };
  // A load is known by its size, as on the sheet.
  return /^(P|P\d+x?|M\d*)$|\W/.test(size) ? measured : { symbol: size, ...measured };
}

/** A distributed load is drawn as it is, or as an outline behind its resultant where steps have found that. */
const concentratedIn = (actions: readonly Action[]): Concentrated[] =>
  actions.flatMap((action) => (action.type === 'spread' ? (action.resultant ?? []) : action));

function spreadsOn(actions: readonly Action[], value: Lookup, scale: Scale): BeamFigure['spreads'] {
  const drawn = new Map<string, BeamFigure['spreads'][number]>();
  for (const load of actions.filter((action): action is Spread => action.type === 'spread')) {
    const { from, to, whole = load, shape } = load;
    const share = shape === 'uniform' ? 1 : (to.x.value - from.x.value) / (whole.to.x.value - whole.from.x.value);
    const peak = -load.direction.y[0] * share * inShown('intensity', numberOf(load.size, value), scale);
    const ends = [shape === 'uniform' ? peak : 0, peak];
    const [start = 0, end = 0] = from.x.value < to.x.value ? ends : ends.reverse();
    const [left = 0, right = 0] = [from, to].map(({ x }) => inShown('length', x.value, scale)).sort((a, b) => a - b);
    // The pieces of one trapezoid are drawn as that trapezoid.
    const under = drawn.get(`${left} ${right}`) ?? { start: 0, end: 0 };
    const unit = load.resultant ? undefined : unitOf('intensity', scale.shown ?? scale.units);
    drawn.set(`${left} ${right}`, { from: left, to: right, start: under.start + start, end: under.end + end, unit });
  }
  return [...drawn.values()];
}

export function drawBeamBody(body: BeamBody, unknowns: readonly string[], value: Lookup, scale: Scale): BeamFigure {
  const xOf = ({ x }: Place): number => inShown('length', x.value, scale);
  const concentrated = concentratedIn(body.actions).map((it) => ({
    ...it,
    x: xOf(it.at),
    caption: captionOf(it, unknowns, value, scale),
  }));
  const spreads = spreadsOn(body.actions, value, scale);
  const [from, to] = [xOf(body.from), xOf(body.to)];
  const marked = [
    ...[from, to, ...body.hinges.map(xOf)],
    ...concentrated.flatMap((it) => (it.type === 'force' ? it.x : [])),
    ...spreads.flatMap((it) => (it.unit ? [it.from, it.to] : [])),
  ];
  const places = distinct(marked, 1e-6 * (to - from));
  return {
    kind: BEAM,
    unit: (scale.shown ?? scale.units).length,
    from,
    to,
    supports: [],
    hinges: body.hinges.map(xOf),
    points: body.points.flatMap((it) => (it.name && places.includes(xOf(it)) ? { name: it.name, x: xOf(it) } : [])),
    forces: concentrated.flatMap((it) =>
      it.type === 'force' ? { x: it.x, angle: angleOf(it.direction, value), caption: it.caption } : [],
    ),
    couples: concentrated.flatMap((it) =>
      it.type === 'couple' ? { x: it.x, counterclockwise: it.sense > 0, caption: it.caption } : [],
    ),
    spreads,
    spans: neighbours(places).map(([left, right]) => ({ from: left, to: right })),
  };
}

/** `loaded` is the figure of the whole frame, whose joints keep their places on the page. */
export function drawFrameBody(
  loaded: FrameFigure,
  body: FrameBody,
  unknowns: readonly string[],
  value: Lookup,
  scale: Scale,
): FrameFigure {
  const jointsAt = ({ name }: Place): FrameFigure['joints'] => loaded.joints.filter((it) => it.name === name);
  const barsAlong = ({ from, to }: { from: Place; to: Place }): FrameFigure['bars'] =>
    loaded.bars.filter((bar) => [bar.from.name, bar.to.name].every((name) => name === from.name || name === to.name));
  const caption = (action: Concentrated): Caption => captionOf(action, unknowns, value, scale);
  const { actions, cut } = body;
  return {
    ...loaded,
    joints: body.joints.flatMap(jointsAt),
    bars: body.members.flatMap(barsAlong),
    supports: [],
    forces: actions.flatMap((it) =>
      it.type === 'force'
        ? jointsAt(it.at).map((joint) => ({ joint, angle: angleOf(it.direction, value), caption: caption(it) }))
        : [],
    ),
    couples: actions.flatMap((it) =>
      it.type === 'couple'
        ? jointsAt(it.at).map((joint) => ({ joint, counterclockwise: it.sense > 0, caption: caption(it) }))
        : [],
    ),
    spreads: actions.flatMap((it) =>
      it.type === 'spread'
        ? barsAlong(it).map((bar) => ({
            bar,
            angle: angleOf(it.direction, value),
            caption: {},
            resultant: caption(resultantOf(it)),
          }))
        : [],
    ),
    cut: cut && jointsAt(cut.joint).map((joint) => ({ ...cut, joint }))[0],
    dimensions: 'plain',
  };
}

/** What is left of `whole` when the bars to all but the `kept` nodes are cut, with these forces on it. */
export function drawJoints(
  whole: BarsFigure,
  forces: readonly Force[],
  unknowns: readonly string[],
  value: Lookup,
  scale: Scale,
  kept: readonly string[],
): BarsFigure {
  const nodes = whole.nodes.filter(({ name }) => kept.includes(name));
  return {
    ...whole,
    nodes,
    bars: whole.bars.filter(({ from, to }) => kept.includes(from) && kept.includes(to)),
    rigid: whole.rigid.filter((names) => names.every((name) => kept.includes(name))),
    supports: [],
    forces: forces.map((it) => ({
      node: it.at.name ?? '',
      angle: angleOf(it.direction, value),
      caption: captionOf(it, unknowns, value, scale),
      pulls: nodes.length === 1 || it.size.startsWith('N_'),
    })),
    spans: whole.spans.filter(({ from, to }) => kept.includes(from) && kept.includes(to)),
    angles: whole.angles.filter(({ node }) => kept.includes(node)),
  };
}
