import type { Context, Hono } from 'hono';
import { titleIn } from '../../../documents/course.ts';
import { html } from '../../../documents/markup.ts';
import { fillLayout } from '../../../documents/pages/layouts.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { precisionView, type Typed } from '../../../documents/views/exercise-view.ts';
import { MAX_ANSWER_LENGTH } from '../../../grading/check-answer.ts';
import { makeReadingKit } from '../../../practice/make-kit.ts';
import { questionLabel } from '../../../problems/labels.ts';
import { type Form, readForm } from '../../http/body.ts';
import { type Frame, firstOffered, showPage, typesetterFor } from '../../http/render.ts';
import { Refusal } from '../../refusal.ts';
import type { Env, Site } from '../../site.ts';
import { assignmentsOf, extensionFor, findAssignment } from '../../store/assignments.ts';
import { type Course, findCourse } from '../../store/courses.ts';
import { draftsOf, recordFor, type SheetRecord } from '../../store/records.ts';
import { hasLanguage } from '../../work/bank-languages.ts';
import { handIn, keepDraft, reveal } from '../../work/hand-in.ts';
import { termsFor } from '../../work/rules.ts';
import { openStudentWork, problemAt, type StudentWork } from '../../work/student-work.ts';
import { bearerOf } from './student-link.ts';
import { type News, problemSection, rulesText, summaryView } from './student-views.ts';

// A student's pages. Their link is their only credential, so these need no cookie and work in a frame.

function frameFor(c: Context<Env>, course: Course, { language }: Typesetter): Frame {
  return {
    home: { href: `/s/${c.req.param('link')}`, text: course.title },
    links: [{ href: `/practice?lang=${language.code}`, text: language.phrases.text('web.nav.practice') }],
  };
}

async function showCourse(c: Context<Env>): Promise<Response> {
  const { site } = c.var;
  const now = site.now();
  const { member, only, wanted } = await bearerOf(c, now);
  if (only) return c.redirect(`/s/${c.req.param('link')}/${only}`, 303);
  const course = await findCourse(site.db, { id: member.courseId });
  const lang = firstOffered(site.menu, [...wanted, course.lang]) ?? 'en';
  const set = typesetterFor(site, lang);
  const assignments = [];
  for (const assignment of await assignmentsOf(site.db, course)) {
    const terms = termsFor(assignment.rules, await extensionFor(site.db, assignment, member), now);
    if (terms.phase === 'hidden') continue;
    assignments.push({
      ...summaryView(assignment, terms, await recordFor(site.db, assignment, member), set),
      href: terms.phase !== 'early' && `/s/${c.req.param('link')}/${assignment.id}`,
    });
  }
  return showPage(
    c,
    set,
    'my-course',
    { member, assignments, title: course.title },
    { ...frameFor(c, course, set), heading: course.title },
  );
}

interface StudentVisit {
  studentWork: StudentWork;
  set: Typesetter;
  menu: Site['menu'];
  /** Whether the link also opens the list of assignments. */
  hasList: boolean;
}

async function sit(c: Context<Env>): Promise<StudentVisit> {
  const { site } = c.var;
  const now = site.now();
  const { member, only, wanted } = await bearerOf(c, now);
  if (only && only !== c.req.param('assignment')) throw new Refusal('notFound');
  const assignment = await findAssignment(site.db, c.req.param('assignment') ?? '', { course_id: member.courseId });
  const { phase } = termsFor(assignment.rules, undefined, now);
  if (phase === 'hidden' || phase === 'early') throw new Refusal('notOpen');
  const menu = site.menu.filter(({ code }) => hasLanguage(assignment.bank, code));
  const lang = firstOffered(menu, [...wanted, assignment.lang, menu[0]?.code]) ?? 'en';
  return {
    studentWork: await openStudentWork(site.db, assignment, member, now),
    set: typesetterFor(site, lang, assignment.bank.conventions),
    menu,
    hasList: !only,
  };
}

