// The default bank, drawn for a class.
import { loadBank } from '../dist/course/bank.js';
import { issueVariants } from '../dist/course/issue.js';
import { numberedClass } from '../dist/course/roster.js';
import { loadLanguages } from '../dist/documents/languages.js';
import { openTemplates } from '../dist/documents/templates.js';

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
