import { namesIn, parseFormula } from '../../quantities/expression.ts';
import type { Passage, Table } from '../family.ts';
import { plus } from '../formulas.ts';
import { type Step, step } from '../steps.ts';

// A step adds the pieces up term by term, since that is where students slip. It is printed with the table's sums.

const PREFIX = 'sumOf_';

/** The name of a column's sum. It spells out the head, so that its symbol follows from the name alone. */
export function sumName(head: string): string {
  return PREFIX + head.replaceAll(' * ', '_times_').replaceAll('^2', '_squared');
}

/** The head of the column that a name is the sum of, if it is one. */
export function summandOf(name: string): string | undefined {
  if (!name.startsWith(PREFIX)) return undefined;
  return name.slice(PREFIX.length).replaceAll('_times_', ' * ').replaceAll('_squared', '^2');
}

/** The summed columns that a formula uses. */
export function columnsIn(formula: string, { columns }: Table): Table['columns'] {
  const names = namesIn(parseFormula(formula));
  return columns.filter(({ head }) => names.includes(sumName(head)));
}

/** The same solution for printing: each step that a table has summed takes the sums, which become hidden steps. */
export function withTableSums(solution: Passage[]): Passage[] {
  const table = solution.find((passage) => passage.table)?.table;
  if (!table) return solution;
  const fromSums = (worked: Step): Step[] => {
    const formula = table.totals.find(({ name }) => name === worked.name)?.formula;
    if (formula === undefined) return [worked];
    const sums = columnsIn(formula, table).map(
      ({ head, kind, cells }): Step => ({ ...step(sumName(head), kind, plus(...cells)), print: 'hidden' }),
    );
    return [...sums, { ...worked, formula }];
  };
  return solution.map((passage) => ({ ...passage, steps: passage.steps.flatMap(fromSums) }));
}
