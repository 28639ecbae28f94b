import { FUNCTION_NAMES } from '../quantities/expression.ts';
import { glyphOf, SUBSCRIPT_WORDS, type SymbolChoices } from '../quantities/symbols.ts';
import { printedUnit } from '../quantities/units.ts';
import { localise, type NumberStyle, writeDigits, writeNumber } from '../quantities/write-number.ts';

/** What a label says: `R = 30`, `12 kN`, `x′`, or with no value `M (kN·m)`. A figure has no words, so one drawing serves every language. */
export interface Caption {
  symbol?: string;
  value?: number;
  unit?: string;
  /** In place of the rest: an equation or a product in symbols, such as `y = h * (x / b)^2` or `d * x`. */
  formula?: string;
  /** In place of a value: the coordinates of the point `symbol`. */
  coordinates?: [number, number];
  /** A power of ten that an axis has before its unit, and that the values on that axis leave out. */
  power?: number;
}

export interface Lettering {
  numbers: NumberStyle;
  symbols: SymbolChoices;
  /** The language's own words for subscripts such as `top`. */
  subscripts: Record<string, string>;
  momentDiagram: 'positive-up' | 'tension-side';
  /** In a solution, how many figures its working gives each number. */
  precision?(value: number): number;
}

export interface Run {
  text: string;
  italic?: boolean;
  level?: 'sub' | 'sup';
}

export const FONT_SIZE = 14;
/** At the zoom of a printed page, 0.84 or more, a subscript is then at least 7 pt. */
export const SCRIPT_SCALE = 0.8;
/** How far each level is above the baseline, in ems. */
export const RISE = { sub: -0.2, sup: 0.36 };

/** Upper bounds of the advance widths in the embedded fonts, in ems. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ .,;⋅′()il]/, 0.36],
  [/[١۱]/, 0.32],
  [/[٠۰٫]/, 0.44],
  [/[0-9/°cfrst]/, 0.5],
  [/[MW√]/, 1.05],
  [/[mw]/, 0.88],
  [/[a-zα-ω]/, 0.65],
  [/[٣۳]/, 0.68],
  [/[٠-٩۰-۹]/, 0.6],
];

const SUBSCRIPT_PIECES = new RegExp(`${SUBSCRIPT_WORDS}|\\d+|.`, 'g');

function symbolRuns(name: string, { symbols, subscripts, numbers }: Lettering): Run[] {
  const { before = '', letter, subscript, prime } = glyphOf(name, symbols);
  return [
    { text: writeDigits(before, numbers.digits) },
    { text: letter, italic: !/[ΔΣ]/.test(letter) },
    { text: prime ? '′' : '', level: 'sup' },
    ...(subscript.match(SUBSCRIPT_PIECES) ?? []).map((text): Run => {
      const word = subscripts[text] ?? writeDigits(text.replace("'", '′'), numbers.digits);
      return { text: word, level: 'sub', italic: /^\p{L}$/u.test(text) };
    }),
  ];
}

function unitRuns(unit: string): Run[] {
  return printedUnit(unit)
    .split(/\^(-?\d+)/)
    .map((text, index) => (index % 2 ? { text, level: 'sup' } : { text }));
}

function powerRuns(exponent: number, style: NumberStyle): Run[] {
  return [{ text: localise('10', style) }, { text: localise(String(exponent), style), level: 'sup' }];
}

function quantityRuns(value: number, unit: string, { numbers: style, precision }: Lettering, power = 0): Run[] {
  const { mantissa, exponent } = writeNumber(value / 10 ** power, precision?.(value));
  return [
    { text: localise(mantissa, style) },
    ...(exponent ? [{ text: '×' }, ...powerRuns(exponent, style)] : []),
    ...(unit === 'deg' ? [{ text: '°' }] : unitRuns(unit && ` ${unit}`)),
  ];
}

/** On one line, as a textbook letters a curve: no sign for a product, and a slash for a quotient. */
function formulaRuns(formula: string, lettering: Lettering): Run[] {
  const compact = formula
    .replace(/ ?(\*\*|[*/^]) ?/g, '$1')
    .replaceAll('**', '^')
    .replace(/\*(?=[-\d.])/g, '⋅');
  return (compact.match(/\^-?[\d.]+|\^\([^()]*\)|[A-Za-z]\w*|[^A-Za-z^*]+|\^/g) ?? []).flatMap((token): Run[] => {
    if (FUNCTION_NAMES.some((name) => name === token)) return [{ text: token === 'sqrt' ? '√' : ` ${token}` }];
    if (/^[A-Za-z]/.test(token)) return symbolRuns(token, lettering).filter((run) => run.text);
    const text = token.replace(/[-\d.]+/g, (number) => localise(number, lettering.numbers));
    return [/^\^./.test(token) ? { text: text.replace(/[()^]/g, ''), level: 'sup' } : { text }];
  });
}

function coordinateRuns([x, y]: [number, number], lettering: Lettering, power?: number): Run[] {
  const { digits, decimal } = lettering.numbers;
  const comma = digits === 'latin' && decimal === '.' ? ', ' : '; ';
  const number = (value: number): Run[] => quantityRuns(value, '', lettering, power);
  return [{ text: ' (' }, ...number(x), { text: comma }, ...number(y), { text: ')' }];
}

export function runsOf(caption: Caption, lettering: Lettering): Run[] {
  const { symbol, value, unit = '', formula, coordinates, power } = caption;
  if (formula) return formulaRuns(formula, lettering);
  const runs = symbol ? symbolRuns(symbol, lettering) : [];
  const factor = power ? [...powerRuns(power, lettering.numbers), { text: unit && ' ' }] : [];
  if (coordinates) runs.push(...coordinateRuns(coordinates, lettering, power));
  else if (value !== undefined)
    runs.push({ text: symbol ? ' = ' : '' }, ...quantityRuns(value, unit, lettering, power));
  else if (unit || power) runs.push({ text: ' (' }, ...factor, ...unitRuns(unit), { text: ')' });
  return runs.filter((run) => run.text);
}

export interface Extent {
  width: number;
  ascent: number;
  descent: number;
}

const advances = new Map<string, number>();

function advanceOf(letter: string): number {
  const advance = advances.get(letter) ?? WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? 0.84;
  advances.set(letter, advance);
  return advance;
}

/** The room that a label needs, in pixels: the font's whole line height, not only its ink. */
function measure(runs: readonly Run[]): Extent {
  let width = 0;
  for (const { text, level } of runs) {
    for (const letter of text) {
      width += advanceOf(letter) * (level ? SCRIPT_SCALE : 1);
    }
  }
  const has = (level: Run['level']): boolean => runs.some((run) => run.level === level);
  return {
    width: width * FONT_SIZE,
    ascent: (has('sup') ? 1.11 : 0.93) * FONT_SIZE,
    descent: (has('sub') ? 0.44 : 0.29) * FONT_SIZE,
  };
}

interface Lettered {
  lettering: Lettering;
  runs: Run[];
  extent: Extent;
}

const known = new WeakMap<Caption, Lettered>();

/** A caption set and measured. That is done once, though a painter may try its label's place several times. */
export function lettered(caption: Caption, lettering: Lettering): Lettered {
  const before = known.get(caption);
  if (before?.lettering === lettering) return before;
  const runs = runsOf(caption, lettering);
  const result = { lettering, runs, extent: measure(runs) };
  known.set(caption, result);
  return result;
}

export const widthOf = (caption: Caption, lettering: Lettering): number => lettered(caption, lettering).extent.width;
