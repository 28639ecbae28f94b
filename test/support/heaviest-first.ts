import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The files that take longest, the longest first. */
const HEAVY = [
  'journeys/course',
  'families/families',
  'grading/every-family',
  'documents/figures',
  'journeys/offline',
  'course/generate',
  'course/grade',
  'documents/pages',
  'course/own-problems',
  'documents/phrases',
  'grading/one-error',
];

function rankOf({ moduleId }: TestSpecification): number {
  const index = HEAVY.findIndex((name) => moduleId.endsWith(`/test/${name}.test.ts`));
  return index < 0 ? HEAVY.length : index;
}

/**
 * Starts the long files first, so that the workers finish together. Vitest's own order goes by size, or by timings
 * that leave out what a file does before its first test.
 */
export class HeaviestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
