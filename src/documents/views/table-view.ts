import type { Table } from '../../problems/family.ts';
import { unitOf } from '../../quantities/units.ts';
import { type Html, html } from '../markup.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import type { WorkedPassage, Working } from '../working/working.ts';

/** A few pieces side by side, with a line for each quantity. */
interface BlockView {
  pieces: { number: Html; shape?: Html; hole: boolean }[];
  hasSums: boolean;
  lines: { symbol: Html; unit: Html; cells: Html[]; sum?: Html }[];
}

export interface TableView {
  blocks: BlockView[];
  /** The formulas that fill the cells: for each kind of shape, and then for every piece. */
  formulas: { shape?: Html; rules: Html[] }[];
  /** The same numbers with a row for each piece. */
  heads: { symbol: Html; unit: Html }[];
  rows: { piece: string; cells: Html[] }[];
  sums: (Html | undefined)[];
}

/** As many columns of numbers as a phone can show. */
const MAX_COLUMNS = 4;

function formulasOf({ pieces, columns }: Table, set: Typesetter): TableView['formulas'] {
  const ofPieces = pieces.map(({ shape }, index) => ({
    shape,
    rules: columns.flatMap(({ head, rules }) => (rules?.[index] ? `${head} = ${rules[index]}` : [])),
  }));
  const distinct = new Map(ofPieces.map((it) => [it.rules.join(), it]));
  const common = columns.flatMap(({ head, definition }) => (definition ? `${head} = ${definition}` : []));
  return [...distinct.values(), { shape: undefined, rules: common }]
    .filter(({ rules }) => rules.length > 0)
    .map(({ shape, rules }) => ({ shape: shape ? set.say(shape) : undefined, rules: rules.map(set.displayMath) }));
}

export function tableView(
  table: Table,
  numbers: WorkedPassage['columns'],
  { drawn, precision }: Working,
  set: Typesetter,
): TableView {
  const cell = (value: number): Html => set.quantity(value + 0, '', 'formula', precision(value));
  const pieces = table.pieces.map(({ shape, hole }, index) => ({
    // In the digits of the figure's C₁, C₂, ….
    number: set.quantity(index + 1, ''),
    shape: shape ? set.say(shape) : undefined,
    hole,
  }));
  const lines = table.columns.map(({ head, kind }, index) => {
    const { cells = [], total } = numbers[index] ?? {};
    return {
      symbol: set.math(head),
      unit: set.unit(unitOf(kind, drawn.units)),
      cells: cells.map((value) => (value === undefined ? html('') : cell(value))),
      sum: total === undefined ? undefined : cell(total),
    };
  });
  const count = Math.ceil((pieces.length + 1) / MAX_COLUMNS);
  const size = Math.ceil((pieces.length + 1) / count);
  const blocks = Array.from({ length: count }, (_, index): BlockView => {
    const [from, to] = [index * size, (index + 1) * size];
    return {
      pieces: pieces.slice(from, to),
      hasSums: index === count - 1,
      lines: lines.map((line) => ({ ...line, cells: line.cells.slice(from, to) })),
    };
  });
  return {
    blocks,
    formulas: formulasOf(table, set),
    heads: lines.map(({ symbol, unit }) => ({ symbol, unit })),
    rows: pieces.map((_, row) => ({
      piece: set.count(row + 1),
      cells: lines.map(({ cells }) => cells[row] ?? html('')),
    })),
    sums: lines.map((line) => line.sum),
  };
}
