import type { BankProblem } from '../../course/bank.ts';
import { problemsOf } from '../../course/run.ts';
import type { SetProblem } from '../../documents/posed.ts';
import { found } from '../refusal.ts';
import { type Assignment, extensionFor } from '../store/assignments.ts';
import { type Sheet, sheetFor } from '../store/sheets.ts';
import type { Member } from '../store/students.ts';
import type { Store } from '../store/tables.ts';
import { type Extension, type Terms, termsFor } from './rules.ts';

/** One student at one assignment, at the moment of a request. */
export interface Seat {
  assignment: Assignment;
  member: Member;
  sheet: Sheet;
  problems: (BankProblem & SetProblem)[];
  extension?: Extension;
  terms: Terms;
  now: Date;
}

export async function takeSeat(db: Store, assignment: Assignment, member: Member, now: Date): Promise<Seat> {
  const extension = await extensionFor(db, assignment, member);
  const sheet = await sheetFor(db, assignment, member, now);
  const terms = termsFor(assignment.rules, extension, now);
  return { assignment, member, sheet, problems: problemsOf(sheet, assignment.bank), extension, terms, now };
}

export function problemAt({ problems }: Seat, index: number): BankProblem & SetProblem {
  return found(problems[index]);
}
