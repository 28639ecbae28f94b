// A class hands in at 50 students a second, on SQLite and, where ATALET_TEST_POSTGRES is set, on two processes with it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { MAIN, percentile, round, scratch, target, watchMemory } from './measure.mjs';

const PER_SECOND = 50;
const POSTGRES = process.env.ATALET_TEST_POSTGRES;

/** @param {string} database */
async function serve(database) {
  const child = spawn(process.execPath, [MAIN, 'serve', '--port', '0', '--database', database], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const links = [];
  for await (const line of createInterface(child.stdout)) {
    links.push(...(line.match(/http:\S+/) ?? []));
    if (links.length === 2) break;
  }
  child.stdout.resume();
  return { pid: child.pid, origin: links[0], setupLink: links[1], stop: () => child.kill() && once(child, 'exit') };
}

/** @param {string} url @param {Record<string, string>} fields */
const post = (url, fields, headers = {}) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' });

/** Makes the first account, and gives its forms and its API. @param {{ origin: string, setupLink: string }} server */
async function instructorAt({ origin, setupLink }) {
  const made = await post(setupLink, { email: 'a@example.edu', password: 'a long password', again: 'a long password' });
  const headers = { cookie: made.headers.get('set-cookie').split(';')[0] };
  const page = async (path) => (await fetch(origin + path, { headers })).text();
  const [, csrf] = /name="csrf" value="(\w+)"/.exec(await page('/account'));
  const form = async (path, fields) => (await post(origin + path, { csrf, ...fields }, headers)).text();
  const [, token] = /class="secret"[^>]*>(\w+)/.exec(await form('/account', { do: 'token', label: 'bench' }));
  const api = async (path, body) => {
    const request = {
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
      headers: { authorization: `Bearer ${token}` },
    };
    return (await fetch(`${origin}/api/v1${path}`, request)).json();
  };
  return { page, form, api };
}

/** Each student hands in one problem, with wrong answers, which are the slowest to mark. */
async function rush(servers, { page, form, api }, students, isPrinting) {
  const course = await api('/courses', { title: 'Bench' });
  await api(`/courses/${course.id}/students`, {
    students: Array.from({ length: students }, (_, n) => ({ id: `s${n}` })),
  });
  const { id } = await api(`/courses/${course.id}/assignments`, { bank: 'core', rules: { published: true } });
  const links = await api(`/courses/${course.id}/links`, {});
  // Students have opened their sheets before they hand in. The blank form issues them all.
  await page(`/assignments/${id}/files/answers.csv`);
  if (isPrinting) await form(`/assignments/${id}`, { do: 'print' });
  while (isPrinting && !/<progress[^>]* value=/.test(await page(`/assignments/${id}/printing`))) await setTimeout(500);

  const peak = watchMemory(
    servers.map(({ pid }) => pid),
    1000,
  );
  const start = performance.now();
  const handIn = async ({ link }, n) => {
    const due = (1000 * n) / PER_SECOND;
    await setTimeout(due);
    const problem = 1 + (n % 5);
    const answers = Object.fromEntries([...'abcdefgh'].map((part, place) => [problem + part, `${n + place + 1}2.5`]));
    const url = `${servers[n % servers.length].origin}${new URL(link).pathname}/${id}?problem=${problem}`;
    const text = await post(url, { ...answers, revision: '1', do: 'submit', fragment: 'yes' }).then(
      (it) => it.text(),
      String,
    );
    return { ms: performance.now() - start - due, isAccepted: text.includes('Your answers are handed in') };
  };
  const answers = await Promise.all(links.map(handIn));
  const MB = peak();
  const stored = (await api(`/assignments/${id}/results`)).students.filter(({ submitted }) => submitted).length;
  await form(`/courses/${course.id}`, { do: 'delete', sure: 'on' });
  const [p50, p99] = [0.5, 0.99].map((share) =>
    round(
      percentile(
        answers.map(({ ms }) => ms),
        share,
      ),
    ),
  );
  return {
    students,
    printing: isPrinting,
    'p50 ms': p50,
    'p99 ms': p99,
    errors: answers.filter((it) => !it.isAccepted).length,
    lost: students - stored,
    MB,
  };
}

async function rushesOn(store, database, processes, withLarge) {
  const servers = await Promise.all(Array.from({ length: processes }, () => serve(database)));
  const instructor = await instructorAt(servers[0]);
  const rows = [];
  for (const [students, isPrinting] of [[500, false], [500, true], ...(withLarge ? [[5000, false]] : [])])
    rows.push({ store, ...(await rush(servers, instructor, students, isPrinting)) });
  await Promise.all(servers.map(({ stop }) => stop()));
  return rows;
}

/** @param {boolean} withLarge */
export async function run(withLarge) {
  const rows = await rushesOn('SQLite', join(scratch(), 'atalet.sqlite'), 1, withLarge);
  if (POSTGRES) {
    const [admin, name] = [new pg.Client(POSTGRES), `atalet_bench_${process.pid}`];
    await admin.connect();
    await admin.query(`create database ${name}`);
    rows.push(
      ...(await rushesOn('PostgreSQL', Object.assign(new URL(POSTGRES), { pathname: name }).href, 2, withLarge)),
    );
    await admin.query(`drop database ${name} with (force)`);
    await admin.end();
  } else console.log('PostgreSQL is left out. To have it, run: bash .ci/with-postgres npm run bench');
  console.table(rows);
  target(
    'Hand-ins that failed or were lost',
    rows.reduce((sum, { errors, lost }) => sum + errors + lost, 0),
    { atMost: 0 },
  );
  target(
    'The worst p99 beside a PDF job, ms',
    Math.max(...rows.filter((it) => it.printing).map((it) => it['p99 ms'])),
    { atMost: 2000 },
  );
}
