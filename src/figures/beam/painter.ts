import type { Point, Support } from '../../mechanics/model.ts';
import { distinct } from '../../mechanics/numeric.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Painter } from '../figure.ts';
import { DOWN, RIGHT, rectangle, toward, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { area, disc, label, labelNear, line, type Mark, type Spot } from '../marks.ts';
import { drawClamp, drawSupport, HALF_DEPTH, SUPPORT_DEPTH } from '../supports.ts';
import { drawCouples } from './couples.ts';
import { type BeamFigure, LENGTH, type Stretch } from './figure.ts';
import { drawForces, footprintOf, isLevel } from './forces.ts';
import { drawSpreads } from './spreads.ts';
import { describeBeam } from './text.ts';

/** Nothing is lettered under a support, so a beam's dimensions stand nearer than a section's. */
const CLOSER = 6;

function drawBeam(figure: BeamFigure, lettering: Lettering): Mark[] {
  const { width = LENGTH } = figure;
  const place = (x: number): number => ((x - figure.from) * width) / (figure.to - figure.from);
  const moved = <Item extends { x: number }>(item: Item): Item => ({ ...item, x: place(item.x) });
  const stretches = (figure.stretches ?? []).map((it) => ({ ...it, from: place(it.from), to: place(it.to) }));
  const supports = figure.supports.map(({ x }) => place(x));
  const pointLoads = figure.forces.map(moved);
  const taken = [...supports, ...pointLoads.filter((force) => !isLevel(force)).map(({ x }) => x)];
  const couples = drawCouples(figure.couples.map(moved), taken, width);
  const covered = couples.map(({ covers }) => covers);
  const spreads = drawSpreads(
    figure.spreads.map((it) => ({ ...it, from: place(it.from), to: place(it.to) })),
    [...covered, ...pointLoads.flatMap((force) => footprintOf(force, width))],
  );
  const overhangs: [number, number] = [-Math.min(0, ...covered.flat()), Math.max(width, ...covered.flat()) - width];
  const lines = [...taken, ...figure.spans.flatMap(({ from, to }) => [place(from), place(to)])];
  const forces = drawForces(pointLoads, { width, height: spreads.height, supports, lines, overhangs }, lettering);

  const depthAt = (x: number): number =>
    Math.max(supports.includes(x) ? SUPPORT_DEPTH - 2 : HALF_DEPTH, forces.depthAt(x));
  const foot = (x: number): Point => [x, -depthAt(x)];
  const dimensions = figure.spans.map(({ from, to, symbol }) => ({
    side: 'bottom' as const,
    from: foot(place(from)),
    to: foot(place(to)),
    caption: { symbol, value: to - from, unit: figure.unit },
  }));
  const bottom = CLOSER - Math.max(SUPPORT_DEPTH, ...pointLoads.map(({ x }) => depthAt(x)));
  const measured = drawDimensions(dimensions, { left: 0, right: width, bottom, top: 0 }, lettering);

  return [
    ...spreads.marks.filter(({ type }) => type === 'stroke'),
    ...drawBody(stretches, width),
    ...(figure.stations ?? []).map(moved).map(({ x }) =>
      line(
        [
          [x, -HALF_DEPTH - 3],
          [x, HALF_DEPTH],
        ],
        'outline',
      ),
    ),
    ...figure.supports.map(moved).flatMap(({ type, x }) => drawBeamSupport(type, x, width)),
    ...figure.hinges.map((x) => disc([place(x), 0], HALF_DEPTH + 0.8, 'paper')),
    ...measured.marks,
    ...forces.marks,
    ...couples.flatMap(({ marks }) => marks),
    // These can slide along their loads, so they choose after the others.
    ...spreads.marks.filter(({ type }) => type === 'label'),
    ...figure.points.map(moved).map(({ name, x }) => nameLabel(name, x, width)),
    ...labelStretches(stretches, measured.reach.bottom, width),
  ];
}

export function drawBeamSupport(type: Support['type'], x: number, width: number): Mark[] {
  if (type === 'fixed' && x > 1 && x < width - 1) return drawClamp(x);
  return drawSupport(type, x, x < width / 2 ? 'left' : 'right');
}

/** A stiffer stretch is drawn deeper, with the top kept level for the loads. */
function drawBody(stretches: readonly Stretch[], width: number): Mark[] {
  const block = (from: number, to: number, depth: number): Mark =>
    area(rectangle([from, -depth], [to, HALF_DEPTH]), 'outline', 'material');
  if (stretches.length === 0) return [block(0, width, HALF_DEPTH)];
  const sizes = distinct(
    stretches.map(({ rigidity }) => rigidity.value),
    0,
  );
  const deeper = (value: number): number => (5 * sizes.indexOf(value)) / Math.max(1, sizes.length - 1);
  return stretches.map(({ from, to, rigidity }) => block(from, to, HALF_DEPTH + deeper(rigidity.value)));
}

/** A stretch may be too short for its value, so it has only the symbol, and the values are listed under the figure. */
function labelStretches(stretches: readonly Stretch[], bottom: number, width: number): Mark[] {
  const listed = [...new Map(stretches.map(({ rigidity }) => [rigidity.symbol, rigidity])).values()];
  return [
    ...stretches.map(({ from, to, rigidity: { symbol } }) => {
      const under = (share: number): Spot => ({ at: [from + share * (to - from), -HALF_DEPTH - 5], angle: DOWN });
      return label({ symbol }, ...[0.5, 0.35, 0.65, 0.2, 0.8].map(under));
    }),
    ...listed.map((rigidity, i) => label(rigidity, { at: [width / 2, bottom - 22 * i], angle: DOWN })),
  ];
}

/** Under the beam and toward its nearer end, where there are no loads. */
function nameLabel(name: string, x: number, width: number): Mark {
  const outward = x < width / 2 ? -1 : 1;
  const under = (offset: number, depth = HALF_DEPTH): Spot[] =>
    [outward, -outward].map((side) => ({ at: [x + side * offset, -depth], angle: DOWN + 45 * side }));
  const pastEnd = x < 1 || x > width - 1 ? [{ at: toward([x, 2], RIGHT, outward), angle: UP - 90 * outward }] : [];
  const around = labelNear({ symbol: name }, [x, HALF_DEPTH], UP).spots;
  const spots = [...under(0), ...pastEnd, ...under(7), ...under(12), ...under(2, 16), ...under(17), ...around];
  return label({ symbol: name }, ...spots, ...under(17, 16));
}

export const BEAM: Painter<BeamFigure> = { wide: true, draw: drawBeam, describe: describeBeam };
