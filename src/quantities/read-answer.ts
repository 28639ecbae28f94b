import { InputError } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { type Expression, namesIn, nodesOf, parseExpression } from './expression.ts';
import { type Habit, habitsOf, type Notation, resolveNumerals } from './numerals.ts';
import { tidyArithmetic, tidyText } from './tidy-text.ts';
import type { Sense } from './tolerance.ts';
import { readUnit, type Unit } from './units.ts';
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

export interface Reading {
  number: number;
  unit?: Unit;
  /** The direction that the student named, and whether it is the opposite of that sense. */
  direction?: { sense: Sense; reversed: boolean };
}

const ARROWS: readonly [RegExp, Sense, boolean][] = [
  [/[↑⬆]/, 'up', false],
  [/[↓⬇]/, 'up', true],
  [/[→➡]/, 'right', false],
  [/[←⬅]/, 'right', true],
  [/[↺⟲↶]/, 'counterclockwise', false],
  [/[↻⟳↷]/, 'counterclockwise', true],
  [/⊕/, 'tension', false],
  [/⊖/, 'tension', true],
];

/** Tidying spells one character out as up to 18, and each word is then tried as the start of the unit. */
const MAX_TIDIED_LENGTH = 400;

const DEGREES_MINUTES = /^([+-]?) ?(\d+) ?° ?(\d+(?:[.,٫]\d+)?) ?'(?: ?(\d+(?:[.,٫]\d+)?) ?")?$/;

/** What follows the number: a unit, a direction, or both. */
function readTail(text: string, translate: Translate): Omit<Reading, 'number'> | undefined {
  const symbols = translate(text.replace(/° ?([cf])\b/, ' deg$1').replace('°', ' deg'));
  const arrow = ARROWS.find(([pattern]) => pattern.test(symbols));
  const unitText = (arrow ? symbols.replace(arrow[0], '') : symbols)
    .replace(/[()]/g, '')
    .replace(/^ *\*|[., ]+$/g, '')
    .trim();
  const unit = unitText ? readUnit(unitText) : undefined;
  if (unitText ? !unit : !arrow) return undefined;
  return { unit, direction: arrow && { sense: arrow[1], reversed: arrow[2] } };
}

/** Students' angles are in degrees, unless one of them is written with π. */
function usesRadians(expression: Expression): boolean {
  return nodesOf(expression).some(
    (node) => node.type === 'call' && /^(sin|cos|tan)$/.test(node.name) && namesIn(node).includes('pi'),
  );
}

/** "12-13" is a range and "12.5 (12.4)" a second guess, though each could be arithmetic. */
function offersTwo(source: string): boolean {
  const [, first, dashed, bracketed] = /^([\d.]+)(?: ?- ?([\d.]+)| \(([\d.]+)\))$/.exec(source) ?? [];
  const ratio = Number(dashed ?? bracketed) / Number(first);
  return ratio < 1.25 && ratio > (dashed ? 1 : 0.8);
}

function readArithmetic(text: string, habit: Habit, unit?: Unit): number | undefined {
  // A minus sign typed in a right-to-left box can end up after its number.
  const signed = text.trim().replace(/^([\d.,٫٬/ ]+)-$/, '-$1');
  const source = resolveNumerals(signed.trim(), habit);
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

function readQuantity(text: string, habit: Habit, translate: Translate): Reading | undefined {
  const bare = readArithmetic(text, habit);
  if (bare !== undefined) return { number: bare };

  const [, sign, degrees, minutes, seconds = '0'] = DEGREES_MINUTES.exec(text) ?? [];
  if (minutes) return readQuantity(`${sign}(${degrees} + ${minutes} / 60 + ${seconds} / 3600)°`, habit, translate);

  const tails = [...text.matchAll(/(?<![\p{L}°])[^\d .,٫٬+\-/^)]/gu)].map(({ index }) => [
    text.slice(0, index),
    text.slice(index),
  ]);
  // Right-to-left typing can also leave the unit in front.
  const unitFirst = /^(\p{L}.*?) ([-\d].*)$/u.exec(text)?.slice(1).reverse() ?? [];
  for (const [numberText = '', tailText = ''] of [...tails, unitFirst]) {
    const tail = readTail(tailText, translate);
    const number = tail && readArithmetic(numberText, habit, tail.unit);
    if (number !== undefined) return { number, ...tail };
  }
  return undefined;
}

/** The end of a line of working such as `R_A = 25/2 = 12.5 kN`, provided that the line does not contradict itself. */
function readWorking(text: string, habit: Habit, translate: Translate): Reading | undefined {
  const sides = text.split(/=|(?<=^\D+\d?):/).map((side) => side.trim());
  const isSymbolic = (side: string): boolean => /^$|^[\p{L}\\]/u.test(side) && !readQuantity(side, habit, translate);
  while (sides.length > 1 && isSymbolic(sides[0] ?? '')) sides.shift();
  const readings = sides.map((side) => readQuantity(side, habit, translate));
  const last = readings.at(-1);
  if (!last) return undefined;
  const agrees = (other: Reading | undefined): boolean => {
    if (!other) return false;
    const ratio = other.unit && last.unit ? other.unit.factor / last.unit.factor : 1;
    return Math.abs(other.number * ratio - last.number) <= 0.02 * Math.abs(last.number);
  };
  return readings.every(agrees) ? last : undefined;
}

/**
 * The readings of a student's text, the language's own first. Empty if it cannot be read.
 * It takes no key, so that the right answer can never choose between readings.
 */
export function readAnswer(typed: string, { notation, translate, spell }: Reader): Reading[] {
  const text = spell(tidyText(typed)).replace(/(?<=[^.,])\.$/, '');
  if (text.length > MAX_TIDIED_LENGTH) return [];
  const inDoubt = /\d[.,]\d{3}(?!\d)|\d\/\d/.test(text);
  const habits = habitsOf(notation).slice(0, inDoubt ? undefined : 1);
  return habits
    .flatMap((habit) => readWorking(text, habit, translate) ?? [])
    .filter((reading, index, all) => all.findIndex((other) => other.number === reading.number) === index);
}
