import { shownUnit, toShown, workingUnit } from '../quantities/units.ts';
import type { Draw } from './draw.ts';
import { type Givens, given, type Passage } from './family.ts';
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

export function structureStep(draw: Draw, name: string, kind: ActionKind, formula: string, slips?: Slips): Step {
  return shownIn(draw.unit(kind, 'structure'), step(name, kind, formula, slips));
}

export function forceStep(draw: Draw, name: string, formula: string, slips?: Slips): Step {
  return structureStep(draw, name, 'force', formula, slips);
}

const PER_LINE = 3;

const unitTex = (unit: string): string => `\\ \\mathrm{${unit.replace('*', '{\\cdot}')}}`;

function toConvert({ units }: Draw, givens: Givens): [name: string, given: Givens[string]][] {
  return Object.entries(givens).filter(([, it]) => shownUnit(it, units) !== workingUnit(it, units));
}

function stating(say: string, equations: string[]): Passage[] {
  return equations.length > 0 ? [{ say: [say], equations, steps: [] }] : [];
}

/** The passage that restates the givens which are not shown in working units, if there are any. */
export function toWorkingUnits(draw: Draw, givens: Givens, say = 'axial.workingUnits'): Passage[] {
  const restated = toConvert(draw, givens).map(
    ([name, it]) => `[[${name}]] = [[=${name}]]${unitTex(workingUnit(it, draw.units))}`,
  );
  const lines = restated.flatMap((_, i) => (i % PER_LINE ? [] : restated.slice(i, i + PER_LINE).join(' \\qquad ')));
  return stating(say, lines);
}

/** The same at length: a line for each given, as it is shown and then as it is worked. */
export function conversions(draw: Draw, givens: Givens): Passage[] {
  const { units } = draw;
  const tex = (value: number, unit: string): string => `[[=${value}]]${unitTex(unit)}`;
  const lines = toConvert(draw, givens).map(([name, it]) => {
    const shown = tex(toShown(it.value, it, units), shownUnit(it, units));
    return `[[${name}]] = ${shown} = ${tex(it.value, workingUnit(it, units))}`;
  });
  return stating('bending.convert', lines);
}
