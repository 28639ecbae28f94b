// The two yardsticks for printing: `fresh N` starts a browser for each sheet, and `ready N` prints pages that are already
// made, as the product does. It prints the seconds that this took.
import { assignmentOf } from '../dist/course/run.js';
import { launchBrowser } from '../dist/documents/browser.js';
import { withFonts } from '../dist/documents/fonts.js';
import { createPages } from '../dist/documents/pages.js';
import { printAll } from '../dist/documents/printer.js';
import { renderSheet } from '../dist/documents/student-pages.js';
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
