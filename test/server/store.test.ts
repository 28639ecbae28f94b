import { readFileSync } from 'node:fs';
import { Kysely, sql } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { countRequest } from '../../src/server/http/incidental.ts';
import { startServer } from '../../src/server/serve.ts';
import { openDatabase, PATIENCE } from '../../src/server/store/connection/database.ts';
import { sqliteDialect } from '../../src/server/store/connection/sqlite.ts';
import { whyNoSqlite } from '../../src/server/store/connection/sqlite-file.ts';
import { languages } from '../support/documents.ts';
import { eventually } from '../support/eventually.ts';
import { apiClient, newDatabase, PASSWORD, STORES, setUpClass, useServer, visitor } from '../support/server.ts';
import { startProxy } from '../support/tcp-proxy.ts';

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

test('a system that SQLite is not built for is told so', () => {
  expect(whyNoSqlite({ platform: 'win32', arch: 'arm64' })).toMatch(
    /^SQLite has no build for win32 on arm64.*x64 build/,
  );
  const { optionalDependencies } = JSON.parse(readFileSync('node_modules/libsql/package.json', 'utf8'));
  for (const name of Object.keys(optionalDependencies)) {
    const [platform, arch] = name.replace('@libsql/', '').split('-');
    expect(whyNoSqlite({ platform, arch })).toContain('--omit=optional');
  }
});

test('a flood is still slowed while the database cannot count it', async () => {
  const { address, drop } = await newDatabase('sqlite');
  const { db, close } = await openDatabase(address, true);
  await close().then(drop);
  const [site, now] = [{ db, requests: new Map(), log() {} }, new Date(0)];
  const flood = await Promise.allSettled(Array.from({ length: 301 }, () => countRequest(site, 'student', 'a', now)));
  expect(flood.flatMap(({ reason }) => reason?.fault ?? [])).toEqual(['tooFast']);
});

describe("while another program holds SQLite's write lock", () => {
  // Were any read to wait for the lock, the test would never end.
  const site = useServer('sqlite', { patience: { ...PATIENCE, lock: Number.POSITIVE_INFINITY }, graceMs: 0 });
  async function lock() {
    const other = new Sqlite(site.database);
    await eventually(() => other.exec('begin immediate'));
    return () => other.exec('commit');
  }

  test('pages are served, and a hand-in waits its turn', async () => {
    const { student, path } = await setUpClass(site.api);
    const own = student('007');
    await own.read();
    const unlock = await lock();
    const handedIn = own.send(1, { do: 'anyway', '1a': '5' });
    const pages = await Promise.all(['/health', path, `${own.page}?lang=fa`].map((page) => site.web.get(page)));
    expect(pages.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect((await own.work()).problems[0].attempts).toEqual([]);
    unlock();
    expect((await handedIn).status).toBe(200);
    expect((await own.work()).problems[0].attempts).toHaveLength(1);
  });

  test('another server starts, and stops when told', async () => {
    onTestFinished(await lock());
    const patience = { ...PATIENCE, lock: Number.POSITIVE_INFINITY };
    const settings = { port: 0, host: '127.0.0.1', database: site.database, languages, log: () => {}, graceMs: 0 };
    const server = await startServer({ ...settings, patience });
    expect((await visitor(server.address).get('/practice')).status).toBe(200);
    await server.stop();
    await expect(fetch(server.address)).rejects.toThrow();
  });
});

describe.runIf(STORES.includes('postgres'))('a PostgreSQL connection that does not answer', () => {
  async function throughProxy() {
    const { address, drop } = await newDatabase('postgres');
    await (await openDatabase(address, true)).close();
    const proxy = await startProxy(address);
    const open = () => openDatabase(proxy.address, false, { ...PATIENCE, silence: 200 });
    const { db, close } = await eventually(open);
    onTestFinished(() => close().then(proxy.stop).then(drop));
    return { db, proxy };
  }

  test('is replaced, even if every one in the pool is waiting', async () => {
    const { db, proxy } = await throughProxy();
    const many = () => Array.from({ length: 10 }, (_, n) => sql`select ${n}::int as n`.execute(db));
    await eventually(() => Promise.all(many()));
    proxy.silence();
    const lost = (await Promise.allSettled(many())).filter(({ reason }) => reason?.fault === 'busy');
    expect(lost).not.toEqual([]);
    await eventually(() => Promise.all(many()));
  });

  test('is kept while the server works on its query', async () => {
    const { db } = await throughProxy();
    const slow = () => sql`select 1 as n from pg_sleep(${1})`.execute(db);
    expect((await eventually(slow)).rows).toEqual([{ n: 1 }]);
  });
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
    await admin.query('select pg_terminate_backend(pid, 170000) from pg_stat_activity where datname = $1', [name]);
    const statuses = async () => [(await site.web.get('/health')).status, (await site.web.get('/courses')).status];
    expect(await statuses()).toEqual([503, 500]);
    await admin.query(`alter database ${name} allow_connections true`);
    await eventually(async () => expect(await statuses()).toEqual([200, 200]));
  });
});
