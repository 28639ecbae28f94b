import { afterAll, beforeAll } from 'vitest';
import { launchBrowser } from '../../src/documents/browser.ts';
import { conventionsSchema } from '../../src/documents/course.ts';
import { withFonts } from '../../src/documents/fonts.ts';
import { loadLanguages } from '../../src/documents/languages.ts';
import { createPages } from '../../src/documents/pages.ts';
import { openTemplates } from '../../src/documents/templates.ts';
import { drawVariant } from '../../src/problems/create.ts';
import { familyNamed } from '../../src/problems/registry.ts';
import { families } from './cases.ts';

export const languages = loadLanguages(openTemplates());

export const pagesFor = (conventions = {}, title = 'Statics') =>
  createPages(languages, { title, paper: 'A4', conventions: conventionsSchema.parse(conventions) });

export const setProblem = (variant) => ({ family: familyNamed(variant.family), variant, points: 10, tolerance: 0.01 });

export const studentWith = (variants, name = 'A Student') => ({ id: '007', name, problems: variants.map(setProblem) });

export const everyLayout = (seed, units = 'SI') =>
  families.flatMap((family) =>
    Object.keys(family.layouts).map((layout) => drawVariant(family, { seed, units, layouts: [layout] })),
  );

/** A browser for the test file. `show` loads a page with its fonts and gives its tab. */
export function useBrowser() {
  const state = {};
  beforeAll(async () => {
    state.browser = await launchBrowser({ notify: () => {} });
    state.tab = await state.browser.newPage();
  });
  afterAll(() => state.browser?.close());
  state.show = async (page, width = 900) => {
    await state.tab.setViewport({ width, height: 800 });
    await state.tab.setContent(withFonts(page));
    await state.tab.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())).then(() => {}));
    return state.tab;
  };
  return state;
}
