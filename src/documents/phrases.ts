import Handlebars from 'handlebars';
import { InputError, type Path, refuse } from '../quantities/errors.ts';
import type { Templates } from './templates.ts';
import { withYamlFile } from './yaml-file.ts';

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
  /** Blanks are escaped, unless they are Handlebars SafeStrings. */
  html(key: string, blanks: Blanks, maths: Maths): string;
  /** For text that is not HTML, such as feedback in a result or a figure's description. */
  text(key: string, blanks?: Blanks): string;
}

interface Entry {
  file: string;
  source: string;
  html?: Handlebars.TemplateDelegate;
  text?: Handlebars.TemplateDelegate;
}

function flatten(data: unknown, path: Path): [Path, string][] {
  if (typeof data === 'string') return [[path, data]];
  if (data === null && path.length === 0) return [];
  if (typeof data !== 'object' || data === null) refuse(path, 'expected text. Put it in quotes.');
  if (path.length > 4) refuse(path, 'expected text. Put a phrase that begins with a bracket in quotes.');
  return Object.entries(data).flatMap(([key, value]) => flatten(value, [...path, key]));
}

function compile(source: string, form: 'html' | 'text'): Handlebars.TemplateDelegate {
  const template = form === 'html' ? source.replace(/\$([^$"]+)\$/g, '{{math "$1"}}') : source;
  return Handlebars.compile(template, { strict: true, noEscape: form === 'text' });
}

export function loadPhrases(templates: Templates, code: string): Phrases {
  const entries = new Map<string, Entry>();
  const inFolder = (folder: string): string[] =>
    templates.list(`${code}/${folder}`).flatMap((name) => (name.endsWith('.yaml') ? `${folder}/${name}` : []));
  for (const path of ['words.yaml', ...inFolder('topics'), ...inFolder('families')]) {
    const family = /^families\/(.+)\.yaml$/.exec(path)?.[1];
    for (const file of templates.copiesOf(`${code}/${path}`)) {
      for (const [key, source] of withYamlFile(file, (data) => flatten(data, []))) {
        // A family's slips and figures are looked up where the family is not known.
        const isShared = family === undefined || key[0] === 'mistakes' || key[0] === 'figure';
        entries.set([...(isShared ? [] : ['families', family]), ...key].join('.'), { file, source });
      }
    }
  }

  function entryFor(key: string): Entry {
    const entry = entries.get(key);
    if (!entry) throw new InputError(`the language ${code} has no phrase "${key}". Add it under templates/${code}/.`);
    return entry;
  }

  function fill(key: string, form: 'html' | 'text', blanks: Blanks, maths?: Maths): string {
    const entry = entryFor(key);
    try {
      entry[form] ??= compile(entry.source, form);
      return entry[form](blanks, { helpers: { ...maths } });
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message.replace(/ in \[object Object\].*/, '') : cause;
      throw new InputError(`${entry.file}: the phrase "${key}" cannot be filled in: ${reason}`);
    }
  }

  return {
    keys: [...entries.keys()],
    has: (key) => entries.has(key),
    source: (key) => entryFor(key).source,
    html: (key, blanks, maths) => fill(key, 'html', blanks, maths),
    text: (key, blanks = {}) => fill(key, 'text', blanks),
  };
}
