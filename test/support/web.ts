import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../src/documents/printing/browser.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Where ATALET_TEST_PICTURES names a folder, every inspected page leaves its screenshot there. */
const PICTURES = process.env.ATALET_TEST_PICTURES;

/** A browser that can reach loopback only. Each tab has its own cookies and storage. */
export function useTabs() {
  const state = {};
  beforeAll(async () => {
    state.browser = await launchBrowser({ notify: () => {}, reach: '127.0.0.*' });
  });
  afterAll(() => state.browser?.close());

  return async (width = 360) => {
    const context = await state.browser.createBrowserContext();
    const page = await context.newPage();
    // The test's own limit is the only one.
    page.setDefaultTimeout(0);
    await page.setViewport({ width, height: 740 });
    const [errors, requests] = [[], []];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()));
    page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
    const text = (selector) => page.$eval(selector, (it) => it.textContent.replace(/\s+/g, ' ').trim());
    return {
      page,
      context,
      requests,
      text,
      count: (selector) => page.$$eval(selector, (all) => all.length),
      values: (selector) => page.$$eval(selector, (all) => all.map((it) => it.value)),
      verdicts: (within = 'main') => page.$$eval(`${within} .field`, (all) => all.map((it) => it.dataset.verdict)),
      until: (selector, words) =>
        page.waitForFunction(
          (where, what) => document.querySelector(where)?.textContent.includes(what),
          { polling: 50 },
          selector,
          words,
        ),
      follow: (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]),
      async type(selector, typed) {
        await page.$eval(selector, (it) => it.focus() ?? it.select());
        await page.keyboard.press('Backspace');
        if (typed) await page.keyboard.sendCharacter(typed);
      },
      /** The page has no script error, no accessibility violation, and nothing that sticks out of the screen. */
      async inspect(name, frame = page) {
        await frame.evaluate(() => document.fonts.ready.then(() => {}));
        if (PICTURES) {
          mkdirSync(PICTURES, { recursive: true });
          await page.screenshot({ path: `${PICTURES}/${name}.png`, fullPage: true });
        }
        if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
        const found = await frame.evaluate(async () => ({
          violations: (await axe.run({ resultTypes: ['violations'], preload: false })).violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`,
          ),
          overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
        }));
        expect({ name, ...found, errors }).toEqual({ name, violations: [], overflow: 0, errors: [] });
      },
    };
  };
}
