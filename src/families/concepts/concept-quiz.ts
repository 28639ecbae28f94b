import type { Units } from '../../problems/draw.ts';
import type { Family, Layout } from '../../problems/family.ts';
import { beamItems } from './beam-items.ts';
import { inertiaItems } from './inertia-items.ts';
import type { Item } from './item.ts';
import { stressItems } from './stress-items.ts';
import { stripItems } from './strip-items.ts';

const QUESTIONS = 3;

function quizOn(itemsIn: (units: Units) => Item[]): Layout {
  return (draw) => {
    const items = draw.shuffle(itemsIn(draw.units)).slice(0, QUESTIONS);
    return {
      givens: {},
      statement: ['choose'],
      ask: [],
      questions: items.map(({ id, figure, options }) => ({
        id,
        say: `quiz.${id}.ask`,
        figure,
        options: draw.shuffle(options),
      })),
      solution: items.map(({ id, explanation }) => ({
        say: [`quiz.${id}.why`],
        steps: [],
        figure: explanation,
        settles: id,
      })),
    };
  };
}

export const conceptQuiz: Family = {
  id: 'concept-quiz',
  version: 1,
  topic: 'concepts',
  scale: 'structure',
  layouts: {
    'moments-of-inertia': ['easy', quizOn(inertiaItems)],
    'strips-and-products': ['hard', quizOn(stripItems)],
    'supports-and-beams': ['medium', quizOn(beamItems)],
    'stress-and-strain': ['medium', quizOn(stressItems)],
  },
};
