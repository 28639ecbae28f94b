import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { conventionsSchema, PAPERS } from '../documents/course.ts';
import type { Languages } from '../documents/languages.ts';
import { layoutNamed } from '../problems/create.ts';
import type { Family } from '../problems/family.ts';
import { familyNamed } from '../problems/registry.ts';
import { InputError, type Path, quote, refuse, suggest } from '../quantities/errors.ts';
import { DEFAULT_TOLERANCE } from '../quantities/tolerance.ts';
import { fields, validate } from '../quantities/validate.ts';
import { latinDigits, roundTo } from '../quantities/write-number.ts';
import { readYaml } from './read-yaml.ts';

const READY = fileURLToPath(new URL('../../banks', import.meta.url));
export const DEFAULT_BANK = 'core';
export const MAX_PROBLEMS = 50;
const DEFAULT_POINTS = 10;

/** `2%`, or the share 0.02. A bare 2 is refused, because it could mean either. */
function shareSchema(least: number, most: number, example: number): z.ZodType<number> {
  const remedy = `give a percentage from ${least * 100}% to ${most * 100}%, such as ${example}%.`;
  return z.union([z.string(), z.number()], remedy).transform((written, context) => {
    const text = latinDigits(String(written)).replace(/[,٫]/, '.').replace('٪', '%');
    const number = /^\s*%?\s*\d*\.?\d+(e-\d+)?\s*%?\s*$/.test(text) ? Number(text.replace(/%/g, '')) : Number.NaN;
    const share = roundTo(text.includes('%') ? number / 100 : number, 12);
    if (share >= least && share <= most && (text.includes('%') || most === 1 || share < most)) return share;
    context.addIssue({ code: 'custom', message: remedy });
    return z.NEVER;
  });
}

export const toleranceSchema = shareSchema(0.0001, 0.5, 2);
const creditShare = shareSchema(0, 1, 50);

const markingFields = {
  tolerance: toleranceSchema.optional(),
  followThrough: creditShare.optional(),
  credit: z.record(z.string(), creditShare).optional(),
};

const choiceFields = {
  family: z.string(),
  version: z.int().optional(),
  layouts: z.array(z.string()).min(1).optional(),
};

/** A bare name stands for `family: name`. */
const spelledOut = (entry: unknown): unknown => (typeof entry === 'string' ? { family: entry } : entry);

const problemSchema = fields({
  ...choiceFields,
  family: choiceFields.family.optional(),
  pool: z
    .array(z.preprocess(spelledOut, fields(choiceFields)))
    .min(1)
    .max(MAX_PROBLEMS)
    .optional(),
  points: z.number().positive().max(1000).multipleOf(0.01, 'give at most two decimals.').default(DEFAULT_POINTS),
  ...markingFields,
});

const titleText = z.string().trim().min(1).max(200);

const bankFileSchema = fields({
  title: z.union(
    [z.number().transform(String), titleText, z.record(z.string(), titleText)],
    'give the title as text, or as one text for each language.',
  ),
  paper: z.enum(PAPERS).default('A4'),
  conventions: conventionsSchema,
  ...markingFields,
  problems: z.array(z.preprocess(spelledOut, problemSchema)).min(1).max(MAX_PROBLEMS),
});

/** A bank with every default filled in and every family's version fixed, as a run stores it. */
export const bankSchema = z.object({
  title: z.union([z.string(), z.record(z.string(), z.string())]),
  paper: z.enum(PAPERS),
  conventions: conventionsSchema,
  problems: z.array(
    z.object({
      pool: z.array(z.object({ family: z.string(), version: z.int(), layouts: z.array(z.string()).optional() })),
      points: z.number(),
      tolerance: z.number(),
      followThrough: z.number(),
      credit: z.record(z.string(), z.number()),
    }),
  ),
});

export type Bank = z.infer<typeof bankSchema>;
export type BankProblem = Bank['problems'][number];

function at<Result>(path: Path, find: () => Result): Result {
  try {
    return find();
  } catch (error) {
    if (error instanceof InputError) refuse(path, error.message);
    throw error;
  }
}

function resolvePool(
  { pool, family, version, layouts }: z.infer<typeof problemSchema>,
  path: Path,
): BankProblem['pool'] {
  if (pool && (family || version || layouts)) {
    refuse([...path, 'pool'], 'a problem has a family or a pool, and not both. Give layouts inside the pool.');
  }
  const choices =
    pool ??
    (family === undefined ? refuse(path, 'give a "family", or a "pool" of them.') : [{ family, version, layouts }]);
  return choices.map((choice, index) => {
    const here = pool ? [...path, 'pool', index] : path;
    const known = at([...here, 'family'], () => familyNamed(choice.family, choice.version));
    for (const [i, layout] of choice.layouts?.entries() ?? [])
      at([...here, 'layouts', i], () => layoutNamed(known, layout));
    return { family: known.id, version: known.version, ...(choice.layouts && { layouts: choice.layouts }) };
  });
}

export function parseBank(data: unknown, languages: Languages): Bank {
  const { title, paper, conventions, problems, ...defaults } = validate(bankFileSchema, data);
  if (typeof title !== 'string') {
    if (Object.keys(title).length === 0) refuse(['title'], 'must not be empty.');
    for (const code of Object.keys(title)) at(['title', code], () => languages.named(code));
  }
  const mistakes = languages.named('en').phrases.keys.flatMap((key) => /^mistakes\.(.+)/.exec(key)?.[1] ?? []);
  const checked = (credit: Record<string, number> | undefined, path: Path): Record<string, number> => {
    const unknown = Object.keys(credit ?? {}).find((id) => !mistakes.includes(id));
    if (unknown) refuse([...path, 'credit', unknown], `there is no such mistake. ${suggest(unknown, mistakes)}`);
    return credit ?? {};
  };
  return {
    title,
    paper,
    conventions,
    problems: problems.map((problem, index) => ({
      pool: resolvePool(problem, ['problems', index]),
      points: problem.points,
      tolerance: problem.tolerance ?? defaults.tolerance ?? DEFAULT_TOLERANCE,
      followThrough: problem.followThrough ?? defaults.followThrough ?? 1,
      credit: { ...checked(defaults.credit, []), ...checked(problem.credit, ['problems', index]) },
    })),
  };
}

export function readyBanks(): string[] {
  return readdirSync(READY).flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? []);
}

export function loadReadyBank(name: string, languages: Languages): Bank {
  if (!readyBanks().includes(name)) {
    throw new InputError(`${quote(name)} is neither a file nor a ready bank. ${suggest(name, readyBanks())}`);
  }
  return readYaml(join(READY, `${name}.yaml`), (data) => parseBank(data, languages));
}

/** `name` is a YAML file or a ready bank. */
export function loadBank(name: string | undefined, languages: Languages): Bank {
  if (name === undefined || !existsSync(name) || statSync(name).isDirectory()) {
    return loadReadyBank(name ?? DEFAULT_BANK, languages);
  }
  return readYaml(name, (data) => parseBank(data, languages));
}

export function familyOf(_: BankProblem, { family, version }: { family: string; version: number }): Family {
  return familyNamed(family, version);
}
