import { z } from 'zod';
import { type NumberedStep, stepsSchema, variantSchema } from '../problems/variant.ts';
import { InputError, refuse } from '../quantities/errors.ts';
import { validate } from '../quantities/validate.ts';
import { bankSchema } from './bank.ts';
import type { Folder } from './files.ts';
import { studentSchema } from './roster.ts';
import { FORMATS, type Run } from './run.ts';

export const MANIFEST = 'manifest.json';
const FORMAT_VERSION = 1;

const manifestSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  seed: z.string(),
  bank: bankSchema,
  languages: z.array(z.string().regex(/^[A-Za-z-]+$/)).min(1),
  formats: z.array(z.enum(FORMATS)),
  look: z.string(),
  /** Many variants have the same steps, so each list of them is stored once, and a variant has its place here. */
  steps: z.array(stepsSchema),
  students: z.array(
    studentSchema.extend({
      file: z.string().regex(/^[A-Za-z0-9][\w@.~-]*$/),
      variants: z.array(variantSchema.extend({ steps: z.int() })),
    }),
  ),
});

export function writeManifest(folder: Folder, { students, ...run }: Run): void {
  const places = new Map<string, number>();
  const placeOf = (steps: readonly NumberedStep[]): number => {
    const text = JSON.stringify(steps);
    const place = places.get(text) ?? places.size;
    places.set(text, place);
    return place;
  };
  const lines = students.map((student) =>
    JSON.stringify({ ...student, variants: student.variants.map((it) => ({ ...it, steps: placeOf(it.steps) })) }),
  );
  const head = JSON.stringify({ formatVersion: FORMAT_VERSION, ...run }).slice(0, -1);
  folder.write(
    MANIFEST,
    `${head},\n"steps":[\n${[...places.keys()].join(',\n')}\n],\n"students":[\n${lines.join(',\n')}\n]}\n`,
  );
}

function parseManifest(text: string): Run {
  const data: unknown = JSON.parse(text);
  const { formatVersion } = validate(z.object({ formatVersion: z.int() }), data);
  if (formatVersion > FORMAT_VERSION)
    refuse([], `it has format ${formatVersion}, from a newer atalet. Upgrade to read it.`);
  const { formatVersion: _, steps, students, ...run } = validate(manifestSchema, data);
  const stepsAt = (place: number): NumberedStep[] => steps[place] ?? refuse(['steps', place], 'missing.');
  return {
    ...run,
    students: students.map((student) => ({
      ...student,
      variants: student.variants.map((variant) => ({ ...variant, steps: stepsAt(variant.steps) })),
    })),
  };
}

export function readManifest(folder: Folder): Run {
  const file = folder.path(MANIFEST);
  if (!folder.has(MANIFEST))
    throw new InputError(`${file}: there is no such file. Give the folder that "atalet generate" wrote.`);
  try {
    return parseManifest(
      folder
        .read(MANIFEST)
        .toString('utf8')
        .replace(/^\uFEFF/, ''),
    );
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    const remedy = 'If it is damaged, restore it, or generate the run again with the same bank, class list and seed.';
    throw new InputError(`${file}: ${error.message.split('\n')[0]} ${remedy}`);
  }
}
