import { modelDiagrams, modelFigure } from '../../figures/model-figures.ts';
import type { Model, Results } from '../../mechanics/model.ts';
import { figureViews } from '../views/figure-view.ts';
import { resultKey, resultUnit, unitsOf } from '../views/results.ts';
import type { Pages } from './pages.ts';

/** A model's figure, its results by name, and its diagrams. */
export function renderModelReport(pages: Pages, lang: string, model: Model, results: Results): string {
  const set = pages.typesetter(lang);
  const units = unitsOf(model);
  return pages.render('model', lang, '', {
    figures: figureViews(modelFigure(model, units), set),
    diagrams: figureViews(modelDiagrams(model, results, units), set),
    signs: set.say(`model.signs.${model.kind}`),
    results: Object.entries(results).map(([name, value]) => ({
      name: set.say(resultKey(name, set.language)),
      symbol: set.tex(set.symbolTex(name).source),
      value: set.quantity(value, resultUnit(name, model), 'formula', 5),
    })),
  });
}
