import { type ListOrigin, reconcile } from '../../course/class-lists/reconcile.ts';
import { type Listed, ROSTER_LIMITS, type Student } from '../../course/class-lists/roster.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import { found } from '../refusal.ts';
import type { Course } from './courses.ts';
import { inBatches, newId } from './rows.ts';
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

/** Holds a course's class until the transaction ends. */
export async function lockCourse(trx: Store, { id, created }: Course): Promise<void> {
  await trx.updateTable('courses').set({ created }).where('id', '=', id).execute();
}

function checkSize(count: number): void {
  if (count > ROSTER_LIMITS.students)
    throw new InputError(`the limit is ${ROSTER_LIMITS.students} students in one course.`);
}

/** The student with this id, who is added if the course has none. The course must be locked. */
export async function addMember(trx: Store, course: Course, { id: code, name, lms }: Student): Promise<Member> {
  const { count, last } = await trx
    .selectFrom('students')
    .select(({ fn }) => [fn.countAll().as('count'), fn.max('place').as('last')])
    .where('course_id', '=', course.id)
    .executeTakeFirstOrThrow();
  const row = {
    id: newId(),
    course_id: course.id,
    code,
    name,
    lms: JSON.stringify(lms ?? null),
    place: Number(last) + 1,
  };
  const added = await trx
    .insertInto('students')
    .values(row)
    .onConflict((it) => it.doNothing())
    .returning('id')
    .execute();
  checkSize(Number(count) + added.length);
  return findMember(trx, { course_id: course.id, code });
}

/** Adds the new students, and brings the others up to date in what the list says of them. Nobody is removed. */
export function enrol(
  db: Store,
  course: Course,
  listed: readonly Listed[],
  origin: ListOrigin,
): Promise<{ added: number; known: number; notices: string[] }> {
  return db.transaction().execute(async (trx) => {
    await lockCourse(trx, course);
    const rows = await trx.selectFrom('students').selectAll().where('course_id', '=', course.id).execute();
    const before = new Map(rows.map((row) => [row.code, row]));
    const { students, notices } = reconcile(listed, rows.map(memberOf), origin);
    const renamed = students.flatMap(({ id, name }) => {
      const was = before.get(id)?.name;
      return name && was && name !== was ? [`${quote(id)} was ${quote(was)}, and is now ${quote(name)}.`] : [];
    });
    const added = students.filter(({ id }) => !before.has(id)).length;
    checkSize(before.size + added);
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
    return { added, known: students.length - added, notices: [...renamed, ...notices] };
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
