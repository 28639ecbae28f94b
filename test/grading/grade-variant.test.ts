import { describe, expect, test } from 'vitest';
import { createVariant, gradeVariant } from '../../src/index.ts';
import { seeds } from '../support/cases.ts';

const variantOf = (family, layout, seed = 'a') => createVariant(family, { seed, layouts: [layout] });
const keyOf = ({ parts }) => Object.fromEntries(parts.map(({ id, value }) => [id, value]));
const verdicts = (variant, answers, options) =>
  gradeVariant(variant, answers, options).parts.map(({ verdict }) => verdict);
const typed = (value, figures = 3) => value.toExponential(figures - 1);
const partOf = (variant, answers, id, options) =>
  gradeVariant(variant, answers, options).parts.find((part) => part.id === id);

describe('follow-through', () => {
  const transfer = variantOf('parallel-axis', 'to-parallel-axis');
  const { Ix, Iy } = keyOf(transfer);
  const carried = { Ix: 1.37 * Ix, Iy, Jo: 1.37 * Ix + Iy };

  test('a part that is right from an earlier wrong answer gets its marks, or the share that is set', () => {
    expect(verdicts(transfer, carried)).toEqual(['incorrect', 'correct', 'follow-through']);
    expect(gradeVariant(transfer, carried).score).toBe(2);
    expect(gradeVariant(transfer, carried, { followThrough: 0.5 }).score).toBe(1.5);
  });

  test('a second, separate error is paid for', () => {
    expect(verdicts(transfer, { ...carried, Jo: 1.2 * carried.Jo })).toEqual(['incorrect', 'correct', 'incorrect']);
    expect(verdicts(transfer, { Ix: 1.37 * Ix, Iy: 1.37 * Iy })).toEqual(['incorrect', 'incorrect', 'blank']);
  });

  test('the key stands in for a blank', () => {
    expect(verdicts(transfer, { ...carried, Iy: '' })).toEqual(['incorrect', 'blank', 'follow-through']);
  });

  test('a slip of units is paid for once', () => {
    const inMillions = { Ix: Ix / 1e6, Iy: Iy / 1e6, Jo: (Ix + Iy) / 1e6 };
    expect(verdicts(transfer, inMillions)).toEqual(['incorrect', 'follow-through', 'follow-through']);
    expect(verdicts(transfer, { Ix: Ix / 1e6, Iy: Iy * 10 })).toEqual(['incorrect', 'incorrect', 'blank']);
  });

  test('another right route counts', () => {
    const variant = variantOf('radius-of-gyration', 'hollow');
    const key = keyOf(variant);
    const kx = 1.41 * key.kx;
    expect(partOf(variant, { ...key, kx, ko: Math.hypot(kx, key.ky) }, 'ko').verdict).toBe('follow-through');
  });

  test('a reaction from the sum of forces follows a wrong one from the sum of moments', () => {
    const variant = variantOf('beam-reactions', 'simple');
    const { R_A, R_B } = keyOf(variant);
    expect(verdicts(variant, { R_A: R_A * 0.83, R_B: R_B + 0.17 * R_A }).slice(0, 2)).toEqual([
      'incorrect',
      'follow-through',
    ]);
  });

  test('a number with two readings, of which the other follows on, is for the instructor', () => {
    const variant = variantOf('beam-reactions', 'simple');
    const { R_A, R_B } = keyOf(variant);
    expect(
      partOf(variant, { R_A: R_A * 0.83, R_B: (R_B + 0.17 * R_A).toFixed(3) }, 'R_B', { lang: 'tr' }).verdict,
    ).toBe('review');
  });

  test.each([
    [0, 0, 0],
    [1, 1, 2],
    [1e7, 1e7, 2e7],
    [2, 3, 5],
    [Ix * 53, Iy * 71, Ix * 53 + Iy * 71],
    [-0.4 * Ix, 3.3 * Iy, 3.3 * Iy - 0.4 * Ix],
  ])('%d and %d earn nothing for their sum', (a, b, sum) => {
    expect(gradeVariant(transfer, { Ix: a, Iy: b, Jo: sum }).score).toBe(0);
  });
});

test.each([
  [
    'principal-axes',
    ['angle', 'zed'],
    { Ixc: 2e7, Iyc: 3e7, Ixyc: 1.2e7, centre: 2.5e7, radius: 1.3e7, Imax: 3.8e7, Imin: 1.2e7, thetaMax: -56.3 },
  ],
  ['principal-axes', ['given-moments'], { centre: 5e7, radius: 2e7, Imax: 7e7, Imin: 3e7 }],
  [
    'radius-of-gyration',
    ['simple', 'hollow', 'built-up'],
    { A: 12_000, Ix: 4.32e7, Iy: 7.68e7, kx: 60, ky: 80, ko: 100 },
  ],
])(
  'one invented, self-consistent set of answers earns under an eighth of the marks of %s %j',
  (family, layouts, answers) => {
    const results = seeds(100).map((seed) => gradeVariant(createVariant(family, { seed, layouts }), answers));
    expect(results.reduce((total, { score, max }) => total + score / max, 0) / 100).toBeLessThan(0.125);
  },
);

