import { refuse } from '../quantities/errors.ts';
import { DEGREE, zeroIfNoise } from '../quantities/evaluate.ts';
import type { ModelOf, Results } from './model.ts';

/** A symmetric plane tensor. For stress `xy` is τxy; for an area it is −Ixy. */
interface Tensor {
  xx: number;
  yy: number;
  xy: number;
}

const sizeOf = ({ xx, yy, xy }: Tensor): number => Math.max(Math.abs(xx), Math.abs(yy), Math.abs(xy));

/** The angle is in (−90, 90] and points along the greater value. It is 0 where every axis is principal. */
function principal(tensor: Tensor): { greater: number; lesser: number; radius: number; angle: number } {
  const clean = (value: number): number => zeroIfNoise(value, sizeOf(tensor));
  const centre = (tensor.xx + tensor.yy) / 2;
  const half = clean((tensor.xx - tensor.yy) / 2);
  const shear = clean(tensor.xy);
  const radius = Math.hypot(half, shear);
  // The value nearer zero comes from the determinant, since centre ± radius would lose its figures.
  const outer = centre + (centre < 0 ? -radius : radius);
  const determinant = zeroIfNoise(tensor.xx * tensor.yy - shear ** 2, shear ** 2, 1e-15);
  const inner = determinant === 0 ? 0 : determinant / outer;
  const angle = Math.atan2(shear, half) / 2 / DEGREE;
  return { greater: Math.max(outer, inner), lesser: Math.min(outer, inner), radius, angle };
}

function turn(tensor: Tensor, degrees: number): Tensor {
  const { xx, yy, xy } = tensor;
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const clean = (value: number): number => zeroIfNoise(value, sizeOf(tensor), 1e-14);
  return {
    xx: clean(xx * cos ** 2 + yy * sin ** 2 + 2 * xy * sin * cos),
    yy: clean(xx * sin ** 2 + yy * cos ** 2 - 2 * xy * sin * cos),
    xy: clean((yy - xx) * sin * cos + xy * (cos ** 2 - sin ** 2)),
  };
}

export function principalMoments(Ix: number, Iy: number, Ixy: number, angle?: number): Results {
  const tensor = { xx: Ix, yy: Iy, xy: -Ixy };
  const { greater, lesser, angle: thetaMax } = principal(tensor);
  const results = { Imax: greater, Imin: lesser, thetaMax };
  if (angle === undefined) return results;
  const turned = turn(tensor, angle);
  return { ...results, Iu: turned.xx, Iv: turned.yy, Iuv: 0 - turned.xy };
}

export function solveInertia({ Ix, Iy, Ixy, angle }: ModelOf<'inertia'>): Results {
  if (Ixy ** 2 >= Ix * Iy) {
    refuse(['Ixy'], `no area has these moments: the size of Ixy must be less than √(Ix·Iy) = ${Math.sqrt(Ix * Iy)}.`);
  }
  return principalMoments(Ix, Iy, Ixy, angle);
}

export function solveStress({ sx, sy, txy, angle }: ModelOf<'stress'>): Results {
  const tensor = { xx: sx, yy: sy, xy: txy };
  const { greater, lesser, radius, angle: theta1 } = principal(tensor);
  const results = { s1: greater, s2: lesser, tmax: radius, theta1 };
  if (angle === undefined) return results;
  const turned = turn(tensor, angle);
  return { ...results, su: turned.xx, sv: turned.yy, tuv: turned.xy };
}
