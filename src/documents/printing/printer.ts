import type { Browser, Page as BrowserPage } from 'puppeteer-core';
import { fontRulesFor } from '../typesetting/fonts.ts';

export interface PrintJob {
  /** Made when a tab is free, so that a long run holds only a few pages at a time. */
  page(): string;
  save(pdf: Uint8Array): void;
}

/** The browser or one of its tabs has died, or does not answer. */
export class BrowserStopped extends Error {}

const TABS = 2;
/** A tab's memory grows with the markup that it prints. This is some 30 sheets, or 5 solutions. */
const CHARACTERS_PER_TAB = 3_500_000;

/** Runs in the browser. Fonts stay loaded from page to page, which is most of the speed. */
async function swapIn(markup: string, newFonts: string[]): Promise<void> {
  const next = new DOMParser().parseFromString(markup, 'text/html');
  for (const rule of newFonts) {
    const style = document.head.appendChild(document.createElement('style'));
    style.dataset.font = '';
    style.textContent = rule;
  }
  const wanted = [...next.head.children];
  for (const node of document.head.querySelectorAll(':scope > :not([data-font])')) {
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
  await page.setContent('<!doctype html>');
  const tab: Tab = { page, fonts: new Set(), printed: 0 };
  page.once('error', (error) => tab.onCrash?.(error));
  return tab;
}

async function print(tab: Tab, markup: string): Promise<Uint8Array> {
  const newFonts = fontRulesFor(markup).filter((rule) => !tab.fonts.has(rule));
  for (const rule of newFonts) tab.fonts.add(rule);
  await tab.page.evaluate(swapIn, markup, newFonts);
  tab.printed += markup.length;
  return tab.page.pdf({
    preferCSSPageSize: true,
    printBackground: true,
    waitForFonts: false,
    tagged: false,
    timeout: 120_000,
  });
}

/** Prints on one tab after another, each until it is worn. */
function printerIn(browser: Browser): (page: string) => Promise<Uint8Array> {
  let last: Tab | undefined;
  return async (page) => {
    try {
      if (last && last.printed >= CHARACTERS_PER_TAB) await last.page.close();
      const tab = last && !last.page.isClosed() ? last : await openTab(browser);
      last = tab;
      return await new Promise((resolve, reject) => {
        tab.onCrash = reject;
        print(tab, page).then(resolve, reject);
      });
    } catch (cause) {
      throw new BrowserStopped(cause instanceof Error ? cause.message.split('\n')[0] : String(cause));
    }
  };
}

/** Leaves its tabs open, for the caller to close with the browser. */
export async function printAll(browser: Browser, jobs: readonly PrintJob[]): Promise<void> {
  const waiting = jobs.values();
  const work = async (): Promise<void> => {
    const printed = printerIn(browser);
    for (const job of waiting) job.save(await printed(job.page()));
  };
  await Promise.all(Array.from({ length: TABS }, work));
}
