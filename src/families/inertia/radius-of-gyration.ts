import type { Point } from '../../mechanics/model.ts';
import type { Assembly } from '../../problems/areas/assembly.ts';
import { radius } from '../../problems/areas/gyration.ts';
import { drawIrregular, irregularArea } from '../../problems/areas/irregular.ts';
import { byPieces, momentAbout, netArea } from '../../problems/areas/method.ts';
import { awayFromCentroid } from '../../problems/areas/transfer.ts';
import { plainView, type SectionView, viewOf } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, given, type Layout, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { type Step, step, withRoutes } from '../../problems/steps.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { POLAR_MOMENT } from './polar.ts';
import { aboveAxis } from './shapes/irregular-view.ts';
import { cross, equalI, hollow } from './shapes/profiles.ts';
import { arcOnAxis, polygonOnAxis } from './shapes/single.ts';

function momentFrom(name: string, k: string): Step {
  return step(name, 'secondMoment', `A * ${k}^2`, { radiusNotSquared: `A * ${k}` });
}

function polarRadius(gross = 'A'): Passage {
  const ko = withRoutes(radius('ko', 'Jo', gross, { radiiAdded: 'kx + ky' }), 'sqrt(kx^2 + ky^2)');
  return passage('polarRadius', ...POLAR_MOMENT.steps, ko);
}

function ofSection(statement: (section: Assembly) => string, drawSection: (draw: Draw) => Assembly): Layout {
  return (draw) => {
    const section = drawSection(draw);
    const { pieces } = section;
    const view = viewOf(section, draw.units);
    const gross = pieces.some((piece) => piece.hole) ? 'A1' : 'A';
    return {
      ...view,
      statement: [statement(section), 'findRadii'],
      solution: byPieces(
        pieces,
        view.figure,
        ['x', 'y'],
        ...netArea(pieces),
        joined(momentAbout(pieces, 'x'), momentAbout(pieces, 'y')),
        passage('radii', radius('kx', 'Ix', gross), radius('ky', 'Iy', gross)),
        polarRadius(gross),
      ),
      ask: ['A', 'Ix', 'Iy', 'kx', 'ky', 'ko'],
    };
  };
}

/** An irregular area with the centroidal moments `own`, placed so that it has the moments Ix and Iy about the axes. */
function placed(
  draw: Draw,
  A: number,
  own: { Ixc: number; Iyc: number },
  Ix: number,
  Iy: number,
): Omit<SectionView, 'givens'> {
  const centroid: Point = [Math.sqrt((Iy - own.Iyc) / A), Math.sqrt((Ix - own.Ixc) / A)];
  return plainView([irregularArea(centroid, A, own.Ixc, own.Iyc)], draw.units);
}

function momentFromRadius(draw: Draw): Problem {
  const { A, dx, dy, ...own } = drawIrregular(draw);
  const [kx, ky] = [draw.share(dy, 1.08, 1.25, 2), draw.share(dx, 1.08, 1.25, 2)];
  return {
    ...placed(draw, A, own, A * kx ** 2, A * ky ** 2),
    givens: { ...given('area', { A }), ...given('length', { kx, ky }) },
    statement: ['momentFromRadius'],
    solution: [passage('moments', momentFrom('Ix', 'kx'), momentFrom('Iy', 'ky')), polarRadius()],
    ask: ['Ix', 'Iy', 'Jo', 'ko'],
  };
}

function areaFromRadius(draw: Draw): Problem {
  const { A, dx, dy, ...own } = drawIrregular(draw);
  const kx = draw.share(dy, 1.08, 1.25, 2);
  const [Ix, Iy] = [roundTo(A * kx ** 2, 3), roundTo(own.Iyc + A * dx ** 2, 3)];
  return {
    ...placed(draw, Ix / kx ** 2, own, Ix, Iy),
    givens: { ...given('secondMoment', { Ix, Iy }), ...given('length', { kx }) },
    statement: ['areaFromRadius'],
    solution: [
      passage('area', step('A', 'area', 'Ix / kx^2', { radiusNotSquared: 'Ix / kx' })),
      passage('otherRadius', radius('ky', 'Iy')),
      polarRadius(),
    ],
    ask: ['A', 'ky', 'ko'],
  };
}

function shiftedAxis(draw: Draw): Problem {
  const { A, Ixc, dy: d } = drawIrregular(draw);
  const kxc = roundTo(Math.sqrt(Ixc / A), 2);
  return {
    ...aboveAxis(draw.units, A, A * kxc ** 2, d),
    givens: { ...given('area', { A }), ...given('length', { kxc, d }) },
    statement: ['shiftedAxis'],
    solution: [
      passage('centroidalMoment', momentFrom('Ixc', 'kxc')),
      passage('shift', awayFromCentroid('Ix', 'Ixc', 'd')),
      passage('shiftedRadius', radius('kx', 'Ix', 'A', { radiusPlusDistance: 'kxc + d' })),
    ],
    ask: ['Ixc', 'Ix', 'kx'],
  };
}

export const radiusOfGyration: Family = {
  id: 'radius-of-gyration',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    simple: [
      'medium',
      ofSection(
        ({ pieces }) => `shape.${pieces[0]?.kind}`,
        (draw) => (draw.chance(0.7) ? polygonOnAxis(draw, true) : arcOnAxis(draw)),
      ),
    ],
    hollow: ['medium', ofSection(() => 'hollow', hollow)],
    'built-up': [
      'hard',
      ofSection(
        () => 'builtUp',
        (draw) => draw.pick([equalI, equalI, cross])(draw),
      ),
    ],
    'moment-from-radius': ['easy', momentFromRadius],
    'area-from-radius': ['easy', areaFromRadius],
    'shifted-axis': ['easy', shiftedAxis],
  },
};
