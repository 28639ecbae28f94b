import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import {
  copier,
  guesser,
  isMisinformed,
  miscalculator,
  miscopier,
  nonConverter,
  rounder,
} from '../../bench/students.mjs';
import { FAMILIES } from '../../src/families/registry.ts';
import { createVariant, gradeVariant } from '../../src/index.ts';
import { work } from '../../src/problems/steps.ts';
import { numberParts } from '../support/cases.ts';

/** A problem of the first student of a run with the seed "prof". */
const issued = (place, family, layout, options) =>
  createVariant(family, { seed: JSON.stringify(['prof', 's001', place]), layouts: [layout], ...options });
const kgf = { units: 'metric', shearStress: 'clockwise' };
const us = { units: 'US' };

const answersOf = (variant, valueFor, figures = 4) =>
  Object.fromEntries(variant.parts.map((part) => [part.id, valueFor(part).toExponential(figures - 1)]));
const from = (values) => (part) => values.get(part.id);
const lostIn = ({ parts }) => parts.filter(({ score, max, verdict }) => score < max && verdict !== 'blank');
const withStep = (variant, wrong, factor) =>
  work(variant.givens, variant.steps, { carry: ({ name }, value) => (name === wrong ? factor * value : value) });

describe('a miscopied given', () => {
  const variant = issued(6, 'plane-stress', 'turned-plane', kgf);
  // The transformation equations, with a clockwise shear stress as positive.
  function onThePlane({ sx, sy, txy, theta }) {
    const [cos, sin] = [Math.cos((theta * Math.PI) / 90), Math.sin((theta * Math.PI) / 90)];
    const su = (sx + sy) / 2 + ((sx - sy) / 2) * cos - txy * sin;
    return { su, sv: sx + sy - su, tuv: ((sx - sy) / 2) * sin + txy * cos };
  }
  const [name] = Object.entries(variant.givens).find(([, value]) => Math.abs(value) === 950);
  const sign = Math.sign(variant.givens[name]);
  const worked = onThePlane({ ...variant.givens, [name]: sign * 850 });
  const answers = answersOf(variant, ({ id }) => worked[id]);

  test('costs one part, and is named with both values', () => {
    const result = gradeVariant(variant, answers);
    expect(result.parts.map(({ verdict }) => verdict)).toEqual(['incorrect', 'follow-through', 'follow-through']);
    expect(result.parts[0]).toMatchObject({
      mistake: 'miscopiedGiven',
      wrongNumbers: [{ name, used: sign * 850, given: sign * 950, unit: 'kgf/cm^2' }],
    });
    expect(result.parts[0].feedback).toMatch(
      /answers fit σ[xy]\s=\s−?850\skgf\/cm²; the sheet gives −?950\skgf\/cm²\.$/,
    );
  });

  test('is told in the digits of the language, and left to right', () => {
    expect(gradeVariant(variant, answers, { lang: 'fa' }).parts[0].feedback).toMatch(/\u2066\u202dσ.*۸۵۰.*۹۵۰/);
  });

  test('takes the share and the credit that the bank sets', () => {
    expect(gradeVariant(variant, answers, { followThrough: 0.5, credit: { miscopiedGiven: 0.75 } }).score).toBe(1.75);
  });

  test('is not believed of two answers when the third disagrees, or is blank', () => {
    for (const tuv of [1.4 * worked.tuv, variant.parts[2].value, '']) {
      const { parts } = gradeVariant(variant, { ...answers, tuv });
      expect(parts.flatMap((part) => part.wrongNumbers ?? [])).toEqual([]);
    }
  });

  test('is found in a variant that a program has edited, though the sheet is then not quoted', () => {
    const [first] = gradeVariant({ ...variant, family: 'mine' }, answers).parts;
    expect(first).toMatchObject({ mistake: 'miscopiedGiven', wrongNumbers: [{ name }] });
    expect(first.feedback).not.toMatch(/\d/);
  });
});

test('a second error beside a miscopied given is charged too', () => {
  const variant = createVariant('composite-section', { seed: 'a', layouts: ['plate-with-holes'] });
  const values = work({ ...variant.givens, h1: variant.givens.h1 + 20 }, variant.steps);
  const answers = answersOf(variant, (part) => values.get(part.id) * (part.id === 'Iyc' ? 1.23 : 1));
  expect(lostIn(gradeVariant(variant, answers)).map(({ id }) => id)).toEqual(['A', 'Iyc']);
});

describe('a wrong number in a step that is not asked', () => {
  test.each([
    [issued(4, 'indeterminate-bars', 'inclined-rod', kgf), ['x_2', 'd', 'f_1', 'f_2']],
    [issued(10, 'conjugate-beam', 'stepped-simple', us), ['R_A', 'w_C', 'A1', 'A2']],
  ])('costs one part of $family', (variant, names) => {
    for (const name of names) {
      const lost = lostIn(gradeVariant(variant, answersOf(variant, from(withStep(variant, name, 1.27)))));
      expect(lost, name).toHaveLength(1);
    }
  });

  test('is not named where a given explains the answers as well', () => {
    const variant = issued(9, 'deflection-by-integration', 'from-free-end', us);
    const [part] = lostIn(
      gradeVariant(
        variant,
        answersOf(variant, ({ value }) => value / 1.27),
      ),
    );
    expect(part.mistake).toBeUndefined();
    expect(part.wrongNumbers).toEqual([{ name: 'E' }, { name: 'I' }, { name: 'EI' }]);
    expect(part.feedback).toContain('may be any of these: E, I, EI.');
  });
});

