import { workingUnit } from '../../quantities/units.ts';
import type { Draw } from '../draw.ts';
import { type Givens, given, type Passage } from '../family.ts';
import { type Slips, type Step, shownIn, step } from '../steps.ts';

// Bars are worked in the units of their sections, and their forces are shown in kN, tf or kip.

export const forceUnit = (draw: Draw): string => draw.unit('force', 'structure');

export function givenForces(draw: Draw, values: Readonly<Record<string, number>>): Givens {
  return given('force', values, forceUnit(draw));
}

export function forceStep(draw: Draw, name: string, formula: string, slips?: Slips): Step {
  return shownIn(forceUnit(draw), step(name, 'force', formula, slips));
}

const PER_LINE = 3;

/** The passage that restates the givens which are not shown in working units, if there are any. */
export function toWorkingUnits(draw: Draw, givens: Givens): Passage[] {
  const restated = Object.entries(givens).flatMap(([name, it]) => {
    const unit = workingUnit(it, draw.units);
    return it.unit && it.unit !== unit ? `[[${name}]] = [[=${name}]]\\ \\mathrm{${unit}}` : [];
  });
  const equations = restated.flatMap((_, i) => (i % PER_LINE ? [] : restated.slice(i, i + PER_LINE).join(' \\qquad ')));
  return equations.length > 0 ? [{ say: ['axial.workingUnits'], equations, steps: [] }] : [];
}
