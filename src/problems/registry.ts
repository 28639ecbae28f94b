import { InputError, quote, suggest } from '../quantities/errors.ts';
import { beamReactions } from './families/beams/beam-reactions.ts';
import { compositeSection } from './families/inertia/composite-section.ts';
import { parallelAxis } from './families/inertia/parallel-axis.ts';
import { principalAxes } from './families/inertia/principal-axes.ts';
import { radiusOfGyration } from './families/inertia/radius-of-gyration.ts';
import type { Family } from './family.ts';

/** Every version of every family. A new version goes after the one that it succeeds. */
const VERSIONS: readonly Family[] = [parallelAxis, compositeSection, radiusOfGyration, principalAxes, beamReactions];

/** The newest version of each family. */
export const FAMILIES: readonly Family[] = [...new Map(VERSIONS.map((family) => [family.id, family])).values()];

export function familyNamed(id: string, version?: number): Family {
  const versions = VERSIONS.filter((family) => family.id === id);
  const family = versions.findLast((candidate) => version === undefined || candidate.version === version);
  if (family) return family;
  if (versions.length > 0) throw new InputError(`${id} has no version ${version}. A newer atalet may have it.`);
  const ids = FAMILIES.map((known) => known.id);
  throw new InputError(`there is no family ${quote(id)}. ${suggest(id, ids)}`);
}