test('a negative moment of inertia does not follow through', () => {
  const variant = variantOf('principal-axes', 'given-moments');
  const { centre } = keyOf(variant);
  const answers = { centre, radius: 1.137 * centre, Imax: 2.137 * centre, Imin: -0.137 * centre };
  expect(verdicts(variant, answers).slice(2, 4)).toEqual(['follow-through', 'incorrect']);
});

describe('diagnosis', () => {
  const variant = variantOf('parallel-axis', 'to-parallel-axis');
  const { A, Ixc, dx, dy } = variant.givens;
  const Ix = Ixc + A * dy ** 2;

  test.each([
    [Ixc - A * dy ** 2, 'transferSubtracted'],
    [Ixc + A * dx ** 2, 'wrongDistance'],
    [-Ix, 'sign'],
    [Ix * 1000, 'powerOfTen'],
    [`${Ix} cm^4`, 'wrongUnit'],
    [`${Ix} in^4`, 'wrongUnit'],
    [`${Ix} mm^3`, 'wrongDimension'],
  ])('%s is %s', (answer, mistake) =>
    expect(partOf(variant, { Ix: answer }, 'Ix')).toMatchObject({ verdict: 'incorrect', mistake }),
  );

  test('rounding too early', () => {
    const results = seeds(60).flatMap((seed) => {
      const plate = variantOf('composite-section', 'plate-with-holes', seed);
      const { A: area, yc, Ix: about } = keyOf(plate);
      const [a, y, i] = [area, yc, about].map((value) => Number(value.toPrecision(2)));
      const result = partOf(plate, { Ixc: typed(i - a * y ** 2) }, 'Ixc');
      return result.verdict === 'incorrect' ? [result.mistake ?? result.possibleMistakes?.[0]] : [];
    });
    expect(results.filter((mistake) => mistake === 'roundedEarly').length).toBeGreaterThan(0.7 * results.length);
  });

  test('a slip in one piece only', () => {
    const tee = variantOf('composite-section', 'tee');
    const { b1, h1 } = tee.givens;
    const key = keyOf(tee);
    expect(partOf(tee, { ...key, Iy: key.Iy + (b1 * h1 ** 3 - h1 * b1 ** 3) / 12 }, 'Iy')).toMatchObject({
      mistake: 'swappedSides',
      step: 1,
    });
  });

  test('a new slip is found on top of an earlier error', () => {
    const radii = variantOf('radius-of-gyration', 'hollow');
    const key = keyOf(radii);
    expect(partOf(radii, { ...key, Ix: 1.37 * key.Ix, kx: (1.37 * key.Ix) / key.A }, 'kx').mistake).toBe('noRoot');
  });

  test('two slips with one number are both only possible, and keep the lesser credit', () => {
    const twins = structuredClone(variant);
    twins.steps[0].slips.distanceNotSquared = 'Ixc';
    const result = partOf(twins, { Ix: Ixc }, 'Ix', { credit: { noTransfer: 0.5, distanceNotSquared: 0.25 } });
    expect(result).toMatchObject({ possibleMistakes: ['noTransfer', 'distanceNotSquared'], score: 0.25 });
    expect(result.mistake).toBeUndefined();
    expect(result.feedback).toMatch(/More than one slip/);
  });

  test('partial credit goes by mistake', () => {
    expect(gradeVariant(variant, { Ix: -Ix }, { credit: { sign: 0.5 }, points: 6 }).score).toBe(1);
  });

  test('feedback is in the language, names the step, and holds no other number', () => {
    const texts = ['en', 'tr', 'ar', 'fa'].map(
      (lang) => partOf(variant, { Iy: variant.givens.Iyc + A * dy ** 2 }, 'Iy', { lang }).feedback,
    );
    expect(texts.map((text) => text.match(/\p{Nd}+/gu))).toEqual([['1'], ['1'], ['1'], ['۱']]);
    expect(new Set(texts).size).toBe(4);
  });
});

test('points are shared in hundredths that add up', () => {
  const variant = variantOf('composite-section', 'plate-with-holes');
  const { score, parts } = gradeVariant(variant, keyOf(variant), { points: 10 });
  expect(parts.map(({ max }) => max)).toEqual([1.43, 1.43, 1.43, 1.43, 1.43, 1.43, 1.42]);
  expect(score).toBe(10);
});
