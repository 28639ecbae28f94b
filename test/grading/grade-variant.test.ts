import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { createVariant, gradeVariant, listFamilies } from '../../src/index.ts';
import { work } from '../../src/problems/steps.ts';
import { LANGS, seeds } from '../support/cases.ts';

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

describe.each(listFamilies())('$id', ({ id }) => {
  const variants = seeds(120, 'g').map((seed) => createVariant(id, { seed }));
  const answersFrom = ({ parts }, values, figures) =>
    Object.fromEntries(parts.map((part) => [part.id, typed(values.get(part.id), figures)]));

  test('one slip, carried through and reported to three figures, costs one part', () => {
    const costs = variants.flatMap((variant) =>
      [...new Set(variant.steps.flatMap(({ slips }) => Object.keys(slips)))].flatMap((slip) => {
        const values = work(variant.givens, variant.steps, { slips: [slip] });
        if (!variant.parts.every((part) => Number.isFinite(values.get(part.id)))) return [];
        const { score, max } = gradeVariant(variant, answersFrom(variant, values, 3));
        return max - score === 1 ? [] : [`${slip} costs ${max - score} in seed ${variant.seed}`];
      }),
    );
    expect(costs).toEqual([]);
  });

  test('an error in any one part, carried through and reported to three figures, costs that part', () => {
    for (const variant of variants) {
      for (const wrong of variant.parts) {
        const values = work(variant.givens, variant.steps, {
          carry: ({ name }, value) => (name === wrong.id ? 1.073 * value : value),
        });
        // A student who reaches a negative moment of inertia has a reason to stop.
        if (variant.parts.some((part) => !(values.get(part.id) / part.value > 0.2))) continue;
        const lost = gradeVariant(variant, answersFrom(variant, values, 3)).parts.filter(({ score }) => score === 0);
        expect(
          lost.map((part) => part.id),
          `seed ${variant.seed}`,
        ).toEqual([wrong.id]);
      }
    }
  });

  test('each listed slip is named, or is among the possible ones where another gives nearly its number', () => {
    let [named, total] = [0, 0];
    for (const variant of variants) {
      for (const part of variant.parts) {
        for (const mistake of part.mistakes) {
          const result = partOf(variant, { [part.id]: typed(mistake.value, 4) }, part.id);
          const hasTwin = part.mistakes.some(
            (other) => other !== mistake && Math.abs(other.value / mistake.value - 1) < 0.003,
          );
          if (result.verdict === 'correct') continue;
          expect(result.possibleMistakes ?? [result.mistake], `${part.id} of seed ${variant.seed}`).toContain(
            mistake.id,
          );
          if (hasTwin) expect(result.mistake).toBeUndefined();
          named += result.mistake ? 1 : 0;
          total++;
        }
      }
    }
    expect(named / total).toBeGreaterThan(0.8);
  });

  test('fewer than 10% of random wrong answers get a diagnosis, and few get marks', () => {
    const random = seedrandom(id);
    for (const factor of [() => 0.2 + 4.8 * random(), () => 0.2 * 25 ** random()]) {
      const results = variants.flatMap((variant) =>
        seeds(6).flatMap(() => {
          const answers = Object.fromEntries(variant.parts.map((part) => [part.id, typed(part.value * factor())]));
          return gradeVariant(variant, answers).parts.filter(({ verdict }) => verdict !== 'correct');
        }),
      );
      const share = (holds) => results.filter(holds).length / results.length;
      expect(share(({ mistake, possibleMistakes }) => mistake ?? possibleMistakes)).toBeLessThan(0.06);
      expect(share(({ score }) => score > 0)).toBeLessThan(0.015);
    }
  });

  test('zeros, ones or one number in every box earn no follow-through', () => {
    for (const variant of variants) {
      for (const filler of [0, 1, 2, 100, variant.parts[0].value * 1.37]) {
        const same = Object.fromEntries(variant.parts.map((part) => [part.id, filler]));
        expect(verdicts(variant, same), `${filler} in seed ${variant.seed}`).not.toContain('follow-through');
      }
      for (const filler of [0, 1]) {
        const [first] = variant.parts;
        if (Math.abs(first.value - filler) < 0.05) continue;
        const values = work(variant.givens, variant.steps, {
          carry: ({ name }, value) => (name === first.id ? filler : value),
        });
        expect(verdicts(variant, answersFrom(variant, values, 4)), `seed ${variant.seed}`).not.toContain(
          'follow-through',
        );
      }
    }
  });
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
      step: 3,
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
    const texts = LANGS.map(
      (lang) => partOf(variant, { Iy: variant.givens.Iyc + A * dy ** 2 }, 'Iy', { lang }).feedback,
    );
    expect(texts.map((text) => text.match(/\p{Nd}+/gu))).toEqual([['2'], ['2'], ['2'], ['۲']]);
    expect(new Set(texts).size).toBe(4);
  });
});

test('points are shared in hundredths that add up', () => {
  const variant = variantOf('composite-section', 'plate-with-holes');
  const { score, parts } = gradeVariant(variant, keyOf(variant), { points: 10 });
  expect(parts.map(({ max }) => max)).toEqual([1.43, 1.43, 1.43, 1.43, 1.43, 1.43, 1.42]);
  expect(score).toBe(10);
});
