import { z } from 'zod';
import { type ColumnsTaken, ROSTER_LIMITS, readRoster } from '../../course/class-lists/roster.ts';
import { at, quote, refuse } from '../../quantities/errors.ts';
import { fields } from '../../quantities/validate.ts';
import { type Course, coursesOf, createCourse } from '../store/courses.ts';
import { enrol, findMember, membersOf } from '../store/students.ts';
import { checkCourse, checkStudent } from '../work/checked-input.ts';
import { newLinks } from '../work/links.ts';
import { ownCourse } from '../work/owned.ts';
import { NOTHING, type Route, route } from './route.ts';
import { courseShape, studentShape } from './schemas.ts';

const described = (course: Course): z.input<typeof courseShape> => ({ ...course, timeZone: course.time_zone });

const newStudent = fields({
  id: z.string(),
  name: z.string().optional(),
  lang: z.string().optional(),
  email: z.string().max(250).optional(),
});

const classList = fields({
  base64: z
    .base64('give the bytes of the file in base64.')
    .describe('The file, in any form that the upload page takes.'),
  name: z.string().max(250).default('class list').describe("The file's name, for messages."),
  idColumn: z.string().optional().describe('A heading, or a number from 1.'),
  nameColumn: z.string().optional(),
  langColumn: z.string().optional(),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  header: z.boolean().optional().describe('False where the first row is already a student.'),
});

const enrolment = z.object({ added: z.int(), known: z.int(), notices: z.array(z.string()) });
const column = z.object({ number: z.int(), heading: z.string() });
const columnsTaken = z.object({
  id: column,
  name: z.array(column),
  first: studentShape.pick({ id: true, name: true }),
});

export const COURSE_ROUTES: Route[] = [
  route(
    'get',
    '/courses',
    { name: 'listCourses', summary: 'Your courses', input: NOTHING, output: z.array(courseShape) },
    async ({ site, instructor }) => (await coursesOf(site.db, instructor.id)).map(described),
  ),
  route(
    'post',
    '/courses',
    {
      name: 'createCourse',
      summary: 'Create a course',
      input: fields({ title: z.string(), lang: z.string().default('en'), timeZone: z.string().default('UTC') }),
      output: courseShape,
      status: 201,
    },
    async ({ site, instructor, now }, given) =>
      described(await createCourse(site.db, instructor.id, checkCourse(site, given), now)),
  ),
  route(
    'get',
    '/courses/:course/students',
    { name: 'listStudents', summary: 'The class list', input: NOTHING, output: z.array(studentShape) },
    async (call) => membersOf(call.site.db, (await ownCourse(call)).id),
  ),
  route(
    'post',
    '/courses/:course/students',
    {
      name: 'enrolStudents',
      summary: 'Add students, or bring them up to date',
      input: fields({ students: z.array(newStudent).max(ROSTER_LIMITS.students) }),
      output: enrolment,
    },
    async (call, given) => {
      const course = await ownCourse(call);
      const seen = new Set<string>();
      const students = given.students.map((written, index) => {
        const student = at(['students', index], () => checkStudent(call.site, written));
        if (seen.has(student.id)) refuse(['students', index], `the id ${quote(student.id)} is given twice.`);
        seen.add(student.id);
        return student;
      });
      return enrol(call.site.db, course, students, 'typed');
    },
  ),
  route(
    'post',
    '/courses/:course/class-list',
    {
      name: 'uploadClassList',
      summary: 'Add the students of a file, and say which columns were taken as id and name',
      input: classList,
      output: enrolment.extend({ columns: columnsTaken.optional() }),
    },
    async (call, { base64, name, ...options }) => {
      const course = await ownCourse(call);
      const file = { name, bytes: Buffer.from(base64, 'base64') };
      const earlier: string[] = [];
      let columns: ColumnsTaken | undefined;
      const students = await readRoster(
        file,
        call.site.languages,
        options,
        (_, it) => earlier.push(it),
        (taken) => {
          columns = taken;
        },
      );
      const { notices, ...counts } = await enrol(call.site.db, course, students, 'file');
      return { ...counts, notices: [...earlier, ...notices], columns };
    },
  ),
  route(
    'post',
    '/courses/:course/links',
    {
      name: 'createLinks',
      summary: 'New personal links, for one student or for all. Earlier links go on working',
      input: fields({
        student: z
          .string()
          .regex(/^\P{Cc}+$/u, 'give an id.')
          .optional(),
      }),
      output: z.array(studentShape.extend({ link: z.string() })),
      status: 201,
    },
    async (call, { student }) => {
      const { db } = call.site;
      const { id } = await ownCourse(call);
      const members =
        student === undefined ? await membersOf(db, id) : [await findMember(db, { course_id: id, code: student })];
      return newLinks(db, members, call.origin, call.now);
    },
  ),
];
