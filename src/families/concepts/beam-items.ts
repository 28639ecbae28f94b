import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import type { Figure } from '../../figures/figure.ts';
import { stacked } from '../../figures/stack.ts';
import type { Load, ModelOf, Support } from '../../mechanics/model.ts';
import type { Units } from '../../problems/draw.ts';
import { type Figures, type Item, inWords } from './item.ts';

const LENGTH = 8;

// Only the text alternative names the supports, and not A and B, which are the letters of options.
const support = (type: Support['type'], x: number): Support => ({ name: x === 0 ? 'G' : 'H', type, x });
const SIMPLE = [support('pin', 0), support('roller', LENGTH)];
const CANTILEVER = [support('fixed', 0)];
const PROPPED = [support('fixed', 0), support('roller', LENGTH)];

const force = (x: number): Load => ({ type: 'point', x, down: 4 });
const inclined = (x: number): Load => ({ type: 'point', x, down: 2 * Math.sqrt(3), right: 2 });
const spread = (to: number, start = 2): Load => ({ type: 'distributed', from: 0, to, start, end: 2 });

export function beamItems(units: Units): Item[] {
  const beam = (supports: Support[], load: Load, hinges: number[] = []): ModelOf<'beam'> => ({
    kind: 'beam',
    units,
    length: LENGTH,
    supports,
    loads: [load],
    hinges,
  });
  /** With no dimensions, for a question that needs none. */
  const shown = (model: ModelOf<'beam'>): Figures => {
    const figure = { ...loadedBeam(model, units), points: [], spans: [] };
    return { figure };
  };
  const withDiagrams = (model: ModelOf<'beam'>): Figures => {
    const figure = { ...loadedBeam(model, units), points: [] };
    const explanation = (): Figure =>
      stacked([figure, beamDiagram(model, 'shear', units), beamDiagram(model, 'moment', units)]);
    return { figure, explanation };
  };

  return [
    inWords(
      'rollerReactions',
      ['believesRollerHolds', 'believesReactionFollowsLoad', 'believesSupportStopsTurning'],
      shown(beam(SIMPLE, inclined(5))),
    ),
    inWords(
      'pinReactions',
      ['believesReactionsVertical', 'believesReactionFollowsLoad', 'believesSupportStopsTurning'],
      shown(beam(SIMPLE, inclined(3))),
    ),
    inWords(
      'fixedReactions',
      ['believesFixedEndTurns', 'believesReactionsVertical', 'believesMomentReplacesForces'],
      shown(beam(CANTILEVER, inclined(6))),
    ),
    inWords(
      'innerHinge',
      ['believesHingePassesNoShear', 'believesHingeSlides', 'believesHingeIsSupport'],
      shown(beam(PROPPED, force(6), [3])),
    ),
    inWords(
      'proppedCantilever',
      ['believesTwoSupportsDeterminate', 'believesRollerHolds', 'believesRollerUnstable'],
      shown(beam(PROPPED, force(5))),
    ),
    inWords(
      'triangularLoad',
      ['believesResultantAtMiddle', 'believesResultantNearTip', 'believesPeakActsEverywhere'],
      shown(beam(SIMPLE, spread(LENGTH, 0))),
    ),
    inWords(
      'movedCouple',
      ['believesCoupleActsAsForce', 'believesCoupleHasArm', 'believesCoupleNeedsNoReaction'],
      shown(beam(SIMPLE, { type: 'couple', x: 3, counterclockwise: 12 })),
    ),
    inWords(
      'greatestMoment',
      ['believesPeakAtMidspan', 'believesMomentFollowsShear', 'believesResultantReplacesLoad'],
      withDiagrams(beam(SIMPLE, spread(LENGTH / 2))),
    ),
    inWords(
      'diagramShapes',
      ['believesResultantReplacesLoad', 'believesMomentFollowsShear', 'believesShearSumsMoment'],
      withDiagrams(beam(SIMPLE, spread(LENGTH))),
    ),
    inWords(
      'cantileverTension',
      ['believesBottomAlwaysTension', 'believesPeakUnderLoad', 'believesNeutralAxisStressed'],
      shown(beam(CANTILEVER, force(LENGTH))),
    ),
  ];
}
