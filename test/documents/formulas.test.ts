import { expect, test } from 'vitest';
import { conventionsSchema } from '../../src/documents/course.ts';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { createPages } from '../../src/documents/pages/pages.ts';
import { renderSheet, renderSolution } from '../../src/documents/pages/student-pages.ts';
import { withFonts } from '../../src/documents/typesetting/fonts.ts';
import { createVariant } from '../../src/index.ts';
import { LANGS, seeds } from '../support/cases.ts';
import { everyLayout, pagesFor, studentWith, useBrowser } from '../support/documents.ts';

const browser = useBrowser();
const CORE = ['parallel-axis', 'composite-section', 'radius-of-gyration', 'principal-axes', 'beam-reactions'];
const core = studentWith(CORE.map((id) => createVariant(id, { seed: 'page' })));
const everything = (lang) => renderSolution(pagesFor(), studentWith(everyLayout('arithmetic')), lang);
const PAPER = Math.floor((180 * 96) / 25.4);

/** The medium changes only while the tab is nearly empty, since each change lays the whole page out again. */
async function onPaper(page, look) {
  await (await browser.show('')).emulateMediaType('print');
  const seen = await (await browser.show(page, PAPER)).evaluate(look);
  await (await browser.show('')).emulateMediaType('screen');
  return seen;
}

/** Runs in the browser. A figure's text shrinks with the figure. */
function underSevenPoints() {
  const found = new Set();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement: parent } = walker.currentNode;
    if (!data.trim() || parent.matches('title, .caret')) continue;
    const svg = parent.closest('svg');
    const scale = svg ? svg.getBoundingClientRect().width / svg.viewBox.baseVal.width : 1;
    const points = 0.75 * scale * Number.parseFloat(getComputedStyle(parent).fontSize);
    if (points < 6.995)
      found.add(
        `${points.toFixed(1)} pt: ${parent.closest('section')?.querySelector('h2').textContent} ${parent.tagName}`,
      );
  }
  return [...found];
}

/** Runs in the browser: what a phone hides, and rows of a formula that end inside a bracket. */
function cutOff() {
  const isOutside = (it) => it.getBoundingClientRect().left < 0 || it.getBoundingClientRect().right > innerWidth;
  const cells = [...document.querySelectorAll('.pieces :is(th, td)')];
  const stretches = [...document.querySelectorAll('.line > .math')];
  const count = (it, brackets) => it.textContent.match(brackets)?.length;
  const isOneRow = (it) => new Set([...it.getClientRects()].map(({ top }) => Math.round(top / 20))).size === 1;
  return {
    cells: cells.length,
    hidden: cells.filter((it) => isOutside(it) || it.scrollWidth > it.clientWidth + 1).map((it) => it.textContent),
    broken: stretches
      .filter((it) => count(it, /[([⟨]/g) !== count(it, /[)\]⟩]/g) || !isOneRow(it))
      .map((it) => it.textContent),
    scrolled: stretches.filter(isOutside).length / stretches.length,
    width: document.documentElement.scrollWidth,
  };
}

test('nothing in any layout prints under 7 pt, and all of it is set without KaTeX', async () => {
  const page = everything('en');
  expect(page.includes('class="katex"')).toBe(false);
  expect(await onPaper(page, underSevenPoints)).toEqual([]);
  expect(await onPaper('<p style="font-size:9pt">a<sub style="font-size:.7em">b</sub>', underSevenPoints)).toHaveLength(
    1,
  );
});

test('on a phone no column of any layout is hidden, and no formula breaks inside a bracket', async () => {
  const { cells, scrolled, ...faults } = await (await browser.show(everything('ar'), 360)).evaluate(cutOff);
  expect(faults).toEqual({ hidden: [], broken: [], width: 360 });
  expect(cells).toBeGreaterThan(300);
  expect(scrolled).toBeLessThan(0.01);
});

test("the fractions of a question's options do not touch", async () => {
  const quizzes = seeds(8).map((seed) => createVariant('concept-quiz', { seed, layouts: ['strips-and-products'] }));
  const gaps = await onPaper(renderSheet(pagesFor(), studentWith(quizzes), 'en'), () =>
    [...document.querySelectorAll('.options')].flatMap((options) => {
      const boxes = [...options.querySelectorAll('.frac')].map((it) => it.getBoundingClientRect());
      return boxes.flatMap((a, i) =>
        boxes.slice(i + 1).map((b) => Math.max(b.top - a.bottom, b.left - a.right, a.left - b.right)),
      );
    }),
  );
  expect(gaps.length).toBeGreaterThan(5);
  expect(Math.min(...gaps)).toBeGreaterThan(2);
});

test.each(LANGS)('a solution in %s is under 450 kB with its fonts', (lang) => {
  expect(Buffer.byteLength(withFonts(renderSolution(pagesFor(), core, lang)).join(''))).toBeLessThan(450_000);
});

test('a formula tells a screen reader of its fractions and powers', () => {
  expect(String(pagesFor().typesetter('en').math('b * h^3 / 12'))).toMatch(
    /role="math" aria-label="\(\(b ?h\^3 ?\)\/12\)"/,
  );
});

test("TeX that only an instructor's phrase would have is set by KaTeX, with its style and fonts", () => {
  const pages = pagesFor();
  const signs = pages.typesetter('en').tex('\\begin{pmatrix} 1 & \\mathbf{x} \\end{pmatrix}');
  const page = withFonts(pages.render('model', 'en', '', { signs })).join('');
  for (const needed of ['class="katex"', '.katex .vlist', 'font-family:"KaTeX_Size4"'])
    expect(page.includes(needed)).toBe(true);
});

test("the first release's working.hbs and style.css still give the whole working, with its fractions built up", async () => {
  const course = { title: 'Statics', paper: 'A4', conventions: conventionsSchema.parse({}) };
  const released = createPages(loadLanguages(openTemplates('test/fixtures/templates-1')), course);
  const look = () => ({
    lines: [...document.querySelectorAll('.line')].map((it) => it.textContent.replace(/\s/g, '')),
    cells: [...document.querySelectorAll('td')]
      .map((it) => it.textContent)
      .filter(Boolean)
      .sort(),
    flat: [...document.querySelectorAll('.frac')].filter(
      ({ children: [above, below] }) => above.getBoundingClientRect().bottom > below.getBoundingClientRect().top + 1,
    ).length,
    width: Math.max(innerWidth, ...[...document.querySelectorAll('table')].map((it) => it.scrollWidth)),
  });
  const page = renderSolution(released, core, 'fa');
  expect(page.includes('class="lines"')).toBe(false);
  const old = await (await browser.show(page, PAPER)).evaluate(look);
  const { lines, cells } = await (await browser.show(renderSolution(pagesFor(), core, 'fa'))).evaluate(look);
  expect(Math.min(lines.length, cells.length)).toBeGreaterThan(15);
  expect(old).toEqual({ lines, cells, flat: 0, width: PAPER });
});
