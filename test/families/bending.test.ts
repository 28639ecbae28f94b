import { describe, expect, test } from 'vitest';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { familyNamed } from '../../src/families/registry.ts';
import { stressDistribution } from '../../src/figures/section/distribution.ts';
import { createVariant, gradeVariant, solve } from '../../src/index.ts';
import { problemOf } from '../../src/problems/create.ts';
import { casesIn, expectClose, seeds } from '../support/cases.ts';
import { pagesFor, texOf } from '../support/documents.ts';

const keyOf = ({ parts }) => Object.fromEntries(parts.map(({ id, value }) => [id, value]));
const drawn = (id, layout, options = {}) =>
  seeds(40).map((seed) => createVariant(id, { seed, layouts: [layout], ...options }));

describe('a stress distribution', () => {
  const units = { length: 'mm', force: 'N' };
  const plate = (x, y, width, height) => ({ shape: 'rectangle', x, y, width, height });
  const written = (shapes, actions) =>
    stressDistribution({ kind: 'section', shapes, actions }, units).plots.map(({ symbol, values }) => [
      symbol,
      ...values.map(({ y, value }) => [y, value].map((it) => Number(it.toFixed(3)) + 0)),
    ]);

  test('of a rectangle has N/A ± 6M/bh² at its edges and 3V/2A at its middle', () => {
    expect(written([plate(0, 0, 100, 200)], { N: 20e3, M: 10e6, V: 40e3 })).toEqual([
      ['sigma', [0, 16], [200, -14]],
      ['tau', [100, 3]],
    ]);
  });

  test('of a T has both sides of the jump', () => {
    // The centroid is 80 high and I = 16e6/3, so V/I = 0.003. The flange has S = 60 000.
    expect(written([plate(-10, 0, 20, 100), plate(-50, 100, 100, 20)], { V: 16e3 })).toEqual([
      ['tau', [80, 9.6], [100, 1.8], [100, 9]],
    ]);
  });

  test('of a triangle peaks at half its height, and not at its centroid', () => {
    const points = [
      [-30, 0],
      [30, 0],
      [0, 90],
    ];
    expect(written([{ shape: 'polygon', points }], { V: -2700 })).toEqual([['tau', [45, -1.5]]]);
  });

  test('of a plate with a round hole peaks beside the hole', () => {
    const hole = { shape: 'circle', x: 50, y: 140, radius: 35, hole: true };
    const [[, [y]]] = written([plate(0, 0, 100, 200), hole], { V: 40e3 });
    expect(Math.abs(y - hole.y)).toBeLessThan(10);
  });

  test.each(casesIn('textbook').filter(({ model }) => model.kind === 'section'))(
    'can be drawn for $name',
    ({ model }) => {
      const bent = solve(model).Ixyc === 0 ? [{ M: -5, V: 3 }] : [];
      for (const actions of [{}, { N: 2 }, ...bent]) {
        const [{ svg }] = figureViews(stressDistribution({ ...model, actions }, units), pagesFor().typesetter('en'));
        expect(String(svg)).not.toMatch(/NaN|Infinity/);
      }
    },
  );
});

describe('three sections', () => {
  test('have one area', () => {
    for (const variant of drawn('section-modulus', 'stiffest', { units: 'US' })) {
      const { sections } = problemOf(familyNamed('section-modulus'), variant).figure;
      const areas = sections.map(({ shapes }) => solve({ kind: 'section', shapes }).A);
      for (const area of areas) expectClose(area, areas[0]);
    }
  });

  test('are chosen between by the student’s own numbers', () => {
    for (const variant of drawn('section-modulus', 'strongest')) {
      const key = keyOf(variant);
      const [, n] = [1, 2, 3].sort((a, b) => key[`W_${b}`] - key[`W_${a}`]);
      const strongest = 'ABC'[n - 1];
      const verdict = (answers) => gradeVariant(variant, { ...key, ...answers }).parts.at(-1).verdict;
      expect(verdict({ strongest })).toBe('incorrect');
      expect(verdict({ strongest, [`W_${n}`]: 1.13 * Math.max(key.W_1, key.W_2, key.W_3) })).toBe('follow-through');
    }
  });
});

test('a section of the size found is at its allowable stress', () => {
  for (const variant of drawn('bending-stress', 'choose-size')) {
    const { M_A, M_D = M_A, b, h, d } = keyOf(variant);
    const W = d ? (Math.PI * d ** 3) / 32 : (b * h ** 2) / 6;
    expectClose((1e6 * Math.abs(M_D)) / W, variant.givens.sigmaallow, 1e-8);
  }
});

test('a shear stress has one key under both sign conventions', () => {
  const [standard, clockwise] = ['standard', 'clockwise'].map((shearStress) =>
    seeds(40).map((seed) => createVariant('shear-stress', { seed, shearStress }).parts),
  );
  expect(clockwise).toEqual(standard);
  expect(standard.flat().filter(({ value }) => value <= 0)).toEqual([]);
});

test.each([
  [{}, 'S'],
  [{ sectionModulus: 'S' }, 'Q'],
  [{ sectionModulus: 'S', shear: 'Q' }, 'U'],
])('with the symbols %j a first moment is %s', (symbols, letter) => {
  const tex = texOf(createVariant('shear-stress', { seed: 's', layouts: ['tee'] }), 'en', { symbols });
  expect(tex).toContain(`${letter}_{K}`);
  expect(/\bS(?!igma)/.test(tex)).toBe(letter === 'S');
});
