// What made-up students lose and are told: those with one honest error, and those who have done no work.
import seedrandom from 'seedrandom';
import { createVariant, gradeVariant, listFamilies } from '../dist/index.js';
import { copier, guesser, isMisinformed, miscalculator, miscopier, nonConverter, rounder } from './students.mjs';

const SEEDS = 300;

const isNumber = ({ value }) => typeof value === 'number';
const lostIn = (parts) => parts.filter(({ score, max }) => score < max);

/** For each column, whether it holds of each paper or part. */
function measure(id) {
  const random = seedrandom(id);
  const variants = Array.from({ length: SEEDS }, (_, seed) =>
    createVariant(id, { seed, units: ['SI', 'metric', 'US'][seed % 3] }),
  );
  const marked = (student) =>
    variants.flatMap((variant) => {
      const paper = student(variant, random);
      const parts = paper && gradeVariant(variant, paper.answers).parts.filter(({ verdict }) => verdict !== 'blank');
      return parts ? [{ ...paper, parts }] : [];
    });
  const charged = (student) => marked(student).filter(({ parts }) => lostIn(parts).length > 0);
  const [miscopied, miscalculated, unconverted, rounded] = [miscopier, miscalculator, nonConverter, rounder].map(
    charged,
  );
  const twice = ({ parts }) => lostIn(parts).length > 1;
  const told = (mistake) => (paper) => lostIn(paper.parts)[0].mistake === mistake;
  const guesses = marked(guesser).flatMap(({ parts }) => parts);
  const slips = variants.flatMap((variant) =>
    variant.parts.flatMap((part, index) =>
      part.mistakes.filter(isNumber).map(({ id: made, value }) => ({
        made,
        ...gradeVariant(variant, { [part.id]: value.toExponential(2) }).parts[index],
      })),
    ),
  );
  return {
    'given: charged twice': miscopied.map(twice),
    'step: charged twice': miscalculated.map(twice),
    'told of another slip': [...miscopied, ...miscalculated].map(isMisinformed),
    'length: named, once': unconverted.map((paper) => told('lengthUnit')(paper) && !twice(paper)),
    'rounding: named': rounded.map(told('roundedEarly')),
    'random: marks': guesses.map(({ score }) => score > 0),
    'random: diagnosed': guesses.map((part) => Boolean(part.mistake ?? part.possibleMistakes ?? part.wrongNumbers)),
    'other key: marks': marked(copier).flatMap(({ parts }) => parts.map(({ score }) => score > 0)),
    'slips: named': slips.map((part) => part.mistake === part.made),
    'slips: among several': slips.map((part) => Boolean(part.possibleMistakes?.includes(part.made))),
  };
}

const percent = (cases) => (cases.length ? `${((100 * cases.filter(Boolean).length) / cases.length).toFixed(1)}%` : '');

export function run() {
  const numeric = listFamilies().filter(({ id }) => createVariant(id, { seed: 0 }).parts.some(isNumber));
  const measured = numeric.map(({ id }) => [id, measure(id)]);
  const columns = Object.keys(measured[0][1]);
  const all = Object.fromEntries(columns.map((column) => [column, measured.flatMap(([, it]) => it[column])]));
  console.table(
    [...measured, ['all', all]].map(([family, it]) => ({
      family,
      ...Object.fromEntries(columns.map((column) => [column, percent(it[column])])),
    })),
  );
}
