import { setImmediate } from 'node:timers/promises';
import type { Browser } from 'puppeteer-core';
import { type BrowserOptions, launchBrowser, NoBrowser } from '../../documents/printing/browser.ts';
import { BrowserStopped, printAll } from '../../documents/printing/printer.ts';
import { withFonts } from '../../documents/typesetting/fonts.ts';
import type { Folder } from '../files.ts';
import type { Format } from './run.ts';

export interface Output extends BrowserOptions {
  progress(task: string, done: number, total: number): void;
}

export interface PageJob {
  path(format: Format): string;
  render(): string;
}

/** The name of the task that `progress` is told of. */
export const PRINTING = 'Printing PDF';
const MAX_STARTS = 3;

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
  const left = new Set(jobs);
  const save = (job: PageJob, pdf: Uint8Array): void => {
    folder.write(job.path('pdf'), pdf);
    left.delete(job);
    output.progress(PRINTING, jobs.length - left.size, jobs.length);
  };
  for (let starts = 1; left.size > 0; starts++) {
    let browser: Browser | undefined;
    try {
      browser = await launchBrowser(starts > 1 ? { ...output, notify: () => {} } : output);
      await printAll(
        browser,
        [...left].map((job) => ({ page: job.render, save: (pdf) => save(job, pdf) })),
      );
    } catch (error) {
      if (error instanceof NoBrowser) return `${error.message} The HTML files also print from any browser.`;
      if (!(error instanceof BrowserStopped)) throw error;
      const stopped = `The browser stopped after ${jobs.length - left.size} of ${jobs.length} PDFs (${error.message}).`;
      if (starts === MAX_STARTS) return `${stopped} Run the same command again, with the same seed, to go on.`;
      output.notify(`${stopped} It is started again.`);
    } finally {
      await browser?.close();
    }
  }
  return undefined;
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
