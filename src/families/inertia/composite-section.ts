import type { Assembly } from '../../problems/areas/assembly.ts';
import {
  byPieces,
  centroidalMoment,
  locateCentroid,
  momentAbout,
  summedAboutCentroid,
} from '../../problems/areas/method.ts';
import { awayFromCentroid, backToCentroid } from '../../problems/areas/transfer.ts';
import { viewOf, withoutOrigin } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Layout, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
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
import { box, channel, tee, unequalI } from './shapes/profiles.ts';

/** A plate is summed about the given axes, and the totals are then moved to its centroid. */
function plate(drawPlate: (draw: Draw) => Assembly): Layout {
  return (draw) => {
    const section = drawPlate(draw);
    const { pieces } = section;
    const view = viewOf(section, draw.units);
    return {
      ...view,
      figure: withoutOrigin(view.figure),
      statement: ['plate'],
      solution: byPieces(
        pieces,
        view.figure,
        ['x', 'y'],
        locateCentroid(pieces, false),
        joined(momentAbout(pieces, 'x'), momentAbout(pieces, 'y')),
        passage(
          'toCentroid',
          { ...backToCentroid('Ixc', 'Ix', 'yc', 'xc'), routes: [summedAboutCentroid(pieces, 'x')] },
          { ...backToCentroid('Iyc', 'Iy', 'xc', 'yc'), routes: [summedAboutCentroid(pieces, 'y')] },
        ),
      ),
      ask: ['A', 'xc', 'yc', 'Ix', 'Iy', 'Ixc', 'Iyc'],
    };
  };
}

/** A beam's section is summed about its centroidal axes, and the total is then moved to its base. */
function profile(name: string, drawProfile: (draw: Draw) => Assembly): Layout {
  return (draw) => {
    const section = drawProfile(draw);
    const { pieces } = section;
    const view = viewOf(section, draw.units);
    return {
      ...view,
      figure: withoutOrigin(view.figure),
      statement: [name, 'profile'],
      solution: byPieces(
        pieces,
        view.figure,
        ['x', 'y'],
        locateCentroid(pieces, true),
        joined(centroidalMoment(pieces, 'x'), momentAbout(pieces, 'y')),
        passage('toBase', awayFromCentroid('Ix', 'Ixc', 'yc')),
      ),
      ask: ['A', 'yc', 'Ixc', 'Iy', 'Ix'],
    };
  };
}

function withHoles(draw: Draw): Assembly {
  const inner = draw.pick([roundHole, roundHole, rectangularHole]);
  return plateWith(draw, [1.2, 1.8], [inner, cornerCut(draw.pick(CORNER_CUTS), -1, -1)]);
}

function withCutouts(draw: Draw): Assembly {
  const upper = draw.pick([notch, notch, cornerCut('quarterCircle', -1, -1), cornerCut('triangle', 1, -1)]);
  return plateWith(draw, [1, 1.7], [upper, cornerCut(draw.pick(CORNER_CUTS), -1, 1)]);
}

function withAdditions(draw: Draw): Assembly {
  const addition = draw.pick([wing('triangle'), wing('rectangle'), roundEnd('halfCircle'), roundEnd('quarterCircle')]);
  return plateWith(draw, [0.9, 1.3], [addition, draw.pick([roundHole, roundHole, rectangularHole, notch])]);
}

export const compositeSection: Family = {
  id: 'composite-section',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    'plate-with-holes': ['hard', plate(withHoles)],
    'plate-with-cutouts': ['hard', plate(withCutouts)],
    'plate-with-additions': ['hard', plate(withAdditions)],
    tee: ['easy', profile('tee', tee)],
    'i-section': ['medium', profile('iSection', unequalI)],
    channel: ['medium', profile('channel', channel)],
    box: ['medium', profile('box', box)],
  },
};
