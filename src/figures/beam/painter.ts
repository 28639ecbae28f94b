import type { Support } from '../../mechanics/model.ts';
import { distinct } from '../../mechanics/numeric.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Painter } from '../figure.ts';
import { DOWN, RIGHT, rectangle, toward, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { area, disc, label, labelNear, line, type Mark, type Spot } from '../marks.ts';
import { drawClamp, drawSupport, HALF_DEPTH, SUPPORT_DEPTH } from '../supports.ts';
import { type BeamFigure, LENGTH, type Stretch } from './figure.ts';
import { drawCouple, drawForce, drawSpreads, REACTION_LENGTH } from './loads.ts';
import { describeBeam } from './text.ts';

function drawBeam(figure: BeamFigure, lettering: Lettering): Mark[] {
  const place = (x: number): number => ((x - figure.from) * LENGTH) / (figure.to - figure.from);
  const moved = <Item extends { x: number }>(item: Item): Item => ({ ...item, x: place(item.x) });
  const spreads = drawSpreads(figure.spreads.map((it) => ({ ...it, from: place(it.from), to: place(it.to) })));
  const stretches = (figure.stretches ?? []).map((it) => ({ ...it, from: place(it.from), to: place(it.to) }));
  const isHeld = (x: number): boolean => figure.supports.some((support) => support.x === x);

  const depthAt = (x: number): number => {
    if (isHeld(x)) return SUPPORT_DEPTH - 2;
    if (figure.forces.some((force) => force.x === x && force.angle === UP)) return HALF_DEPTH + REACTION_LENGTH;
    return figure.couples.some((couple) => couple.x === x) ? HALF_DEPTH + 2 : HALF_DEPTH;
  };
  const dimensions = figure.spans.map(({ from, to, symbol }) => ({
    side: 'bottom' as const,
    from: toward([place(from), 0], DOWN, depthAt(from)),
    to: toward([place(to), 0], DOWN, depthAt(to)),
    caption: { symbol, value: to - from, unit: figure.unit },
  }));
  const bottom = -Math.max(SUPPORT_DEPTH, ...figure.forces.map(({ x }) => depthAt(x)));
  const measured = drawDimensions(dimensions, { left: 0, right: LENGTH, bottom, top: 0 }, lettering);

  return [
    ...spreads.marks,
    ...drawBody(stretches),
    ...(figure.stations ?? []).map(moved).map(({ x }) =>
      line(
        [
          [x, -HALF_DEPTH - 3],
          [x, HALF_DEPTH],
        ],
        'outline',
      ),
    ),
    ...figure.supports.map(moved).flatMap(({ type, x }) => drawBeamSupport(type, x)),
    ...figure.hinges.map((x) => disc([place(x), 0], HALF_DEPTH + 0.8, 'paper')),
    ...measured.marks,
    ...figure.forces.flatMap((force) => drawForce(moved(force), spreads.height, isHeld(force.x))),
    ...figure.couples.map(moved).flatMap(drawCouple),
    ...figure.points.map(moved).map(({ name, x }) => nameLabel(name, x)),
    ...labelStretches(stretches, measured.reach.bottom),
  ];
}

export function drawBeamSupport(type: Support['type'], x: number): Mark[] {
  if (type === 'fixed' && x > 1 && x < LENGTH - 1) return drawClamp(x);
  return drawSupport(type, x, x < LENGTH / 2 ? 'left' : 'right');
}

/** A stiffer stretch is drawn deeper, with the top kept level for the loads. */
function drawBody(stretches: readonly Stretch[]): Mark[] {
  const block = (from: number, to: number, depth: number): Mark =>
    area(rectangle([from, -depth], [to, HALF_DEPTH]), 'outline', 'material');
  if (stretches.length === 0) return [block(0, LENGTH, HALF_DEPTH)];
  const sizes = distinct(
    stretches.map(({ rigidity }) => rigidity.value),
    0,
  );
  const deeper = (value: number): number => (5 * sizes.indexOf(value)) / Math.max(1, sizes.length - 1);
  return stretches.map(({ from, to, rigidity }) => block(from, to, HALF_DEPTH + deeper(rigidity.value)));
}

/** A stretch may be too short for its value, so it has only the symbol, and the values are listed under the figure. */
function labelStretches(stretches: readonly Stretch[], bottom: number): Mark[] {
  const listed = [...new Map(stretches.map(({ rigidity }) => [rigidity.symbol, rigidity])).values()];
  return [
    ...stretches.map(({ from, to, rigidity: { symbol } }) => {
      const under = (share: number): Spot => ({ at: [from + share * (to - from), -HALF_DEPTH - 5], angle: DOWN });
      return label({ symbol }, ...[0.5, 0.35, 0.65, 0.2, 0.8].map(under));
    }),
    ...listed.map((rigidity, i) =>
      label(rigidity, { at: [LENGTH * (i % 2 ? 0.75 : 0.25), bottom - 24 * Math.floor(i / 2)], angle: DOWN }),
    ),
  ];
}

/** Under the beam and toward its nearer end, where there are no loads. */
function nameLabel(name: string, x: number): Mark {
  const outward = x < LENGTH / 2 ? -1 : 1;
  const spots = [0, 7, 12].flatMap((offset) =>
    [outward, -outward].map((side) => ({
      at: toward([x, -HALF_DEPTH], RIGHT, side * offset),
      angle: DOWN + 45 * side,
    })),
  );
  const around = labelNear({ symbol: name }, [x, HALF_DEPTH], UP).spots;
  return label({ symbol: name }, ...spots, ...around);
}

export const BEAM: Painter<BeamFigure> = { wide: true, draw: drawBeam, describe: describeBeam };
