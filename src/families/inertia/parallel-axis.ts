import type { SectionFigure } from '../../figures/section/figure.ts';
import type { Point } from '../../mechanics/model.ts';
import { combine, momentsOf } from '../../mechanics/section/moments.ts';
import { type Assembly, betweenAxes } from '../../problems/areas/assembly.ts';
import { drawIrregular } from '../../problems/areas/irregular.ts';
import { byPieces } from '../../problems/areas/method.ts';
import { awayFromCentroid, backToCentroid } from '../../problems/areas/transfer.ts';
import { centroidalAxes, ORIGIN, viewOf, X_AXIS } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, given, type Problem, passage } from '../../problems/family.ts';
import { step } from '../../problems/steps.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { POLAR_MOMENT } from './polar.ts';
import { aboveAxis, offBothAxes } from './shapes/irregular-view.ts';
import { arcOnTangent, isosceles, polygonOnAxis } from './shapes/single.ts';

function toParallelAxis(draw: Draw): Problem {
  const { A, Ixc, Iyc, dx, dy } = drawIrregular(draw);
  return {
    ...offBothAxes(draw.units, A, Ixc, Iyc, dx, dy),
    givens: { ...given('area', { A }), ...given('secondMoment', { Ixc, Iyc }), ...given('length', { dx, dy }) },
    statement: ['toParallelAxis'],
    solution: [
      passage('out', awayFromCentroid('Ix', 'Ixc', 'dy', 'dx'), awayFromCentroid('Iy', 'Iyc', 'dx', 'dy')),
      POLAR_MOMENT,
    ],
    ask: ['Ix', 'Iy', 'Jo'],
  };
}

function toCentroid(draw: Draw): Problem {
  const { A, Ixc, Iyc, dx, dy } = drawIrregular(draw);
  const [Ix, Iy] = [roundTo(Ixc + A * dy ** 2, 3), roundTo(Iyc + A * dx ** 2, 3)];
  return {
    ...offBothAxes(draw.units, A, Ix - A * dy ** 2, Iy - A * dx ** 2, dx, dy),
    givens: { ...given('area', { A }), ...given('secondMoment', { Ix, Iy }), ...given('length', { dx, dy }) },
    statement: ['toCentroid'],
    solution: [
      passage('back', backToCentroid('Ixc', 'Ix', 'dy', 'dx'), backToCentroid('Iyc', 'Iy', 'dx', 'dy')),
      passage('polarAtCentroid', step('Jc', 'secondMoment', 'Ixc + Iyc')),
    ],
    ask: ['Ixc', 'Iyc', 'Jc'],
  };
}

/** The known axis a is `d1` from the centroid, on either side of it, and `d2` from x. */
function betweenTwoAxes(draw: Draw): Problem {
  const { A, Ixc, dy: d } = drawIrregular(draw);
  const below = draw.chance(0.6);
  const d1 = draw.share(d, 0.35, 0.7, 5);
  const d2 = roundTo(below ? d - d1 : d + d1, 12);
  const Ia = roundTo(Ixc + A * d1 ** 2, 3);
  const { model, figure } = aboveAxis(draw.units, A, Ia - A * d1 ** 2, d);
  const onA: Point = [0, d2];
  const axes = [...figure.axes, { ...X_AXIS, name: 'a', through: onA }];
  const measures = [betweenAxes('left', onA, [0, d], 'd1'), betweenAxes('left', ORIGIN, onA, 'd2')];
  const withAxis = { ...figure, axes, measures };
  return {
    model,
    figure: withAxis,
    givens: { ...given('area', { A }), ...given('secondMoment', { Ia }), ...given('length', { d1, d2 }) },
    statement: ['betweenAxes'],
    solution: [
      passage('backFromA', backToCentroid('Ixc', 'Ia', 'd1')),
      passage(
        'onToX',
        step('d', 'length', below ? 'd1 + d2' : 'd2 - d1'),
        awayFromCentroid('Ix', 'Ixc', 'd', 'd', { directShift: 'Ia + A * d2^2' }),
      ),
    ],
    ask: ['Ixc', 'Ix'],
  };
}

function fromPolar(draw: Draw): Problem {
  const { A, Ixc, Iyc, dx, dy } = drawIrregular(draw);
  const [Ix, Jc] = [roundTo(Ixc + A * dy ** 2, 3), roundTo(Ixc + Iyc, 3)];
  const own = Ix - A * dy ** 2;
  return {
    ...offBothAxes(draw.units, A, own, Jc - own, dx, dy),
    givens: { ...given('area', { A }), ...given('secondMoment', { Jc, Ix }), ...given('length', { dx, dy }) },
    statement: ['fromPolar'],
    solution: [
      passage('back', backToCentroid('Ixc', 'Ix', 'dy', 'dx')),
      passage('otherFromPolar', step('Iyc', 'secondMoment', 'Jc - Ixc')),
      passage('out', awayFromCentroid('Iy', 'Iyc', 'dx', 'dy')),
    ],
    ask: ['Ixc', 'Iyc', 'Iy'],
  };
}

function standardShape(draw: Draw): Problem {
  const onBase = (it: Draw): Assembly => polygonOnAxis(it, false);
  const section = draw.pick([onBase, onBase, isosceles, arcOnTangent])(draw);
  const { givens, model, figure } = viewOf(section, draw.units);
  const { xc, yc } = combine(model.shapes.map(momentsOf));
  const axes = [X_AXIS, centroidalAxes([xc, yc])[0]];
  const marked: SectionFigure = { ...figure, axes, points: [{ name: 'C', at: [xc, yc] }] };
  return {
    givens,
    model,
    figure: marked,
    statement: [`shape.${section.pieces[0]?.kind}`, 'standardShape'],
    solution: byPieces(section.pieces, figure, ['x'], passage('shapeToX', awayFromCentroid('Ix', 'Ixc', 'yc'))),
    ask: ['yc', 'Ixc', 'Ix'],
  };
}

export const parallelAxis: Family = {
  id: 'parallel-axis',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    'to-parallel-axis': ['easy', toParallelAxis],
    'to-centroid': ['easy', toCentroid],
    'between-axes': ['medium', betweenTwoAxes],
    'from-polar': ['hard', fromPolar],
    'standard-shape': ['easy', standardShape],
  },
};
