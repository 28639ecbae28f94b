import type { Marked } from '../../../course/results/marks.ts';
import { asTyped } from '../../../documents/pages/feedback-page.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { valueView } from '../../../documents/views/problem-view.ts';
import type { Variant } from '../../../problems/variant.ts';
import type { SheetRecord } from '../../store/records.ts';
import { attemptsAt, countedAttempt, scoreOf } from '../../work/problem-status.ts';
import { problemAt, type StudentWork } from '../../work/student-work.ts';
import { timeText } from '../forms/times.ts';

/** An answer and its readings. Nothing here depends on the key. */
export function answerView(
  { id, question, text, value, choice, alternatives = [] }: Marked,
  variant: Variant | undefined,
  set: Typesetter,
): object {
  const { unit = '', value: key } = variant?.parts.find((part) => part.id === id) ?? {};
  const isChoice = typeof key === 'string' && choice !== undefined;
  return {
    question,
    text: isChoice ? valueView(choice, '', set) : asTyped(text),
    readings: [value ?? [], alternatives].flat().map((it) => valueView(it, unit, set, 5)),
  };
}

/** A problem's attempts. `judge` tells of one answer, and without it nothing is told of any marks. */
export function attemptsView(
  studentWork: StudentWork,
  index: number,
  record: SheetRecord,
  set: Typesetter,
  judge?: (part: Marked) => object,
): object[] {
  const { rules, course } = studentWork.assignment;
  const { variant, points } = problemAt(studentWork, index);
  const attempts = attemptsAt(record, index);
  const onWeb = attempts.filter(({ source }) => source === 'web');
  const counted = countedAttempt(record, index, rules);
  return attempts.map((attempt) => ({
    name:
      attempt.source === 'paper'
        ? set.say('web.work.onPaper')
        : set.say('web.work.attempt', { n: set.count(onWeb.indexOf(attempt) + 1) }),
    time: timeText(attempt.created, course.time_zone, set),
    counts: judge !== undefined && attempt === counted,
    marks: judge && set.say('feedback.outOf', { score: set.count(scoreOf(record, attempt)), max: set.count(points) }),
    answers: attempt.parts.map((part) => ({ ...answerView(part, variant, set), ...judge?.(part) })),
  }));
}
