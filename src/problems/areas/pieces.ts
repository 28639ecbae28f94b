import type { Point, Shape } from '../../mechanics/model.ts';
import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import type { Passage } from '../family.ts';
import { mapValues, renamed, type Sign, signed, sumOf } from '../formulas.ts';
import { type Slips, type Step, step } from '../steps.ts';

/** A standard shape in a section. Its sizes are names of givens, and its place is a formula in them. */
export interface Piece {
  kind: 'rectangle' | 'triangle' | 'circle' | 'halfCircle' | 'quarterCircle';
  /** `b` and `h`, or `R`, or for a circle `D`. */
  sizes: Record<string, string>;
  /** A corner, the middle of a side, or an arc's centre. */
  at: [x: string, y: string];
  /** Which way it extends from there along x and y. With 0 it is symmetric about that point. */
  extends: [x: Sign, y: Sign];
  hole?: boolean;
}

type Rule = [formula: string, slips?: Slips];

/**
 * The table on a textbook's inside cover, for the y direction. The x direction follows by exchanging b and h.
 * `offset` is from `at` to the centroid, and `own` is about the centroid. `symmetric` replaces it where `extends` is 0.
 */
const STANDARD: Record<Piece['kind'], { area: string; offset: Rule; own: Rule; symmetric?: Rule }> = {
  rectangle: {
    area: 'b * h',
    offset: ['h / 2'],
    own: ['b * h^3 / 12', { swappedSides: 'h * b^3 / 12', baseFormula: 'b * h^3 / 3' }],
  },
  triangle: {
    area: 'b * h / 2',
    offset: ['h / 3', { triangleWrongEnd: '2 * h / 3' }],
    own: ['b * h^3 / 36', { swappedSides: 'h * b^3 / 36', triangleBaseFormula: 'b * h^3 / 12' }],
    symmetric: ['b * h^3 / 48', { swappedSides: 'h * b^3 / 48' }],
  },
  circle: { area: 'pi * R^2', offset: ['0'], own: ['pi * R^4 / 4'] },
  halfCircle: {
    area: 'pi * R^2 / 2',
    offset: ['4 * R / (3 * pi)'],
    own: ['(pi / 8 - 8 / (9 * pi)) * R^4', { arcBaseFormula: 'pi * R^4 / 8' }],
    symmetric: ['pi * R^4 / 8'],
  },
  quarterCircle: {
    area: 'pi * R^2 / 4',
    offset: ['4 * R / (3 * pi)'],
    own: ['(pi / 16 - 4 / (9 * pi)) * R^4', { arcBaseFormula: 'pi * R^4 / 16' }],
  },
};

/** Slips beyond the table's, in the same terms, for a problem that dwells on areas and centroids. */
export type MoreSlips = Partial<Record<Piece['kind'], { area?: Slips; offset?: Slips }>>;

export type Direction = 'x' | 'y';
const INDEX = { x: 0, y: 1 } as const;

export function rectangle(b: string, h: string, at: Piece['at'], toward: Piece['extends']): Piece {
  return { kind: 'rectangle', sizes: { b, h }, at, extends: toward };
}

export function asHole(piece: Piece): Piece {
  return { ...piece, hole: true };
}

export function shapeOf(piece: Piece, values: Values): Shape {
  const number = (formula = '0'): number => evaluate(parseFormula(formula), values);
  const [x, y] = [number(piece.at[0]), number(piece.at[1])];
  const [b, h] = [number(piece.sizes.b), number(piece.sizes.h)];
  const [dx, dy] = piece.extends;
  const hole = piece.hole ? { hole: true } : {};
  switch (piece.kind) {
    case 'rectangle':
      return { shape: 'rectangle', x: x + ((dx - 1) * b) / 2, y: y + ((dy - 1) * h) / 2, width: b, height: h, ...hole };
    case 'triangle': {
      const base = (dx ? [0, dx * b] : [-b / 2, b / 2]).map((offset): Point => [x + offset, y]);
      return { shape: 'polygon', points: [...base, [x, y + dy * h]], ...hole };
    }
    case 'circle':
      return { shape: 'circle', x, y, radius: number(piece.sizes.D) / 2, ...hole };
    default: {
      const spread = piece.kind === 'halfCircle' ? 90 : 45;
      const from = (bisectorOf(piece) - spread + 360) % 360;
      return { shape: 'sector', x, y, radius: number(piece.sizes.R), from, to: from + 2 * spread, ...hole };
    }
  }
}

export function bisectorOf({ extends: [dx, dy] }: Piece): number {
  return Math.round((Math.atan2(dy, dx) * 180) / Math.PI);
}

/** Whether the piece's centroid is at 0 in this direction, whatever the givens. */
export function isCentred(piece: Piece, direction: Direction): boolean {
  return piece.at[INDEX[direction]] === '0' && piece.extends[INDEX[direction]] === 0;
}

/** An instructor's polygon, say, has no sizes and no standard formulas. */
export const isTabulated = ({ sizes }: Piece): boolean => Object.keys(sizes).length > 0;

