import { setImmediate } from 'node:timers/promises';
import { fileStem } from '../../course/class-lists/ids.ts';
import {
  type Marked,
  markProblem,
  overridden,
  type PartMarks,
  type StudentMarks,
  withFeedback,
} from '../../course/results/marks.ts';
import { type Enrolled, problemsOf } from '../../course/runs/run.ts';
import type { Language, Languages } from '../../documents/languages/languages.ts';
import type { Family } from '../../problems/family.ts';
import type { Assignment } from '../store/assignments.ts';
import { emptyRecord, recordsOf, type SheetRecord } from '../store/records.ts';
import { type Sheet, sheetsOf } from '../store/sheets.ts';
import { type Member, membersOf } from '../store/students.ts';
import type { Store } from '../store/tables.ts';
import { sheetLanguage } from './bank-languages.ts';
import { countedAttempt, decisionOn, pointsOf, totalScore } from './problem-status.ts';

/** A stored part with its feedback, and with the instructor's decision if there is one. */
export function settled(
  part: Marked,
  record: SheetRecord,
  { bank }: Assignment,
  family: Family,
  language: Language,
): PartMarks {
  const decision = decisionOn(record, part);
  return decision
    ? overridden(part, decision.score, decision.note, language)
    : withFeedback(part, bank, family, language);
}

/** The class as a run has it. A student who has no sheet yet has no variants. */
export function enrolledIn(
  assignment: Assignment,
  members: readonly Member[],
  sheets: ReadonlyMap<string, Sheet>,
): (Enrolled & Member)[] {
  const taken = new Set<string>();
  return members.map((member) => ({
    ...member,
    lang: sheetLanguage(assignment, member),
    file: fileStem(member.id, taken),
    variants: sheets.get(member.key)?.variants ?? [],
  }));
}

export interface MemberMarks extends StudentMarks {
  student: Enrolled & Member;
  record: SheetRecord;
}

/** Everybody's marks, from the attempts that count. */
export async function classMarks(db: Store, assignment: Assignment, languages: Languages): Promise<MemberMarks[]> {
  const members = await membersOf(db, assignment.course.id);
  const records = await recordsOf(db, assignment);
  const marks: MemberMarks[] = [];
  for (const student of enrolledIn(assignment, members, await sheetsOf(db, assignment, members))) {
    const record = records.get(student.key) ?? emptyRecord();
    const submitted = record.attempts.length > 0;
    const language = languages.named(sheetLanguage(assignment, student));
    const parts = (submitted ? problemsOf(student, assignment.bank) : []).flatMap((problem, index) => {
      const marked =
        countedAttempt(record, index, assignment.rules)?.parts ?? markProblem(problem, index, undefined, language);
      return marked.map((part) => settled(part, record, assignment, problem.family, language));
    });
    const [score, max] = [totalScore(record, assignment), pointsOf(assignment)];
    marks.push({ student, record, lang: language.code, submitted, score, max, parts });
    if (marks.length % 50 === 0) await setImmediate();
  }
  return marks;
}
