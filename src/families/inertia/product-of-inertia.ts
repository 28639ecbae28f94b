import type { SectionFigure } from '../../figures/section/figure.ts';
import type { Point } from '../../mechanics/model.ts';
import { betweenAxes, measure } from '../../problems/areas/assembly.ts';
import { areaWithProduct, drawIrregular } from '../../problems/areas/irregular.ts';
import { centroidalProduct, distances, locateCentroid, netArea } from '../../problems/areas/method.ts';
import { describeShape, type Piece } from '../../problems/areas/pieces.ts';
import {
  centroidalAxes,
  centroidFigure,
  ORIGIN,
  plainView,
  viewOf,
  withoutOrigin,
  X_AXIS,
  Y_AXIS,
} from '../../problems/areas/view.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, given, type Layout, type Problem, passage } from '../../problems/family.ts';
import { signed } from '../../problems/formulas.ts';
import { joined } from '../../problems/stages.ts';
import { step } from '../../problems/steps.ts';
import { roundTo } from '../../quantities/write-number.ts';
import {
  byProducts,
  productAboutAxes,
  productAboutCentroid,
  productAwayFromCentroid,
  productBackToCentroid,
  sumProducts,
  triangleProduct,
} from './products.ts';
import { cornerCut, plateWith, roundHole, wing } from './shapes/plates.ts';
import { angle, zed } from './shapes/profiles.ts';
import { aboutCentroid } from './shapes/unsymmetric.ts';

/** The signs of a centroid's coordinates. They mostly differ, since that is where they matter. */
function drawQuadrant(draw: Draw): [1 | -1, 1 | -1] {
  const x = draw.pick([1, -1] as const);
  return [x, draw.chance(0.7) === x > 0 ? -1 : 1];
}

function irregular(known: 'Ixyc' | 'Ixy'): Layout {
  return (draw) => {
    const { A, Ixc, ...clear } = drawIrregular(draw);
    // Far from the axes the centroidal product would be lost in the rounding of the transfer term.
    const [dx, dy] = [draw.share(clear.dx, 0.5, 0.75, 5), draw.share(clear.dy, 0.5, 0.75, 5)];
    const [right, up] = drawQuadrant(draw);
    const centroid: Point = [right * dx, up * dy];
    const transfer = known === 'Ixy' ? A * centroid[0] * centroid[1] : 0;
    const product = roundTo(draw.pick([1, -1]) * draw.number(0.45, 0.8, 0.01) * Ixc + transfer, 3);
    demand(Math.abs(product - transfer) > 0.1 * A * dx * dy, 'a centroidal product that counts');
    const { model, figure } = plainView([areaWithProduct(centroid, A, Ixc, product - transfer)], draw.units);
    const marked: SectionFigure = {
      ...figure,
      axes: [...figure.axes, ...centroidalAxes(centroid)],
      points: [...(figure.points ?? []), { name: 'C', at: centroid }],
      measures: [
        right > 0 ? betweenAxes('bottom', ORIGIN, centroid, 'dx') : betweenAxes('bottom', centroid, ORIGIN, 'dx'),
        betweenAxes('left', ORIGIN, centroid, 'dy'),
      ],
    };
    return {
      givens: {
        ...given('area', { A }),
        ...given('secondMoment', { [known]: product }),
        ...given('length', { dx, dy }),
      },
      model,
      figure: marked,
      statement: [known === 'Ixy' ? 'toCentroid' : 'fromCentroid', 'definition'],
      solution: [
        passage('coordinates', step('xc', 'length', signed(right, 'dx')), step('yc', 'length', signed(up, 'dy'))),
        known === 'Ixy'
          ? passage('back', productBackToCentroid(right !== up))
          : passage('away', productAwayFromCentroid(right !== up)),
      ],
      ask: ['xc', 'yc', known === 'Ixy' ? 'Ixyc' : 'Ixy'],
    };
  };
}

