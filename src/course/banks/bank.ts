import { existsSync, statSync } from 'node:fs';
import { z } from 'zod';
import { conventionsSchema, PAPERS } from '../../documents/course.ts';
import type { Languages } from '../../documents/languages/languages.ts';
import { definitionSchema } from '../../problems/own/definition.ts';
import { at, InputError, type Path, quote, refuse, suggest } from '../../quantities/errors.ts';
import { DEFAULT_TOLERANCE } from '../../quantities/tolerance.ts';
import { validate } from '../../quantities/validate.ts';
import type { Report } from '../notices.ts';
import { bankFileSchema } from './bank-file.ts';
import { withPlainUnits } from './bank-units.ts';
import { resolvePool } from './pool.ts';
import { readYaml } from './read-yaml.ts';
import { DEFAULT_BANK, readyBankFile, readyBanks } from './ready-banks.ts';

/** A bank with every default filled in and every family's version fixed, as a run stores it. */
export const bankSchema = z.object({
  title: z.union([z.string(), z.record(z.string(), z.string())]),
  paper: z.enum(PAPERS),
  conventions: conventionsSchema,
  avoidPractice: z.boolean().optional(),
  problems: z.array(
    z.object({
      pool: z.array(
        z.object({
          family: z.string(),
          version: z.int(),
          layouts: z.array(z.string()).optional(),
          own: definitionSchema.optional(),
        }),
      ),
      points: z.number(),
      tolerance: z.number(),
      followThrough: z.number(),
      credit: z.record(z.string(), z.number()),
    }),
  ),
});

export type Bank = z.infer<typeof bankSchema>;
export type BankProblem = Bank['problems'][number];

export function parseBank(data: unknown, languages: Languages): Bank {
  const { title, paper, conventions, avoidPractice, problems, ...defaults } = validate(
    bankFileSchema,
    withPlainUnits(data, languages),
  );
  if (typeof title !== 'string') {
    if (Object.keys(title).length === 0) refuse(['title'], 'must not be empty.');
    for (const code of Object.keys(title)) at(['title', code], () => languages.named(code));
  }
  const pools = problems.map((problem, index) =>
    at(['problems', index], () => resolvePool(problem, index, defaults.difficulty, languages)),
  );
  const ownSlips = pools.flat().flatMap(({ own }) => own?.steps?.flatMap(({ slips = {} }) => Object.keys(slips)) ?? []);
  const checked = (credit: Record<string, number> | undefined, path: Path): Record<string, number> => {
    if (!credit) return {};
    const mistakes = [
      ...languages.named('en').phrases.keys.flatMap((key) => /^mistakes\.(.+)/.exec(key)?.[1] ?? []),
      ...ownSlips,
    ];
    const unknown = Object.keys(credit).find((id) => !mistakes.includes(id));
    if (unknown) refuse([...path, 'credit', unknown], `there is no such mistake. ${suggest(unknown, mistakes)}`);
    return credit;
  };
  return {
    title,
    paper,
    conventions,
    ...(avoidPractice && { avoidPractice }),
    problems: problems.map((problem, index) => ({
      pool: pools[index] ?? [],
      points: problem.points,
      tolerance: problem.tolerance ?? defaults.tolerance ?? DEFAULT_TOLERANCE,
      followThrough: problem.followThrough ?? defaults.followThrough ?? 1,
      credit: { ...checked(defaults.credit, []), ...checked(problem.credit, ['problems', index]) },
    })),
  };
}

export function loadReadyBank(name: string, languages: Languages): Bank {
  if (!readyBanks().includes(name)) {
    throw new InputError(`${quote(name)} is neither a file nor a ready bank. ${suggest(name, readyBanks())}`);
  }
  const bank = readYaml(readyBankFile(name), (data) => parseBank(data, languages));
  for (const { code, bankTitles } of languages.all) {
    if (bankTitles?.[name] && typeof bank.title !== 'string') bank.title[code] = bankTitles[name];
  }
  return bank;
}

/** `name` is a YAML file or a ready bank. With no `report`, a file that may have been misread is refused. */
export function loadBank(name: string | undefined, languages: Languages, report?: Report): Bank {
  if (name === undefined || !existsSync(name) || statSync(name).isDirectory()) {
    return loadReadyBank(name ?? DEFAULT_BANK, languages);
  }
  return readYaml(name, (data) => parseBank(data, languages), report);
}

/** A run that is written again keeps the versions of families that it was made with, or its sheets would change. */
export function withVersionsOf(earlier: Bank, bank: Bank, notify: (message: string) => void): Bank {
  const problems = bank.problems.map((problem, index) => ({
    ...problem,
    pool: problem.pool.map((choice) => {
      const { version = choice.version } =
        earlier.problems[index]?.pool.find((it) => it.family === choice.family) ?? {};
      if (version >= choice.version) return choice;
      notify(`This run keeps version ${version} of ${choice.family}. For version ${choice.version}, use --force.`);
      return { ...choice, version };
    }),
  }));
  return { ...bank, problems };
}
