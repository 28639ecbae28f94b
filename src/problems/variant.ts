import { z } from 'zod';
import { modelSchema } from '../mechanics/model.ts';
import { type Key, SENSES } from '../quantities/tolerance.ts';
import { KIND_NAMES, readUnit } from '../quantities/units.ts';
import { UNIT_SYSTEMS } from './draw.ts';

const keyFields = {
  value: z.number(),
  unit: z.string().refine(readUnit, 'this unit is not known. Write it like mm^4, kN*m, MPa or deg.'),
  relative: z.number().min(0).optional(),
  scale: z.number().optional(),
  period: z.number().positive().optional(),
  positive: z.enum(SENSES).optional(),
};

export const keySchema: z.ZodType<Key> = z.object(keyFields);

/** The wrong answer that a slip leads to. */
const mistakeSchema = z.object({ id: z.string(), value: z.number() });

const partSchema = z.object({ id: z.string(), ...keyFields, mistakes: z.array(mistakeSchema) });

export const stepsSchema = z.array(
  z.object({
    name: z.string(),
    kind: z.enum(KIND_NAMES),
    formula: z.string(),
    slips: z.record(z.string(), z.string()),
    routes: z.array(z.string()).optional(),
    /** The number of the step of the worked solution that it stands in. */
    passage: z.int(),
  }),
);

/** A problem as issued. It is plain JSON, and all that grading needs. */
export const variantSchema = z.object({
  family: z.string(),
  version: z.int(),
  seed: z.string(),
  layout: z.string(),
  units: z.enum(UNIT_SYSTEMS),
  /** How many draws from this seed were unsuitable or unfair before this one. */
  redraws: z.int(),
  givens: z.record(z.string(), z.number()),
  model: modelSchema.optional(),
  steps: stepsSchema,
  parts: z.array(partSchema).min(1),
});

export type Mistake = z.infer<typeof mistakeSchema>;
export type Part = z.infer<typeof partSchema>;
export type NumberedStep = z.infer<typeof stepsSchema>[number];
export type Variant = z.infer<typeof variantSchema>;
