import { expect, test } from 'vitest';
import { antiderivative, formulaOf, minus, ONE, power, product } from '../../src/families/inertia/shapes/powers.ts';
import { aboutParallelAxis, aboutPerpendicularAxis, sumAreas } from '../../src/families/inertia/shapes/strips.ts';
import { createVariant, gradeVariant } from '../../src/index.ts';
import { expectClose, seeds } from '../support/cases.ts';

const keyOf = (variant, id) => variant.parts.find((part) => part.id === id).value;

test('the first moment of a T’s flange is A₁·A₂·(h₁ + h₂) / 2A, which balances that of its web', () => {
  const tees = seeds(30)
    .map((seed) => createVariant('centroid', { seed, layouts: ['flanged'] }))
    .filter(({ givens }) => !givens.b3);
  expect(tees.length).toBeGreaterThan(5);
  for (const variant of tees) {
    const { b1, h1, b2, h2 } = variant.givens;
    const [web, flange] = [b1 * h1, b2 * h2];
    expectClose(keyOf(variant, 'Sf'), (web * flange * (h1 + h2)) / (2 * (web + flange)));
  }
});

test('a sum of powers is expanded and integrated in exact fractions', () => {
  const cap = minus(ONE, power(2));
  expect(formulaOf(antiderivative(product(cap, cap, cap)), 'u')).toBe('u - u^3 + 3 * u^5 / 5 - u^7 / 7');
  expect(formulaOf(antiderivative(power(1 / 3)), 'u')).toBe('3 * u^(4 / 3) / 4');
});

test.each([
  ['a parabolic spandrel', [], power(2), ['b * h / 3', 'b * h^3 / 21', 'h * b^3 / 5']],
  ['the area under a square root', [], power(1 / 2), ['2 * b * h / 3', '2 * b * h^3 / 15', '2 * h * b^3 / 7']],
  ['the area between a line and a parabola', power(2), power(1), ['b * h / 6', 'b * h^3 / 28', 'h * b^3 / 20']],
])('vertical strips give the textbook formulas of %s', (_, near, far, formulas) => {
  const passages = [sumAreas, aboutPerpendicularAxis, aboutParallelAxis].map((of) =>
    of({ way: 'vertical', near, far }),
  );
  expect(passages.map(({ steps }) => steps[0].formula)).toEqual(formulas);
});

test('y²·dA on a vertical strip triples Ix, and is named', () => {
  const variant = createVariant('moment-by-integration', { seed: 1, layouts: ['spandrel'] });
  const { parts } = gradeVariant(variant, { Ix: (3 * keyOf(variant, 'Ix')).toExponential(3) });
  expect(parts.find(({ id }) => id === 'Ix')).toMatchObject({ verdict: 'incorrect', mistake: 'verticalStripArm' });
});

test('twice a circle’s wrong moment of inertia follows through as its polar moment', () => {
  const variant = createVariant('standard-shapes', { seed: 1, layouts: ['circle'] });
  const wrong = 1.3 * keyOf(variant, 'Ixc');
  const { parts } = gradeVariant(variant, { Ixc: wrong.toExponential(3), Jc: (2 * wrong).toExponential(3) });
  expect(parts.find(({ id }) => id === 'Jc').verdict).toBe('follow-through');
});
