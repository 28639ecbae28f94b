import { mohrFigure } from '../../../figures/mohr.ts';
import { SECTION } from '../../../figures/section.ts';
import type { SectionFigure } from '../../../figures/section-figure.ts';
import type { Point } from '../../../mechanics/model.ts';
import { combine, momentsOf } from '../../../mechanics/section/moments.ts';
import { unitOf } from '../../../quantities/units.ts';
import { type Draw, demand } from '../../draw.ts';
import { type Family, given, type Lookup, type Passage, type Problem, passage } from '../../family.ts';
import { areaWithMoments } from '../../sections/irregular.ts';
import {
  centroidalMoment,
  centroidalProduct,
  coordinate,
  describePieces,
  locateCentroid,
  momentAbout,
  netArea,
} from '../../sections/method.ts';
import { angle, zed } from '../../sections/profiles.ts';
import { centroidalAxes, ORIGIN, plainView, viewOf } from '../../sections/view.ts';
import { step } from '../../steps.ts';

type MomentNames = [Ix: string, Iy: string, Ixy: string];

const CENTROIDAL: MomentNames = ['Ixc', 'Iyc', 'Ixyc'];
const ON_THE_CIRCLE = ['centre', 'radius', 'Imax', 'Imin', 'thetaMax'];

/** The section with the principal axes u and v, turned from its first axis. */
function withPrincipalAxes({ unit, shapes, axes, points }: SectionFigure, theta: number): SectionFigure {
  const through = axes[0]?.through ?? ORIGIN;
  const turned = ['u', 'v'].map((name, i) => ({ name, through, angle: theta + 90 * i, role: 'principal' as const }));
  const angles = [{ name: 'thetaMax', at: through, from: 0, to: theta }];
  return { kind: SECTION, unit, shapes, points, axes: [...axes, ...turned], angles };
}

/** Everything from the three moments on: the same for every layout. */
function byMohrsCircle(
  draw: Draw,
  figure: SectionFigure,
  [Ix, Iy, Ixy]: MomentNames,
  before: Passage[],
): Pick<Problem, 'solution' | 'derive' | 'check'> {
  const unit = unitOf('secondMoment', draw.units);
  // Where the product of inertia is itself a step, its sign is lost there.
  const signSlip = before.length > 0 ? undefined : { productSign: `atan2(${Ixy}, Id)` };
  const solution: Passage[] = [
    ...before,
    { ...passage('centre', step('centre', 'secondMoment', `(${Ix} + ${Iy}) / 2`)), symbols: { Ix, Iy, Ixy } },
    passage(
      'radius',
      step('Id', 'secondMoment', `(${Ix} - ${Iy}) / 2`, { differenceNotHalved: `${Ix} - ${Iy}` }),
      step('radius', 'secondMoment', `sqrt(Id^2 + ${Ixy}^2)`),
    ),
    {
      ...passage('extremes', step('Imax', 'secondMoment', 'centre + radius'), {
        ...step('Imin', 'secondMoment', 'centre - radius'),
        routes: [`${Ix} + ${Iy} - Imax`],
      }),
      figure: (value) => mohrFigure({ unit, Ix: value(Ix), Iy: value(Iy), Ixy: value(Ixy) }),
    },
    passage('doubleAngle', step('twoTheta', 'angle', `atan2(-${Ixy}, Id)`, signSlip)),
    {
      ...passage(
        'angle',
        step('thetaMax', 'angle', 'twoTheta / 2', {
          doubleAngle: 'twoTheta',
          minimumAxis: 'twoTheta / 2 - 90 * twoTheta / abs(twoTheta)',
          radians: 'twoTheta / 2 * pi / 180',
        }),
      ),
      figure: (value) => withPrincipalAxes(figure, value('thetaMax')),
    },
  ];
  return {
    solution,
    derive: (result) => ({
      centre: (result('Imax') + result('Imin')) / 2,
      radius: (result('Imax') - result('Imin')) / 2,
    }),
    check: (value: Lookup) => {
      const theta = Math.abs(value('thetaMax'));
      demand(theta > 10 && theta < 80 && Math.abs(theta - 45) > 4, 'axes that are clearly turned');
      demand(value('radius') > 0.3 * value('centre'), 'a circle large enough to read');
    },
  };
}

function givenMoments(draw: Draw): Problem {
  const size = draw.quantity('secondMoment', 1e5, 1e5, 1e5) * draw.pick([1, 10]);
  const [Ix, Iy] = [draw.number(12 * size, 96 * size, size), draw.number(12 * size, 96 * size, size)];
  const geometric = Math.sqrt(Ix * Iy);
  const Ixy = draw.pick([1, -1]) * draw.number(0.25 * geometric, 0.7 * geometric, size);
  const { figure } = plainView([areaWithMoments(Ix, Iy, Ixy)], draw.units);
  return {
    givens: given('secondMoment', { Ix, Iy, Ixy }),
    model: { kind: 'inertia', units: { length: draw.units.length }, Ix, Iy, Ixy },
    figure,
    statement: ['givenMoments', 'find'],
    ...byMohrsCircle(draw, figure, ['Ix', 'Iy', 'Ixy'], []),
    ask: ON_THE_CIRCLE,
  };
}

function aboutCentroid(figure: SectionFigure, centroid: Point): SectionFigure {
  return { ...figure, axes: centroidalAxes(centroid), points: [{ name: 'C', at: centroid }] };
}

function angleSection(draw: Draw): Problem {
  const section = angle(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const { xc, yc } = combine(view.model.shapes.map(momentsOf));
  const figure = aboutCentroid(view.figure, [xc, yc]);
  const moments = [
    ...describePieces(pieces, view.figure),
    ...netArea(pieces),
    ...locateCentroid(pieces, view.figure, false),
    ...centroidalMoment(pieces, 'x'),
    ...centroidalMoment(pieces, 'y'),
    centroidalProduct(
      pieces,
      (n) => `dx${n}`,
      (n) => `dy${n}`,
    ),
  ];
  return {
    ...view,
    figure,
    statement: ['angleSection', 'findMoments', 'find'],
    ...byMohrsCircle(draw, figure, CENTROIDAL, moments),
    ask: [...CENTROIDAL, ...ON_THE_CIRCLE],
  };
}

function zedSection(draw: Draw): Problem {
  const section = zed(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const figure = aboutCentroid(view.figure, ORIGIN);
  const moments = [
    ...describePieces(pieces, figure),
    momentAbout(pieces, 'x', 'Ixc', "x'"),
    momentAbout(pieces, 'y', 'Iyc', "y'"),
    centroidalProduct(pieces, coordinate('x'), coordinate('y')),
  ];
  return {
    ...view,
    figure,
    statement: ['zedSection', 'findMoments', 'find'],
    ...byMohrsCircle(draw, figure, CENTROIDAL, moments),
    ask: [...CENTROIDAL, ...ON_THE_CIRCLE],
  };
}

export const principalAxes: Family = {
  id: 'principal-axes',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: { 'given-moments': ['easy', givenMoments], angle: ['hard', angleSection], zed: ['medium', zedSection] },
};
