import { test } from 'vitest';
import { solve } from '../../src/index.ts';
import { casesIn, expectClose } from '../support/cases.ts';

// The exact values are given to ten figures, and a zero among them must be an exact zero.
test.each(casesIn('textbook'))('$name', ({ model, exact }) => {
  const results = solve(model);
  for (const [name, value] of Object.entries(exact)) expectClose(results[name], value, 1e-8, undefined, name);
});
