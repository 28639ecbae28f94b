import type { Bank } from '../../course/bank.ts';
import { MAX_PROBLEMS } from '../../course/bank-file.ts';
import { conventionsSchema, PAPERS } from '../../documents/course.ts';
import { SHEAR_SIGNS, UNIT_SYSTEMS } from '../../problems/draw.ts';
import { FAMILIES } from '../../problems/registry.ts';
import { DEFAULT_TOLERANCE } from '../../quantities/tolerance.ts';
import { DIGIT_SCRIPTS, roundTo } from '../../quantities/write-number.ts';
import type { Form } from '../http/body.ts';
import { Refusal } from '../refusal.ts';
import { checkTitle } from '../work/checked-input.ts';
import { numberField } from './fields.ts';

// The gallery's form, to a bank and back.

export type Choices = Pick<Form, 'text' | 'all'>;

const { shape } = conventionsSchema.unwrap();
const symbols = shape.symbols.unwrap().shape;

/** The form's lists, each with its default first. */
export const SELECTS: Record<string, readonly string[]> = {
  units: UNIT_SYSTEMS,
  paper: PAPERS,
  momentDiagram: shape.momentDiagram.unwrap().options,
  shearStress: SHEAR_SIGNS,
  digits: ['auto', ...DIGIT_SCRIPTS],
  ...Object.fromEntries(Object.entries(symbols).map(([name, schema]) => [name, schema.unwrap().options])),
};

/** A bank as an instructor would write it, for `parseBank` to check. */
export function bankIn(form: Form): unknown {
  const chosen = FAMILIES.filter(({ id }) => form.all('family').includes(id));
  if (chosen.length === 0) throw new Refusal('nothingChosen');
  const given = (name: string): string | undefined =>
    form.text(name) === 'auto' ? undefined : form.text(name) || undefined;
  const pick = (names: string[]): object => Object.fromEntries(names.map((name) => [name, given(name)]));
  return {
    title: checkTitle(form.text('title')),
    paper: given('paper'),
    tolerance: `${numberField(form, 'tolerance', 1)}%`,
    conventions: { ...pick(['units', 'momentDiagram', 'shearStress', 'digits']), symbols: pick(Object.keys(symbols)) },
    problems: chosen.flatMap(({ id }) => {
      const layouts = form.all(`layouts-${id}`);
      const count = Math.min(Math.max(Number(numberField(form, `count-${id}`, 1)) || 1, 1), MAX_PROBLEMS + 1);
      const problem = {
        family: id,
        points: numberField(form, `points-${id}`, 10),
        ...(layouts.length > 0 && { layouts }),
      };
      return Array.from({ length: count }, () => problem);
    }),
  };
}

/** The form filled in as nearly like a bank as it can be. It has no place for pools or own problems. */
export function choicesIn(bank: Bank, title: string): Choices {
  const { symbols: letters, digits = 'auto', ...conventions } = bank.conventions;
  const tolerance = String(roundTo(100 * (bank.problems[0]?.tolerance ?? DEFAULT_TOLERANCE), 6));
  const fields = new URLSearchParams({ ...conventions, ...letters, digits, title, tolerance, paper: bank.paper });
  for (const {
    pool: [choice, rival],
    points,
  } of bank.problems) {
    if (!choice || rival || choice.own) continue;
    const id = choice.family;
    fields.append('family', id);
    fields.set(`points-${id}`, String(points));
    fields.set(`count-${id}`, String(Number(fields.get(`count-${id}`)) + 1));
    for (const layout of choice.layouts ?? []) fields.append(`layouts-${id}`, layout);
  }
  return { text: (name) => fields.get(name) ?? '', all: (name) => fields.getAll(name) };
}
