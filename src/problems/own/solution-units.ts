import { type Values, valueNamed } from '../../quantities/evaluate.ts';
import { type BaseUnits, type Measured, ratioOf, workingUnit } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Units } from '../draw.ts';
import type { Problem } from '../family.ts';
import type { Definition } from './definition.ts';

// A problem that names no units is drawn and stored in mm and N, which its variants depend on. Its solution is shown in
// the units that its givens suggest. Each formula has been checked for dimension, so it holds in any coherent units.

/** From the smallest, each with the symbols that call for it. */
const LENGTHS: readonly [Units['length'], RegExp][] = [
  ['mm', /mm|[mg]pa/],
  ['cm', /cm/],
  ['m', /(?<![a-z])(k?n|kgf?|tf?)?m(?![a-z])|(?<![a-z])k?pa/],
  ['in', /in|[pk]si/],
  ['ft', /ft/],
];

const FORCES: readonly [Units['force'], RegExp][] = [
  ['kN', /kn|kpa/],
  ['N', /(?<![a-z])(n|pa)|[mg]pa/],
  ['kgf', /kg|kp(?!a)/],
  ['tf', /(?<![a-z])t/],
  ['kip', /kip|ksi/],
  ['lbf', /lb|psi/],
];

const isUs = (unit: string): boolean => ['in', 'ft', 'kip', 'lb', 'lbf'].includes(unit);

/** The smallest length and the commonest force of the givens and steps. Undefined where they mix US and metric units. */
export function solutionUnitsOf({ givens, steps = [], units: named, model }: Definition): Units | undefined {
  // A model's bare numbers and its figure are in the units that it is drawn in.
  if (model) return undefined;
  const written = (all: readonly { unit: string }[]): string[] => all.map(({ unit }) => unit.toLowerCase());
  const ofGivens = written(Object.values(givens));
  const system = new Set(
    [...LENGTHS, ...FORCES].filter(([, symbols]) => ofGivens.some((it) => symbols.test(it))).map(([it]) => isUs(it)),
  );
  if (system.size !== 1) return undefined;
  const us = system.has(true);
  const all = [...ofGivens, ...written(steps)];
  const count = ([unit, symbols]: [string, RegExp]): number =>
    isUs(unit) === us ? all.filter((it) => symbols.test(it)).length : 0;
  const length = named?.length ?? LENGTHS.find((it) => count(it) > 0)?.[0] ?? (us ? 'in' : 'm');
  const [commonest] = FORCES.filter((it) => count(it) > 0).sort((a, b) => count(b) - count(a));
  const force = commonest?.[0] ?? (us ? 'kip' : 'N');
  return { length, force: named?.force ?? (length === 'mm' && force === 'kN' ? 'N' : force) };
}

/** Named values that are in the coherent units `from`, in the coherent units `to`. */
export function valuesIn(
  to: BaseUnits,
  from: BaseUnits,
  measures: Iterable<readonly [string, Measured]>,
  values: Values,
): Values {
  const converted = (value: number, measured: Measured): number => {
    const ratio = ratioOf(workingUnit(measured, from), workingUnit(measured, to));
    // Rounding takes off what two conversions have added, so that 6 ft is 72 in.
    return ratio === 1 ? value : roundTo(value * ratio, 11);
  };
  return new Map([...measures].map(([name, measured]) => [name, converted(valueNamed(values, name), measured)]));
}

/** A drawn problem and the working values of its givens and steps, in the units of its solution. */
export function inSolutionUnits<Drawn extends Problem & { units: Units }>(
  problem: Drawn,
  worked: Values,
): { drawn: Drawn; values: Values } {
  const { solutionUnits: units, solution } = problem;
  if (!units) return { drawn: problem, values: worked };
  const steps = solution.flatMap((passage) => passage.steps).map((step) => [step.name, step] as const);
  const values = valuesIn(units, problem.units, [...Object.entries(problem.givens), ...steps], worked);
  const givens = Object.fromEntries(
    Object.entries(problem.givens).map(([name, it]) => [name, { ...it, value: valueNamed(values, name) }]),
  );
  return { drawn: { ...problem, units, givens }, values };
}
