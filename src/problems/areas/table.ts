import type { SectionFigure } from '../../figures/section/figure.ts';
import type { Column, Passage, Table } from '../family.ts';
import { signed } from '../formulas.ts';
import { joined, type Stage } from '../stages.ts';
import type { Step } from '../steps.ts';
import { type Direction, isCentred, isTabulated, offsetNote, type Piece, standardArea } from './pieces.ts';
import { dividedFigure } from './view.ts';

// The one figure and the one table of a composite section.

/** A piece's number as it stands in its steps' names: nothing where the piece is the whole section. */
export type Suffix = number | '';
export type TermOf = (n: Suffix, piece: Piece) => string;

/** Every column but those of lengths is summed, and in it a hole is negative. `rule` is a piece's standard formula. */
export function column(
  pieces: readonly Piece[],
  head: string,
  kind: Column['kind'],
  cell: TermOf,
  rule?: (piece: Piece) => string | undefined,
): Column {
  const summed = kind !== 'length';
  const cells = pieces.map((piece, index) =>
    summed && piece.hole ? signed(-1, cell(index + 1, piece)) : cell(index + 1, piece),
  );
  const rules = rule && pieces.map((piece) => (isTabulated(piece) ? rule(piece) : undefined));
  return { head, kind, cells, summed, rules };
}

export const hasEntries = ({ cells }: Column): boolean => cells.some((cell) => cell !== '' && cell !== '0');

export function coordinate(direction: Direction): TermOf {
  return (n, piece) => (isCentred(piece, direction) ? '0' : `${direction}c${n}`);
}

/** The sizes, areas and centroids that the steps have found. */
function geometry(pieces: readonly Piece[], steps: readonly Step[]): Column[] {
  const located = (['x', 'y'] as const).filter((along) => steps.some(({ name }) => name.startsWith(`${along}c`)));
  return [
    column(pieces, 'b', 'length', (_, { sizes }) => sizes.b ?? ''),
    column(pieces, 'h', 'length', (_, { sizes }) => sizes.h ?? ''),
    column(pieces, 'R', 'length', (n, { sizes }) => (sizes.D ? `R${n}` : (sizes.R ?? ''))),
    column(pieces, 'Ai', 'area', (n) => `A${n}`, standardArea),
    ...located.map((along) => column(pieces, `${along}ci`, 'length', coordinate(along))),
  ];
}

/**
 * The divided section with its table, which shows the pieces' `steps`, and then the stages that use the table. A stage
 * with nothing to say goes on from the one before it.
 */
export function tabulate(
  pieces: readonly Piece[],
  figure: SectionFigure,
  steps: Step[],
  stages: readonly Stage[],
): Passage[] {
  const { columns = [], totals = [] } = joined(...stages);
  const distinct = new Map([...geometry(pieces, steps), ...columns].map((it) => [it.head, it]));
  const table: Table = {
    pieces: pieces.map((piece) => ({
      shape: isTabulated(piece) ? `table.${piece.kind}` : undefined,
      hole: piece.hole ?? false,
    })),
    columns: [...distinct.values()].filter(hasEntries),
    totals,
  };
  const notes = [...(pieces.some(({ hole }) => hole) ? ['table.holes'] : []), ...pieces.flatMap(offsetNote)];
  const found = (['x', 'y'] as const).filter((along) => distinct.has(`Ai * ${along}ci`));
  const passages: Passage[] = [
    { say: ['steps.divide', ...new Set(notes)], steps, table, figure: (value) => dividedFigure(figure, value, found) },
  ];
  for (const { columns: _, totals: __, ...stage } of stages) {
    const before = stage.say.length === 0 ? passages.pop() : undefined;
    passages.push(before ? { ...before, steps: [...before.steps, ...stage.steps] } : stage);
  }
  return passages;
}
