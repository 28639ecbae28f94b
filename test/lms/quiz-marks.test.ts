import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markVariant } from '../../src/grading/grade-variant.ts';
import { checkAnswer } from '../../src/index.ts';
import { acceptedRanges, accepts } from '../../src/quantities/tolerance.ts';
import { families } from '../support/cases.ts';
import { inCanvas, inMoodle, ownProblem, quizOf, ZERO_KEY } from './quizzes.ts';
import { shown } from './read-back.ts';

const quiz = await quizOf(
  {
    credit: { sign: '50%', noTransfer: '25%', holeAdded: '12.5%', doubleAngle: '40%' },
    problems: [
      ...families.map(({ id }) => id),
      ZERO_KEY,
      { family: 'beam-reactions', tolerance: '2.5%', points: 7 },
      ownProblem('-a / 1e9', 'mm'),
    ],
  },
  'en',
  2,
);
const categories = inMoodle(quiz);
const { groups, items } = inCanvas(quiz);

const parts = quiz.problems.flatMap((variants, problem) =>
  variants.flatMap((issued, k) =>
    issued.variant.parts.map((part, index) => ({
      issued,
      key: { ...part, relative: issued.tolerance },
      name: `${issued.family.id} ${issued.student} ${part.id}`,
      gap: categories[problem].questions[k].gaps[index],
      item: items.find((it) => it.problem === problem && it.student === issued.student && it.part === part.id),
    })),
  ),
);
const numbers = parts.filter(({ key }) => typeof key.value === 'number');

/** On, just inside and just outside each edge, as docs/marking.md states the edges. */
function nearEdges({ value, unit, relative, scale = 0, period }, turns) {
  const margin = unit === 'deg' ? 0.5 : Math.max(relative * Math.abs(value), 0.001 * scale);
  const count = period ? (360 * turns) / period : 0;
  const centres = Array.from({ length: 2 * count + 1 }, (_, index) => value + (index - count) * (period ?? 0));
  const offsets = [0, 0.99999, 1.00001, 3].flatMap((share) => [share * margin, -share * margin]);
  const near = centres.flatMap((centre) => offsets.map((offset) => centre + offset));
  return [...near, value + margin, value - margin, -value, 0, value + 45];
}

const isCorrect = (value, key) => checkAnswer(value, key, 'en').verdict === 'correct';

function ourMark({ variant, tolerance, credit }, id, answer) {
  const marking = { tolerance, credit, points: 100 * variant.parts.length };
  return markVariant(variant, { [id]: answer }, quiz.language.reader, marking).parts.find((part) => part.id === id);
}

test('the keys tried include negative, zero, tiny and periodic ones', () => {
  const kinds = [
    (it) => it.value < 0,
    (it) => it.value === 0,
    (it) => it.value && Math.abs(it.value) < 1e-4,
    (it) => it.period,
  ];
  expect(kinds.map((kind) => numbers.some(({ key }) => kind(key)))).toEqual([true, true, true, true]);
});

test('the ranges of any key are the numbers that it accepts', () => {
  const keys = fc.record({
    value: fc.integer({ min: -9000, max: 9000 }).map((it) => it / 100),
    unit: fc.constantFrom('kN', 'deg', 'rad'),
    relative: fc.constantFrom(undefined, 0.002, 0.05),
    scale: fc.constantFrom(undefined, 400),
    period: fc.constantFrom(undefined, 90, 180, 360),
  });
  const property = fc.property(
    keys,
    fc.integer({ min: -42, max: 42 }),
    fc.integer({ min: -99, max: 99 }),
    (key, quarters, off) => {
      const value = key.value + (quarters * 90 + off / 97 + 1e-6) * (key.unit === 'rad' ? Math.PI / 180 : 1);
      const inRange = acceptedRanges(key).some(({ centre, margin }) => Math.abs(value - centre) <= margin);
      return inRange === accepts(value, key);
    },
  );
  fc.assert(property, { numRuns: 3000, seed: 1, examples: [[{ value: 5, unit: 'deg', period: 180 }, 40, 20]] });
});

