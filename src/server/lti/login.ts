import type { Context, Hono } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { toolAddresses } from '../../lms/lti/platform.ts';
import { quote } from '../../quantities/errors.ts';
import { readForm } from '../http/body.ts';
import { addressOf, originOf } from '../http/guards.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { type Admitted, findPlatform, findPlatforms } from '../store/lti/platforms.ts';
import { issueTicket, readTicket, useUpTicket } from '../store/lti/tickets.ts';
import { spend } from '../store/rates.ts';
import { hashOf, newSecret } from '../store/secrets.ts';
import { setFor, showStep } from './show.ts';

// The first half of a launch. It ties the login to this browser: by a partitioned cookie, or else by a value that the
// platform's frame keeps, or else by starting again in a window of its own. That is settled before the platform is asked
// for its token, because Moodle answers only once.

const PARAMETERS = ['iss', 'client_id', 'login_hint', 'lti_message_hint', 'lti_storage_target'];
const COOKIE = { path: '/', secure: true, httpOnly: true, sameSite: 'None', partitioned: true } as const;

const proofName = (state: string): string => `__Host-lti-${hashOf(state).slice(0, 16)}`;

/** The secret in this browser's cookie for a login, which is then cleared. */
export function takeProof(c: Context<Env>, state: string): string | undefined {
  return getCookie(c, proofName(state)) && deleteCookie(c, proofName(state), COOKIE);
}

export function storageView(platform: Admitted, state: string, target: string): object {
  return { target, origin: new URL(platform.auth_url).origin, key: proofName(state) };
}

function parametersIn(source: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(
    PARAMETERS.flatMap((name) => (source[name] && !source[name].includes('\0') ? [[name, source[name]]] : [])),
  );
}

function authAddress(
  platform: Admitted,
  redirect_uri: string,
  given: Record<string, string>,
  state: string,
  nonce: string,
): string {
  const { login_hint = '', lti_message_hint } = given;
  const fixed = { scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' };
  const request = {
    ...fixed,
    client_id: platform.client_id,
    redirect_uri,
    state,
    nonce,
    login_hint,
    ...(lti_message_hint && { lti_message_hint }),
  };
  const url = new URL(platform.auth_url);
  for (const [name, value] of Object.entries(request)) url.searchParams.set(name, value);
  return url.href;
}

async function beginLogin(c: Context<Env>): Promise<Response> {
  const { db } = c.var.site;
  const now = c.var.site.now();
  const given = parametersIn(c.req.method === 'POST' ? (await readForm(c)).values : c.req.query());
  const { iss: issuer = '', client_id, login_hint, lti_storage_target: storage } = given;
  const [platform, rival] = await findPlatforms(db, { issuer, ...(client_id && { client_id }) });
  if (!platform || rival)
    throw new Refusal('unknownPlatform', [`iss: ${quote(issuer)}, client_id: ${quote(client_id ?? '')}`]);
  if (!login_hint) throw new Refusal('badLaunch', ['The login has no login_hint.']);
  await spend(db, 'launchFromAddress', addressOf(c), now);
  const proof = newSecret();
  const state = await issueTicket(
    db,
    'login',
    { platformId: platform.id, nonce: newSecret(), proof: hashOf(proof), storage: storage?.slice(0, 100) },
    now,
  );
  setCookie(c, proofName(state), proof, { ...COOKIE, maxAge: 600 });
  return c.redirect(`/lti/continue?${new URLSearchParams({ ...given, state })}`, 303);
}

async function continueLogin(c: Context<Env>): Promise<Response> {
  const { db, now } = c.var.site;
  const state = c.req.query('state') ?? '';
  const login = found(await readTicket(db, 'login', state, now()), 'oldLaunch');
  const platform = await findPlatform(db, login.platformId);
  const { lti_storage_target: _, ...given } = parametersIn(c.req.query());
  const addressFor = (loginState: string, nonce: string): string =>
    authAddress(platform, toolAddresses(originOf(c)).launch, given, loginState, nonce);
  if (getCookie(c, proofName(state))) return c.redirect(addressFor(state, login.nonce), 303);
  const href = `/lti/login?${new URLSearchParams(given)}`;
  if (!login.storage) return showStep(c, setFor(c), 'lti-window', { href });
  // A login of its own, so that nobody who sent this browser here knows the state whose proof the frame will keep.
  const proof = newSecret();
  const renewed = { ...login, nonce: newSecret(), proof: hashOf(proof) };
  if (!(await useUpTicket(db, 'login', state))) throw new Refusal('oldLaunch');
  const fresh = await issueTicket(db, 'login', renewed, now());
  const storage = { ...storageView(platform, fresh, login.storage), proof, next: addressFor(fresh, renewed.nonce) };
  return showStep(c, setFor(c), 'lti-window', { href, storage });
}

export function loginRoutes(app: Hono<Env>): void {
  app.on(['GET', 'POST'], '/lti/login', beginLogin);
  app.get('/lti/continue', continueLogin);
}
