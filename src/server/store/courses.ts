import { found } from '../refusal.ts';
import { newId } from './rows.ts';
import type { Store, Tables } from './tables.ts';

export type Course = Tables['courses'];
export type CourseSettings = Pick<Course, 'title' | 'lang' | 'time_zone'>;

export async function createCourse(
  db: Store,
  instructorId: string,
  settings: CourseSettings,
  now: Date,
): Promise<Course> {
  const course = { ...settings, id: newId(), instructor_id: instructorId, created: now.toISOString() };
  await db.insertInto('courses').values(course).execute();
  return course;
}

export function coursesOf(db: Store, instructorId: string): Promise<Course[]> {
  return db
    .selectFrom('courses')
    .selectAll()
    .where('instructor_id', '=', instructorId)
    .orderBy('created', 'desc')
    .execute();
}

/** With `instructor_id`, another instructor's course is not found. */
export async function findCourse(db: Store, match: { id: string; instructor_id?: string }): Promise<Course> {
  return found(
    await db
      .selectFrom('courses')
      .selectAll()
      .where((it) => it.and(match))
      .executeTakeFirst(),
  );
}

export async function updateCourse(db: Store, { id }: Course, settings: CourseSettings): Promise<void> {
  await db.updateTable('courses').set(settings).where('id', '=', id).execute();
}

export async function deleteCourse(db: Store, { id }: Course): Promise<void> {
  await db.deleteFrom('courses').where('id', '=', id).execute();
}
