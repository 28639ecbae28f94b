import type { Languages } from '../../documents/languages/languages.ts';
import { isNumberPart, type Part } from '../../problems/variant.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { sameDimension, unitNamed } from '../../quantities/units.ts';
import { latinDigits } from '../../quantities/write-number.ts';
import { cleanId, isShortened, studentMatcher } from '../class-lists/ids.ts';
import type { Source } from '../files.ts';
import type { Report } from '../notices.ts';
import { labelsOf, questionsOf, type Run } from '../runs/run.ts';
import { cellText, columnNamed, columnsOfKind, findColumn } from '../tables/columns.ts';
import { type HeadingUnit, headingUnitReader } from '../tables/heading-units.ts';
import { createHeadings, type Headings } from '../tables/headings.ts';
import { findIdColumn } from '../tables/id-column.ts';
import { type Column, readTable, type Table, type TableOptions } from '../tables/read-table.ts';
import { type Cell, isBlank, type Row, textOf } from '../tables/table.ts';
import { inTimeOrder } from '../tables/time-order.ts';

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

/** A row's answers. Each has its question, and the unit beside it or else the headings that may name one. */
type RowReader = (row: Row) => { label: string; cell: Cell; unit?: string; headings: string[] }[];

function longForm(table: Table, headings: Headings, options: AnswerOptions): RowReader | undefined {
  const parts = table.columns.filter(({ heading }) => headings.namesPart(heading));
  const question =
    options.questionColumn === undefined
      ? columnsOfKind(table, 'question').sort((a, b) => Number(parts.includes(a)) - Number(parts.includes(b)))[0]
      : columnNamed(table, '--question-column', options.questionColumn);
  const answer =
    findColumn(table, 'answer', '--answer-column', options.answerColumn) ??
    table.columns.find(({ kind }) => kind === 'answer');
  const [unit] = columnsOfKind(table, 'unit');
  if (!question || !answer) return undefined;
  const part = parts.find((column) => column !== question);
  return (row) => {
    const written = cellText(row, question).trim();
    const label = headings.questionIn(written) ?? headings.questionIn(`${written} (${cellText(row, part)})`) ?? written;
    const beside = isBlank(cellText(row, unit)) ? undefined : cellText(row, unit).trim();
    return [{ label, cell: row.cells[answer.index] ?? '', unit: beside, headings: [written, answer.heading] }];
  };
}

/** Gives the unit that a heading names for a part, and says so once where it is not the sheet's. */
function unitFinder(
  { file }: Table,
  languages: Languages,
  report: Report,
): (headings: readonly string[], label: string, part: Part) => string | undefined {
  const read = headingUnitReader(languages);
  const known = new Map<string, HeadingUnit[]>();
  const said = new Set<string>();
  function unitIn(heading: string, label: string, wanted: string): string | undefined {
    // In "Q1 (m)" the letter is the part's.
    const named = known.get(heading) ?? read(heading.replace(`(${label.slice(-1)})`, ''));
    known.set(heading, named);
    const fitting = named.find(({ unit }) => sameDimension(unitNamed(unit), unitNamed(wanted)));
    const unit = fitting?.power ? `* 10^${fitting.power} ${fitting.unit}` : fitting?.unit;
    const unfit = named.find(({ isMarked }) => isMarked)?.unit;
    const message = unit
      ? `bare numbers under ${quote(heading)} are read in ${unit.replace('* ', '')}, where the sheet asks for ${wanted || 'a pure number'}.`
      : unfit &&
        `${quote(heading)} names ${unfit}, which is no unit of ${label}. Bare numbers are read in the sheet's unit.`;
    if (message && unit !== wanted && !said.has(heading)) {
      said.add(heading);
      report('unit', `${file}: ${message}`);
    }
    return unit;
  }
  return (headings, label, part) =>
    isNumberPart(part) ? headings.map((heading) => unitIn(heading, label, part.unit)).find(Boolean) : undefined;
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
    else if (question || (!kind && table.rows.some(({ cells }) => !isBlank(cells[index])))) {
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
  return (row) =>
    [...byLabel].map(([label, column]) => ({ label, cell: row.cells[column.index] ?? '', headings: [column.heading] }));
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
  const asked = new Map(
    run.students.map((student) => [student.id, new Map(questionsOf(student).map(({ label, part }) => [label, part]))]),
  );
  const match = studentMatcher(run.students);
  const idColumn = findIdColumn(table, options.idColumn, (text) => match(text).length > 0);
  // As in a class list, a student with no id is known by an email address or a username.
  const idColumns = [idColumn, ...columnsOfKind(table, 'email'), ...columnsOfKind(table, 'login')];
  const long = longForm(table, headings, options);
  const answersIn = long ?? wideForm(table, idColumn, labelsOf(run), options, report);
  const unitFor = unitFinder(table, languages, report);
  const { rows, doubtAbout } = inTimeOrder(
    table,
    languages.all.map(({ code }) => code),
  );

  const submissions: Submissions = new Map();
  for (const row of rows) {
    const place = `${file}:${row.line}`;
    const typedId =
      idColumns.map((column) => cellText(row, column)).find((text) => !isBlank(text.replace(/^#/, ''))) ?? '';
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
    for (const { label, cell, unit, headings: above } of answersIn(row).filter((it) => !isBlank(it.cell))) {
      const part = asked.get(id)?.get(label);
      if (part)
        entries.set(label, { cell, line: row.line, isDate: isDate(cell), unit: unit ?? unitFor(above, label, part) });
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
      const doubt = entries.size > 0 ? doubtAbout(twin.line, row.line) : undefined;
      const outcome = `Line ${counts} is graded.${doubt ? ` ${doubt}` : ''}`;
      report('repeated-student', `${place}: ${what}. ${outcome} --repeated first or last chooses.`);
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
