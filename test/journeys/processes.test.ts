import { once } from 'node:events';
import { copyFileSync, existsSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import { workspace } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { TEACHER } from '../support/lti.ts';
import { signedVisit, startPlatform } from '../support/platform.ts';
import { useProcesses } from '../support/processes.ts';
import { answersFor, apiClient, PASSWORD, STORES, setUpClass, signUp, visitor } from '../support/server.ts';

const disk = workspace();
const { serve, databaseFlags, cleanUp } = useProcesses(disk);

describe('with no configuration', () => {
  const state = {};

  test('it listens on loopback, keeps a private SQLite file, and prints a link until there is an account', async () => {
    const first = await serve();
    expect(first.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(statSync(disk.path('atalet.sqlite')).mode & 0o077).toBe(0);
    expect(await (await fetch(`${first.origin}/health`)).json()).toEqual({ status: 'ok' });
    state.token = (await signUp(first.setupLink, 'first@example.edu')).token;
    expect(await first.kill('SIGINT')).toEqual([0, null]);
    state.server = await serve();
    expect(state.server.setupLink).toBeUndefined();
  });

  test('a lost password is reset by a command, with a link that works once', async () => {
    expect(disk.run('reset-password frist@example.edu')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean "first@example.edu"'),
    });
    const [link] = /http:\S+/.exec(disk.run('reset-password').stdout);
    const fields = { email: 'first@example.edu', password: 'a new password', again: 'a new password' };
    const post = async (address) => (await visitor(state.server.origin).post(address, fields)).status;
    expect([await post('/sign-in'), await post(link), await post(link), await post('/sign-in')]).toEqual([
      401, 303, 404, 303,
    ]);
  });

  test('a backup taken while it runs restores the marks', async () => {
    const { student, path } = await setUpClass(apiClient(state.server.origin, state.token));
    await student('007').send(1, answersFor(await student('007').variants())[0]);
    expect(disk.run('backup copy.sqlite').status).toBe(0);
    expect(disk.run('backup copy.sqlite').stderr).toContain('the file exists');
    copyFileSync(disk.path('copy.sqlite'), disk.path('restored.sqlite'));
    const restored = await serve('--database', 'sqlite:restored.sqlite');
    expect((await apiClient(restored.origin, state.token)('GET', `${path}/results`)).body.students[0].score).toBe(6);
    expect((await visitor(restored.origin).get(student('007').page)).text).toContain('You have full marks');
    await restored.kill('SIGTERM');
  });

  test('what stops it from starting is named, with no stack trace and no password', async () => {
    const { port } = new URL(state.server.origin);
    disk.write('notes.txt', 'These are not a database. '.repeat(100));
    const { db, close } = await openDatabase(disk.path('newer.sqlite'), true);
    await sql`insert into kysely_migration values ('999-later', '2099-01-01')`.execute(db);
    await close();
    const faults = [
      [`serve --port ${port}`, `Port ${port} is in use`],
      ['serve --url https://example.edu/atalet', 'no path'],
      ['serve --database notes.txt', 'notes.txt: the database cannot be opened'],
      ['serve --database newer.sqlite', 'newer atalet'],
      ['serve --database mysql://me:hush@host/db', 'postgres://'],
      // That port answers, and not as PostgreSQL does.
      [
        `serve --database postgres://me:hush@127.0.0.1:${port}/db`,
        `postgres://127.0.0.1:${port}/db: the database cannot be opened`,
      ],
      ['backup b.sqlite --database missing.sqlite', 'there is no such database'],
    ];
    for (const [line, message] of faults) {
      const { status, stderr } = disk.run(line);
      expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
      expect(stderr).not.toMatch(/hush|\n\s+at /);
    }
    expect([disk.read('notes.txt').length, existsSync(disk.path('missing.sqlite'))]).toEqual([2600, false]);
  });

  test('on SIGTERM it finishes the request that is under way', async () => {
    const { server, token } = state;
    const student = (await setUpClass(apiClient(server.origin, token))).student('007');
    const body = String(new URLSearchParams({ ...answersFor(await student.variants())[0], revision: '1' }));
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      'content-length': body.length,
      expect: '100-continue',
    };
    const sending = request(`${server.origin}${student.page}?problem=1`, { method: 'POST', headers });
    await once(sending, 'continue');
    server.child.kill('SIGTERM');
    await eventually(() => expect(fetch(`${server.origin}/health`)).rejects.toThrow());
    const [response] = await once(sending.end(body), 'response');
    expect((await response.toArray()).join('')).toContain('Your answers are handed in');
    expect(await server.exited).toEqual([0, null]);
    const logged = server.output
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
    expect(logged.at(-1)).toMatchObject({ method: 'POST', route: '/s/:link/:assignment', status: 200 });
    expect(server.output).not.toContain(student.home);
  });
});

