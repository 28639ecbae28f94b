import { InputError } from '../errors.ts';
import { evaluate } from '../evaluate.ts';
import { type Expression, namesIn, nodesOf, parseExpression } from '../expression.ts';
import { GREEK, SUBSCRIPT_WORDS } from '../symbols.ts';
import type { Asked } from '../tolerance.ts';
import { isCustomary, sameDimension, type Unit } from '../units.ts';
import { type Habit, habitsOf, type Notation, resolveNumerals } from './numerals.ts';
import { readTail, type Tail } from './read-unit.ts';
import { meaningsOf } from './second-readings.ts';
import { tidyArithmetic, tidyText } from './tidy-text.ts';
import type { Translate } from './vocabulary.ts';

/** All that reading needs to know of the student's language. */
export interface Reader {
  notation: Notation;
  /** For the words after the number: units and directions. */
  translate: Translate;
  /** For the words that are part of the number, such as "minus" and "million". */
  spell: Translate;
  /** The letters of options in every language, with their places from 0. */
  letters: ReadonlyMap<string, number>;
}

export interface Reading extends Tail {
  number: number;
}

/** One way to read a text for one box. */
interface Context {
  habit: Habit;
  translate: Translate;
  box: Asked;
}

type Side = [text: string, reading: Reading | undefined];

/** Tidying spells one character out as up to 18, and each word is then tried as the start of the unit. */
const MAX_TIDIED_LENGTH = 400;

