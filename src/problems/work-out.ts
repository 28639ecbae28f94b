import { kindOfResult, solveModel } from '../mechanics/solve.ts';
import { InputError } from '../quantities/errors.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import { accepts, type Key } from '../quantities/tolerance.ts';
import { ratioOf, shownUnit, unitOf, workingUnit } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';
import type { Units } from './draw.ts';
import { costsTwice, shows } from './fairness.ts';
import type { Problem, Question } from './family.ts';
import { mapValues } from './formulas.ts';
import { letterAt } from './labels.ts';
import { inWorkingUnits, slipsIn, work } from './steps.ts';
import type { ChoicePart, NumberedStep, NumberPart, Variant } from './variant.ts';

/** How an answer's sign or direction is meant, by the name that `solve` gives the quantity. */
const SENSES: readonly [RegExp, Pick<Key, 'positive' | 'period'>][] = [
  [/^R_/, { positive: 'up' }],
  [/^[Hu]_/, { positive: 'right' }],
  [/^MR_/, { positive: 'counterclockwise' }],
  [/^([yv]_|ymax$)/, { positive: 'down' }],
  [/^theta_/, { positive: 'clockwise' }],
  [/^(N_|Nfrom_|Nto_|sigma|s[uv12]$)/, { positive: 'tension' }],
  [/^theta(Max|1)$/, { positive: 'counterclockwise', period: 180 }],
];

/** The model's results and those derived from them, in working units. */
function keysOf({ model, derive }: Problem, units: Units): Map<string, number> {
  const own = { ...units, ...model?.units };
  const solved = Object.entries(model ? solveModel(model) : {}).map(([name, value]): [string, number] => {
    if (own.length === units.length && own.force === units.force) return [name, value];
    return [name, value * ratioOf(unitOf(kindOfResult(name), own), unitOf(kindOfResult(name), units))];
  });
  const results = new Map(solved);
  return new Map([...solved, ...Object.entries(derive?.((name) => valueNamed(results, name)) ?? {})]);
}

function choicePart({ id, options }: Question, { solution }: Problem): ChoicePart {
  const right = options.flatMap(({ mistake }, index) => (mistake ? [] : [letterAt(index)]));
  const [value] = right;
  if (value === undefined || right.length > 1) throw new Error(`The question ${id} needs exactly one right option.`);
  const compared = options.flatMap(({ compares }) => compares ?? []);
  return {
    id,
    value,
    unit: '',
    options: options.length,
    mistakes: options.flatMap(({ mistake }, index) => (mistake ? [{ id: mistake, value: letterAt(index) }] : [])),
    step: 1 + solution.findIndex(({ settles }) => settles === id),
    ...(compared.length > 0 && { greatestOf: compared }),
  };
}

/** The steps as a variant stores them, without what only their printing needs. */
export function numberedSteps({ solution }: Problem, units: Units): NumberedStep[] {
  return solution.flatMap((passage, index) =>
    passage.steps.map(({ print: _, equation: __, ...step }): NumberedStep => {
      const factor = ratioOf(shownUnit(step, units), workingUnit(step, units));
      return { ...step, passage: index + 1, ...(factor !== 1 && { factor }) };
    }),
  );
}

/** The key comes from the mechanics and the mistakes from the steps. The two share no formula, and must agree. */
export function workOut(problem: Problem, units: Units): Pick<Variant, 'givens' | 'model' | 'steps' | 'parts'> {
  const givens = mapValues(problem.givens, ({ value }) => value + 0);
  const steps = numberedSteps(problem, units);
  const values = work(givens, steps);
  const working = inWorkingUnits(steps, values);
  problem.check?.((name) => valueNamed(working, name));

  const keys = keysOf(problem, units);
  const slipped = slipsIn(steps).map((id) => ({ id, values: work(givens, steps, { slips: [id] }) }));
  const numberPart = (step: NumberedStep): NumberPart => {
    const { name: id, factor = 1 } = step;
    const [value, worked] = [valueNamed(keys, id) / factor, valueNamed(values, id)];
    const scale = value === 0 && problem.scales ? { scale: (problem.scales[id] ?? 0) / factor } : undefined;
    if ((value !== 0 || scale) && !(Math.abs(worked - value) <= 1e-6 * (scale?.scale ?? Math.abs(value)))) {
      throw new InputError(`the steps give ${id} = ${roundTo(worked, 8)}, and the model gives ${roundTo(value, 8)}.`);
    }
    const sense = problem.senses?.[id] ?? SENSES.find(([pattern]) => pattern.test(id))?.[1];
    const key = { value: roundTo(value, 11), unit: shownUnit(step, units), ...sense, ...scale };
    const mistakes = slipped
      .map((slip) => ({ id: slip.id, value: roundTo(valueNamed(slip.values, id), 11) + 0 }))
      .filter((mistake) => Number.isFinite(mistake.value) && !accepts(mistake.value, key));
    return { id, ...key, mistakes };
  };
  const asked = steps.filter(({ name }) => problem.ask.includes(name));
  if (problem.askedInOrder) asked.sort((a, b) => problem.ask.indexOf(a.name) - problem.ask.indexOf(b.name));
  const numbers = asked.map(numberPart);
  const dropped = problem.optionalSlips?.filter((slip) => !shows(slip, numbers) || costsTwice(slip, numbers)) ?? [];
  const isKept = (slip: string): boolean => !dropped.includes(slip);
  return {
    givens,
    ...(problem.model && { model: problem.model }),
    steps: steps.map((it) => ({
      ...it,
      slips: Object.fromEntries(Object.entries(it.slips).filter(([id]) => isKept(id))),
    })),
    parts: [
      ...numbers.map((part) => ({ ...part, mistakes: part.mistakes.filter(({ id }) => isKept(id)) })),
      ...(problem.questions ?? []).map((question) => choicePart(question, problem)),
    ],
  };
}
