import type { Context } from 'hono';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { conceptsAreGraded } from '../work/concept-questions.ts';
import { takesGzip } from './compress.ts';

const TYPES: Record<string, string> = {
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  woff2: 'font/woff2',
};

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
