import type { SectionFigure } from '../../../figures/section/figure.ts';
import type { ModelOf, Results, Shape } from '../../../mechanics/model.ts';
import { momentsOf } from '../../../mechanics/section/moments.ts';
import { kindOfResult } from '../../../mechanics/solve.ts';
import { DEGREE, zeroIfNoise } from '../../../quantities/evaluate.ts';
import { radius } from '../../areas/gyration.ts';
import { fromColumns, locateCentroid, momentAbout, productColumns } from '../../areas/method.ts';
import { areaAndCentroid, describeShape, inTable, ownMoments, type Piece } from '../../areas/pieces.ts';
import { tabulate } from '../../areas/table.ts';
import { backToCentroid } from '../../areas/transfer.ts';
import { type Givens, given, type Passage, passage } from '../../family.ts';
import { type Sign, sumOf } from '../../formulas.ts';
import { joined, type Stage } from '../../stages.ts';
import { type Step, step } from '../../steps.ts';
import { type Derivation, stated } from './derivation.ts';
import { stressPassages } from './stresses.ts';
import { principalAxesOf } from './tensor.ts';

const signOf = (value: number): Sign => (Math.abs(value) < 1e-9 ? 0 : value > 0 ? 1 : -1);

/** The shape as one of the textbook's, if it is one: its kind, sizes, anchor and directions. */
function standardOf(
  shape: Shape,
): [Piece['kind'], Record<string, number>, [number, number], Piece['extends']] | undefined {
  if (shape.shape === 'rectangle')
    return ['rectangle', { b: shape.width, h: shape.height }, [shape.x, shape.y], [1, 1]];
  if (shape.shape === 'circle') return ['circle', { D: 2 * shape.radius }, [shape.x, shape.y], [0, 0]];
  if (shape.shape === 'sector' && shape.from % 90 === 0 && [90, 180].includes(shape.to - shape.from)) {
    const bisector = ((shape.from + shape.to) / 2) * DEGREE;
    const kind = shape.to - shape.from === 90 ? 'quarterCircle' : 'halfCircle';
    return [kind, { R: shape.radius }, [shape.x, shape.y], [signOf(Math.cos(bisector)), signOf(Math.sin(bisector))]];
  }
  const points = shape.shape === 'polygon' && shape.points.length === 3 ? shape.points : [];
  for (const [x, y] of points) {
    const [level, above] = [points.find((p) => p[1] === y && p[0] !== x), points.find((p) => p[0] === x && p[1] !== y)];
    if (!level || !above) continue;
    return [
      'triangle',
      { b: Math.abs(level[0] - x), h: Math.abs(above[1] - y) },
      [x, y],
      [signOf(level[0] - x), signOf(above[1] - y)],
    ];
  }
  return undefined;
}

/** A piece, with the passages that describe it where it is the whole section, and its steps for a table. */
interface Described {
  piece: Piece;
  passages: Passage[];
  steps: Step[];
}

/** A standard shape is worked from its sizes. For any other, its area, centroid and own moments are stated. */
function pieceOf(shape: Shape, n: number, givens: Givens): Described {
  const suffix = n || '';
  const moments = momentsOf(shape);
  const standard = standardOf(shape);
  const [kind, lengths, [x, y], toward] = standard ?? ['rectangle', {}, [1, 1], [1, 1]];
  const sizes = Object.fromEntries(Object.keys(lengths).map((name) => [name, `${name}${suffix}`]));
  const piece: Piece = { kind, sizes, at: [`x${suffix || 0}`, `y${suffix || 0}`], extends: toward, hole: shape.hole };
  const isSymmetric = Math.abs(moments.Ixyc) < 1e-10 * (moments.Ixc + moments.Iyc);
  const product = stated(givens, `Ixyc${suffix}`, isSymmetric ? 0 : moments.Ixyc);
  const last = passage('model.ownProduct', product);
  if (!standard) {
    const steps = (['A', 'xc', 'yc', 'Ixc', 'Iyc'] as const).map((name) =>
      stated(givens, `${name}${suffix}`, moments[name], kindOfResult(name)),
    );
    return { piece, passages: [passage('model.otherShape', ...steps), last], steps: [...steps, product].map(inTable) };
  }
  const numbered = Object.entries(lengths).map(([name, value]) => [`${name}${suffix}`, value]);
  Object.assign(givens, given('length', { ...Object.fromEntries(numbered), [piece.at[0]]: x, [piece.at[1]]: y }));
  const steps = [...areaAndCentroid(piece, n, ['x', 'y']), ...ownMoments(piece, n, ['x', 'y']), inTable(product)];
  return { piece, passages: [...describeShape(piece), last], steps };
}

/** The method of composite areas, and then everything that follows from its sums. */
export function deriveSection(model: ModelOf<'section'>, results: Results, figure: SectionFigure): Derivation {
  const { shapes, angle } = model;
  const principal = principalAxesOf(['Ixc', 'Iyc', 'Ixyc'], angle);
  const givens: Givens = { ...principal.givens };
  const several = shapes.length > 1;
  const described = shapes.map((shape, index) => pieceOf(shape, several ? index + 1 : 0, givens));
  const pieces = described.map(({ piece }) => piece);
  const product = sumOf(
    pieces.map(({ hole }, i) => [
      hole ? -1 : 1,
      several ? `Ixyc${i + 1} + A${i + 1} * xc${i + 1} * yc${i + 1}` : 'Ixyc + A * xc * yc',
    ]),
  );
  const back = [
    backToCentroid('Ixc', 'Ix', 'yc', 'xc'),
    backToCentroid('Iyc', 'Iy', 'xc', 'yc'),
    step('Ixyc', 'secondMoment', 'Ixy - A * xc * yc'),
  ];
  const { Ixc = 0, yc = 0, Wtop = 1, Wbottom = 1 } = results;
  Object.assign(givens, given('length', { ytop: yc + Ixc / Wtop, ybottom: zeroIfNoise(yc - Ixc / Wbottom, yc) }));
  const products = productColumns(pieces, 'axes', (n) => `Ixyc${n}`);
  const sums: Stage[] = [
    passage('model.firstMoments', step('Sx', 'firstMoment', 'A * yc'), step('Sy', 'firstMoment', 'A * xc')),
    joined(momentAbout(pieces, 'x'), momentAbout(pieces, 'y')),
    { say: ['model.product'], ...fromColumns(step('Ixy', 'secondMoment', product), ...products) },
  ];
  const ofPieces = described.flatMap(({ steps }) => steps);
  return {
    givens,
    passages: [
      ...(several
        ? tabulate(pieces, figure, ofPieces, [locateCentroid(pieces, false), ...sums])
        : [...described.flatMap(({ passages }) => passages), ...sums]),
      ...(several ? [passage('model.toCentroid', ...back)] : []),
      passage('model.polar', step('Jo', 'secondMoment', 'Ix + Iy'), step('Jc', 'secondMoment', 'Ixc + Iyc')),
      passage(
        'model.radii',
        radius('kx', 'Ix'),
        radius('ky', 'Iy'),
        radius('ko', 'Jo'),
        radius('kxc', 'Ixc'),
        radius('kyc', 'Iyc'),
      ),
      passage(
        'model.moduli',
        step('Wtop', 'firstMoment', 'Ixc / (ytop - yc)'),
        step('Wbottom', 'firstMoment', 'Ixc / (yc - ybottom)'),
      ),
      ...principal.passages,
      ...stressPassages(model, results, givens),
    ],
  };
}
