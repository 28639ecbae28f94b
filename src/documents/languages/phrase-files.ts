import { createRequire } from 'node:module';
import { type Path, refuse } from '../../quantities/errors.ts';
import { withYamlFile } from '../yaml/yaml-file.ts';
import { createPhrases, type Phrases, type Written, type WrittenPhrase } from './phrases.ts';
import type { Templates } from './templates.ts';

/** A family's slips and figures are looked up where the family is not known. */
const SHARED = ['mistakes', 'figure'];

function flatten(data: unknown, path: Path): [Path, string][] {
  if (typeof data === 'string') return [[path, data]];
  if (data === null && path.length === 0) return [];
  if (typeof data !== 'object' || data === null) refuse(path, 'expected text. Put it in quotes.');
  if (path.length > 4) refuse(path, 'expected text. Put a phrase that begins with a bracket in quotes.');
  return Object.entries(data).flatMap(([key, value]) => flatten(value, [...path, key]));
}

function readPhrases(
  templates: Templates,
  code: string,
  paths: readonly string[],
  into: Map<string, WrittenPhrase>,
): void {
  for (const path of paths) {
    const family = /^families\/(.+)\.yaml$/.exec(path)?.[1];
    for (const file of templates.copiesOf(`${code}/${path}`)) {
      for (const [key, source] of withYamlFile(file, (data) => flatten(data, []))) {
        const isShared = family === undefined || SHARED.includes(String(key[0]));
        into.set([...(isShared ? [] : ['families', family]), ...key].join('.'), { file, source });
      }
    }
  }
}

/** The families' files are half of the whole, and are read only once a phrase that may be in them is wanted. */
function writtenIn(templates: Templates, code: string): Written {
  const entries = new Map<string, WrittenPhrase>();
  const inFolder = (folder: string): string[] =>
    templates.list(`${code}/${folder}`).flatMap((name) => (name.endsWith('.yaml') ? `${folder}/${name}` : []));
  readPhrases(templates, code, ['words.yaml', 'web.yaml', ...inFolder('topics')], entries);
  let isWhole = false;
  const whole = (): Map<string, WrittenPhrase> => {
    if (!isWhole) readPhrases(templates, code, inFolder('families'), entries);
    isWhole = true;
    return entries;
  };
  return {
    get: (key) =>
      (isWhole || ['families', ...SHARED].some((group) => key.startsWith(`${group}.`)) ? whole() : entries).get(key),
    keys: () => whole().keys(),
  };
}

/**
 * A language of an instructor's own cannot have the phrases that came after it was written. It must have those of the
 * first release, and takes any later one that it lacks from English.
 */
function withLaterPhrases(own: Written, templates: Templates): Written {
  const english = writtenIn(templates, 'en');
  const groups = (templates.read('en/required-phrases.txt')?.text ?? '').split(/\r?\n/).map((line) => line.split(' '));
  const required = new Set(groups.flatMap(([group, ...keys]) => keys.map((key) => `${group}.${key}`)));
  return {
    get: (key) => own.get(key) ?? (required.has(key) ? undefined : english.get(key)),
    keys: () => new Set([...own.keys(), ...[...english.keys()].filter((key) => !required.has(key))]),
  };
}

/** The phrases of a `region`, such as ar-EG, stand over those of its language. */
export function loadPhrases(templates: Templates, code: string, region = code): Phrases {
  const [base, local] = [writtenIn(templates, code), region === code ? undefined : writtenIn(templates, region)];
  const own: Written = local ? { ...base, get: (key) => local.get(key) ?? base.get(key) } : base;
  const written: Written = {
    ...(templates.isBuiltIn(code) ? own : withLaterPhrases(own, templates)),
    compile(template, form) {
      const { compile }: typeof import('handlebars') = createRequire(import.meta.url)('handlebars');
      const compiled = compile(template, { strict: true, noEscape: form === 'text' });
      return (blanks, maths) => compiled(blanks, { helpers: { ...maths } });
    },
  };
  return createPhrases(written, code);
}
