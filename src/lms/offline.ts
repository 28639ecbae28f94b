import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { checkOwnWords } from '../course/banks/pool.ts';
import type { Languages } from '../documents/languages/languages.ts';
import { html } from '../documents/markup.ts';
import { loadLayouts } from '../documents/pages/layout-files.ts';
import { fillLayout } from '../documents/pages/layouts.ts';
import { fontRulesForScript } from '../documents/typesetting/fonts.ts';
import { createTypesetter } from '../documents/typesetting/typesetter.ts';
import { scriptText, WEB_LAYOUTS, webStyle } from '../practice/assets.ts';
import { type KitOptions, kitScript, makeKit } from '../practice/make-kit.ts';

const hashOf = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** The practice page as one file that fetches nothing. */
export function offlinePage(languages: Languages, options: KitOptions): string {
  const { templates } = languages;
  const { bank, codes } = options;
  for (const code of codes) checkOwnWords(bank?.problems ?? [], languages.named(code));
  const kit = makeKit(languages, options);
  const scripts = [kitScript(kit, templates), scriptText(options.homework ? 'scorm' : 'practice')];
  const unpack = scriptText('unpack');
  const style = webStyle(templates, codes);
  const words = JSON.stringify([kit.languages, kit.exercises, kit.menu]);
  const set = createTypesetter(languages.named(codes[0] ?? 'en'), kit.conventions);
  const { code, direction, font } = set.language;
  const title = kit.languages[0]?.title;
  return fillLayout(loadLayouts(templates, ...WEB_LAYOUTS), 'practice', set, {
    title,
    page: { lang: code, direction, font, title },
    inline: {
      policy: `default-src 'none'; script-src ${[unpack, ...scripts].map(hashOf).join(' ')}; style-src 'unsafe-inline'; font-src data:; img-src data:`,
      style: html([...fontRulesForScript(`${words} ${style}`), style].join('\n')),
      packed: scripts.map((script) => html(gzipSync(script, { level: 9 }).toString('base64'))),
      unpack: html(unpack),
    },
  });
}
