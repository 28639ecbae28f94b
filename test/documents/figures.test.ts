import { describe, expect, test } from 'vitest';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { outlineOf } from '../../src/figures/section/outline.ts';
import { createVariant, solve } from '../../src/index.ts';
import { inWorkingUnits, work } from '../../src/problems/steps.ts';
import { toShown } from '../../src/quantities/units.ts';
import { casesIn, expectClose, families, seeds } from '../support/cases.ts';
import { languages, pagesFor, setProblem, useBrowser } from '../support/documents.ts';

const browser = useBrowser();

/** Runs in the browser, on the boxes that it gives the real text. */
function faultsOnPage() {
  return [...document.querySelectorAll('svg')].flatMap((svg) => {
    const faults = [];
    // Plain numbers, which are far quicker to read than the browser's own rectangles.
    const copied = ({ x, y, width, height }) => ({ x, y, width, height });
    const frame = copied(svg.viewBox.baseVal);
    const labels = [...svg.querySelectorAll('text')].map((text) => ({
      name: text.textContent,
      box: copied(text.getBBox()),
    }));
    const inside = (x, y, box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
    const lines = [...svg.querySelectorAll('path')].flatMap((path) =>
      path
        .getAttribute('d')
        .split('M')
        .slice(1)
        .map((line) => {
          const corners = line
            .replace('Z', '')
            .split('L')
            .map((pair) => pair.split(' ').map(Number));
          return line.endsWith('Z') ? [...corners, corners[0]] : corners;
        }),
    );
    const crosses = ([x0, y0], [x, y], box) => {
      if (Math.max(x0, x) < box.x || Math.min(x0, x) > box.x + box.width) return false;
      if (Math.max(y0, y) < box.y || Math.min(y0, y) > box.y + box.height) return false;
      const count = Math.ceil(Math.hypot(x - x0, y - y0) / 2) + 1;
      for (let n = 0; n <= count; n++)
        if (inside(x0 + ((x - x0) * n) / count, y0 + ((y - y0) * n) / count, box)) return true;
      return false;
    };
    labels.forEach(({ name, box }, i) => {
      if (!inside(box.x, box.y, frame) || !inside(box.x + box.width, box.y + box.height, frame))
        faults.push(`${name} leaves the frame`);
      if (lines.some((corners) => corners.some((end, n) => n > 0 && crosses(corners[n - 1], end, box))))
        faults.push(`${name} is crossed`);
      for (const { name: other, box: b } of labels.slice(0, i)) {
        const apart =
          b.x >= box.x + box.width || box.x >= b.x + b.width || b.y >= box.y + box.height || box.y >= b.y + b.height;
        if (!apart) faults.push(`${name} overlaps ${other}`);
      }
    });
    // 7 pt at the least zoom of a printed page.
    if ([...svg.querySelectorAll('[font-size]')].some((it) => it.getAttribute('font-size') * 0.75 * 0.84 < 7))
      faults.push('text is too small');
    if (lines.flat().some(([x, y]) => !inside(x, y, frame))) faults.push('a line leaves the frame');
    return faults.map((fault) => `${svg.parentElement.id}: ${fault}`);
  });
}

function figuresOf(variant, set, withSolution = true) {
  const { figure = [], questions = [], solution } = redraw(setProblem(variant));
  const values = inWorkingUnits(variant.steps, work(variant.givens, variant.steps));
  const drawn = withSolution ? solution.flatMap((passage) => passage.figure?.((name) => values.get(name)) ?? []) : [];
  return figureViews([figure, questions.flatMap((it) => it.figure ?? []), drawn].flat(), set).map(({ svg }) =>
    String(svg),
  );
}

test('the check sees a crossed label, an overlap and a label outside', async () => {
  const text = '<text x="20" y="20">12</text><text x="25" y="25">34</text><text x="95" y="20">567</text>';
  const tab = await browser.show(
    `<p id="bad"><svg viewBox="0 0 100 50" width="100"><path d="M22 1L22 18"/>${text}</svg></p>`,
  );
  expect(await tab.evaluate(faultsOnPage)).toEqual([
    'bad: 12 is crossed',
    'bad: 34 overlaps 12',
    'bad: 567 leaves the frame',
  ]);
});

describe.each(families)('$id', ({ id }) => {
  test.each([
    [100, 'en', 'SI', {}],
    [10, 'tr', 'US', { momentDiagram: 'tension-side', shearStress: 'clockwise' }],
    [10, 'fa', 'metric', { digits: 'persian' }],
  ])(
    'over %d seeds in %s and %s units, every label is clear and in the frame',
    async (count, lang, units, conventions) => {
      const set = pagesFor(conventions).typesetter(lang);
      const blocks = seeds(count, lang).map((seed) => {
        const variant = createVariant(id, { seed, units, shearStress: conventions.shearStress });
        return `<div id="${seed}">${figuresOf(variant, set).join('')}</div>`;
      });
      // A phone's column of 330 px shows the widest at two thirds of its size, and a printed one whole.
      expect(Math.max(...[...blocks.join('').matchAll(/ width="([\d.]+)"/g)].map(([, it]) => Number(it)))).toBeLessThan(
        495,
      );
      const tab = await browser.show(`<html dir="${set.language.direction}"><head></head><body>${blocks.join('')}`);
      expect(await tab.evaluate(faultsOnPage)).toEqual([]);
    },
  );

  test('every given is on a figure or in the statement, and a figure has a text alternative', () => {
    const set = pagesFor().typesetter('en');
    const { phrases } = languages.named('en');
    for (const seed of seeds(25)) {
      const variant = createVariant(id, { seed });
      const { statement, givens, units } = redraw(setProblem(variant));
      const figures = figuresOf(variant, set, false);
      // A Mohr's circle has the answers written on it.
      expect(figures.join('')).not.toMatch(/<title>Mohr/);
      const labels = [...figures.join('').matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<[^>]+>/g, ''));
      const shown = labels
        .flatMap(
          (label) =>
            /(?:^|=\s)[−+]?([\d.]+)(?:×10(−?\d+))?/
              .exec(label)
              ?.slice(1)
              .join('e')
              .replace('−', '-')
              .replace(/e$/, '') ?? [],
        )
        .map(Number);
      const words = statement
        .map((key) => phrases.source(key.includes('.') ? key : `families.${id}.statement.${key}`))
        .join(' ');
      for (const [name, given] of Object.entries(givens)) {
        if (words.includes(`{{${name}}}`)) continue;
        const value = Number(Math.abs(toShown(given.value, given, units)).toPrecision(10));
        expect(shown, `${name} of seed ${seed}`).toContain(value);
        shown.splice(shown.indexOf(value), 1);
      }
      for (const svg of figures) expect(svg).toMatch(/role="img".*<title>[^<]{40,}<\/title>/);
    }
  });
});

test('a section is drawn to one scale in both directions', () => {
  for (const seed of seeds(30)) {
    const variant = createVariant('composite-section', { seed, layouts: ['box'] });
    const [svg] = figuresOf(variant, pagesFor().typesetter('en'));
    const corners = /<path d="M([^Z]*)Z/
      .exec(svg)[1]
      .split('L')
      .map((pair) => pair.split(' ').map(Number));
    const [width, height] = [0, 1].map(
      (i) => Math.max(...corners.map((p) => p[i])) - Math.min(...corners.map((p) => p[i])),
    );
    expectClose(width / height, variant.givens.b1 / variant.givens.h1, 3e-3);
  }
});

test.each(casesIn('textbook').filter(({ model }) => model.kind === 'section'))(
  'the outline of $name encloses its area',
  ({ model }) => {
    const enclosed = outlineOf(model.shapes).flatMap((loop) =>
      loop.map(([x, y], i) => (x * loop.at(i - loop.length + 1)[1] - loop.at(i - loop.length + 1)[0] * y) / 2),
    );
    expectClose(
      enclosed.reduce((sum, area) => sum + area, 0),
      solve(model).A,
      3e-3,
    );
  },
);
