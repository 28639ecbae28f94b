import { ROSTER_LIMITS, type Student } from '../../course/roster.ts';
import { InputError } from '../../quantities/errors.ts';
import { found } from '../refusal.ts';
import { reconcile } from '../work/reconcile.ts';
import type { Course } from './courses.ts';
import { inBatches, newId } from './secrets.ts';
import type { Store, Tables } from './tables.ts';

/** A student in a course. `id` is theirs in the class list, and `key` is their row's. */
export interface Member extends Student {
  key: string;
  courseId: string;
  /** The language that they last chose for their pages. */
  pageLang?: string;
}

function memberOf({ id, course_id, code, name, lang, page_lang, lms }: Tables['students']): Member {
  const known: Student['lms'] = JSON.parse(lms) ?? undefined;
  return {
    key: id,
    courseId: course_id,
    id: code,
    name,
    ...(lang && { lang }),
    ...(page_lang && { pageLang: page_lang }),
    ...(known && { lms: known }),
  };
}

export async function membersOf(db: Store, courseId: string): Promise<Member[]> {
  const rows = await db.selectFrom('students').selectAll().where('course_id', '=', courseId).orderBy('place').execute();
  return rows.map(memberOf);
}

export async function findMember(
  db: Store,
  match: Partial<Pick<Tables['students'], 'id' | 'course_id' | 'code'>>,
): Promise<Member> {
  return memberOf(
    found(
      await db
        .selectFrom('students')
        .selectAll()
        .where((it) => it.and(match))
        .executeTakeFirst(),
    ),
  );
}

/** Adds the new students, and brings the others up to date in what the list says of them. Nobody is removed. */
export function enrol(
  db: Store,
  course: Course,
  listed: readonly Student[],
): Promise<{ added: number; known: number; notices: string[] }> {
  return db.transaction().execute(async (trx) => {
    // Takes the course's lock, so that two lists sent at once are counted together.
    await trx.updateTable('courses').set({ created: course.created }).where('id', '=', course.id).execute();
    const rows = await trx.selectFrom('students').selectAll().where('course_id', '=', course.id).execute();
    const before = new Map(rows.map((row) => [row.code, row]));
    const { students, notices } = reconcile(listed, rows.map(memberOf));
    const added = students.filter(({ id }) => !before.has(id)).length;
    if (before.size + added > ROSTER_LIMITS.students)
      throw new InputError(`the limit is ${ROSTER_LIMITS.students} students in one course.`);
    const last = rows.reduce((most, { place }) => Math.max(most, place), 0);
    const updated = students.map(({ id, name, lang, lms }, index) => {
      const old = before.get(id);
      return {
        id: old?.id ?? newId(),
        course_id: course.id,
        code: id,
        name: name || (old?.name ?? ''),
        lang: lang ?? old?.lang ?? null,
        page_lang: null,
        lms: JSON.stringify(lms ? { ...(old && memberOf(old).lms), ...lms } : ((old && memberOf(old).lms) ?? null)),
        place: old?.place ?? last + index + 1,
      };
    });
    for (const batch of inBatches(updated)) {
      await trx
        .insertInto('students')
        .values(batch)
        .onConflict((it) =>
          it.column('id').doUpdateSet(({ ref }) => ({
            name: ref('excluded.name'),
            lang: ref('excluded.lang'),
            lms: ref('excluded.lms'),
          })),
        )
        .execute();
    }
    return { added, known: students.length - added, notices };
  });
}

export async function updateMember(
  db: Store,
  { key }: Member,
  changes: Partial<Pick<Tables['students'], 'name' | 'lang' | 'page_lang'>>,
): Promise<void> {
  await db.updateTable('students').set(changes).where('id', '=', key).execute();
}

export async function removeMember(db: Store, { key }: Member): Promise<void> {
  await db.deleteFrom('students').where('id', '=', key).execute();
}
