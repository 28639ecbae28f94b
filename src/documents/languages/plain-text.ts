import type { Lettering } from '../../figures/lettering.ts';
import { mapValues } from '../../problems/formulas.ts';
import { glyphOf, SUBSCRIPT_WORDS } from '../../quantities/symbols.ts';
import { printedUnit } from '../../quantities/units.ts';
import { localise, type NumberStyle, writeDigits, writeNumber } from '../../quantities/write-number.ts';
import type { Conventions } from '../course.ts';
import type { Language } from './languages.ts';

// Symbols and quantities for places that take no markup, such as the feedback in a result.

/** One language under one course's conventions. */
export interface TextStyle {
  language: Language;
  /** The style of numbers in formulas, tables and figures. */
  lettering: Lettering;
  prose: NumberStyle;
}

export function textStyle(language: Language, { digits, symbols, momentDiagram }: Conventions): TextStyle {
  const chosen = language.digits.choosable ? digits : undefined;
  const numbers = { digits: chosen ?? language.digits.formulas, decimal: language.decimal };
  // Formulas and figures are forced left to right, and an isolate gives a word inside them its own direction back.
  const subscripts = mapValues(language.subscripts, (word) =>
    language.direction === 'rtl' ? `\u2067${word}\u2069` : word,
  );
  return {
    language,
    lettering: { numbers, symbols, subscripts, momentDiagram },
    prose: { ...numbers, digits: chosen ?? language.digits.prose },
  };
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const withRaisedPowers = (text: string): string =>
  text.replace(/\^(-?\d+)/g, (_, power: string) => [...power].map((it) => RAISED[Number(it)] ?? '⁻').join(''));

export function plainSymbol(name: string, { lettering }: TextStyle): string {
  const { before = '', letter, subscript, bar, prime } = glyphOf(name, lettering.symbols);
  const words = subscript.replace(new RegExp(SUBSCRIPT_WORDS, 'g'), (word) => lettering.subscripts[word] ?? word);
  // A capital or a word straight after the letter would read as a product or another name.
  const joint = /^\p{Lu}|\p{L}{3}/u.test(words) ? '_' : '';
  const text = `${before}${letter}${bar ? '\u0304' : ''}${prime ? '′' : ''}${joint}${words.replaceAll("'", '′')}`;
  return writeDigits(text, lettering.numbers.digits);
}

export function plainQuantity(value: number, unit: string, { prose }: TextStyle): string {
  const { mantissa, exponent } = writeNumber(value, 6);
  const power = exponent ? `×${writeDigits('10', prose.digits)}${withRaisedPowers(`^${exponent}`)}` : '';
  const after = unit === 'deg' ? '°' : unit && `\u00a0${withRaisedPowers(printedUnit(unit))}`;
  return `${localise(mantissa, prose)}${power}${after}`;
}

/** In right-to-left text a formula keeps its own order: an isolate around an override, as `<bdo>` is in a page. */
export function leftToRight(text: string, { language }: TextStyle): string {
  return language.direction === 'rtl' ? `\u2066\u202d${text}\u202c\u2069` : text;
}
