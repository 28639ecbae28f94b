import { createHash } from 'node:crypto';
import { latinDigits } from '../../quantities/write-number.ts';

/** Text without direction marks, control characters or stray spaces. The joiners that Persian spelling needs stay. */
export function cleanText(text: string): string {
  return text
    .replace(/\p{Cs}/gu, '\uFFFD')
    .replace(/[^\P{Cf}\u200c\u200d]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** An id in Latin digits, without what a spreadsheet or our own files put around it: ="007", '007 or 7.0. */
export function cleanId(text: string): string {
  return latinDigits(cleanText(text).replace(/\p{Cf}/gu, ''))
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-=+@\d])/, '')
    .replace(/^(\d{4,})\.0$/, '$1');
}

/** A long number that a spreadsheet has shortened to 4.02E+11, losing its last digits. */
export function isShortened(id: string): boolean {
  return /^\d([.,]\d+)?E\+\d+$/i.test(id);
}

/** The ids that a text may mean: itself, or else those that differ from it only by letter case, leading zeros or a #. */
export function idMatcher(ids: readonly string[]): (text: string) => string[] {
  const loose = (id: string): string =>
    id
      .toLowerCase()
      .replace(/^#/, '')
      .replace(/^(?=\d+$)0+(?=\d)/, '')
      .replace(/^(\d+)\.0$/, '$1');
  const exact = new Set(ids);
  const near = new Map<string, string[]>();
  for (const id of exact) near.set(loose(id), [...(near.get(loose(id)) ?? []), id]);
  return (text) => {
    const id = cleanId(text);
    return exact.has(id) ? [id] : (near.get(loose(id)) ?? []);
  };
}

/** Finds students by their ids, or failing that by what else the class list knows them by, such as an email address. */
export function studentMatcher(
  students: readonly { id: string; lms?: { email?: string; username?: string; login?: string; otherIds?: string[] } }[],
): (text: string) => string[] {
  const byId = idMatcher(students.map(({ id }) => id));
  const owners = new Map<string, Set<string>>();
  for (const { id, lms } of students) {
    for (const other of [lms?.email, lms?.username, lms?.login, ...(lms?.otherIds ?? [])])
      if (other) owners.set(other, (owners.get(other) ?? new Set<string>()).add(id));
  }
  const byOther = idMatcher([...owners.keys()]);
  return (text) => {
    const ids = byId(text);
    return ids.length > 0 ? ids : [...new Set(byOther(text).flatMap((other) => [...(owners.get(other) ?? [])]))];
  };
}

/** The server makes up such an id for a learner whose LMS gives none that it can trust. */
export function isLmsMadeId(id: string): boolean {
  return /^lms-[\da-f]{12}$/.test(id);
}

export function fingerprint(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** A name for a student's files that is safe on every system. `taken` holds the names in use, in lower case. */
export function fileStem(id: string, taken: Set<string>): string {
  const isSafe = /^[A-Za-z0-9][\w@.-]{0,63}$/.test(id) && !/\.\.|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(id);
  const readable =
    id
      .replace(/[^A-Za-z0-9]+/g, '-')
      .slice(0, 32)
      .replace(/^-|-$/g, '') || 'student';
  // No safe id has a "~", so a made-up name cannot be another student's own.
  const stem = isSafe && !taken.has(id.toLowerCase()) ? id : `${readable}~${fingerprint(id, 12)}`;
  taken.add(stem.toLowerCase());
  return stem;
}
