import type { Hono } from 'hono';
import { originOf } from '../http/guards.ts';
import { instructorPage } from '../http/instructor-page.ts';
import { signIn, signOut } from '../http/sessions.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { disconnectInstructor, listInstructors, setPassword } from '../store/instructors.ts';
import { issuersOf } from '../store/lti/users.ts';
import { issueSecret, revokeSecrets, secretsOf } from '../store/secrets.ts';
import { checkTitle } from '../work/checked-input.ts';
import { timeText } from './forms/times.ts';
import { checkPassword, newPassword } from './sign-in.ts';

export function accountPages(app: Hono<Env>): void {
  instructorPage(app, '/account', {
    find: async ({ instructor }) => instructor,
    async show({ site: { db }, set, text }, { id, email, name, admin }) {
      const tokens = await secretsOf(db, 'api', id);
      const view = {
        email,
        name,
        tokens: tokens.map(({ hash, label, created }) => ({ hash, label, created: timeText(created, 'UTC', set) })),
        issuers: await issuersOf(db, id),
        colleagues: admin && (await listInstructors(db)).map((it) => ({ email: it.email, name: it.name })),
      };
      return { layout: 'account', view, heading: text('nav.account') };
    },
    actions: {
      async signOut({ c }) {
        await signOut(c);
        return c.redirect('/', 303);
      },
      async password({ c, site }, { id, email }, form) {
        if (!(await checkPassword(c, email, form.text('current')))) throw new Refusal('wrongCurrent');
        await setPassword(site.db, id, newPassword(form));
        await signIn(c, id);
        return { done: 'saved' };
      },
      async token({ site, now }, { id }, form) {
        const owner = { instructor_id: id, label: checkTitle(form.text('label')) };
        return { view: { secret: await issueSecret(site.db, 'api', owner, now) } };
      },
      async revoke({ site }, { id }, form) {
        await revokeSecrets(site.db, { kind: 'api', instructor_id: id, hash: form.text('hash').replace(/\W/g, '') });
        return { done: 'deleted' };
      },
      async disconnect({ site }, { id }) {
        await disconnectInstructor(site.db, id);
        return { done: 'saved' };
      },
      async invite({ c, site, now }, { id, admin }) {
        if (!admin) throw new Refusal('notAllowed');
        return {
          view: {
            secret: `${originOf(c)}/welcome/${await issueSecret(site.db, 'invite', { instructor_id: id }, now)}`,
          },
        };
      },
    },
  });
}
