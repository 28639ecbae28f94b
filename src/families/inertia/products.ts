import type { SectionFigure } from '../../figures/section/figure.ts';
import { summed, type TermOf, tableOf } from '../../problems/areas/method.ts';
import { describePiece, type Piece } from '../../problems/areas/pieces.ts';
import { dividedFigure } from '../../problems/areas/view.ts';
import { type Passage, passage } from '../../problems/family.ts';
import { sumOf } from '../../problems/formulas.ts';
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

/** Each piece's area and centroid, and a triangle's own product. */
export function locatePieces(pieces: readonly Piece[], figure: SectionFigure): Passage[] {
  const described = pieces.flatMap((piece, index) => [
    describePiece(piece, index + 1, ['x', 'y'])[0],
    ...(piece.kind === 'triangle' ? [passage('triangle', triangleProduct(piece, `Ixyc${index + 1}`))] : []),
  ]);
  return [{ ...passage('steps.divide'), figure: () => dividedFigure(figure) }, ...described];
}

const own: TermOf = (n, { kind }) => (kind === 'triangle' ? `Ixyc${n}` : '0');

/** A piece's own product plus its transfer term, where `x` and `y` name the coordinates of its centroid. */
function transferred(x: TermOf, y: TermOf, first = own): TermOf {
  return (n, piece) =>
    sumOf([
      [1, first(n, piece)],
      [1, `A${n} * ${x(n, piece)} * ${y(n, piece)}`],
    ]);
}

const coordinate =
  (prefix: string) =>
  (n: number | ''): string =>
    `${prefix}${n}`;

/** The sum about x and y as one formula, for marking a student who sums where the solution transfers. */
export function productAboutAxes(pieces: readonly Piece[]): string {
  return summed(pieces, transferred(coordinate('xc'), coordinate('yc')))[0];
}

/** The same about the centroid. */
export function productAboutCentroid(pieces: readonly Piece[]): string {
  return summed(
    pieces,
    transferred(
      (n) => `(xc${n} - xc)`,
      (n) => `(yc${n} - yc)`,
    ),
  )[0];
}

/** The parts table and its sum. `x` and `y` begin the names of the pieces' coordinates. */
export function sumProducts(pieces: readonly Piece[], name: string, x: string, y: string, routes?: string[]): Passage {
  const [across, up] = [coordinate(x), coordinate(y)];
  const shift = transferred(across, up, () => '0');
  const [formula, slips] = summed(pieces, transferred(across, up));
  const hasOwn = pieces.some(({ kind }) => kind === 'triangle');
  const moment = step(name, 'secondMoment', formula, { ...slips, ownProductOmitted: summed(pieces, shift)[0] });
  const ownColumn: [string, 'secondMoment', TermOf] = ['Ixyci', 'secondMoment', own];
  return {
    ...passage(hasOwn ? 'sumWithOwn' : 'steps.product', { ...moment, ...(routes && { routes }) }),
    table: tableOf(pieces, [
      ['Ai', 'area', coordinate('A')],
      [`${x}i`, 'length', across],
      [`${y}i`, 'length', up],
      [`Ai * ${x}i * ${y}i`, 'secondMoment', shift],
      ...(hasOwn ? [ownColumn] : []),
    ]),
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
