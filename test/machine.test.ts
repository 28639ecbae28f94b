import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { nodeFault } from '../scripts/check-node.mjs';
import { installedBrowsers } from '../src/documents/printing/browser.ts';
import { MAIN, workspace } from './support/cli.ts';

const disk = workspace();

test.each([
  ['18.20.4', 'stops', 'stops'],
  ['20.9.0', 'stops', 'stops'],
  ['20.11.0', 'warns', 'stops'],
  ['20.19.0', 'runs', 'runs'],
  ['21.7.3', 'warns', 'stops'],
  ['22.11.0', 'warns', 'stops'],
  ['22.12.0', 'runs', 'runs'],
  ['24.0.0', 'runs', 'runs'],
])('on Node %s, npm start %s and npm test %s', (version, ...expected) => {
  const outcomeOf = (fault) => (fault ? (fault.stops ? 'stops' : 'warns') : 'runs');
  expect([false, true].map((isTesting) => outcomeOf(nodeFault(version, isTesting)))).toEqual(expected);
});

test('an old Node is told so in one line, and with no stack trace', () => {
  const old = disk.write(
    'old.cjs',
    "Object.defineProperty(process.versions, 'node', { value: '18.20.4' }); delete Array.prototype.toSorted;",
  );
  const run = (...words) => spawnSync(process.execPath, ['--require', old, ...words], { encoding: 'utf8' });
  const stderr = expect.stringMatching(/^This is Node 18\.20\.4\. atalet needs Node 20.*\n$/);
  expect(run('scripts/install.mjs')).toMatchObject({ status: 1, stderr });
  expect(run(MAIN, 'generate', '--format', 'html', '--out', disk.path('run'))).toMatchObject({ status: 2, stderr });
  expect(run(MAIN, '--version').status).toBe(0);
});

test("a browser in a Mac user's own Applications is found", () => {
  const path = disk.write('Applications/Google Chrome.app/Contents/MacOS/Google Chrome', '');
  expect(installedBrowsers({ HOME: disk.path() })).toContainEqual({ path });
});
