import { refuse } from '../../quantities/errors.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { MODEL_LIMITS, type ModelOf, type Results, type Shape } from '../model.ts';
import { principalMoments } from '../mohr.ts';
import { sum } from '../numeric.ts';
import { combine, momentsOf, negated } from './moments.ts';
import { checkPolygon } from './polygon.ts';
import { checkRegion } from './region.ts';
import { slicesOf } from './slices.ts';
import { profileOf, sectionStresses } from './stresses.ts';

function checkShapes(shapes: readonly Shape[]): void {
  if (sum(shapes.map((shape) => (shape.shape === 'polygon' ? shape.points.length : 0))) > MODEL_LIMITS.points) {
    refuse(['shapes'], `too many polygon points. The limit is ${MODEL_LIMITS.points} in all.`);
  }
  shapes.forEach((shape, index) => {
    const path = ['shapes', index];
    if (shape.shape === 'polygon') checkPolygon(shape.points, path);
    if (shape.shape === 'region') checkRegion(shape, path);
    if (shape.shape === 'sector' || shape.shape === 'segment') {
      const sweep = shape.to - shape.from;
      if (sweep > 0 && sweep <= 360 + 1e-9) return;
      const rule = 'must be more than "from", by 360 at most. The arc runs counterclockwise, and "to" may pass 360.';
      refuse([...path, 'to'], rule);
    }
  });
}

export function solveSection(model: ModelOf<'section'>): Results {
  const { shapes, angle } = model;
  checkShapes(shapes);
  const profile = profileOf(slicesOf(shapes));
  const { top, bottom } = profile;

  const total = combine(shapes.map((shape) => (shape.hole ? negated(momentsOf(shape)) : momentsOf(shape))));
  const { A, Ixc, Iyc } = total;
  const radius = (moment: number): number => Math.sqrt(moment / A);
  // Symmetry should give an exact zero: the sign of a rounding error would turn the principal axis from 90° to −90°.
  const xc = zeroIfNoise(total.xc, radius(Iyc), 1e-11);
  const yc = zeroIfNoise(total.yc, radius(Ixc), 1e-11);
  const Ixyc = zeroIfNoise(total.Ixyc, Math.sqrt(Ixc * Iyc), 1e-10);
  const Ix = Ixc + A * yc ** 2;
  const Iy = Iyc + A * xc ** 2;
  const equal = zeroIfNoise(Ixc - Iyc, Ixc, 1e-10) === 0;
  return {
    A,
    Sx: A * yc,
    Sy: A * xc,
    xc,
    yc,
    Ix,
    Iy,
    Ixy: zeroIfNoise(Ixyc + A * xc * yc, Ixyc, 1e-11),
    Jo: Ix + Iy,
    kx: radius(Ix),
    ky: radius(Iy),
    ko: radius(Ix + Iy),
    Ixc,
    Iyc,
    Ixyc,
    Jc: Ixc + Iyc,
    kxc: radius(Ixc),
    kyc: radius(Iyc),
    Wtop: Ixc / (top - yc),
    Wbottom: Ixc / (yc - bottom),
    ...principalMoments(Ixc, equal ? Ixc : Iyc, Ixyc, angle),
    ...sectionStresses(model, profile, { A, yc, Ixc, Ixyc }),
  };
}
