// How often a random wrong answer is given a diagnosis or marks, and how often a real slip is named.
import seedrandom from 'seedrandom';
import { createVariant, gradeVariant, listFamilies } from '../dist/index.js';

const SEEDS = 500;
const random = seedrandom('diagnosis');

/** @param {object[]} parts @param {(part: object) => unknown} holds */
const percent = (parts, holds) => `${((100 * parts.filter(holds).length) / parts.length).toFixed(1)}%`;

/** @param {{ value: unknown }} answer */
const isNumber = ({ value }) => typeof value === 'number';

export function run() {
  const numeric = listFamilies().filter(({ id }) => createVariant(id, { seed: 0 }).parts.some(isNumber));

  const rows = numeric.map(({ id }) => {
    const variants = Array.from({ length: SEEDS }, (_, seed) => createVariant(id, { seed }));
    const guesses = variants.flatMap((variant) => {
      const answers = variant.parts
        .filter(isNumber)
        .map((part) => [part.id, (part.value * (0.2 + 4.8 * random())).toExponential(2)]);
      return gradeVariant(variant, Object.fromEntries(answers)).parts.filter(
        ({ verdict }) => verdict !== 'correct' && verdict !== 'blank',
      );
    });
    const slips = variants.flatMap((variant) =>
      variant.parts.flatMap((part, index) =>
        part.mistakes.filter(isNumber).map(({ id: made, value }) => ({
          made,
          ...gradeVariant(variant, { [part.id]: value.toExponential(2) }).parts[index],
        })),
      ),
    );
    return {
      family: id,
      'random: diagnosed': percent(guesses, (part) => part.mistake ?? part.possibleMistakes),
      'random: given marks': percent(guesses, (part) => part.score > 0),
      'slips: named': percent(slips, (part) => part.mistake === part.made),
      'slips: among several': percent(slips, (part) => part.possibleMistakes?.includes(part.made)),
    };
  });
  console.table(rows);
}
