import { cleanId, cleanText, fingerprint } from '../../../course/class-lists/ids.ts';
import { ROSTER_LIMITS, studentFault } from '../../../course/class-lists/roster.ts';
import type { Launch } from '../../../lms/lti/launch.ts';
import type { Course } from '../courses.ts';
import { findInstructor, type Instructor } from '../instructors.ts';
import { addMember, findMember, lockCourse, type Member } from '../students.ts';
import type { Store } from '../tables.ts';
import type { Admitted } from './platforms.ts';

// Who a platform's users are here. A user is known by issuer and `sub`, and never by a name or an email address.

export async function instructorFor(db: Store, { issuer }: Admitted, sub: string): Promise<Instructor | undefined> {
  const row = await db
    .selectFrom('lti_instructors')
    .select('instructor_id')
    .where((it) => it.and({ issuer, sub }))
    .executeTakeFirst();
  return row && findInstructor(db, { id: row.instructor_id });
}

export async function connectInstructor(
  db: Store,
  { issuer }: Admitted,
  sub: string,
  instructor_id: string,
): Promise<void> {
  await db
    .insertInto('lti_instructors')
    .values({ issuer, sub, instructor_id })
    .onConflict((it) => it.columns(['issuer', 'sub']).doUpdateSet({ instructor_id }))
    .execute();
}

export async function issuersOf(db: Store, instructorId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('lti_instructors')
    .select('issuer')
    .distinct()
    .where('instructor_id', '=', instructorId)
    .execute();
  return rows.map(({ issuer }) => issuer);
}

async function knownMember(db: Store, course: Course, issuer: string, sub: string): Promise<Member | undefined> {
  const match = { course_id: course.id, issuer, sub };
  const row = await db
    .selectFrom('lti_students')
    .select('student_id')
    .where((it) => it.and(match))
    .executeTakeFirst();
  return row && findMember(db, { id: row.student_id });
}

/**
 * The learner's place in the course, which is made on their first launch. They take the class list's place for their id
 * only if the platform is trusted with ids, since Moodle lets students edit their own unless it is locked.
 */
export async function memberFor(
  db: Store,
  platform: Admitted,
  course: Course,
  { sub, name, email, listId }: Launch['user'],
): Promise<Member> {
  const { issuer } = platform;
  const known = await knownMember(db, course, issuer, sub);
  return (
    known ??
    db.transaction().execute(async (trx) => {
      await lockCourse(trx, course);
      const first = await knownMember(trx, course, issuer, sub);
      if (first) return first;
      const claimed = platform.trusts_ids && listId ? cleanId(listId) : '';
      const holder = await trx
        .selectFrom('students')
        .innerJoin('lti_students', 'student_id', 'id')
        .select('sub')
        .where('students.course_id', '=', course.id)
        .where('code', '=', claimed)
        .executeTakeFirst();
      const isFree = !holder && !studentFault({ id: claimed, name: '' });
      const member = await addMember(trx, course, {
        id: isFree ? claimed : `lms-${fingerprint(JSON.stringify([issuer, sub]), 12)}`,
        name: cleanText(name.slice(0, ROSTER_LIMITS.name)),
        ...(email && { lms: { email: cleanText(email.slice(0, 250)) } }),
      });
      await trx
        .insertInto('lti_students')
        .values({ course_id: course.id, issuer, sub, student_id: member.key })
        .execute();
      return member;
    })
  );
}
