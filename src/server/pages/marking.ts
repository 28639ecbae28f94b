import type { Hono } from 'hono';
import type { Marked } from '../../course/results/marks.ts';
import { renderReport } from '../../course/results/report.ts';
import { asTyped } from '../../documents/pages/feedback-page.ts';
import type { Pages } from '../../documents/pages/pages.ts';
import { solvedView } from '../../documents/pages/student-pages.ts';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { verdictView } from '../../documents/views/exercise-view.ts';
import { valueView } from '../../documents/views/problem-view.ts';
import type { Variant } from '../../problems/variant.ts';
import { validate } from '../../quantities/validate.ts';
import type { Form } from '../http/body.ts';
import { frameFor, instructorPage, type Visit } from '../http/instructor-page.ts';
import { renderPage } from '../http/render.ts';
import type { Env } from '../site.ts';
import { type Assignment, saveExtension } from '../store/assignments.ts';
import { answerKey, draftsOf, recordFor, recordsOf } from '../store/records.ts';
import { sheetsOf } from '../store/sheets.ts';
import { membersOf } from '../store/students.ts';
import { decide } from '../work/decide.ts';
import { ownAssignment } from '../work/owned.ts';
import { decisionOn, isUnsent, lastOnWeb, pointsOf, totalScore, undecidedIn } from '../work/problem-status.ts';
import { classMarks, settled } from '../work/results.ts';
import { checkExtension, extensionSchema } from '../work/rules.ts';
import type { StudentWork } from '../work/student-work.ts';
import { numberField } from './forms/fields.ts';
import { editedInstant, fieldTime, timeText } from './forms/times.ts';
import { answerView, attemptsView } from './student/attempts-view.ts';
import { assignmentPath, assignmentSet, assignmentTitle, studentWorkIn, trailTo } from './subjects.ts';

/** So many answers are shown for review at a time. */
const REVIEW_PAGE = 100;

/** What the form for a decision needs. */
function rulingView({ text, max }: Marked, set: Typesetter): object {
  return { answer: answerKey(text), max: set.count(max) };
}

function keyView({ id }: Marked, variant: Variant | undefined, set: Typesetter): unknown {
  const key = variant?.parts.find((part) => part.id === id);
  return key && valueView(key.value, key.unit, set);
}

function decideFrom({ site }: Visit, studentWork: StudentWork, form: Form): Promise<void> {
  const ruling = { question: form.text('question'), answer: form.text('answer'), note: form.text('note') };
  return decide(site.db, studentWork, { ...ruling, decision: form.text('verdict') || form.text('marks') });
}

async function reviewView({ site: { db } }: Visit, assignment: Assignment, set: Typesetter): Promise<object> {
  const records = await recordsOf(db, assignment);
  const waiting = (await membersOf(db, assignment.course.id)).flatMap((member) => {
    const record = records.get(member.key);
    return record ? undecidedIn(record, assignment).map((part) => ({ member, part })) : [];
  });
  const shown = waiting.slice(0, REVIEW_PAGE);
  const sheets = await sheetsOf(db, assignment, [...new Set(shown.map(({ member }) => member))]);
  return {
    count: set.count(waiting.length),
    answers: shown.map(({ member, part }) => ({
      ...answerView(part, sheets.get(member.key)?.variants[part.problem], set),
      ...rulingView(part, set),
      key: keyView(part, sheets.get(member.key)?.variants[part.problem], set),
      student: member,
      href: `${assignmentPath(assignment)}/students/${member.key}`,
      why: part.verdict === 'review' ? set.say('web.review.twoReadings') : set.say('verdict.unreadable'),
    })),
  };
}

