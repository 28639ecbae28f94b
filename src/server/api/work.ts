import { z } from 'zod';
import { MAX_ANSWER_LENGTH } from '../../grading/check-answer.ts';
import { questionLabel } from '../../problems/labels.ts';
import { variantSchema } from '../../problems/variant.ts';
import { at, refuse, suggest } from '../../quantities/errors.ts';
import { fields } from '../../quantities/validate.ts';
import { writePlain } from '../../quantities/write-number.ts';
import { saveExtension } from '../store/assignments.ts';
import { answerKey, recordFor, type SheetRecord } from '../store/records.ts';
import { findMember } from '../store/students.ts';
import { hasLanguage, sheetLanguage } from '../work/bank-languages.ts';
import { decide, MAX_NOTE_LENGTH } from '../work/decide.ts';
import { handIn, RECEIPTS } from '../work/hand-in.ts';
import { ownAssignment } from '../work/owned.ts';
import { attemptsAt, CLOSURES, pointsOf, scoreOf, statusOf, totalScore } from '../work/problem-status.ts';
import { settled } from '../work/results.ts';
import { checkExtension, extensionSchema } from '../work/rules.ts';
import { openStudentWork, problemAt, type StudentWork } from '../work/student-work.ts';
import { answersShape } from './problems.ts';
import { type Call, NOTHING, type Route, route } from './route.ts';
import { partShape, studentShape } from './schemas.ts';

// One student's work, as their instructor may see it: with keys and marks, whatever the student is shown.

const PATH = '/assignments/:assignment/students/:student';

async function studentWorkOf(call: Call): Promise<StudentWork> {
  const assignment = await ownAssignment(call);
  const member = await findMember(call.site.db, { course_id: assignment.course.id, code: call.param('student') });
  return openStudentWork(call.site.db, assignment, member, call.now);
}

const attemptShape = z.object({
  source: z.enum(['web', 'paper']),
  time: z.string(),
  counts: z.boolean(),
  score: z.number(),
  parts: z.array(partShape),
});

const statusShape = z.object({
  attemptsLeft: z.int(),
  closed: z.enum(CLOSURES).nullable().describe('Why it takes no more answers.'),
  score: z.number(),
  max: z.number(),
  attempts: z.array(attemptShape),
});

const workShape = studentShape.extend({
  due: z.string().nullable(),
  score: z.number(),
  max: z.number(),
  problems: z.array(statusShape.extend({ variant: variantSchema })),
});

function statusIn(
  { site }: Call,
  studentWork: StudentWork,
  record: SheetRecord,
  index: number,
): z.input<typeof statusShape> {
  const { assignment, member, terms } = studentWork;
  const { left, closure = null, counted } = statusOf(record, index, assignment, terms);
  const { family, points } = problemAt(studentWork, index);
  const language = site.languages.named(sheetLanguage(assignment, member));
  const attempts = attemptsAt(record, index).map((attempt) => ({
    source: attempt.source,
    time: attempt.created,
    counts: attempt === counted,
    score: scoreOf(record, attempt),
    parts: attempt.parts.map((part) => settled(part, record, assignment, family, language)),
  }));
  return { attemptsLeft: left, closed: closure, score: scoreOf(record, counted), max: points, attempts };
}

async function workOf(call: Call): Promise<z.input<typeof workShape>> {
  const studentWork = await studentWorkOf(call);
  const { assignment, member, terms } = studentWork;
  const record = await recordFor(call.site.db, assignment, member);
  const problems = studentWork.problems.map(({ variant }, index) => ({
    ...statusIn(call, studentWork, record, index),
    variant,
  }));
  return { ...member, due: terms.due, score: totalScore(record, assignment), max: pointsOf(assignment), problems };
}

const submission = fields({
  problem: z.int().min(1).describe('Its number on the sheet, from 1.'),
  answers: answersShape.describe('By printed label, such as 1a. A part that is left out is blank.'),
  lang: z.string().optional().describe("The language to read them in. The default is the student's."),
  key: z
    .string()
    .regex(/^[\w-]{1,100}$/, 'give up to 100 letters, digits and hyphens.')
    .optional()
    .describe('A request that is sent again with the same key counts once.'),
});

const ruling = fields({
  question: z.string(),
  text: z.string().describe('The answer that the decision is about, exactly as the results give it.'),
  decision: z
    .union([z.string(), z.number()])
    .nullable()
    .describe('correct, incorrect, a percentage or marks. null withdraws a decision.'),
  note: z.string().max(MAX_NOTE_LENGTH).default(''),
});

export const WORK_ROUTES: Route[] = [
  route(
    'get',
    PATH,
    { name: 'getWork', summary: "A student's variants, attempts and marks", input: NOTHING, output: workShape },
    workOf,
  ),
  route(
    'post',
    `${PATH}/submissions`,
    {
      name: 'submit',
      summary: "Hand in one problem for a student, under the assignment's rules",
      input: submission,
      output: statusShape.extend({
        receipt: z.enum(RECEIPTS).describe('Only `accepted` has used an attempt.'),
        unreadable: z.array(z.string()).describe('The labels of the answers that could not be read.'),
      }),
    },
    async (call, { problem, answers, lang, key = '' }) => {
      const studentWork = await studentWorkOf(call);
      const index = problem - 1;
      const { parts } =
        studentWork.problems[index]?.variant ?? refuse(['problem'], `the sheet has ${studentWork.problems.length}.`);
      const labels = parts.map((_, part) => questionLabel(index, part));
      const stray = Object.keys(answers).find((label) => !labels.includes(label));
      if (stray !== undefined) refuse(['answers', stray], `this problem has no such question. ${suggest('', labels)}`);
      const language = at(['lang'], () =>
        call.site.languages.named(lang ?? sheetLanguage(studentWork.assignment, studentWork.member)),
      );
      if (!hasLanguage(studentWork.assignment.bank, language.code))
        refuse(['lang'], 'the problems are not written in it.');
      const textOf = (answer: string | number | null = null): string =>
        typeof answer === 'number' ? writePlain(answer, 15) : (answer ?? '').slice(0, MAX_ANSWER_LENGTH + 1);
      const typed = Object.fromEntries(labels.map((label) => [label, textOf(answers[label])]));
      const {
        receipt,
        record,
        parts: marked,
      } = await handIn(call.site.db, studentWork, { problem: index, typed, language, key, partial: true });
      const unreadable = marked.filter(({ verdict }) => verdict === 'unreadable').map(({ question }) => question);
      return { ...statusIn(call, studentWork, record, index), receipt, unreadable };
    },
  ),
  route(
    'put',
    `${PATH}/extension`,
    { name: 'extend', summary: 'Give a student more time or more attempts', input: extensionSchema, output: workShape },
    async (call, extension) => {
      const { assignment, member } = await studentWorkOf(call);
      await saveExtension(call.site.db, assignment, member, checkExtension(assignment.rules, extension));
      return workOf(call);
    },
  ),
  route(
    'post',
    `${PATH}/decisions`,
    { name: 'decide', summary: 'Give your own marks for one answer', input: ruling, output: workShape },
    async (call, { question, text, decision, note }) => {
      await decide(call.site.db, await studentWorkOf(call), {
        question,
        answer: answerKey(text),
        decision: String(decision ?? ''),
        note,
      });
      return workOf(call);
    },
  ),
];
