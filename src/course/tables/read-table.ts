import type { HeadingKind } from '../../documents/languages/languages.ts';
import { InputError, quote, suggest } from '../../quantities/errors.ts';
import { cleanText } from '../class-lists/ids.ts';
import { nameOf, readBytes, type Source } from '../files.ts';
import type { Report } from '../notices.ts';
import { gridsIn } from './formats/grids.ts';
import { type Headings, headingKey } from './headings.ts';
import { type Cell, clipped, type Grid, isEmpty, type Row, TABLE_LIMITS, textOf } from './table.ts';

export interface TableOptions {
  encoding?: string;
  sheet?: string;
  /** False where the first row is already data. */
  header?: boolean;
  /** Columns that the instructor has named, by heading or by number. */
  idColumn?: string;
  nameColumn?: string;
  langColumn?: string;
  questionColumn?: string;
  answerColumn?: string;
}

export interface Column {
  index: number;
  heading: string;
  kind?: HeadingKind;
  rank: number;
  /** The question that it holds the answers to. */
  question?: string;
  /** Its heading also stands over the next column. */
  isDoubled?: boolean;
}

export interface Table {
  file: string;
  headerLine: number;
  columns: Column[];
  /** The rows under the headings that have anything in them. */
  rows: Row[];
}

async function gridsOf(source: Source, { encoding, sheet }: TableOptions, report: Report): Promise<Grid[]> {
  const file = nameOf(source);
  const grids = await gridsIn(file, readBytes(source, TABLE_LIMITS.bytes), encoding, report);
  if (sheet === undefined || grids.some(({ separator }) => separator)) return grids;
  const names = grids.map((grid) => grid.sheet ?? '');
  if (!names.includes(sheet))
    throw new InputError(`${file}: there is no sheet ${quote(sheet)}. ${suggest(sheet, names)}`);
  return grids.filter((grid) => grid.sheet === sheet);
}

function columnsOf(cells: readonly Cell[], headings: Headings): Column[] {
  return cells.map((cell, index) => {
    const heading = cleanText(textOf(cell).slice(0, 500));
    const question = headings.questionIn(heading);
    return { index, heading, rank: 0, ...(question ? { question } : headings.meaningOf(heading)) };
  });
}

/** The row of headings is the first that has the most known ones, and with none known, the first of the widest. */
function findHeader(
  grids: readonly Grid[],
  headings: Headings,
  options: TableOptions,
): { grid: Grid; row: Row } | undefined {
  const { idColumn, nameColumn, langColumn, questionColumn, answerColumn } = options;
  const named = [idColumn, nameColumn, langColumn, questionColumn, answerColumn].flatMap((name) =>
    name && !/^\d+$/.test(name) ? [headingKey(name)] : [],
  );
  const candidates = grids.flatMap((grid) =>
    grid.top.map((row) => {
      const filled = columnsOf(row.cells, headings).filter(({ heading }) => heading);
      const known = filled.filter(
        ({ kind, question, heading }) => kind || question || named.includes(headingKey(heading)),
      );
      // A cell that still holds a separator was cut at the wrong one.
      const whole = known.filter(({ heading }) => !/[;\t|]/.test(heading) || grid.sheet !== undefined);
      return { grid, row, score: filled.length > 0 ? 1000 * whole.length + Math.min(filled.length, 999) : 0 };
    }),
  );
  const best = candidates.reduce((most, { score }) => Math.max(most, score), 1);
  return candidates.find(({ score }) => score === best);
}

/** An unquoted 12,5 in a comma-separated row becomes two cells, and pushes the rest into the wrong columns. */
function overflowOf({ cells }: Row, columns: readonly Column[], separator?: string): string | undefined {
  if (separator === undefined) return undefined;
  const width =
    separator === ',' ? columns.findLastIndex(({ heading }) => heading) + 1 || columns.length : columns.length;
  const spills = cells.slice(width).some((cell) => !isEmpty(cell));
  const maySplit = (cell: Cell, i: number): boolean =>
    i > 1 && /^\p{Nd}/u.test(textOf(cell)) && /\p{Nd}$/u.test(textOf(cells[i - 1]));
  if (separator !== ',' || !(spills || (cells.length > columns.length && cells.some(maySplit)))) return undefined;
  return `it has ${cells.length} cells under ${width} headings. Put quotes around any value with a comma, such as "12,5"`;
}

/** Reads a table, however it was saved, and finds its headings. */
export async function readTable(
  source: Source,
  headings: Headings,
  options: TableOptions,
  report: Report,
): Promise<Table> {
  const file = nameOf(source);
  const grids = await gridsOf(source, options, report);
  const found = findHeader(grids, headings, options);
  if (!found)
    throw new InputError(`${file}: the file is empty. It needs a row of headings, and a row for each student.`);
  const { grid, row: header } = found;
  const others = grids
    .filter((other) => other !== grid && other.sheet && other.top.length > 0)
    .map(({ sheet }) => sheet);
  const some = `${others.slice(0, 10).join(', ')}${others.length > 10 ? ', …' : ''}`;
  if (others.length > 0) report('sheet', `${file}: read the sheet "${grid.sheet}" only. For ${some}, give --sheet.`);

  const headed = options.header !== false;
  const columns = columnsOf(headed ? header.cells : header.cells.map(() => ''), headings);
  for (const column of columns.filter(({ index }) => header.doubled?.includes(index))) column.isDoubled = true;
  const repeatsHeader = ({ cells }: Row): boolean => headed && header.cells.every((cell, i) => cell === cells[i]);
  const rows = grid
    .rows()
    .filter((row) => (!headed || row.line > header.line) && !row.cells.every(isEmpty) && !repeatsHeader(row))
    .map((row) => ({ ...row, cells: row.cells.map(clipped) }))
    .map((row) => ({ ...row, fault: row.fault ?? overflowOf(row, columns, grid.separator) }));
  // Short rows under many headings make a small file, and each column is searched down every row.
  if (rows.length * columns.length > TABLE_LIMITS.cells) {
    const size = `${rows.length} rows of ${columns.length} columns`;
    throw new InputError(`${file}: ${size} are too many. The limit is ${TABLE_LIMITS.cells} cells.`);
  }
  return { file, headerLine: header.line, columns, rows };
}
