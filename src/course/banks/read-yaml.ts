import { withYaml } from '../../documents/yaml/yaml-file.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { decode } from '../decode.ts';
import { MEGABYTE, nameOf, readBytes, type Source } from '../files.ts';
import type { Report } from '../notices.ts';

const MAX_YAML_BYTES = MEGABYTE;

/** What nobody can be told of must not pass in silence. */
const refuseAll: Report = (_, message) => {
  throw new InputError(message);
};

/** Reads a user's YAML or JSON file, or standard input for `-`. `report` hears of whatever may have been misread. */
export function readYaml<Result>(file: Source, use: (data: unknown) => Result, report = refuseAll): Result {
  const name = file === '-' ? 'standard input' : nameOf(file);
  const { text, guessed } = decode(name, readBytes(file, MAX_YAML_BYTES));
  if (guessed) {
    const [words = ''] = /\p{L}{0,20}\P{ASCII}[\p{L} ]{0,30}/u.exec(text) ?? [];
    report('encoding', `${name}: read as ${guessed}. If words such as ${quote(words)} look wrong, save it as UTF-8.`);
  }
  return withYaml(name, text.replace(/\r\n?/g, '\n'), use, (message) => report('yaml', message));
}
