import { type Family, type LocalText, RESULT_NAME } from '../../problems/family.ts';
import { InputError } from '../../quantities/errors.ts';
import { baseOf } from '../course.ts';
import { escapeHtml, type Html, html } from '../markup.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { resultKey } from '../views/results.ts';
import type { Language } from './languages.ts';
import type { Blanks } from './phrases.ts';

// A family's words: from its file of phrases, or for an instructor's own problem, from the bank.

export function ownText({ id, words }: Family, key: string, { code }: Language): string | undefined {
  const text: LocalText | undefined = words && Object.hasOwn(words, key) ? words[key] : undefined;
  if (text === undefined || typeof text === 'string') return text;
  const local = text[code] ?? text[baseOf(code)];
  if (local === undefined)
    throw new InputError(
      `the problem "${id}" has no ${key.replace(/^name/, 'label')} in the language ${code}. Add it to the bank.`,
    );
  return local;
}

const withoutDollars = (text: string): string => text.replace(/\$([^$\n]+)\$/g, '$1');

const SET_PIECES = /(\{\{\s*\w+\s*\}\}|\$[^$\n]+\$)/g;

/** An instructor's text stays text. Only a given's name in double braces and a formula between dollars are set. */
function setOwn(text: string, blanks: Blanks, set: Typesetter): Html {
  const pieces = text.split(SET_PIECES).map((piece, index) => {
    if (index % 2 === 0) return escapeHtml(piece).replace(/\n\s*\n/g, '<br>');
    if (piece.startsWith('$')) return set.math(piece.slice(1, -1));
    const blank = blanks[piece.slice(2, -2).trim()];
    return typeof blank === 'function' ? blank() : escapeHtml(piece);
  });
  // One text may serve for every language, and must keep its own direction on a page that has the other.
  const count = (letters: RegExp): number => text.replace(SET_PIECES, '').match(letters)?.length ?? 0;
  const [all, leftward] = [count(/\p{L}/gu), count(/(?=\p{L})[\p{Script=Arabic}\p{Script=Hebrew}]/gu)];
  const direction = leftward > all / 4 ? 'rtl' : 'ltr';
  const joined = pieces.join('');
  return html(all === 0 || direction === set.language.direction ? joined : `<bdi dir="${direction}">${joined}</bdi>`);
}

/** A key with a dot is shared by all families. Any other is in the family's own file, under `group`. */
export function sentences(
  family: Family,
  group: string,
  keys: readonly string[],
  blanks: Blanks,
  set: Typesetter,
): Html {
  const said = keys.map((key) => {
    const own = ownText(family, key, set.language);
    if (own !== undefined) return setOwn(own, blanks, set);
    return set.say(key.includes('.') ? key : `families.${family.id}.${group}.${key}`, blanks);
  });
  return html(said.join(' '));
}

export function titleOf(family: Family, set: Typesetter): Html {
  const own = ownText(family, 'title', set.language);
  return own === undefined ? set.say(`families.${family.id}.title`) : setOwn(own, {}, set);
}

/** For a place that takes no markup. */
export function plainTitleOf(family: Family, language: Language): string {
  return withoutDollars(ownText(family, 'title', language) ?? language.phrases.text(`families.${family.id}.title`));
}

/** The name of the part `R_A` is the phrase R_A or else R, about the point A, in the family's file or else the shared one. */
export function partName(family: Family, id: string, set: Typesetter, key = id): Html {
  const own = ownText(family, `name of ${id}`, set.language);
  if (own !== undefined) return setOwn(own, {}, set);
  const [, point] = id.split('_');
  if (key === RESULT_NAME) return set.say(resultKey(id, set.language));
  if (family.words) return html('');
  const keys = [key, key.split('_')[0]].flatMap((it) => [`families.${family.id}.parts.${it}`, `parts.${it}`]);
  const found = keys.find(set.language.phrases.has);
  return set.say(found ?? `families.${family.id}.parts.${key}`, { point: point && set.math(point) });
}

/** What a student who made a slip did, in plain text. */
export function mistakeText(id: string, language: Language, family?: Family): string {
  const own = family && ownText(family, `slip ${id}`, language);
  if (own !== undefined) return withoutDollars(own);
  const { phrases } = language;
  return phrases.text(family?.words && !phrases.has(`mistakes.${id}`) ? 'model.slip' : `mistakes.${id}`);
}
