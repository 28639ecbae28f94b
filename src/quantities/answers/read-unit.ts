import type { Sense } from '../tolerance.ts';
import { readUnit, type Unit } from '../units.ts';
import type { Translate } from './vocabulary.ts';

/** What stands beside a number. */
export interface Tail {
  unit?: Unit;
  /** The direction that the student named, and whether it is the opposite of that sense. */
  direction?: { sense: Sense; reversed: boolean };
}

const ARROWS: readonly [RegExp, Sense, boolean][] = [
  [/[↑⬆⇑⇧▲]/, 'up', false],
  [/[↓⬇⇓⇩▼]/, 'up', true],
  [/[→➡⟶⇨]/, 'right', false],
  [/[←⬅⟵⇦]/, 'right', true],
  [/[↺⟲↶⥀]/, 'counterclockwise', false],
  [/[↻⟳↷⥁]/, 'counterclockwise', true],
  [/⊕/, 'tension', false],
  [/⊖/, 'tension', true],
];

const SPELLINGS: readonly [RegExp, string][] = [
  [/÷/g, '/'],
  // The point of an abbreviation, as in lb/in.² or sq. ft.
  [/(?<=[a-z])\.(?= ?[\d^/*-]| [a-z])/g, ''],
  [/(?<=[a-z] )x(?= [a-z])/g, '*'],
  [/\bsq ([a-z]+)/g, '$1^2'],
  [/\bcu ([a-z]+)/g, '$1^3'],
  [/ sq\b/g, '^2'],
  [/^ *\*|[., ]+$/g, ''],
];

/** Elsewhere these marks are as likely to be quotes or minutes, and k a thousand. */
const CUSTOMARY: readonly [RegExp, string][] = [
  [/'/g, ' ft '],
  [/"/g, ' in '],
  [/#/g, ' lb '],
  [/\bk(?=\b|ft\b|in\b)/g, 'kip '],
];

/** A tidied unit in the symbols that `readUnit` knows. `isCustomary` is whether US shorthand may be meant. */
export function unitSymbols(tidied: string, translate: Translate, isCustomary: boolean): string {
  const symbols = translate(tidied.replace(/(?:°|deg(?:rees?)?) ?([cf])\b/, ' deg$1').replace('°', ' deg'));
  return [...(isCustomary ? CUSTOMARY : []), ...SPELLINGS]
    .reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), symbols.replace(/[()]/g, ''))
    .replace(/ +/g, ' ')
    .trim();
}

/** A unit, a direction, or both. */
export function readTail(text: string, translate: Translate, isCustomary: boolean): Tail | undefined {
  const symbols = unitSymbols(text, translate, isCustomary);
  const arrow = ARROWS.find(([pattern]) => pattern.test(symbols));
  // A word and an arrow may say the same thing.
  const unitText = (arrow ? symbols.split(arrow[0]).join(' ') : symbols).replace(/^[, ]+|[., ]+$/g, '');
  const unit = unitText ? readUnit(unitText) : undefined;
  // Nothing is measured in the square of a force, so in "kN T" the letter is not a tonne.
  if (unitText ? !unit || Math.abs(unit.force) > 1 : !arrow) return undefined;
  return { unit, direction: arrow && { sense: arrow[1], reversed: arrow[2] } };
}
