import { ringSketch, stripSketch } from '../../figures/sketches.ts';
import { SECOND_QUADRANT, ZED } from './areas.ts';
import { type Item, inSymbols, inWords } from './item.ts';

const VERTICAL = { figure: stripSketch('quizVerticalStrip', 'vertical') };
const HORIZONTAL = { figure: stripSketch('quizHorizontalStrip', 'horizontal') };
const RING = { figure: ringSketch('quizRing') };

/** The options with a differential are phrases in TeX, since a formula would print dx as d with a subscript. */
export function stripItems(): Item[] {
  return [
    inWords('stripAcrossAxis', ['believesStripAtItsTop', 'believesStripOwnAxis', 'believesStripAtCentroid'], VERTICAL),
    inWords(
      'stripAlongAxis',
      ['believesFirstMomentIsSecond', 'believesDistanceAlongAxis', 'believesBaseFormulaAnywhere'],
      VERTICAL,
    ),
    inWords(
      'horizontalStrip',
      ['believesStripStartsAtAxis', 'believesStripFullWidth', 'believesDistanceAlongAxis'],
      HORIZONTAL,
    ),
    inWords(
      'stripFirstMoment',
      ['believesStripAtItsTop', 'believesDistanceAlongAxis', 'believesFirstMomentIsSecond'],
      VERTICAL,
    ),
    inWords('polarRing', ['believesFirstMomentIsSecond', 'believesPolarIsAxial', 'believesThicknessIsArea'], RING),
    inWords(
      'productInQuadrant',
      ['believesProductLikeInertia', 'believesAnySymmetryEnough', 'believesProductFollowsSides'],
      { figure: SECOND_QUADRANT },
    ),
    inWords(
      'productOfZed',
      ['believesOtherQuadrantSigns', 'believesCentroidalProductZero', 'believesProductFollowsSides'],
      { figure: ZED },
    ),
    inWords('productVanishes', [
      'believesCentroidalProductZero',
      'believesEqualMomentsPrincipal',
      'believesAnySymmetryEnough',
    ]),
    inWords('principalAxes', [
      'believesProductPeaksWithInertia',
      'believesEqualMomentsPrincipal',
      'believesInertiaCancels',
    ]),
    inSymbols('turnedAxes', 'Ix + Iy', {
      believesMomentsGrowTogether: 'Ix - Iy',
      believesProductIgnoresAxes: 'Ixy',
      believesMomentsInverse: 'Ix * Iy',
    }),
  ];
}
