import { asTyped } from '../documents/feedback-page.ts';
import { histogram } from '../documents/histogram.ts';
import type { Pages } from '../documents/pages.ts';
import { partName } from '../documents/problem-view.ts';
import { inHundredths } from '../grading/grade-variant.ts';
import { localise } from '../quantities/write-number.ts';
import { findBorrowings } from './borrowed.ts';
import { pagePath } from './claim-folder.ts';
import type { StudentMarks } from './marks.ts';
import type { Notice } from './notices.ts';
import { needsDecision } from './overrides.ts';
import { questionsOf } from './run.ts';
import { BINS, distribution, mean, median, mistakeCounts, partStatistics } from './statistics.ts';

/** `links` is whether the students' feedback pages were written. */
export function renderReport(
  pages: Pages,
  lang: string,
  everyone: readonly StudentMarks[],
  notices: readonly Notice[],
  links: boolean,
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
  const parts = statistics.map(({ problem, family, id, questions, students, difficulty, discrimination }, index) => ({
    heading: (statistics[index - 1]?.problem !== problem || statistics[index - 1]?.family !== family) && {
      number: set.count(problem + 1),
      title: set.say(`families.${family}.title`),
    },
    questions: questions.join(' '),
    symbol: set.math(id),
    name: partName(id, set),
    students: set.count(students),
    difficulty: { text: percent(difficulty), width: width(difficulty) },
    discrimination: discrimination !== undefined && {
      text: localise(discrimination.toFixed(2), set.prose),
      width: width(discrimination),
    },
  }));

  const undecided = marks.flatMap(({ student, parts: answers }) =>
    answers.filter(needsDecision).map(({ question, text, verdict, value, alternatives = [] }) => {
      const key = questionsOf(student).find(({ label }) => label === question)?.part;
      const readings =
        value === undefined ? [] : [value, ...alternatives].map((it) => set.quantity(it, key?.unit ?? ''));
      const shown = { text: asTyped(text), verdict: phrases.text(`verdict.${verdict}`) };
      return { student, question, ...shown, readings, key: key && set.quantity(key.value, key.unit) };
    }),
  );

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
      description: phrases.text(`mistakes.${id}`),
      questions: questions.join(' '),
      students: { text: set.count(students), width: width(students / marks.length) },
    })),
    borrowings: findBorrowings(everyone).map((it) => ({ ...it, questions: it.questions.join(' ') })),
    students: everyone.map(({ student, lang: code, submitted, score }) => ({
      student,
      score: submitted && number(score),
      href: submitted && links && pagePath('feedback', student, code, 'html'),
    })),
  });
}
