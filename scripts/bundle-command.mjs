// Bundles the command, because Node takes longer to load its hundreds of modules than most commands take to run.
import { rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { relative, sep } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { withoutUnusedCode } from './without-unused-code.mjs';

/** As deep as src/documents/package-folder.ts, so that its path means the same in both. */
const FOLDER = 'dist/cli';

/** Slow to load, and plain JavaScript that reads no file of its own. Every other dependency stays in node_modules. */
const BUNDLED = [
  'commander',
  'csv-parse',
  'csv-stringify',
  'fastest-levenshtein',
  'fflate',
  'handlebars',
  'katex',
  'seedrandom',
  'yaml',
  'zod',
];

/** The bundled CommonJS packages require Node's own modules, and an ES module has no `require`. */
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

/** @type {import('esbuild').Plugin} */
const onlyListedPackages = {
  name: 'only-listed-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      const isListed = BUNDLED.some((name) => path === name || path.startsWith(`${name}/`));
      // What a bundled package imports goes with it, since only our own dependencies are sure to be found from here.
      const isNeeded = kind === 'entry-point' || relative('.', importer).split(sep).includes('node_modules');
      return isBuiltin(path) || !(isListed || isNeeded) ? { external: true } : undefined;
    });
  },
};

/**
 * Each entry point becomes dist/cli/<its name>.js, and each `import()` in it a chunk that is loaded only when needed.
 * @param {string[]} entryPoints
 */
export async function bundleCommand(entryPoints) {
  rmSync(FOLDER, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints,
    outdir: FOLDER,
    entryNames: '[name]',
    chunkNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.11',
    banner: { js: REQUIRE },
    plugins: [onlyListedPackages, withoutUnusedCode],
    // Names are kept and lines are short, so that a stack trace can still be read.
    minifyWhitespace: true,
    lineLimit: 120,
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(`${FOLDER}/LICENCES.txt`, licenceNotices(Object.keys(metafile.inputs)));
}
