// Bundles the scripts of the web pages into dist/browser/.
import { appendFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { withoutUnusedCode } from './without-unused-code.mjs';

/** The right options of concept questions are in their code, which a server withholds while they are graded. */
const withoutConcepts = {
  name: 'without-concepts',
  setup(bundler) {
    const contents = "export const conceptQuiz = { id: 'concept-quiz', topic: 'concepts', layouts: {} };";
    bundler.onLoad({ filter: /concept-quiz\.ts$/ }, () => ({ contents }));
  },
};

const entry = (name) => `src/practice/browser/${name}.ts`;

export async function bundlePages() {
  await bundle(['practice', 'hand-in', 'teach', 'scorm', 'lti', 'unpack'].map(entry), []);
  await bundle({ 'practice-numeric': entry('practice') }, [withoutConcepts]);
}

async function bundle(entryPoints, plugins) {
  const { metafile } = await build({
    entryPoints,
    outdir: 'dist/browser',
    bundle: true,
    minify: true,
    charset: 'utf8',
    target: 'es2022',
    // Layouts arrive compiled.
    alias: { handlebars: 'handlebars/dist/cjs/handlebars.runtime.js' },
    plugins: [...plugins, withoutUnusedCode],
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  });
  // A script travels alone, so its notices are in it.
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    appendFileSync(file, `/*\n${licenceNotices(Object.keys(inputs)).replaceAll('*/', '* /')}*/\n`);
  }
}
