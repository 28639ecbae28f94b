import { problemOf } from '../../problems/create.ts';
import type { Units } from '../../problems/draw.ts';
import type { Family, Problem } from '../../problems/family.ts';
import { mapValues } from '../../problems/formulas.ts';
import type { Variant } from '../../problems/variant.ts';
import { shownUnit, toShown } from '../../quantities/units.ts';
import type { Blanks } from '../languages/phrases.ts';
import { type Html, html } from '../markup.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';

/** A variant in its place on a student's sheet. */
export interface SetProblem {
  family: Family;
  variant: Variant;
  points: number;
  tolerance: number;
}

/** A problem drawn again from its variant, with all that is needed to put it into words. */
export interface DrawnProblem extends Problem {
  units: Units;
  family: Family;
  variant: Variant;
}

/** A student's sheet and solution are set one after the other, and so share their problems' draws. */
const recent = new Map<Variant, DrawnProblem>();
const MAX_RECENT = 60;

export function redraw({ family, variant }: Pick<SetProblem, 'family' | 'variant'>): DrawnProblem {
  const known = recent.get(variant);
  if (known?.family === family) return known;
  if (recent.size >= MAX_RECENT) recent.clear();
  const drawn = { ...problemOf(family, variant), family, variant };
  recent.set(variant, drawn);
  return drawn;
}

/** Givens with their values: "b = 40 mm". */
export function givenList({ givens, units }: DrawnProblem, names: readonly string[], set: Typesetter): Html {
  const equations = Object.entries(givens)
    .filter(([name]) => names.includes(name))
    .map(([name, given]) => {
      const quantity = set.given(toShown(given.value, given, units), shownUnit(given, units));
      // In right-to-left text Chrome breaks at a plain space here, in spite of nowrap.
      return `<bdi dir="ltr" class="given">${set.math(name)}\u00a0=\u00a0${quantity}</bdi>`;
    });
  return html(equations.join(set.language.phrases.text(equations.length > 2 ? 'sheet.comma' : 'sheet.and')));
}

/** A blank for each given, set only if a phrase uses it, and for each of the problem's symbols. */
export function blanksOf(drawn: DrawnProblem, set: Typesetter): Blanks {
  const givens = Object.keys(drawn.givens).map((name) => [name, () => givenList(drawn, [name], set)]);
  return {
    ...Object.fromEntries(givens),
    ...mapValues(drawn.blanks ?? {}, (names) => givenList(drawn, names, set)),
    ...mapValues(drawn.symbols ?? {}, set.math),
  };
}
