import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { afterAll, describe, expect, test } from 'vitest';
import { languages } from '../support/documents.ts';
import { eventually } from '../support/eventually.ts';
import { TEACHER } from '../support/lti.ts';
import { DEEP, startPlatform } from '../support/platform.ts';
import { answersFor, PASSWORD, secretIn, setUpClass, signUp, useServer } from '../support/server.ts';
import { useTabs } from '../support/web.ts';

/** Stands before the server, to take away the cookies of a browser that gives a frame none, and to note those that come. */
const gate = { blocksAll: false, cookies: [] };
const proxy = createServer((incoming, outgoing) => {
  const isFramed = incoming.headers['sec-fetch-dest'] === 'iframe';
  if (isFramed && gate.blocksAll) delete incoming.headers.cookie;
  if (isFramed) gate.cookies.push(incoming.headers.cookie ?? '');
  const onward = request(
    site.origin + incoming.url,
    { method: incoming.method, headers: incoming.headers },
    (answer) => {
      if (isFramed)
        answer.headers['set-cookie'] = [
          answer.headers['set-cookie'] ?? [],
          'third=party; Secure; SameSite=None; Path=/',
        ].flat();
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    },
  );
  incoming.pipe(onward.on('error', () => outgoing.destroy()));
});
proxy.keepAliveTimeout = 0;
await once(proxy.listen(0, '127.0.0.1'), 'listening');
afterAll(() => proxy.close().closeAllConnections());

const url = `http://127.0.0.1:${proxy.address().port}`;
const site = useServer('sqlite', { url, withInstructor: false });
const newTab = useTabs();
const say = (code, key) => languages.named(code).phrases.text(key);

async function inFrame(lms, query, ready) {
  const tab = await newTab(360);
  const network = await tab.page.createCDPSession();
  await network.send('Network.enable');
  await network.send('Network.setCookieControls', {
    enableThirdPartyCookieRestriction: true,
    disableThirdPartyCookieMetadata: true,
    disableThirdPartyCookieHeuristics: true,
  });
  await tab.page.goto(`${lms.origin}/course?${new URLSearchParams(query)}`);
  tab.frame = (selector) =>
    eventually(async () => {
      const [frame] = tab.page.mainFrame().childFrames();
      expect(await frame.$eval(selector, (it) => it.checkVisibility() && document.readyState)).toBe('complete');
      return frame;
    });
  return Object.assign(tab, { inner: await tab.frame(ready) });
}

describe('in a frame, with third-party cookies blocked', () => {
  const state = {};
  afterAll(() => [state.moodle, state.canvas].map((lms) => lms?.stop()));
  const visiting = (visit) => ({ visit: JSON.stringify({ assignment: state.made.assignment.id, ...visit }) });

  test('a platform registers, and its teacher connects an account and picks an assignment', async () => {
    Object.assign(site, await signUp(site.server.setupLink, 'first@example.edu'));
    for (const kind of ['moodle', 'canvas'])
      state[kind] = Object.assign(await startPlatform(kind, () => site.time), { tool: url });
    const { moodle, canvas } = state;
    state.made = await setUpClass(site.api, { ids: [] });
    await site.web.post('/platforms', { do: 'add', ...canvas.registration });
    const query = new URLSearchParams({
      openid_configuration: `${moodle.origin}/configuration`,
      registration_token: 'registration',
    });
    const admin = await inFrame(
      moodle,
      { src: `${secretIn(await site.web.post('/platforms', { do: 'address' }))}?${query}` },
      'form button',
    );
    await admin.inner.click('form button');
    await admin.page.waitForFunction(() => document.title === 'closed');

    for (const lms of [moodle, canvas]) {
      const tab = await inFrame(lms, visiting({ ...TEACHER, choosing: true, locale: 'ar' }), '[name=password]');
      if (lms === moodle) await tab.inspect('lti-ar-connect', tab.inner);
      await tab.inner.type('[name=email]', 'first@example.edu');
      await tab.inner.type('[name=password]', `${PASSWORD}\n`);
      const picker = await tab.frame('[name=assignment]');
      if (lms === moodle) await tab.inspect('lti-ar-choose', picker);
      await picker.click('[name=assignment]');
      await tab.frame('#linked');
      expect(lms.chosen[0][`${DEEP}content_items`][0].custom.assignment).toBe(state.made.assignment.id);
    }
  });

  test('a student hands in, in Persian, and the score arrives', async () => {
    const tab = await inFrame(state.moodle, visiting({ sub: 'a', locale: 'fa' }), '[name="2a"]');
    const [{ id }] = await state.made.results();
    const { problems } = (await site.api('GET', `${state.made.path}/students/${id}`)).body;
    for (const [label, text] of Object.entries(answersFor(problems.map(({ variant }) => variant))[1]))
      await tab.inner.type(`[name="${label}"]`, text);
    await tab.inner.click('#problem-2 [value=submit]');
    expect(await (await tab.frame('#problem-2 [data-closed]')).$eval('#problem-2', (it) => it.textContent)).toContain(
      say('fa', 'web.closure.solved'),
    );
    await eventually(() =>
      expect(state.moodle.scores).toMatchObject([{ userId: 'a', scoreGiven: 4, scoreMaximum: 10 }]),
    );
    // An ordinary cookie, set with every answer to a frame, never came back.
    expect([gate.cookies.join().includes('__Host-lti-'), gate.cookies.join().includes('third=party')]).toEqual([
      true,
      false,
    ]);
  });

  test("with no cookie at all, Canvas's storage serves, and Moodle falls back to a new window", async () => {
    gate.blocksAll = true;
    const stored = await inFrame(state.canvas, visiting({ sub: 'b' }), '[name="2a"]');
    expect(await stored.inner.$eval('.lead', (it) => it.textContent)).toContain('Name of b');

    const tab = await inFrame(state.moodle, visiting({ sub: 'c' }), 'a[target=_blank]');
    await tab.inner.click('a[target=_blank]');
    const opened = await (await tab.context.waitForTarget((it) => it.url().includes('/s/'), { timeout: 0 })).page();
    expect(await (await opened.waitForSelector('.lead', { timeout: 0 })).evaluate((it) => it.textContent)).toContain(
      'Name of c',
    );
    gate.blocksAll = false;
  });

  test('the teacher sees the scores from the link, and opens atalet signed in', async () => {
    const tab = await inFrame(state.moodle, visiting({ ...TEACHER, locale: 'fa' }), '.facts');
    await tab.inspect('lti-fa-assignment', tab.inner);
    await tab.inner.click('[value=open]');
    await tab.context.waitForTarget((it) => it.url().includes(state.made.path), { timeout: 0 });
    await tab.page.bringToFront();
    await tab.page.goto(`${url}/platforms`);
    await tab.inspect('lti-fa-platforms');
    expect([await tab.count('[name=trusts]'), site.log.filter(({ error }) => error)]).toEqual([2, []]);
  });
});
