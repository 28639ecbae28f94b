import { expect, test } from 'vitest';
import { levelsFor, mastery, outcomeOfSolved, suggest } from '../../src/practice/progress.ts';

const OUTCOMES = { '+': 'alone', '~': 'helped', '-': 'missed' };
const history = (written) =>
  [...written.matchAll(/(\w)(.)/g)].map(([, family, sign]) => ({ family, outcome: OUTCOMES[sign] }));

test.each([
  ['', 'a', 'start'],
  ['b-', 'b', 'again'],
  ['b+', 'b', 'continue'],
  ['b+ b+', 'c', 'next'],
  ['c+ c+', 'a', 'next'],
  ['b+ b+ a+ a+ c+ c+', 'b', 'refresh'],
  ['b+ z-', 'b', 'continue'],
])('after "%s" comes %s (%s)', (written, family, why) => {
  expect(suggest(history(written), ['a', 'b', 'c'])).toEqual({ family, why });
});

test('mastery is two stars from the last three problems', () => {
  const shares = ['a+', 'a~', 'a+ a- a+', 'a+ a~ a~', 'a+ a+ a- a- a-'].map((it) => mastery(history(it), 'a'));
  expect(shares).toEqual([0.5, 0.25, 1, 1, 0]);
  expect([outcomeOfSolved(2, 0), outcomeOfSolved(3, 0), outcomeOfSolved(1, 1)]).toEqual(['alone', 'helped', 'helped']);
});

test('problems get harder as they are solved, from the easiest that there is', () => {
  expect(['', 'a+'].map((it) => levelsFor(history(it), 'a', ['hard', 'medium']))).toEqual([
    ['medium'],
    ['medium', 'hard'],
  ]);
});
