import type { Hono } from 'hono';
import { fingerprint } from '../../course/ids.ts';
import { issueVariants } from '../../course/issue.ts';
import { familyOf } from '../../course/pool.ts';
import { problemsOf } from '../../course/run.ts';
import { solvedView } from '../../documents/student-pages.ts';
import { titleOf } from '../../documents/wording.ts';
import { unfairness } from '../../problems/fairness.ts';
import { validate } from '../../quantities/validate.ts';
import type { Form } from '../http/body.ts';
import { confirmed, screen, type Visit } from '../http/screen.ts';
import { passbackView } from '../lti/passback-view.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import {
  type Assignment,
  changeRules,
  deleteAssignment,
  extensionsOf,
  hasStarted,
  rename,
} from '../store/assignments.ts';
import { requestPrint } from '../store/prints.ts';
import { emptyRecord, recordsOf } from '../store/records.ts';
import { resendScores } from '../store/scores.ts';
import { membersOf } from '../store/students.ts';
import { checkTitle } from '../work/checked-input.ts';
import { CONCEPT_FAMILIES } from '../work/concept-questions.ts';
import { takePaperAnswers } from '../work/paper.ts';
import {
  COUNTS,
  checkRules,
  DEFAULT_RULES,
  dueFor,
  MARKS_SHOWN,
  type Rules,
  rulesSchema,
  SOLUTIONS_SHOWN,
  termsFor,
} from '../work/rules.ts';
import { pointsOf, problemsHandedIn, totalScore, undecidedIn } from '../work/standing.ts';
import { printingView } from './downloads.ts';
import { noticeList, numberField, optionsView, tableOptions } from './fields.ts';
import { assignmentPath, assignmentSet, assignmentTitle, ownAssignment, trailTo } from './subjects.ts';
import { fieldTime, instantOf, timeText } from './times.ts';

const DAY_MS = 86_400_000;

/** Ties a form to the rules that it showed, so that an old tab cannot undo a newer change. */
const stampOf = (rules: Rules): string => fingerprint(JSON.stringify(rules), 12);

function rulesIn(form: Form, zone: string): Rules {
  const rules = {
    published: form.text('published') !== '',
    opens: instantOf(form.text('opens'), zone),
    due: instantOf(form.text('due'), zone),
    attempts: numberField(form, 'attempts', DEFAULT_RULES.attempts),
    counts: form.text('counts'),
    marks: form.text('marks'),
    solutions: form.text('solutions'),
  };
  return checkRules(validate(rulesSchema, rules));
}

function rulesView(visit: Visit, assignment: Assignment, refused?: Form): object {
  const { rules, course } = assignment;
  const zone = course.time_zone;
  const stored = {
    ...rules,
    title: assignmentTitle(visit, assignment),
    opens: fieldTime(rules.opens, zone),
    due: fieldTime(rules.due, zone),
  };
  const values: Record<string, unknown> = refused?.text('was') === stampOf(rules) ? refused.values : stored;
  const selects = Object.entries({ counts: COUNTS, marks: MARKS_SHOWN, solutions: SOLUTIONS_SHOWN }).map(
    ([name, options]) => ({
      name,
      label: visit.text(`rules.${name}`),
      options: optionsView(options, values[name], (option) => visit.text(`option.${option}`)),
    }),
  );
  const hasChoices = assignment.bank.problems.some(({ pool }) =>
    pool.some(({ family }) => CONCEPT_FAMILIES.includes(family)),
  );
  const guessable = hasChoices && rules.attempts > 1 && rules.marks === 'at-once';
  return { ...values, selects, zone, guessable, was: stampOf(rules) };
}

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
  const undecided = students.reduce((count, student) => count + student.undecided, 0);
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
  screen(app, '/assignments/:assignment', {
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
        const [rules, title] = [rulesIn(form, assignment.course.time_zone), checkTitle(form.text('title'))];
        await changeRules(visit.site.db, assignment, (present) => {
          if (form.text('was') !== stampOf(present)) throw new Refusal('stale');
          // A slip in the year would close the assignment, and let everybody see the solutions.
          const isLongPast = rules.due !== null && Date.parse(rules.due) < visit.now.getTime() - DAY_MS;
          if (isLongPast && Date.parse(rules.due ?? '') !== Date.parse(present.due ?? ''))
            throw new Refusal('longPast');
          return rules;
        });
        // A bank may have a title for each language, which an unchanged field must not replace.
        if (title !== checkTitle(assignmentTitle(visit, assignment))) await rename(visit.site.db, assignment, title);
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

  screen(app, '/assignments/:assignment/preview', {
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
