import { FAMILIES, TOPICS } from '../../families/registry.ts';
import { drawVariant } from '../../problems/create.ts';
import type { Family } from '../../problems/family.ts';
import { DEFAULT_TOLERANCE } from '../../quantities/tolerance.ts';
import { titleOf } from '../languages/wording.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import { redraw } from '../views/drawn-problem.ts';
import { type ProblemView, problemView } from '../views/problem-view.ts';
import type { Pages } from './pages.ts';

export function exampleOf(family: Family, layout: string, set: Typesetter): ProblemView {
  const variant = drawVariant(family, { seed: `gallery ${layout}`, layouts: [layout] });
  const problem = { family, variant, points: 0, tolerance: DEFAULT_TOLERANCE };
  return problemView(problem, redraw(problem), 0, set);
}

/** One variant of every layout of every family, as a student would see it. */
export function renderGallery(pages: Pages, lang: string): string {
  const set = pages.typesetter(lang);
  const topics = TOPICS.map((topic) => ({
    topic,
    name: set.say(`topics.${topic}`),
    families: FAMILIES.filter((family) => family.topic === topic).map((family) => ({
      id: family.id,
      title: titleOf(family, set),
      layouts: Object.entries(family.layouts).map(([layout, [difficulty]]) => ({
        layout,
        difficulty: set.say(`difficulty.${difficulty}`),
        ...exampleOf(family, layout, set),
      })),
    })),
  }));
  return pages.render('gallery', lang, '', { topics });
}
