import { toward } from '../../../figures/geometry.ts';
import type { Callout, SectionFigure } from '../../../figures/section/figure.ts';
import type { Shape } from '../../../mechanics/model.ts';
import { ORIGIN, plainView, type SectionView } from '../../../problems/areas/view.ts';
import type { Units } from '../../../problems/draw.ts';
import { given } from '../../../problems/family.ts';

// Round areas about O, and the thin ring that integrates them.

export interface Ring {
  /** 0 for a solid area. */
  inner: number;
  outer: number;
  /** Counterclockwise from the x axis. */
  quarters: 1 | 2 | 4;
}

function shapesOf({ inner, outer, quarters }: Ring): Shape[] {
  const round = (radius: number): Shape =>
    quarters === 4
      ? { shape: 'circle', x: 0, y: 0, radius }
      : { shape: 'sector', x: 0, y: 0, radius, from: 0, to: 90 * quarters };
  return [round(outer), ...(inner ? [{ ...round(inner), hole: true }] : [])];
}

export function ringView(ring: Ring, units: Units): SectionView {
  const { inner, outer, quarters } = ring;
  const radii: Record<string, number> = inner ? { R: outer, R0: inner } : { R: outer };
  const angles = quarters === 1 ? [18, 62] : [22, 140];
  const callouts = Object.entries(radii).map(
    ([name, radius], index): Callout => ({ symbol: 'R', name, centre: ORIGIN, radius, angle: angles[index] ?? 0 }),
  );
  const spots = [55, 65, 45].map((angle) => ({ at: toward(ORIGIN, angle, outer), angle: 45 }));
  const curves = [{ equation: 'x^2 + y^2 = R^2', spots }];
  const { model, figure } = plainView(shapesOf(ring), units);
  return { givens: given('length', radii), model, figure: { ...figure, callouts, curves } };
}

export function thinRingFigure(ring: Ring, figure: SectionFigure): SectionFigure {
  const inner = ring.inner + 0.6 * (ring.outer - ring.inner);
  const outer = inner + (ring.quarters === 1 ? 0.04 : 0.06) * ring.outer;
  const [radial, across] = ring.quarters === 1 ? [28, 62] : [42, 140];
  return {
    ...figure,
    curves: [],
    strip: shapesOf({ ...ring, inner, outer }),
    callouts: [{ symbol: 'R', variable: 'rho', centre: ORIGIN, radius: inner, angle: radial }],
    measures: [
      {
        side: 'top',
        from: toward(ORIGIN, across, inner),
        to: toward(ORIGIN, across, outer),
        inPlace: true,
        variable: 'd * rho',
      },
    ],
  };
}
