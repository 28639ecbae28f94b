import { readFileSync } from 'node:fs';
import { PDFDocument } from '@cantoo/pdf-lib';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, test } from 'vitest';
import { readRoster } from '../../src/course/class-lists/roster.ts';
import { fieldTime, instantOf } from '../../src/server/pages/forms/times.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';
import { eventually } from '../support/eventually.ts';
import { answersFor, BANK, STORES, setUpClass, useServer } from '../support/server.ts';

const file = (name, data = readFileSync(`test/files/${name}`)) => ({ name, data });
const rowsOf = ({ text }) => parse(text, { columns: true, bom: true });
const longForm = (id, answers) =>
  Object.entries(answers)
    .map(([question, answer]) => `${id},${question},${answer}\n`)
    .join('');
const RULES = { do: 'rules', title: 'Week 1', attempts: '2', counts: 'best', marks: 'at-once', solutions: 'never' };

test.each([
  ['2027-03-01T23:59', 'Asia/Tehran', '2027-03-01T20:29:00.000Z'],
  ['2027-01-10T12:00', 'America/New_York', '2027-01-10T17:00:00.000Z'],
  ['2027-07-10T12:00', 'America/New_York', '2027-07-10T16:00:00.000Z'],
])('%s in %s is %s', (local, zone, instant) => {
  expect([instantOf(local, zone), fieldTime(instant, zone)]).toEqual([instant, local]);
});

