import { InputError } from '../../quantities/errors.ts';
import { cleanId } from '../class-lists/ids.ts';
import { cellText, columnNamed, columnsOfKind, listed } from './columns.ts';
import { headingKey } from './headings.ts';
import type { Column, Table } from './read-table.ts';
import { isBlank, isEmpty } from './table.ts';

/** What a column holds is judged by so many rows. */
const SAMPLE = 100;

/** A column's first entries, without the lines such as "Total: 30" that stand alone in their rows. */
function entriesOf(table: Table, column: Column): string[] {
  const rows = table.rows.slice(0, SAMPLE);
  const full = rows.filter(({ cells }) => cells.some((cell, i) => i !== column.index && !isEmpty(cell)));
  return (full.length > 0 ? full : rows).map((row) => cleanId(cellText(row, column))).filter((text) => !isBlank(text));
}

/** A column that only counts the rows: 1, 2, 3, also with gaps, sorted by name, or going on from an earlier page. */
export function isCounter(table: Table, column: Column): boolean {
  const entries = entriesOf(table, column);
  // A last row may hold a total.
  if (!/\d/.test(entries.at(-1) ?? '')) entries.pop();
  if (entries.length === 0 || !entries.every((text) => /^(\d{1,3}|[1-9]\d{3,4})[.)-]?$/.test(text))) return false;
  const numbers = entries.map((text) => Number.parseInt(text, 10));
  const [first = 0] = numbers;
  const countsOn = numbers.every((number, index) => number === first + index);
  if (column.kind === 'id') return countsOn && first === 1 && numbers.length > 1;
  return (countsOn && first < 100) || numbers.every((number) => number <= 2 * table.rows.length + 2);
}

/** Under a heading that is not known: a long number or code in each row, and hardly any twice. */
function holdsIds(table: Table, column: Column): boolean {
  const entries = entriesOf(table, column);
  const isCode = (text: string): boolean =>
    /^#?[A-Za-z\d][A-Za-z\d/-]{3,19}$/.test(text) && /\d{4}|\d{3}.*[A-Za-z]|[A-Za-z].*\d{3}/.test(text);
  const isDate = (text: string): boolean => /^\d+([/-])\d\d?\1\d+$/.test(text);
  const isPhone = (text: string): boolean => /^0[1-9]\d{8,9}$/.test(text);
  const codes = new Set(entries.filter((text) => isCode(text) && !isDate(text) && !isPhone(text)));
  return codes.size > 0.8 * entries.length && codes.size > Math.min(SAMPLE, table.rows.length) / 2;
}

/** A "code" that a whole class shares is its course's. In a list of answers an id stands on several rows. */
function differs(table: Table, column: Column): boolean {
  const entries = entriesOf(table, column);
  const isLong = table.columns.some(({ kind }) => kind === 'question');
  return isLong || new Set(entries).size > entries.length / 2;
}

const isCalledId = ({ heading }: Column): boolean => headingKey(heading) === 'id';

/** The columns that could be the id, in groups from the likeliest down. */
function candidates(table: Table): Column[][] {
  const { columns } = table;
  // In a form's export, an "ID" before the time is the number of the response.
  const time = columns.find(({ kind }) => kind === 'formTime');
  const headed = (['id', 'likelyId', 'weakId', 'login'] as const).flatMap((kind) => columnsOfKind(table, kind));
  const counters = headed.filter((column) => isCounter(table, column));
  const ofKind = (kind: Column['kind']): Column[] => headed.filter((it) => it.kind === kind && !counters.includes(it));
  const weak = [ofKind('weakId'), ofKind('login')];
  const counting = counters.filter(({ kind }) => !time || kind === 'id');
  const sure = counting.filter(({ kind }) => kind === 'id');
  const unknown = columns.filter((it) => it.heading && !it.kind && !it.question && holdsIds(table, it));
  const hasNames = columns.some(({ kind }) => kind === 'name' || kind === 'first');
  // "Student" heads names as often as ids.
  const students = columnsOfKind(table, 'student');
  const names = students.filter((it) => entriesOf(table, it).every((text) => /^\D+ \D+$/.test(text)));
  const numbered = ofKind('weakId').filter((it) => !time && holdsIds(table, it));
  return [
    ofKind('id'),
    numbered.filter(isCalledId),
    // Of several likely ones, the language's list says which is likeliest.
    ...ofKind('likelyId')
      .filter((column) => differs(table, column))
      .map((column) => [column]),
    numbered,
    sure,
    ...(time ? [] : weak),
    students.filter((it) => !names.includes(it)),
    counting.length > 0 ? unknown : [],
    counting.filter(isCalledId),
    columnsOfKind(table, 'email'),
    names,
    ...counting.map((column) => [column]),
    ...weak.map((tier) => tier.filter(({ index }) => time && index > time.index)),
    hasNames ? unknown : [],
  ];
}

/** The column of ids. `isKnown`, where the class is known, passes over columns that name nobody in it. */
export function findIdColumn(table: Table, named: string | undefined, isKnown?: (text: string) => boolean): Column {
  if (named !== undefined) return columnNamed(table, '--id-column', named);
  const { file, headerLine, columns, rows } = table;
  const remedy = 'Name it with --id-column, by its heading or its number. With no row of headings, add --no-header.';
  const tiers = candidates(table);
  const knowing = tiers.map((tier) => tier.filter((column) => rows.some((row) => isKnown?.(cellText(row, column)))));
  const [first, ...rivals] = [...knowing, ...tiers].find((tier) => tier.length > 0) ?? [];
  if (!first) {
    throw new InputError(
      `${file}:${headerLine}: no column is headed as a student id. The columns are ${listed(columns)}. ${remedy}`,
    );
  }
  const differing = rivals.filter((rival) =>
    rows.some((row) => cleanId(cellText(row, rival)) !== cleanId(cellText(row, first))),
  );
  if (differing.length > 0) {
    throw new InputError(
      `${file}:${headerLine}: the student id could be column ${listed([first, ...differing])}. ${remedy}`,
    );
  }
  return first;
}
