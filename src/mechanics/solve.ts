import { InputError } from '../quantities/errors.ts';
import type { Kind } from '../quantities/units.ts';
import { solveBeam } from './beam/solve.ts';
import type { Model, Results } from './model.ts';
import { solveInertia, solveStress } from './mohr.ts';
import { solveSection } from './section/solve.ts';
import { solveBars } from './structure/bars.ts';
import { solveFrame } from './structure/frame.ts';

const RESULT_KINDS: readonly [RegExp, Kind][] = [
  [/^A$/, 'area'],
  [/^(S|W|DeltaV)/, 'firstMoment'],
  [/^[IJ]/, 'secondMoment'],
  [/^theta_/, 'slope'],
  [/^theta/, 'angle'],
  [/^[st]/, 'stress'],
  [/^[RHVN]/, 'force'],
  [/^epsilon/, 'number'],
  [/^M/, 'moment'],
];

export function kindOfResult(name: string): Kind {
  return RESULT_KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'length';
}

function dispatch(model: Model): Results {
  switch (model.kind) {
    case 'section':
      return solveSection(model);
    case 'inertia':
      return solveInertia(model);
    case 'stress':
      return solveStress(model);
    case 'bars':
      return solveBars(model);
    case 'frame':
      return solveFrame(model);
    case 'beam':
      return solveBeam(model);
  }
}

/** Solves a model that has passed `modelSchema`. What cannot exist or cannot stand is an InputError. */
export function solveModel(model: Model): Results {
  const results = dispatch(model);
  const lost = Object.keys(results).find((name) => !Number.isFinite(results[name]));
  if (lost) throw new InputError(`${lost} is too large or too small to compute. Give the model in other units.`);
  return results;
}
