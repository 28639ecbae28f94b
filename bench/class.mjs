// The default bank, drawn for a class.
import { loadBank } from '../dist/course/banks/bank.js';
import { numberedClass } from '../dist/course/class-lists/roster.js';
import { issueVariants } from '../dist/course/runs/issue.js';
import { loadLanguages } from '../dist/documents/languages/languages.js';
import { openTemplates } from '../dist/documents/languages/templates.js';

export const SEED = 'bench';
export const languages = loadLanguages(openTemplates());
export const bank = loadBank(undefined, languages);

/** @param {number} count */
export function runOf(count) {
  const students = numberedClass(count).map((it) => ({
    ...it,
    file: it.id,
    variants: issueVariants(bank, SEED, it.id),
  }));
  return { seed: SEED, bank, languages: ['en'], formats: ['html'], look: '', students };
}
