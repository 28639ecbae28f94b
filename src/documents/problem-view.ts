import { drawFigure, type Figure } from '../figures/figure.ts';
import { problemOf } from '../problems/create.ts';
import type { Units } from '../problems/draw.ts';
import type { Problem } from '../problems/family.ts';
import { questionLabel } from '../problems/labels.ts';
import { familyNamed } from '../problems/registry.ts';
import type { Part, Variant } from '../problems/variant.ts';
import { unitOf } from '../quantities/units.ts';
import { describeFigure } from './describe-figure.ts';
import type { Blanks } from './phrases.ts';
import { type Html, html, type Typesetter } from './typesetter.ts';

/** A variant in its place on a student's sheet. */
export interface SetProblem {
  variant: Variant;
  points: number;
  tolerance: number;
}

/** A problem drawn again from its variant, with all that is needed to put it into words. */
export interface Posed extends Problem {
  units: Units;
  variant: Variant;
}

export interface FigureView {
  svg: Html;
  caption?: Html;
  wide: boolean;
}

export interface PartView {
  label: string;
  name: Html;
  symbol: Html;
  unit: Html;
  /** The direction that counts as positive, where the part has one. */
  positive?: Html;
}

/** What a sheet shows of a problem. No answer is in it, so no template can leak one. */
export interface ProblemView {
  number: string;
  title: Html;
  points: Html;
  tolerance: Html;
  statement: Html;
  figure: FigureView;
  parts: PartView[];
}

export function pose(variant: Variant): Posed {
  return { ...problemOf(familyNamed(variant.family, variant.version), variant), variant };
}

/** Givens with their values: "b = 40 mm". */
export function givenList({ givens, units }: Posed, names: readonly string[], set: Typesetter): Html {
  const equations = Object.entries(givens)
    .filter(([name]) => names.includes(name))
    .map(([name, { value, kind }]) => {
      const quantity = set.quantity(value, unitOf(kind, units), 'prose');
      return `<bdi dir="ltr" class="given">${set.math(name)} = ${quantity}</bdi>`;
    });
  return html(equations.join(set.language.phrases.text('sheet.and')));
}

/** A blank for each given, set only if a phrase uses it. */
export function givenBlanks(posed: Posed, set: Typesetter): Blanks {
  return Object.fromEntries(Object.keys(posed.givens).map((name) => [name, () => givenList(posed, [name], set)]));
}

/** A key with a dot is shared by all families. Any other is in the family's own file, under `group`. */
export function sentences(posed: Posed, group: string, keys: readonly string[], blanks: Blanks, set: Typesetter): Html {
  const full = (key: string): string => (key.includes('.') ? key : `families.${posed.variant.family}.${group}.${key}`);
  return html(keys.map((key) => set.say(full(key), blanks)).join(' '));
}

export function figureView(figure: Figure, set: Typesetter): FigureView {
  const hasLengths = figure.kind === 'section' && [...(figure.measures ?? []), ...(figure.callouts ?? [])].length > 0;
  return {
    svg: html(drawFigure(figure, set.lettering, describeFigure(figure, set))),
    caption: hasLengths ? set.say('sheet.dimensions', { unit: set.unit(figure.unit) }) : undefined,
    wide: figure.kind !== 'section',
  };
}

/** `R_A` is the phrase parts.R, about the point A. */
export function partName(id: string, set: Typesetter): Html {
  const [kind, point] = id.split('_');
  return set.say(`parts.${kind}`, { point: point && set.math(point) });
}

function partView(part: Part, label: string, set: Typesetter): PartView {
  return {
    label,
    name: partName(part.id, set),
    symbol: set.math(part.id),
    unit: part.unit === 'deg' ? set.say('sheet.degrees') : set.unit(part.unit),
    positive: part.positive && set.say(`positive.${part.positive}`),
  };
}

export function problemView(
  { points, tolerance }: SetProblem,
  posed: Posed,
  index: number,
  set: Typesetter,
): ProblemView {
  return {
    number: set.count(index + 1),
    title: set.say(`families.${posed.variant.family}.title`),
    points: set.say('sheet.points', { points: set.count(points) }),
    tolerance: set.say('sheet.tolerance', { percent: set.count(100 * tolerance) }),
    statement: sentences(posed, 'statement', posed.statement, givenBlanks(posed, set), set),
    figure: figureView(posed.figure, set),
    parts: posed.variant.parts.map((part, i) => partView(part, questionLabel(index, i), set)),
  };
}
