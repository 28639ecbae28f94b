import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, quote } from '../../quantities/errors.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';

const BUILT_IN = fileURLToPath(new URL('templates', PACKAGE_FOLDER));

/** The built-in templates, under an optional folder of the instructor's that has the same layout. */
export interface Templates {
  /** The copies of a file that exist, the built-in one first. */
  copiesOf(path: string): string[];
  /** The text of the instructor's copy if there is one, and otherwise of the built-in one. */
  read(path: string): { file: string; text: string } | undefined;
  list(folder: string): string[];
  isBuiltIn(path: string): boolean;
  /** The release and the text of every template, which together decide how a page looks. */
  contents(): string;
}

function filesIn(root: string): string[] {
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

function isTemplate(path: string): boolean {
  return /^(layouts\/((web|lms)\/)?[^/]+\.(hbs|css)|[^/]+\/((language|words|web)\.yaml|style\.css|(families|topics)\/[^/]+\.yaml))$/.test(
    path,
  );
}

export function openTemplates(overrides?: string): Templates {
  if (overrides !== undefined && !statSync(overrides, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`--templates: ${quote(overrides)} is not a folder. Give one laid out like ${BUILT_IN}.`);
  }
  const roots = overrides === undefined ? [BUILT_IN] : [BUILT_IN, overrides];
  const copiesOf = (path: string): string[] => roots.map((root) => join(root, path)).filter((file) => existsSync(file));
  return {
    copiesOf,
    isBuiltIn: (path) => existsSync(join(BUILT_IN, path)),
    read(path) {
      const file = copiesOf(path).at(-1);
      return file === undefined ? undefined : { file, text: readFileSync(file, 'utf8').replace(/^\uFEFF/, '') };
    },
    contents: () =>
      [
        join(BUILT_IN, '../package.json'),
        ...roots.flatMap((root) =>
          filesIn(root)
            .filter(isTemplate)
            .map((path) => join(root, path)),
        ),
      ]
        .map((file) => readFileSync(file, 'utf8'))
        .join('\0'),
    list: (folder) => [...new Set(copiesOf(folder).flatMap((copy) => readdirSync(copy)))].sort(),
  };
}

/** The instructor's files that stand where no template is looked for, and so would change nothing. */
export function strayOverrides(overrides: string): string[] {
  return filesIn(overrides).filter((path) => /\.(hbs|css|ya?ml)$/.test(path) && !isTemplate(path));
}
