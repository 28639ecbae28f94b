import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { markVariant } from '../../src/grading/grade-variant.ts';
import { createVariant } from '../../src/index.ts';
import { work } from '../../src/problems/steps.ts';
import { families, numberParts, seeds } from '../support/cases.ts';

const { reader } = loadLanguages(openTemplates()).named('en');
const numeric = families.filter(({ id }) => numberParts(createVariant(id, { seed: 0 })).length > 0);
const gradeVariant = (variant, answers) => markVariant(variant, answers, reader);
const verdicts = (variant, answers) => gradeVariant(variant, answers).parts.map(({ verdict }) => verdict);
const typed = (value, figures = 3) => value.toExponential(figures - 1);
const partOf = (variant, answers, id) => gradeVariant(variant, answers).parts.find((part) => part.id === id);

describe.each(numeric)('$id', ({ id }) => {
  const variants = seeds(40, 'g')
    .map((seed) => createVariant(id, { seed }))
    .map((variant) => ({ ...variant, parts: numberParts(variant) }));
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
        seeds(2).flatMap(() => {
          const answers = Object.fromEntries(variant.parts.map((part) => [part.id, typed(part.value * factor())]));
          return gradeVariant(variant, answers).parts.filter(({ verdict }) => verdict !== 'correct');
        }),
      );
      const share = (holds) => results.filter(holds).length / results.length;
      expect(share(({ mistake, possibleMistakes }) => mistake ?? possibleMistakes)).toBeLessThan(0.08);
      expect(share(({ score }) => score > 0)).toBeLessThan(0.03);
    }
  });

  test('zeros, ones or one number in every box earn no follow-through', () => {
    for (const variant of variants.slice(0, 20)) {
      for (const filler of [0, 1, 2, 100, variant.parts[0].value * 1.37]) {
        const same = Object.fromEntries(variant.parts.map((part) => [part.id, filler]));
        expect(verdicts(variant, same), `${filler} in seed ${variant.seed}`).not.toContain('follow-through');
      }
      for (const filler of [0, 1]) {
        const [first] = variant.parts;
        if (
          Math.abs(first.value - filler) < 0.25 ||
          first.mistakes.some(({ value }) => Math.abs(value - filler) < 0.01)
        )
          continue;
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
