import { describe, expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { checkBank } from '../../src/course/banks/check.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { renderSolution } from '../../src/documents/pages/student-pages.ts';
import { gradeVariant, solve } from '../../src/index.ts';
import { problemOf } from '../../src/problems/create.ts';
import { definitionSchema } from '../../src/problems/own/definition.ts';
import { ownFamily } from '../../src/problems/own/family.ts';
import { work } from '../../src/problems/steps.ts';
import { expectClose, fc } from '../support/cases.ts';
import { languages, pagesFor } from '../support/documents.ts';

const units = { length: 'm', force: 'kN' };
const problemWith = (model, names) => ({
  statement: 'S',
  givens: {},
  model: { ...model, units },
  parts: names.map((name) => ({ name })),
});
const bankOf = (model, names) => parseBank({ title: 'T', problems: [problemWith(model, names)] }, languages);

/** The steps share no formula with `solve`, so each result is held to it. */
function expectWorked(model, wanted, render = false) {
  const results = solve({ ...model, units });
  const names = Object.keys(results).filter((name) => wanted.test(name));
  for (let from = 0; from < names.length; from += 12) {
    const some = names.slice(from, from + 12);
    const family = ownFamily(definitionSchema.parse(problemWith(model, some)), 'own');
    const drawn = problemOf(family, { seed: 's', redraws: 0, layout: 'own', units: 'SI', shearStress: 'standard' });
    const steps = drawn.solution.flatMap((passage) => passage.steps);
    expect(steps.filter(({ formula }) => formula.includes('_solved')).map(({ name }) => name)).toEqual([]);
    const values = work(
      Object.fromEntries(Object.entries(drawn.givens).map(([name, { value }]) => [name, value])),
      steps,
    );
    for (const name of some) expect(values.get(name), name).toBeCloseTo(results[name], 5);
    if (!render) continue;
    const bank = bankOf(model, some);
    const [[problem], [variant]] = [bank.problems, issueVariants(bank, 's', 'a')];
    const page = renderSolution(pagesFor(), { id: '1', name: '', problems: [{ ...problem, variant, family }] }, 'fa');
    expect([page].flat().join('')).not.toMatch(/NaN|undefined|_solved/);
  }
}

const nodes = (places) =>
  Object.entries(places).map(([name, [x, y, hinge]]) => ({ name, x, y, ...(hinge && { hinge: true }) }));
const bars = (names) => names.split(' ').map((name) => ({ name, from: name[0], to: name[1], E: 2e8, A: 0.001 }));
const members = (names) => names.split(' ').map(([from, to]) => ({ from, to }));
const held = (supports) => Object.entries(supports).map(([node, type]) => ({ node, type }));

describe('a determinate beam', () => {
  const size = fc.integer({ min: -9, max: 30 });
  const place = fc.integer({ min: 0, max: 20 }).map((it) => it / 2);
  const load = fc.oneof(
    fc.record({ type: fc.constant('point'), x: place, down: size, right: size }),
    fc.record({ type: fc.constant('couple'), x: place.filter((x) => ![4, 7.5].includes(x)), counterclockwise: size }),
    fc
      .tuple(fc.integer({ min: 0, max: 5 }), fc.integer({ min: 1, max: 5 }), fc.nat(20), fc.nat(20))
      .map(([from, length, start, end]) => ({ type: 'distributed', from: from + 0.01, to: from + length, start, end })),
  );
  const on = (...supports) => supports.map(([type, x], i) => ({ name: 'ABC'[i], type, x }));
  const frames = [
    { supports: on(['pin', 0], ['roller', 10]) },
    { supports: on(['roller', 1], ['pin', 8]) },
    { supports: on(['fixed', 10]) },
    { supports: on(['fixed', 0], ['roller', 9]), hinges: [4] },
    { supports: on(['pin', 0], ['roller', 6], ['roller', 10]), hinges: [4] },
    { supports: on(['fixed', 0], ['roller', 6], ['roller', 10]), hinges: [4, 7.5] },
  ];

  test('has working for its reactions, its stations and its extremes', () =>
    fc.assert(
      fc.property(
        fc.constantFrom(...frames),
        fc.array(load, { minLength: 1, maxLength: 4 }),
        place,
        (frame, loads, x) =>
          expectWorked(
            { kind: 'beam', length: 10, ...frame, loads, stations: [{ name: 'D', x }] },
            /^(R_|MR_|[VM](_D|max|min)|xM)/,
          ),
      ),
      { numRuns: 120 },
    ));

  test('has it under an upward load too', () => {
    const loads = [{ type: 'distributed', from: 1, to: 9, start: -12, end: -3 }];
    expectWorked({ kind: 'beam', length: 10, ...frames[0], loads }, /^(R_|[VM](max|min)|xM)/);
  });

  test('prints it', () => {
    const loads = [
      { type: 'distributed', from: 0, to: 7, start: 4, end: 12 },
      { type: 'point', x: 8, down: 20, right: 5 },
    ];
    expectWorked(
      { kind: 'beam', length: 10, ...frames[3], loads, stations: [{ name: 'D', x: 5 }] },
      /^(R_|H_|MR_|[VM]_D|Mmax)/,
      true,
    );
  });
});

const PITCHED = {
  kind: 'frame',
  nodes: nodes({ A: [0, 0], B: [0, 3], C: [4, 5, true], D: [8, 3], E: [8, 1] }),
  members: members('AB BC CD DE'),
  supports: held({ A: 'pin', E: 'pin' }),
  loads: [
    { type: 'distributed', member: 'BC', down: 6 },
    { type: 'point', node: 'D', right: -9, down: 4 },
  ],
};
const BRANCHED = {
  kind: 'frame',
  nodes: nodes({ A: [0, 0], B: [0, 4], C: [-2, 4], D: [5, 4] }),
  members: members('AB CB BD'),
  supports: held({ A: 'pin', D: 'roller' }),
  loads: [
    { type: 'distributed', member: 'BD', down: 12 },
    { type: 'distributed', member: 'AB', right: 2 },
    { type: 'couple', node: 'C', counterclockwise: 7 },
  ],
};

test.each([
  ['three hinges on uneven feet', PITCHED],
  ['a branch', BRANCHED],
])('a frame with %s has working for every result', (_, model) => expectWorked(model, /./, true));

const ROOF = {
  kind: 'bars',
  nodes: nodes({ A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3] }),
  bars: bars('AB BC AD DC BD'),
  supports: held({ A: 'pin', C: 'roller' }),
  loads: [
    { node: 'B', down: 30 },
    { node: 'D', right: 8 },
  ],
};

