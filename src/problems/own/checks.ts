import type { Results } from '../../mechanics/model.ts';
import { kindOfResult } from '../../mechanics/solve.ts';
import { InputError } from '../../quantities/errors.ts';
import { type Values, valueNamed } from '../../quantities/evaluate.ts';
import { ANGLE_TOLERANCE } from '../../quantities/tolerance.ts';
import { ratioOf, shownUnit, toShown, unitOf, workingUnit } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { demand, type Units } from '../draw.ts';
import type { Step } from '../steps.ts';

// What must hold of each draw of an instructor's problem. The values are in working units.

const LEAST_ANGLE = 10 * ANGLE_TOLERANCE;

export function demandValues(steps: readonly Step[], values: Values): void {
  for (const { name } of steps) {
    const what = `a value for ${name}, whose formula divides by zero or takes the root of a negative number`;
    demand(Number.isFinite(values.get(name)), what);
  }
}

/** A step that has the name of a result must have its value, whether or not it is asked for. */
export function checkAgainstModel(steps: readonly Step[], values: Values, results: Results, units: Units): void {
  for (const step of steps.filter(({ name }) => Object.hasOwn(results, name))) {
    const { name } = step;
    const kind = kindOfResult(name);
    const worked = valueNamed(values, name) * ratioOf(workingUnit(step, units), unitOf(kind, units));
    const solved = results[name] ?? Number.NaN;
    const alike = Object.entries(results).flatMap(([other, value]) =>
      kindOfResult(other) === kind ? Math.abs(value) : [],
    );
    if (Math.abs(worked - solved) <= 1e-6 * (Math.abs(solved) || Math.max(...alike))) continue;
    const found = `the steps give ${name} = ${roundTo(worked, 8)}, and the model gives ${roundTo(solved, 8)}.`;
    throw new InputError(`${found} Mend the step, or rename it if it is another quantity.`);
  }
}

/** An answer in degrees is marked to half a degree, which would pass almost any twist or slope. An axis may lie anywhere. */
export function demandWideAngles(asked: readonly Step[], values: Values, results: Results, units: Units): void {
  for (const step of asked.filter((it) => shownUnit(it, units) === 'deg')) {
    const { name } = step;
    const isAxis = Object.hasOwn(results, name) && kindOfResult(name) === 'angle';
    demand(
      isAxis || Math.abs(toShown(valueNamed(values, name), step, units)) >= LEAST_ANGLE,
      `${name} to be ${LEAST_ANGLE}° or more, since degrees are marked to ${ANGLE_TOLERANCE}°. Ask for a small angle in rad or mrad`,
    );
  }
}
