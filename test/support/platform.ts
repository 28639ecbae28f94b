import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createLocalJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose';

// A stand-in LMS on loopback. It is strict where Moodle or Canvas is.

export const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
const TOOL = 'https://purl.imsglobal.org/spec/lti-tool-configuration';
const SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';
/** Only Linux answers on all of 127/8. */
const HOST = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
export const role = (name) => `http://purl.imsglobal.org/vocab/lis/v2/membership#${name}`;

export const newKey = async () => ({ kid: randomUUID(), ...(await generateKeyPair('RS256')) });
const attribute = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const postingPage = (action, fields) =>
  `<form method="post" action="${action}">${Object.entries(fields)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${attribute(value)}">`)
    .join('')}</form><script>document.forms[0].submit()</script>`;

/** Keeps values for a tool's frame, as Canvas does. */
const STORAGE = `<script>const kept = {}; addEventListener('message', ({ data, source, origin }) => {
  if (data.subject === 'org.imsglobal.lti.close') document.title = 'closed';
  if (data.subject === 'lti.put_data') kept[data.key] = data.value;
  if (/^lti\\./.test(data.subject)) source.postMessage({ ...data, subject: data.subject + '.response', value: kept[data.key] }, origin);
})</script>`;

/** `kind` is `moodle` or `canvas`. It has an address of its own, so that a browser takes the tool for a third party. */
export async function startPlatform(kind, now = () => new Date()) {
  const lms = {
    key: await newKey(),
    clientId: `client-${randomUUID()}`,
    visits: new Map(),
    tokens: new Set(),
    scores: [],
    refusals: [],
    chosen: [],
    calls: 0,
  };
  const seconds = () => Math.floor(now().getTime() / 1000);
  const toolKeys = async () => createLocalJWKSet(await (await fetch(`${lms.tool}/lti/keys`)).json());
  const fromTool = async (token, audience) =>
    (
      await jwtVerify(token, await toolKeys(), {
        issuer: lms.clientId,
        audience,
        currentDate: now(),
        requiredClaims: ['exp', 'iat'],
      })
    ).payload;

  /** What a visit is: who comes, and to what. `claims` and `key` spoil the token. */
  lms.idToken = (
    {
      sub = 'student-1',
      roles = [role('Learner')],
      context = 'course-1',
      link = 'link-1',
      assignment,
      choosing,
      locale = 'en',
      claims,
      key = lms.key,
    },
    nonce,
  ) => {
    const lineitem =
      kind === 'moodle' ? `${lms.origin}/items/${link}/lineitem?type_id=1` : `${lms.origin}/items/${link}`;
    const message = choosing
      ? {
          [`${LTI}message_type`]: 'LtiDeepLinkingRequest',
          [`${DEEP}deep_linking_settings`]: { deep_link_return_url: `${lms.origin}/return`, data: 'opaque' },
        }
      : {
          [`${LTI}message_type`]: 'LtiResourceLinkRequest',
          [`${LTI}resource_link`]: { id: link },
          'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': { scope: [SCOPE], lineitem },
        };
    const all = {
      ...{
        iss: lms.issuer,
        aud: lms.clientId,
        sub,
        nonce,
        iat: seconds(),
        exp: seconds() + 60,
        name: `Name of ${sub}`,
      },
      ...{
        [`${LTI}version`]: '1.3.0',
        [`${LTI}deployment_id`]: '1',
        [`${LTI}roles`]: roles,
        [`${LTI}context`]: { id: context },
      },
      ...{ [`${LTI}launch_presentation`]: { locale }, [`${LTI}custom`]: { assignment }, ...message, ...claims },
    };
    return new SignJWT(all).setProtectedHeader({ alg: 'RS256', kid: key.kid }).sign(key.privateKey);
  };

  lms.loginFields = (visit) => {
    const hint = randomUUID();
    lms.visits.set(hint, visit);
    const fields = {
      iss: lms.issuer,
      client_id: lms.clientId,
      login_hint: visit.sub ?? 'student-1',
      lti_message_hint: hint,
      target_link_uri: `${lms.tool}/lti/launch`,
    };
    return kind === 'canvas' ? { ...fields, lti_storage_target: '_parent' } : fields;
  };

  const routes = {
    'GET /keys': async () => ({ keys: [{ ...(await exportJWK(lms.key.publicKey)), kid: lms.key.kid, alg: 'RS256' }] }),
    'GET /course': ({ query }) => {
      const inner = query.src ?? `${lms.origin}/start?${new URLSearchParams(query)}`;
      return `<!doctype html><title>LMS</title><body style="margin:0">${STORAGE}<iframe style="border:0;width:100vw;height:98vh" src="${attribute(inner)}"></iframe>`;
    },
    'GET /start': ({ query }) => postingPage(`${lms.tool}/lti/login`, lms.loginFields(JSON.parse(query.visit))),
    'GET /auth': async ({ query }) => {
      const visit = lms.visits.get(query.lti_message_hint);
      // Moodle answers for a hint only once.
      lms.visits.delete(query.lti_message_hint);
      const wanted = {
        scope: 'openid',
        response_type: 'id_token',
        response_mode: 'form_post',
        prompt: 'none',
        client_id: lms.clientId,
        redirect_uri: `${lms.tool}/lti/launch`,
      };
      if (!visit || !query.nonce || Object.entries(wanted).some(([name, value]) => query[name] !== value))
        return [400, 'invalid_request'];
      return postingPage(query.redirect_uri, { id_token: await lms.idToken(visit, query.nonce), state: query.state });
    },
    'POST /return': async ({ body }) => {
      lms.chosen.push(await fromTool(new URLSearchParams(body).get('JWT'), lms.issuer));
      return '<p id="linked">Linked</p>';
    },
    'POST /token': async ({ body }) => {
      const form = new URLSearchParams(body);
      const { sub, jti, iat } = await fromTool(form.get('client_assertion'), `${lms.origin}/token`);
      if (
        sub !== lms.clientId ||
        !jti ||
        iat >= seconds() ||
        form.get('scope') !== SCOPE ||
        form.get('grant_type') !== 'client_credentials'
      )
        return [400, {}];
      const token = randomUUID();
      lms.tokens.add(token);
      return { access_token: token, expires_in: 3600 };
    },
    'GET /configuration': ({ bearer }) => {
      if (kind === 'canvas' && bearer !== 'registration') return [401, {}];
      const at = (path) => `${lms.origin}/${path}`;
      return {
        issuer: lms.issuer,
        authorization_endpoint: at('auth'),
        token_endpoint: at('token'),
        jwks_uri: at('keys'),
        registration_endpoint: at('register'),
      };
    },
    'POST /register': ({ body, bearer }) => {
      const { [TOOL]: tool, ...client } = JSON.parse(body);
      const isWhole =
        tool.domain === new URL(tool.target_link_uri).host &&
        tool.messages &&
        tool.claims &&
        client.scope.includes(SCOPE);
      if (bearer !== 'registration' || !isWhole)
        return [400, '<html><head><title>Error</title></head><p>Invalid registration</p>'];
      return {
        ...client,
        client_id: lms.clientId,
        [TOOL]: { ...tool, ...(kind === 'moodle' && { deployment_id: '1' }) },
      };
    },
    async 'POST /items'({ url, headers, body, bearer }) {
      const [, link] =
        (kind === 'moodle' ? /^\/items\/(.+)\/lineitem\/scores\?type_id=1$/ : /^\/items\/(.+)\/scores$/).exec(url) ??
        [];
      if (!lms.tokens.has(bearer)) return [401, {}];
      if (!link || headers['content-type'] !== 'application/vnd.ims.lis.v1.score+json') return [404, {}];
      const score = { link, ...JSON.parse(body) };
      const odd = await lms.onScore?.(score);
      if (odd) return odd;
      const last = lms.scores.findLast((it) => it.link === link && it.userId === score.userId);
      const [time, before] = [Date.parse(score.timestamp), last?.written ?? 0];
      if (kind === 'moodle' && Math.floor(time / 1000) <= Math.floor(before / 1000)) return [409, {}];
      if (kind === 'canvas' && time < before)
        return [400, { message: 'Provided timestamp is before last updated timestamp' }];
      lms.scores.push({ ...score, written: kind === 'moodle' ? now().getTime() : time });
      return {};
    },
  };

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, lms.origin);
    const { url, method, headers } = request;
    const given = {
      url,
      headers,
      query: Object.fromEntries(searchParams),
      bearer: headers.authorization?.slice(7),
      body: (await request.toArray()).join(''),
    };
    const route = routes[`${method} /${pathname.split('/')[1]}`] ?? (() => [404, '']);
    const answer = lms.isDown
      ? [503, '<h1>Down for maintenance</h1>']
      : await Promise.resolve(route(given)).catch((error) => [400, String(error)]);
    const [status, content] = Array.isArray(answer) ? answer : [200, answer];
    lms.calls++;
    if (status >= 400) lms.refusals.push(status);
    response.writeHead(status, { 'content-type': typeof content === 'string' ? 'text/html' : 'application/json' });
    response.end(typeof content === 'string' ? content : JSON.stringify(content));
  });
  // Closing an idle connection could cross with the next request on it.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, HOST), 'listening');
  lms.origin = `http://${HOST}:${server.address().port}`;
  lms.issuer = kind === 'canvas' ? 'https://canvas.example' : lms.origin;
  lms.registration = {
    name: kind,
    issuer: lms.issuer,
    client_id: lms.clientId,
    deployment: '1',
    auth_url: `${lms.origin}/auth`,
    token_url: `${lms.origin}/token`,
    keys_url: `${lms.origin}/keys`,
  };
  lms.stop = () => server.close().closeAllConnections();
  return lms;
}

export const fieldsIn = ({ text }) =>
  Object.fromEntries(
    [...text.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, value]),
  );

/** A launch as far as the platform's answer, which has not yet been brought to the tool. */
export async function signedVisit(lms, browser, visit) {
  const post = (path, fields) =>
    browser.send(path, {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { 'sec-fetch-site': 'cross-site' },
    });
  let answer = await post('/lti/login', lms.loginFields(visit));
  while (answer.status === 303) answer = await browser.get(answer.headers.get('location'));
  const fields = fieldsIn(answer);
  return { fields, bring: (changes) => post('/lti/launch', { ...fields, ...changes }) };
}
