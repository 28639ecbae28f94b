import { z } from 'zod';
import { VERDICTS } from '../../grading/check-answer.ts';
import { variantSchema } from '../../problems/variant.ts';
import { rulesSchema } from '../work/rules.ts';

// The shapes that several operations share. Each has a name in the OpenAPI document.

export const faultShape = z.object({
  error: z.object({ code: z.string(), message: z.string(), details: z.array(z.string()) }),
});

export const partShape = z.object({
  id: z.string(),
  question: z.string().optional().describe('In an assignment, the printed label, such as 1a.'),
  text: z.string(),
  value: z.number().optional().describe("How the text was read, in the key's unit."),
  written: z.number().optional(),
  alternatives: z.array(z.number()).optional(),
  choice: z.string().optional(),
  verdict: z.enum(VERDICTS),
  reason: z.string().optional(),
  mistake: z.string().optional(),
  possibleMistakes: z.array(z.string()).optional(),
  wrongNumbers: z
    .array(
      z
        .object({ name: z.string(), used: z.number(), given: z.number(), unit: z.string() })
        .partial()
        .required({ name: true }),
    )
    .optional()
    .describe('The givens or steps of which any one, if wrong, explains this answer and the later ones.'),
  step: z.int().optional(),
  feedback: z.string(),
  overridden: z.boolean().optional(),
  score: z.number(),
  max: z.number(),
});

export const courseShape = z.object({ id: z.string(), title: z.string(), lang: z.string(), timeZone: z.string() });

export const studentShape = z.object({
  id: z.string().describe('The id in the class list.'),
  name: z.string(),
  lang: z.string().optional(),
});

export const assignmentShape = z.object({
  id: z.string(),
  course: z.string(),
  title: z.string(),
  seed: z.string().describe('With the bank, it makes every solution. Keep it from students.'),
  max: z.number(),
  problems: z.array(z.object({ families: z.array(z.string()), points: z.number() })),
  rules: rulesSchema,
});

export const NAMED = {
  Fault: faultShape,
  Variant: variantSchema,
  Part: partShape,
  Course: courseShape,
  Student: studentShape,
  Assignment: assignmentShape,
};
