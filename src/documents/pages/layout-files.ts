import Handlebars from 'handlebars';
import { InputError } from '../../quantities/errors.ts';
import type { Templates } from '../languages/templates.ts';
import type { Layouts } from './layouts.ts';

const OPTIONS = { preventIndent: true };

interface LayoutFile {
  file: string;
  text: string;
}

/** By name. One in a later folder takes the place of its namesake in an earlier one. */
function filesIn(templates: Templates, folders: readonly string[]): Map<string, LayoutFile> {
  return new Map(
    folders.flatMap((folder) =>
      templates.list(folder).flatMap((name): [string, LayoutFile][] => {
        const found = name.endsWith('.hbs') ? templates.read(`${folder}/${name}`) : undefined;
        return found ? [[name.slice(0, -'.hbs'.length), found]] : [];
      }),
    ),
  );
}

function inFile<Result>(file: string, use: () => Result): Result {
  try {
    return use();
  } catch (cause) {
    if (cause instanceof InputError || !(cause instanceof Error)) throw cause;
    throw new InputError(`${file}: ${cause.message}`);
  }
}

export function loadLayouts(templates: Templates, ...folders: string[]): Layouts {
  const layouts: Layouts = {};
  for (const [name, { file, text }] of filesIn(templates, folders)) {
    const compiled = Handlebars.compile(text, OPTIONS);
    layouts[name] = (view, options) => inFile(file, () => compiled(view, options));
  }
  return layouts;
}

/** The layouts `names` and the partials that they use, as the source of an object of Handlebars' specifications. */
export function precompileLayouts(templates: Templates, folders: readonly string[], names: readonly string[]): string {
  const files = filesIn(templates, folders);
  const needed = new Set(names);
  const specifications: string[] = [];
  for (const name of needed) {
    const { file, text } = files.get(name) ?? { file: name, text: '' };
    for (const [, partial = ''] of text.matchAll(/\{\{~?#?>\s*([\w-]+)/g)) needed.add(partial);
    specifications.push(`${JSON.stringify(name)}:${inFile(file, () => Handlebars.precompile(text, OPTIONS))}`);
  }
  return `{${specifications.join(',')}}`;
}
