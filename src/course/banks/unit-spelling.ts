import type { Languages } from '../../documents/languages/languages.ts';
import { unitSymbols } from '../../quantities/answers/read-unit.ts';
import { tidyText } from '../../quantities/answers/tidy-text.ts';
import { readUnit } from '../../quantities/units.ts';

/** The symbols that have a capital letter. */
const CAPITALS = ['N', 'daN', 'kN', 'MN', 'Pa', 'kPa', 'MPa', 'GPa', 'degC', 'degF'];
const MAX_LENGTH = 100;

const symbolOf = (word: string): string => CAPITALS.find((it) => it.toLowerCase() === word) ?? word;

/** A symbol, or a force and a length run together. */
function symbolsOf(word: string): string {
  const [, force, length] = /^((?:da|k|m)?n)(mm|cm|dm|m|in|ft)$/.exec(word) ?? [];
  return force && length ? `${symbolOf(force)}*${length}` : symbolOf(word);
}

/** A unit in any spelling that an answer may have, such as "kips", "kN·m" or "متر", as data writes it: kip, kN*m, m. */
export function unitSpelled(written: string, languages: Languages): string | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const symbols = unitSymbols(tidyText(` ${written}`), languages.named('en').reader.translate, true);
  if (!symbols || !readUnit(symbols)) return undefined;
  const unit = symbols
    .replace(/ *([*/^]) */g, '$1')
    .replace(/(?<=[a-z])(-?\d)/g, '^$1')
    .replace(/ *(?:\.|(?<!\^)-) *| +/g, '*')
    .replace(/^\//, '1/')
    .replace(/[a-z]+/g, symbolsOf);
  return readUnit(unit) && unit;
}
