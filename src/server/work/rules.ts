import { z } from 'zod';
import { fields } from '../../quantities/validate.ts';
import { Refusal } from '../refusal.ts';

const MAX_ATTEMPTS = 100;
export const COUNTS = ['best', 'last'] as const;
export const MARKS_SHOWN = ['at-once', 'after-deadline'] as const;
export const SOLUTIONS_SHOWN = ['after-deadline', 'when-finished', 'never'] as const;

const time = z.iso.datetime({ offset: true, error: 'give a time with its zone, such as 2027-03-01T23:59:00+03:00.' });

export const rulesSchema = fields({
  published: z.boolean().describe('Whether students can see it.'),
  opens: time.nullable(),
  due: time.nullable(),
  attempts: z.int().min(0).max(MAX_ATTEMPTS).describe('For each problem. With 0 it is answered on paper only.'),
  counts: z.enum(COUNTS).describe("Which of a problem's attempts gives its marks."),
  marks: z.enum(MARKS_SHOWN).describe('When students see verdicts and marks.'),
  solutions: z.enum(SOLUTIONS_SHOWN).describe('When students may see a solution. It is never before its marks.'),
});

export type Rules = z.infer<typeof rulesSchema>;

export const DEFAULT_RULES: Rules = {
  published: false,
  opens: null,
  due: null,
  attempts: 3,
  counts: 'best',
  marks: 'at-once',
  solutions: 'after-deadline',
};

export const extensionSchema = fields({
  due: time.nullable().default(null).describe("The student's own deadline."),
  attempts: z.int().min(0).max(MAX_ATTEMPTS).default(0).describe('Further attempts at each problem.'),
});

export type Extension = z.infer<typeof extensionSchema>;

/** An assignment's rules for one student at one moment. */
export interface Terms extends Rules {
  phase: 'hidden' | 'early' | 'open' | 'closed';
  showsMarks: boolean;
}

export function checkRules(rules: Rules): Rules {
  const { opens, due } = rules;
  if (opens && due && Date.parse(due) <= Date.parse(opens)) throw new Refusal('dueBeforeOpen');
  return rules;
}

/** An extension never shortens a student's time, even if the class's deadline moves past it later. */
export function dueFor({ due }: Rules, extension?: Extension): string | null {
  return due && extension?.due && Date.parse(extension.due) > Date.parse(due) ? extension.due : due;
}

export function checkExtension(rules: Rules, extension: Extension): Extension {
  if (extension.due && dueFor(rules, extension) === rules.due) throw new Refusal('notLater');
  return extension;
}

export function termsFor(rules: Rules, extension: Extension | undefined, now: Date): Terms {
  const due = dueFor(rules, extension);
  const isEarly = rules.opens !== null && now.getTime() < Date.parse(rules.opens);
  const isLate = due !== null && now.getTime() > Date.parse(due);
  return {
    ...rules,
    due,
    attempts: rules.attempts + (extension?.attempts ?? 0),
    phase: !rules.published ? 'hidden' : isEarly ? 'early' : isLate ? 'closed' : 'open',
    showsMarks: rules.marks === 'at-once' || isLate,
  };
}
