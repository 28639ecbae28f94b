import { mohrFigure } from '../../figures/mohr/figures.ts';
import type { SectionFigure } from '../../figures/section/figure.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, type Layout, type Lookup, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { step } from '../../problems/steps.ts';
import { unitOf } from '../../quantities/units.ts';
import {
  angleSection,
  CENTROIDAL,
  centreAndRadius,
  circleFromExtremes,
  GIVEN,
  type KnownArea,
  type MomentNames,
  withGivenMoments,
  withTurnedAxes,
  zedSection,
} from './shapes/unsymmetric.ts';

const ON_THE_CIRCLE = ['centre', 'radius', 'Imax', 'Imin', 'thetaMax'];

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
    joined(
      centreAndRadius([Ix, Iy, Ixy]),
      passage('extremes', step('Imax', 'secondMoment', 'centre + radius'), {
        ...step('Imin', 'secondMoment', 'centre - radius'),
        routes: [`${Ix} + ${Iy} - Imax`],
      }),
    ),
    {
      say: ['turn', 'halfTurn'],
      steps: [
        step('twoTheta', 'angle', `atan2(-${Ixy}, Id)`, signSlip),
        step('thetaMax', 'angle', 'twoTheta / 2', {
          doubleAngle: 'twoTheta',
          minimumAxis: 'twoTheta / 2 - 90 * twoTheta / abs(twoTheta)',
          radians: 'twoTheta / 2 * pi / 180',
        }),
      ],
      figure: (value) => [
        mohrFigure({ unit, Ix: value(Ix), Iy: value(Iy), Ixy: value(Ixy) }),
        withTurnedAxes(figure, 'thetaMax', value('thetaMax')),
      ],
    },
  ];
  return {
    solution,
    derive: circleFromExtremes,
    check: (value: Lookup) => {
      const theta = Math.abs(value('thetaMax'));
      demand(theta > 10 && theta < 80 && Math.abs(theta - 45) > 4, 'axes that are clearly turned');
      demand(value('radius') > 0.3 * value('centre'), 'a circle large enough to read');
    },
  };
}

function givenMoments(draw: Draw): Problem {
  const { moments, ...area } = withGivenMoments(draw);
  return {
    ...area,
    statement: ['givenMoments', 'find'],
    ...byMohrsCircle(draw, area.figure, GIVEN, moments),
    ask: ON_THE_CIRCLE,
  };
}

function profile(name: string, drawSection: (draw: Draw) => KnownArea): Layout {
  return (draw) => {
    const { moments, ...area } = drawSection(draw);
    return {
      ...area,
      statement: [name, 'findMoments', 'find'],
      ...byMohrsCircle(draw, area.figure, CENTROIDAL, moments),
      ask: [...CENTROIDAL, ...ON_THE_CIRCLE],
    };
  };
}

export const principalAxes: Family = {
  id: 'principal-axes',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    'given-moments': ['easy', givenMoments],
    angle: ['hard', profile('angleSection', angleSection)],
    zed: ['medium', profile('zedSection', zedSection)],
  },
};
