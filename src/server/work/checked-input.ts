import { Temporal } from 'temporal-polyfill';
import { cleanId, cleanText } from '../../course/class-lists/ids.ts';
import { type Student, studentFault } from '../../course/class-lists/roster.ts';
import { MAX_SEED_LENGTH } from '../../course/runs/issue.ts';
import { at, refuse } from '../../quantities/errors.ts';
import { Refusal } from '../refusal.ts';
import type { Site } from '../site.ts';
import type { CourseSettings } from '../store/courses.ts';

// What both a form and the API may give.

const MAX_TITLE_LENGTH = 200;

export function checkTitle(written: string): string {
  const title = cleanText(written);
  if (!title || title.length > MAX_TITLE_LENGTH) throw new Refusal('noTitle');
  return title;
}

function checkTimeZone(timeZone: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone }).format();
    // Intl also takes abbreviations such as IST, which mean different places to different people.
    return Temporal.Now.zonedDateTimeISO(timeZone).timeZoneId;
  } catch {
    return refuse(['timeZone'], 'there is no such zone. Give one like Europe/Istanbul.');
  }
}

export function checkCourse(
  { languages }: Site,
  { title, lang, timeZone }: Record<'title' | 'lang' | 'timeZone', string>,
): CourseSettings {
  return {
    title: checkTitle(title),
    lang: at(['lang'], () => languages.named(lang).code),
    time_zone: checkTimeZone(timeZone),
  };
}

export function checkStudent(
  { languages }: Site,
  { id, name = '', lang, email }: { id: string; name?: string; lang?: string; email?: string },
): Student {
  const student = {
    id: cleanId(id),
    name: cleanText(name),
    ...(lang && { lang: at(['lang'], () => languages.named(lang).code) }),
    ...(email && { lms: { email: cleanText(email) } }),
  };
  const fault = studentFault(student);
  return fault ? refuse([], `the student cannot be added, because ${fault}.`) : student;
}

/** Empty asks for a new one. */
export function checkSeed(written: string): string {
  const seed = written.trim();
  if (seed.length > MAX_SEED_LENGTH || /\p{Cc}/u.test(seed))
    refuse(['seed'], `give one line of at most ${MAX_SEED_LENGTH} characters.`);
  return seed;
}
