import { z } from 'zod';
import { MAX_FORMULA_LENGTH } from '../quantities/expression.ts';
import { fields } from '../quantities/validate.ts';

export const MODEL_LIMITS = {
  shapes: 100,
  points: 1000,
  supports: 30,
  loads: 200,
  stations: 200,
  nodes: 40,
  members: 80,
  size: 1e30,
  /** Anything divided by a number nearer to zero may overflow. */
  least: 1e-250,
};

const notTiny = z.refine<number>(
  (value) => value === 0 || Math.abs(value) >= MODEL_LIMITS.least,
  `too near to zero. The limit is ${MODEL_LIMITS.least}.`,
);
const number = z.number().min(-MODEL_LIMITS.size).max(MODEL_LIMITS.size).check(notTiny);
const positive = z.number().positive().max(MODEL_LIMITS.size).check(notTiny);
const curve = z.union([z.string().max(MAX_FORMULA_LENGTH), number], 'give a formula in x, such as "2*sqrt(x)".');
const label = z.string().regex(/^[A-Za-z0-9]{1,20}$/, 'use up to 20 Latin letters and digits, such as A or B2.');
const name = z.union([label, z.int().min(0).transform(String)], 'give a name, such as A or B2.');

export const unitsSchema = fields({
  length: z.enum(['mm', 'cm', 'dm', 'm', 'in', 'ft']).optional(),
  force: z.enum(['N', 'daN', 'kN', 'MN', 'kgf', 'tf', 'lb', 'lbf', 'kip']).optional(),
}).optional();

const units = unitsSchema;
const hole = z.boolean().optional();
const arc = { x: number, y: number, radius: positive, from: number, to: number, hole };

const shapeSchema = z.discriminatedUnion('shape', [
  fields({ shape: z.literal('rectangle'), x: number, y: number, width: positive, height: positive, hole }),
  fields({
    shape: z.literal('polygon'),
    points: z
      .array(z.tuple([number, number]))
      .min(3)
      .max(MODEL_LIMITS.points),
    hole,
  }),
  fields({ shape: z.literal('circle'), x: number, y: number, radius: positive, hole }),
  fields({ shape: z.literal('ellipse'), x: number, y: number, a: positive, b: positive, hole }),
  fields({ shape: z.literal('sector'), ...arc }),
  fields({ shape: z.literal('segment'), ...arc }),
  fields({ shape: z.literal('region'), from: number, to: number, upper: curve, lower: curve, hole }),
]);

const loadSchema = z.discriminatedUnion('type', [
  fields({ type: z.literal('point'), x: number, down: number, right: number.optional() }),
  fields({ type: z.literal('distributed'), from: number, to: number, start: number, end: number }),
  fields({ type: z.literal('couple'), x: number, counterclockwise: number }),
]);

const supportSchema = fields({ name, type: z.enum(['pin', 'roller', 'fixed']), x: number });
const angle = number.optional();
const optional = number.optional();

const nodeList = <Node extends z.ZodType>(node: Node): z.ZodArray<Node> => z.array(node).min(2).max(MODEL_LIMITS.nodes);
const place = { name, x: number, y: number };
const onNode = { node: name, down: optional, right: optional };

const barsSchema = fields({
  kind: z.literal('bars'),
  units,
  nodes: nodeList(fields(place)),
  bars: z
    .array(
      fields({
        name,
        from: name,
        to: name,
        E: positive,
        A: positive,
        alpha: optional,
        heating: optional,
        weight: z.number().min(0).optional(),
        poisson: z.number().gt(-1).max(0.5).optional(),
      }),
    )
    .min(1)
    .max(MODEL_LIMITS.members),
  rigid: z.array(nodeList(name)).max(MODEL_LIMITS.nodes).optional(),
  supports: z.array(fields({ node: name, type: z.enum(['pin', 'roller', 'slider']) })).max(MODEL_LIMITS.nodes),
  loads: z.array(fields(onNode)).max(MODEL_LIMITS.loads),
});

const frameSchema = fields({
  kind: z.literal('frame'),
  units,
  nodes: nodeList(fields({ ...place, hinge: z.boolean().optional() })),
  members: z
    .array(fields({ from: name, to: name, EI: positive.optional(), EA: positive.optional() }))
    .min(1)
    .max(MODEL_LIMITS.members),
  supports: z.array(fields({ node: name, type: z.enum(['pin', 'roller', 'slider', 'fixed']) })).max(MODEL_LIMITS.nodes),
  loads: z
    .array(
      z.discriminatedUnion('type', [
        fields({ type: z.literal('point'), ...onNode }),
        fields({ type: z.literal('couple'), node: name, counterclockwise: number }),
        fields({ type: z.literal('distributed'), member: z.string(), down: optional, right: optional }),
      ]),
    )
    .max(MODEL_LIMITS.loads),
});

export const modelSchema = z.discriminatedUnion('kind', [
  fields({
    kind: z.literal('section'),
    units,
    shapes: z.array(shapeSchema).min(1).max(MODEL_LIMITS.shapes),
    angle,
    actions: fields({ N: optional, M: optional, V: optional }).optional(),
    levels: z
      .array(fields({ name, y: number }))
      .max(MODEL_LIMITS.stations)
      .optional(),
  }),
  barsSchema,
  frameSchema,
  fields({ kind: z.literal('inertia'), units, Ix: positive, Iy: positive, Ixy: number, angle }),
  fields({ kind: z.literal('stress'), units, sx: number, sy: number, txy: number, angle }),
  fields({
    kind: z.literal('beam'),
    units,
    length: positive,
    supports: z.array(supportSchema).max(MODEL_LIMITS.supports),
    loads: z.array(loadSchema).max(MODEL_LIMITS.loads),
    hinges: z.array(number).max(MODEL_LIMITS.supports).optional(),
    EI: positive.optional(),
    stiffness: z
      .array(fields({ from: number, to: number, EI: positive }))
      .max(MODEL_LIMITS.supports)
      .optional(),
    stations: z
      .array(fields({ name, x: number }))
      .max(MODEL_LIMITS.stations)
      .optional(),
  }),
]);

export type Model = z.infer<typeof modelSchema>;
export type ModelOf<Kind extends Model['kind']> = Extract<Model, { kind: Kind }>;
export type Shape = z.infer<typeof shapeSchema>;
export type ShapeOf<Name extends Shape['shape']> = Extract<Shape, { shape: Name }>;
export type Load = z.infer<typeof loadSchema>;
export type Support = z.infer<typeof supportSchema>;
export type Point = [x: number, y: number];

/** Named results, in the model's units. */
export type Results = Record<string, number>;
