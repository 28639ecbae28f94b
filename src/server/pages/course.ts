import type { Hono } from 'hono';
import { type ColumnsTaken, type Listed, readRoster } from '../../course/class-lists/roster.ts';
import { toCsv } from '../../course/tables/write-table.ts';
import type { Form } from '../http/body.ts';
import { originOf } from '../http/guards.ts';
import { confirmed, instructorPage, type Outcome, type Visit } from '../http/instructor-page.ts';
import { attachment, CSV_TYPE } from '../http/render.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { assignmentsOf } from '../store/assignments.ts';
import {
  type Course,
  type CourseSettings,
  coursesOf,
  createCourse,
  deleteCourse,
  updateCourse,
} from '../store/courses.ts';
import { revokeSecrets } from '../store/secrets.ts';
import { enrol, findMember, membersOf, removeMember, updateMember } from '../store/students.ts';
import { checkCourse, checkStudent } from '../work/checked-input.ts';
import { newLinks } from '../work/links.ts';
import { ownCourse } from '../work/owned.ts';
import { termsFor } from '../work/rules.ts';
import { noticeList, optionsView, tableOptions } from './forms/fields.ts';
import { timeText } from './forms/times.ts';
import { assignmentPath, assignmentTitle, trailTo } from './subjects.ts';

function settingsIn({ site }: Visit, form: Form): CourseSettings {
  return checkCourse(site, { title: form.text('title'), lang: form.text('lang'), timeZone: form.text('timeZone') });
}

/** A language that has sheets and no web pages is offered where it is the present one, so that saving keeps it. */
function languageOptions({ site: { menu, languages } }: Visit, chosen?: string): object[] {
  const offered = languages.all.filter(({ code }) => code === chosen || menu.some((it) => it.code === code));
  return offered.map(({ code, name }) => ({ value: code, text: name, chosen: code === chosen }));
}

function settingsView(visit: Visit, course?: Course): object {
  const zone = course?.time_zone ?? 'UTC';
  return {
    isNew: !course,
    title: course?.title,
    languages: languageOptions(visit, course?.lang ?? visit.set.language.code),
    zones: optionsView([...new Set([zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort(), zone),
  };
}

async function courseView(visit: Visit, course: Course): Promise<object> {
  const { site, set, now, text } = visit;
  const members = await membersOf(site.db, course.id);
  return {
    id: course.id,
    title: course.title,
    settings: settingsView(visit, course),
    languages: languageOptions(visit),
    assignments: (await assignmentsOf(site.db, course)).map((assignment) => {
      const { phase, due } = termsFor(assignment.rules, undefined, now);
      const title = assignmentTitle(visit, assignment);
      return {
        href: assignmentPath(assignment),
        title,
        phase,
        state: text(`phase.${phase}`),
        due: timeText(due, course.time_zone, set),
      };
    }),
    count: set.count(members.length),
    students: members.map((it) => ({ ...it, language: site.menu.find(({ code }) => code === it.lang)?.name })),
  };
}

function columnsView({ id, name, first }: ColumnsTaken): object {
  const named = ({ number, heading }: ColumnsTaken['id']): string => heading || String(number);
  return { id: named(id), name: name.map(named).join(' + ') || '–', first };
}

async function enrolled(
  { site, set }: Visit,
  course: Course,
  students: Listed[],
  earlier: string[],
  columns?: ColumnsTaken,
): Promise<Outcome> {
  const { added, known, notices } = await enrol(site.db, course, students, columns ? 'file' : 'typed');
  return {
    notices: [...earlier, ...notices],
    view: { enrolled: { added: set.count(added), known: set.count(known) }, columns: columns && columnsView(columns) },
  };
}

export function coursePages(app: Hono<Env>): void {
  instructorPage(app, '/courses', {
    find: ({ site, instructor }) => coursesOf(site.db, instructor.id),
    show: async (visit, courses) => ({
      layout: 'courses',
      view: { courses, settings: settingsView(visit) },
      heading: visit.text('nav.courses'),
    }),
    actions: {
      async create(visit, _, form) {
        const { id } = await createCourse(visit.site.db, visit.instructor.id, settingsIn(visit, form), visit.now);
        return { done: 'courseMade', to: `/courses/${id}` };
      },
    },
  });

  instructorPage(app, '/courses/:course', {
    find: ownCourse,
    async show(visit, course, refused) {
      const view = { ...(await courseView(visit, course)), refused: refused?.values };
      return { layout: 'course', view, heading: course.title, trail: trailTo(visit) };
    },
    actions: {
      async settings(visit, course, form) {
        await updateCourse(visit.site.db, course, settingsIn(visit, form));
        return { done: 'saved' };
      },
      async roster(visit, course, form) {
        const { site, set } = visit;
        const { notices, report } = noticeList(set);
        let columns: ColumnsTaken | undefined;
        const students = await readRoster(
          await form.file('file'),
          site.languages,
          tableOptions(form),
          report,
          (taken) => {
            columns = taken;
          },
        );
        return enrolled(visit, course, students, notices, columns);
      },
      add(visit, course, form) {
        const written = { id: form.text('id'), name: form.text('name'), lang: form.text('lang') };
        return enrolled(visit, course, [checkStudent(visit.site, written)], []);
      },
      async links({ c, site, now }, course) {
        const links = await newLinks(site.db, await membersOf(site.db, course.id), originOf(c), now);
        if (links.length === 0) throw new Refusal('noStudents');
        const rows = links.map(({ id, name, lms, link }) => [id, name, lms?.email, link]);
        return c.body(
          toCsv([['student', 'name', 'email', 'link'], ...rows]),
          200,
          attachment(`${course.title}-links.csv`, CSV_TYPE),
        );
      },
      async delete({ site }, course, form) {
        confirmed(form);
        await deleteCourse(site.db, course);
        return { done: 'deleted', to: '/courses' };
      },
    },
  });

  instructorPage(app, '/courses/:course/students/:student', {
    async find(visit) {
      const course = await ownCourse(visit);
      return { course, member: await findMember(visit.site.db, { id: visit.param('student'), course_id: course.id }) };
    },
    async show(visit, { course, member }) {
      const assignments = (await assignmentsOf(visit.site.db, course)).map((it) => ({
        href: `${assignmentPath(it)}/students/${member.key}`,
        title: assignmentTitle(visit, it),
      }));
      return {
        layout: 'member',
        view: { member, assignments, languages: languageOptions(visit, member.lang) },
        heading: member.name || member.id,
        trail: trailTo(visit, course),
      };
    },
    actions: {
      async edit({ site }, { member }, form) {
        const { name, lang = null } = checkStudent(site, {
          id: member.id,
          name: form.text('name'),
          lang: form.text('lang'),
        });
        await updateMember(site.db, member, { name, lang });
        return { done: 'saved' };
      },
      async link({ c, site, now }, { member }, form) {
        for (const kind of form.text('revoke') ? (['link', 'launch'] as const) : [])
          await revokeSecrets(site.db, { kind, student_id: member.key });
        const [made] = await newLinks(site.db, [member], originOf(c), now);
        return { view: { secret: made?.link } };
      },
      async delete({ site }, { course, member }, form) {
        confirmed(form);
        await removeMember(site.db, member);
        return { done: 'deleted', to: `/courses/${course.id}` };
      },
    },
  });
}
