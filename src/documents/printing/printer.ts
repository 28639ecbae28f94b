import { availableParallelism, totalmem } from 'node:os';
import type { Browser, Page as BrowserPage } from 'puppeteer-core';
import { fontRulesFor } from '../typesetting/fonts.ts';
import { withLanguage } from './pdf-file.ts';

export interface PrintJob {
  /** Made when a tab is free, so that a long run holds only a few pages at a time. */
  page(): string;
  save(pdf: Uint8Array): void;
}

/** The browser or one of its tabs has died, or does not answer. */
export class BrowserStopped extends Error {}

/** A tab's memory grows with the markup that it prints. Collecting its garbage does not give it back. This is some 30 sheets. */
const CHARACTERS_PER_TAB = 1_500_000;
/** In MB: what a run of 2,000 students and its browser take with no tab, and what each tab adds. */
const [BASE_MB, TAB_MB] = [600, 180];

/** Printing may take an eighth of the machine's memory, or 1 GB if that is more, unless ATALET_PRINT_MB says otherwise. */
function budgetMb(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 ** 20;
  return Number(process.env.ATALET_PRINT_MB) || Math.max(1000, memory / 8);
}

/** A tab for each core, as far as the memory goes. */
export function tabsFor(cores: number, megabytes: number): number {
  return Math.max(1, Math.min(cores, Math.floor((megabytes - BASE_MB) / TAB_MB)));
}

/** Otherwise each page would be laid out and painted for a screen too, both before it is printed and after. */
const EMPTY_TAB = '<!doctype html><style data-kept>@media screen { html { display: none !important } }</style>';

/** Runs in the browser. Fonts stay loaded from page to page, which is most of the speed. */
async function swapIn(markup: string, newFonts: string[]): Promise<string> {
  const next = new DOMParser().parseFromString(markup, 'text/html');
  for (const rule of newFonts) {
    const style = document.head.appendChild(document.createElement('style'));
    style.dataset.kept = '';
    style.textContent = rule;
  }
  const wanted = [...next.head.children];
  for (const node of document.head.querySelectorAll(':scope > :not([data-kept])')) {
    if (wanted[0]?.isEqualNode(node)) wanted.shift();
    else node.remove();
  }
  document.head.append(...wanted);
  for (const name of document.documentElement.getAttributeNames()) document.documentElement.removeAttribute(name);
  for (const { name, value } of next.documentElement.attributes) document.documentElement.setAttribute(name, value);
  document.body.replaceWith(next.body);
  // Text in the page margins is dropped, not waited for, if its font is not yet loaded.
  await Promise.allSettled([
    ...[...document.fonts].map((face) => face.load()),
    ...[...document.images].map((it) => it.decode()),
  ]);
  return document.documentElement.lang;
}

interface Tab {
  page: BrowserPage;
  fonts: Set<string>;
  printed: number;
  /** Is called if the tab crashes, after which it would answer nothing. */
  onCrash?(error: unknown): void;
}

async function openTab(browser: Browser): Promise<Tab> {
  const page = await browser.newPage();
  await page.setContent(EMPTY_TAB);
  const tab: Tab = { page, fonts: new Set(), printed: 0 };
  page.once('error', (error) => tab.onCrash?.(error));
  return tab;
}

async function print(tab: Tab, markup: string, tagged: boolean): Promise<Uint8Array> {
  const newFonts = fontRulesFor(markup).filter((rule) => !tab.fonts.has(rule));
  for (const rule of newFonts) tab.fonts.add(rule);
  // The browser puts a picture's description into a PDF, and not a formula's.
  const described = tagged ? markup.replaceAll('role="math"', 'role="img"') : markup;
  const lang = await tab.page.evaluate(swapIn, described, newFonts);
  tab.printed += markup.length;
  const pdf = await tab.page.pdf({
    preferCSSPageSize: true,
    printBackground: true,
    waitForFonts: false,
    tagged,
    timeout: 120_000,
  });
  return lang ? withLanguage(pdf, lang) : pdf;
}

/** Prints on one tab after another, each until it is worn. */
function printerIn(browser: Browser, tagged: boolean): (page: string) => Promise<Uint8Array> {
  let last: Tab | undefined;
  return async (page) => {
    try {
      if (last && last.printed >= CHARACTERS_PER_TAB) await last.page.close();
      const tab = last && !last.page.isClosed() ? last : await openTab(browser);
      last = tab;
      return await new Promise((resolve, reject) => {
        tab.onCrash = reject;
        print(tab, page, tagged).then(resolve, reject);
      });
    } catch (cause) {
      throw new BrowserStopped(cause instanceof Error ? cause.message.split('\n')[0] : String(cause));
    }
  };
}

/** Leaves its tabs open, for the caller to close with the browser. */
export async function printAll(browser: Browser, jobs: readonly PrintJob[], tagged = false): Promise<void> {
  const waiting = jobs.values();
  const work = async (): Promise<void> => {
    const printed = printerIn(browser, tagged);
    for (const job of waiting) job.save(await printed(job.page()));
  };
  await Promise.all(Array.from({ length: tabsFor(availableParallelism(), budgetMb()) }, work));
}