describe.each(STORES)('two processes on one %s database', (store) => {
  const state = {};

  test('they start together, share sessions, and keep to the limit on attempts', async () => {
    state.flags = await databaseFlags(store);
    state.servers = await Promise.all([serve(...state.flags), serve(...state.flags)]);
    const [one, two] = state.servers;
    Object.assign(state, await signUp(two.setupLink, 'first@example.edu'));
    expect((await fetch(one.setupLink)).status).toBe(404);
    expect((await state.web.get(`${one.origin}/courses`)).status).toBe(200);

    const ids = ['1', '2', '3', '4'];
    const { student } = await setUpClass(state.api, { ids, rules: { attempts: 2 } });
    const send = (id, n, fields) =>
      student(id).send(1, { do: 'anyway', ...fields }, { origin: state.servers[n % 2].origin });
    const burst = (id, fieldsOf) => Promise.all(Array.from({ length: 10 }, (_, n) => send(id, n, fieldsOf(n))));
    const answers = await Promise.all(
      ids.map((id) => burst(id, (n) => (id === '4' ? { '1a': '5', key: 'one' } : { '1a': `${n + 1}e5` }))),
    );
    expect(answers.flat().filter(({ status }) => status !== 200)).toEqual([]);
    expect(answers.map((all) => all.filter(({ text }) => text.includes('Your answers are handed in')).length)).toEqual([
      2, 2, 2, 1,
    ]);
    const stored = await Promise.all(ids.map(async (id) => (await student(id).work()).problems[0].attempts.length));
    expect(stored).toEqual([2, 2, 2, 1]);
  });

  test('every acknowledged hand-in survives kill -9 in the middle of a rush', async () => {
    const ids = Array.from({ length: 40 }, (_, n) => `k${n}`);
    const { student, path } = await setUpClass(state.api, { ids });
    const acknowledged = [];
    const waiting = ids.values();
    const rush = async (_, n) => {
      for (const id of waiting) {
        const { text } = await student(id).send(
          1,
          { do: 'anyway', '1a': '5' },
          { origin: state.servers[n % 2].origin },
        );
        if (text.includes('Your answers are handed in')) acknowledged.push(id);
        if (acknowledged.length >= 15) for (const { child } of state.servers) child.kill('SIGKILL');
      }
    };
    await Promise.allSettled(Array.from({ length: 8 }, rush));
    await Promise.all(state.servers.map(({ exited }) => exited));
    state.survivor = await serve(...state.flags);
    const { students } = (await apiClient(state.survivor.origin, state.token)('GET', `${path}/results`)).body;
    expect(acknowledged.length).toBeGreaterThanOrEqual(15);
    expect(acknowledged.length).toBeLessThan(ids.length);
    expect(students.filter(({ submitted }) => submitted).map(({ id }) => id)).toEqual(
      expect.arrayContaining(acknowledged),
    );
  });

  test('a score that waited through an outage and a kill -9 is sent once by two new processes', async () => {
    const { origin, kill } = state.survivor;
    const lms = Object.assign(await startPlatform('moodle'), { tool: origin });
    cleanUp.push(lms.stop);
    await state.web.post(`${origin}/platforms`, { do: 'add', ...lms.registration });
    const { assignment } = await setUpClass(apiClient(origin, state.token), { ids: [] });
    const launch = async (visit) => (await (await signedVisit(lms, visitor(origin), visit)).bring()).to;
    const ticket = await launch(TEACHER);
    await visitor(origin).post(ticket, { email: 'first@example.edu', password: PASSWORD });
    await visitor(origin).post(ticket, { do: 'choose', assignment: assignment.id });
    const pages = await Promise.all(['a', 'b', 'c'].map((sub) => launch({ sub })));
    lms.isDown = true;
    for (const page of pages)
      await visitor(origin).post(`${page}?problem=1`, { revision: '1', do: 'anyway', '1a': '5' });
    await eventually(async () => expect((await visitor(origin).get(ticket)).text).toContain('Will be tried again'));
    await kill('SIGKILL');

    const [one, two] = await Promise.all([serve(...state.flags), serve(...state.flags)]);
    Object.assign(lms, { tool: one.origin, isDown: false });
    // A process that is stopped before it has noted a delivery leaves the score to be sent again.
    const { db, close } = await openDatabase(state.flags[1]);
    const states = async () => (await db.selectFrom('lti_scores').select('state').execute()).map((it) => it.state);
    await eventually(async () => expect(await states()).toEqual(['sent', 'sent', 'sent'])).finally(close);
    await two.kill('SIGTERM');
    expect([lms.scores.map(({ userId }) => userId).sort(), lms.refusals.includes(409)]).toEqual([
      ['a', 'b', 'c'],
      false,
    ]);
    state.survivor = one;
  });

  test('a printing job that one process is stopped in is finished by the next, which says if it has no browser', async () => {
    const { origin, kill } = state.survivor;
    const { path } = await setUpClass(apiClient(origin, state.token));
    await state.web.post(`${origin}${path}`, { do: 'print' });
    expect(await kill('SIGTERM')).toEqual([0, null]);
    const next = await serve(...state.flags, '--browser', disk.path('no-browser'));
    const printing = async () => (await state.web.get(`${next.origin}${path}/printing`)).text;
    await eventually(async () => expect(await printing()).toContain('all.zip'), 300);
    expect(await printing()).toMatch(/could not be made.*Install Google Chrome/s);
    await next.kill('SIGTERM');
  });
});
