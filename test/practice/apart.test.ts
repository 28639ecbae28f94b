import { expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { familyNamed } from '../../src/families/registry.ts';
import { drawVariant } from '../../src/problems/create.ts';
import { drawOnSide } from '../../src/problems/practice-share.ts';
import { seeds } from '../support/cases.ts';
import { languages } from '../support/documents.ts';

// The layout with the fewest variants, where a student would soonest meet their own.
const problem = { family: 'product-of-inertia', layouts: ['right-triangle'] };
const family = familyNamed(problem.family);
const numbersOf = ({ givens }) => JSON.stringify(givens);
const graded = (avoidPractice, count) => {
  const bank = parseBank({ title: 'x', avoidPractice, problems: [problem] }, languages);
  return seeds(count).map((n) => numbersOf(issueVariants(bank, 'run', `s${n}`)[0]));
};

test("no amount of practice meets a graded variant of a bank that avoids it, though it meets another bank's", () => {
  const practise = (n) =>
    drawOnSide('practice', family, (tries) => drawVariant(family, { seed: `${n} ${tries}`, layouts: problem.layouts }));
  const practised = new Set(seeds(200).map(practise).map(numbersOf));
  expect(practised.size).toBeGreaterThan(80);
  expect(graded(false, 150).filter((it) => practised.has(it)).length).toBeGreaterThan(10);
  expect(graded(true, 150).filter((it) => practised.has(it))).toEqual([]);
});

test('the split never changes, since stored assignments rely on it', () => {
  expect(graded(true, 12)).toMatchSnapshot();
});
