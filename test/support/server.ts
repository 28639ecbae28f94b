import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { questionLabel } from '../../src/problems/labels.ts';
import { startServer } from '../../src/server/serve.ts';
import { languages } from './documents.ts';

const POSTGRES = process.env.ATALET_TEST_POSTGRES;

/** SQLite always, and PostgreSQL where ATALET_TEST_POSTGRES names a server on which databases may be created. */
export const STORES = POSTGRES ? ['sqlite', 'postgres'] : ['sqlite'];

export const PASSWORD = 'correct horse battery';

async function administer(statement) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty database. */
export async function newDatabase(store) {
  if (store === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'atalet-test-'));
    return { address: join(folder, 'atalet.sqlite'), drop: () => rmSync(folder, { recursive: true, force: true }) };
  }
  const name = `atalet_${randomBytes(6).toString('hex')}`;
  await administer(`create database ${name}`);
  const address = Object.assign(new URL(POSTGRES), { pathname: name }).href;
  return { address, drop: () => administer(`drop database ${name} with (force)`) };
}

/** A visitor with cookies. A form is sent with the CSRF token of the last page that had one. */
export function visitor(origin, common = {}) {
  const cookies = new Map();
  const self = { csrf: '', cookies };
  async function send(path, { headers, ...init } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(new URL(path, origin), {
      redirect: 'manual',
      ...init,
      headers: { cookie, ...common, ...headers },
    });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.split(';')[0].split('='));
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    self.csrf = /name="csrf" value="(\w+)"/.exec(text)?.[1] ?? self.csrf;
    return {
      status: response.status,
      headers: response.headers,
      to: response.headers.get('location')?.split(/[?#]/)[0],
      bytes,
      text,
    };
  }
  self.send = send;
  self.get = (path, headers) => send(path, { headers });
  self.post = (path, fields, headers) => {
    const body = new FormData();
    for (const [name, values] of Object.entries({ csrf: self.csrf, ...fields })) {
      for (const value of [values].flat())
        body.append(name, ...(value.name ? [new Blob([value.data]), value.name] : [value]));
    }
    return send(path, { method: 'POST', body, headers });
  };
  return self;
}

export function apiClient(origin, token) {
  return async (method, path, body) => {
    const headers = { authorization: `Bearer ${token}` };
    const response = await fetch(`${origin}/api/v1${path}`, { method, headers, body: body && JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  };
}

export const secretIn = ({ text }) => /class="secret"[^>]*>([^<]+)</.exec(text)[1];

/** Uses a setup link or an invitation, and gives the new instructor's browser and API. */
export async function signUp(link, email) {
  const { origin } = new URL(link);
  const web = visitor(origin);
  await web.post(link, { email, name: 'An Instructor', password: PASSWORD, again: PASSWORD });
  await web.get('/account');
  const token = secretIn(await web.post('/account', { do: 'token', label: 'tests' }));
  return { web, token, api: apiClient(origin, token) };
}

/** A server in this process, whose clock stands still until it is moved, and its first instructor. */
export function useServer(store, { withInstructor = true, ...options } = {}) {
  const site = { log: [], time: new Date('2027-03-01T09:00:00Z') };
  site.pass = (minutes) => {
    site.time = new Date(site.time.getTime() + minutes * 60_000);
  };
  site.inMinutes = (minutes) => new Date(site.time.getTime() + minutes * 60_000).toISOString();
  let database = { drop() {} };
  beforeAll(async () => {
    database = await newDatabase(store);
    const log = (entry) => site.log.push(entry);
    const settings = { port: 0, host: '127.0.0.1', behindProxy: false, languages, log, now: () => site.time };
    site.server = await startServer({ ...settings, database: database.address, ...options });
    site.database = database.address;
    site.origin = site.server.address;
    if (withInstructor) Object.assign(site, await signUp(site.server.setupLink, 'first@example.edu'));
  });
  afterAll(async () => {
    await site.server?.stop();
    await database.drop();
  });
  return site;
}

/** A cantilever's two reactions, and then one or two parts about an area. */
export const BANK = {
  title: 'Week 1',
  problems: [
    { family: 'beam-reactions', layouts: ['cantilever'], points: 6 },
    { family: 'parallel-axis', layouts: ['to-parallel-axis'], points: 4 },
  ],
};

/** For each problem, the right answers by label, with `factor` to make them wrong. */
export function answersFor(variants, factor = 1) {
  const written = ({ value }) => (typeof value === 'number' ? (value * factor).toExponential(5) : value);
  return variants.map(({ parts }, problem) =>
    Object.fromEntries(parts.map((part, place) => [questionLabel(problem, place), written(part)])),
  );
}

/** A course with students and one published assignment. */
export async function setUpClass(
  api,
  { ids = ['007', '008'], rules = {}, bank = BANK, seed = 'seed-of-the-tests', lang } = {},
) {
  const must = async (...request) => {
    const { status, body } = await api(...request);
    if (status >= 300) throw new Error(JSON.stringify(body));
    return body;
  };
  const course = await must('POST', '/courses', { title: 'Statics', timeZone: 'Europe/Istanbul', lang });
  await must('POST', `/courses/${course.id}/students`, { students: ids.map((id) => ({ id, name: `Student ${id}` })) });
  const assignment = await must('POST', `/courses/${course.id}/assignments`, {
    bank,
    seed,
    rules: { published: true, ...rules },
  });
  const links = await must('POST', `/courses/${course.id}/links`, {});
  const path = `/assignments/${assignment.id}`;
  const student = (id) => {
    const home = new URL(links.find((it) => it.id === id).link);
    const page = `${home.pathname}/${assignment.id}`;
    const work = () => must('GET', `${path}/students/${encodeURIComponent(id)}`);
    return {
      home: home.pathname,
      page,
      work,
      variants: async () => (await work()).problems.map(({ variant }) => variant),
      read: (query = '') => visitor(home.origin).get(page + query),
      /** Sends a problem's form as the page's script does. */
      send: (problem, fields, { origin = home.origin, query = '' } = {}) =>
        visitor(origin).post(`${page}?problem=${problem}${query}`, {
          revision: '1',
          do: 'submit',
          fragment: 'yes',
          ...fields,
        }),
    };
  };
  const setRules = (changes) => must('PATCH', path, { rules: changes });
  const results = async () => (await must('GET', `${path}/results`)).students;
  return { course, assignment, path, student, setRules, results };
}
