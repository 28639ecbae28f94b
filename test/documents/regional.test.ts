import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderSheet } from '../../src/documents/pages/student-pages.ts';
import { createVariant } from '../../src/index.ts';
import { languages, pagesFor, studentWith } from '../support/documents.ts';

/** Stems, so that a term is found with any article, suffix or plural. */
const SYRIAN = [
  ...['عطال', 'جائز', 'جوائز', 'ظفر', 'مجاز', 'حمول', 'نعطا?ف', '(?<!م)عامل (?:ال)?مرون', 'شاقول', 'ناظم'],
  ...['مسند', 'مساند', 'موثوق', 'وثاقة', 'مماسي', 'جداء', 'عزم (?:ال)?مقاومة', 'قساو', 'تحنيب', 'مزدوجة'],
  ...['جناح', 'جسد', 'تناظر', 'أعظمي', 'أصغري', 'مقررة? ا?ستاتيكي', 'تشوه\\S* (?:ال)?نسبي'],
];

const blanksIn = (phrase) => [...new Set(phrase.match(/\{\{.*?\}\}|\$.*?\$/g))].sort();
const flatten = (data, path = []) =>
  typeof data === 'string'
    ? [[path.join('.'), data]]
    : Object.entries(data).flatMap(([key, value]) => flatten(value, [...path, key]));
const phrasesIn = (file) => new Map(flatten(parse(readFileSync(`templates/${file}`, 'utf8'))));

describe('ar-EG', () => {
  const base = languages.named('ar').phrases;
  const { phrases } = languages.named('ar-EG');
  const files = readdirSync('templates/ar-EG', { recursive: true }).filter((file) => file.endsWith('.yaml'));

  test('has the blanks and the formulas of ar', () => {
    for (const key of base.keys) expect(blanksIn(phrases.source(key)), key).toEqual(blanksIn(base.source(key)));
  });

  test('leaves no Syrian term outside the web pages', () => {
    const syrian = new RegExp(SYRIAN.join('|'));
    const unvowelled = (key) => phrases.source(key).replace(/[\u064b-\u0652]/g, '');
    expect(base.keys.filter((key) => !key.startsWith('web.') && syrian.test(unvowelled(key)))).toEqual([]);
  });

  test('holds only phrases of ar, and only those that differ', () => {
    expect(files).toContain('words.yaml');
    expect(files.filter((file) => ['language.yaml', 'web.yaml'].includes(file))).toEqual([]);
    for (const file of files) {
      const original = phrasesIn(`ar/${file}`);
      const needless = [...phrasesIn(`ar-EG/${file}`)].filter(
        ([key, phrase]) => !original.has(key) || original.get(key) === phrase,
      );
      expect(needless, file).toEqual([]);
    }
  });

  test('a sheet has its terms, and the Arabic title of the bank', () => {
    const { title } = parse(readFileSync('banks/inertia.yaml', 'utf8'));
    const student = studentWith([createVariant('parallel-axis', { seed: 'regional' })]);
    const sheet = renderSheet(pagesFor({}, title), student, 'ar-EG');
    expect(sheet).toContain('عزم القصور الذاتي');
    expect(sheet).toContain(title.ar);
    expect(sheet).not.toContain('العطالة');
  });
});
