import { expect, test } from 'vitest';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { conjugateSupports } from '../../src/figures/beam/conjugate.ts';
import { beamDiagram } from '../../src/figures/beam/diagram.ts';
import { loadedBeam } from '../../src/figures/beam/loaded.ts';
import { stacked } from '../../src/figures/stack.ts';
import { createVariant } from '../../src/index.ts';
import { expectClose, seeds } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';

const units = { length: 'm', force: 'kN' };
const simple = {
  kind: 'beam',
  length: 6,
  EI: 1000,
  supports: [
    { name: 'A', type: 'pin', x: 0 },
    { name: 'B', type: 'roller', x: 6 },
  ],
  loads: [{ type: 'distributed', from: 0, to: 6, start: 10, end: 10 }],
};

test('left of a hinge, the slope is that of a cantilever under the hinge force: F L² / 2EI', () => {
  for (const seed of seeds(30)) {
    const { givens, parts } = createVariant('conjugate-beam', { seed, layouts: ['hinged'] });
    const { L1, L2, L3, P, q, EI } = givens;
    const force = P ? (P * L3) / (L2 + L3) : (q * L2) / 2;
    expectClose(parts.find(({ id }) => id === 'theta_G_L').value, (force * L1 ** 2) / (2 * EI), 1e-9);
  }
});

test.each([
  ['simple', { A: 'pin', B: 'roller' }, 0],
  ['cantilever', { B: 'fixed' }, 0],
  ['overhanging', { A: 'pin', C: 'fixed' }, 1],
  ['hinged', { G: 'pin', B: 'roller' }, 0],
])('the conjugate of a %s beam has the supports %j', (layout, expected, hinges) => {
  const { model } = createVariant('conjugate-beam', { seed: 1, layouts: [layout] });
  const conjugate = conjugateSupports(model, units);
  expect(Object.fromEntries(conjugate.supports.map(({ name, type }) => [name, type]))).toEqual(expected);
  expect(conjugate.hinges).toHaveLength(hinges);
});

test('the diagrams of a uniform load are labelled with qL/2, qL²/8 and 5qL⁴/384EI', () => {
  const labels = (field, unit) =>
    beamDiagram(simple, field, units, unit).values.map(({ x, value }) => [x, value].map((it) => +it.toFixed(6)));
  expect(labels('shear')).toEqual([
    [0, 30],
    [6, -30],
  ]);
  expect(labels('moment')).toEqual([[3, 45]]);
  expect(labels('deflection', 'mm')).toEqual([[3, 168.75]]);
});

test.each([
  ['no load', { loads: [] }],
  ['a load of zero', { loads: [{ type: 'distributed', from: 0, to: 6, start: 0, end: 0 }] }],
  ['an upward force on a support', { loads: [{ type: 'point', x: 6, down: -5 }] }],
  ['a load that changes sign', { loads: [{ type: 'distributed', from: 0, to: 6, start: -4, end: 8 }] }],
  ['a fixed support in the middle', { supports: [{ name: 'A', type: 'fixed', x: 2 }] }],
  ['a stiffer stretch', { stiffness: [{ from: 2, to: 4, EI: 3000 }] }],
])('a beam with %s is drawn with its diagrams', (_, change) => {
  const model = { ...simple, ...change };
  const diagrams = ['shear', 'moment', 'slope', 'deflection'].map((field) => beamDiagram(model, field, units));
  const [{ svg }] = figureViews(stacked([loadedBeam(model, units), ...diagrams]), pagesFor().typesetter('en'));
  expect(String(svg)).not.toMatch(/NaN|Infinity|undefined/);
});
