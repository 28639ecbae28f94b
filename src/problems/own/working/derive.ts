import { modelDiagrams } from '../../../figures/model-figures.ts';
import { dimensionedSection } from '../../../figures/section/dimensioned.ts';
import type { Model, Results } from '../../../mechanics/model.ts';
import { MAX_FORMULA_LENGTH } from '../../../quantities/expression.ts';
import type { Units } from '../../draw.ts';
import type { Passage } from '../../family.ts';
import { deriveBeam } from './beam.ts';
import { type Derivation, keptApart, prunedTo, stated } from './derivation.ts';
import { deriveFrame } from './frame.ts';
import { deriveSection } from './section.ts';
import { deriveInertia, deriveStress } from './tensor.ts';
import { deriveTruss } from './truss.ts';

function byFormulas(model: Model, results: Results, units: Units): Derivation {
  switch (model.kind) {
    case 'section':
      return deriveSection(model, results, dimensionedSection(model, units));
    case 'inertia':
      return deriveInertia(model);
    case 'stress':
      return deriveStress(model);
    case 'beam':
      return deriveBeam(model, results, units);
    case 'frame':
      return deriveFrame(model, results, units);
    case 'bars':
      return deriveTruss(model, units);
  }
}

/** A model with scores of loads has equations too long to read, and its results are stated. */
function withinLimits(derivation: Derivation): Derivation {
  const formulas = derivation.passages.flatMap(({ steps }) =>
    steps.flatMap(({ formula, slips }) => [formula, ...Object.values(slips)]),
  );
  return formulas.some(({ length }) => length > MAX_FORMULA_LENGTH / 1.25) ? { givens: {}, passages: [] } : derivation;
}

/**
 * The passages that lead to the `wanted` results: by formulas where there is a standard method, and otherwise stated
 * under the model's diagrams. Results in `replaced` are the instructor's own steps, whose names are left to them.
 */
export function deriveResults(
  model: Model,
  results: Results,
  wanted: readonly string[],
  replaced: readonly string[],
  units: Units,
): Derivation {
  const { givens, passages } = prunedTo(wanted, withinLimits(byFormulas(model, results, units)));
  const worked = passages.flatMap(({ steps }) => steps.map(({ name }) => name));
  const steps = wanted
    .filter((name) => !worked.includes(name))
    .map((name) => stated(givens, name, results[name] ?? Number.NaN));
  // A section's own steps have their figures, unless they go on to its principal axes or its stresses.
  const hasDiagrams =
    model.kind !== 'section' || steps.length > 0 || wanted.some((name) => /^(I[uvm]|theta|sigma|tau)/.test(name));
  const last: Passage = {
    say: [steps.length > 0 ? 'model.solved' : 'model.diagrams'],
    steps,
    figure: () => modelDiagrams(model, results, units),
  };
  const shown = hasDiagrams ? [last] : [];
  return keptApart(
    { givens, passages: [...passages, ...shown] },
    new Set(Object.keys(results).filter((name) => !replaced.includes(name))),
  );
}
