import type { MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import type { Env } from '../site.ts';
import { DatabaseFault } from '../store/connection/database-fault.ts';

/** Logs the route's pattern and never the path, the query or a header: a student's link is a secret. */
export const logRequests: MiddlewareHandler<Env> = async (c, next) => {
  const start = performance.now();
  await next();
  const route = matchedRoutes(c).find(({ method }) => method !== 'ALL')?.path ?? null;
  c.var.site.log({ method: c.req.method, route, status: c.res.status, ms: Math.round(performance.now() - start) });
};

/** Without the error's other fields, in which a database driver puts the values of a row. */
export function errorEntry(error: unknown): { error: string } {
  if (error instanceof DatabaseFault) return { error: error.message };
  return { error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}
