import { createPublicKey } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { TEACHER, usePlatform } from '../support/lti.ts';
import { DEEP, fieldsIn, LTI, newKey, role, signedVisit, startPlatform } from '../support/platform.ts';
import { PASSWORD, STORES, secretIn, setUpClass, signUp, useServer, visitor } from '../support/server.ts';

describe.each(STORES)('LTI launches, on %s', (store) => {
  const site = useServer(store);
  const moodle = usePlatform(site, 'moodle');
  const said = ({ status, text }) =>
    `${status} ${/role="alert">(.*?)<\/div>/s.exec(text)?.[1].replaceAll('&quot;', '"').replaceAll('&#x27;', "'")}`;
  const platformId = async () => fieldsIn(await site.web.get('/platforms')).platform;

  test("deep linking gives the platform a link with a grade column, which opens in the student's language", async () => {
    const { assignment, results } = await setUpClass(site.api, { ids: [] });
    const { to } = await moodle.launch({ ...TEACHER, choosing: true });
    const back = await visitor(site.origin).post(to, { do: 'choose', assignment: assignment.id });
    await fetch(`${moodle.lms.origin}/return`, { method: 'POST', body: new URLSearchParams(fieldsIn(back)) });
    expect(moodle.lms.chosen.at(-1)).toMatchObject({
      nonce: expect.any(String),
      [`${LTI}message_type`]: 'LtiDeepLinkingResponse',
      [`${LTI}deployment_id`]: '1',
      [`${DEEP}data`]: 'opaque',
      [`${DEEP}content_items`]: [
        {
          type: 'ltiResourceLink',
          title: 'Week 1',
          custom: { assignment: assignment.id },
          lineItem: { scoreMaximum: 10 },
        },
      ],
    });

    const visit = { link: 'new', assignment: assignment.id, locale: 'fa-IR' };
    const [first, second] = await Promise.all([moodle.launch(visit), moodle.launch({ ...visit, locale: 'tr' })]);
    const pageOf = async (answer) => visitor(site.origin).get(answer.headers.get('location'));
    expect([(await pageOf(first)).text, (await pageOf(second)).text]).toEqual([
      expect.stringContaining('<html lang="fa"'),
      expect.stringContaining('<html lang="tr"'),
    ]);
    expect((await pageOf(first)).headers.get('content-security-policy')).not.toContain('frame-ancestors');
    expect(await results()).toMatchObject([{ name: 'Name of student-1' }]);
    expect(said(await moodle.launch({ ...visit, context: 'another course', locale: 'en' }))).toMatch(
      /^403 .*no assignment yet/,
    );
  });

  test.each([
    ['a bad signature', async () => ({ key: { ...(await newKey()), kid: moodle.lms.key.kid } }), /^401 .*signature/],
    ['an unknown key', async () => ({ key: await newKey() }), /^401 .*signature/],
    ['the wrong issuer', () => ({ claims: { iss: 'https://elsewhere.example' } }), /^401 .*"iss"/],
    ['the wrong audience', () => ({ claims: { aud: 'another tool' } }), /^401 .*"aud"/],
    ['two audiences and no party', () => ({ claims: { aud: [moodle.lms.clientId, 'another'] } }), /^401 .*"azp"/],
    ['another party', () => ({ claims: { azp: 'another' } }), /^401 .*"azp"/],
    ['an expired token', () => ({ claims: { exp: site.time.getTime() / 1000 - 16 } }), /^401 .*expired/],
    ['no expiry', () => ({ claims: { exp: undefined } }), /^401 .*"exp"/],
    ['another nonce', () => ({ claims: { nonce: 'old' } }), /^401 .*nonce/],
    ['another version', () => ({ claims: { [`${LTI}version`]: '1.1' } }), /^401 .*version/],
    [
      'another kind of message',
      () => ({ claims: { [`${LTI}message_type`]: 'LtiSubmissionReviewRequest' } }),
      /^401 .*message_type/,
    ],
    ['no user', () => ({ claims: { sub: undefined } }), /^401 .*sub/],
    ['an unknown deployment', () => ({ claims: { [`${LTI}deployment_id`]: '99' } }), /^403 .*deployment/],
    ['a student who asks to choose content', () => ({ choosing: true }), /^403 .*role/],
    [
      'a student who teaches elsewhere in the institution',
      () => ({
        choosing: true,
        roles: [role('Learner'), 'http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor'],
      }),
      /^403 .*role/,
    ],
    ['an observer', () => ({ roles: [role('Mentor')] }), /^403 .*role/],
  ])('%s is refused, and enrols nobody', async (_, spoil, refusal) => {
    const { visit, results } = await moodle.linked();
    expect(said(await moodle.launch({ ...visit, ...(await spoil()) }))).toMatch(refusal);
    expect(await results()).toEqual([]);
    expect((await moodle.launch(visit)).to).toMatch(/^\/s\//);
  });

  test('a token works once, in the browser that asked for it, and an unsigned one never', async () => {
    const { visit } = await moodle.linked();
    const browser = visitor(site.origin);
    const first = await signedVisit(moodle.lms, browser, visit);
    expect(said(await visitor(site.origin).post('/lti/launch', first.fields))).toMatch(/^401 .*did not begin/);
    expect(
      said(
        await visitor(site.origin).post(
          '/lti/confirm',
          { ...first.fields, proof: 'x' },
          { 'sec-fetch-site': 'cross-site' },
        ),
      ),
    ).toMatch(/^403/);
    expect((await Promise.all([first.bring(), first.bring()])).map(({ status }) => status).sort()).toEqual([303, 401]);
    const second = await signedVisit(moodle.lms, browser, visit);
    expect(said(await second.bring({ id_token: first.fields.id_token }))).toMatch(/^401 .*nonce/);
    const third = await signedVisit(moodle.lms, browser, visit);
    const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${third.fields.id_token.split('.')[1]}.`;
    expect(said(await third.bring({ id_token: unsigned }))).toMatch(/^401 .*signature/);
  });

  test('a login may come by GET, and not from a platform that was never admitted', async () => {
    const login = (changes) =>
      visitor(site.origin).get(`/lti/login?${new URLSearchParams({ ...moodle.lms.loginFields({}), ...changes })}`);
    expect((await login({ client_id: '' })).headers.get('set-cookie')).toMatch(
      /HttpOnly; Secure; SameSite=None; Partitioned/,
    );
    expect([
      (await login({ iss: 'https://elsewhere.example' })).status,
      (await login({ client_id: 'other' })).status,
    ]).toEqual([403, 403]);
  });

  test('a new key of the platform is fetched, and a deployment works once it is admitted', async () => {
    const { visit } = await moodle.linked();
    moodle.lms.key = await newKey();
    expect((await moodle.launch(visit)).status).toBe(303);
    const elsewhere = { ...TEACHER, claims: { [`${LTI}deployment_id`]: 'second' } };
    await moodle.launch(elsewhere);
    expect((await site.web.get('/platforms')).text).toMatch(/second<\/code>\s*<span class="tag warn">Not admitted/);
    await site.web.post('/platforms', {
      do: 'deployment',
      platform: await platformId(),
      deployment: 'second',
      admit: 'yes',
    });
    expect((await moodle.launch(elsewhere)).to).toMatch(/^\/lti\/teach\//);
  });

  test("a student's launch opens nothing of an instructor's, and a colleague's nothing of another's", async () => {
    const { visit, student, assignment } = await moodle.linked();
    const [, , secret] = (await student('s')).page.split('/');
    expect((await visitor(site.origin).get(`/lti/teach/${secret}`)).status).toBe(401);
    const { fields } = await signedVisit(moodle.lms, visitor(site.origin), visit);
    expect((await visitor(site.origin).get(`/lti/teach/${fields.state}`)).status).toBe(401);

    const colleague = await signUp(secretIn(await site.web.post('/account', { do: 'invite' })), 'second@example.edu');
    const theirs = { sub: 'colleague', roles: [role('Instructor')], claims: { email: 'first@example.edu' } };
    const { to } = await moodle.launch({ ...theirs, choosing: true });
    const frame = visitor(site.origin);
    expect((await frame.post(to, { do: 'choose', assignment: assignment.id })).status).toBe(401);
    await frame.post(to, { email: 'second@example.edu', password: PASSWORD });
    expect((await frame.post(to, { do: 'choose', assignment: assignment.id })).status).toBe(404);
    const opened = (await moodle.launch({ ...theirs, ...visit })).to;
    expect((await frame.get(opened)).text).toMatch(/another instructor’s/);
    expect((await frame.post(opened, { do: 'open' })).to).toBe('/courses');

    expect((await colleague.web.get('/platforms')).status).toBe(403);
    for (const form of [{ do: 'address' }, { do: 'add', ...moodle.lms.registration, client_id: 'x' }])
      expect((await colleague.web.post('/platforms', form)).status).toBe(403);
    for (const form of [
      { do: 'disconnect' },
      { do: 'password', current: PASSWORD, password: 'a new password', again: 'a new password' },
    ]) {
      await frame.post(opened, { email: 'second@example.edu', password: PASSWORD });
      expect((await frame.get(opened)).text).toMatch(/another instructor’s/);
      await colleague.web.post('/account', form);
      expect((await frame.get(opened)).text).toContain('Connect your atalet account');
    }
  });

  test('a student takes a place in the class list only if ids are trusted, and only a free one', async () => {
    const claiming = (id) => ({ claims: { [`${LTI}lis`]: { person_sourcedid: id } } });
    const { visit, results } = await moodle.linked({ ids: ['007'] });
    const count = async (sub, id) =>
      (await moodle.launch({ ...visit, sub, ...claiming(id) })) && (await results()).map((it) => it.id.slice(0, 4));
    expect(await count('early', '007')).toEqual(['007', 'lms-']);
    await site.web.post('/platforms', { do: 'trust', platform: await platformId(), trusts: 'on' });
    expect(await count('owner', '007')).toEqual(['007', 'lms-']);
    expect(await count('impostor', '007')).toEqual(['007', 'lms-', 'lms-']);
    expect(await count('late', '009')).toEqual(['007', 'lms-', 'lms-', '009']);
  });

  test('a launch opens its own assignment only, and keeps the language that the student chose', async () => {
    const { student, course, visit } = await moodle.linked();
    const { page } = await student('s');
    const other = (
      await site.api('POST', `/courses/${course.id}/assignments`, { bank: 'quiz', rules: { published: true } })
    ).body;
    const home = page.replace(/\/\w+$/, '');
    const browser = visitor(site.origin);
    expect([(await browser.get(home)).to, (await browser.get(`${home}/${other.id}`)).status]).toEqual([page, 404]);
    await browser.get(`${page}?lang=fa`);
    expect((await browser.get((await moodle.launch({ ...visit, sub: 's' })).to)).text).toContain('<html lang="fa"');
  });

  test("a platform cannot register itself under another's issuer", async () => {
    const impostor = Object.assign(await startPlatform('moodle'), { issuer: moodle.lms.issuer });
    onTestFinished(impostor.stop);
    const query = new URLSearchParams({
      openid_configuration: `${impostor.origin}/configuration`,
      registration_token: 'registration',
    });
    const address = secretIn(await site.web.post('/platforms', { do: 'address' }));
    expect(said(await visitor(site.origin).post(`${address}?${query}`, {}))).toMatch(
      /^400 .*registered with other addresses/,
    );
    expect((await site.web.get('/platforms')).text).not.toContain(impostor.clientId);
  });

  test('a launch lasts half a day', async () => {
    const { page } = await (await moodle.linked()).student('s');
    site.pass(12 * 60);
    expect((await visitor(site.origin).get(page)).status).toBe(404);
  });

  test.each(['moodle', 'canvas'])('%s registers itself with a one-time address', async (kind) => {
    const lms = Object.assign(await startPlatform(kind, () => site.time), { tool: site.origin });
    onTestFinished(lms.stop);
    const address = secretIn(await site.web.post('/platforms', { do: 'address' }));
    const query = (token) =>
      new URLSearchParams({ openid_configuration: `${lms.origin}/configuration`, registration_token: token });
    const send = (to, token) => visitor(site.origin).post(`${to}?${query(token)}`, {});
    expect((await send('/lti/register/guess', 'registration')).status).toBe(404);
    await visitor(site.origin).get(`${address}?${query('registration')}`);
    expect(lms.calls).toBe(0);
    expect(said(await send(address, 'wrong'))).toMatch(
      kind === 'moodle' ? /refused the registration: 400 Invalid registration/ : /configuration: 401/,
    );
    expect((await send(address, 'registration')).text).toContain('data-close');
    expect((await send(address, 'registration')).status).toBe(404);
    // Canvas makes its deployments later.
    expect((await (await signedVisit(lms, visitor(site.origin), TEACHER)).bring()).status).toBe(
      kind === 'moodle' ? 303 : 403,
    );
  });

  test('registration by hand shows our key as PEM, and refuses an address without TLS', async () => {
    const [pem] = /-----BEGIN PUBLIC.*END PUBLIC KEY-----/s.exec((await site.web.get('/platforms')).text);
    const { keys } = JSON.parse((await site.web.get('/lti/keys')).text);
    expect(keys).toEqual([
      {
        ...createPublicKey(pem.replaceAll('&#x3D;', '=')).export({ format: 'jwk' }),
        kid: expect.any(String),
        alg: 'RS256',
        use: 'sig',
      },
    ]);
    expect(
      said(
        await site.web.post('/platforms', {
          do: 'add',
          ...moodle.lms.registration,
          token_url: 'http://lms.example/token',
        }),
      ),
    ).toMatch(/^400 .*token_url: .*https/);
    expect(site.log.filter(({ error }) => error)).toEqual([]);
  });
});
