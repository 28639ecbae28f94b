import { z } from 'zod';
import { createSchema, gradeSchema } from '../../course/options.ts';
import { MAX_SEED_LENGTH } from '../../course/runs/issue.ts';
import { createVariant, gradeVariant, listFamilies } from '../../index.ts';
import { DIFFICULTIES } from '../../problems/family.ts';
import { variantSchema } from '../../problems/variant.ts';
import { refuse } from '../../quantities/errors.ts';
import { type Route, route } from './route.ts';
import { partShape } from './schemas.ts';

// The library's functions, which store nothing.

/** Several times the largest built-in variant. Marking one takes time that grows with the square of its size. */
const MAX_VARIANT_LENGTH = 64_000;

const familyShape = z.object({
  id: z.string(),
  topic: z.string(),
  version: z.int(),
  title: z.string(),
  layouts: z.array(z.string()),
  difficulty: z.record(z.string(), z.enum(DIFFICULTIES)),
});

export const answersShape = z.record(
  z.string(),
  z.union([z.string(), z.number()], 'expected text or a number.').nullable(),
);

export const PROBLEM_ROUTES: Route[] = [
  route(
    'get',
    '/families',
    {
      name: 'listFamilies',
      summary: 'The families of problems',
      input: z.object({ lang: z.string().default('en') }),
      output: z.array(familyShape),
    },
    (_, { lang }) => listFamilies(lang),
  ),
  route(
    'post',
    '/variants',
    {
      name: 'createVariant',
      summary: 'Draw a variant, with its key',
      input: createSchema.extend({ family: z.string() }),
      output: variantSchema,
    },
    (_, { family, ...options }) => {
      if (String(options.seed).length > MAX_SEED_LENGTH)
        refuse(['seed'], `give at most ${MAX_SEED_LENGTH} characters.`);
      return createVariant(family, options);
    },
  ),
  route(
    'post',
    '/grade',
    {
      name: 'gradeVariant',
      summary: 'Mark answers to a variant, keyed by part id',
      input: gradeSchema.extend({ variant: variantSchema, answers: answersShape }),
      output: z.object({ score: z.number(), max: z.number(), parts: z.array(partShape) }),
    },
    (_, { variant, answers, ...options }) => {
      if (JSON.stringify(variant).length > MAX_VARIANT_LENGTH)
        refuse(['variant'], `too large. The limit is ${MAX_VARIANT_LENGTH} characters.`);
      return gradeVariant(variant, answers, options);
    },
  ),
];
