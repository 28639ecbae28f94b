import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../src/families/registry.ts';
import { createVariant, gradeVariant, solve } from '../../src/index.ts';
import { kindOfResult } from '../../src/mechanics/solve.ts';
import { problemOf } from '../../src/problems/create.ts';
import { inWorkingUnits, work } from '../../src/problems/steps.ts';
import { dimensionOf, fits } from '../../src/quantities/dimensions.ts';
import { evaluate } from '../../src/quantities/evaluate.ts';
import { parseFormula } from '../../src/quantities/expression.ts';
import { ratioOf, toShown, unitNamed, unitOf, workingUnit } from '../../src/quantities/units.ts';
import { expectClose, families, numberParts, seeds } from '../support/cases.ts';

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
/** A set as text, which is far quicker to compare. */
const setOf = (items) => JSON.stringify([...new Set(items)].sort());
const isRight = (value, { value: key, unit, period = 1e6 }) =>
  unit === 'deg'
    ? Math.abs(((value - key + 9.5 * period) % period) - period / 2) <= 0.5
    : Math.abs(value - key) <= 0.01 * Math.abs(key);

const PINNED = 'version %d draws what it drew when it was released';
const versionsOf = ({ version }) => Array.from({ length: version }, (_, i) => i + 1);

// Left out altogether, these families' snapshots would count as obsolete, and `vitest -u` would delete them.
describe.each(FAMILIES.filter((family) => !families.includes(family)))('$id', (family) => {
  test.skip.each(versionsOf(family))(PINNED, () => {});
});

describe.each(families)('$id', (family) => {
  const { id } = family;
  const layouts = Object.keys(family.layouts);
  const variants = seeds(1000).map((seed) => createVariant(id, { seed }));
  const others = ['metric', 'US'].flatMap((units) =>
    seeds(60).map((seed) => createVariant(id, { seed, units, shearStress: 'clockwise' })),
  );
  const all = [...variants, ...others];
  const some = [...variants.slice(0, 80), ...others].map((variant) => ({
    variant,
    problem: problemOf(family, variant),
  }));

  test('1,000 seeds give at least 950 different variants, of three layouts or more', () => {
    const distinct = (key) => new Set(variants.map((variant) => JSON.stringify(key(variant)))).size;
    expect(distinct(({ parts }) => parts)).toBeGreaterThanOrEqual(950);
    expect(
      distinct(({ layout, givens, parts }) => [layout, Object.keys(givens).length > 0 ? givens : parts]),
    ).toBeGreaterThanOrEqual(950);
    expect(new Set(variants.map(({ layout }) => layout))).toEqual(new Set(layouts));
    expect(layouts.length).toBeGreaterThanOrEqual(3);
    expect(all.reduce((total, { redraws }) => total + redraws, 0) / all.length, 'redraws a variant').toBeLessThan(3);
    expect(Math.max(...all.map(({ redraws }) => redraws)), 'the most redraws, of 100 allowed').toBeLessThan(45);
  });

  test('the steps, by every route, agree with the key', () => {
    for (const variant of all) {
      const { givens, steps, seed } = variant;
      const values = work(givens, steps);
      const working = inWorkingUnits(steps, values);
      for (const part of numberParts(variant))
        expectClose(values.get(part.id), part.value, 1e-6, undefined, `${part.id} of seed ${seed}`);
      for (const { name, routes = [] } of steps) {
        for (const route of routes)
          expectClose(evaluate(parseFormula(route), working), working.get(name), 1e-9, undefined, route);
        if (name.startsWith('sum')) expect(values.get(name), `the check of seed ${seed}`).toBe(0);
      }
    }
  });

  test('a part that has the name of a result is that result of the model', () => {
    for (const { variant } of some.filter((it) => it.variant.model)) {
      const core = solve(variant.model);
      for (const { id: name, value, unit } of numberParts(variant).filter((part) => part.id in core)) {
        const sign = name === 'tuv' && variant.shearStress === 'clockwise' ? -1 : 1;
        const ratio = ratioOf(unitOf(kindOfResult(name), variant.model.units), unit);
        expectClose(value, sign * core[name] * ratio, 1e-9, undefined, `${name} of seed ${variant.seed}`);
      }
    }
  });

  test('every formula has the dimension of its step, and no name is used twice', () => {
    for (const { variant, problem } of some) {
      const units = new Map(
        Object.entries(problem.givens).map(([name, given]) => [name, unitNamed(workingUnit(given, problem.units))]),
      );
      for (const step of variant.steps) {
        const unit = unitNamed(workingUnit(step, problem.units));
        expect(
          fits(
            dimensionOf(parseFormula(step.formula), (name) => units.get(name)),
            unit,
          ),
          step.formula,
        ).toBe(true);
        expect(units.has(step.name), step.name).toBe(false);
        units.set(step.name, unit);
      }
      expect(
        numberParts(variant)
          .map((part) => part.id)
          .sort(),
      ).toEqual(problem.ask.toSorted());
    }
  });

  test('the givens are round, as they are shown', () => {
    for (const { variant, problem } of some) {
      for (const [name, given] of Object.entries(problem.givens)) {
        const value = round(toShown(given.value, given, problem.units), 11);
        expect(round(value, variant.units === 'SI' ? 3 : 4), `${name} in ${variant.units}`).toBe(value);
      }
    }
  });

  test('a student who keeps four figures and reports three is right', () => {
    const lost = all.flatMap(({ givens, steps, parts, seed }) => {
      const values = work(givens, steps, { carry: (_, value) => round(value, 4) });
      return numberParts({ parts })
        .filter((part) => !isRight(round(values.get(part.id), 3), part))
        .map((part) => `${part.id} of seed ${seed}`);
    });
    expect(lost).toEqual([]);
  });

  test('every slip that can be made loses marks, and no listed one is marked right', () => {
    for (const { steps, parts, seed } of all) {
      const listed = numberParts({ parts }).flatMap((part) => part.mistakes.map((mistake) => ({ ...mistake, part })));
      expect(listed.filter(({ value, part }) => isRight(value, part))).toEqual([]);
      expect(setOf(listed.map((it) => it.id)), `seed ${seed}`).toBe(
        setOf(steps.flatMap(({ slips }) => Object.keys(slips))),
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
      const key = Object.fromEntries(
        variant.parts.map((part) => [part.id, part.value.toExponential?.(2) ?? part.value]),
      );
      expect(gradeVariant(stored, key)).toMatchObject({ score: variant.parts.length, max: variant.parts.length });
    }
  });

  // A released version gives the same variant for the same seed for ever. If this fails, add a version.
  test.each(versionsOf(family))(PINNED, (pinned) => {
    const drawn = [...variants.slice(0, 200), ...others].map(({ seed, units, shearStress, version }, i, all) =>
      version === pinned ? all[i] : createVariant(id, { seed, units, shearStress, version: pinned }),
    );
    const issued = drawn.map(({ layout, givens, parts }) => [
      layout,
      givens,
      parts.map((it) => [it.id, it.options ? it.value : round(it.value, 7), it.unit]),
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
