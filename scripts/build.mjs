// Compiles src/ to a fresh dist/, so that a file deleted from the source is not shipped.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { bundleCommand } from './bundle-command.mjs';
import { bundlePages } from './bundle-pages.mjs';

rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync('tsc', { stdio: 'inherit', shell: true });
if (status !== 0) process.exit(status ?? 1);

await Promise.all([bundleCommand(['src/cli/main.ts']), bundlePages()]);
chmodSync('dist/cli/main.js', 0o755);

// Imported only now, because they use the compiled library.
const { parseYamlIn } = await import('./parse-yaml.mjs');
parseYamlIn(['templates', 'banks']);
(await import('./make-catalogues.mjs')).makeCatalogues();
