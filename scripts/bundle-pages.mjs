// Bundles the scripts of the web pages into dist/browser/.
import { appendFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { withoutUnusedCode } from './without-unused-code.mjs';

export async function bundlePages() {
  const { metafile } = await build({
    entryPoints: ['practice', 'hand-in', 'teach', 'unpack'].map((name) => `src/practice/browser/${name}.ts`),
    outdir: 'dist/browser',
    bundle: true,
    minify: true,
    charset: 'utf8',
    target: 'es2022',
    // Layouts arrive compiled.
    alias: { handlebars: 'handlebars/dist/cjs/handlebars.runtime.js' },
    plugins: [withoutUnusedCode],
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  // A script travels alone, so its notices are in it.
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    appendFileSync(file, `/*\n${licenceNotices(Object.keys(inputs)).replaceAll('*/', '* /')}*/\n`);
  }
}
