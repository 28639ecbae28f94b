import { shareOfPoints } from '../../grading/grade-variant.ts';
import type { Item } from './items.ts';

/** Canvas draws one item from each group. */
export interface Group {
  points: number;
  items: Item[];
}

/**
 * A problem's groups, from the items of each of its variants. Layouts differ in their number of parts, so there are as
 * many groups as the shortest has, and a longer one's parts are spread over them in order. A concept question always
 * goes to the same group, so that no student draws it twice.
 */
export function groupsOf(variants: readonly Item[][], points: number): Group[] {
  const count = Math.min(...variants.map((items) => items.length));
  const concepts = [...new Set(variants.flat().flatMap(({ isConcept, part }) => (isConcept ? part : [])))];
  const placeOf = ({ isConcept, part }: Item, index: number, parts: readonly Item[]): number =>
    isConcept ? concepts.indexOf(part) % count : Math.floor((index * count) / parts.length);
  return Array.from({ length: count }, (_, group) => ({
    points: shareOfPoints(points, count, group),
    items: variants.flatMap((items) => items.filter((item, index) => placeOf(item, index, items) === group)),
  }));
}
