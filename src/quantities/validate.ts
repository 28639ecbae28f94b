import { z } from 'zod';
import { type Fault, InputError, quote, suggest } from './errors.ts';

const MAX_FAULTS = 10;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of "name: value" fields',
  record: 'a set of "name: value" fields',
};

/** An object that refuses unknown fields, and suggests the one that was meant. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `unknown field. ${suggest(issue.keys[0] ?? '', Object.keys(shape))}`
        : undefined,
  });
}

/** Parses `data`, or throws an InputError that has each fault's place and remedy. */
export function validate<Schema extends z.ZodType>(schema: Schema, data: unknown): z.output<Schema> {
  const result = schema.safeParse(data, { error: explain });
  if (result.success) return result.data;
  throw new InputError(result.error.issues.flatMap(toFaults).slice(0, MAX_FAULTS));
}

function toFaults(issue: z.core.$ZodIssue): Fault[] {
  const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
  if (issue.code === 'invalid_union') {
    // Of a field's several forms, report on the one whose type the user chose.
    const meant = issue.errors.find((form) => !form.some((e) => e.code === 'invalid_type' && e.path.length === 0));
    if (meant) return meant.flatMap(toFaults).map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
  }
  if (issue.code === 'invalid_key') return issue.issues.map(({ message }) => ({ path, message }));
  const unknownKey = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  return [{ path: [...path, ...unknownKey], message: issue.message }];
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type': {
      const expected = TYPE_NAMES[issue.expected] ?? issue.expected;
      if (issue.input === undefined || issue.input === null)
        return `${issue.path?.length ? 'missing' : 'nothing was given'}. Give ${expected}.`;
      const numeral = typeof issue.input === 'string' && /^-?\d+([.,]\d+)?$/.test(issue.input);
      return `expected ${expected}, not ${show(issue.input)}.${numeral ? ' Write decimals with a point, and no quotes.' : ''}`;
    }
    case 'invalid_value':
      return notAChoice(issue.input, issue.values);
    case 'invalid_union': {
      const { discriminator, input, options } = issue;
      if (discriminator === undefined || !Array.isArray(options)) return undefined;
      return notAChoice(Object.entries(input ?? {}).find(([key]) => key === discriminator)?.[1], options);
    }
    case 'too_small':
      if (issue.origin === 'number') return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`;
      return Number(issue.minimum) === 1 ? 'must not be empty.' : `needs at least ${issue.minimum} items.`;
    case 'too_big':
      if (issue.origin === 'number') return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}.`;
      return `too long. The limit is ${issue.maximum} ${issue.origin === 'string' ? 'characters' : 'items'}.`;
    default:
      return undefined;
  }
}

function notAChoice(input: unknown, choices: readonly unknown[]): string {
  const names = choices.map(String);
  if (input === undefined || input === null) return `missing. Choose from: ${names.join(', ')}.`;
  return `${show(input)} is not known. ${suggest(typeof input === 'string' ? input : '', names)}`;
}

function show(input: unknown): string {
  if (typeof input === 'string') return quote(input);
  if (typeof input === 'object') return Array.isArray(input) ? 'a list' : 'a set of fields';
  return String(input);
}
