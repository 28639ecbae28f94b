import { request } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp } from '../../src/server/app.ts';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import {
  answersFor,
  apiClient,
  PASSWORD,
  STORES,
  secretIn,
  setUpClass,
  signUp,
  useServer,
  visitor,
} from '../support/server.ts';

/** Every route that the server has, so that a new one cannot be forgotten here. */
const routes = createApp({}).routes.filter(({ method }) => method !== 'ALL');
const OPEN = /^\/($|practice$|sign-in$|health$|robots.txt$|assets\/|welcome\/|lti\/|s\/|api\/v1\/openapi.json$)/;
const guarded = routes.filter(({ path }) => !OPEN.test(path));

describe.each(STORES)('who may do what, on %s', (store) => {
  const site = useServer(store);
  let [mine, colleague, filled] = [];
  const signIn = (email, password, headers, query = '') => {
    const web = visitor(site.origin);
    return web.post(`/sign-in${query}`, { email, password }, headers).then((answer) => ({ ...answer, web }));
  };

  beforeAll(async () => {
    mine = await setUpClass(site.api);
    colleague = await signUp(secretIn(await site.web.post('/account', { do: 'invite' })), 'second@example.edu');
    const [, key] = /students\/(\w+)/.exec((await site.web.get(mine.path)).text);
    const values = {
      course: mine.course.id,
      assignment: mine.assignment.id,
      name: 'grades.csv',
      family: 'centroid',
      layout: 'x',
    };
    filled = (path) => path.replace(/:(\w+)/g, (_, name) => values[name] ?? (path.startsWith('/api') ? '007' : key));
  });

  test("a student's link is no session and no token", async () => {
    const secret = mine.student('007').home.split('/').at(-1);
    const student = visitor(site.origin, { authorization: `Bearer ${secret}` });
    student.cookies.set('atalet', secret);
    expect(guarded.length).toBeGreaterThan(30);
    for (const { method, path } of guarded) {
      const { status, to } = await student.send(filled(path), { method });
      expect([path, to ?? status]).toEqual([path, path.startsWith('/api') ? 401 : '/sign-in']);
    }
    expect((await student.get(`/welcome/${secret}`)).status).toBe(404);
    expect((await student.get(`/s/${site.token}`)).status).toBe(404);
  });

  test("an instructor cannot reach another's course", async () => {
    const bodies = {
      students: { students: [] },
      'class-list': { base64: '' },
      assignments: { bank: 'quiz' },
      submissions: { problem: 1, answers: {} },
      decisions: { question: '1a', text: '', decision: 0 },
      ':assignment': { rules: {} },
    };
    for (const { method, path } of guarded.filter((it) => /:course|:assignment/.test(it.path))) {
      const address = filled(path);
      const ask = ({ web, api }) => {
        if (path.startsWith('/api'))
          return api(
            method,
            address.slice('/api/v1'.length),
            method === 'GET' ? undefined : (bodies[path.split('/').at(-1)] ?? {}),
          );
        return method === 'GET' ? web.get(address) : web.post(address, { do: 'delete', sure: 'on' });
      };
      const refused = await ask(colleague);
      expect([method, path, refused.status]).toEqual([method, path, 404]);
      expect(refused.text ?? '').not.toMatch(/Week 1|Student 00/);
      if (method === 'GET') expect([path, (await ask(site)).status]).toEqual([path, 200]);
    }
    expect((await colleague.api('GET', '/courses')).body).toEqual([]);
    expect((await colleague.web.post('/account', { do: 'invite' })).status).toBe(403);
  });

  test("another course's student cannot be reached through one's own assignment, nor the other way", async () => {
    const theirs = await setUpClass(colleague.api);
    const key = filled('/:student').slice(1);
    expect((await colleague.web.get(`${theirs.path}/students/${key}`)).status).toBe(404);
    expect((await colleague.web.get(`/courses/${theirs.course.id}/students/${key}`)).status).toBe(404);
    expect((await visitor(site.origin).get(`${theirs.student('007').home}/${mine.assignment.id}`)).status).toBe(404);
  });

  test("a student's form cannot name another student", async () => {
    const [student, other] = ['007', '008'].map(mine.student);
    await student.send(1, { ...answersFor(await other.variants())[0], student: '008', do: 'anyway' });
    expect((await mine.results()).map(({ submitted }) => submitted)).toEqual([true, false]);
    expect((await student.read()).text).not.toContain('Student 008');
  });

  test('a new link leaves the old one working, unless it is revoked', async () => {
    const { course, student } = await setUpClass(site.api);
    const [page] = /\/courses\/\w+\/students\/\w+/.exec((await site.web.get(`/courses/${course.id}`)).text);
    const works = (...links) =>
      Promise.all(links.map(async (link) => (await visitor(site.origin).get(link)).status === 200));
    const second = secretIn(await site.web.post(page, { do: 'link' }));
    expect(await works(student('007').home, second)).toEqual([true, true]);
    const third = secretIn(await site.web.post(page, { do: 'link', revoke: 'on' }));
    expect(await works(student('007').home, second, third, student('008').home)).toEqual([false, false, true, true]);
  });

  test('a form needs its CSRF token, and must come from our own page', async () => {
    const create = (fields, headers) =>
      site.web.post('/courses', { do: 'create', title: 'Forged', lang: 'en', timeZone: 'UTC', ...fields }, headers);
    const refused = [
      await create({ csrf: '' }),
      await create({ csrf: colleague.web.csrf }),
      await create({}, { origin: 'https://elsewhere.example' }),
      await create({}, { 'sec-fetch-site': 'same-site' }),
      await signIn('first@example.edu', PASSWORD, { origin: 'null' }),
    ];
    expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
    expect((await site.web.get('/courses')).text).not.toContain('Forged');
    expect((await create({}, { origin: site.origin })).status).toBe(303);
    expect((await site.web.get('/api/v1/courses')).status).toBe(401);
  });

  test('pages forbid other scripts, framing and caching, and the cookie is out of reach', async () => {
    const { headers } = await site.web.get('/courses');
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/,
    );
    expect([headers.get('cache-control'), headers.get('referrer-policy')]).toEqual(['no-store', 'same-origin']);
    const answer = await signIn(' First@Example.edu', PASSWORD, {}, '?next=//elsewhere.example');
    expect(answer.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
    expect(answer.to).toBe('/courses');
  });

  test('the language in an address lasts through every redirect and onto every error page, with no cookie', async () => {
    async function landing(path, init, session) {
      const web = visitor(site.origin, session ? { cookie: `atalet=${session}` } : { cookie: '' });
      let answer = await web.send(`${path}?lang=fa`, init);
      while (answer.to) answer = await web.get(answer.headers.get('location'));
      return [path, /<html lang="(\w+)"/.exec(answer.text)?.[1]];
    }
    const post = (fields, headers) => ({ method: 'POST', body: new URLSearchParams(fields), headers });
    const session = site.web.cookies.get('atalet');
    const visits = [
      ...guarded.filter(({ path }) => !path.startsWith('/api')).map(({ method, path }) => [filled(path), { method }]),
      ...['/nowhere', '/s/none', '/welcome/none', '/lti/teach/none', '/courses/%00'].map((path) => [path]),
      ['/sign-in', post({ email: 'first@example.edu', password: PASSWORD })],
      ['/sign-in', post({}, { 'sec-fetch-site': 'cross-site' })],
      ['/courses/none', {}, session],
      [mine.path, post({ csrf: site.web.csrf, do: 'resend' }), session],
    ];
    for (const visit of visits) expect(await landing(...visit)).toEqual([visit[0], 'fa']);

    const { home } = (await setUpClass(site.api)).student('007');
    await visitor(site.origin).get(`${home}?lang=tr`);
    expect(await visitor(site.origin).get(`${home}/none`)).toMatchObject({
      status: 404,
      text: expect.stringContaining('<html lang="tr"'),
    });
  });

  test('a one-time link works once, even for two who use it together', async () => {
    expect((await visitor(site.origin).get(site.server.setupLink)).status).toBe(404);
    const link = secretIn(await site.web.post('/account', { do: 'invite' }));
    const use = async (email, password = PASSWORD, again = password) =>
      (await visitor(site.origin).post(link, { email, password, again })).status;
    expect([
      await use('a@b', 'too short'),
      await use('a@b', PASSWORD, 'other'),
      await use('nobody'),
      await use('first@example.edu'),
    ]).toEqual([400, 400, 400, 409]);
    expect((await Promise.all([use('c@example.edu'), use('d@example.edu')])).sort()).toEqual([303, 404]);
  });

  test('signing out ends the session, a new password ends all others, and a token can be revoked', async () => {
    const { web } = await signIn('second@example.edu', PASSWORD);
    const copy = visitor(site.origin);
    copy.cookies.set('atalet', web.cookies.get('atalet'));
    const [, hash] = /name="hash" value="(\w+)"/.exec((await web.get('/account')).text);
    await site.web.post('/account', { do: 'revoke', hash });
    expect((await colleague.api('GET', '/courses')).status).toBe(200);
    await web.post('/account', { do: 'revoke', hash });
    expect((await colleague.api('GET', '/courses')).status).toBe(401);

    const change = (current) =>
      web.post('/account', { do: 'password', current, password: 'another password', again: 'another password' });
    expect([(await change('wrong')).status, (await change(PASSWORD)).status]).toEqual([401, 303]);
    expect([(await colleague.web.get('/courses')).to, (await copy.get('/courses')).to]).toEqual([
      '/sign-in',
      '/sign-in',
    ]);
    copy.cookies.set('atalet', web.cookies.get('atalet'));
    expect((await copy.get('/account')).status).toBe(200);
    await copy.post('/account', { do: 'signOut' });
    expect((await web.get('/courses')).to).toBe('/sign-in');
  });

  test('no password, session, token or link is in the database or the log', async () => {
    const { db, close } = await openDatabase(site.database);
    const tables = await db.introspection.getTables();
    const stored = JSON.stringify(
      await Promise.all(tables.map(({ name }) => db.selectFrom(name).selectAll().execute())),
    );
    await close();
    const logged = JSON.stringify(site.log);
    expect(stored).toContain('first@example.edu');
    expect(site.log).toContainEqual({
      method: 'GET',
      route: '/s/:link/:assignment',
      status: 200,
      ms: expect.any(Number),
    });
    const secrets = [
      PASSWORD,
      site.token,
      site.web.cookies.get('atalet'),
      site.web.csrf,
      ...[mine.student('007').home, site.server.setupLink].map((it) => it.split('/').at(-1)),
    ];
    expect(secrets.filter((secret) => stored.includes(secret) || logged.includes(secret))).toEqual([]);
    expect(logged).not.toContain(mine.assignment.seed);
  });

  test('ten guesses lock one account from one address, for a quarter of an hour', async () => {
    site.pass(15);
    const guesses = await Promise.all(
      Array.from({ length: 11 }, (_, n) =>
        signIn('first@example.edu', `guess ${n}`, { 'x-forwarded-for': `10.0.0.${n}` }),
      ),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429]);
    expect((await signIn('first@example.edu', PASSWORD)).status).toBe(429);
    expect((await site.web.get('/courses')).status).toBe(200);
    site.pass(15);
    expect((await signIn('first@example.edu', PASSWORD)).status).toBe(303);
  });

  test('one student who floods is slowed, and the class at the same address is not', async () => {
    site.pass(1);
    const { student } = await setUpClass(site.api);
    const flood = await Promise.all(
      Array.from({ length: 301 }, () => visitor(site.origin).get(`${student('007').home}/none`)),
    );
    expect(flood.filter(({ status }) => status === 429)).toHaveLength(1);
    expect((await student('008').read()).status).toBe(200);
    site.pass(1);
    expect((await student('007').read()).status).toBe(200);
  });

  test('a body past its limit is refused, before it is sent if it declares its size', async () => {
    const student = mine.student('008');
    const statusOf = (path, headers, body) =>
      new Promise((resolve, reject) => {
        const sending = request(
          `${site.origin}${path}`,
          { method: 'POST', headers },
          ({ statusCode }) => resolve(statusCode) ?? sending.destroy(),
        );
        sending.on('error', reject).write(body);
      });
    expect(await statusOf(student.page, { 'content-length': 65_537 }, 'x')).toBe(413);
    expect(await statusOf(student.page, {}, 'x'.repeat(65_537))).toBe(413);
    expect((await student.send(1, { do: 'draft', padding: 'x'.repeat(64_000) })).status).toBe(204);
    expect(
      await statusOf(
        '/api/v1/grade',
        { authorization: `Bearer ${site.token}`, 'content-length': 4 * 2 ** 20 + 1 },
        'x',
      ),
    ).toBe(413);
    expect(
      await statusOf(
        '/courses',
        { cookie: `atalet=${site.web.cookies.get('atalet')}`, 'content-length': 21 * 2 ** 20 + 1 },
        'x',
      ),
    ).toBe(413);
  });

  test('odd requests get a refusal and no error', async () => {
    const paths = [
      '/courses/%00',
      '/s/%ff',
      '/assets/x/__proto__',
      '/gallery/centroid/constructor',
      `${mine.path}/files/constructor`,
      '/courses?done=constructor&lang=..',
    ];
    const answers = await Promise.all(paths.map((path) => site.web.get(path)));
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 400, 404, 200]);
    expect((await site.web.send('/courses', { method: 'POST', body: '{}' })).status).toBe(400);
    expect((await site.web.post('/courses', { do: 'constructor' })).status).toBe(404);
    expect((await apiClient(site.origin, 'x')('GET', '/nothing')).body.error.code).toBe('notFound');
    expect(site.log.filter(({ error }) => error)).toEqual([]);
  });

  test('a session ends after two weeks', async () => {
    site.pass(14 * 24 * 60);
    expect((await site.web.get('/courses')).to).toBe('/sign-in');
  });
});

describe('behind a proxy', () => {
  const site = useServer('sqlite', { withInstructor: false, url: 'https://statics.example.edu', behindProxy: true });

  test('links have the public address, the cookie is secure, and guesses are counted by the last forwarded address', async () => {
    const { origin, pathname } = new URL(site.server.setupLink);
    expect(origin).toBe('https://statics.example.edu');
    const made = await visitor(site.origin).post(
      pathname,
      { email: 'a@b', password: PASSWORD, again: PASSWORD },
      { origin },
    );
    expect(made.headers.get('set-cookie')).toMatch(/^__Host-atalet=\w+;.*Secure/);
    const from = async (address, password) =>
      (await visitor(site.origin).post('/sign-in', { email: 'a@b', password }, { 'x-forwarded-for': address })).status;
    await Promise.all(Array.from({ length: 10 }, (_, n) => from(`10.9.9.${n}, 10.0.0.1`, 'guess')));
    expect([await from('10.0.0.1', PASSWORD), await from('10.0.0.2', PASSWORD)]).toEqual([429, 303]);
  });
});
