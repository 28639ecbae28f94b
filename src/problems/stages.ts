import type { Passage, Table } from './family.ts';

/** A passage, with what it needs of a composite section's table. */
export interface Stage extends Passage, Partial<Pick<Table, 'columns' | 'totals'>> {}

/** Several stages as one numbered step, in which each sentence is said once. None may have a table or units of its own. */
export function joined(...stages: Stage[]): Stage {
  const figures = stages.flatMap(({ figure }) => figure ?? []);
  return {
    say: [...new Set(stages.flatMap(({ say }) => say))],
    blanks: Object.assign({}, ...stages.map(({ blanks }) => blanks)),
    symbols: Object.assign({}, ...stages.map(({ symbols }) => symbols)),
    equations: stages.flatMap(({ equations = [] }) => equations),
    balances: stages.flatMap(({ balances = [] }) => balances),
    steps: stages.flatMap(({ steps }) => steps),
    asides: stages.flatMap(({ asides = [] }) => asides),
    columns: stages.flatMap(({ columns = [] }) => columns),
    totals: stages.flatMap(({ totals = [] }) => totals),
    ...(figures.length > 0 && { figure: (value) => figures.flatMap((figure) => figure(value)) }),
  };
}
