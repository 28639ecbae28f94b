import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { findAssignment } from '../../src/server/store/assignments.ts';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';
import { eventually } from '../support/eventually.ts';
import { answersFor, PASSWORD, STORES, useServer } from '../support/server.ts';
import { useTabs } from '../support/web.ts';

const disk = workspace();
const newTab = useTabs();

describe.each([
  { code: 'en', width: 1280, store: STORES[0], title: 'Statics 201', names: ['First Student', 'Second Student'] },
  { code: 'fa', width: 360, store: STORES.at(-1), title: 'استاتیک ۱', names: ['دانشجوی اول', 'دانشجوی دوم'] },
])('a course in $code, on $store', ({ code, width, store, title, names }) => {
  const site = useServer(store, { withInstructor: false });
  const say = (key, blanks) => languages.named(code).phrases.text(key, blanks);
  const state = {};
  const form = (action) => `form:has([name=do][value=${action}])`;
  const submit = (action, button = '') => state.teacher.follow(`${form(action)} button${button}`);
  const fill = async (within, fields) => {
    for (const [name, text] of Object.entries(fields)) await state.teacher.type(`${within} [name="${name}"]`, text);
  };
  const setTime = (selector, value) =>
    state.teacher.page.$eval(selector, (it, to) => Object.assign(it, { value: to }) && 0, value);
  const attach = async (action, name, data) =>
    (await state.teacher.page.$(`${form(action)} [type=file]`)).uploadFile(disk.write(name, data));
  async function download(selector, ending) {
    await state.teacher.page.click(selector);
    const saved = () =>
      readdirSync(disk.path(code)).find((name) => name.endsWith(ending)) ?? expect.fail(`no ${ending}`);
    return readFileSync(disk.path(code, await eventually(saved)));
  }

  test('the instructor makes an account, a course, a class and an assignment', async () => {
    const tab = await newTab(width);
    const { page } = tab;
    state.teacher = tab;
    disk.write(`${code}/.keep`, '');
    await tab.context.setDownloadBehavior({ policy: 'allow', downloadPath: disk.path(code) });
    await page.emulateTimezone('Asia/Tehran');
    await page.goto(site.server.setupLink);
    await tab.follow(`a[lang=${code}]`);
    await tab.inspect(`teach-${code}-01-welcome`);
    await fill('form', { email: 'teacher@example.edu', password: PASSWORD, again: PASSWORD });
    await tab.follow('form button');
    await tab.inspect(`teach-${code}-02-courses`);
    await fill('form', { title });
    await submit('create');

    await attach('roster', 'class.csv', `Student ID,Name\n00123,${names[0]}\n00124,${names[1]}\n00124,Again\n`);
    await submit('roster');
    expect(await tab.text('.notices')).toContain('class.csv:4');
    await tab.inspect(`teach-${code}-03-course`);
    state.links = parse(await download(`${form('links')} button`, 'links.csv'), { columns: true, bom: true });

    await tab.follow('a[href$="/new"]');
    await fill(form('gallery'), { title: `${title} – 1` });
    const tick = (selector) => page.$eval(selector, (it) => it.click());
    await tick('.family-card:has([value=beam-reactions]) summary');
    await page.waitForSelector('[data-from$="/cantilever"] svg');
    await tick('[name=layouts-beam-reactions][value=cantilever]');
    await tick('[name=family][value=principal-axes]');
    await tab.inspect(`teach-${code}-04-gallery`);
    await tab.follow(`a[lang=${code}]`);
    expect(await tab.values('.family-card :checked')).toEqual(['principal-axes', 'beam-reactions', 'cantilever']);
    await tick(`${form('gallery')} summary`);
    await fill(form('gallery'), { seed: 'journey' });
    await submit('gallery', ':not(.enlarge)');
    state.path = new URL(page.url()).pathname;

    await tab.follow('a[href$="/preview"]');
    expect(await tab.count('.problem')).toBe(2);
    await tab.inspect(`teach-${code}-05-preview`);
    await page.goBack();
    await setTime('[name=due]', '2027-03-01T13:30');
    await fill(form('rules'), { attempts: '2' });
    await page.click('[name=published]');
    await submit('rules');
    expect(await tab.text('h1 .tag')).toBe(say('web.phase.open'));

    const { db, close } = await openDatabase(site.database);
    const { bank, seed, rules } = await findAssignment(db, state.path.split('/').at(-1), 'anywhere');
    await close();
    expect(rules.due).toBe('2027-03-01T10:00:00.000Z');
    state.answers = (id, factor) => answersFor(issueVariants(bank, seed, id), factor);
  });

  test('a ready set is changed in the gallery, through a change of language, and keeps all else', async () => {
    const tab = state.teacher;
    const problems = () => tab.page.$$eval('.halves .list tr', (rows) => rows.map((it) => it.textContent));
    await tab.follow('.trail a:last-child');
    await tab.follow('a[href$="/new"]');
    await tab.page.select('[name=bank]', 'final');
    await submit('ready');
    const [heading, before] = [await tab.text('h1 bdi'), await problems()];
    await tab.follow('a[href$="/problems"]');
    await tab.inspect(`teach-${code}-04-change`);
    await tab.page.$eval('[name=keep][value="5"]', (it) => it.click());
    await tab.follow('a[lang=tr]');
    await submit('gallery', ':not(.enlarge)');
    await tab.follow(`a[lang=${code}]`);
    expect([await tab.text('h1 bdi'), await problems()]).toEqual([heading, before.slice(0, 5)]);
    await tab.page.goto(site.origin + state.path);
  });

  test('a student keeps a draft through a reload and a dropped connection, and hands in', async () => {
    const tab = await newTab(360);
    const { page } = tab;
    state.student = tab;
    await page.goto(state.links[0].link);
    await tab.inspect(`student-${code}-1-course`);
    await tab.follow('.item a');
    const [areas, beam] = state.answers('00123');
    const typeAll = async (answers) => {
      for (const [label, text] of Object.entries(answers)) await tab.type(`[name="${label}"]`, text);
    };
    const draftIs = (key) => tab.until('#problem-2 .saving', say(`web.draft.${key}`));
    const receiptIs = (problem, key) => tab.until(`#problem-${problem} .standing`, say(`web.receipt.${key}`));

    await tab.type('[name="2a"]', '۱۲٫۵');
    expect(await tab.text('#reading-2a')).toContain('12.5 kN');
    await draftIs('saved');
    await tab.inspect(`student-${code}-2-draft`);
    const beamWidth = () => page.$eval('#problem-2 svg', (it) => it.clientWidth);
    // A beam fits a phone, and the button is for a window that shrinks it.
    await page.setViewport({ width: 240, height: 740 });
    await page.waitForSelector('#problem-2 .enlarge', { visible: true });
    const fitted = await beamWidth();
    await page.click('#problem-2 .enlarge');
    expect(await beamWidth()).toBeGreaterThan(1.25 * fitted);
    await page.setViewport({ width: 360, height: 740 });
    const elsewhere = await newTab(1280);
    await elsewhere.page.goto(page.url());
    expect(await elsewhere.values('[name="2a"]')).toEqual(['۱۲٫۵']);
    await elsewhere.inspect(`student-${code}-3-desktop`);
    await elsewhere.context.close();

    const network = await page.createCDPSession();
    await network.send('Network.enable');
    const dropPosts = (urls) => network.send('Network.setBlockedURLs', { urls });
    await dropPosts(['*problem=*']);
    await typeAll(beam);
    await draftIs('kept');
    await page.reload();
    expect(await tab.values('#problem-2 [data-asked]')).toEqual(Object.values(beam));
    await page.click('#problem-2 [value=submit]');
    await draftIs('waiting');
    await tab.inspect(`student-${code}-4-offline`);
    await dropPosts([]);
    await page.reload();
    await tab.until('#problem-2 .standing', say('web.closure.solved'));

    await typeAll({ ...areas, '1a': 'no idea' });
    await page.click('#problem-1 [value=submit]');
    await receiptIs(1, 'unreadable');
    await page.setOfflineMode(true);
    await tab.type('[name="1a"]', '5');
    await page.click('#problem-1 [value=submit]');
    await tab.type('[name="1a"]', String(-areas['1a']));
    await page.click('#problem-1 [value=submit]', { count: 2 });
    await tab.until('#problem-1 .saving', say('web.draft.waiting'));
    await page.setOfflineMode(false);
    await tab.until('#problem-1 .actions', say('web.work.left', { n: code === 'en' ? '1' : '۱' }));
    expect(await tab.text('#outcome-1a')).toContain(say('mistakes.sign'));
    await tab.inspect(`student-${code}-5-marked`);
    expect(tab.requests.filter((url) => !url.startsWith(site.origin))).toEqual([]);
  });

  test('the instructor prints, uploads paper answers, decides, extends a deadline and downloads the grades', async () => {
    const tab = state.teacher;
    const { page } = tab;
    await submit('print');
    await page.waitForSelector('a[href$="class.pdf"]');
    expect(String((await download('a[href$="class.pdf"]', 'class.pdf')).subarray(0, 5))).toBe('%PDF-');

    const paper = { ...Object.assign({}, ...state.answers('00124')), '2a': 'see my sheet' };
    await attach('paper', 'paper.csv', `student,${Object.keys(paper)}\n00124,${Object.values(paper)}\n`);
    await submit('paper');
    await tab.inspect(`teach-${code}-06-assignment`);
    await tab.follow('a[href$="/report"]');
    await tab.inspect(`teach-${code}-07-report`);
    await tab.follow('a[href=review]');
    await tab.inspect(`teach-${code}-08-review`);
    await submit('decide', '[value=correct]');
    expect(await tab.count('form.card')).toBe(0);

    site.pass(59.99);
    await state.student.page.reload();
    site.pass(1);
    await state.student.page.waitForSelector('#problem-1 [data-closed]');
    expect(await state.student.text('#problem-1 .standing')).toContain(say('web.closure.late'));
    await page.goto(site.origin + state.path);
    await tab.follow('td a');
    await setTime('[name=due]', '2027-03-02T13:30');
    await submit('extend');
    await tab.inspect(`teach-${code}-09-student`);

    const student = state.student;
    await student.page.reload();
    await student.type('[name="1a"]', state.answers('00123')[0]['1a']);
    await student.page.click('#problem-1 [value=submit]');
    await student.until('#problem-1 .standing', say('web.closure.solved'));

    await page.goto(site.origin + state.path);
    const grades = parse(await download('a[href$="grades.csv"]', 'grades.csv'), { columns: true, bom: true });
    expect(grades.map((row) => [row.student, row.name, row.score, row.max])).toEqual([
      ['00123', names[0], '20', '20'],
      ['00124', names[1], '20', '20'],
    ]);
    await tab.follow('a[href="/account"]');
    await tab.inspect(`teach-${code}-10-account`);
    await submit('signOut');
    await tab.inspect(`teach-${code}-11-home`);
    await page.goto(site.origin + state.path);
    await tab.inspect(`teach-${code}-12-sign-in`);
    await fill('form', { email: 'teacher@example.edu', password: PASSWORD });
    await tab.follow('form button');
    expect(page.url()).toBe(site.origin + state.path);
  });

  test("after the deadline the student sees the solution and turns Mohr's circle, and then practises", async () => {
    const tab = state.student;
    const { page } = tab;
    expect(await tab.count('[value=solution]')).toBe(0);
    site.pass(24 * 60);
    await page.reload();
    await page.click('#problem-1 [value=solution]');
    await page.waitForSelector('.dial.live');
    const before = await tab.text('.dial dl');
    await page.focus('[type=range]');
    await page.keyboard.press('PageUp');
    expect(await tab.text('.dial dl')).not.toBe(before);
    await tab.inspect(`student-${code}-6-solution`);

    await tab.follow('a[href^="/practice"]');
    await page.click('.next a');
    await page.waitForSelector('form[data-seed^="practice "]');
    await tab.follow('a[lang=tr]');
    expect(await tab.text('form .actions button')).toBe(languages.named('tr').phrases.text('web.practice.check'));
    await tab.inspect(`student-${code}-7-practice`);
    expect(tab.requests.filter((url) => !url.startsWith(site.origin))).toEqual([]);
    expect(site.log.filter(({ error }) => error)).toEqual([]);
  });
});
