import { beforeAll, expect, test } from 'vitest';
import { addressSchema, nameSchema } from '../../src/lms/lti/platform.ts';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import { hashPassword } from '../../src/server/store/passwords.ts';
import { spend } from '../../src/server/store/rates.ts';
import { BANK, setUpClass, useServer } from '../support/server.ts';
import { many } from './samples.ts';

const site = useServer('sqlite');
let set = {};
beforeAll(async () => {
  set = await setUpClass(site.api);
  await site.api('POST', `${set.path}/students/007/submissions`, { problem: 1, answers: { '1a': '1', '1b': '1' } });
});

const x = (length) => 'x'.repeat(length);
const enrol = (students) => ['POST', `/courses/${set.course.id}/students`, { students }];
const ruling = { question: '1a', text: '1', decision: 'correct' };

test.each([
  ['a title', 200, (n) => ['POST', '/courses', { title: x(n) }]],
  ['an id', 100, (n) => enrol([{ id: x(n) }])],
  ['a name', 200, (n) => enrol([{ id: 'a', name: x(n) }])],
  ['an email address', 250, (n) => enrol([{ id: 'b', email: x(n) }])],
  ["a variant's seed", 200, (n) => ['POST', '/variants', { family: 'parallel-axis', seed: x(n) }]],
  ["an assignment's seed", 200, (n) => ['POST', `/courses/${set.course.id}/assignments`, { bank: BANK, seed: x(n) }]],
  ['attempts', 100, (attempts) => ['PATCH', set.path, { rules: { attempts } }]],
  ['further attempts', 100, (attempts) => ['PUT', `${set.path}/students/008/extension`, { attempts }]],
  ['a note', 500, (n) => ['POST', `${set.path}/students/007/decisions`, { ...ruling, note: x(n) }]],
])('%s: %d', async (_, limit, request) => {
  expect((await site.api(...request(limit))).body.error).toBeUndefined();
  const { status, body } = await site.api(...request(limit + 1));
  expect(Math.floor(status / 100)).toBe(4);
  expect(JSON.stringify(body)).toMatch(new RegExp(` ${limit}\\b`));
});

test('a variant to grade has 64,000 characters', async () => {
  const { body: variant } = await site.api('POST', '/variants', { family: 'parallel-axis', seed: '' });
  const grade = (length) => {
    const seed = x(length - JSON.stringify(variant).length);
    return site.api('POST', '/grade', { variant: { ...variant, seed }, answers: {} });
  };
  expect((await grade(64_000)).status).toBe(200);
  expect(JSON.stringify((await grade(64_001)).body)).toContain('limit is 64000');
});

test('a JSON body of exactly 4 MB is read', async () => {
  const body = JSON.stringify({ title: 'T' }).padEnd(4 * 2 ** 20);
  const headers = { authorization: `Bearer ${site.token}` };
  expect((await fetch(`${site.origin}/api/v1/courses`, { method: 'POST', headers, body })).status).toBe(201);
});

test("an instructor's form of exactly 21 MB is read", async () => {
  await site.web.get('/courses');
  const body = `csrf=${site.web.csrf}&do=create&title=Padded&lang=en&timeZone=UTC&padding=`.padEnd(21 * 2 ** 20, 'x');
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const { to } = await site.web.send('/courses', { method: 'POST', headers, body });
  expect((await site.web.get(to)).text).toContain('Padded');
});

test('a course has 20,000 students, over any number of requests', async () => {
  const { body: course } = await site.api('POST', '/courses', { title: 'Large' });
  const add = (students) => site.api('POST', `/courses/${course.id}/students`, { students });
  expect((await add(many(20_000, (i) => ({ id: `s${i}` })))).body.added).toBe(20_000);
  expect(JSON.stringify((await add([{ id: 'late' }])).body)).toContain('limit is 20000');
});

test.each([
  ['instructor', 600],
  ['api', 3000],
  ['launchFromAddress', 6000],
  ['signInToAccount', 100],
  ['signInFromAddress', 300],
])('the rate of %s: %d', async (rate, limit) => {
  const { db, close } = await openDatabase(site.database);
  const request = () => spend(db, rate, 'someone', site.time);
  await db.deleteFrom('rates').execute();
  await request();
  await db
    .updateTable('rates')
    .set({ hits: limit - 1 })
    .execute();
  await request();
  await expect(request()).rejects.toThrow();
  await close();
});

test('a password has 10 to 200 characters', async () => {
  for (const length of [10, 200]) expect(await hashPassword(x(length))).toMatch(/^scrypt/);
  for (const length of [9, 201]) await expect(hashPassword(x(length))).rejects.toThrow();
});

test("an LMS's address has 2,000 characters, and its names 255", () => {
  const address = (length) => addressSchema.safeParse('https://lms.example/'.padEnd(length, 'x')).success;
  const name = (length) => nameSchema.safeParse(x(length)).success;
  expect([address(2000), address(2001), name(255), name(256)]).toEqual([true, false, true, false]);
});
