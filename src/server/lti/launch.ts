import type { Context, Hono } from 'hono';
import { type Launch, verifyLaunch } from '../../lms/lti/launch.ts';
import { keySet } from '../../lms/lti/tool-key.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { type Form, readForm } from '../http/body.ts';
import { firstOffered } from '../http/render.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import type { Assignment } from '../store/assignments.ts';
import { linkedAssignment } from '../store/lti/links.ts';
import { type Admitted, findPlatform, isDeploymentAdmitted } from '../store/lti/platforms.ts';
import { addPassback, reserveColumn } from '../store/lti/scores.ts';
import { issueTicket, readTicket, useUpTicket } from '../store/lti/tickets.ts';
import { memberFor } from '../store/lti/users.ts';
import { hashOf, issueSecret, type LaunchScope } from '../store/secrets.ts';
import { toolKey } from './key.ts';
import { storageView, takeProof } from './login.ts';
import { setFor, showStep } from './show.ts';

// The second half of a launch: the platform's token arrives, and its user is sent on to a page that needs no cookie.

async function enrolLearner(
  c: Context<Env>,
  platform: Admitted,
  launch: Launch,
  assignment: Assignment,
): Promise<Response> {
  const { db, menu, now } = c.var.site;
  const member = await memberFor(db, platform, assignment.course, launch.user);
  const line_item = launch.link?.lineItem;
  if (line_item)
    await addPassback(db, {
      platform_id: platform.id,
      assignment_id: assignment.id,
      student_id: member.key,
      sub: launch.user.sub,
      line_item,
    });
  const label = JSON.stringify({
    only: assignment.id,
    lang: firstOffered(menu, [launch.locale]),
  } satisfies LaunchScope);
  const secret = await issueSecret(db, 'launch', { student_id: member.key, label }, now());
  return c.redirect(`/s/${secret}/${assignment.id}`, 303);
}

async function admit(c: Context<Env>, platform: Admitted, launch: Launch): Promise<Response> {
  const { db, now } = c.var.site;
  if (!(await isDeploymentAdmitted(db, platform, launch.deployment)))
    throw new Refusal('unknownDeployment', [`deployment_id: ${quote(launch.deployment)}`]);
  const assignment = await linkedAssignment(db, platform, launch);
  if (assignment && launch.link?.lineItem) await reserveColumn(db, platform.id, launch.link.lineItem, assignment.id);
  if (launch.role === 'instructor')
    return c.redirect(
      `/lti/teach/${await issueTicket(db, 'instructor', { platformId: platform.id, launch }, now())}`,
      303,
    );
  if (launch.role !== 'learner' || launch.choosing) throw new Refusal('wrongRole');
  return enrolLearner(c, platform, launch, found(assignment, 'notLinked'));
}

/** `kept` is the proof from the platform's frame, once our page has fetched it. */
async function receive(c: Context<Env>, form: Form, kept?: string): Promise<Response> {
  const { db, now } = c.var.site;
  const [state, token] = [form.text('state'), form.text('id_token')];
  const login = found(await readTicket(db, 'login', state, now()), 'oldLaunch');
  const platform = await findPlatform(db, login.platformId);
  if (form.text('error'))
    throw new Refusal('badLaunch', [
      `The platform says ${quote(form.text('error_description') || form.text('error'))}.`,
    ]);
  const proof = kept ?? takeProof(c, state);
  if (proof === undefined && login.storage)
    return showStep(c, setFor(c), 'lti-confirm', { ...storageView(platform, state, login.storage), state, token });
  if (hashOf(proof ?? '') !== login.proof) throw new Refusal('badLaunch', ['This browser did not begin the login.']);
  if (!(await useUpTicket(db, 'login', state))) throw new Refusal('oldLaunch');

  const launch = await verifyLaunch(token, platform, login.nonce, now()).catch((error: unknown) => {
    throw error instanceof InputError ? new Refusal('badLaunch', error.message.split('\n')) : error;
  });
  return admit(c, platform, launch).catch((refusal: unknown) => {
    if (!(refusal instanceof Refusal)) throw refusal;
    const set = setFor(c, launch.locale);
    return showStep(c, set, 'fault', {}, { refusal, heading: set.language.phrases.text('web.nav.fault') });
  });
}

export function launchRoutes(app: Hono<Env>): void {
  app.get('/lti/keys', async (c) => c.json(keySet(await toolKey(c.var.site.db))));
  app.post('/lti/launch', async (c) => receive(c, await readForm(c)));
  // Unlike the launch, this is refused from another site's page, which could otherwise bring a proof of its own.
  app.post('/lti/confirm', async (c) => {
    const form = await readForm(c);
    return receive(c, form, form.text('proof'));
  });
}
