import { readFileSync } from 'node:fs';
import katex from 'katex';
import { expect, test } from 'vitest';
import { builtCatalogue } from '../../src/course/banks/built-catalogue.ts';
import { catalogueOf } from '../../src/course/banks/catalogue.ts';
import { openFolder } from '../../src/course/files.ts';
import { readManifest } from '../../src/course/runs/manifest.ts';
import { conventionsSchema } from '../../src/documents/course.ts';
import { inPieces } from '../../src/documents/pages/pieces.ts';
import { renderSolution } from '../../src/documents/pages/student-pages.ts';
import { withFonts } from '../../src/documents/typesetting/fonts.ts';
import { renderNumbers } from '../../src/documents/typesetting/katex.ts';
import { createTypesetter } from '../../src/documents/typesetting/typesetter.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { solutionView } from '../../src/documents/views/solution-view.ts';
import { LANGS } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { everyLayout, languages, pagesFor, setProblem } from '../support/documents.ts';

// What is done for speed must give what the slow way gives.

const disk = workspace();

test("numbers put into a formula's stored markup are set exactly as KaTeX sets them", () => {
  const sources = new Set(['1^2+2^2+3^2+4^2+5^2+6^2+7^2+8^2+9^2+11^2+12^2', "100^{100} \\times 0{.}0010^\\circ - x'"]);
  for (const [index, variant] of everyLayout('numbers').entries()) {
    const set = createTypesetter(languages.named(index % 2 ? 'tr' : 'en'), conventionsSchema.parse({}), String);
    for (const { numbers } of solutionView(redraw(setProblem(variant)), 0, set).flatMap(({ lines }) => lines))
      sources.add(String(numbers ?? '0'));
  }
  expect(sources.size).toBeGreaterThan(1000);
  expect([...sources].filter((it) => renderNumbers(it) !== katex.renderToString(it, { strict: false }))).toEqual([]);
});

test.each(LANGS)('a solution made in pieces in %s is the one that is made whole, with the same fonts', (lang) => {
  const pages = pagesFor();
  const problems = everyLayout('pieces')
    .filter((_, index) => index % 12 === 0)
    .map((it) => setProblem(it));
  const student = { id: '<!--held 0-->', name: '<!--held 1--> Şule', problems };
  const pieces = renderSolution(inPieces(pages), student, lang);
  expect(pieces.length).toBeGreaterThan(5);
  expect(withFonts(pieces).join('') === withFonts(renderSolution(pages, student, lang)).join('')).toBe(true);
});

test.each(LANGS)('the list that the build made in %s is the one that the families give', (code) => {
  expect(builtCatalogue(code)).toEqual(catalogueOf(languages, code));
});

test('a manifest reads the same line by line as after an editor has laid it out afresh', () => {
  const written = readFileSync('test/fixtures/format-1/manifest.json', 'utf8');
  expect(written).toContain('\n],\n"students":[\n');
  disk.write('a/manifest.json', written);
  disk.write('b/manifest.json', `\uFEFF${JSON.stringify(JSON.parse(written), null, 2).replaceAll('\n', '\r\n')}`);
  const [first, second] = ['a', 'b'].map((name) => readManifest(openFolder(disk.path(name)), true));
  expect(first).toEqual(second);
  expect(first.students.at(-1).variants[0].model).toEqual(JSON.parse(written).students.at(-1).variants[0].model);
});
