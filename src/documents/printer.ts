import type { Browser, Page } from 'puppeteer-core';
import { fontRulesFor } from './fonts.ts';

export interface PrintJob {
  /** Made when a tab is free, so that a long run holds only a few pages at a time. */
  page(): string;
  save(pdf: Uint8Array): void;
}

const TABS = 2;
/** A tab's memory grows with every page that it prints. */
const PAGES_PER_TAB = 25;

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
  page: Page;
  fonts: Set<string>;
  printed: number;
}

async function openTab(browser: Browser): Promise<Tab> {
  const page = await browser.newPage();
  await page.setContent('<!doctype html>');
  return { page, fonts: new Set(), printed: 0 };
}

async function print(tab: Tab, markup: string): Promise<Uint8Array> {
  const newFonts = fontRulesFor(markup).filter((rule) => !tab.fonts.has(rule));
  for (const rule of newFonts) tab.fonts.add(rule);
  await tab.page.evaluate(swapIn, markup, newFonts);
  tab.printed++;
  return tab.page.pdf({
    preferCSSPageSize: true,
    printBackground: true,
    waitForFonts: false,
    tagged: false,
    timeout: 120_000,
  });
}

export async function printAll(browser: Browser, jobs: readonly PrintJob[]): Promise<void> {
  const waiting = jobs.values();
  const work = async (): Promise<void> => {
    let tab: Tab | undefined;
    for (const job of waiting) {
      if (tab?.printed === PAGES_PER_TAB) await tab.page.close();
      if (!tab || tab.page.isClosed()) tab = await openTab(browser);
      job.save(await print(tab, job.page()));
    }
    await tab?.page.close();
  };
  await Promise.all(Array.from({ length: TABS }, work));
}
