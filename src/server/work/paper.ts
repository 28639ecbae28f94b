import { setImmediate } from 'node:timers/promises';
import type { Upload } from '../../course/files.ts';
import type { Report } from '../../course/notices.ts';
import { type AnswerOptions, readAnswers } from '../../course/results/answers.ts';
import { markProblem } from '../../course/results/marks.ts';
import { problemsOf } from '../../course/runs/run.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { Refusal } from '../refusal.ts';
import type { Assignment } from '../store/assignments.ts';
import { queueScores } from '../store/lti/scores.ts';
import { type Attempt, recordFor, savePaperAttempt } from '../store/records.ts';
import { issueSheets, lockSheet, type Sheet } from '../store/sheets.ts';
import { type Member, membersOf } from '../store/students.ts';
import type { Store } from '../store/tables.ts';
import { sheetLanguage } from './bank-languages.ts';
import { enrolledIn } from './results.ts';

interface Script {
  member: Member;
  sheet: Sheet;
  attempts: Omit<Attempt, 'number'>[];
}

/**
 * Marks a file of answers, and returns the number of students in it. A problem that a student has answered in
 * it takes the place of their earlier paper answers to that problem. The whole file is stored, or none of it.
 */
export async function takePaperAnswers(
  { db, languages }: { db: Store; languages: Languages },
  assignment: Assignment,
  { file, options, report, now }: { file: Upload; options: AnswerOptions; report: Report; now: Date },
): Promise<number> {
  const { bank } = assignment;
  const members = await membersOf(db, assignment.course.id);
  if (members.length === 0) throw new Refusal('noStudents');
  const sheets = await issueSheets(db, assignment, members, now);
  const students = enrolledIn(assignment, members, sheets);
  // Those who are not in the file may have answered on the web.
  const ifMissing = 'Their marks stay as they were.';
  const submissions = await readAnswers(file, { bank, students }, languages, { ...options, ifMissing }, report);

  const scripts: Script[] = [];
  for (const member of students) {
    const [entries, sheet] = [submissions.get(member.id), sheets.get(member.key)];
    if (!entries || !sheet) continue;
    const language = languages.named(sheetLanguage(assignment, member));
    const common = { source: 'paper', request_key: '', lang: language.code, created: now.toISOString() } as const;
    const attempts = problemsOf(member, bank)
      .map((problem, index) => ({ ...common, problem: index, parts: markProblem(problem, index, entries, language) }))
      .filter(({ parts }) => parts.some(({ verdict }) => verdict !== 'blank'));
    scripts.push({ member, sheet, attempts });
    await setImmediate();
  }

  await db.transaction().execute(async (trx) => {
    for (const { member, sheet, attempts } of scripts) {
      await lockSheet(trx, sheet, now);
      const record = await recordFor(trx, assignment, member);
      for (const attempt of attempts) await savePaperAttempt(trx, sheet, record, attempt);
    }
    await queueScores(trx, { assignment_id: assignment.id });
  });
  return scripts.length;
}
