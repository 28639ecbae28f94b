import { titleIn } from '../../documents/course.ts';
import { type FamilyInfo, familiesIn } from '../../documents/languages/family-list.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { loadReadyBank } from './bank.ts';
import { readyBanks } from './ready-banks.ts';

/** What `atalet list` shows. */
export interface Catalogue {
  families: FamilyInfo[];
  banks: { name: string; title: string; problems: number }[];
  languages: string[];
}

export function catalogueOf(languages: Languages, lang: string): Catalogue {
  return {
    families: familiesIn(languages.named(lang)),
    banks: readyBanks().map((name) => {
      const bank = loadReadyBank(name, languages);
      return { name, title: titleIn(bank, lang), problems: bank.problems.length };
    }),
    languages: languages.all.map(({ code }) => code),
  };
}
