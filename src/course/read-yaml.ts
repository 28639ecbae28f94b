import { withYaml } from '../documents/yaml-file.ts';
import { decode } from './decode.ts';
import { MEGABYTE, nameOf, readBytes, type Source } from './files.ts';

const MAX_YAML_BYTES = MEGABYTE;

/** Reads a user's YAML or JSON file, or standard input for `-`. */
export function readYaml<Result>(file: Source, use: (data: unknown) => Result): Result {
  const name = file === '-' ? 'standard input' : nameOf(file);
  const { text } = decode(name, readBytes(file, MAX_YAML_BYTES));
  return withYaml(name, text.replace(/\r\n?/g, '\n'), use);
}
