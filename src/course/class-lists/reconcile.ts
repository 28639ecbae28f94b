import { foldLetters } from '../../quantities/answers/tidy-text.ts';
import { quote } from '../../quantities/errors.ts';
import { idMatcher, isLmsMadeId } from './ids.ts';
import type { Listed, Student } from './roster.ts';

/** Only a file's ids can have come from another column. Those that are typed or sent by a program are meant. */
export type ListOrigin = 'file' | 'typed';

/** Without letter case, punctuation or the order of its words. */
const nameKey = (name: string): string => (foldLetters(name).match(/[\p{L}\d]+/gu) ?? []).sort().join(' ');

const mayBeOne = (a: Student, b: Student): boolean => !a.name || !b.name || nameKey(a.name) === nameKey(b.name);

function groupedBy<Item>(items: readonly Item[], keysOf: (item: Item) => string[]): (key?: string) => Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(item);
    }
  }
  return (key = '') => (key ? (groups.get(key) ?? []) : []);
}

const accountsOf = ({ lms }: Student): string[] =>
  [lms?.email, lms?.username, lms?.login].flatMap((it) => it?.toLowerCase() || []);

/** Finds the known students whose id is in another column of this row, or whose other columns had this row's id. */
function finderByOtherIds(known: readonly Student[]): (student: Student) => Student[] {
  // A learner can change their address in an LMS, so it never makes them somebody on a list.
  const listed = known.filter(({ id }) => !isLmsMadeId(id));
  const byId = groupedBy(listed, ({ id }) => [id.replace(/^#/, '').toLowerCase()]);
  const byAccount = groupedBy(listed, accountsOf);
  const byOtherId = groupedBy(listed, ({ lms }) => lms?.otherIds ?? []);
  return (student) => {
    const { id, name, lms } = student;
    const sure = [...accountsOf(student).flatMap((it) => byId(it)), ...byAccount(id.toLowerCase())];
    const others = [...(lms?.otherIds ?? []).flatMap((it) => byId(it.toLowerCase())), ...byOtherId(id)];
    const likely = others.filter((it) => mayBeOne(it, student));
    return [...new Set([...sure, ...likely, ...byId(name.toLowerCase())])];
  };
}

/**
 * Pairs the students of a list with those who have a row's number for an id. Numbers shift when a student is put in,
 * so it goes by name. One name alone may be a namesake's, and needs its number as well.
 */
function pairedByRow(listed: readonly Listed[], known: readonly Student[]): Map<Listed, Student[]> {
  const numbered = known.filter(
    ({ id }) => /^\d{1,5}[.)-]?$/.test(id) && Number.parseInt(id, 10) < 2 * known.length + 100,
  );
  const byName = groupedBy(numbered, ({ name, lms }) => (lms?.otherIds ? [] : [nameKey(name)]));
  const byNumber = groupedBy(numbered, ({ id, lms }) => (lms?.otherIds ? [] : [id]));
  const newlyRead = listed.filter(({ id, rowNumber }) => rowNumber || !/^\d{1,3}$/.test(id));
  const isSameClass = newlyRead.filter(({ name }) => byName(nameKey(name)).length > 0).length > 1;
  return new Map(
    newlyRead.map((student) => {
      const inPlace = byNumber(student.rowNumber).filter((it) => mayBeOne(it, student));
      const namesakes = isSameClass || numbered.length === 1 ? byName(nameKey(student.name)) : [];
      return [student, inPlace.length > 0 ? inPlace : namesakes];
    }),
  );
}

/**
 * Holds a class list against the class that a run or a course has. Whoever is there keeps their id, and with it their
 * sheets and marks, though the list has lost its leading zeros or now gives the id from another column. Whatever else
 * may be a mistake gets a notice.
 */
export function reconcile(
  listed: readonly Listed[],
  known: readonly Student[],
  origin: ListOrigin,
): { students: Student[]; notices: string[] } {
  const byId = new Map(known.map((student) => [student.id, student]));
  const match = idMatcher([...byId.keys()]);
  const rereadable = origin === 'file' ? known : [];
  const byOtherIds = finderByOtherIds(rereadable);
  const taken = new Set(listed.map(({ id }) => id));
  const twins = new Map<Listed, Student>();
  const notices: string[] = [];

  const unpaired = (): Listed[] => listed.filter((it) => !byId.has(it.id) && !twins.has(it));
  function pair(student: Listed, found: readonly Student[]): void {
    const [twin, rival] = found.filter(({ id }) => !taken.has(id));
    if (!twin || rival) return;
    taken.add(twin.id);
    twins.set(student, twin);
  }
  const nearly = ({ id }: Student): Student[] => match(id).flatMap((it) => byId.get(it) ?? []);
  for (const student of unpaired()) {
    const near = nearly(student);
    const isMarked = near[0]?.id === `#${student.id}`;
    if (near.length === 1 && near.every((it) => isMarked || mayBeOne(it, student))) pair(student, near);
  }
  const respelled = new Set(twins.keys());
  for (const student of unpaired()) pair(student, byOtherIds(student));
  const byRow = [...pairedByRow(unpaired(), rereadable)];
  // Those who are where they were go first, so that a namesake cannot take their place.
  const isInPlace = ([{ rowNumber }, [twin]]: (typeof byRow)[number]): boolean => twin?.id === rowNumber;
  for (const [student, found] of [...byRow.filter(isInPlace), ...byRow.filter((it) => !isInPlace(it))])
    pair(student, found);

  const leftOver = groupedBy(rereadable, ({ id, name }) =>
    taken.has(id) ? [] : [`name ${nameKey(name)}`, `row ${id}`],
  );
  for (const student of unpaired()) {
    const { id, name, rowNumber } = student;
    const near = nearly(student).filter((it) => !taken.has(it.id));
    const [like] = [
      ...near,
      ...leftOver(name && `name ${nameKey(name)}`),
      ...leftOver(rowNumber && `row ${rowNumber}`),
    ];
    if (like)
      notices.push(
        `${quote(id)} is added, though the class has ${quote(like.id)}. If they are one student, remove one.`,
      );
  }
  const kept = [...twins].filter(([student]) => !respelled.has(student));
  for (const [student, twin] of kept.slice(0, 1)) {
    const count = kept.length === 1 ? '1 student keeps the id' : `${kept.length} students keep the ids`;
    notices.push(
      `${count} that they already have: ${quote(student.id)} stays ${quote(twin.id)}. Answer files may give either.`,
    );
  }

  const students = listed.map((written): Student => {
    const { rowNumber: _, ...student } = written;
    const twin = twins.get(written);
    const before = (twin ?? byId.get(student.id))?.lms?.otherIds ?? [];
    const id = twin?.id ?? student.id;
    const now = twin && !respelled.has(written) ? [student.id] : [];
    const otherIds = [...new Set([...now, ...before, ...(student.lms?.otherIds ?? [])])].filter((it) => it !== id);
    const isChanged = otherIds.length > 0 || student.lms?.otherIds;
    return { ...student, id, ...(isChanged && { lms: { ...student.lms, otherIds } }) };
  });
  return { students, notices };
}
