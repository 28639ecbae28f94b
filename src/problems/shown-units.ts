import type { Draw } from './draw.ts';
import { type Givens, given } from './family.ts';
import type { Scale } from './free-body/figures.ts';
import { type Slips, type Step, shownIn, step } from './steps.ts';

// A problem that is worked in the units of a section, such as N and mm, shows its loads and spans in those of a
// structure, such as kN and m.

type ActionKind = 'length' | 'force' | 'intensity' | 'moment';

export const forceUnit = (draw: Draw): string => draw.unit('force', 'structure');

/** For a free body that is worked in the draw's units and drawn in a structure's. */
export function scaleOf(draw: Draw): Required<Pick<Scale, 'units' | 'shown'>> {
  return { units: draw.units, shown: { length: draw.unit('length', 'structure'), force: forceUnit(draw) } };
}

export function onStructure(draw: Draw, kind: ActionKind, values: Readonly<Record<string, number>>): Givens {
  return given(kind, values, draw.unit(kind, 'structure'));
}

/** The nearest load that is round as it is shown. */
export function roundLoad(draw: Draw, kind: ActionKind, value: number): number {
  return draw.rounded(kind, value, 2, draw.unit(kind, 'structure'));
}

export function forceStep(draw: Draw, name: string, formula: string, slips?: Slips): Step {
  return shownIn(forceUnit(draw), step(name, 'force', formula, slips));
}