export const standardArea = ({ kind }: Piece): string => STANDARD[kind].area;

function ownRule(piece: Piece, axis: Direction): Rule {
  const { own, symmetric = own } = STANDARD[piece.kind];
  return piece.extends[axis === 'x' ? 1 : 0] ? own : symmetric;
}

/** The moment of inertia about the piece's own centroidal axis, in b, h and R. */
export function standardMoment(piece: Piece, axis: Direction): string {
  return renamed(ownRule(piece, axis)[0], axis === 'x' ? {} : { b: 'h', h: 'b' });
}

/** The same for the product of inertia, where the piece has no axis of symmetry along x or y. */
export function standardProduct({ kind, extends: [dx, dy] }: Piece): string | undefined {
  if (kind === 'triangle') return signed(-dx * dy, 'b^2 * h^2 / 72');
  return kind === 'quarterCircle' ? signed(dx * dy, '(1 / 8 - 4 / (9 * pi)) * R^4') : undefined;
}

/** The key of the sentence that places the centroid, where it is not simply at the middle. */
export function offsetNote(piece: Piece): string[] {
  const { kind } = piece;
  if (!isTabulated(piece)) return ['table.otherShape'];
  if (kind === 'rectangle' || kind === 'circle') return [];
  return [kind === 'triangle' ? 'table.triangleCentroid' : 'table.arcCentroid'];
}

/** What the table's b, h and R stand for, when it is read for this direction. */
function sizesAlong({ kind, sizes }: Piece, n: number, direction: Direction): Record<string, string | undefined> {
  if (kind === 'circle') return { R: `R${n || ''}` };
  return direction === 'y' ? sizes : { ...sizes, b: sizes.h, h: sizes.b };
}

/** A step of a numbered piece is shown by the table. */
export const inTable = (worked: Step): Step => ({ ...worked, print: 'hidden' });

/**
 * A piece's area, and the coordinates of its centroid that the moments about `axes` need. The steps are named A, xc and
 * yc, each followed by the piece's number `n`, which is 0 for a section of one piece.
 */
export function areaAndCentroid(piece: Piece, n: number, axes: readonly Direction[], more: MoreSlips = {}): Step[] {
  const suffix = n || '';
  const shown = (worked: Step): Step => (n ? inTable(worked) : worked);
  const place = (direction: Direction): Step => {
    const [offset, slips = {}] = STANDARD[piece.kind].offset;
    const toward = piece.extends[INDEX[direction]];
    const from = (formula: string): string =>
      sumOf([
        [1, piece.at[INDEX[direction]]],
        [toward, renamed(formula, sizesAlong(piece, n, direction))],
      ]);
    const wrong = mapValues({ ...slips, ...more[piece.kind]?.offset }, from);
    const worked = step(`${direction}c${suffix}`, 'length', from(offset), wrong);
    return n && toward && offsetNote(piece).length > 0 ? { ...worked, print: 'numbers' } : shown(worked);
  };
  const { D } = piece.sizes;
  const named = (formula: string): string => renamed(formula, sizesAlong(piece, n, 'y'));
  return [
    ...(D ? [shown(step(`R${suffix}`, 'length', `${D} / 2`, { diameterForRadius: D }))] : []),
    shown(step(`A${suffix}`, 'area', named(standardArea(piece)), mapValues(more[piece.kind]?.area ?? {}, named))),
    ...(axes.includes('y') && !isCentred(piece, 'x') ? [place('x')] : []),
    ...(isCentred(piece, 'y') ? [] : [place('y')]),
  ];
}

/** Its moments Ixc and Iyc about its own centroidal axes, named likewise. */
export function ownMoments(piece: Piece, n: number, axes: readonly Direction[]): Step[] {
  return axes.map((axis) => {
    const [formula, slips = {}] = ownRule(piece, axis);
    const named = (text: string): string => renamed(text, sizesAlong(piece, n, axis === 'x' ? 'y' : 'x'));
    const worked = step(`I${axis}c${n || ''}`, 'secondMoment', named(formula), mapValues(slips, named));
    if (n) return inTable(worked);
    const isTwin = axis === 'y' && standardMoment(piece, 'x') === standardMoment(piece, 'y');
    return isTwin ? { ...worked, print: 'result' } : worked;
  });
}

/** A section of one piece: its area and centroid, and then its own moments. */
export function describeShape(piece: Piece, axes: readonly Direction[] = ['x', 'y']): [Passage, Passage] {
  const offsets = piece.at
    .flatMap((formula) => namesIn(parseFormula(formula)))
    .filter((name) => /^[axy]\d*$/.test(name));
  return [
    {
      say: [`piece.${piece.kind}`, ...(offsets.length > 0 ? ['piece.place'] : [])],
      blanks: { ...mapValues(piece.sizes, (name) => [name]), place: offsets },
      steps: areaAndCentroid(piece, 0, axes),
    },
    { say: [`own.${piece.kind}`], steps: ownMoments(piece, 0, axes) },
  ];
}
