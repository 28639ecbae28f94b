import { setTimeout } from 'node:timers/promises';
import { type Context, Hono } from 'hono';
import { api, apiFault } from './api/api.ts';
import { compress } from './http/compress.ts';
import { refusalOf } from './http/faults.ts';
import { guardRequests, secureHeaders } from './http/guards.ts';
import { errorEntry, logRequests } from './http/log.ts';
import { keepLanguage, showFault } from './http/render.ts';
import { serveAsset } from './http/serve-asset.ts';
import { launchRoutes } from './lti/launch.ts';
import { loginRoutes } from './lti/login.ts';
import { platformRoutes } from './lti/platforms.ts';
import { teachRoutes } from './lti/teach.ts';
import { accountPages } from './pages/account.ts';
import { assignmentPages } from './pages/assignment.ts';
import { builderPages } from './pages/builder.ts';
import { coursePages } from './pages/course.ts';
import { downloads } from './pages/downloads.ts';
import { markingPages } from './pages/marking.ts';
import { publicPages } from './pages/public.ts';
import { signInPages } from './pages/sign-in.ts';
import { studentPages } from './pages/student/student.ts';
import { Refusal } from './refusal.ts';
import type { Env, Site } from './site.ts';
import { isDiskFull } from './store/connection/database-fault.ts';

/** So that the answer is out within three seconds. */
const HEALTH_MS = 2500;

async function answerHealth(c: Context<Env>): Promise<Response> {
  const { checkDatabase, log } = c.var.site;
  const checked = checkDatabase().then(
    () => 'ok',
    (error: unknown) => {
      log(errorEntry(error));
      return isDiskFull(error) ? 'disk full' : 'no database';
    },
  );
  const status = await Promise.race([checked, setTimeout(HEALTH_MS, 'no database', { ref: false })]);
  return c.json({ status }, status === 'ok' ? 200 : 503);
}

function answerFault(error: unknown, c: Context<Env>): Response {
  const refusal = refusalOf(error, c.var.site);
  if (refusal.fault === 'tooFast') c.header('Retry-After', '60');
  return c.req.path.startsWith('/api/') ? apiFault(c, refusal) : showFault(c, refusal);
}

export function createApp(site: Site): Hono<Env> {
  const app = new Hono<Env>({ strict: false });
  app.use(async (c, next) => {
    c.set('site', site);
    await next();
  });
  app.use(logRequests, secureHeaders, compress, keepLanguage, guardRequests);
  app.onError(answerFault);
  app.notFound((c) => answerFault(new Refusal('notFound'), c));

  app.get('/health', answerHealth);
  app.get('/assets/:version/:name', serveAsset);
  const parts = [
    publicPages,
    studentPages,
    signInPages,
    accountPages,
    coursePages,
    builderPages,
    assignmentPages,
    markingPages,
    downloads,
    loginRoutes,
    launchRoutes,
    teachRoutes,
    platformRoutes,
    api,
  ];
  for (const addRoutes of parts) addRoutes(app);
  return app;
}
