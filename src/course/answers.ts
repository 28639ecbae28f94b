import type { Languages } from '../documents/languages.ts';
import { InputError, quote } from '../quantities/errors.ts';
import { tidyText } from '../quantities/tidy-text.ts';
import { readUnit } from '../quantities/units.ts';
import { latinDigits } from '../quantities/write-number.ts';
import type { Source } from './files.ts';
import { cleanId, idMatcher, isShortened } from './ids.ts';
import type { Report } from './notices.ts';
import { labelsOf, questionsOf, type Run } from './run.ts';
import { cellText, columnNamed, columnsOfKind, findColumn, findIdColumn } from './tables/columns.ts';
import { createHeadings, type Headings } from './tables/headings.ts';
import { type Column, readTable, type Table, type TableOptions } from './tables/read-table.ts';
import { type Cell, isEmpty, type Row, textOf } from './tables/table.ts';

export interface AnswerOptions extends TableOptions {
  /** Which of a student's repeated rows counts. The default is the last. */
  repeated?: 'first' | 'last';
  /** Columns and their questions, each as "heading or number=1a". */
  column?: string[];
  /** Ends the notice about students who are not in the file, with what becomes of them. */
  ifMissing?: string;
}

export interface Entry {
  cell: Cell;
  line: number;
  /** The spreadsheet made a date of what the student typed. */
  isDate: boolean;
  /** The unit that the file gives for it, in a column of units or in its heading. */
  unit?: string;
}

/** For each student's id, their entries by question. */
export type Submissions = Map<string, Map<string, Entry>>;

const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?([-/.])\d\d?\2(19|20)?\d\d)([ T]\d\d?:\d\d.*)?$/;
const MONTHS =
  'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|oca|şub|nis|haz|tem|ağu|eyl|eki|kas|ara|' +
  'يناير|فبراير|مارس|أبريل|مايو|يونيو|يوليو|أغسطس|سبتمبر|أكتوبر|نوفمبر|ديسمبر';
const DAY_AND_MONTH = new RegExp(`^(\\d\\d?[-. ](${MONTHS})([-. ]\\d+)?|(${MONTHS})[-. ]\\d+)$`, 'iu');

function isDate(cell: Cell): boolean {
  if (typeof cell !== 'string') return cell instanceof Date;
  const text = latinDigits(cell).trim();
  return DATE.test(text) || DAY_AND_MONTH.test(text);
}

/** A row's answers, by question. */
type RowReader = (row: Row) => [label: string, cell: Cell, unit?: string][];

function longForm(table: Table, headings: Headings, options: AnswerOptions): RowReader | undefined {
  const question = findColumn(table, 'question', '--question-column', options.questionColumn);
  const answer =
    findColumn(table, 'answer', '--answer-column', options.answerColumn) ??
    table.columns.find(({ kind }) => kind === 'answer');
  const [unit] = columnsOfKind(table, 'unit');
  if (!question || !answer) return undefined;
  return (row) => [
    [
      headings.questionIn(cellText(row, question)) ?? cellText(row, question).trim(),
      row.cells[answer.index] ?? '',
      cellText(row, unit).trim(),
    ],
  ];
}

/** The unit at the end of a heading such as "1a (kN)". */
function unitIn({ heading }: Column): string | undefined {
  const [, unit = ''] = /.{2}\s[([]([^()[\]]+)[)\]]$/.exec(heading) ?? [];
  return unit && readUnit(tidyText(unit)) ? unit : undefined;
}

/** A form's rows in the order in which they were sent, where its times can be read in only one way. */
function inTimeOrder(table: Table): Row[] {
  const [column] = columnsOfKind(table, 'formTime');
  const timeOf = ({ cells }: Row): number => {
    const cell = cells[column?.index ?? -1];
    return cell instanceof Date
      ? cell.getTime()
      : /^\d{4}[-/]/.test(textOf(cell))
        ? Date.parse(textOf(cell))
        : Number.NaN;
  };
  const timed = table.rows.map((row) => ({ row, time: timeOf(row) }));
  return timed.some(({ time }) => Number.isNaN(time))
    ? table.rows
    : timed.sort((a, b) => a.time - b.time).map(({ row }) => row);
}

