// Installs the dependencies when any is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { nodeFault } from './check-node.mjs';

// An old Node must get as far as this, so the file uses no recent syntax.
const fault = nodeFault(process.versions.node, /^test/.test(String(process.env.npm_lifecycle_event)));
if (fault) {
  console.error(fault.message);
  if (fault.stops) process.exit(1);
}

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

const { dependencies, devDependencies } = readJson('package.json');
const complete = Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
  const file = `node_modules/${name}/package.json`;
  return existsSync(file) && readJson(file).version === version;
});

if (!complete) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit', shell: true });
  process.exit(status === null ? 1 : status);
}
