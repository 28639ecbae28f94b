import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Languages } from '../../documents/languages/languages.ts';
import { fontFiles, linkedFontRules } from '../../documents/typesetting/fonts.ts';
import { scriptText, webStyle } from '../../practice/assets.ts';
import type { Kit } from '../../practice/kit.ts';
import { kitScript, makeKit } from '../../practice/make-kit.ts';
import { CONCEPT_FAMILIES } from '../work/concept-questions.ts';

interface Asset {
  bytes: Buffer;
  gzipped?: Buffer;
  version: string;
}

/** Scripts, styles and fonts. Each is made when it is first wanted, and is the same in every process. */
export interface Assets {
  find(name: string): Asset | undefined;
  /** Its address changes with its content, so a browser keeps it for good. */
  href(name: string): string;
}

export function createAssets(languages: Languages, menu: Kit['menu']): Assets {
  const { templates } = languages;
  const makers = new Map<string, () => string | Buffer>(fontFiles());
  for (const name of ['practice', 'practice-numeric', 'hand-in', 'teach', 'lti'] as const)
    makers.set(`${name}.js`, () => scriptText(name));
  for (const { code } of menu) {
    makers.set(`style.${code}.css`, () => [...linkedFontRules(href), webStyle(templates, [code])].join('\n'));
    for (const [name, without] of Object.entries({ all: [], numeric: CONCEPT_FAMILIES }))
      makers.set(`kit-${name}.${code}.js`, () =>
        kitScript(makeKit(languages, { codes: [code], menu, without }), templates),
      );
  }
  const made = new Map<string, Asset>();

  function find(name: string): Asset | undefined {
    const make = makers.get(name);
    if (make && !made.has(name)) {
      const bytes = Buffer.from(make());
      const version = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
      made.set(name, { bytes, version, gzipped: name.endsWith('.woff2') ? undefined : gzipSync(bytes) });
    }
    return made.get(name);
  }

  function href(name: string): string {
    return `/assets/${find(name)?.version}/${name}`;
  }

  return { find, href };
}
