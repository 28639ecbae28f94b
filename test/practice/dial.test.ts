import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valuesAt } from '../../src/figures/mohr/circle.ts';
import { drawTurnedCircle } from '../../src/figures/mohr/dial.ts';
import { mohrFigure, stressCircle } from '../../src/figures/mohr/figures.ts';
import { toSvg } from '../../src/figures/svg.ts';
import { solve } from '../../src/index.ts';
import { spaced } from '../../src/mechanics/numeric.ts';
import { pagesFor } from '../support/documents.ts';

const circleOf = (figure) => figure.kind.dial(figure).circle;
const near = (values) => values.map((value) => expect.closeTo(value, 8));
const whole = (min, max) => fc.integer({ min, max });

test('the values read off the circle are those of turning the tensor, in both conventions of shear', () => {
  const agrees = (sx, sy, txy, angle) => {
    const model = { kind: 'stress', sx, sy, txy };
    const { su, sv, tuv } = solve({ ...model, angle });
    expect(valuesAt(circleOf(stressCircle(model, 'MPa', 'standard')), angle)).toEqual(near([su, sv, tuv]));
    expect(valuesAt(circleOf(stressCircle(model, 'MPa', 'clockwise')), angle)).toEqual(near([su, sv, -tuv]));
    const moments = { Ix: 400 + sx, Iy: 400 + sy, Ixy: txy };
    const { Iu, Iv, Iuv } = solve({ kind: 'inertia', ...moments, angle });
    expect(valuesAt(circleOf(mohrFigure({ unit: 'mm^4', ...moments })), angle)).toEqual(near([Iu, Iv, Iuv]));
  };
  fc.assert(fc.property(whole(-200, 200), whole(-200, 200), whole(-150, 150), whole(-90, 90), agrees), { seed: 5 });
});

const { lettering } = pagesFor().typesetter('en');
const textsOf = (svg) =>
  [...svg.matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<[^>]+>/g, '').replace(/\s/g, ' '));
const labelsOf = (figure) => textsOf(toSvg(figure.kind.draw(figure, lettering), lettering, ''));
const STATE = { kind: 'stress', sx: 50, sy: -10, txy: 40 };

test('a circle of stress has its values, with the sign of shear that the course uses', () => {
  const common = ['σ1 = 70', 'σ2 = −30', 'σm = 20', 'R = 50'];
  expect(labelsOf(stressCircle(STATE, 'MPa', 'standard'))).toEqual(
    expect.arrayContaining([...common, 'X (50, 40)', 'Y (−10, −40)', '2θ1 = 53.13°']),
  );
  expect(labelsOf(stressCircle({ ...STATE, angle: 45 }, 'MPa', 'clockwise'))).toEqual(
    expect.arrayContaining([...common, 'X (50, −40)', 'U (60, 30)', 'U′ (−20, −30)', '2θ = 90°']),
  );
});

test('a circle of inertia has its power of ten on the axis', () => {
  expect(labelsOf(mohrFigure({ unit: 'mm^4', Ix: 9e6, Iy: 3e6, Ixy: 4e6 }))).toEqual(
    expect.arrayContaining(['Ixy (106 mm4)', 'X (9, 4)', 'Imax = 11', 'Imin = 1', 'Im = 6', 'R = 5', '2θp = −53.13°']),
  );
});

test.each([
  stressCircle(STATE, 'MPa', 'standard'),
  stressCircle({ ...STATE, sx: 1400, sy: -550, txy: 150 }, 'kgf/cm^2', 'clockwise'),
  stressCircle({ ...STATE, sy: 0, txy: 0 }, 'MPa', 'standard'),
  mohrFigure({ unit: 'mm^4', Ix: 31.3e6, Iy: 21.7e6, Ixy: -2.9e6 }),
])('the picture keeps still while dial %# is turned', (figure) => {
  const frameAt = (angle) =>
    /viewBox="[^"]*"/.exec(drawTurnedCircle(figure.kind.dial(figure), angle, lettering, ''))[0];
  expect([...new Set(spaced(-90, 90, 36).map(frameAt))]).toHaveLength(1);
});
