import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll } from 'vitest';
import { conventionsSchema } from '../../src/documents/course.ts';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { createPages } from '../../src/documents/pages/pages.ts';
import { solvedView } from '../../src/documents/pages/student-pages.ts';
import { launchBrowser } from '../../src/documents/printing/browser.ts';
import { withFonts } from '../../src/documents/typesetting/fonts.ts';
import { createTypesetter } from '../../src/documents/typesetting/typesetter.ts';
import { familyNamed } from '../../src/families/registry.ts';
import { drawVariant } from '../../src/problems/create.ts';
import { families } from './cases.ts';

export const languages = loadLanguages(openTemplates());

export const pagesFor = (conventions = {}, title = 'Statics') =>
  createPages(languages, { title, paper: 'A4', conventions: conventionsSchema.parse(conventions) });

export const setProblem = (variant) => ({ family: familyNamed(variant.family), variant, points: 10, tolerance: 0.01 });

export const studentWith = (variants, name = 'A Student') => ({ id: '007', name, problems: variants.map(setProblem) });

/** The TeX of every formula in a variant's statement and solution. */
export function texOf(variant, code = 'en', conventions = {}) {
  const sources = [];
  const set = createTypesetter(languages.named(code), conventionsSchema.parse(conventions), (source) =>
    String(sources.push(source)),
  );
  solvedView(setProblem(variant), 0, set);
  return sources.join(' ');
}

const drawn = new Map();

/** Drawn once, since the tests of each language ask for the same variants. */
export function everyLayout(seed, units = 'SI', chosen = families) {
  const key = `${seed} ${units} ${chosen.map(({ id }) => id)}`;
  const draw = (family) =>
    Object.keys(family.layouts).map((layout) => drawVariant(family, { seed, units, layouts: [layout] }));
  if (!drawn.has(key)) drawn.set(key, chosen.flatMap(draw));
  return drawn.get(key);
}

/** A browser for the test file. `show` loads a page with its fonts from `url`, and gives its tab. */
export function useBrowser() {
  const state = {};
  let folder = '';
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'atalet-test-'));
    state.url = pathToFileURL(join(folder, 'page.html'));
    state.browser = await launchBrowser({ notify: () => {} });
    state.tab = await state.browser.newPage();
    state.tab.setDefaultTimeout(0);
  });
  afterAll(async () => {
    await state.browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  state.show = async (page, width = 900) => {
    await state.tab.setViewport({ width, height: 800 });
    // A file is read much faster than a page is sent to the tab. The mark says UTF-8 for a fragment that has no head.
    writeFileSync(state.url, `\uFEFF${withFonts(page).join('')}`);
    await state.tab.goto(state.url.href);
    await state.tab.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())).then(() => {}));
    return state.tab;
  };
  return state;
}
