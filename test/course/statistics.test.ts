import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { loadReadyBank } from '../../src/course/banks/bank.ts';
import { findCopiedAnswers } from '../../src/course/results/copied-answers.ts';
import { distribution, median, mistakeCounts, partStatistics } from '../../src/course/results/statistics.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { questionsOf } from '../../src/course/runs/run.ts';
import { seeds } from '../support/cases.ts';
import { languages } from '../support/documents.ts';

const classOf = (rows) =>
  rows.map((scores) => ({
    student: { variants: [{ family: 'f' }] },
    score: scores.reduce((a, b) => a + b),
    max: scores.length,
    parts: scores.map((score, i) => ({
      problem: 0,
      id: `p${i}`,
      question: `1${'abc'[i]}`,
      score,
      max: 1,
      mistake: score ? undefined : 'sign',
    })),
  }));
const marks = classOf([
  [1, 1, 1],
  [1, 1, 1],
  [1, 0, 1],
  [0, 1, 1],
  [0, 0, 1],
  [0, 0, 1],
]);

test('difficulty is the mean share, and discrimination the correlation with the rest', () => {
  // The first two parts agree for four students of six, and each is right for half: φ = (2·2 − 1·1) / 9.
  const [first, , third] = partStatistics(marks);
  expect(first).toMatchObject({ students: 6, difficulty: 0.5, discrimination: expect.closeTo(1 / 3, 12) });
  expect(third).toMatchObject({ difficulty: 1, discrimination: undefined });
});

test('the distribution, the median and the count of students with a mistake', () => {
  expect(distribution(marks)).toEqual([0, 0, 0, 2, 0, 0, 2, 0, 0, 2]);
  expect([median([5, 1, 3]), median([4, 1, 3, 10])]).toEqual([3, 3.5]);
  expect(mistakeCounts(marks)).toEqual([{ id: 'sign', students: 4, questions: ['1a', '1b'] }]);
});

test('in a class of 200 full of wrong answers, one borrowed problem is found and nobody else is named', () => {
  const bank = loadReadyBank('core', languages);
  const random = seedrandom('class');
  const students = seeds(200).map((id) => ({ id, variants: issueVariants(bank, 'b', id) }));
  const lender = questionsOf(students[9]);
  const graded = students.map((student) => ({
    student,
    parts: questionsOf(student).map(({ label, part }) => {
      const borrowed = student.id === '3' && label.startsWith('2') && lender.find((it) => it.label === label);
      const wrong = borrowed || random() < 0.3;
      const value = borrowed ? borrowed.part.value : part.value * (wrong ? 0.5 + random() : 1);
      return { question: label, value: Number(value.toPrecision(3)), verdict: wrong ? 'incorrect' : 'correct' };
    }),
  }));
  expect(findCopiedAnswers(graded).map(({ student, source }) => [student.id, source.id])).toEqual([['3', '9']]);
});
