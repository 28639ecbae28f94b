import type { Context } from 'hono';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { type Frame, firstOffered, showPage, typesetterFor, visitorLanguage } from '../http/render.ts';
import type { Env } from '../site.ts';

/** In the language that the address asks for, or else in the platform's for this user. */
export function setFor(c: Context<Env>, locale?: string): Typesetter {
  return typesetterFor(c.var.site, firstOffered(c.var.site.menu, [c.req.query('lang'), locale]) ?? visitorLanguage(c));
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
