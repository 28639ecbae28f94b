import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { BINDING, type Expression } from '../../quantities/expression.ts';
import { type Glyph, GREEK, SUBSCRIPT_WORDS } from '../../quantities/symbols.ts';
import { writeNumber } from '../../quantities/write-number.ts';

/** A piece of TeX, and how tightly it holds together. */
export interface Tex {
  source: string;
  binding: number;
}

export interface TexOptions {
  decimal: string;
  /** A name as its symbol, or as its value. */
  name(name: string): Tex;
  /** With numbers put in, a product needs its sign. */
  numeric?: boolean;
  /** The values of the names, where they are known. They settle which quadrant an angle is in. */
  values?: Values;
  /** A number that is added to an angle is in degrees too. */
  isAngle?(name: string): boolean;
}

const ATOM = 5;
const COMMANDS = Object.fromEntries(
  Object.entries({ ...GREEK, varepsilon: 'ε', varphi: 'φ' }).map(([name, letter]) => [letter, `\\${name} `]),
);
const TRIGONOMETRIC = /^\\(sin|cos|tan)/;
const NAMED: Record<string, string> = { asin: 'arcsin', acos: 'arccos', atan: 'arctan' };

export function glyphTex({ before = '', letter, subscript, bar, prime }: Glyph, words: Record<string, string>): Tex {
  const base = COMMANDS[letter] ?? letter;
  const upright = (word: string): string => (words[word] ? `\\text{${words[word]}}` : `\\mathrm{${word}}`);
  const below = subscript && `_{${subscript.replace(new RegExp(SUBSCRIPT_WORDS, 'g'), upright)}}`;
  return {
    source: `${COMMANDS[before] ?? before}${bar ? `\\bar{${base}}` : base}${prime ? "'" : ''}${below}`,
    binding: ATOM,
  };
}

export function numberTex(value: number, decimal: string, degrees = false): Tex {
  const { mantissa, exponent } = writeNumber(value);
  const digits = mantissa.replace('.', `{${decimal}}`);
  const source = `${digits}${exponent ? `{\\times}10^{${exponent}}` : ''}${degrees ? '^\\circ' : ''}`;
  return { source, binding: value < 0 ? 0 : exponent || degrees ? BINDING.sign : ATOM };
}

/** Plain brackets leave a long line free to break inside them, so they grow only around a fraction. */
function bracketed(source: string): string {
  return source.includes('\\frac') ? `\\left(${source}\\right)` : `(${source})`;
}

function atLeast(binding: number, tex: Tex): string {
  return tex.binding < binding ? bracketed(tex.source) : tex.source;
}

function binaryTex(node: Extract<Expression, { type: 'binary' }>, options: TexOptions): Tex {
  const operand = (own: Expression, other: Expression): Tex =>
    own.type === 'number' && '+-'.includes(node.operator) && other.type === 'name' && options.isAngle?.(other.name)
      ? numberTex(own.value, options.decimal, true)
      : toTex(own, options);
  const [left, right] = [operand(node.left, node.right), operand(node.right, node.left)];
  switch (node.operator) {
    case '+':
      return { source: `${left.source} + ${atLeast(BINDING['+'], right)}`, binding: BINDING['+'] };
    case '-':
      return { source: `${left.source} - ${atLeast(BINDING['*'], right)}`, binding: BINDING['-'] };
    case '*': {
      // The sign of -a * b belongs to the whole product, and needs no brackets.
      const signed = node.left.type === 'negate';
      const [first, second] = [signed ? left.source : atLeast(BINDING['*'], left), atLeast(BINDING['*'], right)];
      const sign = /^\d/.test(second) || (options.numeric && !second.startsWith('\\pi')) ? ' \\times ' : '\\,';
      return { source: `${first}${sign}${second}`, binding: signed ? BINDING['+'] : BINDING['*'] };
    }
    case '/':
      return { source: `\\frac{${left.source}}{${right.source}}`, binding: BINDING['^'] };
    case '^':
      if (node.right.type === 'number' && TRIGONOMETRIC.test(left.source) && node.left.type === 'call') {
        return { ...left, source: left.source.replace(TRIGONOMETRIC, `$&^{${right.source}}`) };
      }
      return { source: `${atLeast(ATOM, left)}^{${right.source}}`, binding: BINDING['^'] };
  }
}

/** A calculator has arctan and no atan2, so the half turn that the quadrant needs is written out. */
function quadrantTex([rise, run]: Expression[], options: TexOptions): Tex {
  const { values } = options;
  if (!rise || !run) throw new RangeError('atan2 takes two arguments.');
  const source = `\\arctan\\frac{${toTex(rise, options).source}}{${toTex(run, options).source}}`;
  if (!values || evaluate(run, values) >= 0) return { source, binding: BINDING['*'] };
  return { source: `${source} ${evaluate(rise, values) < 0 ? '-' : '+'} 180^\\circ`, binding: BINDING['+'] };
}

function callTex({ name, args }: Extract<Expression, { type: 'call' }>, options: TexOptions): Tex {
  if (name === 'atan2') return quadrantTex(args, options);
  const parts = args.map((arg) => toTex(arg, options));
  const inner = parts.map((part) => part.source).join(options.decimal === ',' ? ';\\ ' : ',\\ ');
  if (name === 'sqrt' || name === 'cbrt') {
    return { source: `\\sqrt${name === 'cbrt' ? '[3]' : ''}{${inner}}`, binding: BINDING['^'] };
  }
  if (name === 'abs') return { source: `\\left|${inner}\\right|`, binding: ATOM };
  const bare = parts.length === 1 && parts.every((part) => part.binding >= BINDING.sign);
  return { source: `\\${NAMED[name] ?? name} ${bare ? inner : bracketed(inner)}`, binding: BINDING['*'] };
}

export function toTex(expression: Expression, options: TexOptions): Tex {
  switch (expression.type) {
    case 'number':
      return numberTex(expression.value, options.decimal);
    case 'name':
      return expression.name === 'pi' ? { source: '\\pi ', binding: ATOM } : options.name(expression.name);
    case 'negate':
      return { source: `-${atLeast(BINDING['*'], toTex(expression.operand, options))}`, binding: 0 };
    case 'binary':
      return binaryTex(expression, options);
    case 'call':
      return callTex(expression, options);
  }
}
