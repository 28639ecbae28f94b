import { getConnInfo } from '@hono/node-server/conninfo';
import type { Context, MiddlewareHandler } from 'hono';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';

/** KaTeX places its boxes with style attributes. No script runs but our own files. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
].join('; ');

/** Pages that need no cookie, and so may stand in an LMS's frame. */
const FRAMEABLE = /^\/(s\/|lti\/|practice$|$)/;
/** A platform's pages send these, and they have checks of their own. */
const FROM_PLATFORM = /^\/lti\/(login|launch)$/;

/** Where users reach the server, for the links that it hands out. */
export function originOf(c: Context<Env>): string {
  const { url, behindProxy } = c.var.site;
  const { origin, host } = new URL(c.req.url);
  return url ?? (behindProxy && c.req.header('X-Forwarded-Proto') === 'https' ? `https://${host}` : origin);
}

export const isSecure = (c: Context<Env>): boolean => originOf(c).startsWith('https:');

/** Only the last entry of X-Forwarded-For is our proxy's. The sender may have written the others. */
export function addressOf(c: Context<Env>): string {
  const forwarded = c.var.site.behindProxy ? c.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim() : undefined;
  return forwarded ?? getConnInfo(c).remote.address ?? '';
}

export const secureHeaders: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  const { headers } = c.res;
  const { path } = c.req;
  // A chosen assignment goes back to its platform in a form.
  const more = [!path.startsWith('/lti/') && "form-action 'self'", !FRAMEABLE.test(path) && "frame-ancestors 'none'"];
  headers.set('Content-Security-Policy', [POLICY, ...more.filter(Boolean)].join('; '));
  headers.set('X-Content-Type-Options', 'nosniff');
  headers.set('Referrer-Policy', 'same-origin');
  // Tells a page's script that the answer is ours, and not a proxy's or a network's sign-in page.
  headers.set('Atalet', '1');
  if (!headers.has('Cache-Control')) headers.set('Cache-Control', 'no-store');
  if (isSecure(c)) headers.set('Strict-Transport-Security', 'max-age=15552000');
};

function isFromOurPage(c: Context<Env>): boolean {
  const [site, origin] = [c.req.header('Sec-Fetch-Site'), c.req.header('Origin')];
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  return origin === undefined || origin === originOf(c) || origin.replace(/^https?:\/\//, '') === c.req.header('Host');
}

/** Refuses a form that another site's page has sent. The API takes no cookie, and needs no such care. */
export const guardRequests: MiddlewareHandler<Env> = async (c, next) => {
  // PostgreSQL cannot compare text that holds a zero byte.
  if (c.req.url.includes('%00')) throw new Refusal('notFound');
  const isForm = !['GET', 'HEAD'].includes(c.req.method) && !c.req.path.startsWith('/api/');
  if (isForm && !FROM_PLATFORM.test(c.req.path) && !isFromOurPage(c)) throw new Refusal('forged');
  await next();
};
