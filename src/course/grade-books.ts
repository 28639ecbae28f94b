import writeWorkbook, { type Cell, type Sheet } from 'write-excel-file/universal';
import { inHundredths } from '../grading/grade-variant.ts';
import type { StudentMarks } from './marks.ts';
import { toCsv, type Value } from './tables/write-table.ts';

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

function answerRows(marks: readonly StudentMarks[]): Value[][] {
  const rows = marks
    .filter(({ submitted }) => submitted)
    .flatMap(({ student, parts }) =>
      parts.map(({ question, id, text, value, choice, verdict, mistake, possibleMistakes, score, max }) => {
        return [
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
      }),
    );
  return [['student', 'question', 'part', 'answer', 'read as', 'verdict', 'mistake', 'score', 'max'], ...rows];
}

/** Text is stored as text, so an id keeps its zeros and "=1+1" is no formula. */
function toCell(value: Value, isHeading: boolean): Cell {
  if (typeof value !== 'string') return value ?? null;
  const text = value.slice(0, 1000).replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]|\p{Cs}/gu, '\uFFFD');
  return { type: String, value: text, format: '@', ...(isHeading && { fontWeight: 'bold' }) };
}

export async function gradesWorkbook(marks: readonly StudentMarks[], labels: readonly string[]): Promise<Uint8Array> {
  const sheet = (name: string, rows: Value[][], widths: number[]): Sheet<Blob> => ({
    sheet: name,
    data: rows.map((row, index) => row.map((value) => toCell(value, index === 0))),
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: 1,
  });
  const sheets = [
    sheet('grades', gradeRows(marks, labels), [16, 30, 9, 9, 9, ...labels.map(() => 6)]),
    sheet('answers', answerRows(marks), [16, 10, 10, 26, 16, 16, 26, 8, 8]),
  ];
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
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
