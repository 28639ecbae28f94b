import { z } from 'zod';
import { conventionsSchema, PAPERS } from '../../documents/course.ts';
import { FAMILIES, TOPICS } from '../../families/registry.ts';
import { modelSchema } from '../../mechanics/model.ts';
import { DIFFICULTIES } from '../../problems/family.ts';
import { definitionFields } from '../../problems/own/definition.ts';
import { fields } from '../../quantities/validate.ts';
import { latinDigits, roundTo } from '../../quantities/write-number.ts';

// A bank as an instructor writes it.

export const MAX_PROBLEMS = 50;
const DEFAULT_POINTS = 10;

/** `2%`, or the share 0.02. A bare 2 is refused, because it could mean either. */
function shareSchema(least: number, most: number, example: number): z.ZodType<number> {
  const remedy = `give a percentage from ${least * 100}% to ${most * 100}%, such as ${example}%.`;
  return z.union([z.string(), z.number()], remedy).transform((written, context) => {
    const text = latinDigits(String(written)).replace(/[,٫]/, '.').replace('٪', '%');
    const digits = text.trim().replace(/^%|%$/g, '').trim();
    const number = /^(\d+|\d*\.\d+)(e-\d+)?$/.test(digits) ? Number(digits) : Number.NaN;
    const share = roundTo(text.includes('%') ? number / 100 : number, 12);
    if (share >= least && share <= most && (text.includes('%') || most === 1 || share < most)) return share;
    context.addIssue({ code: 'custom', message: remedy });
    return z.NEVER;
  });
}

export const toleranceSchema = shareSchema(0.0001, 0.5, 2);
const creditShare = shareSchema(0, 1, 50);
const level = z.enum(DIFFICULTIES);

/** These go on the bank or on a problem. */
const sharedFields = {
  tolerance: toleranceSchema.optional().describe('How far from the key an answer may be, such as 2%.'),
  followThrough: creditShare
    .optional()
    .describe('The share of the marks for a part that is right given earlier errors.'),
  credit: z
    .record(z.string(), creditShare)
    .optional()
    .describe("For a mistake's id, the share of the marks that it keeps."),
  difficulty: z
    .union(
      [
        z.array(level).min(1),
        z
          .string()
          .pipe(level)
          .transform((one) => [one]),
      ],
      'give easy, medium or hard, or a list of them.',
    )
    .optional(),
};

const familyName = z.string().meta({ enum: FAMILIES.map(({ id }) => id) });

const choiceSchema = fields({
  family: familyName.optional(),
  version: z.int().optional(),
  layouts: z.array(z.string()).min(1).optional(),
  ...z.object(definitionFields).partial().shape,
});

/** A bare name stands for `family: name`. */
function orName<Schema extends z.ZodType<object>>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.union(
    [schema, familyName.transform((family) => schema.parse({ family }))],
    "give a family's name, or the fields of a problem.",
  );
}

const problemSchema = fields({
  ...choiceSchema.shape,
  pool: z.array(orName(choiceSchema)).min(1).max(MAX_PROBLEMS).optional().describe('Each student draws one of these.'),
  topic: z.enum(TOPICS).optional().describe('Each student draws one family of this topic.'),
  points: z.number().positive().max(1000).multipleOf(0.01, 'give at most two decimals.').default(DEFAULT_POINTS),
  ...sharedFields,
});

const titleText = z.string().trim().min(1).max(200);

export const bankFileSchema = fields({
  title: z.union(
    [z.number().transform(String), titleText, z.record(z.string(), titleText)],
    'give the title as text, or as one text for each language.',
  ),
  paper: z.enum(PAPERS).default('A4'),
  conventions: conventionsSchema,
  avoidPractice: z.boolean().optional().describe('Gives no student numbers that the practice page can show.'),
  ...sharedFields,
  problems: z.array(orName(problemSchema)).min(1).max(MAX_PROBLEMS),
});

export type WrittenChoice = z.output<typeof choiceSchema>;
export type WrittenProblem = z.output<typeof problemSchema>;

/** For editors. In an own problem's model, every number may be a formula. */
export function bankJsonSchema(): object {
  const withFormulas = (key: string, value: unknown): unknown =>
    key === '$schema' ? undefined : key === 'type' && value === 'number' ? ['number', 'string'] : value;
  const model: unknown = JSON.parse(
    JSON.stringify(z.toJSONSchema(modelSchema, { io: 'input', target: 'draft-7' }), withFormulas),
  );
  const schema = z.toJSONSchema(bankFileSchema, {
    io: 'input',
    target: 'draft-7',
    override: ({ jsonSchema }) => {
      if (jsonSchema.properties?.model) jsonSchema.properties.model = { $ref: '#/definitions/model' };
      // Validators divide in binary, and would refuse 0.07.
      delete jsonSchema.multipleOf;
    },
  });
  return { title: 'atalet bank', ...schema, definitions: { model } };
}
