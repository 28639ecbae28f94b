import type { SectionFigure } from '../../figures/section/figure.ts';
import type { Passage, Table } from '../family.ts';
import { signed, sumOf, type Term } from '../formulas.ts';
import { type Slips, type Step, step } from '../steps.ts';
import { type Direction, describePiece, isCentred, type Piece } from './pieces.ts';
import { centroidFigure, dividedFigure } from './view.ts';

// The method of composite areas: the passages that add a section's pieces up.

/** A piece's number as it stands in its steps' names: nothing where the piece is the whole section. */
type Suffix = number | '';
export type TermOf = (n: Suffix, piece: Piece) => string;

const OTHER = { x: 'y', y: 'x' } as const;

const suffixOf = (pieces: readonly Piece[], index: number): Suffix => (pieces.length > 1 ? index + 1 : '');

/** Solids are added, and holes are taken `holeSign` times. */
export function total(pieces: readonly Piece[], term: TermOf, holeSign = -1): string {
  return sumOf(pieces.map((piece, index): Term => [piece.hole ? holeSign : 1, term(suffixOf(pieces, index), piece)]));
}

/** The sum over the pieces, and the same with the holes added or forgotten. */
export function summed(pieces: readonly Piece[], term: TermOf, finish = (sum: string): string => sum): [string, Slips] {
  const holeSlips = { holeAdded: finish(total(pieces, term, 1)), holeIgnored: finish(total(pieces, term, 0)) };
  return [finish(total(pieces, term)), holeSlips];
}

export function tableOf(pieces: readonly Piece[], columns: [head: string, kind: Step['kind'], cell: TermOf][]): Table {
  return {
    rows: pieces.map((_, index) => index + 1),
    columns: columns.map(([head, kind, cell]) => {
      const isSummed = kind !== 'length';
      const cells = pieces.map((piece, index) => signed(isSummed && piece.hole ? -1 : 1, cell(index + 1, piece)));
      return { head, kind, cells, summed: isSummed };
    }),
  };
}

export function coordinate(direction: Direction): TermOf {
  return (n, piece) => (isCentred(piece, direction) ? '0' : `${direction}c${n}`);
}

/** Cuts the section up and describes each piece. */
export function describePieces(
  pieces: readonly Piece[],
  figure: SectionFigure,
  axes: Direction[] = ['x', 'y'],
): Passage[] {
  const described = pieces.flatMap((piece, index) => describePiece(piece, pieces.length > 1 ? index + 1 : 0, axes));
  if (pieces.length === 1) return described;
  return [{ say: ['steps.divide'], steps: [], figure: () => dividedFigure(figure) }, ...described];
}

export function netArea(pieces: readonly Piece[]): Passage[] {
  if (pieces.length === 1) return [];
  const say = [pieces.some((piece) => piece.hole) ? 'steps.netArea' : 'steps.totalArea'];
  return [{ say, steps: [step('A', 'area', ...summed(pieces, (n) => `A${n}`))] }];
}

/** A piece's area times its coordinate in this direction. */
export function firstMoment(direction: Direction): TermOf {
  return (n, piece) => (isCentred(piece, direction) ? '0' : `A${n} * ${direction}c${n}`);
}

export function firstMomentTable(pieces: readonly Piece[], directions: readonly Direction[]): Table {
  return tableOf(pieces, [
    ['Ai', 'area', (n) => `A${n}`],
    ...directions.map((d): [string, 'length', TermOf] => [`${d}ci`, 'length', coordinate(d)]),
    ...directions.map((d): [string, 'firstMoment', TermOf] => [`Ai * ${d}ci`, 'firstMoment', firstMoment(d)]),
  ]);
}

/** `symmetric` is whether y is an axis of symmetry, so that only the centroid's height is to be found. */
export function locateCentroid(pieces: readonly Piece[], figure: SectionFigure, symmetric: boolean): Passage[] {
  const directions: Direction[] = symmetric ? ['y'] : ['x', 'y'];
  const steps = directions.map((d) =>
    step(`${d}c`, 'length', ...summed(pieces, firstMoment(d), (sum) => `(${sum}) / A`)),
  );
  const table = firstMomentTable(pieces, directions);
  return [
    { say: [symmetric ? 'steps.centroidHeight' : 'steps.centroid'], steps, table },
    { say: ['steps.centroidalAxes'], steps: [], figure: (value) => centroidFigure(figure, value, symmetric) },
  ];
}

