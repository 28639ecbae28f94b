import { solveModel } from '../../mechanics/solve.ts';
import { type Step, step } from '../../problems/steps.ts';

/** The area of a solid round section, from the mechanics. */
export function roundArea(diameter: number): number {
  const { A } = solveModel({ kind: 'section', shapes: [{ shape: 'circle', x: 0, y: 0, radius: diameter / 2 }] });
  return A ?? Number.NaN;
}

export function roundAreaStep(area: string, diameter: string): Step {
  return step(area, 'area', `pi * ${diameter}^2 / 4`, { diameterForRadius: `pi * ${diameter}^2` });
}
