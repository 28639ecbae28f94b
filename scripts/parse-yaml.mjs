// Parses the built-in templates and banks ahead of time, since YAML is far slower to read than JSON.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PARSED_FOLDER, parsedFileOf } from '../dist/documents/yaml/parsed-yaml.js';
import { parseYaml } from '../dist/documents/yaml/yaml-file.js';

/** @param {string[]} folders */
export function parseYamlIn(folders) {
  mkdirSync(PARSED_FOLDER, { recursive: true });
  const files = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)));
  for (const file of files.filter((name) => name.endsWith('.yaml'))) {
    const text = readFileSync(file, 'utf8');
    const { data } = parseYaml(file, text);
    const json = JSON.stringify(data);
    // JSON cannot hold all that YAML can, such as .inf. Such a file is parsed when it is used.
    if (isDeepStrictEqual(JSON.parse(json), data)) writeFileSync(parsedFileOf(text), json);
  }
}
