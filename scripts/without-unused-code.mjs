import { readFileSync } from 'node:fs';

/** @type {import('esbuild').Plugin} */
export const withoutUnusedCode = {
  name: 'without-unused-code',
  setup(bundler) {
    // The two imports mean the same, but only from the second can esbuild drop what is unused, such as zod's locales.
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^import \{ z \} from 'zod';/m, "import * as z from 'zod';"),
      loader: 'ts',
    }));
    // Handlebars does without source-map, as it does in a browser, and then compiles faster.
    bundler.onLoad({ filter: /node_modules.source-map.source-map\.js$/ }, () => ({ contents: 'module.exports = {};' }));
  },
};
