import { type Slips, type Step, step } from '../steps.ts';

/** `gross` is the area that a student who forgets the hole divides by. */
export function radius(name: string, moment: string, gross = 'A', slips: Slips = {}): Step {
  return step(name, 'length', `sqrt(${moment} / A)`, {
    noRoot: `${moment} / A`,
    ratioInverted: `sqrt(A / ${moment})`,
    grossArea: `sqrt(${moment} / ${gross})`,
    ...slips,
  });
}
