import type { Hono } from 'hono';
import { nameSchema, type Platform, platformSchema, toolAddresses } from '../../lms/lti/platform.ts';
import { register } from '../../lms/lti/registration.ts';
import { at, InputError, quote } from '../../quantities/errors.ts';
import { validate } from '../../quantities/validate.ts';
import type { Form } from '../http/body.ts';
import { originOf } from '../http/guards.ts';
import { confirmed, instructorPage, type Visit } from '../http/instructor-page.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import {
  type Admitted,
  admitPlatform,
  deploymentsOf,
  findPlatforms,
  removePlatform,
  setDeployment,
  setTrust,
} from '../store/lti/platforms.ts';
import { findSecret, issueSecret, revokeSecrets } from '../store/secrets.ts';
import type { Store } from '../store/tables.ts';
import { toolKey } from './key.ts';
import { setFor, showStep } from './show.ts';

// Admitting a platform, which only the instructor who runs the server can do: by hand, or with a one-time address.

const deploymentIn = (text: string): string => at(['deployment'], () => validate(nameSchema, text));
const named = (platforms: Admitted[], form: Form): Admitted =>
  found(platforms.find(({ id }) => id === form.text('platform')));

async function platformsView({ c, site: { db } }: Visit, platforms: Admitted[]): Promise<object> {
  const described = [];
  for (const platform of platforms) described.push({ ...platform, deployments: await deploymentsOf(db, platform) });
  const pem = (await toolKey(db)).publicKey.export({ type: 'spki', format: 'pem' });
  return { platforms: described, tool: { ...toolAddresses(originOf(c)), pem } };
}

/** Users are known by their issuer, so a platform that claimed another's could sign in as them. */
async function checkIssuer(db: Store, platform: Platform): Promise<void> {
  const hosts = ({ auth_url, token_url, keys_url }: Platform): string =>
    [auth_url, token_url, keys_url].map((url) => new URL(url).origin).join();
  const namesakes = await findPlatforms(db, { issuer: platform.issuer });
  if (namesakes.some((other) => hosts(other) !== hosts(platform)))
    throw new InputError(
      `the issuer ${quote(platform.issuer)} is registered with other addresses. If both are genuine, register this one by hand.`,
    );
}

export function platformRoutes(app: Hono<Env>): void {
  instructorPage(app, '/platforms', {
    async find({ site, instructor }) {
      if (!instructor.admin) throw new Refusal('notAllowed');
      return findPlatforms(site.db);
    },
    async show(visit, platforms, refused) {
      const view = {
        ...(await platformsView(visit, platforms)),
        refused: refused?.values,
      };
      return {
        layout: 'platforms',
        view,
        heading: visit.text('lti.platforms'),
        trail: [{ href: '/account', text: visit.text('nav.account') }],
      };
    },
    actions: {
      async address({ c, site, instructor, now }) {
        const secret = await issueSecret(site.db, 'register', { instructor_id: instructor.id }, now);
        return { view: { secret: `${originOf(c)}/lti/register/${secret}` } };
      },
      async add({ site, now }, _, form) {
        const deployments = form
          .text('deployment')
          .split(/[\s,]+/)
          .filter(Boolean)
          .slice(0, 100)
          .map(deploymentIn);
        await admitPlatform(site.db, validate(platformSchema, form.values), deployments, now);
        return { done: 'saved' };
      },
      async deployment({ site }, platforms, form) {
        await setDeployment(
          site.db,
          named(platforms, form).id,
          deploymentIn(form.text('deployment')),
          form.text('admit') !== '',
        );
        return { done: 'saved' };
      },
      async trust({ site }, platforms, form) {
        await setTrust(site.db, named(platforms, form), form.text('trusts') !== '');
        return { done: 'saved' };
      },
      async delete({ site }, platforms, form) {
        confirmed(form);
        await removePlatform(site.db, named(platforms, form));
        return { done: 'deleted' };
      },
    },
  });

  app.on(['GET', 'POST'], '/lti/register/:secret', async (c) => {
    const { db, now } = c.var.site;
    const { hash } = found(await findSecret(db, ['register'], c.req.param('secret'), now()), 'usedLink');
    const { openid_configuration: address = '', registration_token: token = '' } = c.req.query();
    if (c.req.method !== 'POST')
      return showStep(c, setFor(c), 'lti-register', { host: URL.canParse(address) && new URL(address).host });
    const { platform, deployment } = await register(address, token, originOf(c));
    await checkIssuer(db, platform);
    await db.transaction().execute(async (trx) => {
      found((await revokeSecrets(trx, { kind: 'register', hash }))[0], 'usedLink');
      await admitPlatform(trx, platform, deployment === undefined ? [] : [deployment], now());
    });
    return showStep(c, setFor(c), 'lti-register', { isDone: true });
  });
}