/** In any quadrant, touching the x axis and `a` from the y axis, with its right angle at any corner. */
function rightTriangle(draw: Draw): Problem {
  const h = draw.quantity('length', 45, 240, 15);
  const b = draw.share(h, 0.6, 1.6, 15);
  const a = draw.share(b, 0.2, 0.5, 5);
  const [right, up] = drawQuadrant(draw);
  const [legX, legY] = [draw.pick([1, -1] as const), draw.pick([1, -1] as const)];
  const at: Piece['at'] = [signed(right, legX === right ? 'a' : 'a + b'), legY === up ? '0' : signed(up, 'h')];
  const piece: Piece = { kind: 'triangle', sizes: { b: 'b', h: 'h' }, at, extends: [legX, legY] };

  const [x, y] = [right * (legX === right ? a : a + b), legY === up ? 0 : up * h];
  const [corner, alongX, alongY]: [Point, Point, Point] = [
    [x, y],
    [x + legX * b, y],
    [x, y + legY * h],
  ];
  const side = up > 0 ? 'bottom' : 'top';
  const ofLeg = legY === up ? corner : alongY;
  const measures = [
    measure(side, ofLeg, alongX),
    measure(side, ORIGIN, legX === right ? ofLeg : alongX),
    measure(right > 0 ? 'right' : 'left', legX === right ? alongX : corner, alongY),
  ];
  const view = viewOf({ lengths: { b, h, a }, pieces: [piece], measures }, draw.units);
  return {
    ...view,
    statement: ['triangle', 'findBoth', 'definition'],
    solution: [
      describeShape(piece)[0],
      {
        ...passage('triangle', triangleProduct(piece, 'Ixyc')),
        figure: (value) => ({ ...centroidFigure(view.figure, value, false), measures: [] }),
      },
      passage('away', productAwayFromCentroid(right !== up)),
    ],
    ask: ['xc', 'yc', 'Ixyc', 'Ixy'],
  };
}

/** Summed about the given axes, and then moved to the centroid. */
function angleSection(draw: Draw): Problem {
  const section = angle(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  return {
    ...view,
    figure: withoutOrigin(view.figure),
    statement: ['angle', 'findBoth', 'definition'],
    solution: byProducts(
      pieces,
      view.figure,
      locateCentroid(pieces, false),
      sumProducts(pieces, 'Ixy', 'axes'),
      passage('back', { ...productBackToCentroid(false), routes: [productAboutCentroid(pieces)] }),
    ),
    ask: ['xc', 'yc', 'Ixy', 'Ixyc'],
  };
}

/** Summed about the centroid, and then moved to the axes through the tip of the lower flange. */
function zedSection(draw: Draw): Problem {
  const section = zed(draw);
  const {
    pieces,
    lengths: { b1 = 0, b2 = 0, h1 = 0 },
  } = section;
  const right = pieces[1]?.extends[0] ?? 1;
  const tip: Point = [-right * (b1 / 2 + b2), -h1 / 2];
  const { givens, model, figure } = viewOf(section, draw.units);
  const centred = aboutCentroid(figure, ORIGIN);
  const marked: SectionFigure = {
    ...centred,
    axes: [...centred.axes, ...[X_AXIS, Y_AXIS].map((axis) => ({ ...axis, through: tip }))],
  };
  const shapes = model.shapes.map((it) => ('x' in it ? { ...it, x: it.x - tip[0], y: it.y - tip[1] } : it));
  return {
    givens,
    model: { ...model, shapes },
    figure: marked,
    statement: ['families.principal-axes.statement.zedSection', 'zedAxes', 'findBoth', 'definition'],
    solution: byProducts(
      pieces,
      centred,
      ...netArea(pieces),
      passage('coordinates', step('xc', 'length', signed(right, 'b1 / 2 + b2')), step('yc', 'length', 'h1 / 2')),
      centroidalProduct(pieces, 'axes'),
      passage('away', productAwayFromCentroid(right < 0)),
    ),
    ask: ['xc', 'yc', 'Ixyc', 'Ixy'],
  };
}

/** Summed about the centroid, since its product there would otherwise be a small difference of large terms. */
function plate(draw: Draw): Problem {
  const features = draw.pick([
    [wing('triangle')],
    [wing('triangle'), roundHole],
    [wing('rectangle'), cornerCut('triangle', 1, 1)],
  ]);
  const section = plateWith(draw, [0.9, 1.3], features);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const aboutAxes = productAboutAxes(pieces);
  return {
    ...view,
    figure: withoutOrigin(view.figure),
    statement: ['plate', 'findBoth', 'definition'],
    solution: byProducts(
      pieces,
      view.figure,
      locateCentroid(pieces, false),
      joined(distances(pieces, 'x', 'y'), sumProducts(pieces, 'Ixyc', 'centroid', [`${aboutAxes} - A * xc * yc`])),
      passage('away', { ...productAwayFromCentroid(false), routes: [aboutAxes] }),
    ),
    ask: ['xc', 'yc', 'Ixyc', 'Ixy'],
    check: (value) => demand(Math.abs(value('Ixyc')) > 0.05 * value('Ixy'), 'a clearly unsymmetric plate'),
  };
}

export const productOfInertia: Family = {
  id: 'product-of-inertia',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    'from-centroid': ['easy', irregular('Ixyc')],
    'to-centroid': ['easy', irregular('Ixy')],
    'right-triangle': ['medium', rightTriangle],
    angle: ['medium', angleSection],
    zed: ['medium', zedSection],
    plate: ['hard', plate],
  },
};
