import { specimen } from '../../figures/axial/specimen.ts';
import { testCurve } from '../../figures/axial/test-curve.ts';
import { solveModel } from '../../mechanics/solve.ts';
import type { Draw } from '../../problems/draw.ts';
import { given, type Problem, passage } from '../../problems/family.ts';
import { forceUnit, onStructure } from '../../problems/shown-units.ts';
import { joined } from '../../problems/stages.ts';
import { shownIn, step } from '../../problems/steps.ts';
import { unitOf } from '../../quantities/units.ts';
import { materialsIn } from './materials.ts';
import { oneBar } from './one-bar.ts';
import { roundArea, roundAreaStep } from './round-section.ts';

const STRENGTHS = [
  step('sigma_y', 'stress', 'P_y / A_0', { tensileNeckArea: 'P_y / A_f' }),
  step('sigma_u', 'stress', 'P_u / A_0', { tensileNeckArea: 'P_u / A_f', tensileBreakingLoad: 'P_f / A_0' }),
];
const ELONGATION = step('delta', 'number', '(L_f - L_0) / L_0', { tensileFinalLength: '(L_f - L_0) / L_f' });
const REDUCTION = step('psi', 'number', '(A_0 - A_f) / A_0', {
  tensileDiameterRatio: '(d_0 - d_f) / d_0',
  tensileOverNeck: '(A_0 - A_f) / A_f',
});
const TRUE_STRESS = step('sigma_f', 'stress', 'P_f / A_f', { tensileOriginalArea: 'P_f / A_0' });

/** A mild steel specimen of the standard proportions, five or ten diameters long, pulled until it breaks. */
export function tensileTest(draw: Draw): Problem {
  const d_0 = draw.quantity('length', 8, 20, 2);
  const L_0 = draw.rounded('length', draw.pick([5, 10]) * d_0, 3);
  const L_f = draw.rounded('length', L_0 * draw.number(1.18, 1.34, 0.002), 3);
  const d_f = draw.rounded('length', d_0 * draw.number(0.6, 0.76, 0.005), 2);
  const reading = (force: number): number => draw.rounded('force', force, 3, forceUnit(draw));
  const P_y = reading(roundArea(d_0) * draw.convert('stress', draw.number(240, 360, 1), 'MPa'));
  const P_u = reading(P_y * draw.number(1.4, 1.65, 0.01));
  const P_f = reading(P_u * draw.number(0.76, 0.88, 0.01));
  const givens = { ...onStructure(draw, 'force', { P_y, P_u, P_f }), ...given('length', { d_0, L_0, d_f, L_f }) };

  // Past yield the bar is no elastic model, but its stress follows from equilibrium alone.
  const { E } = materialsIn(draw).steel;
  const stress = (N: number, d: number): number =>
    solveModel(oneBar(draw, { L: L_0, A: roundArea(d), E, N })).sigma_AB ?? Number.NaN;

  return {
    givens,
    figure: specimen({ unit: draw.units.length, d_0, L_0, d_f, L_f }),
    statement: ['tensileTest'],
    solution: [
      passage('strengths', roundAreaStep('A_0', 'd_0'), roundAreaStep('A_f', 'd_f'), ...STRENGTHS),
      passage('ductility', shownIn('%', ELONGATION), shownIn('%', REDUCTION)),
      joined(passage('trueStress', { ...TRUE_STRESS, routes: ['P_f / (A_0 * (1 - psi))'] }), {
        ...passage('curve'),
        figure: (value) =>
          testCurve({
            unit: unitOf('stress', draw.units),
            yielding: value('sigma_y'),
            ultimate: value('sigma_u'),
            breaking: P_f / value('A_0'),
            elongation: 100 * value('delta'),
          }),
      }),
    ],
    ask: ['A_0', 'sigma_y', 'sigma_u', 'delta', 'psi', 'sigma_f'],
    derive: () => ({
      A_0: roundArea(d_0),
      sigma_y: stress(P_y, d_0),
      sigma_u: stress(P_u, d_0),
      delta: L_f / L_0 - 1,
      psi: 1 - (d_f / d_0) ** 2,
      sigma_f: stress(P_f, d_f),
    }),
  };
}
