import type { Shape } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import { given, type Problem } from '../../problems/family.ts';
import { type Step, step } from '../../problems/steps.ts';

/** A form of section whose size is to be found. */
interface Stock extends Pick<Problem, 'givens'> {
  name: string;
  sigmaallow: number;
  /** Roughly the depth that is to come out. */
  depth: number;
  shape(depth: number): Shape;
  /** From the modulus Wmin to the sizes. */
  steps: Step[];
  sizes(depth: number): Record<string, number>;
}

export function timber(draw: Draw): Stock {
  const n = draw.pick([1.5, 2, 2.5, 3]);
  const width = step('b', 'length', 'cbrt(6 * Wmin / n^2)', {
    swappedSides: 'cbrt(6 * Wmin / n)',
    fibreAtWholeDepth: 'cbrt(12 * Wmin / n^2)',
  });
  return {
    name: 'timber',
    givens: given('number', { n }),
    sigmaallow: draw.quantity('stress', 8, 14, 1),
    depth: draw.quantity('length', 150, 400, 1),
    shape: (h) => ({ shape: 'rectangle', x: -h / n / 2, y: -h / 2, width: h / n, height: h }),
    steps: [width, step('h', 'length', 'n * b')],
    sizes: (h) => ({ b: h / n, h }),
  };
}

export function roundBar(draw: Draw): Stock {
  const slips = { polarModulusInBending: 'cbrt(16 * Wmin / pi)', barRadiusAsDiameter: 'cbrt(4 * Wmin / pi)' };
  return {
    name: 'roundBar',
    givens: {},
    sigmaallow: draw.quantity('stress', 100, 180, 10),
    depth: draw.quantity('length', 70, 160, 1),
    shape: (d) => ({ shape: 'circle', x: 0, y: 0, radius: d / 2 }),
    steps: [step('d', 'length', 'cbrt(32 * Wmin / pi)', slips)],
    sizes: (d) => ({ d }),
  };
}
