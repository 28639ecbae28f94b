import { InputError, quote, suggest } from '../quantities/errors.ts';
import { accepts, DEFAULT_TOLERANCE } from '../quantities/tolerance.ts';
import { shownUnit, toShown } from '../quantities/units.ts';
import { createDraw, type Draw, type Habits, habitsIn, type Units, Unsuitable } from './draw.ts';
import { coincidence, unfairness } from './fairness.ts';
import type { Difficulty, Family, Layout, PrintedGivens, Problem } from './family.ts';
import { mapValues } from './formulas.ts';
import { isNumberPart, type Variant } from './variant.ts';
import { workOut } from './work-out.ts';

export interface VariantOptions extends Partial<Habits> {
  seed: string;
  /** The layouts to draw from. The default is all of them. */
  layouts?: readonly string[];
  /** Keeps only the layouts of these difficulties. */
  difficulty?: readonly Difficulty[];
  /** The tolerance that the variant will be marked at, as a share of the key. */
  tolerance?: number;
}

const MAX_DRAWS = 100;

export function layoutNamed(family: Family, name: string): Layout {
  const layout = Object.hasOwn(family.layouts, name) ? family.layouts[name] : undefined;
  if (layout) return layout[1];
  throw new InputError(`${family.id} has no layout ${quote(name)}. ${suggest(name, Object.keys(family.layouts))}`);
}

export function layoutsOf(
  family: Family,
  { layouts, difficulty }: Pick<VariantOptions, 'layouts' | 'difficulty'>,
): string[] {
  for (const name of layouts ?? []) layoutNamed(family, name);
  return Object.entries(family.layouts)
    .filter(
      ([name, [level]]) =>
        (!layouts?.length || layouts.includes(name)) && (!difficulty?.length || difficulty.includes(level)),
    )
    .map(([name]) => name);
}

function drawFor(family: Family, seed: string, habits: Habits, purpose: string | number): Draw {
  // Every version has the chances of the first, so a new limit changes only the variants that break it.
  const draw = createDraw(JSON.stringify([family.id, 1, seed, purpose]), habitsIn(habits), family.scale);
  return { ...draw, version: family.version };
}

/** Each draw from a seed in turn: the variant, or why it breaks its layout's conditions or is unfair at the default tolerance. */
function* drawsFrom(family: Family, seed: string, layout: string, habits: Habits): Generator<Variant | string> {
  for (let redraws = 0; redraws < MAX_DRAWS; redraws++) {
    const draw = drawFor(family, seed, habits, redraws);
    try {
      const worked = workOut(layoutNamed(family, layout)(draw), draw.units);
      // An instructor may fix a length at 1 m, and no redraw would change that.
      const copied = family.words ? undefined : coincidence(worked.parts);
      yield copied ??
        unfairness(worked, DEFAULT_TOLERANCE) ?? {
          family: family.id,
          version: family.version,
          seed,
          layout,
          ...habits,
          redraws,
          ...worked,
        };
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
      yield `it needs ${error.message}`;
    }
  }
}

function withTolerance(variant: Variant, relative: number): Variant {
  const parts = variant.parts.map((part) => {
    if (!isNumberPart(part)) return part;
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
  const { seed, tolerance = DEFAULT_TOLERANCE } = options;
  const habits = habitsIn(options);
  const allowed = layoutsOf(family, options);
  if (allowed.length === 0)
    throw new InputError(`${family.id} has no ${options.difficulty?.join(' or ')} layout among those asked for.`);
  const layout = drawFor(family, seed, habits, 'layout').pick(allowed);
  const reasons: string[] = [];
  let first: Variant | undefined;
  for (const drawn of drawsFrom(family, seed, layout, habits)) {
    if (typeof drawn === 'string') reasons.push(drawn);
    else if (tolerance === DEFAULT_TOLERANCE) return drawn;
    else if (!unfairness(drawn, tolerance)) return withTolerance(drawn, tolerance);
    else first ??= drawn;
  }
  if (first) return withTolerance(first, tolerance);
  const count = (reason: string): number => reasons.filter((it) => it === reason).length;
  const [commonest] = reasons.toSorted((a, b) => count(b) - count(a));
  throw new InputError(
    `${family.id} (${layout}) has no fair variant in ${MAX_DRAWS} draws, most often because ${commonest}.`,
  );
}

/** The figure, words and worked solution of a variant, by making its draw again. */
export function problemOf(family: Family, variant: Variant): Problem & { units: Units } {
  const draw = drawFor(family, variant.seed, variant, variant.redraws);
  return { ...layoutNamed(family, variant.layout)(draw), units: draw.units };
}

/** What the sheet and today's solution print of a variant. */
export interface Printed {
  givens: PrintedGivens;
  /** By a step's name, the number of its passage. */
  passages: Map<string, number>;
}

/** Undefined where the variant is not what the family draws, as when a program has edited it. */
export function printedOf(family: Family, variant: Variant): Printed | undefined {
  try {
    const { givens, units, solution } = problemOf(family, variant);
    const issued = Object.entries(givens).filter(([name]) => Object.hasOwn(variant.givens, name));
    if (issued.some(([name, { value }]) => variant.givens[name] !== value)) return undefined;
    return {
      givens: mapValues(Object.fromEntries(issued), (it) => ({
        ...it,
        unit: shownUnit(it, units),
        shown: toShown(it.value, it, units),
      })),
      passages: new Map(solution.flatMap(({ steps }, index) => steps.map(({ name }) => [name, index + 1]))),
    };
  } catch (error) {
    if (error instanceof Unsuitable || error instanceof InputError) return undefined;
    throw error;
  }
}
