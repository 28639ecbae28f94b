import type { Context, Hono } from 'hono';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { Refusal } from '../refusal.ts';
import type { Env, Site } from '../site.ts';
import { BODY_LIMITS, type Form, readForm } from './body.ts';
import { refusalOf } from './faults.ts';
import { countRequest } from './incidental.ts';
import { type Frame, showPage, typesetterFor, visitorLanguage } from './render.ts';
import { checkCsrf, type Session, sessionOf } from './sessions.ts';

// An instructor's page. Every one goes through `instructorPage`, which checks the session, the rate and the CSRF token.

export interface Visit extends Session {
  c: Context<Env>;
  site: Site;
  /** In the instructor's language, with no course's conventions. */
  set: Typesetter;
  now: Date;
  param(name: string): string;
  /** A phrase under `web`, as plain text. */
  text(key: string): string;
}

export interface Shown extends Frame {
  layout: string;
  view: object;
  set?: Typesetter;
}

/** After an action: another answer, a redirect with a word of what was done, or the page with more to say. */
export type Outcome = Response | { done: string; to?: string } | { done?: string; notices?: string[]; view: object };

export interface InstructorPage<Subject> {
  /** Finds what the address names, among this instructor's own things. */
  find(visit: Visit): Promise<Subject>;
  /** `refused` is a form to fill in again. */
  show(visit: Visit, subject: Subject, refused?: Form): Promise<Shown | Response>;
  /** By the form's field `do`. */
  actions?: Record<string, (visit: Visit, subject: Subject, form: Form) => Promise<Outcome>>;
}

export function frameFor({ text }: Visit): Frame {
  return {
    home: { href: '/courses', text: 'atalet' },
    links: ['courses', 'practice', 'account'].map((name) => ({ href: `/${name}`, text: text(`nav.${name}`) })),
    scripts: ['teach.js'],
  };
}

/** Refuses a destructive action unless its box was ticked. */
export function confirmed(form: Form): void {
  if (!form.text('sure')) throw new Refusal('unconfirmed');
}

async function display<Subject>(
  visit: Visit,
  spec: InstructorPage<Subject>,
  more: Frame & { view?: object },
  refused?: Form,
): Promise<Response> {
  const shown = await spec.show(visit, await spec.find(visit), refused);
  if (shown instanceof Response) return shown;
  const { layout, view, set = visit.set, ...frame } = shown;
  return showPage(
    visit.c,
    set,
    layout,
    { ...view, ...more.view, csrf: visit.csrf },
    { ...frameFor(visit), ...frame, ...more },
  );
}

async function act<Subject>(visit: Visit, spec: InstructorPage<Subject>): Promise<Response> {
  const { c } = visit;
  const subject = await spec.find(visit);
  let form: Form | undefined;
  try {
    form = await readForm(c, BODY_LIMITS.upload);
    checkCsrf(visit, form.text('csrf'));
    const action = Object.entries(spec.actions ?? {}).find(([name]) => name === form?.text('do'))?.[1];
    if (!action) throw new Refusal('notFound');
    const outcome = await action(visit, subject, form);
    if (outcome instanceof Response) return outcome;
    if ('view' in outcome) return await display(visit, spec, outcome);
    return c.redirect(`${outcome.to ?? c.req.path}?done=${outcome.done}`, 303);
  } catch (error) {
    const refusal = refusalOf(error, visit.site);
    return display(visit, spec, { refusal }, refusal.fault === 'forged' ? undefined : form);
  }
}

export function instructorPage<Subject>(app: Hono<Env>, path: string, spec: InstructorPage<Subject>): void {
  app.on(spec.actions ? ['GET', 'POST'] : ['GET'], path, async (c) => {
    const { site } = c.var;
    const session = await sessionOf(c);
    if (!session)
      return c.redirect(
        `/sign-in?next=${encodeURIComponent(c.req.path)}${c.req.method === 'POST' ? '&unsaved=yes' : ''}`,
        303,
      );
    const now = site.now();
    await countRequest(site, 'instructor', session.instructor.id, now);
    const set = typesetterFor(site, visitorLanguage(c));
    const text = (key: string): string => set.language.phrases.text(`web.${key}`);
    const visit = { ...session, c, site, set, now, text, param: (name: string) => c.req.param(name) ?? '' };
    return c.req.method === 'POST' ? act(visit, spec) : display(visit, spec, { done: c.req.query('done') });
  });
}
