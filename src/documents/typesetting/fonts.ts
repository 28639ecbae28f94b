import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { type Page, piecesOf } from '../pages/pieces.ts';

/** What decides a page's fonts. A solution has a megabyte of markup, so it is searched as few times as can be. */
interface Contents {
  pieces: readonly string[];
  /** Its distinct letters beyond ASCII, and one Latin letter. */
  letters: string;
  /** The markers of KaTeX's fonts that its body has. */
  markers: Set<string>;
}

const MARKERS = /mathbf|textbf|mathit|textit|amsrm|mathbb|delimsizing size\d|delim-size\d|small-op|large-op/g;
/** These stand early and often, so the search for each ends at the first. */
const COMMON_MARKERS = ['"katex"', '"quantity"', '<svg'];

interface Face {
  family: string;
  file: string;
  descriptors: string;
  isNeeded(page: Contents): boolean;
}

const { resolve } = createRequire(import.meta.url);

function fontsource(family: string, subset: string, extra = ''): Face[] {
  const id = family.toLowerCase().replaceAll(' ', '-');
  const ranges: Record<string, string> = JSON.parse(readFileSync(resolve(`@fontsource/${id}/unicode.json`), 'utf8'));
  const range = ranges[subset] ?? '';
  const letters = new RegExp(`[${range.replace(/[\dA-F]+/g, '\\u{$&}').replace(/U\+|,/g, '')}]`, 'u');
  return [400, 700].map((weight) => ({
    family,
    file: `@fontsource/${id}/files/${id}-${subset}-${weight}-normal.woff2`,
    descriptors: `font-weight:${weight};unicode-range:${range};${extra}`,
    isNeeded: (page: Contents) => letters.test(page.letters) && page.pieces.some((it) => it.includes(family)),
  }));
}

function katexFace(name: string, ...markers: string[]): Face {
  const [family, cut = ''] = name.split('-');
  const descriptors = `font-weight:${cut.includes('Bold') ? 700 : 400};font-style:${cut.includes('Italic') ? 'italic' : 'normal'};`;
  return {
    family: `KaTeX_${family}`,
    file: `katex/dist/fonts/KaTeX_${name}.woff2`,
    descriptors,
    isNeeded: (page) => markers.some((it) => page.markers.has(it)),
  };
}

const FACES: readonly Face[] = [
  ...['vietnamese', 'cyrillic', 'greek', 'latin-ext', 'latin'].flatMap((subset) => fontsource('Noto Sans', subset)),
  // Naskh is small on its body, and is enlarged to sit with Latin letters and formulas.
  ...fontsource('Noto Naskh Arabic', 'arabic', 'size-adjust:114%;'),
  ...fontsource('Vazirmatn', 'arabic'),
  katexFace('Main-Regular', '"katex"', '"quantity"', '<svg'),
  katexFace('Math-Italic', '"katex"', '<svg'),
  katexFace('Main-Bold', 'mathbf', 'textbf'),
  katexFace('Main-Italic', 'mathit', 'textit'),
  katexFace('AMS-Regular', 'amsrm', 'mathbb'),
  katexFace('Size1-Regular', 'delimsizing size1', 'delim-size1', 'small-op'),
  katexFace('Size2-Regular', 'delimsizing size2', 'large-op'),
  katexFace('Size3-Regular', 'delimsizing size3'),
  katexFace('Size4-Regular', 'delimsizing size4', 'delim-size4'),
];

const rules = new Map<Face, string>();

function declare({ family, descriptors }: Face, url: string): string {
  return `@font-face{font-family:"${family}";${descriptors}src:url(${url}) format("woff2")}`;
}

function ruleFor(face: Face): string {
  const rule = rules.get(face) ?? declare(face, `data:font/woff2;base64,${readFileSync(resolve(face.file), 'base64')}`);
  rules.set(face, rule);
  return rule;
}

/** A page's pieces up to the end of its head, and from there on. One with no head is all body. */
function cutAtHead(page: Page): { head: string[]; body: string[] } {
  const pieces = piecesOf(page);
  const index = pieces.findIndex((piece) => piece.includes('</head>'));
  const piece = pieces[index];
  if (piece === undefined) return { head: [], body: [...pieces] };
  const end = piece.indexOf('</head>');
  return {
    head: [...pieces.slice(0, index), piece.slice(0, end)],
    body: [piece.slice(end), ...pieces.slice(index + 1)],
  };
}

function matchesIn(pieces: readonly string[], pattern: RegExp): Set<string> {
  return new Set(pieces.flatMap((piece) => piece.match(pattern) ?? []));
}

/** The @font-face rules, with their data, for the scripts and symbols that this page uses and no others. */
export function fontRulesFor(page: Page): string[] {
  const pieces = piecesOf(page);
  const letters = `a${[...matchesIn(pieces, /[^ -~\n]+/g)].join('')}`;
  const { body } = cutAtHead(page);
  const common = COMMON_MARKERS.filter((marker) => body.some((piece) => piece.includes(marker)));
  const contents = { pieces, letters, markers: new Set([...common, ...matchesIn(body, MARKERS)]) };
  return FACES.filter((face) => face.isNeeded(contents)).map(ruleFor);
}

/** The same for a page whose script sets its own formulas and numbers. `text` has its words and its style. */
export function fontRulesForScript(text: string): string[] {
  const isMaths = ({ family }: Face): boolean => family.startsWith('KaTeX');
  return [...new Set([...fontRulesFor(text), ...FACES.filter(isMaths).map(ruleFor)])];
}

/** Each font file's name, and how to read it. */
export function fontFiles(): [string, () => Buffer][] {
  return FACES.map(({ file }) => [basename(file), () => readFileSync(resolve(file))]);
}

/** Rules for every face, which a browser fetches as it needs them. `href` gives the address of one of `fontFiles`. */
export function linkedFontRules(href: (name: string) => string): string[] {
  return FACES.map((face) => declare(face, href(basename(face.file))).replace('{', '{font-display:swap;'));
}

/** The page as a file that fetches nothing, in pieces. */
export function withFonts(page: Page): string[] {
  const { head, body } = cutAtHead(page);
  const rules = fontRulesFor(page).flatMap((rule, index) => (index > 0 ? ['\n', rule] : [rule]));
  const style = ['<style>', ...rules, '</style>\n'];
  return head.length > 0 ? [...head, ...style, ...body] : [...body, ...style];
}

/** KaTeX's style sheet, less the rules that would fetch its fonts. */
export function katexCss(): string {
  return readFileSync(resolve('katex/dist/katex.min.css'), 'utf8').replace(/@font-face\{[^}]*\}/g, '');
}
