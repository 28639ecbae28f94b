import { type Path, refuse } from '../quantities/errors.ts';
import { createPhrases, type Phrases, type WrittenPhrase } from './phrases.ts';
import type { Templates } from './templates.ts';
import { withYamlFile } from './yaml-file.ts';

function flatten(data: unknown, path: Path): [Path, string][] {
  if (typeof data === 'string') return [[path, data]];
  if (data === null && path.length === 0) return [];
  if (typeof data !== 'object' || data === null) refuse(path, 'expected text. Put it in quotes.');
  if (path.length > 4) refuse(path, 'expected text. Put a phrase that begins with a bracket in quotes.');
  return Object.entries(data).flatMap(([key, value]) => flatten(value, [...path, key]));
}

export function loadPhrases(templates: Templates, code: string): Phrases {
  const entries = new Map<string, WrittenPhrase>();
  const inFolder = (folder: string): string[] =>
    templates.list(`${code}/${folder}`).flatMap((name) => (name.endsWith('.yaml') ? `${folder}/${name}` : []));
  for (const path of ['words.yaml', 'web.yaml', ...inFolder('topics'), ...inFolder('families')]) {
    const family = /^families\/(.+)\.yaml$/.exec(path)?.[1];
    for (const file of templates.copiesOf(`${code}/${path}`)) {
      for (const [key, source] of withYamlFile(file, (data) => flatten(data, []))) {
        // A family's slips and figures are looked up where the family is not known.
        const isShared = family === undefined || key[0] === 'mistakes' || key[0] === 'figure';
        entries.set([...(isShared ? [] : ['families', family]), ...key].join('.'), { file, source });
      }
    }
  }
  return createPhrases(entries, code);
}
