import type { Marked } from '../../../course/results/marks.ts';
import { titleIn } from '../../../documents/course.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { exerciseView, verdictView } from '../../../documents/views/exercise-view.ts';
import type { Assignment } from '../../store/assignments.ts';
import type { Draft, SheetRecord } from '../../store/records.ts';
import type { Receipt } from '../../work/hand-in.ts';
import {
  isUnsent,
  lastOnWeb,
  pointsOf,
  problemsHandedIn,
  scoreOf,
  statusOf,
  totalScore,
} from '../../work/problem-status.ts';
import { settled } from '../../work/results.ts';
import type { Terms } from '../../work/rules.ts';
import { problemAt, type StudentWork } from '../../work/student-work.ts';
import { timeText } from '../forms/times.ts';
import { attemptsView } from './attempts-view.ts';

// All that a student's browser is told of graded work is chosen here.

export function summaryView(assignment: Assignment, terms: Terms, record: SheetRecord, set: Typesetter): object {
  const { bank, course } = assignment;
  return {
    title: titleIn(bank, set.language.code),
    phase: terms.phase,
    state: set.say(`web.phase.${terms.phase}`),
    opens: terms.phase === 'early' && timeText(terms.opens, course.time_zone, set),
    due: timeText(terms.due, course.time_zone, set),
    handedIn: set.count(problemsHandedIn(record)),
    problemCount: set.count(bank.problems.length),
    score: terms.showsMarks && record.attempts.length > 0 && set.count(totalScore(record, assignment)),
    max: set.count(pointsOf(assignment)),
  };
}

/** The assignment's rules, in sentences. */
export function rulesText({ counts, showsMarks, solutions, attempts }: Terms, set: Typesetter): unknown[] {
  const keys = [
    attempts > 0 && 'separately',
    attempts > 1 && counts,
    !showsMarks && 'marksLater',
    solutions !== 'never' && solutions,
  ];
  return keys.flatMap((key) => (key ? [set.say(`web.terms.${key}`)] : []));
}

/** What has just been sent for a problem, and what came of it. */
export interface News {
  receipt: Receipt;
  parts: Marked[];
}

const TONES: Record<Receipt, string> = {
  accepted: '',
  repeated: '',
  closed: 'bad',
  empty: 'warn',
  unreadable: 'warn',
  incomplete: 'warn',
};

export function problemSection(
  studentWork: StudentWork,
  index: number,
  record: SheetRecord,
  draft: Draft | undefined,
  set: Typesetter,
  news?: News,
): object {
  const { assignment, terms, sheet } = studentWork;
  const problem = problemAt(studentWork, index);
  const { counted, closure, left, mayReveal, showsSolution } = statusOf(record, index, assignment, terms);
  const judge = (part: Marked): { text: string } => {
    // The number of a step is no use without the solution.
    const shown = showsSolution ? part : { ...part, step: undefined };
    return { ...verdictView(settled(shown, record, assignment, problem.family, set.language), set), text: part.text };
  };
  const last = lastOnWeb(record, index);
  const results = problem.variant.parts.map((_, place) => {
    // Of a refused hand-in, only what could not be read is told. Any other verdict would be a free attempt.
    const sent = news?.receipt === 'unreadable' ? news.parts[place] : undefined;
    if (sent?.verdict === 'unreadable') return { ...judge(sent), marks: undefined };
    const part = terms.showsMarks ? last?.parts[place] : undefined;
    return part && judge(part);
  });
  const steps = showsSolution ? Number.POSITIVE_INFINITY : 0;
  const verdictOn = (part: Marked): object => ({ result: judge(part) });
  return {
    ...exerciseView(problem, index, set, { typed: draft?.typed ?? {}, results, steps, closed: closure !== undefined }),
    place: index + 1,
    draftKey: `${sheet.id} ${index}`,
    revision: assignment.revision,
    left: !closure && set.count(left),
    marks:
      terms.showsMarks &&
      counted &&
      set.say('feedback.outOf', { score: set.count(scoreOf(record, counted)), max: set.count(problem.points) }),
    attempts: attemptsView(studentWork, index, record, set, terms.showsMarks ? verdictOn : undefined),
    // The boxes tell only of the last attempt on the web.
    showsCounted: terms.showsMarks && counted !== last,
    unsent: !news && isUnsent(draft, last),
    closure: closure && closure !== 'revealed' && set.say(`web.closure.${closure}`),
    solved: closure === 'solved',
    mayReveal: mayReveal && !showsSolution,
    forfeits: closure !== 'solved',
    news: news && {
      tone: TONES[news.receipt],
      text: set.say(`web.receipt.${news.receipt}`),
      askAgain: news.receipt === 'incomplete',
    },
  };
}
