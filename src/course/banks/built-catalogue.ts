import { readFileSync } from 'node:fs';
import { openTemplates } from '../../documents/languages/templates.ts';
import { parsedFileOf } from '../../documents/yaml/parsed-yaml.ts';
import type { Catalogue } from './catalogue.ts';
import { readyBankFile, readyBanks } from './ready-banks.ts';

// Making the catalogue loads every family, which is most of the time that `atalet list` would take. So the build makes it.

/** The name comes from the files that it is made of, so that an edited title or a new language finds nothing. */
export function catalogueFile(lang: string): URL {
  const templates = openTemplates();
  const codes = templates.list('.');
  const titles = codes.includes(lang)
    ? templates.list(`${lang}/families`).map((name) => `${lang}/families/${name}`)
    : [];
  const texts = [...codes.map((code) => `${code}/language.yaml`), ...titles].map((path) => templates.read(path)?.text);
  const banks = readyBanks().map((name) => [name, readFileSync(readyBankFile(name), 'utf8')]);
  return parsedFileOf(['catalogue', lang, ...codes, ...texts, ...banks.flat()].join('\0'));
}

export function builtCatalogue(lang: string): Catalogue | undefined {
  try {
    return JSON.parse(readFileSync(catalogueFile(lang), 'utf8'));
  } catch {
    return undefined;
  }
}
