import { latinDigits } from '../../quantities/write-number.ts';
import { columnsOfKind } from './columns.ts';
import type { Column, Table } from './read-table.ts';
import { type Cell, isEmpty, type Row, textOf } from './table.ts';
import { type DateOrder, timeReader } from './times.ts';

export interface TimeOrder {
  rows: Row[];
  /** A sentence about why the row on the `later` line may not be the later one, if it may not. */
  doubtAbout(earlier: number, later: number): string | undefined;
}

const ORDERS: readonly DateOrder[] = ['day first', 'month first'];

/** The cell that says when a row was sent. The date and the time of day may have a column each. */
function stampReader(table: Table): ((row: Row) => Cell) | undefined {
  const columns = [...columnsOfKind(table, 'formTime'), ...columnsOfKind(table, 'time')];
  const clockIn = (cell: Cell | undefined): string => {
    // A workbook puts a time of day on the first day of its calendar.
    const hasNoDay = cell instanceof Date && cell.getUTCFullYear() < 1905;
    return hasNoDay ? cell.toISOString().slice(11, 19) : textOf(cell);
  };
  const isClock = ({ index }: Column): boolean =>
    /^\D*\d\d?(:\d\d){1,2}\D*$/.test(latinDigits(clockIn(table.rows[0]?.cells[index])));
  const [date, clock] = [columns.find((it) => !isClock(it)), columns.find(isClock)];
  if (!date && !clock) return undefined;
  return ({ cells }) => {
    const day = date ? (cells[date.index] ?? '') : '2000-01-01';
    return clock ? `${textOf(day)} ${clockIn(cells[clock.index])}` : day;
  };
}

/**
 * A file's rows in the order in which they were sent. Where 10/5 could be either month, the reading is taken that
 * puts the rows closer together.
 */
export function inTimeOrder(table: Table, codes: readonly string[]): TimeOrder {
  const stampOf = stampReader(table);
  if (!stampOf) return { rows: table.rows, doubtAbout: () => undefined };
  const read = timeReader(codes);
  const stamped = table.rows.filter((row) => !isEmpty(stampOf(row)));
  const [taken, other] = ORDERS.map((order) => {
    const times = new Map<number, number>();
    let [least, most] = [Infinity, -Infinity];
    for (const row of stamped) {
      const time = read(stampOf(row), order);
      if (time === undefined) continue;
      times.set(row.line, time);
      [least, most] = [Math.min(least, time), Math.max(most, time)];
    }
    return { order, times, span: Math.max(0, most - least) };
  }).sort((a, b) => b.times.size - a.times.size || a.span - b.span);

  // A row with no time stays after all those above it.
  let latest = -Number.MAX_VALUE;
  const timed = table.rows.map((row) => {
    const time = taken?.times.get(row.line) ?? latest;
    latest = Math.max(latest, time);
    return { row, time };
  });
  return {
    rows: timed.sort((a, b) => a.time - b.time).map(({ row }) => row),
    doubtAbout(earlier, later) {
      const untimed = [earlier, later].find((line) => !taken?.times.has(line));
      if (untimed) return `Line ${untimed} has no time that can be read, so its place in the file decides.`;
      const isRival = other && other.times.size === taken?.times.size;
      const isReversed = isRival && (other.times.get(earlier) ?? 0) > (other.times.get(later) ?? 0);
      return isReversed
        ? `The dates are read ${taken?.order}. Read ${other.order}, line ${earlier} is later.`
        : undefined;
    },
  };
}
