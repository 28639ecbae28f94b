import { heading } from '../../../figures/geometry.ts';
import type { Curve, Measure } from '../../../figures/section/figure.ts';
import type { Point } from '../../../mechanics/model.ts';
import { across, upright } from '../../../problems/areas/assembly.ts';
import { plainView, type SectionView } from '../../../problems/areas/view.ts';
import type { Draw, Units } from '../../../problems/draw.ts';
import { given } from '../../../problems/family.ts';
import { curveFormula, fractionOf, type Powers, valueAt, ZERO } from './powers.ts';

// Areas between curves y = h·f(x/b).

export interface Frame {
  b: number;
  h: number;
}

export interface CurvedArea extends Frame {
  upper: Powers;
  lower?: Powers;
  /** Whether it runs from x = −b, and not from the y axis. */
  mirrored?: boolean;
}

export function drawFrame(draw: Draw): Frame {
  const b = draw.quantity('length', 40, 260, 2);
  return { b, h: draw.share(b, 0.55, 1.35, 2) };
}

/** A root is written as a power of `name`: a label has no room for a stacked exponent, and in Persian 3/2 reads as 3.2. */
export function equationOf(curve: Powers, name = 'y'): string {
  const [p, q] = fractionOf(curve.at(-1)?.[1] ?? 1);
  if (q === 1) return `${name} = ${curveFormula(curve, 'h', 'x / b')}`;
  return `(${name} / h)^${q} = ${p === 1 ? 'x / b' : `(x / b)^${p}`}`;
}

/** An equation, to be written above or below its curve. */
export function labelled({ b, h }: Frame, curve: Powers, side: 'above' | 'below', equation = equationOf(curve)): Curve {
  const pointAt = (u: number): Point => [b * u, h * valueAt(curve, u)];
  const spots = [0.55, 0.65, 0.45, 0.75, 0.35, 0.85].map((u) => {
    const along = heading(pointAt(u - 0.01), pointAt(u + 0.01));
    // A corner of the label points at the curve, so that a long label clears a curve of any slope.
    return { at: pointAt(u), angle: 45 * Math.sign(along) + (side === 'above' ? 90 : -90) };
  });
  return { equation, spots };
}

/** Each dimension stands on a side that the area reaches. */
function measuresOf({ b, h, upper, lower = ZERO, mirrored }: CurvedArea): Measure[] {
  const width = lower.length > 0 ? across('top', 0, b, h) : across('bottom', 0, b, 0);
  const height: Measure =
    valueAt(upper, 0) > 0 ? { side: 'left', from: [mirrored ? -b : 0, 0], to: [0, h] } : upright('right', 0, h, b);
  const mirror = mirrored ? [{ ...across('bottom', -b, 0, 0), symbol: 'b' }] : [];
  return [{ ...width, symbol: 'b' }, ...mirror, { ...height, symbol: 'h' }];
}

export function curvedView(area: CurvedArea, curves: Curve[], units: Units): SectionView {
  const { b, h, upper, lower = ZERO, mirrored } = area;
  const inNumbers = (curve: Powers): string => curveFormula(curve, h, `x / ${b}`);
  const { model, figure } = plainView(
    [{ shape: 'region', from: mirrored ? -b : 0, to: b, upper: inNumbers(upper), lower: inNumbers(lower) }],
    units,
  );
  return { givens: given('length', { b, h }), model, figure: { ...figure, measures: measuresOf(area), curves } };
}
