import { baseOf } from '../../documents/course.ts';
import type { Language, Languages } from '../../documents/languages/languages.ts';
import { ownText } from '../../documents/languages/wording.ts';
import { FAMILIES, familyNamed } from '../../families/registry.ts';
import { drawVariant, layoutNamed, layoutsOf } from '../../problems/create.ts';
import type { Difficulty, Family } from '../../problems/family.ts';
import { type Definition, definitionSchema } from '../../problems/own/definition.ts';
import { ownFamily } from '../../problems/own/family.ts';
import { at, refuse } from '../../quantities/errors.ts';
import { validate } from '../../quantities/validate.ts';
import type { WrittenChoice, WrittenProblem } from './bank-file.ts';

/** One thing that a student may draw for a problem: a family, or an instructor's own problem under an id. */
export interface Choice {
  family: string;
  version: number;
  layouts?: string[];
  own?: Definition;
}

const ownFamilies = new WeakMap<Definition, Family>();

export function familyOf({ family, version, own }: Choice): Family {
  if (!own) return familyNamed(family, version);
  const built = ownFamilies.get(own) ?? ownFamily(own, family);
  ownFamilies.set(own, built);
  return built;
}

/** The family that a variant of this problem came from. */
export function familyIn({ pool }: { pool: readonly Choice[] }, variant: Pick<Choice, 'family' | 'version'>): Family {
  return familyOf(pool.find(({ family }) => family === variant.family) ?? variant);
}

/** An instructor's own problem need not be written in every language. */
export function isWrittenIn({ words = {} }: Family, code: string): boolean {
  return Object.values(words).every((text) => typeof text === 'string' || code in text || baseOf(code) in text);
}

/** Feedback is needed only at grading, which is too late to find that it was never written in a language. */
export function checkOwnWords(problems: readonly { pool: readonly Choice[] }[], language: Language): void {
  for (const family of problems.flatMap(({ pool }) => pool.map(familyOf))) {
    for (const key of Object.keys(family.words ?? {})) ownText(family, key, language);
  }
}

function resolveOwn(written: object, fallbackId: string, languages: Languages): Choice {
  const own = validate(definitionSchema, written);
  const choice = { family: own.id ?? fallbackId, version: 1, own };
  if (FAMILIES.some(({ id }) => id === own.id)) refuse(['id'], `${own.id} is a built-in family. Choose another id.`);
  const family = familyOf(choice);
  for (const text of Object.values(family.words ?? {})) {
    for (const code of typeof text === 'string' ? [] : Object.keys(text))
      at(['statement'], () => languages.named(code));
  }
  // A problem that can never be drawn is found here, with its line, and not in the middle of a run.
  drawVariant(family, { seed: '' });
  return choice;
}

function resolveChoice(
  written: WrittenChoice,
  fallbackId: string,
  difficulty: Difficulty[] | undefined,
  languages: Languages,
): Choice[] {
  const { family, version, layouts, ...own } = written;
  const [ownField] = Object.keys(own);
  if (family === undefined && ownField) return [resolveOwn(own, fallbackId, languages)];
  if (family === undefined)
    refuse([], 'give a "family", a "pool" of them, a "topic", or the "statement", "givens" and "parts" of your own.');
  if (ownField) refuse([ownField], 'this belongs to a problem of your own, and not to one with a "family".');
  const known = at(['family'], () => familyNamed(family, version));
  for (const [index, layout] of layouts?.entries() ?? []) at(['layouts', index], () => layoutNamed(known, layout));
  const allowed = (layouts ?? difficulty) && layoutsOf(known, { layouts, difficulty });
  return allowed?.length === 0
    ? []
    : [{ family: known.id, version: known.version, ...(allowed && { layouts: allowed }) }];
}

/** The bank's difficulty holds for each problem that names neither its own nor its layouts. */
export function resolvePool(
  problem: WrittenProblem,
  index: number,
  bankDifficulty: Difficulty[] | undefined,
  languages: Languages,
): Choice[] {
  const { pool, topic, points: _p, tolerance: _t, followThrough: _f, credit: _c, difficulty, ...single } = problem;
  if ([pool, topic, Object.keys(single)[0]].filter(Boolean).length > 1) {
    refuse([pool ? 'pool' : 'topic'], 'a problem has one of a family, a pool and a topic. Give layouts inside a pool.');
  }
  const ofTopic =
    topic === undefined
      ? undefined
      : FAMILIES.filter((it) => it.topic === topic).map(({ id }): WrittenChoice => ({ family: id }));
  const choices = (pool ?? ofTopic ?? [single]).flatMap((choice, i) => {
    const fallbackId = `own-${index + 1}${pool ? `-${i + 1}` : ''}`;
    const levels = difficulty ?? (choice.layouts ? undefined : bankDifficulty);
    return at(pool ? ['pool', i] : [], () => resolveChoice(choice, fallbackId, levels, languages));
  });
  if (choices.length === 0) {
    refuse(
      difficulty ? ['difficulty'] : [],
      `no layout here is ${(difficulty ?? bankDifficulty)?.join(' or ')}. "atalet list" shows each one's difficulty.`,
    );
  }
  const twin = choices.find(({ family, own }, i) => own && choices.findIndex((other) => other.family === family) < i);
  return twin ? refuse(['pool'], `two problems have the id ${twin.family}.`) : choices;
}
