import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtCatalogue } from '../../src/course/banks/built-catalogue.ts';
import { catalogueOf } from '../../src/course/banks/catalogue.ts';
import { openFolder } from '../../src/course/files.ts';
import { readManifest } from '../../src/course/runs/manifest.ts';
import { LANGS } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

// What is done for speed must give what the slow way gives.

const disk = workspace();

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
