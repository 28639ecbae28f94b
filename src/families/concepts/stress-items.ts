import { tensileCurve } from '../../figures/sketches.ts';
import { type Item, inSymbols, inWords } from './item.ts';

const CURVE = { figure: tensileCurve('quizTensileCurve') };

export function stressItems(): Item[] {
  return [
    inWords('curveLineEnds', ['believesEarlyNecking', 'believesLinearToPeak', 'believesBendIsCrack'], CURVE),
    inWords('curvePlateau', ['believesAllStrainRecovers', 'believesEarlyNecking', 'believesHardeningIsLevel'], CURVE),
    inWords('curvePeak', ['believesYieldAtPeak', 'believesFractureAtPeak', 'believesLinearToPeak'], CURVE),
    inWords('curveFall', ['believesAnySlopeIsModulus', 'believesFallIsUnloading', 'believesCurveIsTrueStress'], CURVE),
    inWords(
      'curveModulus',
      ['believesStiffnessIsStrength', 'believesStiffnessIsToughness', 'believesStiffnessIsDuctility'],
      CURVE,
    ),
    inWords('scaledBar', ['believesAreaFollowsDiameter', 'believesSectionIrrelevant', 'believesLengthIrrelevant']),
    inSymbols('lateralStrain', 'epsilon_y = -nu * epsilon_x', {
      believesTensionWidens: 'epsilon_y = nu * epsilon_x',
      believesLateralStrainLarger: 'epsilon_y = -epsilon_x / nu',
      believesStrainNeedsStress: 'epsilon_y = 0',
    }),
    inWords('heatedBar', ['believesHeatingPulls', 'believesStressNeedsMovement', 'believesStressFollowsExpansion']),
    inWords('greatestShear', ['believesShearPeaksWithNormal', 'believesShearAlongLoad', 'believesAxialLoadNoShear']),
    inWords('principalPlanes', ['believesShearPeaksWithNormal', 'believesShearIsMean', 'believesStressIgnoresPlane']),
  ];
}
