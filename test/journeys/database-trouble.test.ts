import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'libsql';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { useProcesses } from '../support/processes.ts';
import { apiClient, STORES, setUpClass, signUp, visitor } from '../support/server.ts';
import { startProxy } from '../support/tcp-proxy.ts';

const disk = workspace();
const { serve, serveWith, databaseFlags, cleanUp } = useProcesses(disk);
const healthOf = async ({ origin }) => {
  const response = await fetch(`${origin}/health`);
  return [response.status, (await response.json()).status];
};
const handIn = (student, n = 5) => student.send(1, { do: 'anyway', '1a': String(n) });

test.runIf(spawnSync('prlimit', ['--version']).status === 0)(
  'with no room for the database, pages are read, the cause is named, and it goes on once there is room',
  async () => {
    const flags = await databaseFlags('sqlite');
    const server = await serve(...flags);
    const { api, web, token } = await signUp(server.setupLink, 'first@example.edu');
    const { student, path, results } = await setUpClass(api);
    const own = student('007');
    await handIn(own);
    const limit = (bytes) =>
      expect(spawnSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]).status).toBe(0);
    limit(4096);

    expect(await handIn(own, 6)).toMatchObject({ status: 503, text: expect.stringContaining('disk is full') });
    expect((await api('POST', '/courses', { title: 'More' })).body.error.code).toBe('diskFull');
    for (const page of [path, `${path}/report`, `${path}/files/grades.csv`, own.home, `${own.page}?lang=fa`])
      expect([page, (await web.get(page)).status]).toEqual([page, 200]);
    expect([await healthOf(server), (await results())[0].submitted]).toEqual([[503, 'disk full'], true]);
    await eventually(() => expect(server.output).toContain("The database's disk is full"));

    limit('unlimited');
    expect(await healthOf(server)).toEqual([200, 'ok']);
    expect((await handIn(own, 6)).status).toBe(200);
    limit(4096);
    expect(await server.kill('SIGTERM')).toEqual([0, null]);
    expect(server.output).not.toMatch(/rollback|\\n\s+at /);

    // It starts with no room too. The limit leaves SQLite its index of 32 kB.
    const next = await serveWith(['prlimit', '--fsize=32768'], ...flags);
    const { problems } = (await apiClient(next.origin, token)('GET', `${path}/students/007`)).body;
    expect(problems[0].attempts).toHaveLength(2);
  },
);

test('a printing job outlasts a lock that another program holds for longer than a request waits', async () => {
  const flags = await databaseFlags('sqlite');
  const server = await serve(...flags, '--browser', disk.path('no-browser'));
  const { api, web } = await signUp(server.setupLink, 'first@example.edu');
  const { path, student } = await setUpClass(api);
  await web.get(path);
  await web.post(path, { do: 'print' });
  const other = new Sqlite(flags[1]);
  const job = () => other.prepare('select state, tries from prints').all()[0];
  await eventually(() => expect(job().state).not.toBe('waiting'), 5);
  other.exec('pragma busy_timeout = 100000; begin immediate');
  expect((await api('POST', '/courses', { title: 'More' })).body.error.code).toBe('busy');
  expect((await web.get(student('007').home)).status).toBe(200);
  other.exec('commit');
  await eventually(() => expect(job()).toEqual({ state: 'done', tries: 1 }));
  other.exec('begin immediate');
  expect(await server.kill('SIGTERM')).toEqual([0, null]);
  other.exec('commit');
});

describe('a release with other migrations', () => {
  const dump = (store) => readFileSync(`test/fixtures/database-1/${store}.sql`, 'utf8');
  const migrations = 'select name from kysely_migration order by name';

  test.each([
    ['older', '', ['001-courses']],
    ['newer', "insert into kysely_migration values ('999-later', '2099')", ['001-courses', '999-later']],
  ])('copies a SQLite database that is %s as it is, while a writer holds it', (age, change, names) => {
    const source = new Sqlite(disk.path(`${age}.sqlite`));
    source.exec(`pragma journal_mode = wal; pragma foreign_keys = off; ${dump('sqlite')}; ${change}`);
    expect(disk.run(`reset-password --database ${age}.sqlite`).status).toBe(age === 'older' ? 0 : 2);
    source.exec('begin immediate');
    expect(disk.run(`backup ${age}-copy.sqlite --database ${age}.sqlite`)).toMatchObject({ status: 0, stderr: '' });
    source.exec('commit');
    const copy = new Sqlite(disk.path(`${age}-copy.sqlite`));
    for (const database of [source, copy]) expect(database.prepare(migrations).pluck().all()).toEqual(names);
    for (const query of ['select sql from sqlite_schema order by name', 'select * from submissions'])
      expect(copy.prepare(query).all()).toEqual(source.prepare(query).all());
  });

  test('leaves no copy of what is not a database', () => {
    disk.write('bad/notes.txt', 'These are not a database. '.repeat(100));
    const { status, stderr } = disk.run('backup bad/copy.sqlite --database bad/notes.txt');
    expect([status, stderr]).toEqual([2, expect.stringContaining('notes.txt: the database cannot be opened')]);
    expect(readdirSync(disk.path('bad'))).toEqual(['notes.txt']);
  });

  test.runIf(STORES.includes('postgres'))('does not migrate PostgreSQL before it is backed up', async () => {
    const flags = await databaseFlags('postgres');
    const client = new pg.Client(flags[1]);
    await client.connect();
    cleanUp.push(() => client.end());
    await client.query(`${dump('postgres')}; set search_path = public`);
    expect(disk.run(`backup copy.dump ${flags.join(' ')}`).stderr).toContain('pg_dump');
    expect(disk.run(`reset-password ${flags.join(' ')}`).status).toBe(0);
    expect((await client.query(migrations)).rows).toEqual([{ name: '001-courses' }]);
  });
});

test.runIf(STORES.includes('postgres'))(
  'when PostgreSQL goes silent in a hand-in, the same hand-in gets through later, and the server stops when told',
  async () => {
    const proxy = await startProxy((await databaseFlags('postgres'))[1]);
    cleanUp.push(proxy.stop);
    const server = await serve('--database', proxy.address);
    const own = (await setUpClass((await signUp(server.setupLink, 'first@example.edu')).api)).student('007');
    await own.read();
    // By then the lost transaction holds the student's sheet.
    proxy.silenceAt = /insert into "submissions"/;
    expect((await handIn(own)).status).toBe(503);
    await eventually(async () => expect((await handIn(own)).status).toBe(200));
    await eventually(async () => expect(await healthOf(server)).toEqual([200, 'ok']));
    expect((await own.work()).problems[0].attempts).toHaveLength(1);

    proxy.takesNew = false;
    proxy.silence();
    const waiting = Array.from({ length: 15 }, () => visitor(server.origin).get(own.page).catch(String));
    expect(await healthOf(server)).toEqual([503, 'no database']);
    expect(await server.kill('SIGTERM')).toEqual([0, null]);
    await Promise.all(waiting);
  },
);
