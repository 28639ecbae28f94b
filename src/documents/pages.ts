import Handlebars from 'handlebars';
import { InputError } from '../quantities/errors.ts';
import { type Course, titleIn } from './course.ts';
import { katexCss } from './fonts.ts';
import type { Languages } from './languages.ts';
import { createTypesetter, html, type Typesetter } from './typesetter.ts';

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

export function createPages(languages: Languages, course: Course): Pages {
  const { templates } = languages;
  const handlebars = Handlebars.create();
  const layouts = new Map<string, Handlebars.TemplateDelegate>();
  for (const name of templates.list('layouts').filter((file) => file.endsWith('.hbs'))) {
    const { file = name, text = '' } = templates.read(`layouts/${name}`) ?? {};
    const compiled = handlebars.compile(text, { preventIndent: true });
    const layout: Handlebars.TemplateDelegate = (view, options) => {
      try {
        return compiled(view, options);
      } catch (cause) {
        if (cause instanceof InputError || !(cause instanceof Error)) throw cause;
        throw new InputError(`${file}: ${cause.message}`);
      }
    };
    layouts.set(name.slice(0, -'.hbs'.length), layout);
  }
  const partials = Object.fromEntries(layouts);
  const styles = [katexCss(), templates.read('layouts/style.css')?.text, templates.read('layouts/extra.css')?.text];

  const typesetters = new Map<string, { set: Typesetter; style: string }>();
  function prepared(lang: string): { set: Typesetter; style: string } {
    const ready = typesetters.get(lang) ?? {
      set: createTypesetter(languages.named(lang), course.conventions),
      style: [...styles, templates.read(`${lang}/style.css`)?.text].join('\n'),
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
    const helpers = { t: (key: string, { hash }: Handlebars.HelperOptions) => set.say(key, hash) };
    const template = layouts.get(layout);
    if (!template) throw new InputError(`there is no template layouts/${layout}.hbs.`);
    return template({ ...view, title, page }, { helpers, partials });
  }

  return { typesetter: (lang) => prepared(lang).set, render };
}
