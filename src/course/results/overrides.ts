import type { Language } from '../../documents/languages/languages.ts';
import { isInDoubt } from '../../grading/check-answer.ts';
import { inHundredths } from '../../grading/grade-variant.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { latinDigits } from '../../quantities/write-number.ts';
import { cleanText, fingerprint, idMatcher } from '../class-lists/ids.ts';
import { decode } from '../decode.ts';
import { type Folder, readBytes } from '../files.ts';
import type { Report } from '../notices.ts';
import { questionsOf, type Run } from '../runs/run.ts';
import { delimitedGrids } from '../tables/formats/delimited.ts';
import { isBlank, isEmpty, TABLE_LIMITS, textOf } from '../tables/table.ts';
import { toCsv } from '../tables/write-table.ts';
import { overridden, type PartMarks, type StudentMarks } from './marks.ts';

export const OVERRIDES = 'overrides.csv';
const COLUMNS = ['student', 'question', 'answer', 'verdict', 'max', 'decision', 'note', 'check'];

interface Line {
  line: number;
  cells: Record<string, string>;
  /** The student and question that it is about, if the run has them. */
  key?: string;
}

/** The instructor's decisions. The file gains a line for each answer that needs one, and loses none that has one. */
export interface Overrides {
  apply(id: string, part: PartMarks, language: Language): PartMarks;
  update(marks: readonly StudentMarks[], semicolons: boolean): void;
}

const keyOf = (id: string, question: string): string => JSON.stringify([id, question]);

/** Ties a decision to the answer that it was made on. The answer's own cell will not do: a spreadsheet may rewrite it. */
const checkOf = (text: string): string => `k${fingerprint(text, 7)}`;

export function needsDecision(part: PartMarks): boolean {
  return !part.overridden && isInDoubt(part);
}

function readLines(file: string, run: Run, report: Report): { headings: string[]; lines: Line[] } {
  const { text } = decode(file, readBytes(file, TABLE_LIMITS.bytes));
  const tables = delimitedGrids(file, text).map((grid) => {
    const [header, ...rows] = grid.rows().filter(({ cells }) => !cells.every(isEmpty));
    return { headings: header?.cells.map((cell) => cleanText(textOf(cell)).toLowerCase()) ?? COLUMNS, rows };
  });
  const table = tables.find(({ headings }) =>
    ['student', 'question', 'decision'].every((name) => headings.includes(name)),
  );
  if (!table) throw new InputError(`${file}:1: the first row must have the headings student, question and decision.`);
  const students = new Map(run.students.map((student) => [student.id, student]));
  const match = idMatcher([...students.keys()]);
  const lines = table.rows.map(({ line, cells: values, fault }): Line => {
    if (fault || values.slice(table.headings.length).some((cell) => !isEmpty(cell))) {
      throw new InputError(
        `${file}:${line}: ${fault ?? 'it has too many cells'}. Put quotes around a value that has a comma.`,
      );
    }
    const cells = Object.fromEntries(table.headings.map((name, index) => [name, textOf(values[index])]));
    const [id = '', rival] = match(cells.student ?? '');
    const question = latinDigits(cleanText(cells.question ?? '')).toLowerCase();
    const student = rival ? undefined : students.get(id);
    if (student && questionsOf(student).some(({ label }) => label === question))
      return { line, cells, key: keyOf(id, question) };
    report(
      'override',
      `${file}:${line}: this run has no question ${quote(question)} for a student ${quote(cells.student ?? '')}.`,
    );
    return { line, cells };
  });
  return { headings: table.headings, lines };
}

/** `correct`, `incorrect`, a percentage or a number of marks. */
export function marksIn(decision: string, max: number): number | undefined {
  const text = latinDigits(decision).toLowerCase().replace(/[,٫]/, '.').replace('٪', '%');
  if (text === 'correct' || text === 'incorrect') return text === 'correct' ? max : 0;
  if (!/^%?\d*\.?\d+ ?%?$/.test(text)) return undefined;
  const marks = inHundredths(text.includes('%') ? (Number(text.replaceAll('%', '')) / 100) * max : Number(text));
  return marks <= max ? marks : undefined;
}

export function openOverrides(folder: Folder, run: Run, report: Report): Overrides {
  const file = folder.path(OVERRIDES);
  const { headings, lines } = folder.has(OVERRIDES) ? readLines(file, run, report) : { headings: COLUMNS, lines: [] };
  const decided = new Map<string | undefined, Line[]>();
  for (const line of lines.filter(({ cells }) => !isEmpty(cells.decision))) {
    decided.set(line.key, [...(decided.get(line.key) ?? []), line]);
  }
  const isAbout = ({ cells: { check, answer } }: Line, text: string): boolean =>
    // A decision may have been made on a dash, which is read as a blank.
    isEmpty(check) || check?.trim() === checkOf(text) || (text === '' && !isEmpty(answer) && isBlank(answer));

  function apply(id: string, part: PartMarks, language: Language): PartMarks {
    const all = decided.get(keyOf(id, part.question)) ?? [];
    const current = all.findLast((line) => isAbout(line, part.text));
    for (const other of all.filter((line) => line !== current)) {
      const why = current ? `line ${current.line} decides the same answer` : 'the answer has changed since it was made';
      report('override', `${file}:${other.line}: this decision is not applied, because ${why}.`);
    }
    if (!current) return part;
    const decision = cleanText(current.cells.decision ?? '');
    const score = marksIn(decision, part.max);
    if (score === undefined) {
      const remedy = `Write correct, incorrect, a percentage, or marks from 0 to ${part.max}.`;
      report('override', `${file}:${current.line}: the decision ${quote(decision)} is not applied. ${remedy}`);
      return part;
    }
    return overridden(part, score, cleanText(current.cells.note ?? ''), language);
  }

  function update(marks: readonly StudentMarks[], semicolons: boolean): void {
    const listed = new Set(lines.map(({ key, cells }) => `${key}${cells.check?.trim() ?? ''}`));
    const added = marks.flatMap(({ student: { id }, parts }) =>
      parts
        .filter((part) => needsDecision(part) && !listed.has(`${keyOf(id, part.question)}${checkOf(part.text)}`))
        .map(({ question, text, verdict, max }): Record<string, string | number> => {
          return { student: id, question, answer: text.slice(0, 300), verdict, max, check: checkOf(text) };
        }),
    );
    if (added.length === 0 && folder.has(OVERRIDES)) return;
    const columns = [...new Set([...headings, ...COLUMNS])];
    const rows = [...lines.map(({ cells }) => cells), ...added].map((cells) => columns.map((name) => cells[name]));
    folder.write(OVERRIDES, toCsv([columns, ...rows], { semicolons }));
  }

  return { apply, update };
}
