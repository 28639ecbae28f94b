import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { clashingLetters } from '../../src/documents/languages/readers.ts';
import { renderSheet, renderSolution } from '../../src/documents/pages/student-pages.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { FAMILIES } from '../../src/families/registry.ts';
import { GENERAL_MISTAKES } from '../../src/grading/diagnosis.ts';
import { createVariant } from '../../src/index.ts';
import { seeds } from '../support/cases.ts';
import { everyLayout, languages, pagesFor, setProblem, studentWith, texOf } from '../support/documents.ts';

const english = languages.named('en').phrases;
const drawn = seeds(12).flatMap((seed) => everyLayout(seed, ['SI', 'metric', 'US'][seed % 3]));

/** Enough of them to use every phrase that any of them uses. */
const used = new Set();
const variants = drawn.filter((variant) => {
  const { statement, solution, questions = [] } = redraw(setProblem(variant));
  const keys = [
    variant.layout,
    ...statement,
    ...[...solution, ...questions].flatMap(({ say }) => say),
    ...variant.parts.map(({ id }) => id),
  ];
  const before = used.size;
  for (const key of keys) used.add(`${variant.family} ${key}`);
  return used.size > before;
});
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
    const slips = drawn.flatMap(({ parts }) => parts.flatMap(({ mistakes }) => mistakes.map(({ id }) => id)));
    expect(phrases.keys).toEqual(expect.arrayContaining([...slips, ...GENERAL_MISTAKES].map((id) => `mistakes.${id}`)));
  });

  test('sets every layout, with nothing unfilled and no number that has two readings', () => {
    const pages = pagesFor();
    for (const variant of variants) {
      const page = renderSolution(pages, studentWith([variant]), code);
      const text = page
        .replace(/<(style|math)[\s\S]*?<\/\1>/g, '')
        .replace(/<\/(text|td|p|bdo)>/g, ' ')
        .replace(/<(su[bp]|[^>]*dy=)[^>]*>/g, ' ')
        .replace(/<[^>]+>/g, '');
      const lineWith = (pattern) => text.split('\n').find((line) => pattern.test(line));
      expect(lineWith(/undefined|NaN|\{\{|\[\[|\$|\[object/), variant.family).toBeUndefined();
      expect(lineWith(/(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/), variant.family).toBeUndefined();
    }
  });
});

test('no two files of a language define one phrase', () => {
  const files = readdirSync('templates/en', { recursive: true }).filter((file) => /(words|[/\\].+)\.yaml$/.test(file));
  const keys = files.flatMap((file) => {
    const { mistakes = {}, figure = {} } = parse(readFileSync(`templates/en/${file}`, 'utf8'));
    return [...Object.keys(mistakes), ...Object.keys(figure).map((key) => `figure.${key}`)];
  });
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});

test('no letter or name means two things, as it would after a careless copy of a language', () => {
  expect(clashingLetters(languages.all)).toEqual([]);
  const names = languages.all.flatMap(({ code, name, aliases }) => [...new Set([code, name, ...aliases])]);
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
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
  const text = prose(renderSheet(pagesFor(), studentWith(everyLayout('terms', 'SI', FAMILIES)), code));
  for (const term of terms) expect(text).toContain(term);
});

describe('conventions', () => {
  const radii = studentWith([createVariant('radius-of-gyration', { seed: 'c', layouts: ['moment-from-radius'] })]);

  test('symbols', () => {
    const tex = texOf(radii.problems[0].variant, 'en', { symbols: { radiusOfGyration: 'i', polarMoment: 'Ip' } });
    expect(tex).toMatch(/i_\{x\}.*I_\{pO\}/);
    expect(tex).not.toMatch(/k_|J_/);
  });

  test.each([
    ['en', 'top'],
    ['tr', 'üst'],
    ['ar', 'علوي'],
    ['fa', 'بالا'],
  ])('a subscript that is a word is in the language: %s', (code, word) => {
    const tex = texOf(createVariant('bending-stress', { seed: 'c', layouts: ['tee'] }), code);
    expect([tex.includes(word), tex.includes('{top}')]).toEqual([true, code === 'en']);
  });

  test('a bar is named by its joints, and a side of a point by a word', () => {
    const { symbolTex } = pagesFor().typesetter('tr');
    expect(['AB', 'RA', 'HB', 'V_D_L'].map((name) => symbolTex(name).source)).toEqual([
      'AB',
      'R_{A}',
      'H_{B}',
      'V_{D,\\text{sol}}',
    ]);
  });

  test('a right angle has its degree sign, and a cosine its square', () => {
    const tex = texOf(createVariant('inclined-plane', { seed: 'c', layouts: ['allowable-load'] }));
    expect(tex).toMatch(/90\^\\circ - \\beta|\\beta\s+- 90\^\\circ/);
    expect(tex).toContain('\\frac{\\sigma _{\\mathrm{allow}}}{\\cos^{2} \\theta }');
  });

  test.each([
    ['ar', undefined, /^[^٠-٩۰-۹]*$/],
    ['ar', 'arabic-indic', /A.*\s=\s.*[٠-٩]{2}/],
    ['fa', undefined, /مسئلهٔ? ۱.*A\s+=\s+\d{2}/s],
    ['fa', 'persian', /A\s+=\s+[۰-۹]{2}/],
    ['fa', 'latin', /^[^٠-٩۰-۹]*$/],
    ['en', 'persian', /^[^٠-٩۰-۹]*$/],
  ])('digits in %s, set to %s', (code, digits, pattern) => {
    expect(prose(renderSheet(pagesFor({ digits }), radii, code))).toMatch(pattern);
  });

  test.each([
    ['metric', /^(mm|in|ft|k?N|[kMG]Pa|kip|ksi)$/],
    ['US', /^(mm|cm|k?N|[kMG]Pa|kgf|tf)$/],
  ])('no other system reaches a sheet in %s units', (system, foreign) => {
    const quantities = everyLayout('u', system).flatMap((variant) => {
      const page = renderSheet(pagesFor(), studentWith([variant]), 'tr');
      return [...page.matchAll(/class="quantity">(.*?)<\/bdo>|<text[^>]*>[−\d](.*?)<\/text>/g)].map(
        ([, a, b]) => a ?? b,
      );
    });
    const units = new Set(
      quantities
        .join(' ')
        .replace(/<[^>]+>/g, ' ')
        .match(/[A-Za-z]+/g),
    );
    expect([...units].filter((unit) => foreign.test(unit))).toEqual([]);
  });
});