function wideForm(
  table: Table,
  id: Column,
  labels: readonly string[],
  options: AnswerOptions,
  report: Report,
): RowReader {
  const place = `${table.file}:${table.headerLine}`;
  const named = new Map<Column, string>();
  for (const pair of options.column ?? []) {
    const [, name = '', label = ''] = /^(.+)=\s*(\w+)\s*$/.exec(pair) ?? [];
    if (!labels.includes(label))
      throw new InputError(`--column: write ${quote(pair)} as HEADING=QUESTION, such as "Area=2a".`);
    named.set(columnNamed(table, '--column', name), label);
  }
  const byLabel = new Map([...named].map(([column, label]) => [label, column]));
  const chosen = new Set(byLabel.keys());
  for (const column of table.columns.filter((it) => it !== id && !named.has(it))) {
    const { question = '', heading, index, kind } = column;
    const twin = byLabel.get(question);
    if (twin && !chosen.has(question)) {
      const remedy = `Say which with --column "${twin.index + 1}=${question}".`;
      throw new InputError(
        `${place}: columns ${twin.index + 1} and ${index + 1} could both be question ${question}. ${remedy}`,
      );
    }
    if (labels.includes(question) && !twin) byLabel.set(question, column);
    else if (question || (!kind && table.rows.some(({ cells }) => !isEmpty(cells[index])))) {
      const remedy = `If it holds answers, give --column "${index + 1}=…" with its question, such as 1a.`;
      report(
        'unknown-question',
        `${place}: column ${index + 1} ${quote(heading)} is no question of this run, and is not graded. ${remedy}`,
      );
    }
  }
  if (byLabel.size === 0) {
    const remedy = 'Head the columns 1a, 1b, … as in answers.csv, or use the columns student, question, answer.';
    throw new InputError(
      `${place}: no column holds answers. ${remedy} Or name them with --column, or --question-column and --answer-column.`,
    );
  }
  const absent = labels.filter((label) => !byLabel.has(label));
  if (absent.length > 0)
    report('unknown-question', `${place}: there is no column for ${absent.join(', ')}, so those count as blank.`);
  return (row) => [...byLabel].map(([label, column]) => [label, row.cells[column.index] ?? '', unitIn(column)]);
}

function strangerFault(id: string, fits: readonly string[]): string {
  if (!id) return 'it has no student id';
  if (isShortened(id)) return `a spreadsheet has shortened the id to ${id}`;
  return fits.length > 1
    ? `the id ${quote(id)} could be ${fits.map(quote).join(' or ')}`
    : `no student of this run has the id ${quote(id)}`;
}

/** Reads the wide form or the long one. Every row that is not graded is reported. */
export async function readAnswers(
  source: Source,
  run: Pick<Run, 'bank' | 'students'>,
  languages: Languages,
  options: AnswerOptions,
  report: Report,
): Promise<Submissions> {
  const headings = createHeadings(languages.all);
  const table = await readTable(source, headings, options, report);
  const { file } = table;
  if (
    table.columns
      .slice(2, 5)
      .map(({ heading }) => heading)
      .join() === 'score,max,percent'
  ) {
    throw new InputError(
      `${file}: this file has marks, and not answers. Give the students' answers, as in answers.csv.`,
    );
  }
  const asked = new Map(run.students.map((student) => [student.id, questionsOf(student).map(({ label }) => label)]));
  const byId = idMatcher([...asked.keys()]);
  const byEmail = new Map(run.students.flatMap(({ id, lms }) => (lms?.email ? [[lms.email.toLowerCase(), [id]]] : [])));
  const match = (text: string): string[] =>
    byId(text).length > 0 ? byId(text) : (byEmail.get(cleanId(text).toLowerCase()) ?? []);
  const idColumn = findIdColumn(table, options.idColumn, (text) => match(text).length > 0);
  const long = longForm(table, headings, options);
  const answersIn = long ?? wideForm(table, idColumn, labelsOf(run), options, report);

  const submissions: Submissions = new Map();
  for (const row of inTimeOrder(table)) {
    const place = `${file}:${row.line}`;
    const typedId = cellText(row, idColumn);
    const fits = match(typedId);
    const [id = ''] = fits;
    if (row.fault) {
      report('bad-row', `${place}: the row of ${quote(cleanId(typedId))} is not graded, because ${row.fault}.`);
      continue;
    }
    if (fits.length !== 1) {
      report('unknown-student', `${place}: this row is not graded, because ${strangerFault(cleanId(typedId), fits)}.`);
      continue;
    }
    const entries = new Map<string, Entry>();
    for (const [label, cell, unit] of answersIn(row).filter(([, it]) => !isEmpty(it))) {
      if (asked.get(id)?.includes(label)) entries.set(label, { cell, line: row.line, isDate: isDate(cell), unit });
      else
        report(
          'unknown-question',
          `${place}: ${quote(id)} has no question ${quote(label)}, so ${quote(textOf(cell))} is not graded.`,
        );
    }

    const before = submissions.get(id) ?? new Map<string, Entry>();
    const [label = ''] = entries.keys();
    const twin = long ? before.get(label) : before.values().next().value;
    if (twin) {
      const counts = entries.size === 0 || options.repeated === 'first' ? twin.line : row.line;
      const what = `${quote(id)}${long ? `, question ${label},` : ''} is also on line ${twin.line}`;
      report('repeated-student', `${place}: ${what}. Line ${counts} is graded. --repeated first or last chooses.`);
      if (counts !== row.line) continue;
    }
    if (entries.size > 0) submissions.set(id, long ? new Map([...before, ...entries]) : entries);
  }

  for (const [id, entries] of submissions) {
    for (const [label, { cell, line }] of [...entries].filter(([, entry]) => entry.isDate)) {
      const remedy = 'Format the column as text and enter the answer again.';
      report(
        'date',
        `${file}:${line}: ${label} of ${quote(id)} is the date ${quote(textOf(cell))}, and counts as unreadable. ${remedy}`,
      );
    }
  }
  const missing = run.students.filter(({ id }) => !submissions.has(id)).map(({ id }) => id);
  const { ifMissing = 'They are left without a grade.' } = options;
  if (missing.length > 0)
    report('missing-student', `${file}: no answers were graded for ${missing.join(', ')}. ${ifMissing}`);
  return submissions;
}
