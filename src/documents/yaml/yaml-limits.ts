import { CST, isAlias, isCollection, isNode, isPair, Lexer, Parser } from 'yaml';

// The parser recurses, compares each field's name with all before it, and searches the document for each alias.
// Within these limits that work stays small.

const YAML_LIMITS = { depth: 50, fields: 1000, references: 1000, values: 200_000 };

/** Throws the fault at an offset in the text. */
export type RefuseAt = (offset: number, message: string) => never;

function fieldsIn(token: CST.Token | undefined): number {
  const isSet = token?.type === 'block-map' || (token?.type === 'flow-collection' && token.start.source === '{');
  if (!isSet) return 0;
  // A comment or a comma after the last field opens an item that has no name.
  return token.items.length - (token.items.at(-1)?.key ? 0 : 1);
}

/** The text's tokens up to the first fault in its syntax, held to the limits as they are read. */
export function* tokensOf(text: string, onLine: (offset: number) => void, refuseAt: RefuseAt): Generator<CST.Token> {
  const { depth, fields, references, values } = YAML_LIMITS;
  const parser = new Parser(onLine);
  let [marks, separators] = [0, 0];
  onLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    const { offset, stack } = parser;
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (stack.length > depth && stack.filter(CST.isCollection).length > depth)
      refuseAt(offset, `nested too deeply. The limit is ${depth} levels.`);
    if (fieldsIn(stack.at(-1)) > fields) refuseAt(offset, `too many fields in one set. The limit is ${fields}.`);
    if (/^[,\-:?]$/.test(lexeme) && ++separators > 2 * values)
      refuseAt(offset, `too many values. The limit is ${values}.`);
    if (/^[&*]/.test(lexeme) && ++marks > references)
      refuseAt(offset, `too many & and * references. The limit is ${references}.`);
  }
  yield* parser.end();
}

/** Refuses a * reference to nothing, or to what contains it, and a document that its references make too large. */
export function checkReferences(root: unknown, refuseAt: RefuseAt): void {
  const sizes = new Map<string, number | 'open'>();
  let count = 0;
  function walk(node: unknown): void {
    if (isPair(node)) for (const side of [node.key, node.value]) walk(side);
    if (!isNode(node)) return;
    const [offset = 0] = node.range ?? [];
    const before = count;
    if (isAlias(node)) {
      const size = sizes.get(node.source);
      if (size === undefined) refuseAt(offset, 'this * refers to no earlier &. Put text that begins with * in quotes.');
      if (size === 'open') refuseAt(offset, 'this * refers to a value that contains it.');
      count += size;
    } else count++;
    if (count > YAML_LIMITS.values)
      refuseAt(offset, `too many values, with each * written out. The limit is ${YAML_LIMITS.values}.`);
    if (node.anchor) sizes.set(node.anchor, 'open');
    if (isCollection(node)) node.items.forEach(walk);
    // A name that was given again further in belongs to that later value.
    if (node.anchor && sizes.get(node.anchor) === 'open') sizes.set(node.anchor, count - before);
  }
  walk(root);
}
