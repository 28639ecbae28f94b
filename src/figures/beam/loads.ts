import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { between, DOWN, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { area, arrow, disc, label, labelNear, leanMarks, line, type Mark, turningArrow } from '../marks.ts';
import { HALF_DEPTH } from '../supports.ts';
import { type Couple, type Force, LENGTH, type Spread } from './figure.ts';

// The loads on a beam, at positions that are already in pixels.

const SPREAD_HEIGHT = 34;
const LEAST_HEIGHT = 16;
const TIER = SPREAD_HEIGHT + 26;
/** How far a force reaches above the distributed loads. */
const FORCE_REACH = 22;
export const REACTION_LENGTH = 36;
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

/** An upward force pulls on the top of the beam where a support leaves no room under it. */
function drawPull({ x, angle, caption }: Force, length: number): Mark[] {
  const tail: Point = [x, HALF_DEPTH];
  const tip = toward(tail, angle, length);
  return [...arrow(tail, tip, 'load'), labelNear(caption, tip, UP), ...leanMarks(tail, angle)];
}

/** `clear` is the height of the distributed loads that it must stand above. */
export function drawForce(force: Force, clear: number, overSupport: boolean): Mark[] {
  const { x, angle, caption } = force;
  if (angle === LEFT || angle === RIGHT) return drawLevelForce(force);
  const rises = angle < LEFT;
  if (rises && overSupport) return drawPull(force, clear + FORCE_REACH);
  const tip: Point = [x, rises ? -HALF_DEPTH : HALF_DEPTH];
  const behind = (angle + 180) % 360;
  const tail = toward(tip, behind, rises ? REACTION_LENGTH : clear + FORCE_REACH);
  const beside = [RIGHT, LEFT].map((side) => ({ at: between(tail, tip, 0.25), angle: side }));
  const beyond = { at: tail, angle: rises ? DOWN : UP };
  const spots = rises ? [...beside, beyond] : [beyond, { at: tail, angle: 45 }, { at: tail, angle: 135 }, ...beside];
  return [...arrow(tail, tip, 'load'), label(caption, ...spots), ...leanMarks(tip, behind)];
}

/** One arrow of a distributed load, between the beam and the load's outline. */
export function loadArrow([x, top]: Point, base: number, down: boolean): Mark[] {
  if (top < base + 9) return [];
  return down ? arrow([x, top], [x, base], 'thin') : arrow([x, base], [x, top], 'thin');
}

function drawSpread({ from, to, start, end, unit }: Spread, scale: number, base: number): Mark[] {
  const intensity = (share: number): number => start + share * (end - start);
  const top = (share: number): Point => [from + share * (to - from), base + scale * Math.abs(intensity(share))];
  const reversal = start * end < 0 ? [top(start / (start - end))] : [];
  const corners: Point[] = [[from, base], top(0), ...reversal, top(1), [to, base]];
  if (!unit) return [line(corners, 'dashed')];
  const arrows = spaced(0, 1, Math.max(2, Math.round((to - from) / 15))).flatMap((share) =>
    loadArrow(top(share), base, intensity(share) > 0),
  );
  const peaks: [number, number][] = start === end ? [[0.5, start]] : [start, end].map((value, share) => [share, value]);
  const labels = peaks
    .filter(([, value]) => value !== 0)
    .map(([share, value]) => {
      const others = (share ? [135, 45, RIGHT] : [45, 135, LEFT]).map((angle) => ({ at: top(share), angle }));
      return label({ value: Math.abs(value), unit }, { at: top(share), angle: UP }, ...others);
    });
  const drops =
    base > HALF_DEPTH
      ? [from, to].map((x) =>
          line(
            [
              [x, base],
              [x, HALF_DEPTH],
            ],
            'dashed',
          ),
        )
      : [];
  return [area(corners, 'medium', 'pale'), ...drops, ...arrows, ...labels];
}

/** Loads that overlap stand in tiers, with room for a label between them. `height` is that of them all. */
export function drawSpreads(spreads: readonly Spread[]): { marks: Mark[]; height: number } {
  const sizeOf = ({ start, end }: Spread): number => Math.max(Math.abs(start), Math.abs(end));
  const peak = Math.max(...spreads.map(sizeOf));
  const placed: (Spread & { tier: number })[] = [];
  for (const spread of spreads) {
    const under = placed.filter(({ from, to }) => from < spread.to - 0.01 && spread.from < to - 0.01);
    placed.push({ ...spread, tier: Math.max(-1, ...under.map(({ tier }) => tier)) + 1 });
  }
  // A load far lighter than the heaviest is drawn out of scale, or it would have no room for its arrows.
  const scaleOf = (spread: Spread): number => Math.max(SPREAD_HEIGHT / peak, LEAST_HEIGHT / sizeOf(spread));
  return {
    marks: placed.flatMap((spread) => drawSpread(spread, scaleOf(spread), HALF_DEPTH + TIER * spread.tier)),
    height: SPREAD_HEIGHT + TIER * Math.max(0, ...placed.map(({ tier }) => tier)),
  };
}

export function drawCouple({ x, counterclockwise, caption }: Couple): Mark[] {
  const [from, to] = counterclockwise ? [-50, 230] : [230, -50];
  const spot = (angle: number): { at: Point; angle: number } => ({ at: toward([x, 0], angle, COUPLE_RADIUS), angle });
  return [
    ...turningArrow([x, 0], COUPLE_RADIUS, from, to, 'load'),
    disc([x, 0], 1.2, 'ink'),
    label(caption, spot(UP), spot(55), spot(125), spot(-45), spot(225)),
  ];
}
