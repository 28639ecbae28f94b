import { type Course, languageStyles, titleIn } from '../course.ts';
import type { Languages } from '../languages/languages.ts';
import { html } from '../markup.ts';
import { BY_KATEX, katexCss } from '../typesetting/fonts.ts';
import { createTypesetter, type Typesetter } from '../typesetting/typesetter.ts';
import { loadLayouts } from './layout-files.ts';
import { fillLayout } from './layouts.ts';

/** Fills the layouts for one course. A page is HTML without its fonts: `withFonts` or the printer adds them. */
export interface Pages {
  typesetter(lang: string): Typesetter;
  /** `footer` is printed in the bottom margin of every leaf. */
  render(layout: string, lang: string, footer: string, view: object): string;
}

/** Any text as a CSS string that cannot end itself or its style element. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (letter) => `\\${letter.codePointAt(0)?.toString(16)} `)}"`;
}

/** The phrase that tells a page's title from that of the student's sheet. */
const KINDS: Record<string, string> = {
  solution: 'solution.title',
  feedback: 'feedback.title',
  key: 'pages.key',
  index: 'index.title',
};

export function createPages(languages: Languages, course: Course): Pages {
  const { templates } = languages;
  const layouts = loadLayouts(templates, 'layouts');
  const styles = ['base', 'style', 'extra'].map((name) => templates.read(`layouts/${name}.css`)?.text);

  const typesetters = new Map<string, { set: Typesetter; style: string }>();
  function prepared(lang: string): { set: Typesetter; style: string } {
    const ready = typesetters.get(lang) ?? {
      set: createTypesetter(languages.named(lang), course.conventions),
      style: [...styles, ...languageStyles([lang]).map((path) => templates.read(path)?.text)].join('\n'),
    };
    typesetters.set(lang, ready);
    return ready;
  }

  function render(layout: string, lang: string, footer: string, view: object): string {
    const { set, style } = prepared(lang);
    const { code, direction, font, phrases } = set.language;
    const counter = (name: string): string =>
      `" counter(${name}, ${set.prose.digits === 'latin' ? 'decimal' : set.prose.digits}) "`;
    const pageNumber = cssString(phrases.text('sheet.page', { page: 'PAGEONE', pages: 'PAGEALL' }))
      .replace('PAGEONE', counter('page'))
      .replace('PAGEALL', counter('pages'));
    const title = titleIn(course, code);
    const page = {
      kind: KINDS[layout] && phrases.text(KINDS[layout]),
      lang: code,
      direction,
      font,
      paper: course.paper,
      style: html(style),
      footer: html(cssString(footer)),
      number: html(pageNumber),
      start: direction === 'rtl' ? 'right' : 'left',
      end: direction === 'rtl' ? 'left' : 'right',
    };
    const filled = fillLayout(layouts, layout, set, { ...view, title, page });
    return filled.includes(BY_KATEX) ? filled.replace('<style>', () => `<style>${katexCss()}`) : filled;
  }

  return { typesetter: (lang) => prepared(lang).set, render };
}
