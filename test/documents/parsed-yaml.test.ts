import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsedAtBuild } from '../../src/documents/yaml/parsed-yaml.ts';
import { parseYaml, withYaml } from '../../src/documents/yaml/yaml-file.ts';
import { refuse } from '../../src/quantities/errors.ts';

const text = readFileSync('templates/en/language.yaml', 'utf8');
const dataOf = (source) => withYaml('language.yaml', source, (data) => data);

test('the build has parsed the templates of a language, to the data that the parser gives', () => {
  const files = readdirSync('templates/fa', { recursive: true }).filter((file) => file.endsWith('.yaml'));
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const source = readFileSync(`templates/fa/${file}`, 'utf8');
    expect(parsedAtBuild(source), file).toStrictEqual(parseYaml(file, source).data);
  }
});

test('an edited template is read as it now is', () => {
  expect([dataOf(text).direction, dataOf(text.replace(': ltr', ': rtl')).direction]).toEqual(['ltr', 'rtl']);
});

test('what one reader does to the data does not reach the next', () => {
  dataOf(text).digits.prose = 'spoiled';
  expect(dataOf(text).digits.prose).toBe('latin');
});

test('a fault in data that was parsed at build time has its file and line', () => {
  const line = 1 + text.split('\n').findIndex((it) => it.startsWith('font:'));
  expect(parsedAtBuild(text)).toBeDefined();
  expect(() => withYaml('language.yaml', text, () => refuse(['font'], 'no such font.'))).toThrow(
    `language.yaml:${line}: font: no such font.`,
  );
});
