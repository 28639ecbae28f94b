import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { createVariant, gradeVariant, listFamilies, solve } from '../../src/index.ts';
import { offlinePage } from '../../src/lms/offline.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';
import { useTabs } from '../support/web.ts';

const disk = workspace();
const newTab = useTabs();

async function open(file, width, hash = '') {
  const tab = await newTab(width);
  await tab.page.setOfflineMode(true);
  await tab.page.goto(pathToFileURL(disk.path(file)) + hash);
  /** The library's variant for the seed that the page drew. The layout is named, which takes no chance from the draw. */
  tab.variant = async () => {
    const { family, layout, seed } = await tab.page.$eval('form', ({ dataset }) => ({ ...dataset }));
    return createVariant(family, { seed, layouts: [layout] });
  };
  tab.go = async (family) => {
    await tab.page.evaluate((to) => Object.assign(location, { hash: to }) && 0, `#family/${family}`);
    await tab.page.waitForSelector(`form[data-family="${family}"]`);
  };
  tab.answer = async (answers) => {
    for (const [place, text] of answers.entries()) {
      const name = `[name="1${'abcdefghijklmnop'[place]}"]`;
      if (/^[A-E]$/.test(text)) await tab.page.$eval(`${name}[value=${text}]`, (it) => it.click());
      else await tab.type(name, text);
    }
    await tab.page.click('form .actions button');
  };
  return tab;
}

const keyOf = ({ value }) => (typeof value === 'number' ? value.toExponential(5) : value);
const persian = (text) => text.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]).replace('.', '٫');

test.each(languages.all.map(({ code }) => code))('the page in %s, with every family, is under 1.5 MB', (code) => {
  const page = offlinePage(languages, { codes: [code], seed: 'tests' });
  disk.write(`${code}.html`, page);
  expect(Buffer.byteLength(page)).toBeLessThan(1_500_000);
});

