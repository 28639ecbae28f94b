// Bundles the scripts of the web pages into dist/browser/.
import { build } from 'esbuild';

/** zod brings its messages in some fifty languages, and ours are the only ones shown. */
const withoutLocales = {
  name: 'without-locales',
  setup(bundler) {
    bundler.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({ contents: '' }));
  },
};

await build({
  entryPoints: ['practice', 'hand-in', 'teach', 'unpack'].map((name) => `src/practice/browser/${name}.ts`),
  outdir: 'dist/browser',
  bundle: true,
  minify: true,
  charset: 'utf8',
  target: 'es2022',
  // Layouts arrive compiled.
  alias: { handlebars: 'handlebars/dist/cjs/handlebars.runtime.js' },
  plugins: [withoutLocales],
  logLevel: 'warning',
});
