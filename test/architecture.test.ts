import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** From the bottom up. A file may import from its own layer and from those before it. */
const LAYERS = [
  'quantities',
  'mechanics',
  'figures',
  'problems',
  'families',
  'grading',
  'documents',
  'course',
  'index.ts',
  'practice',
  'lms',
  'server',
  'cli',
];
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf('documents'));
const PORTABLE_PACKAGES = ['zod', 'seedrandom', 'fastest-levenshtein'];

function faultsIn(file, source) {
  const layer = file.split('/')[0];
  if (!LAYERS.includes(layer)) return [`${file} is in no layer`];
  return [...source.matchAll(/\b(?:from|import)\s*\(?\s*'([^'\n]+)'/g)].flatMap(([, target]) => {
    if (!target.startsWith('.')) {
      return PORTABLE.includes(layer) && !PORTABLE_PACKAGES.includes(target) ? [`${file} needs ${target}`] : [];
    }
    const reached = posix.join(posix.dirname(file), target).split('/')[0];
    return LAYERS.slice(0, LAYERS.indexOf(layer) + 1).includes(reached) ? [] : [`${file} imports up from ${reached}`];
  });
}

test('imports run downward, and the lower six folders use no Node module', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(50);
  const code = (file) => readFileSync(`src/${file}`, 'utf8').match(/^(import|export|\}) .*$|\bimport\(.*$/gm) ?? [];
  const importing = (file) => code(file).filter((line) => /from '[^']+';$|^import '|import\(/.test(line));
  expect(files.flatMap((file) => faultsIn(file.replaceAll('\\', '/'), importing(file).join('\n')))).toEqual([]);
});

test.each([
  ['mechanics/a.ts', "import { x } from '../problems/steps.ts';", 'imports up from problems'],
  ['course/tables/a.ts', "await import('../../cli/main.ts')", 'imports up from cli'],
  ['grading/a.ts', "import { readFileSync } from 'node:fs';", 'needs node:fs'],
  ['misc/a.ts', '', 'is in no layer'],
])('the check finds a fault in %s', (file, source, fault) => {
  expect(faultsIn(file, source)).toEqual([`${file} ${fault}`]);
});

test('no file imports itself by way of others, even through types', () => {
  const files = readdirSync('src', { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  const targetsOf = (file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, target]) =>
      posix.join(posix.dirname(file), target),
    );
  const cleared = new Set();
  function visit(file, path) {
    expect(path, 'a circle').not.toContain(file);
    if (!cleared.has(file)) for (const target of targetsOf(file)) visit(target, [...path, file]);
    cleared.add(file);
  }
  for (const file of files.filter((name) => name.endsWith('.ts'))) visit(file, []);
  expect(cleared.size).toBeGreaterThan(50);
});
