import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { FAMILIES, familyNamed } from '../../src/families/registry.ts';

fc.configureGlobal({ seed: 20_240_229, numRuns: 200 });

export { fc };

export const LANGS = readdirSync('templates').filter((folder) => /^[a-z]{2}$/.test(folder));

export const casesIn = (name) =>
  readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const seeds = (count, prefix = '') => Array.from({ length: count }, (_, i) => `${prefix}${i}`);

/** `scale` is the size that the error is judged against, for values that may be zero. */
export function expectClose(actual, expected, tolerance = 1e-9, scale = Math.abs(expected), what = '') {
  const error = Math.abs(actual - expected);
  // It is called so often that making the matcher and its message for a value that passes would take seconds.
  if (error <= tolerance * scale) return;
  expect(error, `${what}: ${actual} for ${expected}`).toBeLessThanOrEqual(tolerance * scale);
}

/** Every registered family, or those that FAMILIES names, separated by commas. An unknown name is an error. */
export const families = process.env.FAMILIES?.split(',').map((id) => familyNamed(id)) ?? FAMILIES;

export const numberParts = ({ parts }) => parts.filter(({ value }) => typeof value === 'number');
