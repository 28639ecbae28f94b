import { readFileSync } from 'node:fs';
import { Kysely, sql } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../src/server/serve.ts';
import { sqliteDialect } from '../../src/server/store/sqlite.ts';
import { languages } from '../support/documents.ts';
import { apiClient, newDatabase, PASSWORD, STORES, useServer, visitor } from '../support/server.ts';

test('a write that SQLite refused for the lock does not hold back later ones', async () => {
  const { address, drop } = await newDatabase('sqlite');
  onTestFinished(drop);
  const db = new Kysely({ dialect: await sqliteDialect(address, 0) });
  const other = new Sqlite(address);
  other.exec('create table t (a); begin immediate');
  const add = (a) => sql`insert into t values (${a}) returning a`.execute(db);
  await expect(add(1)).rejects.toThrow('locked');
  other.exec('commit');
  await add(2);
  expect(other.prepare('select a from t').all()).toEqual([{ a: 2 }]);
  await db.destroy();
});

describe.each(STORES)('a %s database of format 1', (store) => {
  test('opens whole: its account, token, links, drafts, marks and decisions', async () => {
    const { address, drop } = await newDatabase(store);
    const dump = readFileSync(`test/fixtures/database-1/${store}.sql`, 'utf8');
    const { token, page, assignment, results } = JSON.parse(
      readFileSync('test/fixtures/database-1/expected.json', 'utf8'),
    )[store];
    if (store === 'sqlite') new Sqlite(address).exec(`pragma foreign_keys = off; ${dump}`);
    else {
      const client = new pg.Client(address);
      await client.connect();
      await client.query(dump).finally(() => client.end());
    }
    const now = () => new Date('2027-03-01T09:30:00Z');
    const server = await startServer({ port: 0, host: '127.0.0.1', database: address, languages, log: () => {}, now });
    onTestFinished(() => server.stop().then(drop));
    const api = apiClient(server.address, token);
    const { students } = (await api('GET', `/assignments/${assignment}/results`)).body;
    expect(students.map(({ id, score, parts }) => [id, score, parts.map(({ verdict }) => verdict)])).toEqual(results);
    expect((await api('GET', `/assignments/${assignment}/students/008`)).body.due).toBe('2027-03-05T00:00:00Z');
    const web = visitor(server.address);
    expect((await web.get(page)).text).toMatch(/6 out of 6.*Worked solution.*value="۱۲٫۵"/s);
    expect((await web.post('/sign-in', { email: 'first@example.edu', password: PASSWORD })).to).toBe('/courses');
    expect((await web.get(`/assignments/${assignment}/report`)).status).toBe(200);
  });
});

describe.runIf(STORES.includes('postgres'))('when PostgreSQL goes away', () => {
  const site = useServer('postgres');

  test('the health route says so, and the server goes on once it is back', async () => {
    const name = new URL(site.database).pathname.slice(1);
    const admin = new pg.Client(process.env.ATALET_TEST_POSTGRES);
    await admin.connect();
    onTestFinished(() => admin.end());
    await admin.query(`alter database ${name} allow_connections false`);
    await admin.query('select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = $1', [name]);
    const statuses = async () => [(await site.web.get('/health')).status, (await site.web.get('/courses')).status];
    expect(await statuses()).toEqual([503, 500]);
    await admin.query(`alter database ${name} allow_connections true`);
    expect(await statuses()).toEqual([200, 200]);
  });
});
