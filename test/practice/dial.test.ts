import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valuesAt } from '../../src/figures/mohr/circle.ts';
import { mohrFigure, stressCircle } from '../../src/figures/mohr/figures.ts';
import { solve } from '../../src/index.ts';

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
