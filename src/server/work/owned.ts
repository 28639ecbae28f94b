import type { Site } from '../site.ts';
import { type Assignment, findAssignment } from '../store/assignments.ts';
import { type Course, findCourse } from '../store/courses.ts';
import type { Instructor } from '../store/instructors.ts';

// What the address of a page or an API call names. It is looked for among that instructor's courses only.

interface Asking {
  site: Site;
  instructor: Instructor;
  param(name: string): string;
}

export function ownCourse({ site, instructor, param }: Asking): Promise<Course> {
  return findCourse(site.db, { id: param('course'), instructor_id: instructor.id });
}

export function ownAssignment({ site, instructor, param }: Asking): Promise<Assignment> {
  return findAssignment(site.db, param('assignment'), { instructor_id: instructor.id });
}
