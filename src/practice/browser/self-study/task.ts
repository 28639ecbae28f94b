import { familyOf } from '../../../course/banks/pool.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { redraw, type SetProblem } from '../../../documents/views/drawn-problem.ts';
import {
  answersTo,
  exerciseView,
  precisionView,
  type Typed,
  verdictView,
} from '../../../documents/views/exercise-view.ts';
import { isInDoubt } from '../../../grading/check-answer.ts';
import { markVariant, type PartResult } from '../../../grading/grade-variant.ts';
import { drawVariant, layoutsOf } from '../../../problems/create.ts';
import { drawOnSide } from '../../../problems/practice-share.ts';
import type { Variant } from '../../../problems/variant.ts';
import type { Exercise } from '../../kit.ts';
import { levelsFor, type Outcome, outcomeOfSolved, suggest } from '../../progress.ts';
import { feedbackAlone, kit } from '../page-setup.ts';
import type { Notebook, Task } from './notebook.ts';
import { exerciseNamed, familiesIn, suggestionView, topicName } from './topics.ts';

// One problem from its draw to its solution.

export type Drawn = Exercise & SetProblem;

/** No seed comes from the address or from the student, and none has the form of a graded one. */
function nextSeed(count: number): string {
  return `practice ${kit.series ?? crypto.getRandomValues(new Uint32Array(2)).join('-')} ${count}`;
}

function finish(notebook: Notebook, task: Task, outcome: Outcome): void {
  if (task.outcome) return;
  task.outcome = outcome;
  notebook.history.push({ family: task.family, outcome });
}

/** Puts a new problem in the notebook. Leaving one after a wrong try counts as giving it up. */
export function beginTask(notebook: Notebook, scope: string): void {
  if (notebook.task?.checks) finish(notebook, notebook.task, 'missed');
  const [first = '', ...others] = familiesIn(scope);
  const { family: id } = suggest(notebook.history, [first, ...others]);
  const exercise = exerciseNamed(id);
  if (!exercise) return;
  const { choice } = exercise;
  const family = familyOf(choice);
  const offered = layoutsOf(family, choice).flatMap((name) => family.layouts[name]?.[0] ?? []);
  const layouts = layoutsOf(family, { layouts: choice.layouts, difficulty: levelsFor(notebook.history, id, offered) });
  notebook.task = { scope, family: id, seed: nextSeed(++notebook.drawn), layouts, typed: {}, checks: 0, hints: 0 };
}

/** Undefined where the page has changed since the task was stored, and no longer has its problem. */
export function drawTask({ family: id, seed, layouts }: Task): Drawn | undefined {
  const exercise = exerciseNamed(id);
  const family = exercise && familyOf(exercise.choice);
  if (!exercise || !family || layouts.some((name) => !Object.hasOwn(family.layouts, name))) return undefined;
  const { tolerance } = exercise;
  const draw = (tries: number): Variant =>
    drawVariant(family, { ...kit.conventions, seed: `${seed} ${tries}`, layouts, tolerance });
  return { ...exercise, family, variant: drawOnSide('practice', family, draw) };
}

function mark(problem: Drawn, typed: Typed, { language }: Typesetter): PartResult[] {
  return markVariant(problem.variant, answersTo(problem.variant, 0, typed), language.reader, problem).parts;
}

/** `unread` and `empty` are no try: nothing in the boxes was marked wrong. */
function statusOf(results: readonly PartResult[]): 'solved' | 'unread' | 'empty' | 'partly' | 'wrong' {
  const has = (...verdicts: string[]): boolean => results.some(({ verdict }) => verdicts.includes(verdict));
  if (has('incorrect', 'follow-through')) return 'wrong';
  if (results.some(isInDoubt)) return 'unread';
  if (has('blank')) return has('correct') ? 'partly' : 'empty';
  return 'solved';
}

export function checkTask(notebook: Notebook, task: Task, problem: Drawn, set: Typesetter): void {
  const status = statusOf(mark(problem, task.typed, set));
  const repeats = JSON.stringify(task.checked) === JSON.stringify(task.typed);
  task.checked = task.typed;
  if (!repeats && (status === 'wrong' || status === 'solved')) task.checks++;
  if (status === 'solved') finish(notebook, task, outcomeOfSolved(task.checks, task.hints));
}

/** Shows `more` further steps. Seeing the last of them before solving the problem gives it up. */
export function revealSteps(notebook: Notebook, task: Task, problem: Drawn, more: number): void {
  const all = redraw(problem).solution.length;
  task.hints = Math.min(all, task.hints + more);
  if (task.hints === all) finish(notebook, task, 'missed');
}

export function taskView({ history }: Notebook, task: Task, problem: Drawn, set: Typesetter): object {
  const results = task.checked && mark(problem, task.checked, set);
  const status = results && statusOf(results);
  const steps = redraw(problem).solution.length;
  const next = task.outcome && suggestionView(history, set);
  return {
    ...exerciseView(problem, 0, set, {
      typed: task.typed,
      results: results?.map((result) => {
        const feedback = feedbackAlone(result, problem.family, set);
        return { ...verdictView({ ...result, feedback }, set), text: result.text, marks: undefined };
      }),
      steps: task.hints,
      closed: false,
    }),
    ...precisionView([problem], set),
    seed: problem.variant.seed,
    family: task.family,
    layout: problem.variant.layout,
    topic: topicName(problem.family.topic, set),
    difficulty: set.say(`difficulty.${problem.family.layouts[problem.variant.layout]?.[0]}`),
    standing: status && { kind: status, text: set.say(`web.practice.standing.${status}`) },
    hints: { shown: set.count(task.hints), all: set.count(steps), more: task.hints < steps },
    finished: task.outcome !== undefined,
    next: next && !familiesIn(task.scope).includes(next.family) && next,
  };
}
