import type { Point, Shape } from '../../mechanics/model.ts';
import { evaluate, type Values } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import type { Passage } from '../family.ts';
import { mapValues, renamed, type Sign, sumOf } from '../formulas.ts';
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

/**
 * A piece's area and centroid, and its own moments about the axes that are wanted. The steps are named A, xc, yc, Ixc
 * and Iyc, each followed by the piece's number `n`, which is 0 for a section of one piece.
 */
export function describePiece(
  piece: Piece,
  n: number,
  axes: readonly Direction[],
  more: MoreSlips = {},
): [Passage, Passage] {
  const suffix = n || '';
  const standard = STANDARD[piece.kind];
  const sizes = piece.kind === 'circle' ? { R: `R${suffix}` } : piece.sizes;
  const exchanged = { ...sizes, b: piece.sizes.h, h: piece.sizes.b };

  const place = (direction: Direction): Step => {
    const [offset, slips = {}] = standard.offset;
    const from = (formula: string): string =>
      sumOf([
        [1, piece.at[INDEX[direction]]],
        [piece.extends[INDEX[direction]], renamed(formula, direction === 'y' ? sizes : exchanged)],
      ]);
    return step(
      `${direction}c${suffix}`,
      'length',
      from(offset),
      mapValues({ ...slips, ...more[piece.kind]?.offset }, from),
    );
  };
  const own = (axis: Direction): Step => {
    const across = piece.extends[axis === 'x' ? 1 : 0];
    const [formula, slips = {}] = across ? standard.own : (standard.symmetric ?? standard.own);
    const named = (text: string): string => renamed(text, axis === 'x' ? sizes : exchanged);
    return step(`I${axis}c${suffix}`, 'secondMoment', named(formula), mapValues(slips, named));
  };

  const { D } = piece.sizes;
  const geometry = [
    ...(D ? [step(`R${suffix}`, 'length', `${D} / 2`, { diameterForRadius: D })] : []),
    step(
      `A${suffix}`,
      'area',
      renamed(standard.area, sizes),
      mapValues(more[piece.kind]?.area ?? {}, (wrong) => renamed(wrong, sizes)),
    ),
    ...(axes.includes('y') && !isCentred(piece, 'x') ? [place('x')] : []),
    ...(isCentred(piece, 'y') ? [] : [place('y')]),
  ];
  const say = [...(n ? ['piece.number'] : []), `piece.${piece.kind}`, ...(piece.hole ? ['piece.hole'] : [])];
  const offsets = piece.at
    .flatMap((formula) => namesIn(parseFormula(formula)))
    .filter((name) => /^[axy]\d*$/.test(name));
  const blanks = { ...mapValues(piece.sizes, (name) => [name]), n, place: offsets };
  return [
    { say: offsets.length > 0 ? [...say, 'piece.place'] : say, blanks, steps: geometry },
    { say: [`own.${piece.kind}`], steps: axes.map(own) },
  ];
}
