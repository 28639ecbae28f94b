import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createVariant } from '../../src/index.ts';
import { emptyEntry, fromSuspendData, toSuspendData } from '../../src/practice/suspend-data.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';
import { answersFor } from '../support/server.ts';
import { useTabs } from '../support/web.ts';

describe('suspend data', () => {
  const texts = fc.array(fc.string({ unit: 'grapheme', maxLength: 40 }), { maxLength: 9 });
  const marks = fc.integer({ min: 0, max: 100_000 }).map((it) => it / 100);
  const entry = fc.record({
    used: fc.nat(100),
    best: marks,
    revealed: fc.boolean(),
    typed: texts,
    sent: texts,
    lang: fc.constantFrom('en', 'fa'),
  });
  const withoutTexts = (entries) => entries.map((it) => ({ ...it, typed: [], sent: [] }));

  test('fits a strict player whatever is typed, and never loses attempts or marks', () => {
    const holds = (entries) => {
      const data = toSuspendData('id', entries);
      expect(data).toMatch(/^[\w+/=.]{1,4096}$/);
      expect(withoutTexts(fromSuspendData('id', data))).toEqual(withoutTexts(entries));
    };
    fc.assert(fc.property(fc.array(entry, { maxLength: 50, size: 'max' }), holds), { seed: 6, numRuns: 15 });
  });

  test('keeps every answer of twenty problems in Persian digits', () => {
    const answer = (n) => String((n * 7919) % 100_003).replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]);
    const entries = Array.from({ length: 20 }, (_, problem) => {
      const typed = Array.from({ length: 6 }, (_, part) => `${answer(6 * problem + part)}٫۵ kN`);
      return { ...emptyEntry(), used: 1, typed, sent: typed, lang: 'fa' };
    });
    expect(fromSuspendData('id', toSuspendData('id', entries))).toEqual(entries);
  });

  test("format 1 opens, and another package's or a damaged one is no work", () => {
    const stored = readFileSync('test/fixtures/suspend-data-1.txt', 'utf8').trim();
    expect(fromSuspendData('id', stored)).toEqual([
      { used: 2, best: 4.5, revealed: true, typed: ['۱۲٫۵'], sent: ['7'], lang: 'fa' },
    ]);
    expect([fromSuspendData('other', stored), fromSuspendData('id', stored.slice(0, 20))]).toEqual([[], []]);
  });
});

