import { inHundredths } from '../../grading/grade-variant.ts';
import { quote } from '../../quantities/errors.ts';
import { isLmsMadeId } from '../class-lists/ids.ts';
import type { Student } from '../class-lists/roster.ts';
import { toCsv, type Value } from '../tables/write-table.ts';
import { toWorkbook } from '../tables/write-workbook.ts';
import type { StudentMarks } from './marks.ts';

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

/** The student's id, unless it only stands in for a missing one. Then the id that a later list gave them, if one did. */
function idNumberOf({ id, lms }: Student): string | undefined {
  const accounts = [lms?.email, lms?.username, lms?.login].map((it) => it?.toLowerCase());
  const isAccount = (text: string): boolean => /@|^#/.test(text) || accounts.includes(text.toLowerCase());
  // A registry's number may be the username as well.
  if (/^\d+$/.test(id) ? id !== lms?.canvasId : !isAccount(id) && !isLmsMadeId(id)) return id;
  return lms?.otherIds?.find((other) => !isAccount(other) && other !== lms.canvasId);
}

const emailOf = ({ id, lms }: Student): string | undefined => lms?.email || (id.includes('@') ? id : undefined);

interface MoodleField {
  /** As Moodle's import names it. */
  name: string;
  of(student: Student): string | undefined;
}

const ID_NUMBER: MoodleField = { name: 'ID number', of: idNumberOf };
const EMAIL: MoodleField = { name: 'Email address', of: emailOf };
const USERNAME: MoodleField = { name: 'Username', of: ({ lms }) => lms?.username || lms?.login };

/** Moodle finds all of a file's students by one field, so it is the one that the fewest lack. */
function moodleField(marks: readonly StudentMarks[]): MoodleField {
  const lacking = (field: MoodleField, graded: boolean): number =>
    marks.filter(({ student, submitted }) => submitted === graded && !field.of(student)).length;
  const [best = ID_NUMBER] = [ID_NUMBER, EMAIL, USERNAME].sort(
    (a, b) => lacking(a, true) - lacking(b, true) || lacking(a, false) - lacking(b, false),
  );
  return best;
}

/** For Moodle's Grades > Import > CSV file. Students with no grade are left out, since an empty cell erases one. */
export function moodleCsv(marks: readonly StudentMarks[], title: string): string {
  const field = moodleField(marks);
  const fields = field === ID_NUMBER && marks.some(({ student }) => emailOf(student)) ? [field, EMAIL] : [field];
  // A row that Moodle cannot match must still say whose it is.
  const rows = marks
    .filter(({ submitted }) => submitted)
    .map(({ student, score }) => [...fields.map((it) => it.of(student) || (it === field ? student.id : '')), score]);
  return toCsv([[...fields.map(({ name }) => name), title], ...rows], { mark: false });
}

/** How to import `moodleCsv`. */
export function moodleAdvice(marks: readonly StudentMarks[]): string {
  const { name, of } = moodleField(marks);
  const lacking = marks
    .filter(({ student, submitted }) => submitted && !of(student))
    .map(({ student }) => quote(student.id));
  const advice = `To import moodle.csv, map its column "${name}" to Moodle's field "${name}".`;
  return lacking.length > 0
    ? `${advice} First take out the rows of ${lacking.join(', ')}, who have none, and enter their grades by hand.`
    : advice;
}

/** Canvas takes a heading with "Final Grade", "Current Score" or the like for one of its own totals, and drops the column. */
function canvasHeading(title: string): string {
  return title.replace(/(final|current|override)(?:\s+(?:score|point|grade|status)\p{L}*)+/giu, '$1');
}

/** For Canvas's Grades > Import, which needs these five headings in this order, and finds a student by any of their ids. */
export function canvasCsv(marks: readonly StudentMarks[], title: string): string {
  const rows = marks
    .filter(({ submitted }) => submitted)
    .map(({ student, score }) => {
      const { id, name, lms } = student;
      const number = lms?.canvasId && id !== lms.canvasId ? id : idNumberOf(student);
      const login = lms?.login || (number ? undefined : lms?.username || emailOf(student));
      return [name || id, lms?.canvasId, number, login, lms?.section, score];
    });
  const heading = ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', canvasHeading(title)];
  return toCsv([heading, ['Points Possible', '', '', '', '', marks[0]?.max], ...rows], { mark: false });
}
