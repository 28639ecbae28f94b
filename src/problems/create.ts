import { solveModel } from '../mechanics/solve.ts';
import { InputError, quote, suggest } from '../quantities/errors.ts';
import { valueNamed } from '../quantities/evaluate.ts';
import { accepts, DEFAULT_TOLERANCE, type Key } from '../quantities/tolerance.ts';
import { type Kind, unitOf } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';
import { createDraw, type Draw, type UnitSystem, type Units, Unsuitable } from './draw.ts';
import { disagreement, unfairness } from './fairness.ts';
import type { Family, Layout, Lookup, Problem } from './family.ts';
import { mapValues } from './formulas.ts';
import { slipsIn, work } from './steps.ts';
import type { Part, Variant } from './variant.ts';

export interface VariantOptions {
  seed: string;
  /** The layouts to draw from. The default is all of them. */
  layouts?: readonly string[];
  units?: UnitSystem;
  /** The tolerance that the variant will be marked at, as a share of the key. */
  tolerance?: number;
}

const MAX_DRAWS = 100;

export function layoutNamed(family: Family, name: string): Layout {
  const layout = Object.hasOwn(family.layouts, name) ? family.layouts[name] : undefined;
  if (layout) return layout;
  throw new InputError(`${family.id} has no layout ${quote(name)}. ${suggest(name, Object.keys(family.layouts))}`);
}

function drawFor(family: Family, seed: string, units: UnitSystem, purpose: string | number): Draw {
  return createDraw(JSON.stringify([family.id, family.version, seed, purpose]), units, family.scale);
}

/** How an answer's sign or direction is meant, which follows from the name that `solve` gives the quantity. */
function senseOf(id: string): Pick<Key, 'positive' | 'period'> {
  if (id.startsWith('R_')) return { positive: 'up' };
  if (id.startsWith('H_')) return { positive: 'right' };
  if (id.startsWith('MR_')) return { positive: 'counterclockwise' };
  return /^theta(Max|1)$/.test(id) ? { positive: 'counterclockwise', period: 180 } : {};
}

/** The key comes from the mechanics, and the mistakes from the steps. */
function workOut(problem: Problem, units: Units): Pick<Variant, 'givens' | 'model' | 'steps' | 'parts'> {
  const givens = mapValues(problem.givens, ({ value }) => value);
  const steps = problem.solution.flatMap((passage, index) =>
    passage.steps.map((it) => ({ ...it, passage: index + 1 })),
  );
  const values = work(givens, steps);
  problem.check?.((name) => valueNamed(values, name));

  const results = new Map(Object.entries(solveModel(problem.model)));
  const result: Lookup = (name) => valueNamed(results, name);
  for (const [name, value] of Object.entries(problem.derive?.(result) ?? {})) results.set(name, value);

  const slipped = slipsIn(steps).map((id) => ({ id, values: work(givens, steps, { slips: [id] }) }));
  const partFor = (id: string, kind: Kind): Part => {
    const key = { value: roundTo(result(id), 11), unit: unitOf(kind, units), ...senseOf(id) };
    const mistakes = slipped
      .map((slip) => ({ id: slip.id, value: roundTo(valueNamed(slip.values, id), 11) }))
      .filter(({ value }) => Number.isFinite(value) && !accepts(value, key));
    return { id, ...key, mistakes };
  };
  const parts = steps.filter(({ name }) => problem.ask.includes(name)).map(({ name, kind }) => partFor(name, kind));
  const wrong = disagreement(parts, values);
  if (wrong) throw new Error(`The steps give ${wrong.id} = ${values.get(wrong.id)}, and the model ${wrong.value}.`);
  return { givens, model: problem.model, steps, parts };
}

/** The draws from a seed that meet their layout's conditions and are fair at the default tolerance, in order. */
function* fairDraws(family: Family, seed: string, layout: string, units: UnitSystem): Generator<Variant> {
  for (let redraws = 0; redraws < MAX_DRAWS; redraws++) {
    const draw = drawFor(family, seed, units, redraws);
    try {
      const worked = workOut(layoutNamed(family, layout)(draw), draw.units);
      if (unfairness(worked, DEFAULT_TOLERANCE)) continue;
      yield { family: family.id, version: family.version, seed, layout, units, redraws, ...worked };
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
    }
  }
}

function withTolerance(variant: Variant, relative: number): Variant {
  const parts = variant.parts.map((part) => {
    const key = { ...part, relative };
    return { ...key, mistakes: part.mistakes.filter(({ value }) => !accepts(value, key)) };
  });
  return { ...variant, parts };
}

/**
 * The first draw that is fair. The layout is chosen once, so that redrawing does not favour the easy ones. At a
 * tolerance so wide that no draw is fair, it is the draw that the default tolerance gives.
 */
export function drawVariant(family: Family, options: VariantOptions): Variant {
  const { seed, layouts, units = 'SI', tolerance = DEFAULT_TOLERANCE } = options;
  for (const name of layouts ?? []) layoutNamed(family, name);
  const allowed = Object.keys(family.layouts).filter((name) => !layouts?.length || layouts.includes(name));
  const layout = drawFor(family, seed, units, 'layout').pick(allowed);
  let first: Variant | undefined;
  for (const variant of fairDraws(family, seed, layout, units)) {
    if (tolerance === DEFAULT_TOLERANCE) return variant;
    if (!unfairness(variant, tolerance)) return withTolerance(variant, tolerance);
    first ??= variant;
  }
  if (!first)
    throw new Error(`${family.id} (${layout}) has no fair variant in ${MAX_DRAWS} draws from the seed ${seed}.`);
  return withTolerance(first, tolerance);
}

/** The figure, words and worked solution of a variant, by making its draw again. */
export function problemOf(family: Family, variant: Variant): Problem & { units: Units } {
  const draw = drawFor(family, variant.seed, variant.units, variant.redraws);
  return { ...layoutNamed(family, variant.layout)(draw), units: draw.units };
}