/** `changed` is the problem that a form was sent for. With `only`, nothing else is set. */
async function workView(
  c: Context<Env>,
  { studentWork, set }: StudentVisit,
  record: SheetRecord,
  changed?: { index: number; news?: News; only: boolean },
): Promise<object> {
  const drafts = await draftsOf(c.var.site.db, studentWork.sheet);
  const indices = changed?.only ? [changed.index] : [...studentWork.problems.keys()];
  return {
    ...summaryView(studentWork.assignment, studentWork.terms, record, set),
    action: `/s/${c.req.param('link')}/${studentWork.assignment.id}?lang=${set.language.code}`,
    problems: indices.map((index) =>
      problemSection(
        studentWork,
        index,
        record,
        drafts.get(index),
        set,
        index === changed?.index ? changed.news : undefined,
      ),
    ),
  };
}

function showWork(c: Context<Env>, { studentWork, set, menu, hasList }: StudentVisit, view: object): Response {
  const { assignment, member, terms, problems } = studentWork;
  const kit = JSON.stringify(makeReadingKit(c.var.site.languages, set)).replaceAll('<', '\\u003c');
  const frame = frameFor(c, assignment.course, set);
  const trail = hasList && frame.home ? [{ ...frame.home, text: set.say('web.course.assignments') }] : [];
  return showPage(
    c,
    set,
    'my-work',
    {
      ...view,
      ...precisionView(problems, set),
      member,
      rules: rulesText(terms, set),
      readingKit: html(kit),
      closesIn: terms.phase === 'open' && terms.due && Date.parse(terms.due) - studentWork.now.getTime() + 1,
    },
    { ...frame, menu, trail, heading: titleIn(assignment.bank, set.language.code), scripts: ['hand-in.js'] },
  );
}

/** One character past the limit is kept, so that an overlong answer is refused and not read in part. */
function typedIn(form: Form, studentWork: StudentWork, index: number): Typed {
  const labels = problemAt(studentWork, index).variant.parts.map((_, part) => questionLabel(index, part));
  return Object.fromEntries(labels.map((label) => [label, form.text(label).slice(0, MAX_ANSWER_LENGTH + 1)]));
}

async function receive(c: Context<Env>): Promise<Response> {
  const { db } = c.var.site;
  // Read before the clock is, so that a form begun before the deadline cannot be finished after it.
  const form = await readForm(c);
  const visit = await sit(c);
  const { studentWork, set } = visit;
  if (form.text('revision') !== String(studentWork.assignment.revision)) throw new Refusal('changed');
  const index = Number(c.req.query('problem')) - 1;
  const typed = typedIn(form, studentWork, index);
  const action = form.text('do');
  if (action === 'draft') {
    await keepDraft(
      db,
      studentWork,
      index,
      Object.fromEntries(Object.entries(typed).filter(([label]) => form.all(label).length > 0)),
    );
    return c.body(null, 204);
  }
  const request = {
    problem: index,
    typed,
    // A hand-in that waited for a connection is read as it was shown, though the page's language has changed since.
    language: c.var.site.languages.named(firstOffered(visit.menu, [form.text('lang')]) ?? set.language.code),
    key: form
      .text('key')
      .replace(/[^\w-]/g, '')
      .slice(0, 100),
    partial: action === 'anyway',
  };
  const news = action === 'solution' ? undefined : await handIn(db, studentWork, request);
  const only = form.text('fragment') !== '';
  const view = await workView(c, visit, news?.record ?? (await reveal(db, studentWork, index)), { index, news, only });
  return only ? c.html(fillLayout(c.var.site.layouts, 'my-problems', set, view)) : showWork(c, visit, view);
}

export function studentPages(app: Hono<Env>): void {
  app.get('/s/:link', showCourse);
  app.get('/s/:link/:assignment', async (c) => {
    const visit = await sit(c);
    const { assignment, member } = visit.studentWork;
    return showWork(c, visit, await workView(c, visit, await recordFor(c.var.site.db, assignment, member)));
  });
  app.post('/s/:link/:assignment', receive);
}
