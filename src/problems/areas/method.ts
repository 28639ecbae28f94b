import type { SectionFigure } from '../../figures/section/figure.ts';
import type { Column, Passage } from '../family.ts';
import { plus, sumOf, type Term } from '../formulas.ts';
import { joined, type Stage } from '../stages.ts';
import { type Slips, type Step, step } from '../steps.ts';
import {
  areaAndCentroid,
  type Direction,
  describeShape,
  inTable,
  isCentred,
  ownMoments,
  type Piece,
  standardMoment,
  standardProduct,
} from './pieces.ts';
import { column, coordinate, hasEntries, type Suffix, type TermOf, tabulate } from './table.ts';
import { sumName } from './table-sums.ts';

// The method of composite areas: the stages that add a section's pieces up.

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

/** The step is printed as the sum of these columns of the table. */
export function fromColumns(worked: Step, ...columns: Column[]): Omit<Stage, 'say'> {
  const sums = columns.filter((it) => it.summed && hasEntries(it)).map(({ head }) => sumName(head));
  return { steps: [worked], columns, totals: [{ name: worked.name, formula: plus(...sums) }] };
}

/** The pieces with their own moments about `axes`, and then the stages. One piece needs no table. */
export function byPieces(
  pieces: readonly Piece[],
  figure: SectionFigure,
  axes: readonly Direction[],
  ...stages: Stage[]
): Passage[] {
  if (pieces.length === 1) return [...pieces.flatMap((piece) => describeShape(piece, axes)), ...stages];
  const steps = pieces.flatMap((piece, i) => [
    ...areaAndCentroid(piece, i + 1, axes),
    ...ownMoments(piece, i + 1, axes),
  ]);
  return tabulate(pieces, figure, steps, stages);
}

export function netArea(pieces: readonly Piece[]): Stage[] {
  if (pieces.length === 1) return [];
  const area = step('A', 'area', ...summed(pieces, (n) => `A${n}`));
  return [{ say: [], steps: [area], totals: [{ name: 'A', formula: sumName('Ai') }] }];
}

/** A piece's area times its coordinate in this direction. */
export function firstMoment(direction: Direction): TermOf {
  return (n, piece) => (isCentred(piece, direction) ? '0' : `A${n} * ${direction}c${n}`);
}

export function firstMomentColumn(pieces: readonly Piece[], along: Direction): Column {
  return column(pieces, `Ai * ${along}ci`, 'firstMoment', firstMoment(along));
}

/** `symmetric` is whether y is an axis of symmetry, so that only a height is to be found. */
function coordinates(pieces: readonly Piece[], symmetric: boolean): Stage {
  const directions: Direction[] = symmetric ? ['y'] : ['x', 'y'];
  const steps = directions.map((d) =>
    step(`${d}c`, 'length', ...summed(pieces, firstMoment(d), (sum) => `(${sum}) / A`)),
  );
  const totals = directions.map((d) => ({ name: `${d}c`, formula: `${sumName(`Ai * ${d}ci`)} / A` }));
  return {
    steps,
    totals,
    say: [symmetric ? 'steps.centroidHeight' : 'steps.centroid'],
    columns: directions.map((d) => firstMomentColumn(pieces, d)),
  };
}

/** The area, and then the centroid. */
export function locateCentroid(pieces: readonly Piece[], symmetric: boolean): Stage {
  return joined(...netArea(pieces), coordinates(pieces, symmetric));
}

/** The pieces' centroids are measured from the axes, as xc2 and yc2, or from the section's centroid, as dx2 and dy2. */
export type Origin = 'axes' | 'centroid';

function armOf(from: Origin, along: Direction): [head: string, arm: TermOf] {
  return from === 'axes' ? [`${along}ci`, coordinate(along)] : [`d${along}i`, (n) => `d${along}${n}`];
}