test("every family gives the library's verdicts and feedback, with no network", async () => {
  const tab = await open('fa.html', 360);
  const seen = new Set();
  for (const [n, { id }] of listFamilies().entries()) {
    await tab.go(id);
    const variant = await tab.variant();
    const slip = variant.parts.flatMap(({ mistakes }) => mistakes)[0]?.id;
    const answers = variant.parts.map((part, place) => {
      const text = keyOf(part.mistakes.find((it) => it.id === slip) ?? part);
      return typeof part.value === 'string'
        ? text
        : place === n % 7 && place > 0
          ? ['', '۱۲..۵', '3 kg/m^7'][n % 3]
          : persian(text);
    });
    await tab.answer(answers);
    const { parts } = gradeVariant(
      variant,
      Object.fromEntries(variant.parts.map((part, place) => [part.id, answers[place]])),
      { lang: 'fa' },
    );
    expect([id, await tab.verdicts()]).toEqual([id, parts.map(({ verdict }) => verdict)]);
    const outcomes = await tab.page.$$eval('.outcome', (all) => all.map((it) => it.textContent));
    expect(outcomes).toEqual(parts.map(({ feedback }) => expect.stringContaining(feedback)));
    for (const { verdict } of parts) seen.add(verdict);
    await tab.page.click('[data-action=solution]');
    expect([id, await tab.page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([id, 360]);
    if (['concept-quiz', 'composite-section', 'frame-forces'].includes(id)) await tab.inspect(`practice-fa-${id}`);
  }
  expect([...seen].sort()).toEqual(['blank', 'correct', 'follow-through', 'incorrect', 'unreadable']);
  expect(tab.requests).toEqual([pathToFileURL(disk.path('fa.html')).href]);
});

describe.each([
  ['en', 1280, 'ltr'],
  ['ar', 360, 'rtl'],
])('a student practises in %s at %i px', (code, width, direction) => {
  const say = (key) => languages.named(code).phrases.text(key);

  test('from the first page to mastering a family', async () => {
    const tab = await open(`${code}.html`, width);
    const { page } = tab;
    expect(await page.evaluate(() => document.dir)).toBe(direction);
    await tab.inspect(`practice-${code}-1-topics`);
    await page.click('a[href="#topic/beams"]');
    await page.waitForSelector('form');
    const variant = await tab.variant();
    expect(variant.family).toBe('beam-reactions');

    await tab.type('[name="1a"]', '١٢٥٠٠ N');
    expect(await tab.text('#reading-1a')).toContain('12.5 kN');
    await tab.type('[name="1a"]', '1,250');
    expect((await tab.text('#reading-1a')).match(/[\d.]*\d/g)).toEqual(
      code === 'en' ? ['1250', '1.25'] : ['1.25', '1250'],
    );
    await tab.type('[name="1a"]', '12..5');
    await tab.until('#reading-1a', say('reason.notANumber'));
    await tab.inspect(`practice-${code}-2-problem`);
    for (const text of ['1..1', '2..2', '3..3']) await tab.answer([text]);
    expect(await tab.text('.standing')).toBe(say('web.practice.standing.unread'));

    const right = variant.parts.map(keyOf);
    await tab.answer([String(-variant.parts[0].value), ...right.slice(1)]);
    expect(await tab.text('#outcome-1a')).toContain(say('mistakes.sign'));
    await page.reload();
    expect([(await tab.variant()).seed, (await tab.verdicts())[0]]).toEqual([variant.seed, 'incorrect']);
    await tab.inspect(`practice-${code}-3-wrong`);
    await tab.answer(right);
    expect(await tab.text('.standing')).toBe(say('web.practice.standing.solved'));

    await page.click('[data-action=another]');
    expect((await tab.variant()).seed).not.toBe(variant.seed);
    await tab.answer((await tab.variant()).parts.map(keyOf));
    await page.click('.trail a');
    await tab.until('.next', say('web.practice.why.next'));
    expect(await page.$eval('.next a', (it) => it.hash)).toBe('#family/shear-and-moment');
    expect(await page.$$eval('.stars[role=img]', (all) => all.map((it) => it.parentElement.hash))).toEqual([
      '#family/beam-reactions',
    ]);
    await tab.inspect(`practice-${code}-4-progress`);
  });

  test("by keyboard alone: hints one at a time, the solution, and Mohr's circle", async () => {
    const tab = await open(`${code}.html`, width, '#family/rotated-axes');
    const { page } = tab;
    const tabTo = async (selector) => {
      for (let presses = 0; !(await page.evaluate((it) => document.activeElement.matches(it), selector)); presses++) {
        expect(presses, selector).toBeLessThan(40);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo('[name="1a"]');
    await page.keyboard.type('5\n');
    expect([await page.evaluate(() => document.activeElement.name), await tab.count('.standing, .working')]).toEqual([
      '1b',
      0,
    ]);
    for (const shown of [1, 2]) {
      await tabTo('[data-action=hint]');
      await page.keyboard.press('Enter');
      expect([await tab.count('.working > li'), await tab.count('.working > li:last-child:focus')]).toEqual([shown, 1]);
    }
    await tab.inspect(`practice-${code}-5-hints`);
    await tabTo('[data-action=solution]');
    await page.keyboard.press('Space');
    await tabTo('[type=range]');

    const { model } = await tab.variant();
    const point = () =>
      page.$$eval('.circle path[fill^="#c2"]', (all) => all.map((it) => it.getBoundingClientRect().toJSON()).at(-1));
    const before = await point();
    for (let presses = 0; presses < 10; presses++) await page.keyboard.press('ArrowRight');
    const after = await point();
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeGreaterThan(10);
    const shown = () =>
      page.$$eval('.dial dd', (all) =>
        all.map((it) => Number.parseFloat(it.textContent.replace('×10^', 'e').replaceAll('−', '-'))),
      );
    const [angle, ...moments] = await shown();
    const { Iu, Iv, Iuv } = solve({ ...model, angle: model.angle + 10 });
    expect([angle, ...[Iu, Iv, Iuv].map((it, n) => moments[n] / it)]).toEqual([
      model.angle + 10,
      ...Array(3).fill(expect.closeTo(1, 2)),
    ]);
    await tab.inspect(`practice-${code}-6-solution`);

    await page.$eval('.circle', (it) => it.scrollIntoView({ block: 'center' }));
    const from = await point();
    const middle = ({ x, y, width: size }) => [x + size / 2, y + size / 2];
    await page.mouse.move(...middle(from));
    await page.mouse.down();
    await page.mouse.move(...middle({ ...from, x: from.x + before.x - after.x, y: from.y + before.y - after.y }));
    await page.mouse.up();
    expect(Math.abs((await shown())[0] - model.angle)).toBeLessThanOrEqual(1);
  });
});

describe('atalet export --to offline', () => {
  test("takes a bank's own problems and rules, and several languages, and holds no seed", async () => {
    const own = {
      title: '</script><b>Twice</b>',
      statement: 'Double {{P}}.',
      givens: { P: { value: 625, unit: 'N' } },
      steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
      parts: ['F'],
    };
    disk.write('bank.yaml', JSON.stringify({ title: 'Mine', tolerance: '5%', problems: [own, 'centroid'] }));
    expect(disk.run('export bank.yaml --to offline --lang en,tr --seed graded-seed --out out/mine.html').status).toBe(
      0,
    );
    const page = disk.read('out/mine.html');
    const scripts = [...page.matchAll(/gzip">([^<]+)/g)].map(([, packed]) => gunzipSync(Buffer.from(packed, 'base64')));
    expect([scripts.length, `${page}${scripts}`.includes('graded-seed')]).toEqual([2, false]);

    const tab = await open('out/mine.html', 360);
    expect([await tab.count('.topic li'), await tab.text('.next h2')]).toEqual([2, own.title]);
    await tab.page.click('.next a');
    await tab.page.waitForSelector('form');
    await tab.answer(['1,300']);
    expect(await tab.verdicts()).toEqual(['correct']);
    await tab.page.click('a[lang=tr]');
    await tab.page.click('form .actions button');
    expect(await tab.verdicts()).toEqual(['review']);
    await tab.page.reload();
    expect(await tab.page.evaluate(() => document.documentElement.lang)).toBe('tr');
    await tab.inspect('practice-tr-own');
  });

  test.each([
    ['export --to ofline --out a.html', 'Did you mean "offline"'],
    ['export --to offline --out a.pdf', 'must end in .html'],
    ['export --to offline --lang de --out a.html', '--lang: there is no language'],
  ])('%s is refused', (line, message) => {
    expect(disk.run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
