import { z } from 'zod';
import type { Route } from './route.ts';
import { faultShape, NAMED } from './schemas.ts';

const OPTIONS = { io: 'input', unrepresentable: 'any' } as const;

/** A schema in which each named shape, other than itself, is a reference. */
function jsonSchema(schema: z.ZodType, isDefinition = false): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    ...OPTIONS,
    override({ zodSchema, jsonSchema: target }) {
      const name = Object.entries(NAMED).find(([, shape]) => Object.is(shape, zodSchema))?.[0];
      if (!name || (isDefinition && Object.is(schema, zodSchema))) return;
      for (const key of Object.keys(target)) delete target[key];
      target.$ref = `#/components/schemas/${name}`;
    },
  });
  return json;
}

const content = (schema: z.ZodType): object => ({ 'application/json': { schema: jsonSchema(schema) } });

function operation({ method, path, name, summary, input, output, status }: Route): object {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, it]) => ({
    name: it,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const query = method === 'get' && input ? Object.entries(jsonSchema(input).properties ?? {}) : [];
  return {
    operationId: name,
    summary,
    parameters: [...inPath, ...query.map(([it, schema]) => ({ name: it, in: 'query', schema }))],
    ...(method !== 'get' && input && { requestBody: { required: true, content: content(input) } }),
    responses: {
      [status]: { description: 'Done', content: content(output) },
      default: { description: 'Refused', content: content(faultShape) },
    },
  };
}

export function openApiDocument(routes: readonly Route[], server: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: operation(route) };
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'atalet',
      version: '1',
      description: "A token acts as its instructor, and must never reach a student's browser.",
    },
    servers: [{ url: server }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: Object.fromEntries(Object.entries(NAMED).map(([name, schema]) => [name, jsonSchema(schema, true)])),
    },
  };
}
