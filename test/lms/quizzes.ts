import { parseBank } from '../../src/course/banks/bank.ts';
import { canvas } from '../../src/lms/canvas/canvas.ts';
import { moodle } from '../../src/lms/moodle/moodle.ts';
import { issueQuiz } from '../../src/lms/quiz/export-quiz.ts';
import { languages } from '../support/documents.ts';
import { readCanvas, readMoodle } from './read-back.ts';

export const quizOf = (bank, code = 'en', variants = 1, seed = 'lms') =>
  issueQuiz({ bank: parseBank({ title: 'Statics', ...bank }, languages), code, seed, variants }, languages, {
    notify() {},
    progress() {},
  });

/** Each picture's name stands in for its PNG, so that no browser is needed. */
const packed = (format, quiz) => format.draft(quiz).pack((name) => Buffer.from(name));

export const inMoodle = (quiz) => readMoodle(packed(moodle, quiz));
export const inCanvas = (quiz) => readCanvas(packed(canvas, quiz));

/** An instructor's problem with one part, x. */
export const ownProblem = (formula, unit, step = {}, rest = {}) => ({
  statement: 'Take {{a}}.',
  givens: { a: { value: 12.5, unit } },
  steps: [{ name: 'x', formula, unit, say: 'Work it out.', ...step }],
  parts: ['x'],
  ...rest,
});

/** A cantilever whose loads make only couples, so that its vertical reaction is zero. */
export const ZERO_KEY = {
  statement: 'Find the reactions.',
  givens: { C: { from: 10, to: 40, unit: 'kN*m' } },
  model: {
    kind: 'beam',
    units: { length: 'm', force: 'kN' },
    length: 4,
    supports: [{ name: 'A', type: 'fixed', x: 0 }],
    loads: [
      { type: 'couple', x: 2, counterclockwise: 'C' },
      { type: 'point', x: 1, down: 7 },
      { type: 'point', x: 3, down: -7 },
    ],
  },
  parts: ['R_A', 'MR_A'],
};
