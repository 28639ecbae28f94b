import { Temporal } from 'temporal-polyfill';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { latinDigits } from '../../../quantities/write-number.ts';
import { Refusal } from '../../refusal.ts';

// Times are stored as instants, and are typed and shown in the course's zone.

const NUMERALS = { latin: 'latn', 'arabic-indic': 'arab', persian: 'arabext' };

/** The value of a datetime-local field, as an instant. Empty is none. */
export function instantOf(typed: string, zone: string): string | null {
  if (!typed.trim()) return null;
  try {
    const local = Temporal.PlainDateTime.from(latinDigits(typed.trim()));
    // A year such as 1405 is a Persian one, typed into a Gregorian field.
    if (local.year < 2000 || local.year > 2200) throw new RangeError();
    return new Date(local.toZonedDateTime(zone).epochMilliseconds).toISOString();
  } catch {
    throw new Refusal('badTime');
  }
}

/** The field has no seconds, and an hour comes twice when the clocks go back. So an unchanged one keeps its instant. */
export function editedInstant(typed: string, stored: string | null, zone: string): string | null {
  return typed === fieldTime(stored, zone) ? stored : instantOf(typed, zone);
}

/** For a datetime-local field. */
export function fieldTime(instant: string | null | undefined, zone: string): string {
  if (!instant) return '';
  return Temporal.Instant.fromEpochMilliseconds(Date.parse(instant))
    .toZonedDateTimeISO(zone)
    .toPlainDateTime()
    .toString({ smallestUnit: 'minute' });
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** In the language's own calendar, with the zone named. */
export function timeText(
  instant: string | null | undefined,
  timeZone: string,
  { language, prose }: Typesetter,
): string | undefined {
  if (!instant) return undefined;
  const key = [language.code, prose.digits, timeZone].join();
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(language.code, {
      timeZone,
      numberingSystem: NUMERALS[prose.digits],
      year: 'numeric',
      month: 'short',
      day: 'numeric',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
      timeZoneName: 'short',
    });
  formats.set(key, format);
  return format.format(new Date(instant));
}
