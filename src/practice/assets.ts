import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { languageStyles } from '../documents/course.ts';
import type { Languages } from '../documents/languages/languages.ts';
import type { Templates } from '../documents/languages/templates.ts';
import { PACKAGE_FOLDER } from '../documents/package-folder.ts';
import { katexCss } from '../documents/typesetting/fonts.ts';

export type Script = 'practice' | 'practice-numeric' | 'hand-in' | 'teach' | 'scorm' | 'lti' | 'unpack';

/** Web pages take their layouts from the second folder, and from the first where it has none of that name. */
export const WEB_LAYOUTS = ['layouts', 'layouts/web'];

/** A page's script, as the build bundled it from `browser/`. */
export function scriptText(name: Script): string {
  return readFileSync(fileURLToPath(new URL(`dist/browser/${name}.js`, PACKAGE_FOLDER)), 'utf8');
}

/** Without the fonts. */
export function webStyle(templates: Templates, codes: readonly string[]): string {
  const paths = [
    'layouts/base.css',
    'layouts/style.css',
    'layouts/web/style.css',
    'layouts/extra.css',
    ...languageStyles(codes),
  ];
  return [katexCss(), ...paths.map((path) => templates.read(path)?.text)].join('\n');
}

/** The languages that have words for web pages. One that an instructor added for sheets alone may not. */
export function webLanguages({ all, templates }: Languages): { code: string; name: string }[] {
  return all
    .filter(({ code }) => templates.copiesOf(`${code}/web.yaml`).length > 0)
    .map(({ code, name }) => ({ code, name }));
}
