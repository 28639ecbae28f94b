import { isDeepStrictEqual } from 'node:util';
import { cleanText } from '../../course/class-lists/ids.ts';
import { marksIn } from '../../course/results/overrides.ts';
import { found } from '../refusal.ts';
import { queueScores } from '../store/lti/scores.ts';
import { answerKey, decisionKey, recordFor, saveDecision } from '../store/records.ts';
import { lockSheet } from '../store/sheets.ts';
import type { Store } from '../store/tables.ts';
import type { StudentWork } from './student-work.ts';

export const MAX_NOTE_LENGTH = 500;

export interface Ruling {
  question: string;
  /** The `answerKey` of the text that it is about. */
  answer: string;
  /** `correct`, `incorrect`, a percentage or marks. Empty withdraws an earlier decision. */
  decision: string;
  note: string;
}

/** Stores the instructor's marks for one answer. */
export function decide(db: Store, { assignment, member, sheet, now }: StudentWork, ruling: Ruling): Promise<void> {
  const { question, answer } = ruling;
  return db.transaction().execute(async (trx) => {
    await lockSheet(trx, sheet, now);
    const record = await recordFor(trx, assignment, member);
    const parts = record.attempts.flatMap((attempt) => attempt.parts);
    const { max } = found(parts.find((part) => part.question === question && answerKey(part.text) === answer));
    const written = cleanText(ruling.decision);
    const note = cleanText(ruling.note.slice(0, MAX_NOTE_LENGTH));
    const decision = written ? { score: found(marksIn(written, max), 'badMarks'), note } : undefined;
    if (isDeepStrictEqual(decision, record.decisions.get(decisionKey(question, answer)))) return;
    await saveDecision(trx, sheet, question, answer, decision);
    await queueScores(trx, { assignment_id: assignment.id, student_id: member.key });
  });
}
