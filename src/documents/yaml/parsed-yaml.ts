import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PACKAGE_FOLDER } from '../package-folder.ts';

/** The same folder from src/, from the library and from the bundled command. */
export const PARSED_FOLDER = new URL('dist/parsed/', PACKAGE_FOLDER);

/** Where the build keeps the data of a YAML text. The name comes from the text, so an edited file finds nothing. */
export function parsedFileOf(text: string): URL {
  return new URL(`${createHash('sha256').update(text).digest('hex')}.json`, PARSED_FOLDER);
}

/** A fresh copy of the data that the build found in this text, or undefined if the text must be parsed. */
export function parsedAtBuild(text: string): unknown {
  try {
    return JSON.parse(readFileSync(parsedFileOf(text), 'utf8'));
  } catch {
    return undefined;
  }
}
