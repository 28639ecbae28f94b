import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { area, arrow, label, line, type Mark } from '../marks.ts';
import { HALF_DEPTH } from '../supports.ts';
import type { Spread } from './figure.ts';

// The distributed loads on a beam, at positions that are already in pixels.

const SPREAD_HEIGHT = 26;
const LEAST_HEIGHT = 16;
const TIER = SPREAD_HEIGHT + 24;

/** A stretch of the beam that another symbol stands on, and the arrows of a distributed load leave free. */
export type Gap = [from: number, to: number];

/** One arrow of a distributed load, between the beam and the load's outline. */
export function loadArrow([x, top]: Point, base: number, down: boolean): Mark[] {
  if (top < base + 9) return [];
  return down ? arrow([x, top], [x, base], 'thin') : arrow([x, base], [x, top], 'thin');
}

function drawSpread({ from, to, start, end, unit }: Spread, scale: number, base: number, gaps: readonly Gap[]): Mark[] {
  const intensity = (share: number): number => start + share * (end - start);
  const top = (share: number): Point => [from + share * (to - from), base + scale * Math.abs(intensity(share))];
  const reversal = start * end < 0 ? [top(start / (start - end))] : [];
  const corners: Point[] = [[from, base], top(0), ...reversal, top(1), [to, base]];
  if (!unit) return [line(corners, 'dashed')];
  const isFree = ([x]: Point): boolean => base > HALF_DEPTH || gaps.every(([left, right]) => x < left || x > right);
  const shares = spaced(0, 1, Math.max(2, Math.round((to - from) / 15)));
  const free = shares.filter((share) => isFree(top(share)));
  // Only its arrows show which way a load acts, so a short one keeps them.
  const arrows = (free.length > 0 ? free : shares).flatMap((share) =>
    loadArrow(top(share), base, intensity(share) > 0),
  );
  const peaks: [number, number][] = start === end ? [[0.5, start]] : [start, end].map((value, share) => [share, value]);
  const labels = peaks
    .filter(([, value]) => value !== 0)
    .map(([share, value]) => {
      const others = (share ? [135, 45, RIGHT] : [45, 135, LEFT]).map((angle) => ({ at: top(share), angle }));
      const slid = start === end ? [0.35, 0.65, 0.2, 0.8].map((it) => ({ at: top(it), angle: UP })) : [];
      const raised = { at: toward(top(share), UP, 6), angle: share ? 135 : 45 };
      const beside = start === end ? [LEFT, RIGHT].map((angle, edge) => ({ at: top(edge), angle })) : [];
      const spots = [{ at: top(share), angle: UP }, ...slid, ...others.slice(0, 1), raised, ...others, ...beside];
      return label({ value: Math.abs(value), unit }, ...spots);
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
export function drawSpreads(spreads: readonly Spread[], gaps: readonly Gap[]): { marks: Mark[]; height: number } {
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
    marks: placed.flatMap((spread) => drawSpread(spread, scaleOf(spread), HALF_DEPTH + TIER * spread.tier, gaps)),
    height: Math.max(0, ...placed.map(({ tier }) => SPREAD_HEIGHT + TIER * tier)),
  };
}
