import type { Figure } from '../../figures/figure.ts';
import { modelFigure } from '../../figures/model-figures.ts';
import { type Model, type Results, unitsSchema } from '../../mechanics/model.ts';
import { kindOfResult, solveModel } from '../../mechanics/solve.ts';
import { at, InputError, refuse } from '../../quantities/errors.ts';
import { valueNamed } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { type Measured, unitNamed, unitOf, workingUnit } from '../../quantities/units.ts';
import { validate } from '../../quantities/validate.ts';
import { areaWithMoments } from '../areas/irregular.ts';
import { plainView } from '../areas/view.ts';
import { createDraw, type Draw, demand, type Units, Unsuitable } from '../draw.ts';
import { type Family, type Givens, type Passage, type Problem, RESULT_NAME } from '../family.ts';
import { mapValues } from '../formulas.ts';
import { slipsIn, work } from '../steps.ts';
import { checkAgainstModel, demandValues, demandWideAngles } from './checks.ts';
import { type Constraint, parseConstraint } from './constraints.ts';
import type { Definition } from './definition.ts';
import { checkGivens, drawGivens, EmptyRange, valuesOf } from './givens.ts';
import { checkTemplate, fillTemplate } from './model-template.ts';
import { IN_RADIANS } from './scope.ts';
import { solutionUnitsOf } from './solution-units.ts';
import { blanksIn, checkParts, checkSteps, wordsOf } from './steps.ts';
import { deriveResults } from './working/derive.ts';

interface Sample {
  givens: Givens;
  model?: Model;
  results: Results;
}

/** All that is known of an own problem before any draw. */
interface Plan {
  definition: Definition;
  /** The constraints on the givens alone, and those that need the answers. */
  early: Constraint[];
  late: Constraint[];
  passages: Passage[];
  /** The model's results that parts, steps or constraints name. */
  wanted: string[];
  solutionUnits?: Units;
}

/** Draws of the givens in which to find one that makes a model that can be solved. */
const SAMPLES = 50;

function unitsOf({ units, model }: Definition): Units {
  const named = { ...at(['model', 'units'], () => validate(unitsSchema, model?.units)), ...units };
  const isLarge = named.length ? ['m', 'ft'].includes(named.length) : model?.kind === 'beam' || model?.kind === 'frame';
  const length = named.length ?? (isLarge ? 'm' : 'mm');
  return { length, force: named.force ?? (length === 'in' || length === 'ft' ? 'kip' : isLarge ? 'kN' : 'N') };
}

function drawSample(definition: Definition, early: readonly Constraint[], draw: Draw): Sample {
  const givens = drawGivens(definition, early, draw);
  if (!definition.model) return { givens, results: {} };
  const model = fillTemplate(definition.model, valuesOf(givens), draw.units);
  return { givens, model, results: solveModel(model) };
}

/** The names of the model's results depend on no given, so any one model that can be solved shows them. */
function firstSample(definition: Definition, early: readonly Constraint[], units: Units): Sample {
  for (let n = 1; ; n++) {
    try {
      return drawSample(definition, early, createDraw(`sample ${n}`, { units: 'SI', shearStress: 'standard' }, units));
    } catch (error) {
      if (n < SAMPLES) continue;
      if (error instanceof Unsuitable)
        refuse(
          error instanceof EmptyRange ? ['givens', error.given] : ['constraints'],
          `no draw gave ${error.message}.`,
        );
      at(['model'], () => {
        throw error;
      });
    }
  }
}

/** The size of like quantities, by which an answer of zero is judged. */
function scaleOf(part: Measured, quantities: readonly (Measured & { value: number })[], units: Units): number {
  const alike = quantities.filter((it) => workingUnit(it, units) === workingUnit(part, units));
  return Math.max(...alike.map(({ value }) => Math.abs(value)), 0) || 1;
}

function figureOf(model: Model, units: Units): Figure | undefined {
  if (model.kind !== 'inertia') return modelFigure(model, units);
  return plainView([areaWithMoments(model.Ix, model.Iy, model.Ixy)], units).figure;
}

