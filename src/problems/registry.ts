import { InputError, quote, suggest } from '../quantities/errors.ts';
import { axialBar } from './families/axial/axial-bar.ts';
import { indeterminateBars } from './families/axial/indeterminate-bars.ts';
import { lateralStrain } from './families/axial/lateral-strain.ts';
import { thermalStress } from './families/axial/thermal-stress.ts';
import { beamReactions } from './families/beams/beam-reactions.ts';
import { conjugateBeam } from './families/beams/conjugate-beam.ts';
import { deflectionByIntegration } from './families/beams/deflection-by-integration.ts';
import { shearAndMoment } from './families/beams/shear-and-moment.ts';
import { bendingStress } from './families/bending/bending-stress.ts';
import { shearStress } from './families/bending/shear-stress.ts';
import { conceptQuiz } from './families/concepts/concept-quiz.ts';
import { frameForces } from './families/frames/frame-forces.ts';
import { centroid } from './families/inertia/centroid.ts';
import { compositeSection } from './families/inertia/composite-section.ts';
import { momentByIntegration } from './families/inertia/moment-by-integration.ts';
import { parallelAxis } from './families/inertia/parallel-axis.ts';
import { principalAxes } from './families/inertia/principal-axes.ts';
import { productOfInertia } from './families/inertia/product-of-inertia.ts';
import { radiusOfGyration } from './families/inertia/radius-of-gyration.ts';
import { rotatedAxes } from './families/inertia/rotated-axes.ts';
import { sectionModulus } from './families/inertia/section-modulus.ts';
import { standardShapes } from './families/inertia/standard-shapes.ts';
import { inclinedPlane } from './families/stress/inclined-plane.ts';
import { planeStress } from './families/stress/plane-stress.ts';
import type { Family } from './family.ts';
import type { Variant } from './variant.ts';

/** Every version of every family. A new version goes after the one that it succeeds. */
const VERSIONS: readonly Family[] = [
  centroid,
  momentByIntegration,
  standardShapes,
  parallelAxis,
  compositeSection,
  radiusOfGyration,
  productOfInertia,
  rotatedAxes,
  principalAxes,
  sectionModulus,
  beamReactions,
  shearAndMoment,
  frameForces,
  axialBar,
  lateralStrain,
  indeterminateBars,
  thermalStress,
  inclinedPlane,
  planeStress,
  bendingStress,
  shearStress,
  deflectionByIntegration,
  conjugateBeam,
  conceptQuiz,
];

/** The newest version of each family. */
export const FAMILIES: readonly Family[] = [...new Map(VERSIONS.map((family) => [family.id, family])).values()];

export const TOPICS = [...new Set(FAMILIES.map(({ topic }) => topic))];

/** The built-in family that drew a variant, if one did. */
export function familyThatDrew({ family, version }: Pick<Variant, 'family' | 'version'>): Family | undefined {
  return VERSIONS.find((it) => it.id === family && it.version === version);
}

export function familyNamed(id: string, version?: number): Family {
  const versions = VERSIONS.filter((family) => family.id === id);
  const family = versions.findLast((candidate) => version === undefined || candidate.version === version);
  if (family) return family;
  if (versions.length > 0) throw new InputError(`${id} has no version ${version}. A newer atalet may have it.`);
  const ids = FAMILIES.map((known) => known.id);
  throw new InputError(`there is no family ${quote(id)}. ${suggest(id, ids)}`);
}
