import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { createVariant, gradeVariant, listFamilies, solve } from '../../src/index.ts';
import { work } from '../../src/problems/steps.ts';
import { evaluate } from '../../src/quantities/evaluate.ts';
import { parseExpression } from '../../src/quantities/expression.ts';
import { expectClose, seeds } from '../support/cases.ts';

/** The slips of the syllabus, by the ids that they have here. */
const SYLLABUS_SLIPS = {
  'parallel-axis': 'noTransfer distanceNotSquared transferAdded directShift wrongDistance',
  'composite-section':
    'holeAdded holeIgnored holeTransferOmitted swappedSides baseFormula triangleBaseFormula diameterForRadius arcBaseFormula triangleWrongEnd',
  'radius-of-gyration': 'noRoot ratioInverted grossArea radiiAdded',
  'principal-axes': 'doubleAngle minimumAxis productSign differenceNotHalved radians',
  'beam-reactions':
    'reactionsSwapped resultantAtMiddle resultantWrongThird triangleNotHalved coupleSign coupleTimesArm sinForCos',
};

const round = (value, figures) => Number(value.toPrecision(figures));
const isRight = (value, { value: key, unit }) =>
  unit === 'deg' ? Math.abs(((value - key + 450) % 180) - 90) <= 0.5 : Math.abs(value - key) <= 0.01 * Math.abs(key);

describe.each(listFamilies())('$id', ({ id, layouts }) => {
  const variants = seeds(1000).map((seed) => createVariant(id, { seed }));
  const others = ['metric', 'US'].flatMap((units) => seeds(150).map((seed) => createVariant(id, { seed, units })));
  const all = [...variants, ...others];

  test('1,000 seeds give at least 950 different variants, of every layout', () => {
    expect(
      new Set(variants.map(({ parts }) => JSON.stringify(parts.map(({ value }) => value)))).size,
    ).toBeGreaterThanOrEqual(950);
    expect(new Set(variants.map(({ givens }) => JSON.stringify(givens))).size).toBeGreaterThanOrEqual(950);
    expect(new Set(variants.map(({ layout }) => layout))).toEqual(new Set(layouts));
  });

  test('the steps, by every route, agree with the core', () => {
    for (const { givens, steps, model, parts, seed } of all) {
      const values = work(givens, steps);
      const core = solve(model);
      if ('Imax' in core)
        Object.assign(core, { centre: (core.Imax + core.Imin) / 2, radius: (core.Imax - core.Imin) / 2 });
      for (const part of parts) {
        expectClose(part.value, core[part.id], 1e-9, undefined, `key ${part.id} of seed ${seed}`);
        expectClose(values.get(part.id), core[part.id], 1e-9, undefined, `step ${part.id} of seed ${seed}`);
      }
      for (const { name, routes = [] } of steps) {
        for (const route of routes) expectClose(evaluate(parseExpression(route), values), values.get(name));
        if (name.startsWith('sum')) expect(values.get(name), `the check of seed ${seed}`).toBe(0);
      }
    }
  });

  test('the givens are round', () => {
    for (const { givens, units } of all) {
      for (const value of Object.values(givens)) expect(round(value, units === 'SI' ? 3 : 4)).toBe(value);
    }
  });

  test('a student who keeps four figures and reports three is right', () => {
    for (const { givens, steps, parts, seed } of all) {
      const values = work(givens, steps, { carry: (_, value) => round(value, 4) });
      for (const part of parts)
        expect(isRight(round(values.get(part.id), 3), part), `${part.id} of seed ${seed}`).toBe(true);
    }
  });

  test('every slip that can be made loses marks, and no listed one is marked right', () => {
    for (const { steps, parts, seed } of all) {
      const listed = parts.flatMap((part) => part.mistakes.map((mistake) => ({ ...mistake, part })));
      expect(listed.filter(({ value, part }) => isRight(value, part))).toEqual([]);
      expect(new Set(listed.map((it) => it.id)), `seed ${seed}`).toEqual(
        new Set(steps.flatMap(({ slips }) => Object.keys(slips))),
      );
    }
  });

  test('the slips of the syllabus are there', () => {
    const found = [
      ...new Set(variants.flatMap(({ parts }) => parts.flatMap(({ mistakes }) => mistakes.map((it) => it.id)))),
    ];
    expect(found.length).toBeGreaterThanOrEqual(3);
    expect(found).toEqual(expect.arrayContaining(SYLLABUS_SLIPS[id]?.split(' ') ?? []));
  });

  test('a variant is plain JSON, and grades as such', () => {
    for (const variant of variants.slice(0, 50)) {
      const stored = JSON.parse(JSON.stringify(variant));
      expect(stored).toStrictEqual(variant);
      const key = Object.fromEntries(variant.parts.map((part) => [part.id, part.value.toExponential(2)]));
      expect(gradeVariant(stored, key)).toMatchObject({ score: variant.parts.length, max: variant.parts.length });
    }
  });

  // A released version gives the same variant for the same seed for ever. If this fails, add a version.
  test('version 1 draws what it drew when it was released', () => {
    const drawn = ['SI', 'metric', 'US'].flatMap((units) =>
      seeds(100).map((seed) => createVariant(id, { seed, units, version: 1 })),
    );
    const issued = drawn.map(({ layout, givens, parts }) => [
      layout,
      givens,
      parts.map((it) => [it.id, round(it.value, 7), it.unit]),
    ]);
    expect(createHash('sha256').update(JSON.stringify(issued)).digest('hex')).toMatchSnapshot();
  });
});

test('an inner hole leaves a wall of material all round it', () => {
  for (const seed of seeds(300)) {
    const { model } = createVariant('composite-section', { seed, layouts: ['plate-with-holes', 'box'] });
    const [plate, hole, ...rest] = model.shapes;
    const wall = 0.05 * Math.min(plate.width, plate.height);
    const larger = hole.radius
      ? { ...hole, radius: hole.radius + wall }
      : { ...hole, x: hole.x - wall, y: hole.y - wall, width: hole.width + 2 * wall, height: hole.height + 2 * wall };
    expect(solve({ ...model, shapes: [plate, larger, ...rest] }).A).toBeGreaterThan(0);
  }
});

test('a wider tolerance redraws a variant whose slips it would pass', () => {
  for (const seed of seeds(100)) {
    const { parts, steps } = createVariant('composite-section', { seed, tolerance: 0.05 });
    const caught = parts.flatMap((part) =>
      part.mistakes.filter(({ value }) => Math.abs(value / part.value - 1) > 0.05),
    );
    expect(new Set(caught.map(({ id }) => id))).toEqual(new Set(steps.flatMap(({ slips }) => Object.keys(slips))));
  }
});

test.each([
  ['paralel-axis', { seed: 1 }, /Did you mean "parallel-axis"/],
  ['beam-reactions', { seed: 1, layouts: ['cantilver'] }, /Did you mean "cantilever"/],
  ['beam-reactions', { seed: 1, version: 9 }, /no version 9/],
  ['beam-reactions', {}, /seed: missing/],
])('createVariant(%j, %j) says what is wrong', (id, options, message) =>
  expect(() => createVariant(id, options)).toThrow(message),
);
