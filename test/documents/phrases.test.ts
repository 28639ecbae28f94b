import { describe, expect, test } from 'vitest';
import { renderSheet, renderSolution } from '../../src/documents/student-pages.ts';
import { GENERAL_MISTAKES } from '../../src/grading/diagnosis.ts';
import { seeds } from '../support/cases.ts';
import { everyLayout, languages, pagesFor, studentWith } from '../support/documents.ts';

const english = languages.named('en').phrases;
const variants = seeds(8).flatMap((seed) => everyLayout(seed));
const blanksIn = (phrase) =>
  [...new Set(phrase.match(/\{\{.*?\}\}|\$.*?\$/g))].filter((it) => it.startsWith('{{')).sort();
const prose = (page) => page.replace(/<(style|math|svg)[\s\S]*?<\/\1>/g, '').replace(/<[^>]+>/g, ' ');

describe.each(languages.all.map(({ code }) => code))('%s', (code) => {
  const { phrases } = languages.named(code);

  test('has every phrase, with the same blanks, and none that is unused in English', () => {
    expect(phrases.keys.toSorted()).toEqual(english.keys.toSorted());
    for (const key of english.keys) expect(blanksIn(phrases.source(key)), key).toEqual(blanksIn(english.source(key)));
  });

  test.skipIf(code === 'en')('has no phrase left in English', () => {
    const worded = (key) => /[a-z]{3}/i.test(english.source(key).replace(/\{\{.*?\}\}/g, ''));
    expect(english.keys.filter((key) => worded(key) && phrases.source(key) === english.source(key))).toEqual([]);
  });

  test('has words for every slip', () => {
    const slips = variants.flatMap(({ steps }) => steps.flatMap((step) => Object.keys(step.slips)));
    expect(phrases.keys).toEqual(expect.arrayContaining([...slips, ...GENERAL_MISTAKES].map((id) => `mistakes.${id}`)));
  });

  test('sets every layout, with nothing unfilled and no number that has two readings', () => {
    const pages = pagesFor();
    for (const variant of variants) {
      const page = renderSolution(pages, studentWith([variant]), code);
      const text = page
        .replace(/<(style|math)[\s\S]*?<\/\1>/g, '')
        .replace(/<\/(text|td|p|bdo)>/g, ' ')
        .replace(/<sup>|<[^>]*(msupsub|vlist|pstrut|dy=)[^>]*>/g, ' ')
        .replace(/<[^>]+>/g, '');
      expect(text).not.toMatch(/undefined|NaN|\{\{|\$|\[object/);
      expect(text).not.toMatch(/(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/);
    }
  });
});

test('a missing phrase is an error, and never English', () => {
  expect(() => languages.named('tr').phrases.text('sheet.nothing')).toThrow(
    /language tr has no phrase "sheet.nothing"/,
  );
});

test.each([
  ['en', ['moment of inertia', 'radius of gyration', 'Mohr’s circle', 'parallel-axis theorem']],
  ['ar', ['عزم العطالة', 'نصف قطر العطالة', 'جداء العطالة', 'مركز الثقل', 'دائرة مور', 'جائز ظفري', 'مسند متحرك']],
  [
    'tr',
    ['atalet momenti', 'atalet yarıçapı', 'çarpım atalet momenti', 'ağırlık merkezi', 'Mohr çemberi', 'konsol kiriş'],
  ],
  ['fa', ['ممان اینرسی', 'شعاع ژیراسیون', 'حاصل‌ضرب اینرسی', 'مرکز سطح', 'دایرهٔ مور', 'تیر طره', 'تکیه‌گاه غلتکی']],
])('%s sheets use the terms of the courses', (code, terms) => {
  const text = prose(renderSheet(pagesFor(), studentWith(everyLayout('terms')), code));
  for (const term of terms) expect(text).toContain(term);
});

describe('conventions', () => {
  const radii = studentWith(everyLayout('c').filter(({ layout }) => layout === 'moment-from-radius'));
  const texIn = (page) => [...page.matchAll(/<annotation[^>]*>(.*?)<\/annotation>/g)].map(([, tex]) => tex).join(' ');

  test('symbols', () => {
    const tex = texIn(renderSolution(pagesFor({ symbols: { radiusOfGyration: 'i', polarMoment: 'Ip' } }), radii, 'en'));
    expect(tex).toMatch(/i_\{x\}.*I_\{pO\}/);
    expect(tex).not.toMatch(/k_|J_/);
  });

  test.each([
    ['ar', undefined, /^[^٠-٩۰-۹]*$/],
    ['ar', 'arabic-indic', /A.* = .*[٠-٩]{2}/],
    ['fa', undefined, /A.* = .*[۰-۹]{2}/],
    ['fa', 'latin', /^[^٠-٩۰-۹]*$/],
    ['en', 'persian', /^[^٠-٩۰-۹]*$/],
  ])('digits in %s, set to %s', (code, digits, pattern) => {
    expect(prose(renderSheet(pagesFor({ digits }), radii, code))).toMatch(pattern);
  });

  test.each([
    ['metric', ['cm', 'tf']],
    ['US', ['in', 'ft', 'kip']],
  ])('%s units', (system, units) => {
    const words = new Set(
      renderSolution(pagesFor(), studentWith(everyLayout('u', system)), 'tr')
        .replace(/<style[\s\S]*?<\/style>|<[^>]+>/g, ' ')
        .match(/\p{L}+/gu),
    );
    expect([...units, 'mm', 'kN'].filter((unit) => words.has(unit))).toEqual(units);
  });
});
