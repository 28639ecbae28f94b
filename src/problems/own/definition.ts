import { z } from 'zod';
import { unitsSchema } from '../../mechanics/model.ts';
import { FUNCTION_NAMES, MAX_FORMULA_LENGTH } from '../../quantities/expression.ts';
import { readUnit } from '../../quantities/units.ts';
import { fields } from '../../quantities/validate.ts';

// An instructor's own problem, as it is written in a bank and stored in a run.

export const OWN_LIMITS = { givens: 50, steps: 100, slips: 200, parts: 26, constraints: 50, text: 5000 };

const RESERVED: readonly string[] = ['pi', ...FUNCTION_NAMES];

const name = z
  .string()
  .regex(
    /^(?=.{1,24}$)[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)?$/,
    'use up to 24 Latin letters and digits, such as b, L1 or sigma_A.',
  )
  .refine((it) => !RESERVED.includes(it) && !it.endsWith('_solved'), 'this name already has a meaning in formulas.');

const words = z.string().trim().min(1).max(OWN_LIMITS.text);
const localText = z.union([words, z.record(z.string(), words)], 'give one text, or one for each language.');

const formula = z.union([z.string().max(MAX_FORMULA_LENGTH), z.number().transform(String)], 'give a formula.');
const unit = z.string().refine(readUnit, 'this unit is not known. Write it like mm^4, kN*m, MPa or deg.').default('');

const orFormula = (number: z.ZodNumber): z.ZodType<number | string> =>
  z.union([number, z.string().max(MAX_FORMULA_LENGTH)], 'give a number, or a formula in earlier givens.');

const givenSchema = fields({
  from: orFormula(z.number()).optional(),
  to: orFormula(z.number()).optional(),
  step: orFormula(z.number().positive()).optional(),
  choose: z.array(orFormula(z.number())).min(1).max(1000).optional(),
  value: orFormula(z.number()).optional(),
  unit,
});

const slipSchema = z.union(
  [formula, fields({ formula, feedback: localText.optional() })],
  'give a formula, or "formula" and "feedback".',
);

const slipId = z
  .string()
  .regex(/^[A-Za-z][\w-]{0,39}$/, 'use up to 40 Latin letters, digits and hyphens, from a letter.');

const stepSchema = fields({
  name,
  formula,
  unit,
  say: localText.optional(),
  slips: z.record(slipId, slipSchema).optional(),
});

const partSchema = z.union(
  [
    z.string().transform((it) => ({ name: it })),
    fields({ name: z.string(), label: localText.optional(), unit: unit.unwrap().optional() }),
  ],
  'give the name of a step or of a result of the model.',
);

export const definitionFields = {
  id: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,39}$/, 'use up to 40 small Latin letters, digits and hyphens.')
    .optional(),
  title: localText.optional(),
  statement: localText,
  units: unitsSchema,
  givens: z
    .record(name, givenSchema)
    .refine((it) => Object.keys(it).length <= OWN_LIMITS.givens, `the limit is ${OWN_LIMITS.givens} givens.`),
  constraints: z.array(z.string().max(MAX_FORMULA_LENGTH)).max(OWN_LIMITS.constraints).optional(),
  model: z.record(z.string(), z.unknown()).optional(),
  steps: z.array(stepSchema).max(OWN_LIMITS.steps).optional(),
  parts: z.array(partSchema).min(1).max(OWN_LIMITS.parts),
};

export const definitionSchema = fields(definitionFields);

export type Definition = z.output<typeof definitionSchema>;
