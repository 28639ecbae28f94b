import type { BankProblem } from '../../course/banks/bank.ts';
import { problemsOf } from '../../course/runs/run.ts';
import type { SetProblem } from '../../documents/views/drawn-problem.ts';
import { found } from '../refusal.ts';
import { type Assignment, extensionFor } from '../store/assignments.ts';
import { type Sheet, sheetFor } from '../store/sheets.ts';
import type { Member } from '../store/students.ts';
import type { Store } from '../store/tables.ts';
import { type Extension, type Terms, termsFor } from './rules.ts';

/** One student at one assignment, at the moment of a request. */
export interface StudentWork {
  assignment: Assignment;
  member: Member;
  sheet: Sheet;
  problems: (BankProblem & SetProblem)[];
  extension?: Extension;
  terms: Terms;
  now: Date;
}

export async function openStudentWork(
  db: Store,
  assignment: Assignment,
  member: Member,
  now: Date,
): Promise<StudentWork> {
  const extension = await extensionFor(db, assignment, member);
  const sheet = await sheetFor(db, assignment, member, now);
  const terms = termsFor(assignment.rules, extension, now);
  return { assignment, member, sheet, problems: problemsOf(sheet, assignment.bank), extension, terms, now };
}

export function problemAt({ problems }: StudentWork, index: number): BankProblem & SetProblem {
  return found(problems[index]);
}
