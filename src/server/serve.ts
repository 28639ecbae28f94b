import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import type { Languages } from '../documents/languages/languages.ts';
import { loadLayouts } from '../documents/pages/layout-files.ts';
import { WEB_LAYOUTS, webLanguages } from '../practice/assets.ts';
import { InputError } from '../quantities/errors.ts';
import { createApp } from './app.ts';
import { startBackgroundJob } from './background-jobs.ts';
import { createAssets } from './http/assets.ts';
import { incidentally } from './http/incidental.ts';
import { errorEntry } from './http/log.ts';
import { sendWaitingScores } from './lti/passback.ts';
import { printWaiting } from './printing/queue.ts';
import type { Site } from './site.ts';
import { cannotOpen, openDatabase, type PATIENCE } from './store/connection/database.ts';
import { listInstructors } from './store/instructors.ts';
import { sweepTickets } from './store/lti/tickets.ts';
import { sweepPrints } from './store/prints.ts';
import { sweepRates } from './store/rates.ts';
import { issueSecret, sweepSecrets } from './store/secrets.ts';
import { readSetting, writeSetting } from './store/settings.ts';

export interface ServerOptions extends Pick<Site, 'url' | 'behindProxy' | 'log'> {
  port: number;
  host: string;
  database: string;
  languages: Languages;
  templates?: string;
  browser?: string;
  now?: Site['now'];
  patience?: typeof PATIENCE;
  /** How long stopping waits for what is under way. */
  graceMs?: number;
}

export interface RunningServer {
  /** Where this process listens. */
  address: string;
  database: string;
  /** Until the first account exists, a link that creates it. */
  setupLink?: string;
  /** Finishes the requests that are under way, and closes the database. */
  stop(): Promise<void>;
}

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'is in use. Stop the other program, or choose another with --port.',
  EACCES: 'needs privileges. Choose one above 1023 with --port.',
};

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const fault = LISTEN_FAULTS[error instanceof Error && 'code' in error ? String(error.code) : ''];
    throw new InputError(
      fault ? `Port ${port} ${fault}` : `--host: ${host} is not an address of this machine. Try 127.0.0.1 or 0.0.0.0.`,
    );
  }
  const bound = server.address();
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${typeof bound === 'object' ? bound?.port : port}`;
}

async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
}

/** Notes where the server is, and gives a link that creates the first account if there is none. */
async function announce(site: Site, origin: string): Promise<string | undefined> {
  const { db, now } = site;
  if ((await readSetting(db, 'address')) !== origin) await incidentally(site, writeSetting(db, 'address', origin));
  const isNew = (await listInstructors(db)).length === 0;
  return isNew ? `${origin}/welcome/${await issueSecret(db, 'setup', {}, now())}` : undefined;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { languages, url, behindProxy, log, now = () => new Date(), graceMs = 10_000 } = options;
  const opened = await openDatabase(options.database, true, options.patience);
  const { db, name, close } = opened;
  const menu = webLanguages(languages);
  const layouts = loadLayouts(languages.templates, ...WEB_LAYOUTS);
  const assets = createAssets(languages, menu);
  const site: Site = {
    db,
    checkDatabase: opened.check,
    requests: new Map(),
    languages,
    menu,
    layouts,
    assets,
    url,
    behindProxy,
    now,
    log,
    wake: () => printing.wake(),
  };
  // Longer than a load balancer's usual minute, so that it is never the one surprised by a closed connection.
  const server = createServer(
    { keepAliveTimeout: 65_000 },
    getRequestListener(createApp(site).fetch, { overrideGlobalObjects: false }),
  );
  const address = await listen(server, options.port, options.host).catch(async (error: unknown) => {
    await close();
    throw error;
  });

  const report = (error: unknown): void => log(errorEntry(error));
  const { database, templates, browser } = options;
  const printing = startBackgroundJob(
    5000,
    (stopping) => printWaiting(db, { database, templates, browser }, stopping),
    report,
  );
  const sweep = async (): Promise<void> => {
    for (const sweeper of [sweepRates, sweepSecrets, sweepPrints, sweepTickets]) await sweeper(db, now());
  };
  const sending = startBackgroundJob(1000, (stopping) => sendWaitingScores(site, stopping), report);
  const sweeping = startBackgroundJob(600_000, sweep, report);

  async function stop(): Promise<void> {
    let deadline: NodeJS.Timeout | undefined;
    await Promise.race([
      Promise.all([drain(server), printing.stop(), sending.stop(), sweeping.stop()]),
      new Promise((resolve) => {
        deadline = setTimeout(resolve, graceMs);
      }),
    ]);
    clearTimeout(deadline);
    server.closeAllConnections();
    await close();
  }

  const setupLink = await announce(site, url ?? address).catch(async (error: unknown) => {
    await stop();
    throw cannotOpen(opened, error);
  });
  return { address, database: name, setupLink, stop };
}
