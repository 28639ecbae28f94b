import { z } from 'zod';
import { validate } from '../../quantities/validate.ts';
import type { Site } from '../site.ts';
import type { Instructor } from '../store/instructors.ts';

/** One request, from the instructor whose token it carries. */
export interface Call {
  site: Site;
  instructor: Instructor;
  origin: string;
  now: Date;
  param(name: string): string;
}

/** One operation. The same schemas check its requests, shape its answers and make the OpenAPI document. */
export interface Route {
  method: 'get' | 'post' | 'put' | 'patch';
  path: string;
  name: string;
  summary: string;
  /** The query of a GET, and otherwise the body. */
  input?: z.ZodType;
  output: z.ZodType;
  status: 200 | 201;
  answer(call: Call, data: unknown): Promise<unknown>;
}

export const NOTHING = z.object({});

export function route<Output extends z.ZodType, Input extends z.ZodType>(
  method: Route['method'],
  path: string,
  spec: Pick<Route, 'name' | 'summary'> & { input: Input; output: Output; status?: 201 },
  handle: (call: Call, input: z.output<Input>) => Promise<z.input<Output>> | z.input<Output>,
): Route {
  const { input, output, status = 200 } = spec;
  return {
    ...spec,
    method,
    path,
    status,
    input: Object.is(input, NOTHING) ? undefined : input,
    // Parsing the answer drops every field that the document does not promise.
    answer: async (call, data) => output.parse(await handle(call, validate(input, data))),
  };
}
