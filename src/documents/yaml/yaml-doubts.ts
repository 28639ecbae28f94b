import { type Document, isAlias, isMap, isScalar, isSeq, type Scalar, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import { quote } from '../../quantities/errors.ts';

// Text that is sound YAML, and probably does not mean what its author typed.

export interface Doubt {
  offset: number;
  message: string;
}

/** The fields of a bank that hold words. */
const WORDED = new Set(['title', 'statement', 'say', 'label', 'feedback']);
/** Units in which a load or a modulus runs to thousands. */
const SMALL_UNIT = /^(da)?N\b|^kgf?\b|^M?Pa$/i;
const GROUPED = /^[-+]?(\d+,\d+|\d{1,3}(,\d{3})+(\.\d+)?|\d{1,3}(\.\d{3})+,\d+)$/;
/** What follows a # and reads as more of the text, and not as a remark about it. */
const GOES_ON = [
  // "# 3", "# 3: beams", "# 3 Beams"
  /^# +\p{Nd}+\p{L}?(\s*($|[-–:(]|[.,](?!\d))| +\p{Lu})/u,
  // "# 8 bars are used.", "# of bars", and whatever shows a given
  /^# +(\p{Nd}.*[.?؟]\s*$|of )|\{\{/u,
  // "#three", "#A in tension"
  /^#([^\s#]+\s*$|[A-Z]+\d*\b)/,
];
const NUMBER_REMEDY =
  'Write decimals with a point and thousands with no mark, and put a space after each comma of a list.';

const startOf = (node: { range?: readonly number[] | null }): number => node.range?.[0] ?? 0;
const endOf = (node: { range?: readonly number[] | null }): number => node.range?.[1] ?? 0;
const isNumber = (node: unknown): node is Scalar<number> => isScalar(node) && typeof node.value === 'number';

/** The comment that cuts words short, as in "Homework #3". One that is set off by a space or two is as a rule meant. */
function cutBy(words: string, following: string, indent: number): string | undefined {
  const [, gap = '', comment] = /^([ \t]*(?:\n[ \t]*)?)(#.*)/.exec(following) ?? [];
  if (!comment) return undefined;
  if (gap.includes('\n'))
    return /^#\d/.test(comment) && gap.length - gap.indexOf('\n') - 1 > indent ? comment : undefined;
  if (/^#\p{Nd}/u.test(comment)) return comment;
  const isApart = gap.length > 1 || /[.!?؟]$/.test(words);
  if (isApart || /^#+\s*($|todo|fixme|note)/i.test(comment)) return undefined;
  return GOES_ON.some((pattern) => pattern.test(comment)) ? comment : undefined;
}

function wordsDoubt(node: Scalar, text: string, indent: number, aliases: ReadonlySet<string>): string | undefined {
  const written = text.slice(startOf(node), endOf(node));
  if (node.anchor && !aliases.has(node.anchor))
    return `${quote(`&${node.anchor}`)} is taken as a name for what follows, and is left out. Put the text in quotes.`;
  if (node.type === 'QUOTE_DOUBLE') {
    const [command] = /(?<!\\)\\([abefrv][a-z]{2,}|t(au|heta|imes)|nu\b)/.exec(written) ?? [];
    return command && `between double quotes, ${command} begins with a control character. Leave out the backslash.`;
  }
  if (node.type !== 'PLAIN') return undefined;
  const comment = cutBy(written, text.slice(endOf(node), endOf(node) + 1000), indent);
  if (comment) {
    const remedy = 'Put the whole text in quotes. If it is a comment, put it on a line of its own.';
    return `${quote(comment)} is taken as a comment, so the text is only ${quote(written)}. ${remedy}`;
  }
  if (written && (typeof node.value === 'number' ? String(node.value) !== written : typeof node.value !== 'string'))
    return `${quote(written)} is taken as ${String(node.value)}, and not as text. Put it in quotes.`;
  const [, field] = /\n\s*([a-z][A-Za-z]+:)[^\s/]/.exec(written) ?? [];
  return (
    field &&
    `${quote(field)} is taken as more of this text. For a field, indent it less and put a space after the colon.`
  );
}

function numberDoubt(node: Scalar<number>, text: string): string | undefined {
  const written = text.slice(startOf(node), endOf(node));
  const isOdd = /^[-+]?0[\dxob]|[_:]/.test(written);
  return isOdd ? `${written} is taken as the number ${node.value}. If that is meant, write ${node.value}.` : undefined;
}

/** Numbers with only a comma between them, as in [1,500, 2,250], and the run of them that was probably one number. */
function splitNumber(list: YAMLSeq, text: string, isChoice: boolean): { node: Scalar; written: string } | undefined {
  const runs: Scalar<number>[][] = [];
  let [isSpaced, before]: [boolean, unknown] = [false, undefined];
  for (const item of list.items) {
    const gap = isScalar(before) && isScalar(item) ? text.slice(endOf(before), startOf(item)) : '';
    if (isNumber(item) && isNumber(before) && gap === ',') runs.at(-1)?.push(item);
    else if (isNumber(item)) runs.push([item]);
    isSpaced ||= /^ *,[ \t]+$|^ +,$/.test(gap) || (gap.includes('\n') && runs.at(-2)?.length === 2 && isChoice);
    before = item;
  }
  for (const run of runs) {
    const [first, second] = run;
    if (!first || !second) continue;
    const written = text.slice(startOf(first), endOf(run.at(-1) ?? first));
    // With no space anywhere, [10,20,30] is a list. Only a leap or a value that keeps coming back says otherwise.
    const leaps = /^-?[1-9]\d?,\d{3}(?!\d)/.test(written) && second.value > 10 * Math.abs(first.value);
    const decimals = run.filter((_, index) => index % 2 === 1).map(({ value }) => value);
    const recurs =
      run.length % 2 === 0 && run.length > 2 && new Set(decimals).size < decimals.length && decimals.includes(5);
    const isZeroLed = /^-?0,\d+$/.test(written) || /,0\d/.test(written);
    if ((isSpaced && GROUPED.test(written)) || (isChoice && (leaps || recurs || isZeroLed)))
      return { node: first, written };
  }
  return undefined;
}

/** In { from: 1,5 } and { say: First, find A } a comma ends the value, and the rest becomes a field with none. */
function splitValue(set: YAMLMap, text: string): Doubt[] {
  return set.items.flatMap(({ key, value }, index) => {
    const before = set.items[index - 1]?.value;
    if (value !== null || !isScalar(key) || !isScalar(before)) return [];
    const remedy = isNumber(before) ? NUMBER_REMEDY : 'Put the whole value in quotes.';
    const written = quote(text.slice(startOf(before), endOf(key)));
    return [{ offset: startOf(key), message: `inside { }, the comma in ${written} ends the value. ${remedy}` }];
  });
}

/** 200.000 MPa is two hundred thousand to many who write it. */
function pointedThousands(given: YAMLMap, text: string): Doubt[] {
  if (!SMALL_UNIT.test(String(given.get('unit')))) return [];
  const numbers = given.items.flatMap(({ value }) => (isSeq(value) ? value.items : [value])).filter(isNumber);
  const node = numbers.find((it) => /^-?[1-9]\d{0,2}\.\d00$/.test(text.slice(startOf(it), endOf(it))));
  if (!node) return [];
  const written = text.slice(startOf(node), endOf(node));
  const message = `${written} is taken as ${node.value}. Write ${node.value}, or ${written.replace('.', '')} for thousands.`;
  return [{ offset: startOf(node), message }];
}

/** In the order of the text. */
export function doubtsIn(document: Document, text: string): Doubt[] {
  const aliases = new Set<string>();
  visit(document, (_, node) => void (isAlias(node) && aliases.add(node.source)));
  const doubts: Doubt[] = [];
  const add = (offset: number, message: string | undefined): unknown => message && doubts.push({ offset, message });

  /** `key` is that of the field which holds the node. */
  function walk(node: unknown, key: Scalar | undefined, isWorded: boolean): void {
    if (isScalar(node)) {
      const offset = startOf(node);
      if (node.tag?.startsWith('!'))
        add(offset, `${quote(node.tag)} is taken as a tag, and is left out. Put the text in quotes.`);
      else if (isWorded && key) {
        const line = text.slice(Math.max(0, startOf(key) - 200), startOf(key));
        add(offset, wordsDoubt(node, text, line.length - line.lastIndexOf('\n') - 1, aliases));
      } else if (isNumber(node)) add(offset, numberDoubt(node, text));
    } else if (isSeq(node)) {
      // What a program wrote as JSON has no spaces, and means what it says.
      const isChoice = key?.type === 'PLAIN' && key.value === 'choose';
      const split = node.flow && splitNumber(node, text, isChoice);
      if (split) add(startOf(split.node), `${quote(split.written)} is taken as several numbers. ${NUMBER_REMEDY}`);
      // The parts of a split number would each be doubted again.
      for (const item of split ? [] : node.items) walk(item, key, false);
    } else if (isMap(node)) {
      if (node.flow) doubts.push(...splitValue(node, text));
      doubts.push(...pointedThousands(node, text));
      // A given or a slip may have any name, and a text may be one for each language.
      const isNamed = key?.value === 'givens' || key?.value === 'slips';
      for (const { key: name, value } of node.items) {
        if (isScalar(name)) walk(value, name, isWorded || (!isNamed && WORDED.has(String(name.value))));
      }
    }
  }
  walk(document.contents, undefined, false);
  return doubts.sort((a, b) => a.offset - b.offset);
}
