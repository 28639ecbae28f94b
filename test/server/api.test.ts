import Ajv from 'ajv/dist/2020.js';
import { beforeAll, describe, expect, test } from 'vitest';
import { createVariant, gradeVariant, listFamilies } from '../../src/index.ts';
import { answersFor, BANK, STORES, useServer } from '../support/server.ts';

describe.each(STORES)('the JSON API, on %s', (store) => {
  const site = useServer(store);
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const used = new Set();
  let document = {};

  beforeAll(async () => {
    document = await (await fetch(`${site.origin}/api/v1/openapi.json`)).json();
  });

  /** Calls an operation as a client made from the document would, and holds both bodies against the document. */
  async function call(id, parameters = {}, body = undefined) {
    const [path, method, operation] = Object.entries(document.paths)
      .flatMap(([address, methods]) => Object.entries(methods).map((entry) => [address, ...entry]))
      .find(([, , { operationId }]) => operationId === id);
    const query = new URLSearchParams(
      operation.parameters
        .filter((it) => it.in === 'query' && parameters[it.name])
        .map(({ name }) => [name, parameters[name]]),
    );
    const address = path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(parameters[name]));
    const answer = await site.api(method.toUpperCase(), `${address}?${query}`, body);
    const faultsIn = ({ content }, data) =>
      ajv.validate({ ...content['application/json'].schema, components: document.components }, data) ? [] : ajv.errors;
    expect(faultsIn(operation.responses[answer.status] ?? operation.responses.default, answer.body)).toEqual([]);
    if (answer.status < 300 && body) expect(faultsIn(operation.requestBody, body)).toEqual([]);
    if (answer.status < 300) used.add(id);
    return answer.body;
  }

  test("families, variants and grading are the library's", async () => {
    expect(await call('listFamilies', { lang: 'tr' })).toEqual(listFamilies('tr'));
    for (const { id: family } of listFamilies()) {
      const variant = await call('createVariant', {}, { family, seed: 7, units: 'US' });
      expect(variant).toEqual(JSON.parse(JSON.stringify(createVariant(family, { seed: 7, units: 'US' }))));
      const answers = Object.fromEntries(
        variant.parts.map(({ id, value, mistakes }, place) => [
          id,
          place ? value : String(mistakes[0]?.value ?? '۱۲/۵'),
        ]),
      );
      expect(await call('gradeVariant', {}, { variant, answers, lang: 'fa', points: 5 })).toEqual(
        gradeVariant(variant, answers, { lang: 'fa', points: 5 }),
      );
    }
  });

  test('a course from its creation to its results', async () => {
    const { id: course } = await call('createCourse', {}, { title: 'Statik', lang: 'tr', timeZone: 'Europe/Istanbul' });
    expect(await call('listCourses')).toEqual([
      { id: course, title: 'Statik', lang: 'tr', timeZone: 'Europe/Istanbul' },
    ]);
    const student = 'a/b ç';
    expect(
      await call(
        'enrolStudents',
        { course },
        {
          students: [
            { id: student, lang: 'fa' },
            { id: '۰۰۷', name: 'B' },
          ],
        },
      ),
    ).toEqual({ added: 2, known: 0, notices: [] });
    expect(await call('enrolStudents', { course }, { students: [{ id: student, name: 'A' }] })).toEqual({
      added: 0,
      known: 1,
      notices: [],
    });
    expect(await call('uploadClassList', { course }, { base64: btoa('id,name\n007,B') })).toMatchObject({ known: 1 });
    expect(await call('listStudents', { course })).toEqual([
      { id: student, name: 'A', lang: 'fa' },
      { id: '007', name: 'B' },
    ]);
    const [{ link }, ...others] = await call('createLinks', { course }, { student });
    expect([others, await (await fetch(link)).text()]).toEqual([
      [],
      expect.stringContaining('<html lang="fa" dir="rtl"'),
    ]);

    const made = await call('createAssignment', { course }, { bank: BANK, rules: { due: site.inMinutes(9) } });
    const where = { assignment: made.id, student };
    expect(made).toMatchObject({ max: 10, seed: expect.stringMatching(/^s[\da-f]{32}$/), rules: { published: false } });
    expect([await call('getAssignment', where)]).toEqual(await call('listAssignments', { course }));
    const { problems } = await call('getWork', where);
    const [, right] = answersFor(problems.map(({ variant }) => variant));
    expect(await call('submit', where, { problem: 2, answers: right })).toMatchObject({
      receipt: 'closed',
      closed: 'notOpen',
    });
    expect((await call('changeRules', where, { rules: { published: true } })).rules).toEqual({
      ...made.rules,
      published: true,
    });
    expect(await call('submit', where, { problem: 2, answers: { '2a': 'x' } })).toMatchObject({
      receipt: 'unreadable',
      unreadable: ['2a'],
      attemptsLeft: 3,
    });
    expect(await call('submit', where, { problem: 2, answers: right, key: 'k' })).toMatchObject({
      receipt: 'accepted',
      score: 4,
    });
    await call('submit', where, { problem: 1, answers: { '1a': 1234.567 } });
    expect((await call('decide', where, { question: '1a', text: '1234.567', decision: 1.5 })).score).toBe(5.5);
    expect((await call('extend', where, { due: '2027-04-01T12:00:00+03:00' })).due).toBe('2027-04-01T12:00:00+03:00');
    expect((await call('getResults', where)).students).toMatchObject([
      { id: student, submitted: true, score: 5.5, max: 10 },
      { id: '007', submitted: false, parts: [] },
    ]);

    const details = async (...request) => (await call(...request)).error.details.join();
    expect(await details('submit', where, { problem: 1, answers: { '2a': 1 } })).toMatch(
      /^answers.2a: .*no such question/,
    );
    expect(await details('submit', where, { problem: 3, answers: {} })).toBe('problem: the sheet has 2.');
    expect(await details('createAssignment', { course }, { bank: { title: 'x', problems: ['centriod'] } })).toMatch(
      /^bank.problems\[0\].*"centroid"/,
    );
    expect(await details('createAssignment', { course }, { bank: '../package.json' })).toMatch(
      /neither a file nor a ready bank/,
    );
    expect(await details('changeRules', where, { rules: { due: '2027-04-01 12:00' } })).toMatch(
      /^rules.due: give a time with its zone/,
    );
    expect(await details('enrolStudents', { course }, { students: [{ id: '9' }, { id: '۹' }] })).toMatch(
      /^students\[1\].*twice/,
    );
    expect(await details('createCourse', {}, { title: 'x', timeZone: 'IST' })).toMatch(/^timeZone: /);
    expect(await call('listStudents', { course })).toHaveLength(2);
  });

  test('every operation in the document has been used above', () => {
    const ids = Object.values(document.paths).flatMap((methods) =>
      Object.values(methods).map(({ operationId }) => operationId),
    );
    expect([...used].sort()).toEqual(ids.sort());
  });

  test('bad input is named', async () => {
    expect((await call('createVariant', {}, { family: 'centroid', sed: 1 })).error).toMatchObject({
      code: 'badInput',
      details: [expect.stringMatching(/^seed: missing/), expect.stringMatching(/Did you mean "seed"/)],
    });
    const variant = createVariant('centroid', { seed: 1 });
    const broken = { ...variant, steps: variant.steps.map((step) => ({ ...step, formula: 'nothing +' })) };
    const answers = { [variant.parts[0].id]: 12345 };
    expect((await call('gradeVariant', {}, { variant: broken, answers })).error.code).toBe('badInput');
    const huge = { ...variant, steps: Array(200).fill(variant.steps).flat() };
    expect((await call('gradeVariant', {}, { variant: huge, answers })).error.details[0]).toMatch(/too large/);
    const response = await fetch(`${site.origin}/api/v1/grade`, {
      method: 'POST',
      body: '{',
      headers: { authorization: `Bearer ${site.token}` },
    });
    expect((await response.json()).error.details[0]).toMatch(/not JSON/);
  });
});
