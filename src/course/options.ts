import { z } from 'zod';
import { DEFLECTION_SIGNS, SHEAR_SIGNS, UNIT_SYSTEMS } from '../problems/draw.ts';
import { DIFFICULTIES } from '../problems/family.ts';
import { fields } from '../quantities/validate.ts';

// The arguments that the library and the JSON API share.

const share = z.number().min(0).max(1);
const tolerance = z.number().positive().max(0.5).optional();
export const answerSchema = z.union([z.string(), z.number(), z.nan()], 'expected text or a number.').nullish();

export const createSchema = fields({
  seed: z.union([z.string(), z.number()], 'missing. Give text or a number.'),
  version: z.int().optional(),
  layouts: z.array(z.string()).optional(),
  difficulty: z.array(z.enum(DIFFICULTIES)).optional(),
  units: z.enum(UNIT_SYSTEMS).optional(),
  shearStress: z.enum(SHEAR_SIGNS).optional(),
  deflection: z.enum(DEFLECTION_SIGNS).optional(),
  tolerance,
});

export const gradeSchema = fields({
  lang: z.string().default('en'),
  points: z.number().min(0).optional(),
  tolerance,
  followThrough: share.optional(),
  credit: z.record(z.string(), share).optional(),
});
