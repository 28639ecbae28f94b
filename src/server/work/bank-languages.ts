import type { Bank } from '../../course/banks/bank.ts';
import { checkOwnWords, familyOf, isWrittenIn } from '../../course/banks/pool.ts';
import { issueVariants } from '../../course/runs/issue.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import type { Assignment } from '../store/assignments.ts';
import type { Member } from '../store/students.ts';

export function hasLanguage({ problems }: Bank, code: string): boolean {
  return problems.every(({ pool }) => pool.every((choice) => isWrittenIn(familyOf(choice), code)));
}

/** The language of a student's paper sheet, in which their paper answers are read. */
export function sheetLanguage({ bank, lang }: Assignment, member: Member): string {
  return member.lang && hasLanguage(bank, member.lang) ? member.lang : lang;
}

/** Refuses now what would otherwise fail in front of a student. */
export function checkBank(bank: Bank, lang: string, languages: Languages): Bank {
  checkOwnWords(bank.problems, languages.named(lang));
  issueVariants(bank, 'trial', 'trial');
  return bank;
}
