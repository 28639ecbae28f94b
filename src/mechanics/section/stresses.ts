import { refuse } from '../../quantities/errors.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import type { ModelOf, Results } from '../model.ts';
import { type Curve, crossings, distinct, gauss, greatest, integrate, neighbours, sum } from '../numeric.ts';
import { checkUnique } from '../structure/nodes.ts';
import { type Band, highest, lowest, type Slice, spanOf } from './slices.ts';

export interface Profile {
  bottom: number;
  top: number;
  /** The heights between which the width changes smoothly, from the bottom to the top. */
  corners: number[];
  /** The width of material just above or just below a height. */
  width(y: number, side: 'above' | 'below'): number;
  /** The first moment about the height `yc` of all that lies above `y`. */
  momentAbove(y: number, yc: number): number;
}

interface Strip extends Band {
  from: number;
  to: number;
}

/** The stretches of a band between the places where its edges pass the height `y`. */
function cutAt({ from, to, lower, upper }: Strip, y: number): [number, number][] {
  const cuts = [lower, upper].flatMap((edge) => crossings((x) => edge.y(x) - y, from, to, edge.samples, 0));
  return neighbours(distinct([from, to, ...cuts], 0));
}

/** The section as horizontal cuts see it. */
export function profileOf(slices: readonly Slice[]): Profile {
  const strips = slices.flatMap((slice) =>
    slice.bands.map((band): Strip => {
      const [a, b] = [spanOf(slice, band.lower), spanOf(slice, band.upper)];
      return { lower: band.lower, upper: band.upper, from: Math.max(a[0], b[0]), to: Math.min(a[1], b[1]) };
    }),
  );
  const top = strips.reduce((y, { upper, from, to }) => Math.max(y, highest(upper, from, to)), -Infinity);
  const bottom = strips.reduce((y, { lower, from, to }) => Math.min(y, lowest(lower, from, to)), Infinity);
  const nudge = 1e-12 * (top - bottom + Math.abs(top));
  const over = (y: number, part: (strip: Strip, from: number, to: number) => number): number =>
    sum(strips.flatMap((strip) => cutAt(strip, y).map(([from, to]) => part(strip, from, to))));
  return {
    bottom,
    top,
    get corners(): number[] {
      const heights = strips.flatMap(({ lower, upper, from, to }) => [
        lower.y(from),
        lower.y(to),
        upper.y(from),
        upper.y(to),
      ]);
      return distinct([bottom, top, ...heights], 1e-7 * (top - bottom));
    },
    width(level, side) {
      const y = level + (side === 'above' ? nudge : -nudge);
      return over(y, ({ lower, upper }, from, to) =>
        lower.y((from + to) / 2) < y && y < upper.y((from + to) / 2) ? to - from : 0,
      );
    },
    momentAbove: (y, yc) =>
      over(y, ({ lower, upper }, from, to) => {
        const f: Curve = (x) => ((Math.max(y, upper.y(x)) - yc) ** 2 - (Math.max(y, lower.y(x)) - yc) ** 2) / 2;
        // The constant gives the integrator a size to judge its error by where the strip adds nothing.
        const size = (top - bottom) ** 2;
        // In a sliver beside a vertical tangent, rounding would keep the integrator from ever settling.
        return lower.samples + upper.samples === 2 || to - from < 1e-5 * (top - bottom)
          ? gauss(f, from, to)
          : integrate((x) => f(x) + size, from, to) - size * (to - from);
      }),
  };
}

/** The stresses at a height. Where the width jumps, the shear stress is that of the side asked for. */
export interface Stresses {
  sigma(y: number): number;
  tau(y: number, side: 'above' | 'below'): number;
}

export function stressesIn(
  profile: Profile,
  { A, yc, Ixc }: Record<'A' | 'yc' | 'Ixc', number>,
  { N = 0, M = 0, V = 0 }: NonNullable<ModelOf<'section'>['actions']>,
): Stresses {
  const depth = profile.top - profile.bottom;
  return {
    sigma: (y) => zeroIfNoise(N / A - (M * (y - yc)) / Ixc, N / A + (M * depth) / Ixc),
    tau(y, side) {
      const S = zeroIfNoise(profile.momentAbove(y, yc), A * depth, 1e-10);
      return S === 0 || V === 0 ? 0 : (V * S) / (Ixc * profile.width(y, side));
    },
  };
}

/** Navier's normal stress and Zhuravskii's shear stress, which hold for bending about a principal axis. */
export function sectionStresses(
  { actions, levels = [] }: ModelOf<'section'>,
  profile: Profile,
  section: Record<'A' | 'yc' | 'Ixc' | 'Ixyc', number>,
): Results {
  const { top, bottom } = profile;
  const { yc, Ixyc } = section;
  if (Ixyc !== 0 && (actions?.M || actions?.V)) {
    refuse(
      ['actions'],
      'the horizontal axis is not a principal one, so M·y/I does not hold. Turn the section by thetaMax.',
    );
  }
  checkUnique(
    levels.map(({ name }) => name),
    'levels',
    'levels named',
  );
  const { sigma, tau } = stressesIn(profile, section, actions ?? {});
  const results: Results = actions ? { sigmatop: sigma(top), sigmabottom: sigma(bottom) } : {};
  if (actions?.V) {
    const peaks = neighbours(distinct([...profile.corners, yc], 1e-9 * (top - bottom))).map(([low, high]) => {
      const size: Curve = (y) => Math.abs(tau(y, y < (low + high) / 2 ? 'above' : 'below'));
      const isStraight = profile.width(low, 'above') === profile.width(high, 'below');
      return greatest(size, low, high, isStraight ? 1 : 8);
    });
    results.taumax = Math.sign(actions.V) * Math.max(...peaks);
    if (!Number.isFinite(results.taumax))
      refuse(['actions', 'V'], 'the section has a gap from side to side, which can carry no shear.');
  }
  levels.forEach(({ name, y }, index) => {
    if (y < bottom - 1e-9 * (top - bottom) || y > top + 1e-9 * (top - bottom)) {
      refuse(['levels', index, 'y'], `${y} is outside the section, which runs from ${bottom} to ${top}.`);
    }
    const [side = 'above'] = (['above', 'below'] as const)
      .filter((it) => profile.width(y, it) > 0)
      .sort((a, b) => profile.width(y, a) - profile.width(y, b));
    results[`b_${name}`] = profile.width(y, side);
    results[`S_${name}`] = zeroIfNoise(profile.momentAbove(y, yc), section.A * (top - bottom), 1e-10);
    if (actions) Object.assign(results, { [`sigma_${name}`]: sigma(y), [`tau_${name}`]: tau(y, side) });
  });
  return results;
}
