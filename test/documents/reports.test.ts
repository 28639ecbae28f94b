import { readFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderModelReport } from '../../src/documents/pages/model-report.ts';
import { listFamilies, solve } from '../../src/index.ts';
import { casesIn, LANGS } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { pagesFor } from '../support/documents.ts';

const { run, read, bytes, write } = workspace();
const examples = [...readFileSync('docs/models.md', 'utf8').matchAll(/```yaml\n([\s\S]*?)```/g)].map(
  ([, text]) => text,
);
const [section, beam, bars] = examples.map((text) => parse(text));
const MODELS = [
  ...casesIn('textbook').map(({ model }) => model),
  ...examples.map((text) => parse(text)),
  { ...section, angle: 20, actions: { N: 1e4, M: 1e6 }, levels: [{ name: 'K', y: 20 }] },
  { kind: 'section', shapes: [section.shapes[0]], actions: { V: 5 } },
  { ...bars, bars: bars.bars.map((bar) => ({ ...bar, weight: 0.008, poisson: 0.3 })) },
  { ...beam, loads: [], units: undefined },
  { kind: 'stress', sx: 0, sy: 0, txy: 0 },
  { kind: 'inertia', Ix: 1, Iy: 1, Ixy: 0 },
];

test.each(LANGS)('every kind of model has a report in %s, with a figure and a name for each result', (lang) => {
  const pages = pagesFor();
  for (const model of MODELS) {
    const results = solve(model);
    const page = renderModelReport(pages, lang, model, results).replace(/<style[\s\S]*?<\/style>/g, '');
    expect(page.match(/<tr><td>/g)).toHaveLength(Object.keys(results).length);
    expect(page).toContain('role="img"');
    const fault = /undefined|NaN|Infinity/.exec(page);
    expect(fault && page.slice(Math.max(0, fault.index - 40), fault.index + 50), JSON.stringify(model)).toBeNull();
  }
});

test('solve prints a table, and writes a PDF beside pure JSON', async () => {
  write('beam.yaml', examples[1]);
  expect(run('solve beam.yaml --lang tr').stdout).toMatch(/^H_A +-3 kN +Yatay mesnet tepkisi$/m);
  const { stdout } = run('solve beam.yaml --json --lang fa --out made/report.pdf');
  expect(JSON.parse(stdout).H_A).toBe(-3);
  expect((await PDFDocument.load(bytes('made/report.pdf'))).getTitle()).toBe('تحلیل تیر');
  expect(run('solve beam.yaml --out report.docx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.html or .pdf'),
  });
});

test('the gallery has every layout of every family, and no answer', () => {
  expect(run('list --lang ar --out gallery.html').status).toBe(0);
  const shown = [...read('gallery.html').matchAll(/family: ([\w-]+), layouts: \[([\w-]+)\]/g)].map(
    ([, id, layout]) => `${id} ${layout}`,
  );
  expect(shown.sort()).toEqual(
    listFamilies()
      .flatMap(({ id, layouts }) => layouts.map((layout) => `${id} ${layout}`))
      .sort(),
  );
  expect(read('gallery.html')).not.toContain('box key');
});
