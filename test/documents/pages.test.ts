import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { asTyped } from '../../src/documents/pages/feedback-page.ts';
import { renderSheet, renderSolution } from '../../src/documents/pages/student-pages.ts';
import { printAll } from '../../src/documents/printing/printer.ts';
import { createVariant } from '../../src/index.ts';
import { writeNumber } from '../../src/quantities/write-number.ts';
import { LANGS } from '../support/cases.ts';
import { everyLayout, pagesFor, studentWith, useBrowser } from '../support/documents.ts';

const CORE = ['parallel-axis', 'composite-section', 'radius-of-gyration', 'principal-axes', 'beam-reactions'];
const browser = useBrowser();
const student = studentWith(
  CORE.map((id) => createVariant(id, { seed: 'page' })),
  'Işık ليلى',
);

/** Runs in the browser: the runs of mathematics whose characters do not stand from left to right. */
function disordered() {
  const faults = [];
  for (const row of document.querySelectorAll('.math, .frac > span, .root, .quantity, .given, .answer, svg text')) {
    const pieces = [...row.childNodes].flatMap((node) => {
      if (node.nodeType !== Node.TEXT_NODE) return [node.getBoundingClientRect()];
      return [...node.data].map((_, i) => {
        const range = new Range();
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        return range.getBoundingClientRect();
      });
    });
    const middles = pieces.filter(({ width }) => width > 2).map(({ left, width }) => left + width / 2);
    if (middles.some((x, i) => x < middles[i - 1])) faults.push(row.textContent);
  }
  return faults;
}

test('the order check sees a reversed quantity', async () => {
  const tab = await browser.show('<p dir="rtl">ب <span class="quantity">-12.5 kN</span></p>');
  expect(await tab.evaluate(disordered)).toEqual(['-12.5 kN']);
});

test.each([
  ['ar', 'latin'],
  ['ar', 'arabic-indic'],
  ['fa', undefined],
  ['fa', 'persian'],
])('in %s with %s digits, signs, units and formulas run left to right', async (lang, digits) => {
  const tab = await browser.show(renderSolution(pagesFor({ digits }), student, lang), 1400);
  expect(await tab.evaluate(disordered)).toEqual([]);
});

describe.each(LANGS)('%s', (lang) => {
  test('a sheet and a solution fetch nothing and fit a phone', async () => {
    const requests = [];
    const listen = (request) => request.url().startsWith('data:') || requests.push(request.url());
    browser.tab.on('request', listen);
    for (const render of [renderSheet, renderSolution]) {
      const page = render(pagesFor(), student, lang);
      expect(page).not.toMatch(/url\(|\ssrc=|<script/);
      const tab = await browser.show(page, 360);
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    }
    browser.tab.off('request', listen);
    // The only requests are those for the two pages themselves.
    expect(requests).toEqual([browser.url.href, browser.url.href]);
  });

  test('a PDF uses only the embedded fonts', async () => {
    const fonts = new Set();
    const pdfs = [];
    const pages = pagesFor({ digits: lang === 'ar' ? 'arabic-indic' : undefined });
    const jobs = [renderSheet, renderSolution].map((render) => ({
      page: () => render(pages, student, lang),
      save: (pdf) => pdfs.push(pdf),
    }));
    await printAll(browser.browser, jobs);
    for (const pdf of pdfs) {
      for (const [, object] of (await PDFDocument.load(pdf)).context.enumerateIndirectObjects()) {
        const name = object instanceof PDFDict && object.get(PDFName.of('FontName'));
        if (name)
          fonts.add(
            name
              .decodeText()
              .replace(/^\w+\+/, '')
              .split(/[-_]/)[0],
          );
      }
    }
    expect(['KaTeX', 'NotoSans', 'ScheherazadeNew', 'Vazirmatn']).toEqual(expect.arrayContaining([...fonts]));
    expect(fonts).toContain('KaTeX');
  });

  test('no problem is taller than a Letter page has room for, and only one of questions may be split', async () => {
    // The medium changes only while the tab is nearly empty, since each change lays the whole page out again.
    await (await browser.show('')).emulateMediaType('print');
    const tab = await browser.show(
      renderSheet(pagesFor(), studentWith(everyLayout('tall')), lang),
      Math.floor((180 * 96) / 25.4),
    );
    expect(await tab.evaluate(() => matchMedia('print').matches)).toBe(true);
    const problems = await tab.$$eval('.problem:not(:has(.question)), .question', (all) =>
      all.map((it) => [it.offsetHeight, getComputedStyle(it).breakInside]),
    );
    await (await browser.show('')).emulateMediaType('screen');
    expect(problems.length).toBeGreaterThan(20);
    for (const [height, breaking] of problems) expect([height < 700, breaking]).toEqual([true, 'avoid']);
  });
});

test('a sheet has a labelled box with its unit for each part, and no answer', async () => {
  const page = renderSheet(pagesFor(), student, 'en');
  const tab = await browser.show(page);
  const boxes = await tab.$$eval('.parts li', (all) =>
    all.map((li) => ['.label', '.box', '.unit'].map((it) => li.querySelector(it).textContent)),
  );
  const parts = student.problems.flatMap(({ variant }, i) =>
    variant.parts.map((part, j) => ({ ...part, label: `${i + 1}${'abcdefgh'[j]}` })),
  );
  expect(boxes).toEqual(parts.map(({ label, unit }) => [label, '', unit.replace('*', '⋅')]));
  const text = page.replace(/<style[\s\S]*?<\/style>|<[^>]+>/g, ' ');
  const telling = parts.map(({ value }) => writeNumber(value).mantissa).filter((digits) => digits.length > 4);
  expect(telling.length).toBeGreaterThan(10);
  expect(telling.filter((digits) => text.includes(digits))).toEqual([]);
});

test('names, ids and titles stay text', async () => {
  const hostile = '<b>x</b> {{title}} "</style><script>throw 1</script>\\';
  const tab = await browser.show(renderSheet(pagesFor({}, hostile), { ...student, id: hostile, name: hostile }, 'en'));
  const texts = await tab.$$eval('h1, .student dd', (all) => all.map((it) => it.textContent));
  expect(texts.slice(0, 3)).toEqual([hostile, hostile, hostile]);
  expect(await tab.$$('script, .masthead b')).toEqual([]);
});

test('a typed answer keeps its operands in order, and its Arabic words readable', () => {
  expect(String(asTyped('-١٠×٢ كيلو نيوتن <i>'))).toBe('<bdo dir="ltr">-١٠×٢ <bdi>كيلو نيوتن</bdi> &lt;i&gt;</bdo>');
});