async function workView({ site }: Visit, studentWork: StudentWork, set: Typesetter): Promise<object> {
  const { assignment, member, terms, extension } = studentWork;
  const zone = assignment.course.time_zone;
  const record = await recordFor(site.db, assignment, member);
  const drafts = await draftsOf(site.db, studentWork.sheet);
  const problems = studentWork.problems.map((problem, index) => {
    const judge = (part: Marked): object => {
      const decision = decisionOn(record, part);
      return {
        ...rulingView(part, set),
        result: verdictView(settled(part, record, assignment, problem.family, set.language), set),
        decision: decision && { marks: String(decision.score), note: decision.note },
      };
    };
    const draft = drafts.get(index);
    const answers = Object.entries(draft?.typed ?? {}).map(([question, text]) => ({ question, text: asTyped(text) }));
    return {
      ...solvedView(problem, index, set),
      attempts: attemptsView(studentWork, index, record, set, judge),
      unsent: isUnsent(draft, lastOnWeb(record, index)) && { answers, time: timeText(draft?.saved, zone, set) },
      revealed: record.revealed.includes(index),
    };
  });
  return {
    member,
    linkPage: `/courses/${assignment.course.id}/students/${member.key}`,
    score: set.count(totalScore(record, assignment)),
    max: set.count(pointsOf(assignment)),
    due: timeText(terms.due, zone, set),
    extension: { due: fieldTime(extension?.due, zone), attempts: extension?.attempts ?? 0, zone },
    anyRevealed: record.revealed.length > 0,
    problems,
  };
}

export function markingPages(app: Hono<Env>): void {
  instructorPage(app, '/assignments/:assignment/report', {
    find: ownAssignment,
    async show(visit, assignment) {
      const { c, site } = visit;
      const set = assignmentSet(visit, assignment);
      const title = assignmentTitle(visit, assignment);
      const frame = { ...frameFor(visit), heading: title, trail: trailTo(visit, assignment.course, assignment) };
      const pages: Pages = {
        typesetter: () => set,
        render: (layout, _lang, _footer, view) => renderPage(c, set, layout, { ...view, title }, frame),
      };
      const marks = await classMarks(site.db, assignment, site.languages);
      const keys = new Map(marks.map(({ student }) => [student.id, student.key]));
      return c.html(
        renderReport(
          pages,
          assignment.bank,
          set.language.code,
          marks,
          [],
          ({ student }) => `students/${keys.get(student.id)}`,
        ),
      );
    },
  });

  instructorPage(app, '/assignments/:assignment/review', {
    find: ownAssignment,
    async show(visit, assignment) {
      const set = assignmentSet(visit, assignment);
      const view = await reviewView(visit, assignment, set);
      return {
        layout: 'review',
        view,
        set,
        heading: visit.text('review.title'),
        trail: trailTo(visit, assignment.course, assignment),
      };
    },
    actions: {
      async decide(visit, assignment, form) {
        await decideFrom(visit, await studentWorkIn(visit, assignment, form.text('student')), form);
        return { done: 'saved' };
      },
    },
  });

  instructorPage(app, '/assignments/:assignment/students/:student', {
    find: async (visit) => studentWorkIn(visit, await ownAssignment(visit), visit.param('student')),
    async show(visit, studentWork) {
      const { assignment, member } = studentWork;
      const set = assignmentSet(visit, assignment);
      const view = await workView(visit, studentWork, set);
      return {
        layout: 'student-work',
        view,
        set,
        heading: member.name || member.id,
        trail: trailTo(visit, assignment.course, assignment),
      };
    },
    actions: {
      async decide(visit, studentWork, form) {
        await decideFrom(visit, studentWork, form);
        return { done: 'saved' };
      },
      async extend({ site }, { assignment, member, extension }, form) {
        const { due = null, attempts = 0 } = extension ?? {};
        const wanted = validate(extensionSchema, {
          due: editedInstant(form.text('due'), due, assignment.course.time_zone),
          attempts: numberField(form, 'attempts', 0),
        });
        // The class's deadline may have moved past an extension, which is no fault of this form.
        if (wanted.due !== due) checkExtension(assignment.rules, wanted);
        if (wanted.due !== due || wanted.attempts !== attempts)
          await saveExtension(site.db, assignment, member, wanted);
        return { done: 'saved' };
      },
    },
  });
}
