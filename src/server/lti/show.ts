import type { Context } from 'hono';
import type { Typesetter } from '../../documents/typesetter.ts';
import { type Frame, firstOffered, showPage, typesetterFor, visitorLanguage } from '../http/render.ts';
import type { Env } from '../site.ts';

/** In the platform's language for this user, where that is known and offered. */
export function setFor(c: Context<Env>, locale?: string): Typesetter {
  return typesetterFor(c.var.site, firstOffered(c.var.site.menu, [locale]) ?? visitorLanguage(c));
}

/** A page inside an LMS's frame, with no links that lead out of the launch. */
export function showStep(c: Context<Env>, set: Typesetter, layout: string, view: object, frame: Frame = {}): Response {
  return showPage(c, set, layout, view, {
    ...frame,
    menu: [],
    home: { href: '#', text: 'atalet' },
    scripts: ['lti.js'],
  });
}
