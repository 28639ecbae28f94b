import type { Callout, Measure } from '../../figures/section/figure.ts';
import type { Point } from '../../mechanics/model.ts';
import type { Assembly } from '../../problems/areas/assembly.ts';
import { describeShape, isCentred } from '../../problems/areas/pieces.ts';
import { awayFromCentroid, backToCentroid } from '../../problems/areas/transfer.ts';
import { centroidalAxes, centroidFigure, ORIGIN, plainView, viewOf } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, given, type Layout, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { type Slips, step } from '../../problems/steps.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { POLAR_MOMENT, POLAR_RADIUS } from './polar.ts';
import { anyTriangle, cornerRectangle, offsetArc, offsetCircle } from './shapes/placed.ts';
import { ellipse, parabolic, sector, type Tabulated } from './shapes/tabulated.ts';

/**
 * A shape that the table gives about its centroid. Its polar moment is then moved to O. `ask` leaves out Iyc where it
 * equals Ixc.
 */
function aboutCentroid(drawShape: (draw: Draw) => Assembly, ask: string[]): Layout {
  return (draw) => {
    const section = drawShape(draw);
    const view = viewOf(section, draw.units);
    const symmetric = section.pieces.every((piece) => isCentred(piece, 'x'));
    const polar = step('Jc', 'secondMoment', 'Ixc + Iyc', { polarAxialConfused: 'Ixc' });
    return {
      ...view,
      statement: [
        ...section.pieces.map(({ kind }) => `shape.${kind}`),
        ...(symmetric ? ['symmetric'] : []),
        'centroidal',
      ],
      solution: [
        ...section.pieces.flatMap((piece): Passage[] => {
          const [geometry, own] = describeShape(piece);
          return [{ ...geometry, figure: (value) => centroidFigure(view.figure, value, symmetric) }, own];
        }),
        passage('polarAtCentroid', ask.includes('Iyc') ? polar : { ...polar, routes: ['2 * Ixc'] }),
        passage(
          'polarToOrigin',
          step('d', 'length', symmetric ? 'yc' : 'sqrt(xc^2 + yc^2)'),
          awayFromCentroid('Jo', 'Jc', 'd', 'd', symmetric ? {} : { polarShiftOneWay: 'Jc + A * yc^2' }),
        ),
      ],
      ask: ['A', ...ask, 'Jc', 'Jo'],
    };
  };
}

/** A shape that the table gives about x and y. */
function aboutAxes(drawShape: (draw: Draw) => Tabulated): Layout {
  return (draw) => {
    const { view, name, passages, coordinate } = drawShape(draw);
    const isOffX = coordinate === 'yc';
    const back = passage('toCentroid', backToCentroid('Ixc', 'Ix', 'yc'));
    return {
      ...view,
      statement: [name, coordinate ? 'areaAndCentroid' : 'area', isOffX ? 'thenCentroidal' : 'thenRadius'],
      solution: [...passages, ...(isOffX ? [POLAR_MOMENT, back] : [joined(POLAR_MOMENT, POLAR_RADIUS)])],
      ask: ['A', ...(coordinate ? [coordinate] : []), 'Ix', 'Iy', 'Jo', isOffX ? 'Ixc' : 'ko'],
    };
  };
}

/** A tube's section that rests on the x axis. Its bore is given by its diameter or by the wall. */
function ring(draw: Draw): Problem {
  const D = draw.quantity('length', 60, 400, 5);
  const t = draw.chance(0.5) ? draw.share(D, 0.08, 0.2, 2) : 0;
  const d = t ? roundTo(D - 2 * t, 12) : draw.share(D, 0.55, 0.85, 5);
  const centre: Point = [0, D / 2];
  const disc = { shape: 'circle', x: 0, y: D / 2 } as const;
  const { model, figure } = plainView(
    [
      { ...disc, radius: D / 2 },
      { ...disc, radius: d / 2, hole: true },
    ],
    draw.units,
  );
  const outside: Measure = { side: 'left', from: ORIGIN, to: [0, D], symbol: 'D' };
  const wall: Measure = { side: 'top', from: [-D / 2, D / 2], to: [-d / 2, D / 2], symbol: 't' };
  const bore: Callout = { symbol: 'D', name: 'd', centre, radius: d / 2, angle: 40 };
  const marked = {
    ...figure,
    axes: [...figure.axes, centroidalAxes(centre)[0]],
    points: [{ name: 'C', at: centre }],
    measures: t ? [outside, wall] : [outside],
    callouts: t ? [] : [bore],
  };
  const difference = (n: number, divisor: number, more: Slips = {}): [string, Slips] => [
    `pi * (D^${n} - d^${n}) / ${divisor}`,
    {
      holeIgnored: `pi * D^${n} / ${divisor}`,
      ringDifferenceRaised: `pi * (D - d)^${n} / ${divisor}`,
      diameterForRadius: `pi * (D^${n} - d^${n}) / ${divisor / 2 ** n}`,
      ...more,
    },
  ];
  return {
    givens: given('length', t ? { D, t } : { D, d }),
    model,
    figure: marked,
    statement: ['ring'],
    solution: [
      ...(t ? [passage('bore', step('d', 'length', 'D - 2 * t', { wallTakenOnce: 'D - t' }))] : []),
      passage(
        'ring',
        step('A', 'area', ...difference(2, 4)),
        step('Ixc', 'secondMoment', ...difference(4, 64, { polarAxialConfused: 'pi * (D^4 - d^4) / 32' })),
      ),
      passage('ringPolar', step('Jc', 'secondMoment', '2 * Ixc')),
      passage('toTangent', step('yc', 'length', 'D / 2'), awayFromCentroid('Ix', 'Ixc', 'yc')),
    ],
    ask: ['A', 'Ixc', 'Jc', 'Ix'],
  };
}

export const standardShapes: Family = {
  id: 'standard-shapes',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    rectangle: ['easy', aboutCentroid(cornerRectangle, ['Ixc', 'Iyc'])],
    triangle: ['easy', aboutCentroid(anyTriangle, ['Ixc', 'Iyc'])],
    circle: ['easy', aboutCentroid(offsetCircle, ['Ixc'])],
    ring: ['easy', ring],
    'half-circle': ['medium', aboutCentroid((draw) => offsetArc('halfCircle', draw), ['yc', 'Ixc', 'Iyc'])],
    'quarter-circle': ['medium', aboutCentroid((draw) => offsetArc('quarterCircle', draw), ['yc', 'Ixc'])],
    sector: ['hard', aboutAxes(sector)],
    ellipse: ['medium', aboutAxes(ellipse)],
    parabolic: ['hard', aboutAxes(parabolic)],
  },
};