test.each([
  ['a roof truss', ROOF],
  [
    'two bars at a joint',
    {
      kind: 'bars',
      nodes: nodes({ A: [0, 3], B: [7, 4], C: [4, 0] }),
      bars: bars('AC BC'),
      supports: held({ A: 'pin', B: 'pin' }),
      loads: [{ node: 'C', down: 10 }],
    },
  ],
  [
    'a truss with no joint of two bars',
    {
      kind: 'bars',
      nodes: nodes({ A: [0, 0], B: [9, 0], C: [4, 8], D: [3, 1], E: [6, 2], F: [4, 4] }),
      bars: bars('AB BC CA DE EF FD AD BE CF'),
      supports: held({ A: 'pin', B: 'roller' }),
      loads: [{ node: 'F', down: 10 }],
    },
  ],
  [
    'a rigid beam on a tie',
    {
      kind: 'bars',
      nodes: nodes({ A: [0, 0], B: [4, 0], C: [6, 0], D: [0, 3] }),
      bars: bars('DB'),
      rigid: [['A', 'B', 'C']],
      supports: held({ A: 'pin', D: 'pin' }),
      loads: [{ node: 'C', down: 10 }],
    },
  ],
])('%s has working for its forces, stresses and strains', (_, model) =>
  expectWorked(model, /^(R|H|N|sigma|epsilon|DeltaL)_/, true),
);

test('a wrong reaction of a truss is carried into its bars', () => {
  const [variant] = issueVariants(bankOf(ROOF, ['R_C', 'N_DC', 'N_BC']), 's', 'a');
  // At C, by hand: R_C = (30 × 4 + 8 × 3) / 8, N_DC = −5/3 R_C and N_BC = 4/3 R_C.
  [18, -30, 24].forEach((value, i) => void expectClose(variant.parts[i].value, value));
  const verdicts = gradeVariant(variant, { R_C: 21, N_DC: -35, N_BC: 28 }).parts.map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['incorrect', 'follow-through', 'follow-through']);
});

test('check names the parts that are only stated', () => {
  const statedIn = (model, names) => checkBank(bankOf(model, names), 1, languages, () => {})[0].stated;
  expect(statedIn(ROOF, ['N_AB', 'v_B'])).toEqual(['v_B']);
  expect(statedIn({ ...BRANCHED, supports: held({ A: 'fixed', D: 'roller' }) }, ['R_D', 'M_BC'])).toEqual(['R_D']);
});
