import { fingerprint } from '../../course/ids.ts';
import { validate } from '../../quantities/validate.ts';
import type { Form } from '../http/body.ts';
import type { Visit } from '../http/screen.ts';
import { Refusal } from '../refusal.ts';
import { type Assignment, changeRules, rename } from '../store/assignments.ts';
import { checkTitle } from '../work/checked-input.ts';
import { CONCEPT_FAMILIES } from '../work/concept-questions.ts';
import {
  COUNTS,
  checkRules,
  DEFAULT_RULES,
  MARKS_SHOWN,
  type Rules,
  rulesSchema,
  SOLUTIONS_SHOWN,
} from '../work/rules.ts';
import { numberField, optionsView } from './fields.ts';
import { assignmentTitle } from './subjects.ts';
import { fieldTime, instantOf } from './times.ts';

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

export function rulesView(visit: Visit, assignment: Assignment, refused?: Form): object {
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

export async function saveRules(visit: Visit, assignment: Assignment, form: Form): Promise<void> {
  const [rules, title] = [rulesIn(form, assignment.course.time_zone), checkTitle(form.text('title'))];
  await changeRules(visit.site.db, assignment, (present) => {
    if (form.text('was') !== stampOf(present)) throw new Refusal('stale');
    // A slip in the year would close the assignment, and let everybody see the solutions.
    const isLongPast = rules.due !== null && Date.parse(rules.due) < visit.now.getTime() - DAY_MS;
    if (isLongPast && Date.parse(rules.due ?? '') !== Date.parse(present.due ?? '')) throw new Refusal('longPast');
    return rules;
  });
  // A bank may have a title for each language, which an unchanged field must not replace.
  if (title !== checkTitle(assignmentTitle(visit, assignment))) await rename(visit.site.db, assignment, title);
}
