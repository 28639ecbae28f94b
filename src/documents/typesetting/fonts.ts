import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { remembered } from '../../quantities/remembered.ts';

interface Face {
  family: string;
  file: string;
  descriptors: string;
  /** `letters` are the page's distinct ones beyond ASCII, and one Latin letter. */
  isNeeded(has: (text: string) => boolean, letters: string): boolean;
}

const { resolve } = createRequire(import.meta.url);

/** Regular and bold. Pages know them as `family`. */
function fontsource(name: string, subset: string, extra = '', family = name): Face[] {
  const id = name.toLowerCase().replaceAll(' ', '-');
  const ranges: Record<string, string> = JSON.parse(readFileSync(resolve(`@fontsource/${id}/unicode.json`), 'utf8'));
  const range = ranges[subset] ?? '';
  const covered = new RegExp(`[${range.replace(/[\dA-F]+/g, '\\u{$&}').replace(/U\+|,/g, '')}]`, 'u');
  return [400, 700].map((weight) => ({
    family,
    file: `@fontsource/${id}/files/${id}-${subset}-${weight}-normal.woff2`,
    descriptors: `font-weight:${weight};unicode-range:${range};${extra}`,
    isNeeded: (has, letters) => covered.test(letters) && has(family),
  }));
}

/** The mark of a formula that KaTeX itself has set, which needs its style sheet and may use any of these fonts. */
export const BY_KATEX = 'class="katex"';

function katexFace(name: string, markers: string[] = [], extra = ''): Face {
  const [family, cut = ''] = name.split('-');
  const descriptors = `font-weight:${cut.includes('Bold') ? 700 : 400};font-style:${cut.includes('Italic') ? 'italic' : 'normal'};`;
  return {
    family: `KaTeX_${family}`,
    file: `katex/dist/fonts/KaTeX_${name}.woff2`,
    descriptors: descriptors + extra,
    isNeeded: (has) => [...markers, BY_KATEX].some(has),
  };
}

const FACES: readonly Face[] = [
  ...['vietnamese', 'cyrillic', 'greek', 'latin-ext', 'latin'].flatMap((subset) => fontsource('Noto Sans', subset)),
  // Naskh is small on its body, and is enlarged to sit with Latin letters and formulas.
  ...fontsource('Scheherazade New', 'arabic', 'size-adjust:122%;ascent-override:92%;descent-override:45%;').slice(0, 1),
  // Its own bold is four times the size of this one, and would be a quarter of every file.
  ...fontsource('Vazirmatn', 'arabic', '', 'Scheherazade New').slice(1),
  // It draws dots apart from their letters, so that a PDF cannot be searched. A language of an instructor's may name it.
  ...fontsource('Noto Naskh Arabic', 'arabic', 'size-adjust:114%;'),
  ...fontsource('Vazirmatn', 'arabic'),
  katexFace('Main-Regular', ['class="math"', 'class="quantity"', '<svg']),
  katexFace('Math-Italic', ['class="math"', '<svg'], 'unicode-range:U+41-5A,U+61-7A,U+3B1-3F5;'),
  katexFace('Size1-Regular', ['class="integral"']),
  katexFace('Size2-Regular', ['class="integral high"']),
  katexFace('Size3-Regular', ['class="fence"']),
  ...['Size4-Regular', 'Main-Bold', 'Main-Italic', 'AMS-Regular'].map((name) => katexFace(name)),
];

/** Letters beyond ASCII. What only a screen reader or a tooltip says needs no font, and nor does a space. */
const LETTERS = /aria-label="[^"]*"|<title>[^<]*|([^ -~\n\u00a0\u2000-\u200a]+)/g;

const rules = new Map<Face, string>();

function declare({ family, descriptors }: Face, url: string): string {
  return `@font-face{font-family:"${family}";${descriptors}src:url(${url}) format("woff2")}`;
}

function ruleFor(face: Face): string {
  const rule = rules.get(face) ?? declare(face, `data:font/woff2;base64,${readFileSync(resolve(face.file), 'base64')}`);
  rules.set(face, rule);
  return rule;
}

/** The @font-face rules, with their data, for the scripts and symbols that this page uses and no others. */
export function fontRulesFor(page: string): string[] {
  const runs = new Set(['a']);
  for (const [, run] of page.matchAll(LETTERS)) if (run) runs.add(run);
  const letters = [...runs].join('');
  const has = remembered((text) => page.includes(text), FACES.length);
  return FACES.filter((face) => face.isNeeded(has, letters)).map(ruleFor);
}

/** The same for a page whose script sets its own formulas and numbers. `text` has its words and its style. */
export function fontRulesForScript(text: string): string[] {
  const isMaths = ({ family }: Face): boolean => family.startsWith('KaTeX');
  return [...new Set([...fontRulesFor(text), ...FACES.filter(isMaths).map(ruleFor)])];
}

/** Each font file's name, and how to read it. */
export function fontFiles(): [string, () => Buffer][] {
  return [...new Set(FACES.map(({ file }) => file))].map((file) => [basename(file), () => readFileSync(resolve(file))]);
}

/** Rules for every face, which a browser fetches as it needs them. `href` gives the address of one of `fontFiles`. */
export function linkedFontRules(href: (name: string) => string): string[] {
  return FACES.map((face) => declare(face, href(basename(face.file))).replace('{', '{font-display:swap;'));
}

/** The page as a file that fetches nothing, in pieces. */
export function withFonts(page: string): string[] {
  const end = page.includes('</head>') ? page.indexOf('</head>') : page.length;
  return [page.slice(0, end), '<style>', ...fontRulesFor(page), '</style>\n', page.slice(end)];
}

/** KaTeX's style sheet, less the rules that would fetch its fonts. */
export function katexCss(): string {
  return readFileSync(resolve('katex/dist/katex.min.css'), 'utf8').replace(/@font-face\{[^}]*\}/g, '');
}
