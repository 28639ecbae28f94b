import { setImmediate } from 'node:timers/promises';
import type { Browser } from 'puppeteer-core';
import { type BrowserOptions, launchBrowser, NoBrowser } from '../documents/browser.ts';
import { withFonts } from '../documents/fonts.ts';
import { printAll } from '../documents/printer.ts';
import type { Folder } from './files.ts';
import type { Format } from './run.ts';

export interface Output extends BrowserOptions {
  progress(task: string, done: number, total: number): void;
}

export interface PageJob {
  path(format: Format): string;
  render(): string;
}

async function writeHtml(folder: Folder, jobs: readonly PageJob[], { progress }: Output): Promise<void> {
  for (const [index, job] of jobs.entries()) {
    folder.write(job.path('html'), withFonts(job.render()));
    progress('Writing HTML', index + 1, jobs.length);
    // Lets an interrupt be handled between two files.
    await setImmediate();
  }
}

/** Returns why the PDFs could not all be made, if they could not. */
export async function writePdf(folder: Folder, jobs: readonly PageJob[], output: Output): Promise<string | undefined> {
  if (jobs.length === 0) return undefined;
  let browser: Browser | undefined;
  let done = 0;
  const save = (job: PageJob, pdf: Uint8Array): void => {
    folder.write(job.path('pdf'), pdf);
    output.progress('Printing PDF', ++done, jobs.length);
  };
  try {
    browser = await launchBrowser(output);
    await printAll(
      browser,
      jobs.map((job) => ({ page: job.render, save: (pdf) => save(job, pdf) })),
    );
    return undefined;
  } catch (error) {
    if (error instanceof NoBrowser) return `${error.message} The HTML files also print from any browser.`;
    if (!browser || browser.connected) throw error;
    return `The browser stopped after ${done} of ${jobs.length} PDFs. Run the same command again to go on.`;
  } finally {
    await browser?.close();
  }
}

/**
 * Writes the pages that the folder lacks. If the PDFs cannot be made, the HTML is written whether it was asked for or
 * not, and the reason is returned.
 */
export async function writePages(
  folder: Folder,
  jobs: readonly PageJob[],
  formats: readonly Format[],
  output: Output,
): Promise<string | undefined> {
  const lacking = (format: Format): PageJob[] => jobs.filter((job) => !folder.has(job.path(format)));
  if (formats.includes('html')) await writeHtml(folder, lacking('html'), output);
  const failure = formats.includes('pdf') ? await writePdf(folder, lacking('pdf'), output) : undefined;
  if (failure) await writeHtml(folder, lacking('html'), output);
  return failure;
}
