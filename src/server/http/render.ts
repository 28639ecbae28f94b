import type { Context, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { baseOf, type Conventions, conventionsSchema } from '../../documents/course.ts';
import { fillLayout } from '../../documents/pages/layouts.ts';
import { createTypesetter, type Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { Refusal } from '../refusal.ts';
import type { Env, Site } from '../site.ts';

export interface Link {
  href: string;
  text: unknown;
}

/** What stands around a page's own content. */
export interface Frame {
  /** Plain text, for the browser's tab. */
  heading?: string;
  home?: Link;
  links?: Link[];
  trail?: Link[];
  /** The languages to offer. The default is all of them. */
  menu?: Site['menu'];
  scripts?: string[];
  wide?: boolean;
  /** The key of a phrase under `web.done`. */
  done?: string;
  refusal?: Refusal;
  notices?: string[];
}

const PLAIN = conventionsSchema.parse({});

export function typesetterFor({ languages }: Site, lang: string, conventions: Conventions = PLAIN): Typesetter {
  return createTypesetter(languages.named(lang), conventions);
}

/** The first of `wanted` that is on offer. A tag such as tr-TR stands for its language. */
export function firstOffered(menu: Site['menu'], wanted: readonly (string | undefined)[]): string | undefined {
  const tags = wanted.flatMap((tag) => (tag ? [tag, baseOf(tag)] : []));
  return tags.find((tag) => menu.some(({ code }) => code === tag));
}

/** The language that the address asks for. */
export function askedLanguage(c: Context<Env>): string | undefined {
  return firstOffered(c.var.site.menu, [c.req.query('lang')]);
}

/** Passes it on in the address of every redirect within the site, which works where cookies do not. */
export const keepLanguage: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  const [to, lang] = [c.res.headers.get('Location'), askedLanguage(c)];
  if (!lang || !to?.startsWith('/')) return;
  const url = new URL(to, c.req.url);
  if (!url.searchParams.has('lang')) url.searchParams.set('lang', lang);
  c.res.headers.set('Location', url.pathname + url.search + url.hash);
};

/** The language that a visitor has chosen, now or earlier, and otherwise their browser's. */
export function visitorLanguage(c: Context<Env>): string {
  const { menu } = c.var.site;
  const chosen = askedLanguage(c);
  if (chosen) setCookie(c, 'atalet-lang', chosen, { path: '/', sameSite: 'Lax', httpOnly: true, maxAge: 365 * 86_400 });
  const accepted = c.req.header('Accept-Language')?.split(',') ?? [];
  return (
    chosen ??
    firstOffered(menu, [getCookie(c, 'atalet-lang'), ...accepted.map((it) => it.split(';')[0]?.trim())]) ??
    'en'
  );
}

export function renderPage(c: Context<Env>, set: Typesetter, layout: string, view: object, frame: Frame = {}): string {
  const { assets, layouts, menu } = c.var.site;
  const { code, direction, font, phrases } = set.language;
  const { heading, refusal, done } = frame;
  const inLanguage = (lang: string): string => {
    const query = new URL(c.req.url).searchParams;
    query.set('lang', lang);
    query.delete('done');
    return `?${query}`;
  };
  const offered = frame.menu ?? menu;
  const page = {
    ...frame,
    lang: code,
    direction,
    font,
    title: [heading, 'atalet'].filter(Boolean).join(' · '),
    home: frame.home ?? { href: '/', text: 'atalet' },
    style: assets.href(`style.${code}.css`),
    scripts: frame.scripts?.map(assets.href),
    languages:
      offered.length > 1 && offered.map((it) => ({ ...it, href: inLanguage(it.code), current: it.code === code })),
    done: done !== undefined && phrases.has(`web.done.${done}`) && set.say(`web.done.${done}`),
    fault: refusal && set.say(`web.fault.${refusal.fault}`),
    details: refusal?.details,
  };
  return fillLayout(layouts, layout, set, { ...view, page });
}

export function showPage(c: Context<Env>, set: Typesetter, layout: string, view: object, frame: Frame = {}): Response {
  return c.html(renderPage(c, set, layout, view, frame), frame.refusal?.status ?? 200);
}

export function showFault(c: Context<Env>, refusal: Refusal): Response {
  const set = typesetterFor(c.var.site, c.var.lang ?? visitorLanguage(c));
  return showPage(c, set, 'fault', {}, { heading: set.language.phrases.text('web.nav.fault'), refusal });
}

/** A file to save. Its name may be in any script, and cannot break out of the header. */
export function attachment(name: string, type: string): Record<string, string> {
  const safe = name.replace(/[^\p{L}\p{M}\p{N}\u200c._-]+/gu, '-').replace(/^[-.]+/, '');
  const ascii = safe.replace(/[^\w.-]+/g, '').replace(/^[-.]+/, '');
  return {
    'Content-Type': type,
    'Content-Disposition': `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(safe)}`,
  };
}

export const CSV_TYPE = 'text/csv; charset=utf-8';
