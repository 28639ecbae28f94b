import { describe, expect, test } from 'vitest';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { indeterminateBars } from '../../src/families/axial/indeterminate-bars.ts';
import { thermalStress } from '../../src/families/axial/thermal-stress.ts';
import { barsFigure } from '../../src/figures/bars/painter.ts';
import { solveModel } from '../../src/mechanics/solve.ts';
import { drawVariant } from '../../src/problems/create.ts';
import { work } from '../../src/problems/steps.ts';
import { expectClose, seeds } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';

/** The printed solution of a variant of this shape, worked with a textbook's numbers in kgf and cm. */
function workedWith(family, layout, fits, givens) {
  const variants = seeds(40).map((seed) => drawVariant(family, { seed, layouts: [layout], units: 'metric' }));
  return work(givens, variants.find(fits).steps);
}

const alike = (E) => ({ E_1: E, E_2: E, A_1: 10, A_2: 10 });

describe('the solutions reproduce textbook results', () => {
  test('a beam on three rods, the outer two of twice the area, gives 2P/5, P/5 and 2P/5', () => {
    const givens = { ...alike(2e6), A_1: 20, a: 200, e: 200, L: 300, P: 10000 };
    const values = workedWith(indeterminateBars, 'hung-beam', () => true, givens);
    for (const [name, force] of Object.entries({ N_1: 4, N_2: 2, N_3: 4 })) expectClose(values.get(name), force, 1e-9);
  });

  test('a joint with one bar above and two below at 30° shares 12 tf as 4.8 and −4.16 tf', () => {
    const givens = { ...alike(2e6), L_2: 200, h: 100 * Math.sqrt(3), beta: 30, P: 12000 };
    const values = workedWith(indeterminateBars, 'three-bars', (it) => 'h' in it.givens, givens);
    expectClose(values.get('N_2'), 4.8, 1e-9);
    expectClose(values.get('N_1'), -4.16, 1e-3);
  });

  test('heating the middle of three hanging bars by 20 °C gives ∓800 kgf', () => {
    const givens = { ...alike(2e6), L_2: 200, beta: 60, alpha: 1e-5, DeltaT: 20 };
    const values = workedWith(thermalStress, 'three-bars', (it) => !('h' in it.givens), givens);
    expectClose(values.get('N_2'), -0.8, 1e-9);
    expectClose(values.get('N_1'), 0.8, 1e-9);
  });

  test('a loaded beam on a heated vertical rod and an inclined one gives 1376 and 17 890 kgf', () => {
    const givens = { ...alike(2.1e6), a: 300, b: 300, c: 300, L_1: 400, P: 10000, alpha: 1e-5, DeltaT: 60 };
    const values = workedWith(thermalStress, 'inclined-rod', (it) => it.model.bars[0].heating, givens);
    expectClose(values.get('N_1'), 1.376, 1e-3);
    expectClose(values.get('N_2'), 17.89, 1e-3);
    expectClose(values.get('delta_T'), 0.24, 1e-9);
  });
});

test.each(['SI', 'metric', 'US'])('at the least area in %s units, one bar is just at its allowable stress', (units) => {
  for (const seed of seeds(30)) {
    const { givens, model, parts } = drawVariant(indeterminateBars, { seed, units, layouts: ['required-area'] });
    const { sigma_1, sigma_2 } = solveModel(model);
    expectClose(Math.max(Math.abs(sigma_1) / givens.sigma_allow_1, Math.abs(sigma_2) / givens.sigma_allow_2), 1, 1e-9);
    expectClose(parts.find(({ id }) => id === 'A_1').value, model.bars[0].A, 1e-9);
  }
});

test('the figure of any model is labelled in the units asked for', () => {
  const model = {
    kind: 'bars',
    nodes: [
      { name: 'A', x: 0, y: 0 },
      { name: 'B', x: 0, y: 1500 },
      { name: 'C', x: 2000, y: 0 },
    ],
    bars: ['A', 'B'].map((from, i) => ({ name: String(i + 1), from, to: 'C', E: 2e5, A: 500 })),
    supports: ['A', 'B'].map((node) => ({ node, type: 'pin' })),
    loads: [{ node: 'C', down: 12000, right: -3000 }],
  };
  const figure = barsFigure(model, { length: 'mm', force: 'N' }, { length: 'm', force: 'kN' });
  const svg = String(figureViews(figure, pagesFor().typesetter('en'))[0].svg).replaceAll('\u00a0', ' ');
  const labels = [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<[^>]+>/g, ''));
  expect(labels.toSorted()).toEqual(['1', '1.5 m', '12 kN', '2', '2 m', '3 kN', 'A', 'B', 'C']);
  expect(svg).toContain('A force 3 kN at C, acting to the left.');
});
