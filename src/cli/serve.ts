import { once } from 'node:events';
import { InputError, quote } from '../quantities/errors.ts';
import { startServer } from '../server/serve.ts';
import { languagesWith, originFlag } from './flags.ts';

interface ServeFlags {
  port: string;
  host: string;
  database: string;
  url?: string;
  behindProxy?: boolean;
  templates?: string;
  browser?: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM'];

export async function serveCommand(flags: ServeFlags): Promise<void> {
  const port = /^\d{1,5}$/.test(flags.port) ? Number(flags.port) : -1;
  if (port < 0 || port > 65535)
    throw new InputError(`--port: give a number from 0 to 65535, not ${quote(flags.port)}.`);
  const url = originFlag(flags.url);
  const server = await startServer({
    ...flags,
    port,
    url,
    behindProxy: flags.behindProxy ?? false,
    languages: languagesWith(flags.templates, console.error),
    log: (entry) => console.log(JSON.stringify({ time: new Date().toISOString(), ...entry })),
  });
  // The other commands end at once on a signal, or when nobody reads their output.
  for (const signal of SIGNALS) process.removeAllListeners(signal);
  process.stdout.removeAllListeners('error').on('error', () => {});
  const signalled = Promise.race(SIGNALS.map((signal) => once(process, signal)));

  const lines = [
    `atalet is running at ${server.address}${url ? `, for ${url}` : ''}`,
    `Its data is in ${server.database}`,
  ];
  if (server.setupLink)
    lines.push(`To create the instructor's account, open this link. It works once:`, `  ${server.setupLink}`);
  console.log(lines.join('\n'));
  await signalled;
  await server.stop();
  console.log('atalet has stopped.');
}