describe('a SCORM package, in scorm-again', () => {
  const disk = workspace();
  const newTab = useTabs();
  const state = {};
  const own = {
    statement: 'Double {{P}}.',
    givens: { P: { value: 625, unit: 'N' } },
    steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
    parts: ['F'],
    points: 4,
  };
  const bank = {
    title: 'Week <1> & ]]>',
    problems: [{ family: 'beam-reactions', layouts: ['cantilever'], points: 6 }, own],
  };
  const beamOf = (id) =>
    createVariant('beam-reactions', { seed: JSON.stringify(['week', id, 1]), layouts: ['cantilever'] });
  const say = (key) => languages.named('fa').phrases.text(key);

  beforeAll(async () => {
    disk.write('bank.yaml', JSON.stringify(bank));
    expect(disk.run('export bank.yaml --to scorm --lang fa,en --seed week --attempts 2 --out week.zip').status).toBe(0);
    state.files = unzipSync(disk.bytes('week.zip'));
    const pages = {
      '/': '<!doctype html><body style="margin:0"><script src="/api.js"></script>',
      '/api.js': readFileSync('node_modules/scorm-again/dist/scorm12.min.js'),
      '/index.html': state.files['index.html'],
    };
    state.server = createServer(({ url }, response) =>
      response.setHeader('content-type', url.endsWith('js') ? 'text/javascript' : 'text/html').end(pages[url]),
    );
    await once(state.server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => state.server?.close().closeAllConnections());

  /** A new browser, in which the player gives the package what the LMS has stored. */
  async function play(cmi) {
    const tab = await newTab(360);
    await tab.page.goto(`http://127.0.0.1:${state.server.address().port}/`);
    await tab.page.evaluate((stored) => {
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON(stored);
      window.faults = [];
      const set = API.LMSSetValue.bind(API);
      API.LMSSetValue = (name, value) =>
        set(name, value) === 'true' && !window.isOffline ? 'true' : faults.push(name) && 'false';
      document.body.innerHTML = '<iframe src="index.html" style="border:0;width:100vw;height:98vh"></iframe>';
    }, cmi);
    const frame = await tab.page.waitForFrame((it) => it.url().endsWith('index.html'));
    await frame.waitForSelector('.exercise');
    const handIn = async (problem, answers) => {
      for (const [label, text] of Object.entries(answers)) {
        await frame.$eval(`[name="${label}"]`, (it) => it.select());
        await frame.type(`[name="${label}"]`, text);
      }
      await frame.click(`#problem-${problem} [value=submit]`);
      return frame.$eval(`#problem-${problem} .standing`, (it) => it.textContent);
    };
    const stored = () => tab.page.evaluate(() => ({ ...API.renderCMIToJSONObject().cmi, faults }));
    return { ...tab, frame, handIn, stored };
  }

  test.each(['--attempts 0 --out a.zip', '--out a.txt'])('%s is refused', (flags) => {
    expect(disk.run(`export --to scorm ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^--(attempts|out): /),
    });
  });

  test('its manifest names its one page', () => {
    const manifest = new DOMParser().parseFromString(strFromU8(state.files['imsmanifest.xml']), 'text/xml');
    const [resource] = manifest.getElementsByTagName('resource');
    expect([resource.getAttribute('adlcp:scormtype'), resource.getAttribute('href') in state.files]).toEqual([
      'sco',
      true,
    ]);
    expect(manifest.getElementsByTagName('title')[0].textContent).toBe(bank.title);
  });

  test("the variant follows the learner's id, our grader marks it, the score is reported, and work resumes", async () => {
    const first = await play({ core: { student_id: '00123' } });
    expect((await first.stored()).core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '' } });
    const beam = beamOf('00123');
    const [right] = answersFor([beam]);
    expect(await first.handIn(1, { ...right, '1a': '۱..۲' })).toContain(say('web.receipt.unreadable'));
    const newtons = `${(1000 * beam.parts[0].value).toFixed(1)}`
      .replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit])
      .replace('.', '/');
    expect(await first.handIn(1, { '1a': `${newtons} نیوتن` })).toContain(say('web.closure.solved'));
    expect(await first.handIn(2, { '2a': '1.250' })).toContain(say('web.receipt.unreadable'));
    await first.handIn(2, { '2a': '-1250' });
    expect(await first.handIn(2, {})).toContain(say('web.receipt.repeated'));
    await first.inspect('scorm-fa', first.frame);
    await first.frame.type('[name="2a"]', '0');
    const draft = await first.frame.$eval('[name="2a"]', (it) => it.value);
    await first.page.evaluate(() => document.querySelector('iframe').remove());
    const { core, suspend_data, faults } = await first.stored();
    expect([core, faults]).toMatchObject([
      { lesson_status: 'incomplete', exit: 'suspend', score: { raw: '60', min: '0', max: '100' } },
      [],
    ]);
    expect(await first.page.evaluate(() => API.isTerminated())).toBe(true);
    expect(
      first.requests.filter((it) => !/^http:\/\/127\.0\.0\.1:\d+\/(api.js|index.html|favicon.ico)?$/.test(it)),
    ).toEqual([]);

    const second = await play({
      suspend_data,
      core: { student_id: '00123', entry: 'resume', lesson_location: core.lesson_location },
    });
    expect(await second.frame.$eval('[name="2a"]', (it) => it.value)).toBe(draft);
    expect(await second.frame.$$eval('#problem-1 [data-verdict=correct]', (all) => all.length)).toBe(beam.parts.length);
    await second.page.evaluate(() => Object.assign(window, { isOffline: true }) && 0);
    expect(await second.handIn(2, { '2a': '7' })).toContain(say('web.closure.noAttempts'));
    expect(await second.frame.$eval('.closing', (it) => it.textContent)).toBe(say('web.scorm.unsaved'));
    await second.page.evaluate(() => Object.assign(window, { isOffline: false }) && 0);
    await second.frame.click('#problem-2 [value=solution]');
    expect(await second.frame.$$eval('.working, .closing:empty', (all) => all.length)).toBe(2);
    expect((await second.stored()).core).toMatchObject({ lesson_status: 'completed', score: { raw: '60' } });

    for (const [mode, data, notice] of [
      ['review', suspend_data, 'review'],
      ['browse', suspend_data, 'alone'],
      ['normal', '1.other.x', 'replaced'],
    ]) {
      const kept = {
        suspend_data: data,
        core: { student_id: '00123', lesson_mode: mode, lesson_status: 'completed', score: { raw: '60' } },
      };
      const visit = await play(kept);
      expect(await visit.frame.$eval('.note', (it) => it.textContent)).toBe(say(`web.scorm.${notice}`));
      expect(await visit.frame.$$eval('[value=submit]', (all) => all.length)).toBe(mode === 'review' ? 0 : 2);
      expect(await visit.stored()).toMatchObject(kept);
      await visit.context.close();
    }

    const other = await play({ core: { student_id: '00124' }, student_preference: { language: 'en' } });
    expect(await other.handIn(1, right)).not.toContain('full marks');
    expect(await other.handIn(1, answersFor([beamOf('00124')])[0])).toContain('full marks');
  });
});
