import { createPhrases, type Phrases } from '../../documents/languages/phrases.ts';

export function phrasesFrom(sources: Readonly<Record<string, string>>): Phrases {
  const written = Object.entries(sources).map(([key, source]) => [key, { file: 'page', source }] as const);
  return createPhrases(new Map(written), document.documentElement.lang);
}
