import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { afterAll } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** A run of under a second never repays the optimising compiler. */
const QUICK_START = ['--no-opt'];

/** Node parses any extra certificates at every start, and these runs make no secure connection. */
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A scratch folder to run the built command in, removed after the test file. */
export function workspace() {
  const root = mkdtempSync(join(tmpdir(), 'atalet-test-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const path = (...names) => join(root, ...names);
  const read = (name) => readFileSync(path(name), 'utf8');
  return {
    path,
    read,
    bytes: (name) => readFileSync(path(name)),
    csv: (name) => parse(read(name), { columns: true, bom: true }),
    write(name, data) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), data);
      return path(name);
    },
    /** `line` is cut at spaces. */
    run(line, { input = '', env = {} } = {}) {
      const options = { cwd: root, input, encoding: 'utf8', env: { ...ENV, ...env }, maxBuffer: 1 << 28 };
      return spawnSync(process.execPath, [...QUICK_START, MAIN, ...line.split(' ')], options);
    },
  };
}
