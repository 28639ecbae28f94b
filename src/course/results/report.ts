import { mistakeText, partName, sentences, titleOf } from '../../documents/languages/wording.ts';
import { asTyped } from '../../documents/pages/feedback-page.ts';
import type { Pages } from '../../documents/pages/pages.ts';
import { blanksOf, redraw } from '../../documents/views/drawn-problem.ts';
import { histogram } from '../../documents/views/histogram.ts';
import { valueView } from '../../documents/views/problem-view.ts';
import { inHundredths } from '../../grading/grade-variant.ts';
import { localise } from '../../quantities/write-number.ts';
import type { Bank } from '../banks/bank.ts';
import { familyIn, familyOf } from '../banks/pool.ts';
import type { Notice } from '../notices.ts';
import { questionsOf } from '../runs/run.ts';
import { findCopiedAnswers } from './copied-answers.ts';
import type { StudentMarks } from './marks.ts';
import { needsDecision } from './overrides.ts';
import { BINS, distribution, mean, median, mistakeCounts, partStatistics } from './statistics.ts';

/** `linkTo` gives the address of a student's marked work, where there is one. */
export function renderReport(
  pages: Pages,
  bank: Bank,
  lang: string,
  everyone: readonly StudentMarks[],
  notices: readonly Notice[],
  linkTo: (marks: StudentMarks) => string | false,
): string {
  const set = pages.typesetter(lang);
  const { phrases } = set.language;
  const marks = everyone.filter(({ submitted }) => submitted);
  const scores = marks.map(({ score }) => score);
  const number = (value: number): string => set.count(inHundredths(value));
  const percent = (share: number): string => phrases.text('report.percent', { n: set.count(Math.round(100 * share)) });
  const width = (share: number): number => Math.round(100 * Math.max(0, share));

  const counts = distribution(marks);
  const edges = Array.from({ length: BINS + 1 }, (_, bin) => set.count((100 * bin) / BINS));
  const description = counts.map((count, bin) =>
    phrases.text('report.bin', { from: edges[bin], to: edges[bin + 1], n: set.count(count) }),
  );
  const summary = marks.length > 0 && {
    mean: number(mean(scores)),
    median: number(median(scores)),
    lowest: number(scores.reduce((a, b) => Math.min(a, b))),
    highest: number(scores.reduce((a, b) => Math.max(a, b))),
    chart: histogram(counts, edges, set.count, description.join(' ')),
  };

  const statistics = partStatistics(marks);
  const parts = statistics.flatMap(
    ({ problem, variant, id, questions, students, difficulty, discrimination }, index) => {
      const inBank = bank.problems[problem];
      if (!variant || !inBank) return [];
      const drawn = redraw({ family: familyIn(inBank, variant), variant });
      const question = drawn.questions?.find((it) => it.id === id);
      const before = statistics[index - 1];
      return {
        heading: (before?.problem !== problem || before.family !== variant.family) && {
          number: set.count(problem + 1),
          title: titleOf(drawn.family, set),
        },
        questions: questions.join(' '),
        symbol: !question && set.math(id),
        name: question
          ? sentences(drawn.family, 'statement', [question.say], blanksOf(drawn, set), set)
          : partName(drawn.family, id, set, drawn.names?.[id]),
        students: set.count(students),
        difficulty: { text: percent(difficulty), width: width(difficulty) },
        discrimination: discrimination !== undefined && {
          text: localise(discrimination.toFixed(2), set.prose),
          width: width(discrimination),
        },
      };
    },
  );

  const undecided = marks.flatMap(({ student, parts: answers }) =>
    answers.filter(needsDecision).map(({ question, text, verdict, value, alternatives = [] }) => {
      const key = questionsOf(student).find(({ label }) => label === question)?.part;
      const readings =
        value === undefined ? [] : [value, ...alternatives].map((it) => set.quantity(it, key?.unit ?? ''));
      const shown = { text: asTyped(text), verdict: phrases.text(`verdict.${verdict}`) };
      return { student, question, ...shown, readings, key: key && valueView(key.value, key.unit, set) };
    }),
  );

  const families = bank.problems.flatMap((problem) => problem.pool.map(familyOf));
  return pages.render('report', lang, '', {
    graded: set.count(marks.length),
    enrolled: set.count(everyone.length),
    max: number(everyone[0]?.max ?? 0),
    summary,
    notices,
    undecided,
    parts,
    mistakes: mistakeCounts(marks).map(({ id, students, questions }) => ({
      id,
      description: mistakeText(
        id,
        set.language,
        families.find(({ words }) => words?.[`slip ${id}`]) ?? families.find(({ words }) => words),
      ),
      questions: questions.join(' '),
      students: { text: set.count(students), width: width(students / marks.length) },
    })),
    borrowings: findCopiedAnswers(everyone).map((it) => ({ ...it, questions: it.questions.join(' ') })),
    students: everyone.map((it) => ({
      student: it.student,
      score: it.submitted && number(it.score),
      href: it.submitted && linkTo(it),
    })),
  });
}
