import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Context } from 'hono';
import { fontFiles, linkedFontRules } from '../../documents/fonts.ts';
import type { Languages } from '../../documents/languages.ts';
import { scriptText, webStyle } from '../../practice/assets.ts';
import { kitScript, makeKit } from '../../practice/make-kit.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env, Site } from '../site.ts';
import { CONCEPT_FAMILIES, conceptsAreGraded } from '../work/concept-questions.ts';
import { takesGzip } from './compress.ts';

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

const TYPES: Record<string, string> = {
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  woff2: 'font/woff2',
};

export function createAssets(languages: Languages, menu: Site['menu']): Assets {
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

export async function serveAsset(c: Context<Env>): Promise<Response> {
  const name = c.req.param('name') ?? '';
  if (/^(practice|kit-all)\./.test(name) && (await conceptsAreGraded(c.var.site.db, c.var.site.now())))
    throw new Refusal('notFound');
  const { bytes, gzipped, version } = found(c.var.site.assets.find(name));
  const packed = takesGzip(c) ? gzipped : undefined;
  return c.body(new Uint8Array(packed ?? bytes), 200, {
    'Content-Type': TYPES[name.split('.').at(-1) ?? ''] ?? '',
    // During an upgrade a page from one process may ask another for a version that it does not have.
    'Cache-Control': version === c.req.param('version') ? 'public, max-age=31536000, immutable' : 'no-store',
    Vary: 'Accept-Encoding',
    ...(packed && { 'Content-Encoding': 'gzip' }),
  });
}
