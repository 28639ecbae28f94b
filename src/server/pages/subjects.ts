import { titleIn } from '../../documents/course.ts';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { Visit } from '../http/instructor-page.ts';
import { type Link, typesetterFor } from '../http/render.ts';
import type { Assignment } from '../store/assignments.ts';
import type { Course } from '../store/courses.ts';
import { findMember } from '../store/students.ts';
import { hasLanguage } from '../work/bank-languages.ts';
import { openStudentWork, type StudentWork } from '../work/student-work.ts';

// How the instructor's pages name, link to and open a course's things.

export async function studentWorkIn(
  { site, now }: Visit,
  assignment: Assignment,
  studentKey: string,
): Promise<StudentWork> {
  const member = await findMember(site.db, { id: studentKey.replace(/\W/g, ''), course_id: assignment.course.id });
  return openStudentWork(site.db, assignment, member, now);
}

/** In the instructor's language if the problems are written in it, and with the bank's conventions. */
export function assignmentSet({ site, set }: Visit, { bank, lang }: Assignment): Typesetter {
  return typesetterFor(site, hasLanguage(bank, set.language.code) ? set.language.code : lang, bank.conventions);
}

export const assignmentPath = ({ id }: Assignment): string => `/assignments/${id}`;

export function assignmentTitle({ set }: Visit, { bank }: Assignment): string {
  return titleIn(bank, set.language.code);
}

export function trailTo(visit: Visit, course?: Course, assignment?: Assignment): Link[] {
  return [
    { href: '/courses', text: visit.text('nav.courses') },
    ...(course ? [{ href: `/courses/${course.id}`, text: course.title }] : []),
    ...(assignment ? [{ href: assignmentPath(assignment), text: assignmentTitle(visit, assignment) }] : []),
  ];
}
