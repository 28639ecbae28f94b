import { questionLabel } from '../../problems/labels.ts';
import { isNumberPart, type Variant } from '../../problems/variant.ts';
import { valueView } from '../views/problem-view.ts';
import { keyFigures } from '../working/precision.ts';
import type { Pages } from './pages.ts';

export interface KeyedStudent {
  id: string;
  name: string;
  /** The language of their sheet, whose letters and digits they will have written. */
  lang: string;
  variants: readonly Variant[];
}

/** The right answers of many students, for marking by hand. */
export function renderKey(pages: Pages, lang: string, students: readonly KeyedStudent[], footer = ''): string {
  const rows = students.map(({ id, name, lang: own, variants }) => ({
    id,
    name,
    problems: variants.map(({ parts }, index) =>
      parts.map((part, place) => ({
        label: questionLabel(index, place),
        value: valueView(
          part.value,
          part.unit,
          pages.typesetter(own),
          isNumberPart(part) ? keyFigures(part) : undefined,
        ),
      })),
    ),
  }));
  return pages.render('key', lang, footer, { students: rows });
}
