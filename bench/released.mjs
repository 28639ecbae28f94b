// The commit that the times of printing are compared with, built from the history into a scratch folder.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from './measure.mjs';

export const RELEASED = '9b40750';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const env = { ...process.env, PATH: [join(PROJECT, 'node_modules/.bin'), process.env.PATH].join(delimiter) };

/** @param {string} folder @param {string} command @param {string[]} args */
function run(folder, command, ...args) {
  const { status, stderr, error } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? stderr}`);
}

/** The path of its command, or undefined where the history lacks it. It uses our packages, and so the same browser. */
export function buildReleased() {
  if (spawnSync('git', ['cat-file', '-e', `${RELEASED}^{commit}`], { cwd: PROJECT }).status !== 0) return undefined;
  const folder = scratch();
  run(PROJECT, 'git', 'archive', '--output', join(folder, 'source.tar'), RELEASED);
  run(folder, 'tar', '-xf', 'source.tar');
  symlinkSync(join(PROJECT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run(folder, process.execPath, 'scripts/build.mjs');
  return join(folder, 'dist/cli/main.js');
}
