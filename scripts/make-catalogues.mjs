// Makes what `atalet list` shows in each built-in language.
import { writeFileSync } from 'node:fs';
import { catalogueFile } from '../dist/course/banks/built-catalogue.js';
import { catalogueOf } from '../dist/course/banks/catalogue.js';
import { loadLanguages } from '../dist/documents/languages/languages.js';
import { openTemplates } from '../dist/documents/languages/templates.js';

export function makeCatalogues() {
  const languages = loadLanguages(openTemplates());
  for (const { code } of languages.all)
    writeFileSync(catalogueFile(code), JSON.stringify(catalogueOf(languages, code)));
}
