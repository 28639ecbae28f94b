import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Context, MiddlewareHandler } from 'hono';
import type { Env } from '../site.ts';

const pack = promisify(gzip);
const WORTH_PACKING = /^(text\/(html|csv)|application\/json)/;

export const takesGzip = (c: Context<Env>): boolean =>
  /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(c.req.header('Accept-Encoding') ?? '');

/** Pages are whole before they are sent, and packing one in a single call costs a fraction of what Hono's streams do. */
export const compress: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  const { headers, status } = c.res;
  if (!takesGzip(c) || c.req.method === 'HEAD' || !WORTH_PACKING.test(headers.get('Content-Type') ?? '')) return;
  const packed = await pack(await c.res.arrayBuffer(), { level: 4 });
  headers.set('Content-Encoding', 'gzip');
  headers.set('Vary', 'Accept-Encoding');
  c.res = new Response(new Uint8Array(packed), { status, headers });
};
