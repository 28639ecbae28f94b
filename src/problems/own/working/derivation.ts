import { kindOfResult } from '../../../mechanics/solve.ts';
import { valueNamed } from '../../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../../quantities/expression.ts';
import type { Kind } from '../../../quantities/units.ts';
import { columnsIn } from '../../areas/table-sums.ts';
import type { Givens, Lookup, Passage, Table } from '../../family.ts';
import { mapValues, renamed } from '../../formulas.ts';
import { type Equation, type Step, step, work } from '../../steps.ts';

/** A worked solution made from a model alone. Its givens are numbers read off the model's figure. */
export interface Derivation {
  givens: Givens;
  passages: Passage[];
}

/** A step whose value is stated, and not worked out. The value goes among the givens. */
export function stated(givens: Givens, name: string, value: number, kind: Kind = kindOfResult(name)): Step {
  givens[`${name}_solved`] = { value, kind };
  return step(name, kind, `${name}_solved`);
}

const namesOf = (formulas: readonly string[]): string[] =>
  formulas.flatMap((formula) => (formula ? namesIn(parseFormula(formula)) : []));

/** The sums that the needed steps are printed with, and the lengths and areas that are worked out for them. */
function prunedTable(table: Table, needed: ReadonlySet<string>): Table {
  const totals = table.totals.filter(({ name }) => needed.has(name));
  const used = totals.flatMap(({ formula }) => columnsIn(formula, table));
  const columns = table.columns.filter((it) =>
    it.summed ? used.includes(it) || it.head === 'Ai' : namesOf(it.cells).every((name) => needed.has(name)),
  );
  return { ...table, columns, totals };
}

export const isStated = ({ formula }: Step): boolean => formula.endsWith('_solved');

/** Whether a given is one that the working reads off the model, and so may differ from release to release. */
export const isDerived = (name: string): boolean => /_(solved)?$/.test(name);

function namesUsed({ steps, balances = [] }: Passage): string[] {
  const own = steps.flatMap(({ formula, slips, routes = [] }) => [formula, ...Object.values(slips), ...routes]);
  const inEquations = [...balances, ...steps.flatMap(({ equation }) => equation ?? [])].flatMap(({ left, unknowns }) =>
    namesIn(parseFormula(left)).filter((name) => !unknowns.includes(name)),
  );
  return [...namesOf(own), ...inEquations];
}

/** Only the passages and steps that lead to these names. */
export function prunedTo(names: readonly string[], { givens, passages }: Derivation): Derivation {
  const needed = new Set(names);
  // A figure shows the whole body, with any load that the equations kept do not use.
  const everyValue = (): Lookup => {
    const values = work(
      mapValues(givens, ({ value }) => value),
      passages.flatMap(({ steps }) => steps),
    );
    return (name) => valueNamed(values, name);
  };
  const kept: Passage[] = [];
  for (const whole of passages.toReversed()) {
    const { figure, balances } = whole;
    const steps: Step[] = [];
    for (const it of whole.steps.toReversed()) {
      if (!needed.has(it.name)) continue;
      steps.unshift(it);
      for (const name of namesUsed({ say: [], steps: [it], balances })) needed.add(name);
    }
    const passage = { ...whole, table: whole.table && prunedTable(whole.table, needed) };
    // One with no steps of its own introduces those after it.
    if (steps.length > 0 || (passage.steps.length === 0 && kept.length > 0))
      kept.unshift({ ...passage, steps, figure: figure && (() => figure(everyValue())) });
    for (const name of steps.length > 0 ? Object.values(passage.blanks ?? {}).flat() : []) needed.add(String(name));
  }
  return { givens: Object.fromEntries(Object.entries(givens).filter(([name]) => needed.has(name))), passages: kept };
}

/** Gives every name but the `shared` ones a final underscore, which is not printed, to keep it from the instructor's own. */
export function keptApart({ givens, passages }: Derivation, shared: ReadonlySet<string>): Derivation {
  const own = [...Object.keys(givens), ...passages.flatMap(({ steps }) => steps.map(({ name }) => name))];
  const names = Object.fromEntries(
    own.map((name) => [name, shared.has(name) || name.endsWith('_solved') ? name : `${name}_`]),
  );
  const rename = (formula: string): string => renamed(formula, names);
  const renameIn = (it: Equation): Equation => ({
    ...it,
    left: rename(it.left),
    right: rename(it.right),
    unknowns: it.unknowns.map(rename),
  });
  return {
    givens: Object.fromEntries(Object.entries(givens).map(([name, given]) => [rename(name), given])),
    passages: passages.map(({ steps, table, blanks, balances, ...passage }) => ({
      ...passage,
      balances: balances?.map(renameIn),
      blanks: mapValues(blanks ?? {}, (blank) => (typeof blank === 'number' ? blank : blank.map(rename))),
      table: table && {
        ...table,
        columns: table.columns.map((column) => ({ ...column, cells: column.cells.map(rename) })),
        totals: table.totals.map(({ name, formula }) => ({ name: rename(name), formula: rename(formula) })),
      },
      steps: steps.map(({ name, formula, slips, routes, equation, ...rest }) => ({
        ...rest,
        ...(equation && { equation: renameIn(equation) }),
        name: rename(name),
        formula: rename(formula),
        slips: mapValues(slips, rename),
        ...(routes && { routes: routes.map(rename) }),
      })),
    })),
  };
}