function drawOwnProblem({ definition, early, late, passages, wanted, solutionUnits }: Plan, draw: Draw): Problem {
  const { units } = draw;
  let sample: Sample;
  try {
    sample = drawSample(definition, early, draw);
  } catch (error) {
    throw error instanceof InputError ? new Unsuitable(`a model that can be solved (${error.message})`) : error;
  }
  const { model, results } = sample;
  const own = passages.flatMap(({ steps }) => steps);
  const derived =
    model &&
    deriveResults(
      model,
      results,
      wanted,
      own.map(({ name }) => name),
      units,
    );
  const givens = { ...sample.givens, ...derived?.givens };
  const asked = new Map(definition.parts.map((part) => [part.name, 'unit' in part ? part.unit : undefined]));
  // The diagrams close the solution, unless the instructor's steps need values that are read from them.
  const derivedPassages = derived?.passages ?? [];
  const cut = derivedPassages.findLastIndex(({ steps }) => steps.length > 0) + 1;
  const solution = [...derivedPassages.slice(0, cut), ...passages, ...derivedPassages.slice(cut)].map((passage) => ({
    ...passage,
    steps: passage.steps.map((it) => (asked.get(it.name) === undefined ? it : { ...it, unit: asked.get(it.name) })),
  }));

  const steps = solution.flatMap((passage) => passage.steps);
  const values = work(
    mapValues(givens, ({ value }) => value),
    steps,
  );
  demandValues(steps, values);
  checkAgainstModel(own, values, results, units);
  demandWideAngles(
    steps.filter(({ name }) => asked.has(name)),
    values,
    results,
    units,
  );
  for (const constraint of late) demand(constraint.holds(values), `to meet the constraint "${constraint.text}"`);
  const quantities = [
    ...Object.values(givens),
    ...steps.map((it) => ({ ...it, value: valueNamed(values, it.name) })),
    ...Object.entries(results).map(([name, value]) => ({ kind: kindOfResult(name), value })),
  ];
  const texts = typeof definition.statement === 'string' ? [definition.statement] : Object.values(definition.statement);
  const unsaid = Object.keys(sample.givens).filter((name) => !texts.every((text) => blanksIn(text).includes(name)));
  return {
    givens,
    model,
    figure: model && figureOf(model, units),
    statement: [
      'statement',
      ...(unsaid.length > 0 ? ['model.givens'] : []),
      ...(model && model.kind !== 'section' ? [`model.signs.${model.kind}`] : []),
    ],
    blanks: { unsaid_: unsaid },
    solution,
    solutionUnits,
    ask: [...asked.keys()],
    askedInOrder: true,
    // An instructor's R_1 need not be a reaction.
    senses: Object.fromEntries(own.filter(({ name }) => !(name in results)).map(({ name }) => [name, {}])),
    names: mapValues(results, () => RESULT_NAME),
    optionalSlips: slipsIn(derived?.passages.flatMap((passage) => passage.steps) ?? []).filter(
      (id) => !slipsIn(own).includes(id),
    ),
    scales: Object.fromEntries(
      steps.filter(({ name }) => asked.has(name)).map((it) => [it.name, scaleOf(it, quantities, units)]),
    ),
    derive: () => Object.fromEntries(own.map(({ name }) => [name, valueNamed(values, name)])),
  };
}

/** Checks an instructor's problem and makes it a family like any other. Faults have their place in the definition. */
export function ownFamily(definition: Definition, id: string): Family {
  const units = unitsOf(definition);
  checkGivens(definition);
  const words = wordsOf(definition);
  const givenScope = new Map(Object.entries(definition.givens).map(([name, { unit }]) => [name, unitNamed(unit)]));
  checkTemplate(definition.model, givenScope, units);

  const isName = (word: string): boolean =>
    givenScope.has(word) || (definition.steps ?? []).some(({ name }) => name === word);
  const constraints = (definition.constraints ?? []).map((text, index) =>
    parseConstraint(text, isName, units, ['constraints', index]),
  );
  const onGivens = constraints.filter(({ names }) => names.every((name) => givenScope.has(name)));
  const early = onGivens.map((constraint) => constraint.within(givenScope));

  const { results } = firstSample(definition, early, units);
  const taken = Object.keys(results).find((name) => givenScope.has(name));
  if (taken) refuse(['givens', taken], `${taken} is a result of the model. Give this given another name.`);
  const resultScope = Object.keys(results).map(
    (name) =>
      [name, kindOfResult(name) === 'slope' ? IN_RADIANS : unitNamed(unitOf(kindOfResult(name), units))] as const,
  );
  const { passages, scope } = checkSteps(definition, new Map([...givenScope, ...resultScope]));
  const onAnswers = constraints.filter((constraint) => !onGivens.includes(constraint));
  const late = onAnswers.map((constraint) => constraint.within(scope));
  checkParts(definition, new Map([...scope].filter(([name]) => !givenScope.has(name))));

  const own = passages.flatMap(({ steps }) => steps);
  const formulas = own.flatMap(({ formula, slips }) => [formula, ...Object.values(slips)]);
  const named = [
    ...definition.parts.map(({ name }) => name),
    ...formulas.flatMap((it) => namesIn(parseFormula(it))),
    ...onAnswers.flatMap(({ names }) => names),
  ];
  const wanted = Object.keys(results).filter((name) => named.includes(name) && !own.some((it) => it.name === name));
  const plan = { definition, early, late, passages, wanted, solutionUnits: solutionUnitsOf(definition) };
  return {
    id,
    version: 1,
    topic: 'own',
    scale: units,
    words,
    layouts: { own: ['medium', (draw) => drawOwnProblem(plan, draw)] },
  };
}
