import { isDeepStrictEqual } from 'node:util';
import { type Bank, type BankProblem, parseBank } from '../../../course/banks/bank.ts';
import { MAX_PROBLEMS } from '../../../course/banks/bank-file.ts';
import { conventionsSchema, PAPERS } from '../../../documents/course.ts';
import type { Languages } from '../../../documents/languages/languages.ts';
import { FAMILIES } from '../../../families/registry.ts';
import { DEFLECTION_SIGNS, SHEAR_SIGNS, UNIT_SYSTEMS } from '../../../problems/draw.ts';
import { DIGIT_SCRIPTS, roundTo } from '../../../quantities/write-number.ts';
import type { Form } from '../../http/body.ts';
import { Refusal } from '../../refusal.ts';
import { numberField } from './fields.ts';

// The gallery's form, to a bank and back. A bank can say more than the form can, so the form only edits it: whatever is
// not shown, or comes back as it was shown, stays as it is.

export type Choices = Pick<Form, 'text' | 'all'>;

const { shape } = conventionsSchema.unwrap();
const SYMBOLS = Object.entries(shape.symbols.unwrap().shape).map(([name, it]) => [name, it.unwrap().options] as const);
const CONVENTIONS = {
  units: UNIT_SYSTEMS,
  momentDiagram: shape.momentDiagram.unwrap().options,
  shearStress: SHEAR_SIGNS,
  deflection: DEFLECTION_SIGNS,
  digits: ['auto', ...DIGIT_SCRIPTS],
};

/** The form's lists, each with its default first. */
export const SELECTS: Record<string, readonly string[]> = {
  paper: PAPERS,
  ...CONVENTIONS,
  ...Object.fromEntries(SYMBOLS),
};

/**
 * For each problem, the family whose card stands for it. No card can stand for a pool, an own problem, an earlier
 * version, or a repeat of a family with other points or layouts. Each of those has a row.
 */
export function cardsOf(problems: readonly BankProblem[]): (string | undefined)[] {
  const firsts = new Map<string, unknown>();
  return problems.map(({ pool: [choice, rival], points }) => {
    if (!choice || rival || choice.own) return undefined;
    const { family, version, layouts } = choice;
    if (!FAMILIES.some((it) => it.id === family && it.version === version)) return undefined;
    if (!firsts.has(family)) firsts.set(family, [points, layouts]);
    return isDeepStrictEqual(firsts.get(family), [points, layouts]) ? family : undefined;
  });
}

/** The setting that all the problems have, if they agree. */
function sharedBy<Name extends keyof BankProblem>(
  [first, ...others]: readonly BankProblem[],
  name: Name,
): BankProblem[Name] | undefined {
  return others.every((it) => isDeepStrictEqual(it[name], first?.[name])) ? first?.[name] : undefined;
}

/** The form as it shows a bank. The tolerance is empty where the problems differ in it. */
export function choicesIn({ conventions: { symbols, ...conventions }, paper, problems }: Bank): Choices {
  const tolerance = sharedBy(problems, 'tolerance');
  const fields = new URLSearchParams({ ...conventions, ...symbols, paper });
  if (tolerance) fields.set('tolerance', String(roundTo(100 * tolerance, 6)));
  for (const [name, [usual = '']] of Object.entries(SELECTS)) if (!fields.has(name)) fields.set(name, usual);
  const cards = cardsOf(problems);
  for (const [index, { pool, points }] of problems.entries()) {
    const card = cards[index];
    fields.append(card ? 'family' : 'keep', card ?? String(index));
    fields.set(`points-${card ?? index}`, String(points));
    if (!card || cards.indexOf(card) < index) continue;
    fields.set(`count-${card}`, String(cards.filter((it) => it === card).length));
    for (const layout of pool[0]?.layouts ?? []) fields.append(`layouts-${card}`, layout);
  }
  return { text: (name) => fields.get(name) ?? '', all: (name) => fields.getAll(name) };
}

/** One problem that the form asks for. `field` ends the names of its fields, and `was` is the problem that it edits. */
interface Wanted {
  field: string;
  card?: string;
  was?: BankProblem;
}

/** The problems that stay, in their order, and then the new ones. */
function wantedIn(form: Form, problems: readonly BankProblem[]): Wanted[] {
  const cards = cardsOf(problems);
  const countOf = (id: string): number =>
    form.all('family').includes(id)
      ? Math.min(Math.max(Math.floor(Number(numberField(form, `count-${id}`, 1))) || 1, 1), MAX_PROBLEMS + 1)
      : 0;
  const copiesIn = (some: typeof cards, id: string): number => some.filter((card) => card === id).length;
  const staying = problems.flatMap((was, index): Wanted[] => {
    const card = cards[index];
    const stays = card
      ? copiesIn(cards.slice(0, index), card) < countOf(card)
      : form.all('keep').includes(String(index));
    return stays ? [{ field: card ?? String(index), card, was }] : [];
  });
  const added = FAMILIES.flatMap(({ id }) =>
    Array.from({ length: countOf(id) - copiesIn(cards, id) }, () => ({
      field: id,
      card: id,
      was: problems[cards.lastIndexOf(id)],
    })),
  );
  return [...staying, ...added];
}

/** The bank that the form asks for: a new one, or `present` with the form's changes. */
export function bankIn(form: Form, title: Bank['title'], languages: Languages, present?: Bank): Bank {
  const problems = present?.problems ?? [];
  const wanted = wantedIn(form, problems);
  if (wanted.length === 0) throw new Refusal('nothingChosen');
  const shown = present && choicesIn(present);
  const isChanged = (name: string): boolean => !isDeepStrictEqual(form.all(name), shown?.all(name));
  const given = (name: string): string | undefined =>
    form.text(name) === 'auto' ? undefined : form.text(name) || undefined;
  const changesTo = (names: string[]): object =>
    Object.fromEntries(names.filter(isChanged).map((name) => [name, given(name)]));

  const conventions = {
    ...present?.conventions,
    ...changesTo(Object.keys(CONVENTIONS)),
    symbols: { ...present?.conventions.symbols, ...changesTo(SYMBOLS.map(([name]) => name)) },
  };
  const written = wanted.map(({ field, card }) => {
    const layouts = card ? form.all(`layouts-${card}`) : [];
    // A row keeps its own pool. Any family stands in for that, while its points are checked.
    return {
      family: card ?? FAMILIES[0]?.id,
      points: numberField(form, `points-${field}`, 10),
      ...(layouts.length > 0 && { layouts }),
    };
  });
  const tolerance = `${numberField(form, 'tolerance', 1)}%`;
  const made = parseBank({ title: '-', paper: given('paper'), tolerance, conventions, problems: written }, languages);
  const hasNewTolerance = form.text('tolerance').trim() !== '' && isChanged('tolerance');
  return {
    ...present,
    title,
    paper: made.paper,
    // A bank that was stored before a convention existed does not gain it by being saved.
    conventions:
      present && isDeepStrictEqual(conventions, present.conventions) ? present.conventions : made.conventions,
    problems: made.problems.map((fresh, index) => {
      const { card, was } = wanted[index] ?? {};
      const base = was ?? {
        ...fresh,
        tolerance: sharedBy(problems, 'tolerance') ?? fresh.tolerance,
        followThrough: sharedBy(problems, 'followThrough') ?? fresh.followThrough,
        credit: sharedBy(problems, 'credit') ?? fresh.credit,
      };
      return {
        ...base,
        points: fresh.points,
        ...(hasNewTolerance && { tolerance: fresh.tolerance }),
        ...(card && isChanged(`layouts-${card}`) && { pool: fresh.pool }),
      };
    }),
  };
}
