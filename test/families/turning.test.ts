import { describe, expect, test } from 'vitest';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { mohrFigure, stressCircle } from '../../src/figures/mohr/figures.ts';
import { stressElement } from '../../src/figures/stress/element.ts';
import { createVariant, solve } from '../../src/index.ts';
import { work } from '../../src/problems/steps.ts';
import { expectClose, seeds } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';

const SHEARS = ['txy', 'tuv'];
const keyOf = ({ parts }) => Object.fromEntries(parts.map(({ id, value }) => [id, value]));
const flipped = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, SHEARS.includes(name) ? -value : value]));
const variantsOf = (family, layout) => seeds(30).map((seed) => createVariant(family, { seed, layouts: [layout] }));

test.each(['inclined-plane', 'plane-stress'])('in %s, clockwise shear changes only the signs of shears', (family) => {
  for (const seed of seeds(200)) {
    const [standard, clockwise] = ['standard', 'clockwise'].map((shearStress) =>
      createVariant(family, { seed, shearStress }),
    );
    expect(clockwise.model).toEqual(standard.model);
    expect(clockwise.givens).toEqual(flipped(standard.givens));
    expect(keyOf(clockwise)).toEqual(flipped(keyOf(standard)));
  }
});

describe('a model that is built backward from its givens has them as results', () => {
  test.each([
    ['plane-stress', 'unknown-shear', ['su']],
    ['inclined-plane', 'from-stresses', ['su', 'tuv']],
    ['product-of-inertia', 'from-centroid', ['A', 'Ixyc']],
    ['product-of-inertia', 'to-centroid', ['A', 'Ixy']],
  ])('%s, %s', (family, layout, names) => {
    for (const { model, givens } of variantsOf(family, layout)) {
      for (const name of names) expectClose(solve(model)[name], givens[name], 1e-9);
    }
  });

  test('at the allowable load one stress in the glue is at its limit, and neither is past it', () => {
    for (const { model, givens } of variantsOf('inclined-plane', 'allowable-load')) {
      const { su, tuv } = solve(model);
      expectClose(Math.max(su / givens.sigma_allow, Math.abs(tuv) / givens.tau_allow), 1, 1e-9);
    }
  });

  test('the shear stress on a plane of greatest shear is the greatest', () => {
    for (const variant of variantsOf('plane-stress', 'greatest-shear')) {
      const { thetas, tmax, sigma_m } = keyOf(variant);
      const { su, tuv } = solve({ ...variant.model, angle: thetas });
      expectClose(Math.abs(tuv), tmax, 1e-9);
      expectClose(su, sigma_m, 1e-6);
    }
  });
});

test('11 kN on a 75 × 150 mm member with a joint at 60° to its axis gives 0.733 and 0.423 MPa', () => {
  const { steps } = variantsOf('inclined-plane', 'glued-joint')[0];
  const values = work({ P: 11000, b: 75, h: 150, beta: 60 }, steps);
  expectClose(values.get('Au'), 12990, 1e-4);
  expectClose(Math.abs(values.get('su')), 0.7333, 1e-4);
  expectClose(Math.abs(values.get('tuv')), 0.4234, 1e-4);
});

test('a circle without a unit keeps its power of ten on an axis', () => {
  const figure = stressCircle({ kind: 'stress', sx: 80e6, sy: 20e6, txy: 40e6 }, '', 'standard');
  const [{ svg }] = figureViews(figure, pagesFor().typesetter('en'));
  expect(String(svg).replace(/<[^>]*>/g, '')).toMatch(/X\s\(80,\s40\).*τ\s\(106\)/s);
});

describe.each([undefined, 0, 30, 90, -180, 400])('with the angle %s', (angle) => {
  const set = pagesFor().typesetter('en');
  const expectDrawn = (figures) => {
    for (const { svg } of figureViews(figures, set)) {
      expect(String(svg)).not.toMatch(/NaN|Infinity|undefined/);
      expect(Number(/width="([\d.]+)"/.exec(String(svg))[1])).toBeLessThan(480);
    }
  };

  test.each([
    [0, 0, 0],
    [50, 50, 0],
    [-50, -50, 0],
    [20, 80, 0],
    [0, 0, 40],
    [1000, 1001, 1],
    [-1e30, 1e-30, 1e29],
  ])('the element and the circle of the stresses %d, %d and %d are drawn', (sx, sy, txy) => {
    const model = { kind: 'stress', sx, sy, txy, angle };
    expectDrawn([
      stressElement(model, 'MPa'),
      stressCircle(model, 'MPa', 'standard'),
      stressCircle(model, '', 'clockwise'),
    ]);
  });

  test('the circle of equal or nearly equal moments is drawn', () => {
    expectDrawn([5, 5.01].map((Iy) => mohrFigure({ unit: 'cm^4', Ix: 5, Iy, Ixy: 0, angle })));
  });
});
