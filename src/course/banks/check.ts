import type { Languages } from '../../documents/languages/languages.ts';
import { createPages, type Pages } from '../../documents/pages/pages.ts';
import { renderSolution } from '../../documents/pages/student-pages.ts';
import { markVariant } from '../../grading/grade-variant.ts';
import { unfairness } from '../../problems/fairness.ts';
import { isStated } from '../../problems/own/working/derivation.ts';
import { isNumberPart, type Variant } from '../../problems/variant.ts';
import { writePlain } from '../../quantities/write-number.ts';
import { issueProblem } from '../runs/issue.ts';
import type { Bank, BankProblem } from './bank.ts';
import { familyIn, isWrittenIn } from './pool.ts';

export interface AnswerRange {
  family: string;
  part: string;
  unit: string;
  least: number;
  most: number;
}

export interface ProblemCheck {
  problem: number;
  families: string[];
  distinct: number;
  /** The share of the seeds whose first draw was not kept. */
  redrawRate: number;
  answers: AnswerRange[];
  /** The parts of an own problem that its solution states from the model, with no working and so no follow-through. */
  stated: string[];
  /** `atalet generate --seed SEED --students 1` gives the sheet with the fault. */
  faults: { seed: string; fault: string }[];
}

const STUDENT = 's001';

/** `seen` holds the layouts that have been put into words already. */
function faultIn(
  variant: Variant,
  problem: BankProblem,
  languages: Languages,
  pages: Pages,
  seen: Set<string>,
): string | undefined {
  const method = JSON.stringify([variant.family, variant.layout, variant.parts.map(({ id }) => id)]);
  const key = Object.fromEntries(
    variant.parts.map(({ id, value }) => [id, typeof value === 'number' ? writePlain(value) : value]),
  );
  const family = familyIn(problem, variant);
  for (const { code } of seen.has(method) ? [] : languages.all.filter((it) => isWrittenIn(family, it.code))) {
    renderSolution(pages, { id: STUDENT, name: '', problems: [{ ...problem, variant, family }] }, code);
  }
  seen.add(method);
  const refusing = languages.all.find(({ code }) =>
    markVariant(variant, key, languages.named(code).reader, problem).parts.some(({ verdict }) => verdict !== 'correct'),
  );
  return refusing
    ? `the printed key is not marked correct in ${refusing.code}`
    : unfairness(variant, problem.tolerance);
}

function widen(ranges: Map<string, AnswerRange>, { family, parts }: Variant): void {
  for (const { id, unit, value } of parts.filter(isNumberPart)) {
    const { least = value, most = value } = ranges.get(`${family} ${id}`) ?? {};
    ranges.set(`${family} ${id}`, {
      family,
      part: id,
      unit,
      least: Math.min(least, value),
      most: Math.max(most, value),
    });
  }
}

/** Draws every problem of a bank from the seeds 1 to `seeds`, as `generate` would. */
export function checkBank(
  bank: Bank,
  seeds: number,
  languages: Languages,
  progress: (done: number) => void,
): ProblemCheck[] {
  const pages = createPages(languages, bank);
  const seen = new Set<string>();
  return bank.problems.map((problem, index) => {
    const distinct = new Set<string>();
    const ranges = new Map<string, AnswerRange>();
    const faults: ProblemCheck['faults'] = [];
    const stated = new Set<string>();
    let redrawn = 0;
    for (let n = 1; n <= seeds; n++) {
      const seed = String(n);
      try {
        const variant = issueProblem(bank, problem, index, seed, STUDENT);
        distinct.add(
          JSON.stringify([
            variant.family,
            variant.layout,
            variant.givens,
            variant.parts.map(({ id, value }) => [id, value]),
          ]),
        );
        widen(ranges, variant);
        for (const { id } of variant.parts)
          if (variant.steps.some((it) => it.name === id && isStated(it))) stated.add(id);
        if (variant.redraws > 0) redrawn++;
        const fault = faultIn(variant, problem, languages, pages, seen);
        if (fault) faults.push({ seed, fault: `${variant.family} (${variant.layout}): ${fault}` });
      } catch (error) {
        faults.push({ seed, fault: error instanceof Error ? error.message : String(error) });
      }
      progress(index * seeds + n);
    }
    const families = problem.pool.map(({ family }) => family);
    return {
      problem: index + 1,
      families,
      distinct: distinct.size,
      redrawRate: redrawn / seeds,
      answers: [...ranges.values()],
      stated: [...stated],
      faults,
    };
  });
}