describe('a length left in feet or metres is one named slip', () => {
  const expectOneSlip = (variant, valueFor) =>
    expect(lostIn(gradeVariant(variant, answersOf(variant, valueFor, 3)))).toMatchObject([{ mistake: 'lengthUnit' }]);

  test.each([
    ['US', 12],
    ['metric', 100],
    ['SI', 1000],
  ])('in the spans of a beam, in %s units', (units, ratio) => {
    const variant = issued(9, 'deflection-by-integration', 'from-free-end', { units });
    expectOneSlip(variant, ({ value, unit }) => value / ratio ** (unit === 'rad' ? 2 : 3));
    expectOneSlip(variant, ({ value, unit }) => value / (unit === 'rad' ? 1 : ratio));
  });

  test('in the bars of a heated system', () =>
    expectOneSlip(
      issued(3, 'thermal-stress', 'pinned-beam', us),
      ({ value, unit }) => value / (unit === 'in' ? 12 : 1),
    ));

  test('and keeps the credit that a bank gives for a power of ten', () => {
    const variant = createVariant('conjugate-beam', { seed: 'a', layouts: ['simple'] });
    const { value } = variant.parts.find(({ id }) => id === 'y_C');
    const scoreWith = (credit) => gradeVariant(variant, { y_C: value / 1000 }, { credit }).score;
    expect([{}, { powerOfTen: 0.5 }, { powerOfTen: 0.5, lengthUnit: 0.25 }].map(scoreWith)).toEqual([0, 0.5, 0.25]);
  });
});

describe('deflections taken upward', () => {
  const isElastic = ({ id }) => /^(y|theta)/.test(id);

  test.each([
    [8, 'partial-load'],
    [9, 'from-free-end'],
  ])('cost one part of problem %d', (place, layout) => {
    const variant = issued(place, 'deflection-by-integration', layout, us);
    const answers = answersOf(variant, (part) => (isElastic(part) ? -part.value : part.value));
    expect(lostIn(gradeVariant(variant, answers))).toMatchObject([{ mistake: 'sign' }]);
  });

  test.each(FAMILIES.filter(({ topic }) => topic === 'deflection'))('can be the convention of $id', (family) => {
    for (const layout of Object.keys(family.layouts)) {
      for (const seed of [1, 2, 3]) {
        const [down, up] = ['down', 'up'].map((deflection) =>
          createVariant(family.id, { seed, layouts: [layout], deflection }),
        );
        expect([up.givens, up.model]).toEqual([down.givens, down.model]);
        expect(up.parts.map(({ value }) => value)).toEqual(
          down.parts.map((it) => (isElastic(it) ? -it.value : it.value)),
        );
        const arrows = down.parts
          .filter(isElastic)
          .map(({ id, value, positive }) => [
            id,
            `${Math.abs(value)} ${{ down: '↓↑', clockwise: '↻↺' }[positive][Number(value < 0)]}`,
          ]);
        expect(gradeVariant(up, Object.fromEntries(arrows)).score).toBe(arrows.length);
      }
    }
  });
});

test('two signs that no convention reverses together are two errors', () => {
  const variant = createVariant('frame-forces', { seed: 'a', layouts: ['l-frame'] });
  const answers = answersOf(variant, ({ id, value }) => (['H_A', 'M_BA'].includes(id) ? -value : value));
  expect(lostIn(gradeVariant(variant, answers))).toHaveLength(2);
});

test('working to three figures is named, and charged once', () => {
  const losses = Array.from({ length: 40 }, (_, seed) => {
    const variant = createVariant('deflection-by-integration', { seed, layouts: ['partial-load'], ...us });
    return lostIn(gradeVariant(variant, rounder(variant).answers)).map(({ mistake }) => mistake);
  }).filter((lost) => lost.length > 0);
  expect(losses.length).toBeGreaterThan(5);
  expect(losses.filter((lost) => lost.join() === 'roundedEarly').length).toBeGreaterThan(0.85 * losses.length);
});

describe('over all families', () => {
  const variants = FAMILIES.flatMap(({ id }) =>
    Array.from({ length: 18 }, (_, seed) => createVariant(id, { seed, units: ['SI', 'metric', 'US'][seed % 3] })),
  ).filter((variant) => numberParts(variant).length > 0);
  const share = (items, holds) => items.filter(holds).length / items.length;
  function marked(student) {
    const random = seedrandom(student.name);
    return variants.flatMap((variant) => {
      const paper = student(variant, random);
      const parts = paper && gradeVariant(variant, paper.answers).parts.filter(({ verdict }) => verdict !== 'blank');
      return parts ? [{ ...paper, parts }] : [];
    });
  }

  test('one wrong number seldom costs two parts, or gets the name of another slip', () => {
    const papers = [miscopier, miscalculator].map((student) => marked(student).filter((it) => lostIn(it).length > 0));
    for (const some of papers) expect(share(some, (paper) => lostIn(paper).length > 1)).toBeLessThan(0.05);
    expect(share(papers.flat(), isMisinformed)).toBeLessThan(0.02);
  });

  test('spans left unconverted cost one part, under one name', () => {
    const losses = marked(nonConverter).map((paper) =>
      lostIn(paper)
        .map(({ mistake }) => mistake)
        .join(),
    );
    expect(new Set(losses.filter(Boolean))).toEqual(new Set(['lengthUnit']));
  });

  test.each([
    ['random answers', guesser, 0.015],
    ["another variant's key", copier, 0.1],
  ])('%s earn next to nothing', (_, student, most) =>
    expect(
      share(
        marked(student).flatMap(({ parts }) => parts),
        ({ score }) => score > 0,
      ),
    ).toBeLessThan(most),
  );
});
