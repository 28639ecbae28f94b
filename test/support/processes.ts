import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, expect } from 'vitest';
import { MAIN } from './cli.ts';
import { eventually } from './eventually.ts';
import { newDatabase } from './server.ts';

/** Servers that are real processes, run in the folder of `disk`. `cleanUp` is done backwards after the test file. */
export function useProcesses(disk) {
  const cleanUp = [];
  afterAll(async () => {
    for (const step of cleanUp.reverse()) await step();
  });

  /** Runs the built command, after the words of `launcher`, and waits until it listens. */
  async function serveWith(launcher, ...flags) {
    const [command, ...words] = [...launcher, process.execPath, MAIN, 'serve', '--port', '0', ...flags];
    const child = spawn(command, words, { cwd: disk.path() });
    const server = { child, output: '', exited: once(child, 'close') };
    server.kill = (signal) => child.kill(signal) && server.exited;
    cleanUp.push(() => server.kill('SIGKILL'));
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => Object.assign(server, { output: server.output + text }));
    await eventually(() => expect(server.output).toContain('Its data is in'));
    [server.origin, server.setupLink] = server.output.match(/http:\S+/g);
    return server;
  }

  async function databaseFlags(store) {
    const { address, drop } = await newDatabase(store);
    cleanUp.push(drop);
    return ['--database', address];
  }

  return { cleanUp, databaseFlags, serveWith, serve: (...flags) => serveWith([], ...flags) };
}