describe('Moodle', () => {
  test('gives full marks to the same numbers as our grader', () => {
    const differing = numbers.flatMap(({ key, gap, name }) =>
      nearEdges(key, 11)
        .filter((value) => (gap.mark(value).percent === 100) !== isCorrect(value, key))
        .map((value) => `${name}: ${value}`),
    );
    expect(differing).toEqual([]);
  });

  test('pays a listed slip or a lost sign what our grader pays, and names it', () => {
    const paid = new Set();
    for (const { issued, key, gap, name } of numbers) {
      for (const value of [-key.value, ...key.mistakes.map((slip) => slip.value)]) {
        const { score, mistake } = ourMark(issued, key.id, value);
        expect(gap.mark(value).percent, `${name}: ${value}`).toBe(score);
        if (mistake)
          expect(shown(gap.mark(value).feedback), name).toContain(quiz.language.phrases.text(`mistakes.${mistake}`));
        paid.add(score);
      }
    }
    expect([...paid]).toEqual(expect.arrayContaining([0, 25, 40, 50]));
  });

  test('pays no more than our grader anywhere around slips that crowd each other and the key', async () => {
    const slips = { near: 'a * 1.017', paid: 'a * 1.5', unpaid: 'a * 1.519', opposite: '-a * 1.012' };
    const credit = { near: '80%', paid: '60%', sign: '50%' };
    const crowded = await quizOf({ problems: [ownProblem('a', 'kN', { slips }, { credit })] });
    const [[issued]] = crowded.problems;
    const [gap] = inMoodle(crowded)[0].questions[0].gaps;
    const around = [12.6, 18.8, -12.5].flatMap((it) => Array.from({ length: 161 }, (_, i) => it + (i - 80) / 200));
    const values = around.map((value) => Number(value.toFixed(3)));
    expect(values.filter((value) => gap.mark(value).percent > ourMark(issued, 'x', value).score)).toEqual([]);
    expect([12.625, 12.71, 18.75, 18.99, -12.5].map((value) => gap.mark(value).percent)).toEqual([100, 80, 60, 0, 50]);
  });

  test('weighs the parts equally, in whole numbers that make the points where they can', () => {
    for (const [problem, { questions }] of categories.entries()) {
      const { points } = quiz.bank.problems[problem];
      for (const { gaps } of questions) {
        const weight = points % gaps.length === 0 ? points / gaps.length : 1;
        expect(gaps.map((gap) => gap.weight)).toEqual(gaps.map(() => weight));
      }
    }
  });

  test('gives every box one width, whatever its key', () => {
    const widths = numbers.map(({ gap }) => Math.max(...gap.answers.map(({ text }) => text.split(':')[0].length)));
    expect(new Set(widths).size).toBe(1);
  });
});

describe('Canvas', () => {
  /** The multiple that the item's own words ask for. */
  function askedUnit({ html }) {
    const [, number = 1, power = 0] = /multiple of <span[^>]*>([\d.]+)(?:×10<sup>−(\d+))?/.exec(html) ?? [];
    return number * 10 ** -power;
  }

  test('accepts the same numbers as our grader, and so no slip', () => {
    const differing = numbers.flatMap(({ key, item, name }) =>
      [...nearEdges(key, 1), ...key.mistakes.map(({ value }) => value)]
        .filter((value) => item.accepts(value / askedUnit(item)) !== isCorrect(value, key))
        .map((value) => `${name}: ${value}`),
    );
    expect(differing).toEqual([]);
  });

  test('asks in a unit in which rounding to four decimals does no harm', () => {
    for (const { key, item, name } of numbers) {
      const typed = (share) => Number(((key.value * (1 + share * key.relative)) / askedUnit(item)).toFixed(4));
      if (key.unit === 'deg' || key.value === 0) continue;
      expect(
        [-1.1, -0.9, 0.9, 1.1].map((share) => item.accepts(typed(share))),
        name,
      ).toEqual([false, true, true, false]);
    }
  });

  test('writes plain decimals, with bounds that lie evenly about the value', () => {
    for (const range of items.flatMap(({ ranges }) => ranges)) {
      expect(range.join(' ')).toMatch(/^(-?\d+\.\d+ ?){3}$/);
      const [exact, lower, upper] = range;
      expect((exact - lower) / (upper - exact)).toBeCloseTo(1, 8);
    }
  });

  test("draws items worth the bank's points, from groups that hold every part once", () => {
    expect(items.length).toBe(parts.length);
    expect(new Set(items.map(({ ident }) => ident)).size).toBe(items.length);
    for (const [problem, { points }] of quiz.bank.problems.entries()) {
      const own = groups.filter((group) => group.items[0].problem === problem);
      expect(own.reduce((sum, group) => sum + group.picks * group.points, 0)).toBeCloseTo(points, 9);
    }
    for (const group of groups) for (const item of group.items) expect(Number(item.points_possible)).toBe(group.points);
  });

  test('never draws one concept question twice', async () => {
    const concepts = inCanvas(await quizOf({ problems: ['concept-quiz'] }, 'en', 12)).groups;
    const asked = concepts.flatMap((group) => [...new Set(group.items.map(({ part }) => part))]);
    expect(concepts).toHaveLength(3);
    expect(asked).toEqual([...new Set(asked)]);
  });
});

test('in both, the right option is the key and each wrong one has feedback', () => {
  const choices = parts.filter(({ key }) => key.options);
  expect(choices.length).toBeGreaterThan(5);
  for (const { key, gap, item } of choices) {
    const expected = [...'ABCDE'.slice(0, key.options)].map((it) => [`${it})`, it === key.value, it !== key.value]);
    expect([gap.type, item.question_type]).toEqual(['MULTICHOICE_V', 'multiple_choice_question']);
    expect(gap.answers.map((it) => [shown(it.text).slice(0, 2), it.percent === 100, !!it.feedback])).toEqual(expected);
    expect(item.options.map((it) => [shown(it.html).slice(0, 2), it.isRight, !!it.feedback])).toEqual(expected);
  }
});
