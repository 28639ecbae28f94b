import type { Figure } from '../../figures/figure.ts';
import type { Option } from '../../problems/family.ts';

type Misconception = `believes${string}`;

export interface Figures {
  figure?: Figure;
  /** Drawn in the solution. */
  explanation?: () => Figure;
}

/**
 * A question before its options are shuffled. Its phrases are under `quiz.<id>`: `ask` and `why`.
 *
 * A student may answer with an option's letter or its number. So no figure has a point named A to E, and no option is
 * a count or the number of a point.
 */
export interface Item extends Figures {
  id: string;
  options: Option[];
}

/** The options are the phrase `right`, and a phrase named after each misconception. */
export function inWords(id: string, wrong: [Misconception, Misconception, Misconception], figures?: Figures): Item {
  const options = wrong.map((mistake) => ({ say: `quiz.${id}.${mistake}`, mistake }));
  return { id, options: [{ say: `quiz.${id}.right` }, ...options], ...figures };
}

export function inSymbols(id: string, right: string, wrong: Record<Misconception, string>, figures?: Figures): Item {
  const options = Object.entries(wrong).map(([mistake, formula]) => ({ formula, mistake }));
  return { id, options: [{ formula: right }, ...options], ...figures };
}
