import { readFileSync } from 'node:fs';
import { Composer, type Document, isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import { describeFault, InputError, type Path } from '../../quantities/errors.ts';
import { parsedAtBuild } from './parsed-yaml.ts';
import { doubtsIn } from './yaml-doubts.ts';
import { checkReferences, type RefuseAt, tokensOf } from './yaml-limits.ts';

const REMEDIES: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that has a colon in quotes.',
  BAD_SCALAR_START: 'Put the value in quotes.',
  UNEXPECTED_TOKEN: 'Check the indentation, and put text that begins with a bracket or a brace in quotes.',
  DUPLICATE_KEY: 'Remove one of the two.',
};

/** What text pasted from a web page or from code brings with it. The parser's message names none of these. */
const PASTED: readonly [RegExp, string][] = [
  [/^\s*```/, 'Remove the lines of ``` around the text.'],
  [/^\s*\/\//, 'Begin a comment with #.'],
  [/(^ *-?|:)\u00a0/, 'This line has a no-break space. Type an ordinary one in its place.'],
];

const MAX_DOUBTS = 20;

/** Where the value at `path` is written, or the nearest thing around it that is. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((it) => isScalar(it.key) && String(it.key.value) === key) : undefined;
    node = isSeq(node) && typeof key === 'number' ? node.items[key] : pair?.value;
    const marked = pair?.key ?? node;
    if (!isNode(marked)) break;
    offset = marked.range?.[0] ?? offset;
  }
  return offset;
}

interface Parsed {
  data: unknown;
  /** The file and line of the value at `path`. */
  placeOf(path: Path): string;
  /** What probably does not mean what was typed, each with its file and line. */
  doubts(): string[];
}

export function parseYaml(file: string, text: string): Parsed {
  const lineCounter = new LineCounter();
  const place = (offset: number): string => `${file}:${Math.max(1, lineCounter.linePos(offset).line)}`;
  const refuseAt: RefuseAt = (offset, message) => {
    throw new InputError(`${place(offset)}: ${message}`);
  };
  // Tags such as !!set and !!binary would give values that JSON does not have.
  const composer = new Composer({ merge: true, resolveKnownTags: false, logLevel: 'error' });
  const [document, another] = composer.compose(tokensOf(text, lineCounter.addNewLine, refuseAt), true, text.length);
  if (!document) refuseAt(0, 'the file is empty.');
  const [error] = document.errors;
  if (error) {
    const line = text.split('\n')[lineCounter.linePos(error.pos[0]).line - 1] ?? '';
    const pasted = PASTED.find(([pattern]) => pattern.test(line))?.[1];
    const cut = /[[{][^\]}]* #.*[\]}]/.test(
      text.split('\n', lineCounter.linePos(error.pos[0]).line).slice(-2).join('\n').slice(-2000),
    );
    const remedy =
      pasted ??
      (cut ? 'A # begins a comment, so put text that has one in quotes.' : undefined) ??
      REMEDIES[error.code] ??
      'Check the indentation, brackets and quotes here.';
    refuseAt(error.pos[0], `${error.message.split(';', 1).join().slice(0, 200)}. ${remedy}`);
  }
  if (another) refuseAt(another.range[0], 'Source contains multiple documents. Remove the "---" line.');
  checkReferences(document.contents, refuseAt);
  const doubts = (): string[] =>
    doubtsIn(document, text)
      .slice(0, MAX_DOUBTS)
      .map(({ offset, message }) => `${place(offset)}: ${message}`);
  try {
    return { data: document.toJS({ maxAliasCount: -1 }), placeOf: (path) => place(offsetOf(document, path)), doubts };
  } catch (cause) {
    const offset = Math.max(0, text.indexOf('<<'));
    return refuseAt(offset, `${cause instanceof Error ? cause.message : cause}. Check each << from here on.`);
  }
}

/**
 * Parses YAML or JSON and hands the data to `use`. Any fault, in the syntax or found by `use`, gets file and line.
 * `warn` is told of what is sound YAML and probably not meant.
 */
export function withYaml<Result>(
  file: string,
  text: string,
  use: (data: unknown) => Result,
  warn?: (message: string) => void,
): Result {
  const known = parsedAtBuild(text);
  const parsed = known === undefined ? parseYaml(file, text) : undefined;
  const doubts = warn && parsed ? parsed.doubts() : [];
  let result: Result;
  try {
    result = use(parsed ? parsed.data : known);
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    // The build keeps no lines, so its texts are parsed after all when there is a fault to place.
    const { placeOf } = parsed ?? parseYaml(file, text);
    const faults = cause.faults.map((fault) => `${placeOf(fault.path)}: ${describeFault(fault)}`);
    // A doubt is often the cause of the fault.
    throw new InputError([...doubts, ...faults].join('\n'));
  }
  for (const doubt of doubts) warn?.(doubt);
  return result;
}

export function withYamlFile<Result>(file: string, use: (data: unknown) => Result): Result {
  return withYaml(file, readFileSync(file, 'utf8'), use);
}
