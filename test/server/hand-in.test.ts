import { describe, expect, test } from 'vitest';
import { familyNamed } from '../../src/families/registry.ts';
import { createVariant, gradeVariant } from '../../src/index.ts';
import { drawOnSide } from '../../src/problems/practice-share.ts';
import { answersFor, BANK, STORES, setUpClass, useServer } from '../support/server.ts';

const attemptsOf = async (student, problem = 0) => (await student.work()).problems[problem].attempts;
const scoresOf = async (student) => (await attemptsOf(student)).map(({ score }) => score);

describe.each(STORES)('handing in, on %s', (store) => {
  const site = useServer(store);
  async function seated(rules, more) {
    const made = await setUpClass(site.api, { rules, ...more });
    const student = made.student('007');
    const variants = await student.variants();
    const wrong = (factor = 1.37) => answersFor(variants, factor)[0];
    return { ...made, other: made.student('008'), student, variants, right: answersFor(variants), wrong };
  }

  test("the variant is the library's for that seed and student, and is marked as the library marks it", async () => {
    const { student, variants, right } = await seated({}, { seed: 'paper' });
    expect(variants[0]).toEqual(
      createVariant('beam-reactions', { seed: '["paper","007",1]', layouts: ['cantilever'] }),
    );
    const [first, ...others] = variants[0].parts;
    const typed = { ...right[0], '1a': String(-first.value) };
    expect((await student.send(1, typed)).text).toContain('lost a sign');
    const byId = Object.fromEntries([first, ...others].map(({ id }, place) => [id, Object.values(typed)[place]]));
    const expected = gradeVariant(variants[0], byId, { points: 6 });
    expect((await attemptsOf(student))[0]).toMatchObject({ score: expected.score, parts: expected.parts });
    expect(expected.score).toBeLessThan(6);
  });

  test('an unreadable, empty or unfinished hand-in costs no attempt, and tells no verdict', async () => {
    const { student, right } = await seated({ attempts: 1 });
    const unreadable = await student.send(1, { ...right[0], '1a': '12..5' });
    expect(unreadable.text.match(/data-verdict="[\w-]+"/g)).toEqual(['data-verdict="unreadable"']);
    const unfinished = await student.send(1, { ...right[0], '1a': '' });
    expect(unfinished.text).toContain('value="anyway"');
    expect(unfinished.text).not.toContain('data-verdict');
    expect((await student.send(1, { do: 'anyway' })).text).toContain('Type an answer first');
    expect((await student.send(1, { ...right[0], '1a': '1'.repeat(201) })).text).toContain('too long');
    expect(await attemptsOf(student)).toEqual([]);
    await student.send(1, { ...right[0], '1a': '', do: 'anyway' });
    expect((await attemptsOf(student))[0].parts[0].verdict).toBe('blank');
  });

  test('a double click and a retry count once, even after the last attempt or the deadline', async () => {
    const { student, wrong } = await seated({ attempts: 2, due: site.inMinutes(10) });
    await Promise.all([1, 2, 3].map(() => student.send(1, wrong())));
    await student.send(1, { ...wrong(), key: 'first' });
    expect(await attemptsOf(student)).toHaveLength(1);
    await student.send(1, { ...wrong(2.9), key: 'second' });
    site.pass(11);
    expect((await student.send(1, { ...wrong(2.9), key: 'second' })).text).toContain('already handed in');
    expect(await attemptsOf(student)).toHaveLength(2);
  });

  test('a retry that arrives after a later attempt does not become the last', async () => {
    const { student, wrong } = await seated({ attempts: 5, counts: 'last' });
    for (const [factor, key] of [
      [1.37, 'a'],
      [2.9, 'b'],
      [1.37, 'a'],
    ])
      await student.send(1, { ...wrong(factor), key });
    expect(await attemptsOf(student)).toHaveLength(2);
  });

  test('the limit on attempts holds for requests sent together, and each problem has its own', async () => {
    const { student, wrong, right } = await seated({ attempts: 3 });
    const answers = await Promise.all(Array.from({ length: 12 }, (_, n) => student.send(1, wrong(1.37 + n))));
    expect(answers.filter(({ text }) => text.includes('Your answers are handed in'))).toHaveLength(3);
    const refused = await student.send(1, right[0]);
    expect(refused.text).not.toContain('data-verdict="correct"');
    expect(await attemptsOf(student)).toHaveLength(3);
    await student.send(2, right[1]);
    expect((await student.work()).problems[1]).toMatchObject({ score: 4, closed: 'solved', attemptsLeft: 2 });
  });

  test('the best attempt counts, or the last', async () => {
    const { student, right, wrong, setRules } = await seated();
    await student.send(1, { '1a': right[0]['1a'], do: 'anyway' });
    await student.send(1, { '1a': wrong(77.7)['1a'], do: 'anyway' });
    const [first, second] = await scoresOf(student);
    expect([first > 0, second]).toEqual([true, 0]);
    expect((await student.work()).score).toBe(first);
    await setRules({ counts: 'last' });
    expect((await student.work()).score).toBe(0);
  });

  test('nothing is shown or taken while it is hidden or early, and nothing is taken after the deadline', async () => {
    const { student, right, wrong, setRules, path } = await seated({
      published: false,
      opens: site.inMinutes(5),
      due: site.inMinutes(10),
    });
    const refusals = async () => [(await student.read()).status, (await student.send(1, right[0])).status];
    expect(await refusals()).toEqual([403, 403]);
    expect((await site.web.get(student.home)).text).not.toContain('Week 1');
    await setRules({ published: true });
    expect(await refusals()).toEqual([403, 403]);
    expect((await site.web.get(student.home)).text).toMatch(/Week 1.*Not open yet/s);
    site.pass(10);
    await student.send(1, wrong());
    site.pass(0.001);
    expect((await student.send(1, right[0])).text).toContain('The deadline has passed');
    expect(await attemptsOf(student)).toHaveLength(1);
    const [work] = /\/assignments\/\w+\/students\/\w+/.exec((await site.web.get(path)).text);
    for (const { text } of [await student.read(), await site.web.get(work)]) {
      expect(text).toMatch(/not (been )?handed in/);
      expect(text).toContain(right[0]['1a']);
    }
  });

  test('an extension is for one student, and does not reopen a problem whose solution they have seen', async () => {
    const { student, other, right, path, setRules } = await seated({ due: site.inMinutes(1) });
    site.pass(2);
    expect((await student.send(2, { do: 'solution' })).text).toContain('class="working"');
    const extend = (due) => site.api('PUT', `${path}/students/007/extension`, { due, attempts: 1 });
    expect((await extend(site.inMinutes(-5))).body.error.code).toBe('notLater');
    await extend(site.inMinutes(60));
    expect((await student.send(1, { do: 'solution' })).text).not.toContain('class="working"');
    for (const problem of [1, 2]) await student.send(problem, right[problem - 1]);
    expect((await student.work()).problems).toMatchObject([
      { score: 6, attemptsLeft: 3 },
      { score: 0, closed: 'revealed' },
    ]);
    expect((await other.work()).problems[0].closed).toBe('late');
    await setRules({ due: site.inMinutes(120) });
    expect((await student.work()).due).toBe(site.inMinutes(120));
  });

  test.each([
    ['never', 'at-once', [false, false, false]],
    ['after-deadline', 'at-once', [false, false, true]],
    ['when-finished', 'at-once', [false, true, true]],
    ['when-finished', 'after-deadline', [false, false, true]],
  ])(
    'solutions %s, with marks %s: while working, when finished, and after the deadline',
    async (solutions, marks, expected) => {
      const { student, wrong } = await seated({ solutions, marks, attempts: 1, due: site.inMinutes(5) });
      const shows = async () => (await student.send(1, { do: 'solution' })).text.includes('class="working"');
      const seen = [await shows()];
      await student.send(1, wrong());
      seen.push(await shows());
      site.pass(6);
      expect([...seen, await shows()]).toEqual(expected);
    },
  );

  test('while marks are hidden, right and wrong answers get the same page', async () => {
    const pages = [];
    for (const factor of [1, 1.37]) {
      const { student, wrong } = await seated(
        { marks: 'after-deadline', attempts: 2, due: site.inMinutes(5) },
        { seed: 'same' },
      );
      await student.send(1, wrong(factor));
      const sent = await student.send(1, wrong(1.2));
      const all = sent.text + (await student.read()).text + (await site.web.get(student.home)).text;
      pages.push(
        all
          .replace(/[\da-f]{20,}/g, '')
          .replace(/(Attempt 1.*?)<ul.*?<\/ul>/gs, (_, head) => head + /data-verdict|out of/.test(_)),
      );
      if (factor === 1) continue;
      site.pass(6);
      expect((await student.read()).text).toMatch(/data-verdict="incorrect".*This one counts/s);
    }
    expect(pages[0]).toBe(pages[1]);
  });

  test('no key and no seed is in what a student is sent, until they ask for the solution in its time', async () => {
    const bank = { title: 'All', problems: ['composite-section', 'principal-axes', 'deflection-by-integration'] };
    const { student, variants, assignment } = await seated(
      { due: site.inMinutes(5) },
      { bank, seed: 'very-secret-seed' },
    );
    const keys = variants.flatMap(({ parts }) =>
      parts.map(({ value }) => Math.abs(value).toExponential(3).slice(0, 5).replace('.', '')),
    );
    const leaks = ({ text }) => {
      const figures = text
        .replace(/ (d|x|y|style|viewBox|width|height|href|src|action|data-draft)="[^"]*"/g, '')
        .match(/[\d.]+/g);
      const numbers = figures.map((it) => it.replace('.', '').replace(/^0+/, ''));
      return keys.filter(
        (key) => !key.endsWith('0') && numbers.some((it) => it.startsWith(key.slice(0, 3)) && it.length > 3),
      );
    };
    const before = [
      await student.read(),
      await student.send(1, { '1a': '7', do: 'anyway' }),
      await site.web.get(student.home),
    ];
    site.pass(6);
    for (const page of [...before, await student.read()]) {
      expect(leaks(page)).toEqual([]);
      expect(page.text).not.toMatch(new RegExp(`${assignment.seed}|data-dial|class="working"|Look at step`));
    }
    const solution = await student.send(1, { do: 'solution' });
    expect(leaks(solution).length).toBeGreaterThan(0);
    expect(solution.text).not.toContain(assignment.seed);
  });

  test('practice leaves the concept questions out while anybody can still hand them in', async () => {
    const practised = async () => {
      const [kit] = /\/assets\/\w+\/kit[\w.-]+/.exec((await site.web.get('/practice')).text);
      const [script] = /\/assets\/\w+\/practice[\w.-]+/.exec((await site.web.get('/practice')).text);
      const sent = await Promise.all(
        [kit, script, '/assets/x/kit-all.en.js', '/assets/x/practice.js'].map((it) => site.web.get(it)),
      );
      return sent.filter(({ text }) => text.includes('transferAxes')).length;
    };
    const { path, setRules } = await seated({ published: false, due: site.inMinutes(5) }, { bank: 'concepts' });
    await site.api('PUT', `${path}/students/007/extension`, { due: site.inMinutes(10) });
    const seen = [await practised()];
    await setRules({ published: true });
    for (const minutes of [0, 6, 5]) {
      site.pass(minutes);
      seen.push(await practised());
    }
    expect(seen).toEqual([4, 0, 0, 4]);
  });

  test('an assignment with a seed of its own keeps out of what practice can show', async () => {
    const ids = Array.from({ length: 20 }, (_, n) => `p${n}`);
    const { student } = await setUpClass(site.api, { ids, seed: '' });
    for (const variant of (await Promise.all(ids.map((id) => student(id).variants()))).flat()) {
      const asPractice = drawOnSide('practice', familyNamed(variant.family), (tries) =>
        tries ? createVariant(variant.family, { seed: tries }) : variant,
      );
      expect(asPractice).not.toBe(variant);
    }
  });

  test('a draft comes back, as text, and earns nothing', async () => {
    const { student, other } = await seated();
    expect((await student.send(1, { '1a': '"><script>۱۲\0', do: 'draft' })).status).toBe(204);
    expect((await student.read()).text).toContain('value="&quot;&gt;&lt;script&gt;۱۲');
    await student.send(1, { '1b': '33', do: 'draft' });
    expect((await student.read()).text).toMatch(/۱۲.*value="33"/s);
    expect((await other.read()).text).not.toContain('۱۲');
    expect(await attemptsOf(student)).toEqual([]);
  });

  test('without a script, the answer to a form is the whole page', async () => {
    const { student, right } = await seated();
    const { text } = await student.send(1, { ...right[0], fragment: '' });
    expect(text).toMatch(/^<!doctype html>.*You have full marks.*Problem 2/s);
  });

  test("answers are read in the page's language, and a doubtful one waits for the instructor", async () => {
    const own = {
      statement: 'Double {{P}}.',
      givens: { P: { value: 625, unit: 'N' } },
      steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
      parts: ['F'],
    };
    const { student, other, results, path } = await seated({}, { bank: { title: 'Own', problems: [own] } });
    await student.send(1, { '1a': '1,250' }, { query: '&lang=tr' });
    await other.send(1, { '1a': '1,250' });
    expect(await results()).toMatchObject([
      { score: 0, undecided: 1, parts: [{ verdict: 'review', value: 1.25 }] },
      { score: 10, undecided: 0 },
    ]);
    const decide = (decision) =>
      site.api('POST', `${path}/students/007/decisions`, {
        question: '1a',
        text: '1,250',
        decision,
        note: '<b>Mind</b>',
      });
    expect((await decide(11)).body.error.code).toBe('badMarks');
    expect((await decide('75%')).body.score).toBe(7.5);
    expect((await student.read()).text).toContain('&lt;b&gt;Mind');
    expect((await decide(null)).body.score).toBe(0);
  });

  test('problems can be changed until somebody hands in, and a page with the old ones is refused', async () => {
    const { student, right, path } = await seated();
    const change = () =>
      site.web.post(`${path}/problems`, {
        do: 'upload',
        file: { name: 'b.yaml', data: JSON.stringify({ ...BANK, problems: BANK.problems.toReversed() }) },
      });
    expect((await change()).status).toBe(303);
    expect((await student.send(1, right[0])).status).toBe(409);
    const variants = await student.variants();
    expect(variants[0].family).toBe('parallel-axis');
    await student.send(1, { ...answersFor(variants)[0], revision: '2' });
    expect((await change()).status).toBe(409);
    expect((await student.work()).score).toBe(4);
  });

  test('a change of problems loses no hand-in that was acknowledged during it', async () => {
    const ids = Array.from({ length: 8 }, (_, n) => `r${n}`);
    for (const before of [0, 1, 4]) {
      const { student, path, results } = await setUpClass(site.api, { ids });
      const hand = (id) => student(id).send(1, { '1a': '5', do: 'anyway' });
      const early = ids.slice(0, before).map(hand);
      const change = site.web.post(`${path}/problems`, { do: 'ready', bank: 'quiz' });
      const answers = await Promise.all([...early, ...ids.slice(before).map(hand)]);
      await change;
      expect((await results()).map(({ submitted }) => submitted)).toEqual(
        answers.map(({ text }) => text.includes('are handed in')),
      );
    }
  });

  test('two changes of the rules at once are both kept', async () => {
    const { setRules, path } = await seated();
    await Promise.all([setRules({ attempts: 7 }), setRules({ counts: 'last' }), setRules({ solutions: 'never' })]);
    expect((await site.api('GET', path)).body.rules).toMatchObject({ attempts: 7, counts: 'last', solutions: 'never' });
  });

  test("the bare link opens in the language that the student last chose, and an instructor's text keeps its direction", async () => {
    const own = {
      statement: 'Double {{P}}.',
      givens: { P: { value: 2, unit: 'N' } },
      steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
      parts: ['F'],
    };
    const { student } = await seated({}, { bank: { title: 'Own', problems: [own] } });
    await student.read('?lang=fa');
    expect((await student.read()).text).toMatch(/<html lang="fa".*<bdi dir="ltr">Double/s);
  });

  test.each(['0', '3', '-1', 'x', '1.5'])('there is no problem %s', async (problem) => {
    const { student } = await seated();
    expect((await student.send(problem, {})).status).toBe(404);
  });

  test('none of that was an error of the server', () => {
    expect(site.log.length).toBeGreaterThan(100);
    expect(site.log.filter(({ error, status }) => error || status >= 500)).toEqual([]);
  });
});
