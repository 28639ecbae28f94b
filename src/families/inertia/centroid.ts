import type { SectionFigure } from '../../figures/section/figure.ts';
import { momentsOf } from '../../mechanics/section/moments.ts';
import type { Assembly } from '../../problems/areas/assembly.ts';
import { firstMoment, firstMomentColumn, fromColumns, netArea, summed, total } from '../../problems/areas/method.ts';
import { areaAndCentroid, type Direction, type MoreSlips, type Piece } from '../../problems/areas/pieces.ts';
import { coordinate, tabulate } from '../../problems/areas/table.ts';
import { viewOf, withoutOrigin } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { type Step, step } from '../../problems/steps.ts';
import { acrossAxes, obliqueTrapezoid, rightTrapezoid, unequalChannel } from './shapes/compounds.ts';
import {
  CORNER_CUTS,
  cornerCut,
  notch,
  plateWith,
  rectangularHole,
  roundEnd,
  roundHole,
  wing,
} from './shapes/plates.ts';
import { angle, tee, unequalI } from './shapes/profiles.ts';

const FROM_ARC = { offset: { arcCentroidFromCurve: 'R - 4 * R / (3 * pi)' } };
const PIECE_SLIPS: MoreSlips = {
  triangle: { area: { triangleAreaNotHalved: 'b * h' } },
  halfCircle: FROM_ARC,
  quarterCircle: FROM_ARC,
};

/** The first moment that gives each coordinate is the one about the other axis. */
const MOMENT_FOR = { x: 'Sy', y: 'Sx' } as const;

/** What sets a layout's working apart: y is an axis of symmetry, or some pieces have negative coordinates. */
type Placing = 'symmetric' | 'signed' | 'plain';

function momentStep(pieces: readonly Piece[], along: Direction, placing: Placing): Step {
  const [formula, holeSlips] = summed(pieces, firstMoment(along));
  return step(MOMENT_FOR[along], 'firstMoment', formula, {
    ...holeSlips,
    ...(placing === 'signed' && { pieceCoordinateUnsigned: total(pieces, (n) => `A${n} * abs(${along}c${n})`) }),
  });
}

function coordinateStep(pieces: readonly Piece[], along: Direction, placing: Placing): Step {
  const worked = step(`${along}c`, 'length', `${MOMENT_FOR[along]} / A`, {
    centroidsAveraged: `(${total(pieces, coordinate(along), 1)}) / ${pieces.length}`,
    ...(placing !== 'symmetric' && { centroidFromOwnAxisMoment: `S${along} / A` }),
  });
  return { ...worked, routes: [`(${total(pieces, firstMoment(along))}) / A`] };
}

function locate(pieces: readonly Piece[], figure: SectionFigure, placing: Placing): Passage[] {
  const symmetric = placing === 'symmetric';
  const directions: Direction[] = symmetric ? ['y'] : ['x', 'y'];
  const steps = pieces.flatMap((piece, i) =>
    areaAndCentroid(piece, i + 1, symmetric ? ['x'] : ['x', 'y'], PIECE_SLIPS),
  );
  const moments = directions.toReversed().map((along) => ({
    say: ['sums', ...(placing === 'signed' ? ['signs'] : [])],
    ...fromColumns(momentStep(pieces, along, placing), firstMomentColumn(pieces, along)),
  }));
  return tabulate(pieces, figure, steps, [
    joined(...netArea(pieces), ...moments),
    passage(symmetric ? 'height' : 'coordinates', ...directions.map((along) => coordinateStep(pieces, along, placing))),
  ]);
}

function composite(draw: Draw, section: Assembly, what: string, placing: Placing = 'plain'): Problem {
  const view = viewOf(section, draw.units);
  return {
    ...view,
    figure: withoutOrigin(view.figure),
    statement: [what, 'find'],
    solution: locate(section.pieces, view.figure, placing),
    ask: ['A', 'Sx', 'Sy', 'xc', 'yc'],
  };
}

function trapezoid(draw: Draw): Problem {
  const isRight = draw.chance(0.5);
  const problem = composite(draw, (isRight ? rightTrapezoid : obliqueTrapezoid)(draw), 'trapezoid');
  const [top, base] = isRight ? ['b1', 'b1 + b2'] : ['b2', 'b1 + b2 + b3'];
  const height = `h * (${base} + 2 * ${top}) / (3 * (${base} + ${top}))`;
  const check: Passage = {
    say: ['trapezoidCheck'],
    equations: [
      `a = [[${top}]] = [[=${top} as length]] \\qquad b = [[${base}]] = [[=${base} as length]]`,
      `[[yc]] = [[h * (b + 2 * a) / (3 * (b + a))]] = [[=${height} as length]]`,
    ],
    steps: [],
  };
  return { ...problem, solution: [...problem.solution, check] };
}

/** The first moment of the top flange about the centroidal axis is the one that the shear formula needs. */
function flanged(draw: Draw): Problem {
  const section = draw.pick([tee, unequalI])(draw);
  const { givens, model, figure } = viewOf(section, draw.units);
  const n = section.pieces.length;
  const flange = step('Sf', 'firstMoment', `A${n} * (yc${n} - yc)`, { flangeArmFromBase: `A${n} * yc${n}` });
  return {
    givens,
    model,
    figure: withoutOrigin(figure),
    statement: ['flanged'],
    solution: [...locate(section.pieces, figure, 'symmetric'), passage('flange', flange)],
    ask: ['A', 'Sx', 'yc', 'Sf'],
    derive(result) {
      const { A, yc } = model.shapes.map(momentsOf).reduce((top, piece) => (piece.yc > top.yc ? piece : top));
      return { Sf: A * (yc - result('yc')) };
    },
  };
}

function withCutouts(draw: Draw): Assembly {
  const inner = draw.pick([roundHole, rectangularHole]);
  const corner = draw.pick(CORNER_CUTS);
  return plateWith(
    draw,
    [1.3, 1.8],
    draw.chance(0.6) ? [inner, cornerCut(corner, -1, -1)] : [notch, cornerCut(corner, -1, 1)],
  );
}

function withAdditions(draw: Draw): Assembly {
  const addition = draw.pick([wing('triangle'), roundEnd('halfCircle'), roundEnd('quarterCircle')]);
  return plateWith(draw, [0.9, 1.3], [addition, draw.pick([roundHole, notch])]);
}

export const centroid: Family = {
  id: 'centroid',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    trapezoid: ['easy', trapezoid],
    'built-up': ['easy', (draw) => composite(draw, draw.pick([angle, unequalChannel])(draw), 'builtUp')],
    flanged: ['medium', flanged],
    'plate-with-cutouts': ['medium', (draw) => composite(draw, withCutouts(draw), 'plate')],
    'plate-with-additions': ['medium', (draw) => composite(draw, withAdditions(draw), 'plate')],
    'across-axes': ['hard', (draw) => composite(draw, acrossAxes(draw), 'acrossAxes', 'signed')],
  },
};
