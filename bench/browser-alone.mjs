// The two yardsticks for printing: `fresh N` starts a browser for each sheet, and `ready N` prints pages that are already
// made, as the product does. It prints the seconds that this took.
import { assignmentOf } from '../dist/course/runs/run.js';
import { createPages } from '../dist/documents/pages/pages.js';
import { renderSheet } from '../dist/documents/pages/student-pages.js';
import { launchBrowser } from '../dist/documents/printing/browser.js';
import { printAll } from '../dist/documents/printing/printer.js';
import { withFonts } from '../dist/documents/typesetting/fonts.js';
import { bank, languages, runOf } from './class.mjs';

const [way, count] = process.argv.slice(2);
const pages = createPages(languages, bank);
const sheets = runOf(Number(count)).students.map((student) => renderSheet(pages, assignmentOf(student, bank), 'en'));
const launch = () => launchBrowser({ notify() {} });

const start = performance.now();
if (way === 'ready') {
  const browser = await launch();
  await printAll(
    browser,
    sheets.map((page) => ({ page: () => page, save() {} })),
  );
  await browser.close();
}
for (const sheet of way === 'fresh' ? sheets : []) {
  const browser = await launch();
  const tab = await browser.newPage();
  await tab.setContent(withFonts(sheet).join(''));
  await tab.pdf({ preferCSSPageSize: true, printBackground: true, tagged: false });
  await browser.close();
}
console.log(String((performance.now() - start) / 1000));