/** Each piece's own moment plus A·d². */
function transfer(pieces: readonly Piece[], name: string, axis: Direction, from: Origin): Stage {
  const [head, arm] = armOf(from, OTHER[axis]);
  const own: TermOf = (n) => `I${axis}c${n}`;
  const shift: TermOf = (n, piece) => (arm(n, piece) === '0' ? '0' : `A${n} * ${arm(n, piece)}^2`);
  const both: TermOf = (n, piece) => plus(own(n, piece), shift(n, piece));
  const [formula, slips] = summed(pieces, both);
  const moment = step(name, 'secondMoment', formula, {
    ...slips,
    holeTransferOmitted: total(pieces, (n, piece) => (piece.hole ? own : both)(n, piece)),
    noTransfer: total(pieces, own),
  });
  const shifts = column(pieces, `Ai * ${head}^2`, 'secondMoment', shift);
  const owns = column(pieces, `I${axis}ci`, 'secondMoment', own, (piece) => standardMoment(piece, axis));
  return { say: [hasEntries(shifts) ? 'steps.addTransfer' : 'steps.onAxis'], ...fromColumns(moment, owns, shifts) };
}

/** The moment of inertia about x or y. `name` differs where that axis is also a centroidal one. */
export function momentAbout(pieces: readonly Piece[], axis: Direction, name = `I${axis}`): Stage {
  return transfer(pieces, name, axis, 'axes');
}

/** The pieces' coordinates from the section's centroid, which only the table shows. */
export function distances(pieces: readonly Piece[], ...directions: Direction[]): Stage {
  const steps = pieces.flatMap((piece, index) =>
    directions.map((along) => {
      const formula = sumOf([
        [1, coordinate(along)(index + 1, piece)],
        [-1, `${along}c`],
      ]);
      return inTable(step(`d${along}${index + 1}`, 'length', formula));
    }),
  );
  const columns = directions.map((along): Column => {
    const [head, arm] = armOf('centroid', along);
    return { ...column(pieces, head, 'length', arm), definition: `${along}ci - ${along}c` };
  });
  return { say: [], steps, columns };
}

/** The moment of inertia about x′ or y′, once the centroid is known. */
export function centroidalMoment(pieces: readonly Piece[], axis: Direction): Stage {
  return joined(distances(pieces, OTHER[axis]), transfer(pieces, `I${axis}c`, axis, 'centroid'));
}

/** The same moment as one formula, for marking a student who sums the pieces where the solution does not. */
export function summedAboutCentroid(pieces: readonly Piece[], axis: Direction): string {
  return total(pieces, (n) => `I${axis}c${n} + A${n} * (${OTHER[axis]}c${n} - ${OTHER[axis]}c)^2`);
}

/** A piece's transfer term in a product of inertia. */
export function productShift(from: Origin): TermOf {
  const [[, x], [, y]] = [armOf(from, 'x'), armOf(from, 'y')];
  return (n, piece) => (x(n, piece) === '0' ? '0' : `A${n} * ${x(n, piece)} * ${y(n, piece)}`);
}

/** The columns that a product of inertia is the sum of. `own` names a piece's product about its own centroid. */
export function productColumns(pieces: readonly Piece[], from: Origin, own: TermOf = () => '0'): Column[] {
  const [[x], [y]] = [armOf(from, 'x'), armOf(from, 'y')];
  return [
    column(pieces, 'Ixyci', 'secondMoment', own, standardProduct),
    column(pieces, `Ai * ${x} * ${y}`, 'secondMoment', productShift(from)),
  ];
}

/** The centroidal product of inertia of a section of rectangles, whose own products are zero. */
export function centroidalProduct(pieces: readonly Piece[], from: Origin): Stage {
  const formula = total(pieces, productShift(from));
  const product = step('Ixyc', 'secondMoment', formula, { productSign: `-(${formula})` });
  return { say: ['steps.product'], ...fromColumns(product, ...productColumns(pieces, from)) };
}
