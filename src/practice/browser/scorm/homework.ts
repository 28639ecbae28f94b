import type { BankProblem } from '../../../course/banks/bank.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import type { SetProblem } from '../../../documents/views/drawn-problem.ts';
import { answersTo, exerciseView, type Typed, verdictView } from '../../../documents/views/exercise-view.ts';
import { isInDoubt } from '../../../grading/check-answer.ts';
import { markVariant, type PartResult, totalOf } from '../../../grading/grade-variant.ts';
import { whyHandedBack } from '../../../grading/handed-back.ts';
import { questionLabel } from '../../../problems/labels.ts';
import type { Entry } from '../../suspend-data.ts';
import { feedbackAlone, readerIn } from '../page-setup.ts';

// One problem of a SCORM package: its attempts, its marks and its view.

export interface Item {
  problem: BankProblem & SetProblem;
  index: number;
  entry: Entry;
  attempts: number;
  /** The LMS has opened the package to be looked at, and would store nothing. */
  isReview: boolean;
}

export interface News {
  receipt: 'accepted' | 'repeated' | 'empty' | 'unreadable' | 'incomplete';
  parts: PartResult[];
}

const byLabel = ({ index }: Item, texts: readonly string[]): Typed =>
  Object.fromEntries(texts.map((text, part) => [questionLabel(index, part), text]));

export function keepTyped({ problem, index, entry }: Item, typed: Typed): void {
  entry.typed = problem.variant.parts.map((_, part) => typed[questionLabel(index, part)] ?? '');
}

function mark(item: Item, texts: readonly string[], lang: string): PartResult[] {
  const { problem, index } = item;
  return markVariant(problem.variant, answersTo(problem.variant, index, byLabel(item, texts)), readerIn(lang), problem)
    .parts;
}

export function closureOf({ problem, entry, attempts }: Item): 'solved' | 'noAttempts' | 'revealed' | undefined {
  if (entry.best === problem.points) return 'solved';
  return entry.used >= attempts ? 'noAttempts' : entry.revealed ? 'revealed' : undefined;
}

export function handIn(item: Item, lang: string, partial: boolean): News {
  const { entry } = item;
  const parts = mark(item, entry.typed, lang);
  // With no instructor to decide between two readings, the learner is asked to.
  const fault = parts.some(isInDoubt) ? 'unreadable' : whyHandedBack(parts, partial);
  const readOf = (results: PartResult[]): string =>
    JSON.stringify(results.map(({ text, value }) => [text.trim(), value]));
  if (entry.used > 0 && readOf(mark(item, entry.sent, entry.lang)) === readOf(parts))
    return { receipt: 'repeated', parts };
  if (fault) return { receipt: fault, parts };
  Object.assign(entry, {
    used: entry.used + 1,
    best: Math.max(entry.best, totalOf(parts).score),
    sent: entry.typed,
    lang,
  });
  return { receipt: 'accepted', parts };
}

export function itemView(item: Item, set: Typesetter, news?: News): object {
  const { problem, index, entry, attempts, isReview } = item;
  const closure = closureOf(item);
  const judge = (part: PartResult): { text: string } => {
    const feedback = feedbackAlone(entry.revealed ? part : { ...part, step: undefined }, problem.family, set);
    return { ...verdictView({ ...part, feedback }, set), text: part.text };
  };
  const marked = entry.sent.length > 0 ? mark(item, entry.sent, entry.lang) : [];
  const results = problem.variant.parts.map((_, place) => {
    const [sent, part] = [news?.parts[place], marked[place]];
    if (sent && isInDoubt(sent))
      return { ...judge(sent), verdict: 'unreadable', name: set.say('verdict.unreadable'), marks: undefined };
    return part && judge(part);
  });
  const steps = entry.revealed ? Number.POSITIVE_INFINITY : 0;
  const isRefused = news && news.receipt !== 'accepted' && news.receipt !== 'repeated';
  return {
    ...exerciseView(problem, index, set, {
      typed: byLabel(item, entry.typed),
      results,
      steps,
      closed: isReview || closure !== undefined,
    }),
    place: index + 1,
    left: !closure && !isReview && set.count(attempts - entry.used),
    marks:
      entry.used > 0 && set.say('feedback.outOf', { score: set.count(entry.best), max: set.count(problem.points) }),
    closure: closure && closure !== 'revealed' && set.say(`web.closure.${closure}`),
    solved: closure === 'solved',
    mayReveal: !entry.revealed && entry.used > 0 && (!isReview || closure !== undefined),
    forfeits: !closure,
    news: news && {
      tone: isRefused && 'warn',
      text: set.say(`web.receipt.${news.receipt}`),
      askAgain: news.receipt === 'incomplete',
    },
  };
}
