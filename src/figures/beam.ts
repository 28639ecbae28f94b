import type { Point } from '../mechanics/model.ts';
import { spaced } from '../mechanics/numeric.ts';
import type { BeamFigure, Couple, Force, Spread } from './beam-figure.ts';
import { describeBeam } from './beam-text.ts';
import { drawDimensions } from './dimensions.ts';
import type { Painter } from './figure.ts';
import { arcPoints, between, DOWN, LEFT, RIGHT, toward, UP } from './geometry.ts';
import type { Lettering } from './lettering.ts';
import { angleLabel, area, arrow, disc, label, labelNear, line, type Mark, turningArrow } from './marks.ts';
import { drawSupport, HALF_DEPTH, SUPPORT_DEPTH } from './supports.ts';

/** How long a beam is on the page, and so are the diagrams under it. */
export const LENGTH = 400;
const SPREAD_HEIGHT = 34;
const FORCE_LENGTH = 56;
const REACTION_LENGTH = 36;
const COUPLE_RADIUS = 16;

function drawLevelForce({ x, angle, caption }: Force): Mark[] {
  const outward = x < 1 ? -1 : x > LENGTH - 1 ? 1 : 0;
  const sense = angle === RIGHT ? 1 : -1;
  // At an end the arrow lies on the beam's axis, outside it. Elsewhere it lies along the top and ends at its point.
  const y = outward ? 0 : HALF_DEPTH + 5;
  const far: Point = [x + (outward || -sense) * 38, y];
  const [tail, tip]: [Point, Point] = outward === sense ? [[x, y], far] : [far, [x, y]];
  const end = { at: far, angle: far[0] < x ? LEFT : RIGHT };
  const above = { at: between(far, [x, y], 0.3), angle: UP };
  return [...arrow(tail, tip, 'load'), outward ? label(caption, end, above) : label(caption, above, end)];
}

function drawForce(force: Force): Mark[] {
  const { x, angle, caption } = force;
  if (angle === LEFT || angle === RIGHT) return drawLevelForce(force);
  const rises = angle < LEFT;
  const tip: Point = [x, rises ? -HALF_DEPTH : HALF_DEPTH];
  const behind = (angle + 180) % 360;
  const tail = toward(tip, behind, rises ? REACTION_LENGTH : FORCE_LENGTH);
  const beside = [RIGHT, LEFT].map((side) => ({ at: between(tail, tip, 0.25), angle: side }));
  const beyond = { at: tail, angle: rises ? DOWN : UP };
  const spots = rises ? [...beside, beyond] : [beyond, { at: tail, angle: 45 }, { at: tail, angle: 135 }, ...beside];
  const marks = [...arrow(tail, tip, 'load'), label(caption, ...spots)];
  if (angle === UP || angle === DOWN) return marks;
  const level = Math.round(behind / 180) * 180;
  return [
    ...marks,
    line([tip, toward(tip, level, 36)], 'thin'),
    line(arcPoints(tip, 25, level, behind), 'thin'),
    angleLabel({ value: Math.abs(behind - level), unit: 'deg' }, tip, 25, level, behind),
  ];
}

function drawSpread({ from, to, start, end, unit }: Spread, scale: number): Mark[] {
  const top = (share: number): Point => [
    from + share * (to - from),
    HALF_DEPTH + scale * Math.abs(start + share * (end - start)),
  ];
  const corners: Point[] = [[from, HALF_DEPTH], top(0), top(1), [to, HALF_DEPTH]];
  if (!unit) return [line(corners, 'dashed')];
  const arrows = spaced(0, 1, Math.max(2, Math.round((to - from) / 15))).flatMap((share) => {
    const [x, y] = top(share);
    if (y < HALF_DEPTH + 9) return [];
    return start + share * (end - start) > 0
      ? arrow([x, y], [x, HALF_DEPTH], 'thin')
      : arrow([x, HALF_DEPTH], [x, y], 'thin');
  });
  const peaks: [number, number][] = start === end ? [[0.5, start]] : [start, end].map((value, share) => [share, value]);
  const labels = peaks
    .filter(([, value]) => value !== 0)
    .map(([share, value]) => {
      const others = (share ? [135, 45, RIGHT] : [45, 135, LEFT]).map((angle) => ({ at: top(share), angle }));
      return label({ value: Math.abs(value), unit }, { at: top(share), angle: UP }, ...others);
    });
  return [area(corners, 'medium', 'pale'), ...arrows, ...labels];
}

function drawCouple({ x, counterclockwise, caption }: Couple): Mark[] {
  const [from, to] = counterclockwise ? [-50, 230] : [230, -50];
  const spot = (angle: number): { at: Point; angle: number } => ({ at: toward([x, 0], angle, COUPLE_RADIUS), angle });
  return [
    ...turningArrow([x, 0], COUPLE_RADIUS, from, to, 'load'),
    disc([x, 0], 1.2, 'ink'),
    label(caption, spot(UP), spot(55), spot(125), spot(-45), spot(225)),
  ];
}

function drawBeam(figure: BeamFigure, lettering: Lettering): Mark[] {
  const place = (x: number): number => ((x - figure.from) * LENGTH) / (figure.to - figure.from);
  const moved = <Item extends { x: number }>(item: Item): Item => ({ ...item, x: place(item.x) });
  const peak = Math.max(...figure.spreads.flatMap(({ start, end }) => [Math.abs(start), Math.abs(end)]));

  const depthAt = (x: number): number => {
    if (figure.forces.some((force) => force.x === x && force.angle === UP)) return HALF_DEPTH + REACTION_LENGTH;
    if (figure.supports.some((support) => support.x === x)) return SUPPORT_DEPTH - 2;
    return figure.couples.some((couple) => couple.x === x) ? HALF_DEPTH + 2 : HALF_DEPTH;
  };
  const dimensions = figure.spans.map(({ from, to, symbol }) => ({
    side: 'bottom' as const,
    from: toward([place(from), 0], DOWN, depthAt(from)),
    to: toward([place(to), 0], DOWN, depthAt(to)),
    caption: { symbol, value: to - from, unit: figure.unit },
  }));
  const bottom = -Math.max(SUPPORT_DEPTH, ...figure.forces.map(({ x }) => depthAt(x)));
  const body: Point[] = [
    [0, -HALF_DEPTH],
    [LENGTH, -HALF_DEPTH],
    [LENGTH, HALF_DEPTH],
    [0, HALF_DEPTH],
  ];

  return [
    ...figure.spreads.flatMap((it) =>
      drawSpread({ ...it, from: place(it.from), to: place(it.to) }, SPREAD_HEIGHT / peak),
    ),
    area(body, 'outline', 'material'),
    ...figure.supports.map(moved).flatMap(({ type, x }) => drawSupport(type, x, x < LENGTH / 2 ? 'left' : 'right')),
    ...figure.hinges.map((x) => disc([place(x), 0], HALF_DEPTH + 0.8, 'paper')),
    ...drawDimensions(dimensions, { left: 0, right: LENGTH, bottom, top: 0 }, lettering).marks,
    ...figure.forces.map(moved).flatMap(drawForce),
    ...figure.couples.map(moved).flatMap(drawCouple),
    ...figure.points.map(moved).map(({ name, x }) => nameLabel(name, x)),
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
