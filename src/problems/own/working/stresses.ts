import type { ModelOf, Results } from '../../../mechanics/model.ts';
import { type Givens, given, type Passage, passage } from '../../family.ts';
import { sumOf } from '../../formulas.ts';
import { type Step, step } from '../../steps.ts';
import { stated } from './derivation.ts';

/** The stresses of a section, from its area, centroid and moment of inertia. The actions and heights join the givens. */
export function stressPassages(
  { actions, levels = [] }: ModelOf<'section'>,
  results: Results,
  givens: Givens,
): Passage[] {
  if (!actions) return [];
  const { N = 0, M = 0, V = 0 } = actions;
  const heights = Object.fromEntries(levels.map(({ name, y }) => [`y_${name}`, y]));
  Object.assign(givens, given('force', { N, V }), given('moment', { M }), given('length', heights));
  const normal = (name: string, height: string): Step =>
    step(
      name,
      'stress',
      sumOf([
        [N ? 1 : 0, 'N / A'],
        [M ? -1 : 0, `M * (${height} - yc) / Ixc`],
      ]),
    );
  const shear = levels.flatMap(({ name }) => {
    const [width, moment] = [`b_${name}`, `S_${name}`];
    // At the very top or bottom there may be no width to divide by.
    if (!results[`tau_${name}`]) return [];
    return [
      ...[width, moment].map((it) => stated(givens, it, results[it] ?? Number.NaN)),
      step(`tau_${name}`, 'stress', `V * ${moment} / (Ixc * ${width})`),
    ];
  });
  const atLevels = levels.map(({ name }) => normal(`sigma_${name}`, `y_${name}`));
  return [
    passage('model.normalStress', normal('sigmatop', 'ytop'), normal('sigmabottom', 'ybottom'), ...atLevels),
    ...(shear.length > 0 ? [passage('model.shearStress', ...shear)] : []),
  ];
}
