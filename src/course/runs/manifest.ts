import { z } from 'zod';
import { type NumberedStep, stepsSchema, variantSchema } from '../../problems/variant.ts';
import { at, InputError, refuse } from '../../quantities/errors.ts';
import { shared } from '../../quantities/remembered.ts';
import { validate } from '../../quantities/validate.ts';
import { bankSchema } from '../banks/bank.ts';
import { studentSchema } from '../class-lists/roster.ts';
import type { Folder } from '../files.ts';
import { type Enrolled, FORMATS, type Run } from './run.ts';

export const MANIFEST = 'manifest.json';
const FORMAT_VERSION = 1;

const manifestSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  seed: z.string(),
  bank: bankSchema,
  languages: z.array(z.string().regex(/^[A-Za-z-]+$/)).min(1),
  formats: z.array(z.enum(FORMATS)),
  tagged: z.boolean().optional(),
  look: z.string(),
  /** Many variants have the same steps, so each list of them is stored once, and a variant has its place here. */
  steps: z.array(stepsSchema),
  students: z.array(z.unknown()),
});

const enrolledSchema = studentSchema.extend({
  file: z.string().regex(/^[A-Za-z0-9][\w@.~-]*$/),
  variants: z.array(variantSchema.extend({ steps: z.int() })),
});

/** Each student is a line between these, so that a large class can be read one student at a time. */
const [BEFORE_STUDENTS, AFTER_STUDENTS] = ['\n],\n"students":[\n', '\n]}\n'];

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
  const steps = `${head},\n"steps":[\n${[...places.keys()].join(',\n')}`;
  folder.write(MANIFEST, [
    steps,
    BEFORE_STUDENTS,
    ...lines.map((line, index) => (index > 0 ? `,\n${line}` : line)),
    AFTER_STUDENTS,
  ]);
}

function* linesOf(bytes: Buffer): Generator<unknown> {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(',\n{"id":', start);
    yield JSON.parse(bytes.toString('utf8', start, end < 0 ? undefined : end));
    start = end < 0 ? bytes.length : end + 2;
  }
}

/** A file that an editor has laid out afresh is parsed whole. */
function split(bytes: Buffer): { data: unknown; lines?: Iterable<unknown> } {
  const parse = (text: string): unknown => JSON.parse(text.replace(/^\uFEFF/, ''));
  const [found, end] = [bytes.indexOf(BEFORE_STUDENTS), bytes.length - AFTER_STUDENTS.length];
  if (found < 0 || bytes.toString('utf8', end) !== AFTER_STUDENTS) return { data: parse(bytes.toString('utf8')) };
  const start = found + BEFORE_STUDENTS.length;
  return { data: parse(`${bytes.toString('utf8', 0, start)}]}`), lines: linesOf(bytes.subarray(start, end)) };
}

function parseManifest(bytes: Buffer, withModels: boolean): Run {
  const { data, lines } = split(bytes);
  const { formatVersion } = validate(z.object({ formatVersion: z.int() }), data);
  if (formatVersion > FORMAT_VERSION)
    refuse([], `it has format ${formatVersion}, from a newer atalet. Upgrade to read it.`);
  const { formatVersion: _, steps, students, ...run } = validate(manifestSchema, data);
  const stepsAt = (place: number): NumberedStep[] => steps[place] ?? refuse(['steps', place], 'missing.');
  const enrolled = (written: unknown, index: number): Enrolled => {
    const { variants, ...student } = at(['students', index], () => validate(enrolledSchema, written));
    for (const { mistakes } of variants.flatMap(({ parts }) => parts)) for (const it of mistakes) it.id = shared(it.id);
    return {
      ...student,
      variants: variants.map((it) => ({ ...it, ...(!withModels && { model: undefined }), steps: stepsAt(it.steps) })),
    };
  };
  return { ...run, students: Array.from(lines ?? students, enrolled) };
}

/** Models are most of a manifest's size, and only writing it again needs them. */
export function readManifest(folder: Folder, withModels = false): Run {
  const file = folder.path(MANIFEST);
  if (!folder.has(MANIFEST))
    throw new InputError(`${file}: there is no such file. Give the folder that "atalet generate" wrote.`);
  try {
    return parseManifest(folder.read(MANIFEST), withModels);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    const remedy = 'If it is damaged, restore it, or generate the run again with the same bank, class list and seed.';
    throw new InputError(`${file}: ${error.message.split('\n')[0]} ${remedy}`);
  }
}
