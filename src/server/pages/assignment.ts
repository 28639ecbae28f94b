import type { Hono } from 'hono';
import { familyOf } from '../../course/banks/pool.ts';
import { issueVariants } from '../../course/runs/issue.ts';
import { problemsOf } from '../../course/runs/run.ts';
import { titleOf } from '../../documents/languages/wording.ts';
import { solvedView } from '../../documents/pages/student-pages.ts';
import { sum } from '../../mechanics/numeric.ts';
import { unfairness } from '../../problems/fairness.ts';
import type { Form } from '../http/body.ts';
import { confirmed, instructorPage, type Visit } from '../http/instructor-page.ts';
import { passbackView } from '../lti/passback-view.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { type Assignment, deleteAssignment, extensionsOf, hasStarted } from '../store/assignments.ts';
import { resendScores } from '../store/lti/scores.ts';
import { requestPrint } from '../store/prints.ts';
import { emptyRecord, recordsOf } from '../store/records.ts';
import { membersOf } from '../store/students.ts';
import { ownAssignment } from '../work/owned.ts';
import { takePaperAnswers } from '../work/paper.ts';
import { pointsOf, problemsHandedIn, totalScore, undecidedIn } from '../work/problem-status.ts';
import { dueFor, termsFor } from '../work/rules.ts';
import { printingView } from './downloads.ts';
import { noticeList, tableOptions } from './forms/fields.ts';
import { rulesView, saveRules } from './forms/rules-form.ts';
import { timeText } from './forms/times.ts';
import { assignmentPath, assignmentSet, assignmentTitle, trailTo } from './subjects.ts';

async function classView({ site: { db }, set }: Visit, assignment: Assignment): Promise<object> {
  const { rules, course } = assignment;
  const [records, extensions] = [await recordsOf(db, assignment), await extensionsOf(db, assignment)];
  const students = (await membersOf(db, course.id)).map((member) => {
    const record = records.get(member.key) ?? emptyRecord();
    const due = dueFor(rules, extensions.get(member.key));
    return {
      ...member,
      handedIn: record.attempts.length > 0 && set.count(problemsHandedIn(record)),
      score: set.count(totalScore(record, assignment)),
      due: due !== rules.due && timeText(due, course.time_zone, set),
      undecided: undecidedIn(record, assignment).length,
    };
  });
  const undecided = sum(students.map((student) => student.undecided));
  return {
    students,
    enrolled: set.count(students.length),
    submitted: set.count(students.filter(({ handedIn }) => handedIn).length),
    undecided: undecided > 0 && set.count(undecided),
  };
}

async function assignmentView(visit: Visit, assignment: Assignment, refused?: Form): Promise<object> {
  const { site, set, now, text } = visit;
  const { bank, rules, course } = assignment;
  const { phase } = termsFor(rules, undefined, now);
  const words = assignmentSet(visit, assignment);
  return {
    ...(await classView(visit, assignment)),
    path: assignmentPath(assignment),
    courseId: course.id,
    title: assignmentTitle(visit, assignment),
    phase,
    state: text(`phase.${phase}`),
    opens: timeText(rules.opens, course.time_zone, set),
    due: timeText(rules.due, course.time_zone, set),
    max: set.count(pointsOf(assignment)),
    problemCount: set.count(bank.problems.length),
    problems: bank.problems.map(({ pool, points }, index) => ({
      number: set.count(index + 1),
      titles: [...new Set(pool.map(familyOf))].map((family) => titleOf(family, words)),
      points: set.count(points),
    })),
    changeable: !(await hasStarted(site.db, assignment)),
    rules: rulesView(visit, assignment, refused),
    passback: await passbackView(site.db, assignment, set),
    printing: await printingView(visit, assignment),
    refused: refused?.values,
  };
}

export function assignmentPages(app: Hono<Env>): void {
  instructorPage(app, '/assignments/:assignment', {
    find: ownAssignment,
    show: async (visit, assignment, refused) => ({
      layout: 'assignment',
      view: await assignmentView(visit, assignment, refused),
      heading: assignmentTitle(visit, assignment),
      trail: trailTo(visit, assignment.course),
      wide: true,
    }),
    actions: {
      async rules(visit, assignment, form) {
        await saveRules(visit, assignment, form);
        return { done: 'saved' };
      },
      async print({ c, site, now }, assignment) {
        if ((await membersOf(site.db, assignment.course.id)).length === 0) throw new Refusal('noStudents');
        await requestPrint(site.db, assignment, now);
        site.wake();
        return c.redirect(`${assignmentPath(assignment)}#paper`, 303);
      },
      async paper({ site, set, now }, assignment, form) {
        const { notices, report } = noticeList(set);
        const count = await takePaperAnswers(site, assignment, {
          file: await form.file('file'),
          options: tableOptions(form),
          report,
          now,
        });
        return { notices, view: { marked: set.count(count) } };
      },
      async resend({ site }, assignment) {
        await resendScores(site.db, assignment.id);
        return { done: 'resent' };
      },
      async delete({ site }, assignment, form) {
        confirmed(form);
        await deleteAssignment(site.db, assignment);
        return { done: 'deleted', to: `/courses/${assignment.course.id}` };
      },
    },
  });

  instructorPage(app, '/assignments/:assignment/preview', {
    find: ownAssignment,
    async show(visit, assignment) {
      const { bank } = assignment;
      const set = assignmentSet(visit, assignment);
      const sample = Number(/^\d{1,6}$/.exec(visit.c.req.query('sample') ?? '')?.[0] ?? 1);
      // Not from the assignment's seed, so that a preview shown in class is nobody's sheet.
      const problems = problemsOf({ variants: issueVariants(bank, `preview ${assignment.id}`, String(sample)) }, bank);
      const notices = problems.flatMap(({ variant, tolerance }, index) => {
        const fault = unfairness(variant, tolerance);
        return fault ? [`Problem ${index + 1} cannot be marked fairly at its tolerance: ${fault}.`] : [];
      });
      const view = { next: sample + 1, problems: problems.map((problem, index) => solvedView(problem, index, set)) };
      return {
        layout: 'preview',
        view,
        set,
        notices,
        heading: visit.text('assignment.preview'),
        trail: trailTo(visit, assignment.course, assignment),
      };
    },
  });
}
