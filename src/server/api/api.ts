import type { Context, Hono } from 'hono';
import { BODY_LIMITS, readBody } from '../http/body.ts';
import { originOf } from '../http/guards.ts';
import { countRequest } from '../http/incidental.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { findInstructor } from '../store/instructors.ts';
import { findSecret } from '../store/secrets.ts';
import { ASSIGNMENT_ROUTES } from './assignments.ts';
import { COURSE_ROUTES } from './courses.ts';
import { openApiDocument } from './openapi.ts';
import { PROBLEM_ROUTES } from './problems.ts';
import type { Call } from './route.ts';
import { WORK_ROUTES } from './work.ts';

const BASE = '/api/v1';
const ROUTES = [...PROBLEM_ROUTES, ...COURSE_ROUTES, ...ASSIGNMENT_ROUTES, ...WORK_ROUTES];

export function apiFault(c: Context<Env>, { fault, status, details }: Refusal): Response {
  if (status === 401) c.header('WWW-Authenticate', 'Bearer');
  const message = c.var.site.languages.named('en').phrases.text(`web.fault.${fault}`);
  return c.json({ error: { code: fault, message, details } }, status);
}

async function callOf(c: Context<Env>): Promise<Call> {
  const { site } = c.var;
  const now = site.now();
  const [, token = ''] = /^Bearer +(\S+)$/i.exec(c.req.header('Authorization') ?? '') ?? [];
  const { hash, instructor_id: id } = found(await findSecret(site.db, ['api'], token, now), 'noToken');
  await countRequest(site, 'api', hash, now);
  const instructor = found(await findInstructor(site.db, { id: id ?? '' }), 'noToken');
  return { site, instructor, now, origin: originOf(c), param: (name) => c.req.param(name) ?? '' };
}

async function jsonIn(c: Context<Env>): Promise<unknown> {
  const text = new TextDecoder().decode(await readBody(c, BODY_LIMITS.json));
  try {
    return JSON.parse(text || '{}');
  } catch (error) {
    throw new Refusal('badInput', [`The body is not JSON: ${error instanceof Error ? error.message : error}`]);
  }
}

export function api(app: Hono<Env>): void {
  let document: object | undefined;
  app.get(`${BASE}/openapi.json`, (c) => {
    document ??= openApiDocument(ROUTES, BASE);
    return c.json(document);
  });
  for (const { method, path, status, answer } of ROUTES) {
    app.on(method, `${BASE}${path}`, async (c) => {
      const call = await callOf(c);
      const result = await answer(call, method === 'get' ? c.req.query() : await jsonIn(c));
      return c.body(JSON.stringify(result), status, { 'Content-Type': 'application/json' });
    });
  }
}
