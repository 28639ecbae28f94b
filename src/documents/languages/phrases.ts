import { InputError } from '../../quantities/errors.ts';
import { escapeHtml, Html } from '../markup.ts';

export type Blanks = Record<string, unknown>;

/** How `$Ix$` and `{{tex "…"}}` in a phrase are set. */
export interface Maths {
  math(formula: string): unknown;
  tex(source: string): unknown;
}

/** One language's words. A phrase that it lacks is an error: nothing falls back to another language. */
export interface Phrases {
  keys: string[];
  has(key: string): boolean;
  /** The phrase as it is written, with its blanks unfilled. */
  source(key: string): string;
  /** Blanks are escaped, unless they are `Html`. */
  html(key: string, blanks: Blanks, maths: Maths): string;
  /** For text that is not HTML, such as feedback in a result or a figure's description. */
  text(key: string, blanks?: Blanks): string;
}

export interface WrittenPhrase {
  file: string;
  source: string;
}

type Form = 'html' | 'text';
type Filler = (blanks: Blanks, maths?: Maths) => string;

/** Where a language's phrases come from. */
export interface Written {
  get(key: string): WrittenPhrase | undefined;
  keys(): Iterable<string>;
  /** For a phrase that is not plain. */
  compile?(template: string, form: Form): Filler;
}

const TAG = /(?<![\\{])\{\{\s*(?:([A-Za-z]\w*)|(math|tex) "([^"]*[^"\\])")\s*\}\}(?!\})/g;

const withMathTags = (source: string): string => source.replace(/\$([^$"]+)\$/g, '{{math "$1"}}');

/** Whether a phrase has only blanks, formulas and TeX, and so can be filled in without Handlebars' compiler. */
export function isPlain(source: string): boolean {
  return !withMathTags(source).replace(TAG, '').includes('{{');
}

function valueOfBlank(blanks: Blanks, name: string): unknown {
  if (!Object.hasOwn(blanks, name)) throw new Error(`"${name}" not defined`);
  const blank = blanks[name];
  return typeof blank === 'function' ? blank() : blank;
}

/** Compiling is slow, and a content security policy forbids it, so it is kept for phrases that need it. */
function fillerOf(source: string, form: Form, compile: Written['compile']): Filler {
  const template = form === 'html' ? withMathTags(source) : source;
  if (compile && !isPlain(source)) return compile(template, form);
  return (blanks, maths) =>
    template.replace(TAG, (_, name: string | undefined, helper: keyof Maths, argument: string) => {
      if (name === undefined && !maths) throw new Error('it is plain text, and takes no formula');
      const value = name === undefined ? maths?.[helper](argument) : valueOfBlank(blanks, name);
      const text = String(value ?? '');
      return form === 'text' || value instanceof Html ? text : escapeHtml(text);
    });
}

export function createPhrases(written: Written, code: string): Phrases {
  const fillers = { html: new Map<string, Filler>(), text: new Map<string, Filler>() };

  function entryFor(key: string): WrittenPhrase {
    const entry = written.get(key);
    if (!entry) throw new InputError(`the language ${code} has no phrase "${key}". Add it under templates/${code}/.`);
    return entry;
  }

  function fill(key: string, form: Form, blanks: Blanks, maths?: Maths): string {
    const { file, source } = entryFor(key);
    try {
      const filler = fillers[form].get(key) ?? fillerOf(source, form, written.compile);
      fillers[form].set(key, filler);
      return filler(blanks, maths);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message.replace(/ in \[object Object\].*/, '') : cause;
      throw new InputError(`${file}: the phrase "${key}" cannot be filled in: ${reason}`);
    }
  }

  return {
    get keys() {
      return [...written.keys()];
    },
    has: (key) => written.get(key) !== undefined,
    source: (key) => entryFor(key).source,
    html: (key, blanks, maths) => fill(key, 'html', blanks, maths),
    text: (key, blanks = {}) => fill(key, 'text', blanks),
  };
}