describe.each(STORES)("the instructor's forms, on %s", (store) => {
  const site = useServer(store);
  const disk = workspace();

  test.each([
    'turkish-excel.csv',
    'arabic-excel.csv',
    'persian-unicode.txt',
    'canvas-gradebook.csv',
    'moodle-participants.csv',
  ])('%s gives the class that the command line reads, and a link for each', async (name) => {
    const { course } = await setUpClass(site.api, { ids: [] });
    const path = `/courses/${course.id}`;
    for (const _ of [1, 2]) expect((await site.web.post(path, { do: 'roster', file: file(name) })).status).toBe(200);
    const links = rowsOf(await site.web.post(path, { do: 'links' }));
    const expected = await readRoster(`test/files/${name}`, languages, {}, () => {});
    expect(links.map((row) => [row.student, row.name])).toEqual(expected.map((it) => [it.id, it.name]));
    expect((await site.web.get(links[0].link)).text).toContain(expected[0].name);
  });

  test('a bad file is named with its line, and changes nothing', async () => {
    const { course } = await setUpClass(site.api);
    const path = `/courses/${course.id}`;
    const bank = await site.web.post(`${path}/new`, {
      do: 'upload',
      file: file('<b>.yaml', 'title: x\nproblems:\n  - centriod\n'),
    });
    expect([bank.status, bank.text]).toEqual([400, expect.stringMatching(/&lt;b&gt;.yaml:3: .*centroid/)]);
    const english = {
      title: 'x',
      problems: [
        {
          statement: { tr: '{{P}}' },
          givens: { P: { value: 2, unit: 'N' } },
          steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
          parts: ['F'],
        },
      ],
    };
    expect(
      (await site.web.post(`${path}/new`, { do: 'upload', file: file('b.yaml', JSON.stringify(english)) })).text,
    ).toContain('in the language en');
    expect((await site.web.post(path, { do: 'roster', file: file('class.csv', '') })).text).toContain(
      'class.csv: the file is empty',
    );
    expect((await site.web.post(path, { do: 'roster' })).text).toContain('Choose a file first');
    expect((await site.api('GET', `${path}/assignments`)).body).toHaveLength(1);
    const odd = file('odd.csv', 'x,y\nA. Student,55\n');
    expect((await site.web.post(path, { do: 'roster', file: odd, idColumn: 'y', nameColumn: '1' })).text).toContain(
      'New students: 1.',
    );
    expect((await site.api('GET', `${path}/students`)).body.at(-1)).toEqual({ id: '55', name: 'A. Student' });
  });

  test('the gallery builds a bank, and shows it again to be changed', async () => {
    const { course, student } = await setUpClass(site.api);
    const form = {
      do: 'gallery',
      title: 'Built',
      family: ['beam-reactions', 'centroid'],
      'layouts-beam-reactions': 'cantilever',
      'count-centroid': '۲',
      'points-centroid': '2,5',
      units: 'US',
      tolerance: '2',
    };
    const refused = await site.web.post(`/courses/${course.id}/new`, { ...form, 'points-centroid': '0' });
    expect([refused.status, refused.text]).toEqual([400, expect.stringContaining('value="centroid" checked')]);
    const { to } = await site.web.post(`/courses/${course.id}/new`, form);
    const { problems } = (await site.api('GET', `${to}/students/007`)).body;
    expect(problems.map(({ max, variant }) => [variant.family, max, variant.units, variant.parts[0].relative])).toEqual(
      [
        ['centroid', 2.5, 'US', 0.02],
        ['centroid', 2.5, 'US', 0.02],
        ['beam-reactions', 10, 'US', 0.02],
      ],
    );
    expect(problems[2].variant.layout).toBe('cantilever');
    expect((await site.web.get(student('007').home)).text).not.toContain('Built');
    const { text } = await site.web.get(`${to}/problems`);
    for (const kept of ['name="count-centroid" value="2"', 'value="cantilever" checked', 'value="US" selected'])
      expect(text).toContain(kept);
  });

  test("dates are typed in the course's zone, and bad ones are refused with the form kept", async () => {
    const { path } = await setUpClass(site.api);
    const stamp = async () => /name="was" value="(\w+)"/.exec((await site.web.get(path)).text)[1];
    const save = async (fields) => site.web.post(path, { ...RULES, was: await stamp(), ...fields });
    const oldTab = await stamp();
    await save({ due: '2027-03-08T23:59', published: 'on' });
    expect((await save({ opens: '2027-03-09T08:00', due: '2027-03-08T23:59' })).text).toMatch(
      /must be later than the opening.*value="2027-03-09T08:00"/s,
    );
    expect((await save({ due: '1405-12-17T23:59' })).text).toContain('That is not a date');
    expect((await save({ due: '2026-03-08T23:59' })).text).toContain('more than a day in the past');
    expect((await save({ was: oldTab, attempts: '9' })).text).toMatch(/changed elsewhere.*value="2027-03-08T23:59"/s);
    expect((await site.api('GET', path)).body.rules).toMatchObject({
      due: '2027-03-08T20:59:00.000Z',
      opens: null,
      published: true,
      attempts: 2,
    });
  });

  test('paper answers join those from the web, replace earlier paper ones, and reach every grade book', async () => {
    const { path, student, results } = await setUpClass(site.api, { ids: ['007', '008', '=1+1'] });
    const [first, second] = await Promise.all(
      ['007', '008'].map(async (id) => answersFor(await student(id).variants())),
    );
    await student('007').send(1, first[0]);
    const upload = (rows) =>
      site.web.post(path, { do: 'paper', file: file('paper.csv', `student,question,answer\n${rows}`) });
    const sent = await upload(`${longForm('7', { ...first[1], '1a': '999' })}${longForm('008', second[0])}999,1a,5\n`);
    expect(sent.text).toMatch(/no student of this run has the id &quot;999.*were marked: 2\./s);
    expect(sent.text).toContain('no answers were graded for &#x3D;1+1. Their marks stay as they were.');
    expect((await results()).map(({ score }) => score)).toEqual([10, 6, 0]);
    await upload(longForm('008', second[1]));
    expect((await results())[1].score).toBe(10);
    await upload(longForm('008', { '1a': 'ask me' }));
    expect(await results()).toMatchObject([{ score: 10 }, { score: 4, undecided: 1 }, { submitted: false }]);
    expect((await student('008').work()).problems[0].attemptsLeft).toBe(3);

    const { text } = await site.web.get(`${path}/review`);
    const fields = Object.fromEntries(
      [...text.matchAll(/type="hidden" name="(\w+)" value="(\w+)"/g)].map(([, ...pair]) => pair),
    );
    await site.web.post(`${path}/review`, { ...fields, marks: '0,5' });
    expect((await site.web.get(`${path}/review`)).text).toContain('There are none.');
    const download = (name) => site.web.get(`${path}/files/${name}`);
    expect(rowsOf(await download('grades.csv')).map((row) => [row.student, row.score, row.max])).toEqual([
      ['007', '10', '10'],
      ['008', '4.5', '10'],
      ["'=1+1", '', '10'],
    ]);
    expect((await download('moodle.csv')).text).toBe('ID number,Week 1\n007,10\n008,4.5\n');
    expect((await download('canvas.csv')).text).toMatch(/,008,.*4\.5/);
    const [grades] = await readWorkbook(new Blob([(await download('grades.xlsx')).bytes]));
    expect(grades.data[2].slice(0, 4)).toEqual(['008', 'Student 008', 4.5, 10]);
    expect(rowsOf(await download('answers.csv'))[1]).toMatchObject({ student: '008', '1a': '', '2a': '' });
    expect((await site.web.get(`${path}/report`)).text).toMatch(
      /Students graded<\/dt><dd>2 out of 3.*Mean<\/dt><dd>7\.25 out of 10/s,
    );
  });

  test('a class list that renames somebody says so, and one that has lost its zeros doubles nobody', async () => {
    const { course } = await setUpClass(site.api, { ids: ['007', '008', '009'] });
    const list = file('class.csv', 'Student ID,Name\n7,Student 007\n008,Somebody Else\n9,A Third\n');
    const { text } = await site.web.post(`/courses/${course.id}`, { do: 'roster', file: list });
    expect(text).toMatch(/was &quot;Student 008&quot;, and is now.*&quot;9&quot; is added, though/s);
    expect((await site.api('GET', `/courses/${course.id}/students`)).body.map(({ id }) => id)).toEqual([
      '007',
      '008',
      '009',
      '9',
    ]);
  });

  test('a paper exam takes no answers on the web, and uploading it again does not make it the last attempt', async () => {
    const { path, student, setRules } = await setUpClass(site.api, {
      rules: { attempts: 0, counts: 'last', solutions: 'when-finished' },
    });
    const own = student('007');
    const [right] = answersFor(await own.variants());
    expect((await own.send(1, right)).text).toContain('answered on paper');
    expect((await own.send(1, { do: 'solution' })).text).not.toContain('class="working"');
    const upload = () => site.web.post(path, { do: 'paper', file: file('paper.csv', 'student,1a\n007,999\n') });
    await upload();
    expect((await own.read()).text).toMatch(/<details open>\s*<summary>On paper: 0 out of 6/);
    await setRules({ attempts: 1 });
    await own.send(1, right);
    await upload();
    expect((await own.work()).score).toBe(6);
  });

  test("users' text stays text in pages and headers", async () => {
    const title = '<img src=x> "دَرس"\r\nX-Evil: 1/../a';
    const { course, path, student } = await setUpClass(site.api, { ids: ['<i>1'], bank: { ...BANK, title } });
    await site.web.post(`/courses/${course.id}`, { do: 'settings', title, lang: 'en', timeZone: 'UTC' });
    const own = student('<i>1');
    await own.send(1, { '1a': '5', do: 'anyway' });
    const [work] = /\/assignments\/\w+\/students\/\w+/.exec((await site.web.get(path)).text);
    for (const page of [
      '/courses',
      `/courses/${course.id}`,
      path,
      `${path}/report`,
      `${path}/problems`,
      work,
      own.home,
      own.page,
    ]) {
      const { text } = await site.web.get(page);
      expect([page, text.includes('&lt;img src'), /<img|<i>1/.test(text)]).toEqual([page, true, false]);
    }
    const { headers } = await site.web.get(`${path}/files/grades.csv`);
    expect(headers.get('content-disposition')).toMatch(
      /^attachment; filename="[\w.-]+"; filename\*=UTF-8''[\w%.-]+grades\.csv$/,
    );
  });

  test('deleting needs a tick, and takes the links with it', async () => {
    const { course, path, student } = await setUpClass(site.api);
    await student('007').send(1, { '1a': '5', do: 'anyway' });
    expect((await site.web.post(path, { do: 'delete' })).status).toBe(400);
    expect((await student('007').read()).status).toBe(200);
    await site.web.post(`/courses/${course.id}`, { do: 'delete', sure: 'on' });
    expect([(await site.web.get(student('007').home)).status, (await site.web.get(path)).status]).toEqual([404, 404]);
  });

  test('the printed run has the problems that students see, and the command line can grade it', async () => {
    const { path, student } = await setUpClass(site.api);
    expect((await site.web.get(`${path}/files/class.pdf`)).status).toBe(404);
    await site.web.post(path, { do: 'print' });
    await eventually(async () => expect((await site.web.get(`${path}/printing`)).text).toContain('class.pdf'), 500);
    const { bytes } = await site.web.get(`${path}/files/class.pdf`);
    expect((await PDFDocument.load(bytes)).getPageCount()).toBe(4);
    const files = unzipSync((await site.web.get(`${path}/files/all.zip`)).bytes);
    expect(Buffer.compare((await site.web.get(`${path}/files/key.pdf`)).bytes, files['key.pdf'])).toBe(0);
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['sheets/007.en.pdf', 'solutions/008.en.pdf']));
    const variants = await student('008').variants();
    const key = rowsOf({ text: strFromU8(files['key.csv']) }).filter((row) => row.student === '008');
    expect(key.map(({ value }) => Number(value))).toEqual(
      variants.flatMap(({ parts }) => parts.map(({ value }) => expect.closeTo(value, 1))),
    );
    disk.write('run/manifest.json', files['manifest.json']);
    disk.write('a.csv', `student,question,answer\n${longForm('008', Object.assign({}, ...answersFor(variants)))}`);
    expect(JSON.parse(disk.run('grade run a.csv --json --no-feedback').stdout).students[1].score).toBe(10);
    expect(site.log.filter(({ error }) => error)).toEqual([]);
  });
});
