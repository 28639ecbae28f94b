import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { setUpClass, useServer } from '../support/server.ts';

const site = useServer('sqlite');
const mine = {};
beforeAll(async () => {
  Object.assign(mine, await setUpClass(site.api));
});

/** The bytes as they were sent: `fetch` would unpack them. */
async function ask(path, encoding) {
  const cookie = [...site.web.cookies].map((pair) => pair.join('=')).join('; ');
  const address = new URL(path.replace(':id', mine.assignment.id), site.origin);
  const [answer] = await once(get(address, { headers: { cookie, 'accept-encoding': encoding } }), 'response');
  const { date: _, 'content-length': _length, 'transfer-encoding': _chunks, ...headers } = answer.headers;
  return { status: answer.statusCode, headers, body: await buffer(answer) };
}

test.each([
  ['/account?lang=fa', 200, 'text/html'],
  ['/nowhere', 404, 'text/html'],
  ['/assignments/:id/files/grades.csv', 200, 'text/csv'],
  ['/api/v1/openapi.json', 200, 'application/json'],
])('packed or not, %s has the same status, headers and text', async (path, status, type) => {
  const [plain, packed] = [await ask(path, 'identity'), await ask(path, 'gzip, deflate, br')];
  expect([plain.status, packed.status]).toEqual([status, status]);
  expect(packed.headers['content-type'].split(';')[0]).toBe(type);
  expect(packed.headers).toEqual({ ...plain.headers, 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
  expect(String(gunzipSync(packed.body))).toBe(String(plain.body));
});

test('a client that refuses gzip gets none', async () => {
  const { headers, body } = await ask('/account', 'br, gzip;q=0');
  expect(headers).not.toHaveProperty('content-encoding');
  expect(String(body)).toMatch(/^<!doctype html>/);
});
