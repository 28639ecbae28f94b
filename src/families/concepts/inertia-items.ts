import { BESIDE_TWO_AXES, EQUAL_AREAS, HOLED_PLATE, TEE } from './areas.ts';
import { type Item, inSymbols, inWords } from './item.ts';

export function inertiaItems(): Item[] {
  return [
    inWords('transferAxes', ['believesAnyParallelAxes', 'believesTransferTurnsAxes', 'believesTransferFromEdge']),
    inSymbols(
      'leastAxis',
      'It',
      { believesLeastAtWidest: 'Is', believesLeastAtMidHeight: 'Iu', believesLeastAtBase: 'Iv' },
      { figure: TEE },
    ),
    inSymbols(
      'twoTransfers',
      'Is + A * (d2^2 - d1^2)',
      {
        believesAnyParallelAxes: 'Is + A * (d2 - d1)^2',
        believesGivenAxisCentroidal: 'Is + A * d2^2',
        believesTransferAlwaysAdds: 'Is + A * (d2^2 + d1^2)',
      },
      { figure: BESIDE_TWO_AXES },
    ),
    inWords('doubledHeight', ['believesInertiaFollowsArea', 'believesAreaStaysFixed', 'believesOneSideScalesAll']),
    inWords('inertiaDimension', ['believesFirstMomentIsSecond', 'believesDistanceAlone', 'believesAreaHasMass']),
    inSymbols('gyrationRadius', 'sqrt(Ix / A)', {
      believesRadiusIsRatio: 'Ix / A',
      believesRadiusFallsWithInertia: 'sqrt(A / Ix)',
      believesRadiusReachesCentroid: 'abs(yc)',
    }),
    inSymbols('polarMoment', 'Ix + Iy', {
      believesMomentsAreVectors: 'sqrt(Ix^2 + Iy^2)',
      believesPolarIsMean: '(Ix + Iy) / 2',
      believesPolarHasProduct: 'Ix + Iy + 2 * Ixy',
    }),
    inSymbols(
      'holedPlate',
      'I1 - I2 - A2 * d^2',
      {
        believesHoleNeedsNoTransfer: 'I1 - I2',
        believesTransferAlwaysAdds: 'I1 - I2 + A2 * d^2',
        believesHoleAdds: 'I1 + I2 + A2 * d^2',
      },
      { figure: HOLED_PLATE },
    ),
    inWords('equalAreas', ['believesCompactIsStiffer', 'believesWidthCountsMost', 'believesInertiaFollowsArea'], {
      figure: EQUAL_AREAS,
    }),
    inWords('zeroAtCentroid', [
      'believesInertiaCancels',
      'believesCentroidalProductZero',
      'believesRadiusReachesCentroid',
    ]),
  ];
}
