import { idMatcher } from '../../course/ids.ts';
import type { Student } from '../../course/roster.ts';
import { quote } from '../../quantities/errors.ts';

/**
 * Holds a new class list against the class. An id that has only lost its leading zeros, beside the same name, is the
 * student who is there already. Whatever else may be a mistake gets a notice.
 */
export function reconcile(
  listed: readonly Student[],
  known: readonly Student[],
): { students: Student[]; notices: string[] } {
  const names = new Map(known.map(({ id, name }) => [id, name]));
  const match = idMatcher([...names.keys()]);
  const taken = new Set(listed.map(({ id }) => id));
  const notices: string[] = [];
  const students = listed.map((student) => {
    const { id, name } = student;
    const [twin, rival] = match(id);
    const was = names.get(twin ?? '');
    if (twin === id && name && was && name !== was)
      notices.push(`${quote(id)} was ${quote(was)}, and is now ${quote(name)}.`);
    if (twin === undefined || taken.has(twin)) return student;
    if (rival || (name && was && name !== was)) {
      notices.push(`${quote(id)} is added, though the course has ${quote(twin)}. If they are one student, remove one.`);
      return student;
    }
    taken.add(twin);
    return { ...student, id: twin };
  });
  return { students, notices };
}
