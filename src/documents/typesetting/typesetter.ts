import { summandOf } from '../../problems/areas/table-sums.ts';
import { letterAt } from '../../problems/labels.ts';
import { parseFormula } from '../../quantities/expression.ts';
import { remembered } from '../../quantities/remembered.ts';
import { glyphOf } from '../../quantities/symbols.ts';
import { exactFigures, localise, writePlain } from '../../quantities/write-number.ts';
import type { Conventions } from '../course.ts';
import type { Language } from '../languages/languages.ts';
import type { Blanks } from '../languages/phrases.ts';
import { type TextStyle, textStyle } from '../languages/plain-text.ts';
import { type Html, html } from '../markup.ts';
import { formulaMarkup, inOwnDigits } from './formula-markup.ts';
import { quantityMarkup, unitMarkup } from './quantity-markup.ts';
import { glyphTex, type Tex, toTex } from './tex.ts';

/** Sets words, numbers and formulas in one language under one course's conventions. */
export interface Typesetter extends TextStyle {
  say(key: string, blanks?: Blanks): Html;
  tex(source: string): Html;
  symbolTex(name: string): Tex;
  /** A formula or an equation, such as "Ix = Ixc + A * d^2", in symbols. */
  math(formula: string): Html;
  /** The same on a line of its own, where a fraction has its full size. */
  displayMath(formula: string): Html;
  /** A count or a mark, as plain text. */
  count(value: number): string;
  quantity(value: number, unit: string, where?: 'prose' | 'formula', figures?: number): Html;
  /** A given, with all the figures that it has, and in the digits that its figure and its working have. */
  given(value: number, unit: string): Html;
  unit(unit: string): Html;
  /** The letter of an option, from 0. */
  letter(index: number): string;
}

/** Every student's page repeats the same symbols and phrases, so this many of each are kept. */
const MAX_KEPT = 2000;

/** `render` turns TeX into markup. The default needs layouts/base.css and the fonts. */
export function createTypesetter(
  language: Language,
  conventions: Conventions,
  render?: (source: string) => string,
): Typesetter {
  const style = textStyle(language, conventions);
  const { prose } = style;
  const { numbers, symbols, subscripts } = style.lettering;

  const tex = remembered(
    (source): Html => html(render ? inOwnDigits(render(source), numbers) : formulaMarkup(source, numbers)),
    MAX_KEPT,
  );
  const formulaTex = (formula: string): Tex =>
    toTex(parseFormula(formula), { decimal: numbers.decimal, name: symbolTex });
  const symbolTex = remembered((name): Tex => {
    const summand = summandOf(name);
    if (summand === undefined) return glyphTex(glyphOf(name, symbols), subscripts);
    const { source, binding } = formulaTex(summand);
    return { source: `\\Sigma ${source}`, binding };
  }, MAX_KEPT);

  const equationTex = (formula: string): string =>
    formula
      .split(/([=<>])/)
      .map((side, index) => (index % 2 ? side : formulaTex(side).source))
      .join(' ');
  const math = remembered((formula): Html => tex(`{${equationTex(formula)}}`), MAX_KEPT);
  const fill = (key: string, blanks: Blanks): Html => html(language.phrases.html(key, blanks, { math, tex }));
  const phrase = remembered((key): Html => fill(key, {}), MAX_KEPT);

  function quantity(value: number, unit: string, where = 'formula', figures?: number): Html {
    return html(quantityMarkup(value, unit, where === 'prose' ? prose : numbers, figures));
  }

  return {
    ...style,
    say: (key, blanks = {}) => (Object.keys(blanks).length > 0 ? fill(key, blanks) : phrase(key)),
    tex,
    symbolTex,
    math,
    displayMath: remembered((formula): Html => tex(`\\displaystyle {${equationTex(formula)}}`), MAX_KEPT),
    count: (value) => localise(writePlain(value), prose),
    quantity,
    given: (value, unit) => quantity(value, unit, 'formula', exactFigures(value, 7)),
    letter: (index) => language.letters[index]?.[0] ?? letterAt(index),
    unit: (unit) => html(unitMarkup(unit)),
  };
}
