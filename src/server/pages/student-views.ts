import type { Marked } from '../../course/marks.ts';
import { titleIn } from '../../documents/course.ts';
import { exerciseView, type Sitting, type Typed } from '../../documents/exercise-view.ts';
import type { Typesetter } from '../../documents/typesetter.ts';
import type { Assignment } from '../store/assignments.ts';
import type { SheetRecord } from '../store/records.ts';
import type { Receipt } from '../work/hand-in.ts';
import { settled } from '../work/results.ts';
import type { Terms } from '../work/rules.ts';
import { problemAt, type Seat } from '../work/seat.ts';
import {
  attemptsAt,
  pointsOf,
  problemsHandedIn,
  type Standing,
  scoreOf,
  standingOf,
  totalScore,
} from '../work/standing.ts';
import { timeText } from './times.ts';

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
  const keys = ['separately', attempts > 1 && counts, !showsMarks && 'marksLater', solutions !== 'never' && solutions];
  return keys.flatMap((key) => (key ? [set.say(`web.terms.${key}`)] : []));
}

/** What has just been sent for a problem, and what came of it. */
export interface News {
  receipt: Receipt;
  parts: Marked[];
}

const typedIn = (parts: readonly Marked[]): Typed =>
  Object.fromEntries(parts.map(({ question, text }) => [question, text]));

function sittingOf(
  seat: Seat,
  index: number,
  record: SheetRecord,
  standing: Standing,
  draft: Typed | undefined,
  set: Typesetter,
  news?: News,
): Sitting {
  const { closure, counted, showsSolution } = standing;
  const attempt = closure ? counted : attemptsAt(record, index).at(-1);
  const explain = (part: Marked): ReturnType<typeof settled> =>
    // The number of a step is no use without the solution.
    settled(
      showsSolution ? part : { ...part, step: undefined },
      record,
      seat.assignment,
      problemAt(seat, index).family,
      set.language,
    );
  const marked = seat.terms.showsMarks ? attempt?.parts.map(explain) : undefined;
  return {
    typed: (closure && attempt ? undefined : draft) ?? typedIn(attempt?.parts ?? []),
    // Of a refused hand-in, only what could not be read is told. Any other verdict would be a free attempt.
    results: problemAt(seat, index).variant.parts.map((_, place) => {
      const sent = news?.receipt === 'unreadable' ? news.parts[place] : undefined;
      return sent?.verdict === 'unreadable' ? explain(sent) : marked?.[place];
    }),
    steps: showsSolution ? Number.POSITIVE_INFINITY : 0,
    closed: closure !== undefined,
  };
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
  seat: Seat,
  index: number,
  record: SheetRecord,
  draft: Typed | undefined,
  set: Typesetter,
  news?: News,
): object {
  const { assignment, terms, sheet } = seat;
  const problem = problemAt(seat, index);
  const standing = standingOf(record, index, assignment, terms);
  const { counted, closure, left, mayReveal, showsSolution } = standing;
  const last = attemptsAt(record, index).at(-1);
  const marksOf = (attempt = counted): unknown =>
    terms.showsMarks &&
    attempt &&
    set.say('feedback.outOf', { score: set.count(scoreOf(record, attempt)), max: set.count(problem.points) });
  return {
    ...exerciseView(problem, index, set, sittingOf(seat, index, record, standing, draft, set, news)),
    place: index + 1,
    draftKey: `${sheet.id} ${index}`,
    revision: assignment.revision,
    left: !closure && set.count(left),
    marks: marksOf(),
    lastMarks: last !== counted && marksOf(last),
    handedIn: timeText(last?.created, assignment.course.time_zone, set),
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
