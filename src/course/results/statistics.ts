import { sum } from '../../mechanics/numeric.ts';
import type { Variant } from '../../problems/variant.ts';
import type { PartMarks, StudentMarks } from './marks.ts';

export interface PartStatistics {
  problem: number;
  family: string;
  /** One student's variant that has it. */
  variant?: Variant;
  id: string;
  /** The labels that it has on the sheets, which differ between layouts. */
  questions: string[];
  students: number;
  /** The share of its marks that the class earned: low is hard. */
  difficulty: number;
  /** The correlation of its marks with the marks for the rest of the sheet. */
  discrimination?: number;
}

export interface MistakeCount {
  id: string;
  students: number;
  questions: string[];
}

/** A correlation among fewer students than this says nothing. */
const FEWEST_TO_CORRELATE = 5;
export const BINS = 10;

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1));
}

/** Pearson's. Undefined where either side does not vary. */
function correlation(pairs: readonly [number, number][]): number | undefined {
  const [meanX, meanY] = [mean(pairs.map(([x]) => x)), mean(pairs.map(([, y]) => y))];
  const over = (f: (x: number, y: number) => number): number => sum(pairs.map(([x, y]) => f(x - meanX, y - meanY)));
  const [xx, yy] = [over((x) => x * x), over((_, y) => y * y)];
  return Math.min(xx, yy) < 1e-12 ? undefined : over((x, y) => x * y) / Math.sqrt(xx * yy);
}

/** How many students are in each tenth of the marks. Full marks go in the last. */
export function distribution(marks: readonly StudentMarks[]): number[] {
  const bins = marks.map(({ score, max }) => Math.min(BINS - 1, Math.floor((BINS * score) / max + 1e-9)));
  return Array.from({ length: BINS }, (_, bin) => bins.filter((it) => it === bin).length);
}

interface Attempt {
  graded: StudentMarks;
  part: PartMarks;
  family: string;
}

function grouped(
  marks: readonly StudentMarks[],
  keyOf: (attempt: Attempt) => string | undefined,
): [Attempt, ...Attempt[]][] {
  const groups = new Map<string, [Attempt, ...Attempt[]]>();
  for (const graded of marks) {
    for (const part of graded.parts) {
      const attempt = { graded, part, family: graded.student.variants[part.problem]?.family ?? '' };
      const key = keyOf(attempt);
      if (key === undefined) continue;
      if (groups.has(key)) groups.get(key)?.push(attempt);
      else groups.set(key, [attempt]);
    }
  }
  return [...groups.values()];
}

const byLabel = (a = '', b = ''): number => a.localeCompare(b, 'en', { numeric: true });
const labelsIn = (attempts: readonly Attempt[]): string[] =>
  [...new Set(attempts.map(({ part }) => part.question))].sort(byLabel);

/** A part is the same quantity in the same problem, whatever letter it has on a student's sheet. */
export function partStatistics(marks: readonly StudentMarks[]): PartStatistics[] {
  return grouped(marks, ({ part, family }) => (part.max > 0 ? `${part.problem} ${family} ${part.id}` : undefined))
    .map((attempts) => {
      const [{ part, family, graded }] = attempts;
      const pairs = attempts.map((it): [number, number] => [
        it.part.score / it.part.max,
        it.graded.score - it.part.score,
      ]);
      return {
        problem: part.problem,
        family,
        variant: graded.student.variants[part.problem],
        id: part.id,
        questions: labelsIn(attempts),
        students: attempts.length,
        difficulty: mean(pairs.map(([share]) => share)),
        discrimination: attempts.length < FEWEST_TO_CORRELATE ? undefined : correlation(pairs),
      };
    })
    .sort(
      (a, b) => a.problem - b.problem || a.family.localeCompare(b.family) || byLabel(a.questions[0], b.questions[0]),
    );
}

/** The commonest first. A student counts once for a mistake, however often they made it. */
export function mistakeCounts(marks: readonly StudentMarks[]): MistakeCount[] {
  return grouped(marks, ({ part }) => part.mistake)
    .map((attempts) => ({
      id: attempts[0].part.mistake ?? '',
      students: new Set(attempts.map(({ graded }) => graded)).size,
      questions: labelsIn(attempts),
    }))
    .sort((a, b) => b.students - a.students);
}
