import { z } from 'zod';
import { loadReadyBank, parseBank } from '../../course/banks/bank.ts';
import { titleIn } from '../../documents/course.ts';
import { at } from '../../quantities/errors.ts';
import { fields } from '../../quantities/validate.ts';
import { type Assignment, assignmentsOf, changeRules, createAssignment } from '../store/assignments.ts';
import { checkBank } from '../work/bank-languages.ts';
import { checkSeed } from '../work/checked-input.ts';
import { ownAssignment, ownCourse } from '../work/owned.ts';
import { pointsOf, undecidedIn } from '../work/problem-status.ts';
import { classMarks } from '../work/results.ts';
import { checkRules, DEFAULT_RULES, rulesSchema } from '../work/rules.ts';
import { NOTHING, type Route, route } from './route.ts';
import { assignmentShape, partShape, studentShape } from './schemas.ts';

function described(assignment: Assignment): z.input<typeof assignmentShape> {
  const { bank, course, lang } = assignment;
  const problems = bank.problems.map(({ pool, points }) => ({ families: pool.map(({ family }) => family), points }));
  return { ...assignment, course: course.id, title: titleIn(bank, lang), max: pointsOf(assignment), problems };
}

const newAssignment = fields({
  bank: z
    .union([z.string(), z.record(z.string(), z.unknown())], "give a ready bank's name, or a bank.")
    .describe("A ready bank's name, or a bank as `atalet schema` describes it."),
  seed: z.string().default('').describe('The default is a new secret one.'),
  rules: rulesSchema.partial().default({}),
});

const resultShape = studentShape.extend({
  submitted: z.boolean().describe('False where the student has handed nothing in, and so has no grade.'),
  score: z.number(),
  max: z.number(),
  undecided: z.int().describe('Answers that wait for your decision.'),
  parts: z.array(partShape).describe('From the attempts that count.'),
});

export const ASSIGNMENT_ROUTES: Route[] = [
  route(
    'get',
    '/courses/:course/assignments',
    { name: 'listAssignments', summary: "A course's assignments", input: NOTHING, output: z.array(assignmentShape) },
    async (call) => (await assignmentsOf(call.site.db, await ownCourse(call))).map(described),
  ),
  route(
    'post',
    '/courses/:course/assignments',
    {
      name: 'createAssignment',
      summary: 'Create an assignment',
      input: newAssignment,
      output: assignmentShape,
      status: 201,
    },
    async (call, { bank: written, seed, rules }) => {
      const { db, languages } = call.site;
      const course = await ownCourse(call);
      const bank = at(['bank'], () =>
        checkBank(
          typeof written === 'string' ? loadReadyBank(written, languages) : parseBank(written, languages),
          course.lang,
          languages,
        ),
      );
      const plan = { bank, seed: checkSeed(seed), rules: checkRules({ ...DEFAULT_RULES, ...rules }) };
      return described(await createAssignment(db, course, plan, call.now));
    },
  ),
  route(
    'get',
    '/assignments/:assignment',
    { name: 'getAssignment', summary: 'An assignment', input: NOTHING, output: assignmentShape },
    async (call) => described(await ownAssignment(call)),
  ),
  route(
    'patch',
    '/assignments/:assignment',
    {
      name: 'changeRules',
      summary: "Change some of an assignment's rules",
      input: fields({ rules: rulesSchema.partial() }),
      output: assignmentShape,
    },
    async (call, given) => {
      const assignment = await ownAssignment(call);
      const rules = await changeRules(call.site.db, assignment, (now) => checkRules({ ...now, ...given.rules }));
      return described({ ...assignment, rules });
    },
  ),
  route(
    'get',
    '/assignments/:assignment/results',
    {
      name: 'getResults',
      summary: "Every student's marks",
      input: NOTHING,
      output: z.object({ students: z.array(resultShape) }),
    },
    async (call) => {
      const assignment = await ownAssignment(call);
      const marks = await classMarks(call.site.db, assignment, call.site.languages);
      return {
        students: marks.map(({ student, record, ...rest }) => ({
          ...student,
          ...rest,
          undecided: undecidedIn(record, assignment).length,
        })),
      };
    },
  ),
];
