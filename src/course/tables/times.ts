import { foldLetters } from '../../quantities/answers/tidy-text.ts';
import { latinDigits } from '../../quantities/write-number.ts';
import type { Cell } from './table.ts';

export type DateOrder = 'day first' | 'month first';

/** Milliseconds on a clock that serves only to put one file's rows in order. Undefined for what is no such time. */
export type ReadTime = (cell: Cell, order: DateOrder) => number | undefined;

const DAY = 86_400_000;
/** A spreadsheet's number for 1 January 1970. */
const EPOCH = 25_569;
const CLOCK = /(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?/;
const ZONE = /(?:gmt|utc|(?<=:\d\d(?:\.\d+)? ?))([+-])(\d\d?):?(\d\d)?(?![\d./-])/;

const wordsIn = (text: string): string[] =>
  foldLetters(text)
    .replace(/(?<=\p{L})\./gu, '')
    .match(/\p{L}+/gu) ?? [];

/** The names of months and of the halves of the day, from the system's own data for each language. */
function calendarWords(codes: readonly string[]): { months: Map<string, number>; halves: Map<string, number> } {
  const [months, halves] = [new Map<string, number>(), new Map<string, number>()];
  // The Levant has its own names for the months, and Persian has two calendars.
  for (const locale of [...codes, 'ar-SY', 'fa-u-ca-gregory']) {
    const formatOf = (options: Intl.DateTimeFormatOptions): ((time: number) => string) => {
      const format = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });
      return (time) => format.formatToParts(time).find(({ type }) => /month|dayPeriod/.test(type))?.value ?? '';
    };
    const [number, half] = [formatOf({ month: 'numeric' }), formatOf({ hour: 'numeric', hour12: true })];
    for (const name of [formatOf({ month: 'long' }), formatOf({ month: 'short' })]) {
      for (let month = 0; month < 12; month++) {
        const time = Date.UTC(2001, month, 10);
        months.set(wordsIn(name(time)).join(' '), Number(latinDigits(number(time))));
      }
    }
    for (const hour of [0, 12]) halves.set(wordsIn(half(Date.UTC(2001, 0, 1, hour + 3))).join(''), hour);
  }
  return { months, halves };
}

function dateOf(text: string, named: number | undefined, order: DateOrder): number[] {
  const fields = text.match(/\d+/g) ?? [];
  const [a = 0, b = 0, c = 0] = fields.map(Number);
  if (fields.length !== (named ? 2 : 3)) return [];
  const isYearFirst = fields[0]?.length === 4;
  if (named) return isYearFirst ? [a, named, b] : [b, named, a];
  if (isYearFirst) return [a, b, c];
  // Nobody who writes dates with points puts the month first.
  return order === 'day first' || /\d\.\d+\.\d/.test(text) ? [c, b, a] : [c, a, b];
}

export function timeReader(codes: readonly string[]): ReadTime {
  // These take a while to gather, and most times have no words.
  let calendar: ReturnType<typeof calendarWords> | undefined;
  return (cell, order) => {
    if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? undefined : cell.getTime();
    const text = foldLetters(latinDigits(String(cell).slice(0, 100))).trim();
    if (/^\d{5}([.,]\d+)?$/.test(text)) return (Number(text.replace(',', '.')) - EPOCH) * DAY;
    if (/^\d{10}$/.test(text)) return 1000 * Number(text);

    const [zone = '', sign = '+', zoneHours = '0', zoneMinutes = '0'] = ZONE.exec(text) ?? [];
    const local = text.replace(zone, ' ');
    const [clock = '', hours = '0', minutes = '0', seconds = '0'] = CLOCK.exec(local) ?? [];
    const words = wordsIn(local);
    if (words.length > 0) calendar ??= calendarWords(codes.filter((code) => /^[a-z]{2,3}$/.test(code)));
    const phrases = [...words.map((word, index) => `${word} ${words[index + 1]}`), ...words];
    const named = phrases.map((phrase) => calendar?.months.get(phrase)).find(Boolean);
    const [year = 0, month = 0, day = 0] = dateOf(local.replace(clock, ' '), named, order);
    if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
    const half = words.map((word) => calendar?.halves.get(word)).find((it) => it !== undefined);
    const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + half;
    const offset = Number(`${sign}1`) * (60 * Number(zoneHours) + Number(zoneMinutes));
    // A Persian month may have more days than the Gregorian one of its number.
    const days = year > 1300 && year < 1500 ? 31 * (12 * year + month) + day : undefined;
    const midnight = days ? days * DAY : Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
    return midnight + 1000 * (60 * (60 * hour + Number(minutes) - offset) + Number(seconds.replace(',', '.')));
  };
}
