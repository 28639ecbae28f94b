import { z } from 'zod';
import { modelSchema } from '../mechanics/model.ts';
import { type Key, SENSES } from '../quantities/tolerance.ts';
import { isKind, type Kind, readUnit } from '../quantities/units.ts';
import { DEFLECTION_SIGNS, SHEAR_SIGNS, UNIT_SYSTEMS } from './draw.ts';

const keyFields = {
  value: z.number(),
  unit: z.string().refine(readUnit, 'this unit is not known. Write it like mm^4, kN*m, MPa or deg.'),
  relative: z.number().min(0).optional(),
  scale: z.number().optional(),
  period: z.number().positive().optional(),
  positive: z.enum(SENSES).optional(),
};

export const keySchema: z.ZodType<Key> = z.object(keyFields);

/** `mistakes` has the wrong answer that each slip leads to. */
const numberPartSchema = z.object({
  id: z.string(),
  ...keyFields,
  mistakes: z.array(z.object({ id: z.string(), value: z.number() })),
});

const letter = z.string().regex(/^[A-Z]$/, 'expected a number, or the letter of an option.');
export const choiceKeySchema = z.object({ value: letter, options: z.int().optional() });

const choicePartSchema = z.object({
  id: z.string(),
  value: letter,
  unit: z.string(),
  options: z.int(),
  mistakes: z.array(z.object({ id: z.string(), value: letter })),
  /** The step of the worked solution that answers it. */
  step: z.int(),
  /** Where the right option is the one with the greatest value: for each option, the part that has its value. */
  greatestOf: z.array(z.string()).optional(),
});

export const stepsSchema = z.array(
  z.object({
    name: z.string(),
    kind: z.custom<Kind>(isKind),
    formula: z.string(),
    slips: z.record(z.string(), z.string()),
    routes: z.array(z.string()).optional(),
    exact: z.boolean().optional(),
    unit: z.string().optional(),
    factor: z.number().optional(),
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
  shearStress: z.enum(SHEAR_SIGNS).default('standard'),
  deflection: z.enum(DEFLECTION_SIGNS).optional(),
  /** How many draws from this seed were unsuitable or unfair before this one. */
  redraws: z.int(),
  givens: z.record(z.string(), z.number()),
  model: modelSchema.optional(),
  steps: stepsSchema,
  parts: z.array(z.union([numberPartSchema, choicePartSchema])).min(1),
});

export type NumberPart = z.infer<typeof numberPartSchema>;
export type ChoicePart = z.infer<typeof choicePartSchema>;
export type Part = NumberPart | ChoicePart;
export type NumberedStep = z.infer<typeof stepsSchema>[number];
export type Variant = z.infer<typeof variantSchema>;

export function isNumberPart(part: Part): part is NumberPart {
  return typeof part.value === 'number';
}