/** Each piece's own moment plus A·d², where `arm` names its distance from the axis. */
function transfer(
  pieces: readonly Piece[],
  name: string,
  axis: Direction,
  arm: TermOf,
): Pick<Passage, 'steps' | 'table'> {
  const own: TermOf = (n) => `I${axis}c${n}`;
  const shift: TermOf = (n, piece) => (arm(n, piece) === '0' ? '0' : `A${n} * ${arm(n, piece)}^2`);
  const both: TermOf = (n, piece) =>
    sumOf([
      [1, own(n, piece)],
      [1, shift(n, piece)],
    ]);
  const [formula, slips] = summed(pieces, both);
  const moment = step(name, 'secondMoment', formula, {
    ...slips,
    holeTransferOmitted: total(pieces, (n, piece) => (piece.hole ? own : both)(n, piece)),
    noTransfer: total(pieces, own),
  });
  if (pieces.length === 1) return { steps: [moment] };
  const table = tableOf(pieces, [
    ['Ai', 'area', (n) => `A${n}`],
    ['di', 'length', arm],
    ['Ai * di^2', 'secondMoment', shift],
    [`I${axis}ci`, 'secondMoment', own],
    [`I${axis}ci + Ai * di^2`, 'secondMoment', both],
  ]);
  return { steps: [moment], table };
}

/** The moment of inertia about x or y. `name` and `shown` differ where that axis is also a centroidal one. */
export function momentAbout(
  pieces: readonly Piece[],
  axis: Direction,
  name = `I${axis}`,
  shown: string = axis,
): Passage {
  const unshifted = pieces.every((piece) => isCentred(piece, OTHER[axis]));
  const say = unshifted ? 'steps.noTransfer' : pieces.length > 1 ? 'steps.transferPieces' : 'steps.transferOne';
  return { say: [say], symbols: { axis: shown }, ...transfer(pieces, name, axis, coordinate(OTHER[axis])) };
}

/** The moment of inertia about x′ or y′, once the centroid is known. */
export function centroidalMoment(pieces: readonly Piece[], axis: Direction): Passage[] {
  const along = OTHER[axis];
  const distances = pieces.map((piece, index) =>
    step(
      `d${along}${index + 1}`,
      'length',
      sumOf([
        [1, coordinate(along)(index + 1, piece)],
        [-1, `${along}c`],
      ]),
    ),
  );
  const symbols = { axis: `${axis}'` };
  return [
    { say: ['steps.distances'], symbols, steps: distances },
    { say: ['steps.transferPieces'], symbols, ...transfer(pieces, `I${axis}c`, axis, (n) => `d${along}${n}`) },
  ];
}

/** The same moment as one formula, for marking a student who sums the pieces where the solution does not. */
export function summedAboutCentroid(pieces: readonly Piece[], axis: Direction): string {
  return total(pieces, (n) => `I${axis}c${n} + A${n} * (${OTHER[axis]}c${n} - ${OTHER[axis]}c)^2`);
}

/** The centroidal product of inertia of a section of rectangles, whose own products are zero. */
export function centroidalProduct(pieces: readonly Piece[], dx: TermOf, dy: TermOf): Passage {
  const product: TermOf = (n, piece) => (dx(n, piece) === '0' ? '0' : `A${n} * ${dx(n, piece)} * ${dy(n, piece)}`);
  const formula = total(pieces, product);
  return {
    say: ['steps.product'],
    steps: [step('Ixyc', 'secondMoment', formula, { productSign: `-(${formula})` })],
    table: tableOf(pieces, [
      ['Ai', 'area', (n) => `A${n}`],
      ['dxi', 'length', dx],
      ['dyi', 'length', dy],
      ['Ai * dxi * dyi', 'secondMoment', product],
    ]),
  };
}