const DEGREES_MINUTES = /^([+-]?) ?(\d+) ?° ?(\d+(?:[.,٫]\d+)?) ?'(?: ?(\d+(?:[.,٫]\d+)?) ?")?(.*)$/;
/** A whole number of a large unit and then some of a smaller, such as 12'-6" or 1 m 25 cm. */
const TWO_UNITS = /^(-?)(\d+ ?(?:[\p{L} ]+\.?|'))[ ,-]*(\d.*)$/u;
/** The part's label, copied from the sheet: "a)", "(b)", "1c." or "الف)". */
const LABEL = /^(?:\(?\d{0,2}(\p{L}{1,3})\)|\d{1,2}\)|\d{0,2}(\p{L})\. ) ?(?=.)/u;
/** What may follow the last equals sign as the quantity's name. */
const SYMBOL = new RegExp(
  `^(?:${Object.keys(GREEK).join('|')}|\\p{L}{1,2})[_ ]?(?:${SUBSCRIPT_WORDS}|\\p{L}{0,2})\\d?'?$`,
  'u',
);

/** Students' angles are in degrees, unless one of them is written with π. */
function usesRadians(expression: Expression): boolean {
  return nodesOf(expression).some(
    (node) => node.type === 'call' && /^(sin|cos|tan)$/.test(node.name) && namesIn(node).includes('pi'),
  );
}

/** "12-13" is a range, and "12.5 (12.4)" or "12, 13" a second guess, though each could be one number. */
function offersTwo(source: string): boolean {
  const [, first, dashed, listed, bracketed] = /^([\d.]+)(?: ?- ?([\d.]+)|, (\d+)| \(([\d.]+)\))$/.exec(source) ?? [];
  const ratio = Number(dashed ?? listed ?? bracketed) / Number(first);
  return ratio < 1.25 && ratio > (dashed ? 1 : 0.8);
}

function readArithmetic(text: string, habit: Habit, unit?: Unit): number | undefined {
  // A minus sign typed in a right-to-left box can end up after its number.
  const signed = text.trim().replace(/^([\d.,٫٬/ ]+)-$/, '-$1');
  if (!signed || offersTwo(signed)) return undefined;
  // A phone's keyboard puts a space after a point or a comma.
  const source = resolveNumerals(
    signed.replace(/^(-? ?\d+) ?([.,٫]) ?(?!10 ?\^)(?=\d+(?:$| ?[*xe]))/, '$1$2').trim(),
    habit,
  );
  if (source === undefined || offersTwo(source)) return undefined;
  try {
    const expression = parseExpression(tidyArithmetic(source));
    const radians = usesRadians(expression) || (unit?.angle === 1 && unit.factor === 1);
    const number = evaluate(expression, new Map(), radians ? 'rad' : 'deg');
    return Number.isFinite(number) ? number : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A number with words or signs before it, after it, or both. */
function readPlain(text: string, { habit, translate, box }: Context): Reading | undefined {
  const bare = readArithmetic(text, habit);
  if (bare !== undefined) return { number: bare };
  // Right-to-left typing can leave the unit in front, and a direction may be written there.
  const [, head = '', rest = text] = /^([^\d(+.,٫-]+(?:(?<! )\d )?)([-+\d(.].*)$/u.exec(text) ?? [];
  for (const [before, body = ''] of [['', text], ...(head ? [[head, rest]] : [])]) {
    const cuts = [...body.matchAll(/(?<![\p{L}°])[^\d .,٫٬+\-/÷^)]|$/gu)].map(({ index }) => index);
    for (const cut of cuts) {
      const tail = readTail(`${before} ${body.slice(cut)}`, translate, isCustomary(box.unit));
      const number = tail && readArithmetic(body.slice(0, cut), habit, tail.unit);
      if (number !== undefined) return { number, ...tail };
    }
  }
  return undefined;
}

function readTwoUnits(text: string, context: Context): Reading | undefined {
  const [, sign, whole = '', part = ''] = TWO_UNITS.exec(text) ?? [];
  const large = whole ? readPlain(whole, context) : undefined;
  const small = large && readPlain(whole.endsWith("'") && /\d$/.test(part) ? `${part}"` : part, context);
  if (!large?.unit || !small?.unit || !sameDimension(large.unit, small.unit)) return undefined;
  const rest = (small.number * small.unit.factor) / large.unit.factor;
  const isPart = small.unit.factor < large.unit.factor && rest >= 0 && rest < 0.999;
  return isPart ? { ...small, number: (sign ? -1 : 1) * (large.number + rest), unit: large.unit } : undefined;
}

function readQuantity(text: string, context: Context): Reading | undefined {
  const [, sign, degrees, minutes, seconds = '0', after] = DEGREES_MINUTES.exec(text) ?? [];
  if (minutes) return readPlain(`${sign}(${degrees} + ${minutes} ÷ 60 + ${seconds} ÷ 3600)°${after}`, context);
  // A minus sign typed last in a right-to-left box can end up after the unit too.
  return readTwoUnits(text, context) ?? readPlain(text.replace(/^([^-]*\p{L}\d?) ?-$/u, '-$1'), context);
}

/** A unit of the last figure, for a side that is a number and no more. */
function roundingIn(side: string): number | undefined {
  const [whole, decimals = ''] = /^-?\d+(?:[.,٫](\d+))?(?= ?\p{L}*$)/u.exec(side) ?? [];
  return whole ? 10 ** -(decimals.length || -(/0*$/.exec(whole)?.[0].length ?? 0)) : undefined;
}

/** Whether two sides of an equation say the same. Two bare numbers do only if one is the other rounded. */
function agree([side, reading]: Side, [lastSide, last]: Side): boolean {
  if (!reading || !last || (reading.unit && last.unit && !sameDimension(reading.unit, last.unit))) return false;
  const ratio = reading.unit && last.unit ? reading.unit.factor / last.unit.factor : 1;
  const signed = ({ number, direction }: Reading): number => (direction?.reversed ? -Math.abs(number) : number);
  const isSigned = reading.direction || (last.direction && reading.number < 0);
  const gap = Math.abs(isSigned ? signed(reading) * ratio - signed(last) : reading.number * ratio - last.number);
  const [first, second] = [roundingIn(side), roundingIn(lastSide)];
  const isRounding = ratio !== 1 || !first || !second || gap < 0.99 * Math.max(first, second);
  return isRounding && gap <= 0.02 * Math.abs(last.number);
}

/** "12.5 kN (12500 N)" gives one value in two units. */
function readRestated(text: string, context: Context): Reading | undefined {
  const sides = /^(.*\S) ?\((.*\d.*)\)$/.exec(text)?.slice(1) ?? [];
  const [first, second] = sides.map((side): Side => [side, readQuantity(side, context)]);
  const [unit, other] = [first?.[1]?.unit, second?.[1]?.unit];
  return first && second && unit && other && unit.factor !== other.factor && agree(second, first)
    ? first[1]
    : undefined;
}

const isSymbol = ([side, reading]: Side = ['?', undefined]): boolean => !reading && (!side || SYMBOL.test(side));

/** Words or a formula. In "R_A 13, R_B = 12.5" and "between 12 and about 13" they hold an answer of their own. */
function isName([side, reading]: Side = ['?', undefined], answer: number): boolean {
  const numbers = /[*/^+]/.test(side) ? [] : (side.match(/(?<= )-?\d+[.,٫]?\d+(?= \p{L}+$)/gu) ?? []);
  const isRival = (it: string): boolean => Math.abs(Number(it.replace(/[,٫]/, '.')) / answer - 1) < 0.25;
  const isListed = / -?[\d.,٫]+ ?(?:\p{L}+ ?)?[,;&] /u.test(side);
  return !reading && /^$|^[\p{L}\\]/u.test(side) && !isListed && !numbers.some(isRival);
}

/** The end of a line of working such as `R_A = 25/2 = 12.5 kN`, provided that the line does not contradict itself. */
function readWorking(text: string, context: Context): Reading | undefined {
  const sides = text
    .split(/=|(?<=^\D+\d?):/)
    .map((side) => side.trim())
    .map((side): Side => [side, readQuantity(side, context) ?? readRestated(side, context)]);
  while (sides.length > 1 && isSymbol(sides.at(-1))) sides.pop();
  const number = sides.at(-1)?.[1]?.number ?? 0;
  while (sides.length > 1 && isName(sides[0], number)) sides.shift();
  const last = sides.at(-1);
  return last && sides.every((side) => agree(side, last)) ? last[1] : undefined;
}

/** Without what is no part of the answer: the part's label, the words around it, and a closing stop. */
function withoutFrame(tidied: string, { spell, letters }: Reader): string {
  const [label = '', letter = '', dotted = ''] = LABEL.exec(tidied) ?? [];
  const isLabel = /^[a-h]?$/.test(letter + dotted) || letters.has(letter + dotted);
  // A Turkish suffix follows an apostrophe.
  return spell(tidied.slice(isLabel ? label.length : 0).replace(/'(?=\p{L}{3})/gu, ' '))
    .replace(/(?<=[=_]) ?[.:,](?!\d)/g, '')
    .replace(/^(?:[_= ]+)|\(? ?_ ?\)?(?=[_ .]*$)/g, '')
    .replace(/(?<=[^.,])\.+ *$|(?<=\d)\.{3}(?= )/, '')
    .trim();
}

/**
 * The readings of a student's text, the likeliest first. Empty if it cannot be read.
 * It is told what stands beside the box and not the key, so that the right answer can never choose between readings.
 */
export function readAnswer(typed: string, box: Asked, reader: Reader): Reading[] {
  const { notation, translate } = reader;
  const unquoted = typed
    .normalize('NFC')
    .replace(/(?![\u00ad\u200c])\p{Cf}/gu, '')
    .trim()
    .replace(/^["'“‘«](.*)["'”’»]$/s, '$1');
  const meanings = meaningsOf(unquoted, box, notation, (text) => withoutFrame(tidyText(text), reader));
  // A word such as "not" or "or" is spelt as a question mark.
  if (meanings[0]?.includes('?') || meanings.some((text) => text.length > MAX_TIDIED_LENGTH)) return [];
  const readings = meanings.flatMap((text) => {
    if (text.includes('?')) return [];
    const inDoubt = /\d[.,] ?\d{3}(?!\d)|\d\/\d/.test(text);
    const habits = habitsOf(notation).slice(0, inDoubt ? undefined : 1);
    return habits.flatMap((habit) => readWorking(text, { habit, translate, box }) ?? []);
  });
  return [...new Map(readings.map((reading) => [JSON.stringify(reading), reading])).values()];
}
