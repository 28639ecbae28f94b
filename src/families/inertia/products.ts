import type { SectionFigure } from '../../figures/section/figure.ts';
import { fromColumns, type Origin, productColumns, productShift, summed } from '../../problems/areas/method.ts';
import { areaAndCentroid, inTable, type Piece } from '../../problems/areas/pieces.ts';
import { type TermOf, tabulate } from '../../problems/areas/table.ts';
import type { Passage } from '../../problems/family.ts';
import { plus } from '../../problems/formulas.ts';
import type { Stage } from '../../problems/stages.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';

// Products of inertia of pieces that are symmetric or are right triangles, and their transfer.

/** A right triangle's product about its centroid is negative where its legs point the same way along x and y. */
export function triangleProduct({ sizes: { b, h }, extends: [dx, dy] }: Piece, name: string): Step {
  const signed = (sign: number, divisor: number): string => `${sign < 0 ? '-' : ''}${b}^2 * ${h}^2 / ${divisor}`;
  return step(name, 'secondMoment', signed(-dx * dy, 72), {
    triangleProductSign: signed(dx * dy, 72),
    triangleBaseFormula: signed(dx * dy, 24),
  });
}

/** The table of each piece's area and centroid, and a triangle's own product, and then the stages. */
export function byProducts(pieces: readonly Piece[], figure: SectionFigure, ...stages: Stage[]): Passage[] {
  const steps = pieces.flatMap((piece, index) => [
    ...areaAndCentroid(piece, index + 1, ['x', 'y']),
    ...(piece.kind === 'triangle' ? [inTable(triangleProduct(piece, `Ixyc${index + 1}`))] : []),
  ]);
  return tabulate(pieces, figure, steps, stages);
}

const own: TermOf = (n, { kind }) => (kind === 'triangle' ? `Ixyc${n}` : '0');

function withOwn(shift: TermOf): TermOf {
  return (n, piece) => plus(own(n, piece), shift(n, piece));
}

/** The sum about x and y as one formula, for marking a student who sums where the solution transfers. */
export function productAboutAxes(pieces: readonly Piece[]): string {
  return summed(pieces, withOwn(productShift('axes')))[0];
}

/** The same about the centroid. */
export function productAboutCentroid(pieces: readonly Piece[]): string {
  return summed(
    pieces,
    withOwn((n) => `A${n} * (xc${n} - xc) * (yc${n} - yc)`),
  )[0];
}

export function sumProducts(pieces: readonly Piece[], name: string, from: Origin, routes?: string[]): Stage {
  const shift = productShift(from);
  const [formula, slips] = summed(pieces, withOwn(shift));
  const moment = step(name, 'secondMoment', formula, { ...slips, ownProductOmitted: summed(pieces, shift)[0] });
  return {
    say: pieces.some(({ kind }) => kind === 'triangle') ? ['sumWithOwn', 'triangle'] : ['steps.product'],
    ...fromColumns({ ...moment, ...(routes && { routes }) }, ...productColumns(pieces, from, own)),
  };
}

/** `unlike` is whether the centroid's coordinates differ in sign, so that dropping the signs shows. */
function transferSlips(known: string, operator: string, unlike: boolean): Slips {
  return { noTransfer: known, ...(unlike && { unsignedCoordinates: `${known} ${operator} A * abs(xc * yc)` }) };
}

export function productAwayFromCentroid(unlike: boolean): Step {
  return step('Ixy', 'secondMoment', 'Ixyc + A * xc * yc', {
    ...transferSlips('Ixyc', '+', unlike),
    ...(!unlike && { transferSubtracted: 'Ixyc - A * xc * yc' }),
    centroidalProductOmitted: 'A * xc * yc',
  });
}

export function productBackToCentroid(unlike: boolean): Step {
  return step('Ixyc', 'secondMoment', 'Ixy - A * xc * yc', {
    ...transferSlips('Ixy', '-', unlike),
    transferAdded: 'Ixy + A * xc * yc',
  });
}
