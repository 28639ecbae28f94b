import { inHundredths } from '../grading/grade-variant.ts';
import type { StudentMarks } from './marks.ts';
import { toCsv, type Value } from './tables/write-table.ts';
import { toWorkbook } from './tables/write-workbook.ts';

const MAX_ROWS = 1_048_576;

/** A row for each student, with the marks of each question. */
export function gradeRows(marks: readonly StudentMarks[], labels: readonly string[]): Value[][] {
  const rows = marks.map(({ student, submitted, score, max, parts }) => {
    const scores = new Map(submitted ? parts.map((part) => [part.question, part.score]) : []);
    const percent = submitted ? inHundredths((100 * score) / max) : undefined;
    return [
      student.id,
      student.name,
      submitted ? score : undefined,
      max,
      percent,
      ...labels.map((label) => scores.get(label)),
    ];
  });
  return [['student', 'name', 'score', 'max', 'percent', ...labels], ...rows];
}

function* answerRows(marks: readonly StudentMarks[]): Generator<Value[]> {
  yield ['student', 'question', 'part', 'answer', 'read as', 'verdict', 'mistake', 'score', 'max'];
  for (const { student, parts } of marks) {
    for (const { question, id, text, value, choice, verdict, mistake, possibleMistakes, score, max } of parts)
      yield [
        student.id,
        question,
        id,
        text,
        value ?? choice,
        verdict,
        mistake ?? possibleMistakes?.join(' or '),
        score,
        max,
      ];
  }
}

/** Answers that do not fit in one of Excel's sheets go on in another. */
export function gradesWorkbook(marks: readonly StudentMarks[], labels: readonly string[]): Uint8Array {
  const graded = marks.filter(({ submitted }) => submitted);
  const perSheet = Math.floor(MAX_ROWS / (labels.length + 1));
  const answers = Array.from({ length: Math.ceil(graded.length / perSheet) || 1 }, (_, n) => ({
    name: n === 0 ? 'answers' : `answers ${n + 1}`,
    widths: [16, 10, 10, 26, 16, 16, 26, 8, 8],
    rows: answerRows(graded.slice(n * perSheet, (n + 1) * perSheet)),
  }));
  return toWorkbook([
    { name: 'grades', widths: [16, 30, 9, 9, 9, ...labels.map(() => 6)], rows: gradeRows(marks, labels) },
    ...answers,
  ]);
}

/** For Moodle's Grades > Import > CSV file. Students with no grade are left out, since an empty cell erases one. */
export function moodleCsv(marks: readonly StudentMarks[], title: string): string {
  const hasEmail = marks.some(({ student }) => student.lms?.email);
  const rows = marks
    .filter(({ submitted }) => submitted)
    .map(({ student, score }) => [student.id, ...(hasEmail ? [student.lms?.email] : []), score]);
  return toCsv([['ID number', ...(hasEmail ? ['Email address'] : []), title], ...rows], { mark: false });
}

/** For Canvas's Grades > Import, which needs these five headings in this order, and finds a student by ID or SIS User ID. */
export function canvasCsv(marks: readonly StudentMarks[], title: string): string {
  const rows = marks
    .filter(({ submitted }) => submitted)
    .map(({ student: { id, name, lms }, score }) => [name || id, lms?.canvasId, id, lms?.login, lms?.section, score]);
  const heading = ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', title];
  return toCsv([heading, ['Points Possible', '', '', '', '', marks[0]?.max], ...rows], { mark: false });
}
