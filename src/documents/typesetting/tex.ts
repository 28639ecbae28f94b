import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { BINDING, type Expression } from '../../quantities/expression.ts';
import { type Glyph, GREEK, SUBSCRIPT_WORDS } from '../../quantities/symbols.ts';
import { printedUnit } from '../../quantities/units.ts';
import { exactFigures, writeNumber } from '../../quantities/write-number.ts';

/** A piece of TeX, and how tightly it holds together apart from a minus sign at its start. */
export interface Tex {
  source: string;
  binding: number;
}

export interface TexOptions {
  decimal: string;
  /** A name as its symbol, or as its value. */
  name(name: string): Tex;
  /** With numbers put in, a product needs a sign, 12 × 2, or as in an equation of equilibrium brackets, 12(2). */
  product?: 'times' | 'brackets';
  /** Inside a fraction or a power, where another fraction would be tiny, a quotient has a slash. */
  nested?: boolean;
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

export function numberTex(value: number, decimal: string, degrees = false, figures?: number): Tex {
  const { mantissa, exponent } = writeNumber(value, figures);
  const digits = decimal === '.' ? mantissa : mantissa.replace('.', `{${decimal}}`);
  const source = `${digits}${exponent ? `{\\times}10^{${exponent}}` : ''}${degrees ? '^\\circ' : ''}`;
  return { source, binding: exponent || degrees ? BINDING.sign : ATOM };
}

/** What follows a number that has this unit. */
export function unitTex(unit: string): string {
  if (unit === '' || unit === 'deg') return unit && '^\\circ';
  const text = printedUnit(unit.replace(/^1(?=\/)/, '')).replace(/\^(-?\d+)/g, '^{$1}');
  return `\\ \\mathrm{${text.replaceAll('⋅', '{\\cdot}').replace('°', '{}^\\circ ').replace('%', '\\%')}}`;
}

function bracketed(source: string): string {
  return source.includes('\\frac') ? `\\left(${source}\\right)` : `(${source})`;
}

const isNegative = ({ source }: Tex): boolean => source.startsWith('-');

/** For what starts a term, and so may keep its minus sign. */
const leading = (binding: number, tex: Tex): string => (tex.binding < binding ? bracketed(tex.source) : tex.source);

const atLeast = (binding: number, tex: Tex): string =>
  isNegative(tex) ? bracketed(tex.source) : leading(binding, tex);

function negated(tex: Tex): Tex {
  if (tex.binding < BINDING['*']) return { source: `-${bracketed(tex.source)}`, binding: BINDING['*'] };
  return tex.source === '0' ? tex : { ...tex, source: isNegative(tex) ? tex.source.slice(1) : `-${tex.source}` };
}

/** A term's own sign takes the place of the plus, so that a + (−b) is a − b. */
function sumTex(left: Tex, right: Tex): Tex {
  const term = isNegative(right) ? `- ${right.source.slice(1)}` : `+ ${right.source}`;
  return { source: `${left.source} ${term}`, binding: BINDING['+'] };
}

const ENDS_IN_FUNCTION = /\\(sin|cos|tan|ln|log)[^()]*$/;

function productTex(left: Tex, right: Tex, { product }: TexOptions): Tex {
  const [first, second] = [leading(BINDING['*'], left), atLeast(BINDING['*'], right)];
  const joined = (source: string): Tex => ({ source, binding: BINDING['*'] });
  const isNumber = /^(\d|\\frac\{\d)/.test(second);
  const isBracketed = /^(\(|\\left\()/.test(second);
  if (product === 'brackets' && (isNumber || isBracketed)) {
    // In 12 cos 30°(2) the arm would seem to multiply the angle.
    const closed = ENDS_IN_FUNCTION.test(first)
      ? first.replace(/^(-?)(.*)$/, (_, sign, it) => sign + bracketed(it))
      : first;
    return joined(`${closed}${isBracketed ? second : bracketed(second)}`);
  }
  const hasSign = product === 'times' ? !second.startsWith('\\pi') : /^\d/.test(second);
  return joined(`${first}${hasSign ? ' \\times ' : '\\,'}${second}`);
}

function quotientTex(above: Tex, below: Tex, { nested }: TexOptions): Tex {
  if (nested) {
    return { source: `${leading(BINDING['*'], above)}/${atLeast(BINDING['^'], below)}`, binding: BINDING['*'] };
  }
  const isSigned = isNegative(above) && above.binding >= BINDING['*'];
  const source = `${isSigned ? '-' : ''}\\frac{${above.source.slice(isSigned ? 1 : 0)}}{${below.source}}`;
  return { source, binding: BINDING['^'] };
}

function binaryTex(node: Extract<Expression, { type: 'binary' }>, options: TexOptions): Tex {
  const { operator } = node;
  const operand = (own: Expression, other: Expression): Tex => {
    if (own.type === 'number' && '+-'.includes(operator) && other.type === 'name' && options.isAngle?.(other.name))
      return numberTex(own.value, options.decimal, true);
    const nests = !options.nested && (operator === '/' || (operator === '^' && own === node.right));
    const tex = toTex(own, nests ? { ...options, nested: true } : options);
    // As a factor a quotient with a slash takes brackets, since a/b c has two readings.
    const isSlashed = options.nested && own.type === 'binary' && own.operator === '/';
    return isSlashed && '*/'.includes(operator) ? { source: bracketed(tex.source), binding: ATOM } : tex;
  };
  const [left, right] = [operand(node.left, node.right), operand(node.right, node.left)];
  switch (operator) {
    case '+':
      return sumTex(left, right);
    case '-':
      return sumTex(left, right.source === '0' ? { ...right, source: '-0' } : negated(right));
    case '*':
      return productTex(left, right, options);
    case '/':
      return quotientTex(left, right, options);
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
  const [above, below] = [rise, run].map((it) => toTex(it, { ...options, nested: true }).source);
  const source = `\\arctan\\frac{${above}}{${below}}`;
  if (!values || evaluate(run, values) >= 0) return { source, binding: BINDING['*'] };
  return { source: `${source} ${evaluate(rise, values) < 0 ? '-' : '+'} 180^\\circ`, binding: BINDING['+'] };
}

function callTex({ name, args }: Extract<Expression, { type: 'call' }>, options: TexOptions): Tex {
  if (name === 'atan2') return quadrantTex(args, options);
  const parts = args.map((arg) => toTex(arg, options));
  const inner = parts.map((part) => part.source).join(options.decimal === ',' ? ';' : ',');
  if (name === 'sqrt' || name === 'cbrt') {
    return { source: `\\sqrt${name === 'cbrt' ? '[3]' : ''}{${inner}}`, binding: BINDING['^'] };
  }
  if (name === 'abs') return { source: `\\left|${inner}\\right|`, binding: ATOM };
  const bare = parts.length === 1 && parts.every((part) => part.binding >= BINDING.sign && !isNegative(part));
  return { source: `\\${NAMED[name] ?? name} ${bare ? inner : bracketed(inner)}`, binding: BINDING['*'] };
}

export function toTex(expression: Expression, options: TexOptions): Tex {
  switch (expression.type) {
    case 'number':
      return numberTex(expression.value, options.decimal, false, exactFigures(expression.value, 7));
    case 'name':
      return expression.name === 'pi' ? { source: '\\pi ', binding: ATOM } : options.name(expression.name);
    case 'negate':
      return negated(toTex(expression.operand, options));
    case 'binary':
      return binaryTex(expression, options);
    case 'call':
      return callTex(expression, options);
  }
}
