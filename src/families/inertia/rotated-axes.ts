import { mohrFigure } from '../../figures/mohr/figures.ts';
import type { Assembly } from '../../problems/areas/assembly.ts';
import { byPieces, momentAbout } from '../../problems/areas/method.ts';
import { ORIGIN, viewOf } from '../../problems/areas/view.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, given, type Layout, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { type Step, step } from '../../problems/steps.ts';
import { demandClearOfZero, drawTurn, type Turning, turningSteps } from '../../problems/turning.ts';
import { unitOf } from '../../quantities/units.ts';
import { equalI } from './shapes/profiles.ts';
import { centredRectangle } from './shapes/single.ts';
import {
  aboutCentroid,
  angleSection,
  CENTROIDAL,
  centreAndRadius,
  circleFromExtremes,
  GIVEN,
  type KnownArea,
  type MomentNames,
  meanAndHalf,
  withGivenMoments,
  withTurnedAxes,
  zedSection,
} from './shapes/unsymmetric.ts';

const TURNED: MomentNames = ['Iu', 'Iv', 'Iuv'];

/** A symmetric section has no product of inertia to name. */
type Moments = [Ix: string, Iy: string, Ixy?: string];

function equations([x, y]: Moments, mixed: Turning['mixed']): [Step, Step, Step] {
  const from = { x, y, mean: 'centre', half: 'Id' };
  return turningSteps({ kind: 'secondMoment', names: TURNED, from, mixed, sense: -1 });
}

function sumCheck(Ix: string, Iy: string): Passage {
  return { ...passage('check'), equations: [`[[Iu + Iv]] = [[${Ix} + ${Iy}]] = [[=Iu + Iv as secondMoment]]`] };
}

/** Where the product of inertia is itself a step, its sign is lost there and not here. */
function byFormulas([Ix, Iy, Ixy]: Moments, circle: Passage): Passage[] {
  const signSlip = Ixy === 'Ixy' ? 'productSign' : undefined;
  const turned = equations([Ix, Iy], Ixy ? { name: Ixy, signSlip } : undefined);
  return [
    passage('meanAndHalf', ...meanAndHalf(Ix, Iy)),
    { say: ['moments', ...(Ixy ? [] : ['noProduct'])], steps: turned },
    joined(circle, sumCheck(Ix, Iy)),
  ];
}

function onTheCircle(_: Moments, { figure }: Passage): Passage[] {
  const [Iu, Iv, Iuv] = equations(GIVEN, { name: 'Ixy' });
  const read = ({ name, formula, routes = [] }: Step, fromCircle: string): Step => ({
    ...step(name, 'secondMoment', fromCircle),
    routes: [formula, ...routes],
  });
  return [
    centreAndRadius(GIVEN),
    {
      say: ['toX', 'toU'],
      figure,
      steps: [
        step('phi', 'angle', 'atan2(Ixy, Id)', { productSign: 'atan2(-Ixy, Id)' }),
        step('psi', 'angle', 'phi + 2 * theta', { angleNotDoubled: 'phi + theta', turnedWrongWay: 'phi - 2 * theta' }),
      ],
    },
    passage(
      'coordinates',
      read(Iu, 'centre + radius * cos(psi)'),
      read(Iv, 'centre - radius * cos(psi)'),
      read(Iuv, 'radius * sin(psi)'),
    ),
    sumCheck('Ix', 'Iy'),
  ];
}

/** All that the layouts share. `method` leads from the area's moments to the turned ones, and places Mohr's circle. */
function turned(
  draw: Draw,
  area: KnownArea,
  [Ix, Iy, Ixy]: Moments,
  method: (moments: Moments, circle: Passage) => Passage[],
): Omit<Problem, 'statement' | 'ask'> {
  const theta = drawTurn(draw);
  const unit = unitOf('secondMoment', draw.units);
  const withAxes = withTurnedAxes(area.figure, 'theta', theta);
  const onCircle: Passage = {
    ...passage('circle'),
    figure: (value) => mohrFigure({ unit, Ix: value(Ix), Iy: value(Iy), Ixy: Ixy ? value(Ixy) : 0, angle: theta }),
  };
  return {
    givens: { ...area.givens, ...given('angle', { theta }) },
    model: { ...area.model, angle: theta },
    figure: area.figure.measures ? [area.figure, withAxes] : withAxes,
    symbols: { first: Ix === 'Ix' ? 'x' : "x'" },
    solution: [...area.moments, ...method([Ix, Iy, Ixy], onCircle)],
    check: (value) => {
      const radius = Math.hypot(value('Id'), Ixy ? value(Ixy) : 0);
      demand(radius > 0.3 * value('centre'), 'a circle large enough to read');
      demandClearOfZero(value, ['Id', ...TURNED], radius);
    },
  };
}

function givenMoments(draw: Draw): Problem {
  return {
    ...turned(draw, withGivenMoments(draw), GIVEN, byFormulas),
    statement: ['families.principal-axes.statement.givenMoments', 'axes', 'find', 'definition'],
    ask: TURNED,
  };
}

function byCircle(draw: Draw): Problem {
  return {
    ...turned(draw, withGivenMoments(draw), GIVEN, onTheCircle),
    statement: ['families.principal-axes.statement.givenMoments', 'axes', 'findByCircle', 'definition'],
    ask: ['centre', 'radius', ...TURNED],
    derive: circleFromExtremes,
  };
}

function plank(draw: Draw): Assembly {
  const h = draw.quantity('length', 80, 300, 10);
  return centredRectangle(draw.share(h, 0.35, 0.7, 5), h);
}

function symmetric(draw: Draw): Problem {
  const section = draw.pick([plank, equalI])(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const figure = aboutCentroid(view.figure, ORIGIN);
  // A lone rectangle's own moments are already the section's.
  const sums = pieces.length > 1 ? [joined(momentAbout(pieces, 'x', 'Ixc'), momentAbout(pieces, 'y', 'Iyc'))] : [];
  const moments = byPieces(pieces, figure, ['x', 'y'], ...sums);
  return {
    ...turned(draw, { ...view, figure, moments }, ['Ixc', 'Iyc'], byFormulas),
    statement: ['symmetric', 'axes', 'find', 'definition'],
    ask: ['Ixc', 'Iyc', ...TURNED],
  };
}

function profile(name: string, drawSection: (draw: Draw) => KnownArea): Layout {
  const section = [name, 'findMoments'].map((key) => `families.principal-axes.statement.${key}`);
  return (draw) => ({
    ...turned(draw, drawSection(draw), CENTROIDAL, byFormulas),
    statement: [...section, 'axes', 'find', 'definition'],
    ask: [...CENTROIDAL, ...TURNED],
  });
}

export const rotatedAxes: Family = {
  id: 'rotated-axes',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    'given-moments': ['easy', givenMoments],
    'on-the-circle': ['medium', byCircle],
    symmetric: ['medium', symmetric],
    zed: ['hard', profile('zedSection', zedSection)],
    angle: ['hard', profile('angleSection', angleSection)],
  },
};
