import { fingerprint } from '../../../course/class-lists/ids.ts';
import { validate } from '../../../quantities/validate.ts';
import type { Form } from '../../http/body.ts';
import type { Visit } from '../../http/instructor-page.ts';
import { Refusal } from '../../refusal.ts';
import { type Assignment, changeRules, rename } from '../../store/assignments.ts';
import { CONCEPT_FAMILIES } from '../../work/concept-questions.ts';
import {
  COUNTS,
  checkRules,
  DEFAULT_RULES,
  MARKS_SHOWN,
  type Rules,
  rulesSchema,
  SOLUTIONS_SHOWN,
} from '../../work/rules.ts';
import { numberField, optionsView } from './fields.ts';
import { editedInstant, fieldTime } from './times.ts';
import { titleFields, titleFrom } from './title-field.ts';

const DAY_MS = 86_400_000;

/** Ties a form to the rules and the zone that it showed, so that an old tab cannot undo a newer change. */
const stampOf = (rules: Rules, zone: string): string => fingerprint(JSON.stringify([rules, zone]), 12);

function rulesIn(form: Form, present: Rules, zone: string): Rules {
  const rules = {
    published: form.text('published') !== '',
    opens: editedInstant(form.text('opens'), present.opens, zone),
    due: editedInstant(form.text('due'), present.due, zone),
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
    opens: fieldTime(rules.opens, zone),
    due: fieldTime(rules.due, zone),
  };
  const was = stampOf(rules, zone);
  const sent = refused?.text('was') === was ? refused : undefined;
  const values: Record<string, unknown> = sent?.values ?? stored;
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
  return { ...values, ...titleFields(visit, assignment.bank, sent), selects, zone, guessable, was };
}

export async function saveRules(visit: Visit, assignment: Assignment, form: Form): Promise<void> {
  const [zone, title] = [assignment.course.time_zone, titleFrom(form, visit, assignment.bank)];
  await changeRules(visit.site.db, assignment, (present) => {
    if (form.text('was') !== stampOf(present, zone)) throw new Refusal('stale');
    const rules = rulesIn(form, present, zone);
    // A slip in the year would close the assignment, and let everybody see the solutions.
    const isLongPast = rules.due !== null && Date.parse(rules.due) < visit.now.getTime() - DAY_MS;
    if (isLongPast && Date.parse(rules.due ?? '') !== Date.parse(present.due ?? '')) throw new Refusal('longPast');
    return rules;
  });
  if (title !== assignment.bank.title) await rename(visit.site.db, assignment, title);
}
