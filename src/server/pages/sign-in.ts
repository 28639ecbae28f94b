import type { Context, Hono } from 'hono';
import { type Form, readForm } from '../http/body.ts';
import { addressOf } from '../http/guards.ts';
import { showPage, typesetterFor, visitorLanguage } from '../http/render.ts';
import { signIn } from '../http/sessions.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { cleanEmail, createInstructor, findInstructor, setPassword } from '../store/instructors.ts';
import { matchesPassword } from '../store/passwords.ts';
import { forgive, spend } from '../store/rates.ts';
import { findSecret } from '../store/secrets.ts';

export function newPassword(form: Form): string {
  if (form.text('password') !== form.text('again')) throw new Refusal('passwordsDiffer');
  return form.text('password');
}

/** The instructor's id, if the password is theirs. Guesses are counted before they are tried. */
export async function checkPassword(c: Context<Env>, written: string, password: string): Promise<string | undefined> {
  const { db } = c.var.site;
  const [email, address, now] = [cleanEmail(written), addressOf(c), c.var.site.now()];
  await spend(db, 'signInFromAddress', address, now);
  await spend(db, 'signInToAccountFromAddress', `${address} ${email}`, now);
  await spend(db, 'signInToAccount', email, now);
  const instructor = await findInstructor(db, { email });
  if (!(await matchesPassword(password, instructor?.password)) || !instructor) return undefined;
  await forgive(db, 'signInToAccountFromAddress', `${address} ${email}`, now);
  return instructor.id;
}

/** Shows a form, or signs in the instructor whose id `admit` finds from it. */
async function gate(
  c: Context<Env>,
  layout: string,
  view: { heading: string },
  admit: (form: Form) => Promise<string>,
): Promise<Response> {
  const set = typesetterFor(c.var.site, visitorLanguage(c));
  const heading = set.language.phrases.text(view.heading);
  if (c.req.method !== 'POST')
    return showPage(c, set, layout, { ...view, heading, unsaved: c.req.query('unsaved') }, { heading });
  const form = await readForm(c);
  try {
    await signIn(c, await admit(form));
    const next = c.req.query('next') ?? '';
    return c.redirect(/^(\/[\w.-]+)+$/.test(next) ? next : '/courses', 303);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return showPage(
      c,
      set,
      layout,
      { ...view, heading, email: form.text('email'), name: form.text('name') },
      { heading, refusal },
    );
  }
}

export function signInPages(app: Hono<Env>): void {
  app.on(['GET', 'POST'], '/sign-in', (c) =>
    gate(c, 'sign-in', { heading: 'web.account.signIn' }, async (form) =>
      found(await checkPassword(c, form.text('email'), form.text('password')), 'wrongPassword'),
    ),
  );

  // Opening a link does not use it up, since a mail program may open it first.
  app.on(['GET', 'POST'], '/welcome/:secret', async (c) => {
    const { db, now } = c.var.site;
    const link = found(await findSecret(db, ['setup', 'invite', 'reset'], c.req.param('secret'), now()), 'usedLink');
    const owner = link.kind === 'reset' ? found(await findInstructor(db, { id: link.instructor_id ?? '' })) : undefined;
    const view = { heading: owner ? 'web.account.reset' : 'web.account.create', account: owner?.email };
    return gate(c, 'welcome', view, async (form) => {
      const password = newPassword(form);
      if (!owner)
        return createInstructor(db, link, { email: form.text('email'), name: form.text('name'), password }, now());
      await setPassword(db, owner.id, password, link);
      return owner.id;
    });
  });
}
