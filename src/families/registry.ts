import type { Family } from '../problems/family.ts';
import type { Variant } from '../problems/variant.ts';
import { InputError, quote, suggest } from '../quantities/errors.ts';
import { axialBar } from './axial/axial-bar.ts';
import { indeterminateBars } from './axial/indeterminate-bars.ts';
import { lateralStrain } from './axial/lateral-strain.ts';
import { thermalStress } from './axial/thermal-stress.ts';
import { beamReactions } from './beams/beam-reactions.ts';
import { shearAndMoment } from './beams/shear-and-moment.ts';
import { bendingStress } from './bending/bending-stress.ts';
import { shearStress } from './bending/shear-stress.ts';
import { conceptQuiz } from './concepts/concept-quiz.ts';
import { conjugateBeam } from './deflection/conjugate-beam.ts';
import { deflectionByIntegration } from './deflection/deflection-by-integration.ts';
import { frameForces } from './frames/frame-forces.ts';
import { centroid } from './inertia/centroid.ts';
import { compositeSection } from './inertia/composite-section.ts';
import { momentByIntegration } from './inertia/moment-by-integration.ts';
import { parallelAxis } from './inertia/parallel-axis.ts';
import { principalAxes } from './inertia/principal-axes.ts';
import { productOfInertia } from './inertia/product-of-inertia.ts';
import { radiusOfGyration } from './inertia/radius-of-gyration.ts';
import { rotatedAxes } from './inertia/rotated-axes.ts';
import { sectionModulus } from './inertia/section-modulus.ts';
import { standardShapes } from './inertia/standard-shapes.ts';
import { inclinedPlane } from './stress/inclined-plane.ts';
import { planeStress } from './stress/plane-stress.ts';

/** The newest version of each family. */
export const FAMILIES: readonly Family[] = [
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

/** A family's earlier versions are the same code, which asks `draw.version` where they differ. */
const VERSIONS = FAMILIES.flatMap((family) =>
  Array.from({ length: family.version }, (_, i) => (i + 1 < family.version ? { ...family, version: i + 1 } : family)),
);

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
