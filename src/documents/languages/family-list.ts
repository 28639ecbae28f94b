import { FAMILIES } from '../../families/registry.ts';
import type { Difficulty } from '../../problems/family.ts';
import { mapValues } from '../../problems/formulas.ts';
import type { Language } from './languages.ts';

export interface FamilyInfo {
  id: string;
  topic: string;
  version: number;
  title: string;
  layouts: string[];
  /** For each layout. */
  difficulty: Record<string, Difficulty>;
}

export function familiesIn({ phrases }: Language): FamilyInfo[] {
  return FAMILIES.map(({ id, topic, version, layouts }) => ({
    id,
    topic,
    version,
    title: phrases.text(`families.${id}.title`),
    layouts: Object.keys(layouts),
    difficulty: mapValues(layouts, ([level]) => level),
  }));
}
