import { spawnSync } from 'node:child_process';
import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { loadReadyBank } from '../../src/course/banks/bank.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { renderSheet, renderSolution } from '../../src/documents/pages/student-pages.ts';
import { joinPdfs } from '../../src/documents/printing/booklet.ts';
import { readPdf } from '../../src/documents/printing/pdf-file.ts';
import { printAll, tabsFor } from '../../src/documents/printing/printer.ts';
import { languages, pagesFor, studentWith, useBrowser } from '../support/documents.ts';

const browser = useBrowser();
const studentOf = (bank, id) => studentWith(issueVariants(loadReadyBank(bank, languages), 'printing', id));

async function print(pages, tagged) {
  const pdfs = [];
  const jobs = pages.map((page, index) => ({ page: () => page, save: (pdf) => (pdfs[index] = pdf) }));
  await printAll(browser.browser, jobs, tagged);
  return pdfs;
}

const entry = (dictionary, name) => dictionary.lookup(PDFName.of(name));
const pageCount = async (pdf) => (await PDFDocument.load(pdf)).getPageCount();
const pdftotext = (pdf, ...flags) => spawnSync('pdftotext', [...flags, '-', '-'], { input: pdf, encoding: 'utf8' });
/** .ci/run installs it. */
const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

test.each([false, true])('a PDF states its language and has its own title, where tagged is %s', async (tagged) => {
  const student = { ...studentOf('core', '1'), id: '(7) \\ <b>' };
  student.problems.splice(1);
  const pdfs = await print(
    [renderSheet, renderSolution].map((render) => render(pagesFor(), student, 'tr')),
    tagged,
  );
  const read = await Promise.all(pdfs.map((pdf) => PDFDocument.load(pdf)));
  const { phrases } = languages.named('tr');
  expect(read.map((it) => it.getTitle())).toEqual([
    'Statics · (7) \\ <b>',
    `Statics · ${phrases.text('solution.title')} · (7) \\ <b>`,
  ]);
  const described = read[1].context
    .enumerateIndirectObjects()
    .map(([, it]) => it instanceof PDFDict && entry(it, 'Alt'));
  expect(described.some((it) => it && /^I.*\^2/.test(it.decodeText()))).toBe(tagged);
  for (const { catalog } of read) {
    expect([entry(catalog, 'Lang').decodeText(), entry(catalog, 'StructTreeRoot') !== undefined]).toEqual([
      'tr',
      tagged,
    ]);
  }
});

test('joined PDFs each start on a fresh leaf, which has their bookmark', async () => {
  const chapter = async (title, count, width) => {
    const pdf = await PDFDocument.create();
    for (let i = 0; i < count; i++) pdf.addPage([width, 100]);
    const bytes = await pdf.save({ useObjectStreams: false });
    return { title, read: () => readPdf(bytes) };
  };
  const chapters = [await chapter('Işık) 1 0 R', 3, 10), await chapter('ليلى', 2, 20), await chapter('\\>>', 1, 30)];
  const joined = await PDFDocument.load(
    Buffer.concat([...joinPdfs(chapters, { title: 'All', lang: 'fa', duplex: true })]),
  );
  const pages = joined.getPages();
  expect(pages.map((page) => page.getWidth())).toEqual([10, 10, 10, 10, 20, 20, 30, 30]);
  const marks = [];
  for (let mark = entry(entry(joined.catalog, 'Outlines'), 'First'); mark; mark = entry(mark, 'Next'))
    marks.push([entry(mark, 'Title').decodeText(), pages.findIndex(({ ref }) => ref === entry(mark, 'Dest').get(0))]);
  expect(marks).toEqual([0, 4, 6].map((page, index) => [chapters[index].title, page]));
  expect([joined.getTitle(), entry(joined.catalog, 'Lang').decodeText()]).toEqual(['All', 'fa']);
});

test('there is a tab for each core, as far as the memory goes', () => {
  expect([tabsFor(2, 1000), tabsFor(16, 1000), tabsFor(8, 4000), tabsFor(4, 100)]).toEqual([2, 2, 8, 1]);
});

test('twelve quiz questions take at most three pages', async () => {
  const student = studentOf('concepts', '1');
  expect(student.problems.flatMap(({ variant }) => variant.parts)).toHaveLength(12);
  const pdfs = await print(['en', 'ar'].map((lang) => renderSheet(pagesFor(), student, lang)));
  for (const pdf of pdfs) expect(await pageCount(pdf)).toBeLessThanOrEqual(3);
});

describe('solutions of the core bank', () => {
  const langs = ['en', 'ar', 'fa', 'tr', 'en', 'en'];
  let printed: Promise<{ page: string; pdf: Uint8Array }[]> | undefined;
  async function printCore() {
    const pages = langs.map((lang, id) => renderSolution(pagesFor(), studentOf('core', String(id)), lang));
    return (await print(pages)).map((pdf, index) => ({ page: pages[index], pdf }));
  }
  const solutions = () => (printed ??= printCore());

  test('average at most five pages', async () => {
    const counts = await Promise.all((await solutions()).map(({ pdf }) => pageCount(pdf)));
    expect(counts.reduce((a, b) => a + b) / counts.length).toBeLessThanOrEqual(5);
  });

  test.runIf(hasPoppler)('have no page that is nearly empty', async () => {
    for (const { pdf } of await solutions()) {
      // In points from the top. The footer is below 800.
      const lowest = pdftotext(pdf, '-bbox')
        .stdout.split('<page ')
        .slice(1)
        .map((page) =>
          Math.max(...[...page.matchAll(/yMax="([\d.]+)"/g)].map(([, y]) => Number(y)).filter((y) => y < 800)),
        );
      expect(lowest.pop()).toBeGreaterThan(150);
      expect(Math.min(...lowest)).toBeGreaterThan(480);
    }
  });

  test.runIf(hasPoppler).each(['ar', 'fa'])('can be searched in %s', async (lang) => {
    const { page, pdf } = (await solutions())[langs.indexOf(lang)];
    const wordsIn = (text) =>
      text
        .normalize('NFKC')
        .replace(/[\p{M}\p{Cf}]/gu, '')
        .match(/(?:(?=\p{L})\p{Script=Arabic}){2,}/gu);
    const words = wordsIn(page.slice(page.indexOf('<body')).replace(/<title>.*?<\/title>|<[^>]+>/g, ' '));
    const found = new Set(wordsIn(pdftotext(pdf).stdout));
    expect(words.length).toBeGreaterThan(300);
    expect(words.filter((word) => found.has(word)).length / words.length).toBeGreaterThan(0.85);
  });
});
