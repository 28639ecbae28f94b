import { readdirSync, readFileSync, rmSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { loadBank } from '../../src/course/banks/bank.ts';
import { bankJsonSchema } from '../../src/course/banks/bank-file.ts';
import { checkBank } from '../../src/course/banks/check.ts';
import { familyIn } from '../../src/course/banks/pool.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { renderSolution } from '../../src/documents/pages/student-pages.ts';
import { gradeVariant, solve } from '../../src/index.ts';
import { casesIn, expectClose, LANGS, seeds } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages, pagesFor } from '../support/documents.ts';

const { write, run, read, csv, path } = workspace();
const examplesIn = (page) =>
  [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/```yaml\n([\s\S]*?)```/g)].map(([, text]) => text);
const bankOf = (text) => loadBank(write('bank.yaml', text), languages);
const ownBank = (problem) => bankOf(stringify({ title: 'T', problems: [{ statement: 'S', givens: {}, ...problem }] }));
const variantOf = (bank, id = 'a') => issueVariants(bank, 's', id)[0];
const keyOf = ({ parts }) => Object.fromEntries(parts.map(({ id, value }) => [id, value]));

function solutionOf(bank, lang = 'en') {
  const [problem] = bank.problems;
  const variant = variantOf(bank);
  return renderSolution(
    pagesFor(),
    { id: '1', name: '', problems: [{ ...problem, variant, family: familyIn(problem, variant) }] },
    lang,
  );
}

describe('the examples of the manual', () => {
  const [rod, plate, timber] = examplesIn('own-problems');

  test.each([...examplesIn('own-problems'), ...examplesIn('banks')].map((text, n) => ({ text, n })))(
    'bank $n is sound and fair',
    ({ text }) => {
      for (const { faults, distinct } of checkBank(bankOf(text), 15, languages, () => {}))
        expect([faults, distinct > 11]).toEqual([[], true]);
    },
  );

  test.each(examplesIn('models'))('the model %# is solved', (text) =>
    expect(Object.keys(solve(parse(text))).length).toBeGreaterThan(5),
  );

  test('the keys are the textbook formulas, in the units asked for, and the constraints hold', () => {
    const banks = [rod, plate, timber].map(bankOf);
    for (const id of seeds(30)) {
      const [first, second, third] = banks.map((bank) => variantOf(bank, id));
      const { P, L, d } = first.givens;
      expectClose(keyOf(first).DeltaL, (4 * P * L) / (200e3 * Math.PI * d * d));
      expect(keyOf(first).sigma).toSatisfy((sigma) => sigma > 60 && sigma < 160);
      const { b, h, D } = second.givens;
      expectClose(
        keyOf(second).yc,
        (b * h * h * 0.5 - Math.PI * D * D * 0.1875 * h) / (b * h - Math.PI * D * D * 0.25),
      );
      const beam = third.givens;
      expectClose(keyOf(third).sigma, (0.75 * beam.q * beam.L ** 2) / (beam.b * beam.h ** 2) / 1000);
    }
  });

  test('they get follow-through and diagnosis, from steps and from the model alike', () => {
    const steps = variantOf(bankOf(rod));
    const { A, sigma, DeltaL } = keyOf(steps);
    expect(gradeVariant(steps, { A: 4 * A, sigma: sigma / 4, DeltaL: DeltaL / 4 }).parts).toMatchObject([
      { verdict: 'incorrect', mistake: 'diameterForRadius' },
      { verdict: 'follow-through' },
      { verdict: 'follow-through' },
    ]);
    const model = variantOf(bankOf(plate));
    const { Ixc, kxc } = keyOf(model);
    expect(gradeVariant(model, { Ixc: 1.69 * Ixc, kxc: 1.3 * kxc }).parts[2].verdict).toBe('follow-through');
    expect(gradeVariant(model, { kxc: kxc ** 2 }).parts[2].mistake).toBe('noRoot');
  });

  test('a run still grades, with the instructor’s words, after its bank is deleted', () => {
    write('timber.yaml', timber);
    expect(run('generate timber.yaml --seed 1 --format html --lang fa --out run').status).toBe(0);
    write('in.csv', 'student,1a\ns001,1\n');
    const regraded = () => run('grade run in.csv --no-feedback --bank timber.yaml').stderr;
    expect(regraded()).not.toContain('edited');
    write('timber.yaml', timber.replace('h^2 / 6', 'h^2 / 5'));
    expect(regraded()).toMatch(/problem 1 has been edited, but is marked by the key that was issued/);
    rmSync(path('timber.yaml'));
    const key = Object.fromEntries(csv('run/key.csv').map(({ part, value }) => [part, Number(value)]));
    write(
      'in.csv',
      `student,1a,1b,1c\ns001,${key.R_A.toFixed(4)},${(2 * key.Mmax).toFixed(4)},${(2 * key.sigma).toFixed(4)}\n`,
    );
    const [student] = JSON.parse(run('grade run in.csv --json').stdout).students;
    expect([student.score, student.parts[1].mistake]).toEqual([4.5, 'loadLeftOut']);
    for (const page of ['feedback/s001.fa.html', 'report.html'])
      expect(read(`run/${page}`)).toContain('has a moment too');
    expect(run('add run --id late').status).toBe(0);
  });

  test('a language that the problem lacks is refused before anything is written', () => {
    write('plate.yaml', plate);
    expect(run('generate plate.yaml --lang ar --out none')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/"own-1" has no .* in the language ar/),
    });
  });
});

const MODELS = [
  ...casesIn('textbook'),
  ...examplesIn('models').map((text, n) => ({ name: `example ${n}`, model: parse(text) })),
  { name: 'turned', model: { ...casesIn('textbook')[4].model, angle: 25 } },
];

// Drawing a variant holds every step against the model, so this checks each formula that is written for an instructor.
test.each(MODELS)('every result of "$name" can be asked for, and gets a solution', ({ model }) => {
  const results = solve(model);
  const names = Object.keys(results);
  for (const parts of [names.slice(0, 26), names.slice(26, 52)].filter((some) => some.length > 0)) {
    const bank = ownBank({ model, parts, tolerance: '1%' });
    const variant = variantOf(bank);
    for (const { id, value } of variant.parts) expectClose(value, results[id], 1e-9, undefined, id);
    expect(gradeVariant(variant, keyOf(variant)).score).toBe(parts.length);
    expect(solutionOf(bank, LANGS[names.length % LANGS.length])).not.toMatch(/undefined|NaN[ <]|_solved/);
  }
});

test('parts keep the order that they are asked in, and are marked in the order of their steps', () => {
  const steps = [
    { name: 'A', formula: 'b^2', unit: 'mm^2' },
    { name: 'V', formula: 'A * b', unit: 'cm^3' },
  ];
  const variant = variantOf(ownBank({ givens: { b: { value: 30, unit: 'mm' } }, steps, parts: ['V', 'A'] }));
  expect(keyOf(variant)).toEqual({ V: 27, A: 900 });
  expect(gradeVariant(variant, { V: 36.9, A: 1230 }).parts.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual([
    'V follow-through',
    'A incorrect',
  ]);
});

test("an instructor's text stays text", () => {
  const hostile = '<img src=x> {{#each x}} {{constructor.name}}';
  const steps = [{ name: 'c', formula: 'b', say: hostile }];
  const page = solutionOf(
    ownBank({
      title: hostile,
      statement: hostile,
      givens: { b: { value: 2 } },
      steps,
      parts: [{ name: 'c', label: hostile }],
    }),
  );
  expect(page.split('&lt;img src&#x3D;x&gt; {{#each x}} {{constructor.name}}')).toHaveLength(5);
});

describe('angles', () => {
  const givens = {
    T: { value: 2, unit: 'kN*m' },
    L: { from: 1, to: 9, unit: 'm' },
    GJ: { value: 100, unit: 'kN*m^2' },
    beta: { value: 30, unit: 'deg' },
    n: { value: 20 },
  };
  const worked = (formula, unit, constraints = ['L = 5 m']) =>
    ownBank({ givens, steps: [{ name: 'a', formula, unit }], parts: ['a'], constraints });

  // A twist of 2 × 5 / 100 = 0.1 rad, and 30° = 0.523599 rad.
  test.each([
    ['T * L / GJ', 'rad', 0.1],
    ['T * L / GJ', 'mrad', 100],
    ['T * L / GJ', 'deg', 5.72958],
    ['T / GJ', 'rad/m', 0.02],
    ['T / GJ', 'deg/m', 1.145916],
    ['GJ * beta / L', 'kN*m', 10.47198],
    ['L^2 * beta / 2', 'm^2', 6.544985],
    ['90 - beta', 'deg', 60],
    ['beta', 'rad', 0.523599],
    ['atan(L / L)', 'rad', Math.PI / 4],
    ['L * sin(90 - 2 * beta)', 'm', 2.5],
  ])('%s in %s is %d', (formula, unit, expected) =>
    expectClose(keyOf(variantOf(worked(formula, unit))).a, expected, 1e-5),
  );

  test.each([
    ['T * L / GJ * 180 / pi', 'deg', /converted for you/],
    ['sin(beta * pi / 180)', '', /converted for you/],
    ['57.3 * T * L / GJ', 'deg', /may be an angle in degrees/],
    ['2 * n', 'deg', /whether it is in degrees or radians/],
    ['sin(T * L / GJ)', '', /sin takes degrees/],
    ['beta + T * L / GJ', 'deg', /degrees and a number in radians/],
    ['T * L / GJ / 2', 'deg', /5° or more.*rad or mrad/],
  ])('%s in %s is refused', (formula, unit, message) => expect(() => worked(formula, unit)).toThrow(message));

  test.each(['a < 2 deg', 'a < 35 mrad', 'a < 0.035', '15 * a < beta'])(
    '%s leaves only the shortest shaft',
    (limit) => {
      const bank = worked('T * L / GJ', 'rad', [limit]);
      expect(new Set(seeds(12).map((id) => keyOf(variantOf(bank, id)).a))).toEqual(new Set([0.02]));
    },
  );
});

test('the stresses of a section follow through from its moment of inertia', () => {
  const shapes = [{ shape: 'rectangle', x: 0, y: 0, width: 100, height: 200 }];
  const model = { kind: 'section', shapes, actions: { M: 8e6, V: 20e3 }, levels: [{ name: 'K', y: 100 }] };
  const variant = variantOf(ownBank({ model, parts: ['Ixc', 'sigmabottom', 'tau_K'] }));
  // M/W = 12 MPa and 1.5 V/A = 1.5 MPa. With 51.3e6 for I, they are 15.6 and 1.95.
  expect(keyOf(variant)).toMatchObject({ sigmabottom: 12, tau_K: 1.5 });
  const { parts } = gradeVariant(variant, { Ixc: 51.3e6, sigmabottom: 15.6, tau_K: 1.95 });
  expect(parts.map(({ verdict }) => verdict)).toEqual(['incorrect', 'follow-through', 'follow-through']);
});

const BASE = `title: T
problems:
  - statement: A bar of {{b}}.
    givens:
      b: { from: 10, to: 50, unit: mm }
      P: { from: 1, to: 9, unit: kN }
    steps:
      - { name: s, formula: P / b^2, unit: MPa }
    parts: [s]
`;

test.each(
  [
    ['P / b^2', 'P / b', /:8: .*dimension of force\/length, where force\/length\^2 is needed/],
    ['P / b^2', 'P / (b^2 + b)', /:8: .*adds length\^2 and length/],
    ['P / b^2', 'P / B^2', /:8: .*"B" is not known here. Did you mean "b"/],
    ['P / b^2', 'P / b^2 * sin(b)', /:8: .*argument of sin/],
    ['P / b^2', 'P / b^', /:8: .*cannot read/],
    ['P / b^2', '"process.exit(1)"', /:8: .*cannot read/],
    ['P / b^2', 'constructor', /:8: .*"constructor" is not known/],
    ['P / b^2', 's * 2', /:8: .*"s" is not known/],
    ['P / b^2', 'P / b^2 * sqrt(-1)', /:3: .*a value for s/],
    ['unit: MPa', 'unit: MPa, slips: { same: P / (b * b) }', /:3: .*slip same would earn full marks/],
    ['unit: MPa', 'unit: MPa, slips: { odd: Q }', /:8: .*"Q" is not known/],
    ['unit: MPa', 'unit: Mpax', /:8: .*unit is not known/],
    ['unit: MPa', 'unit: MPa, slips: { same: P / b^2 }', /:8: .*this is the right formula/],
    ['{{b}}', '{b}', /:3: .*two braces/],
    ['{{b}}', '{{s}}', /:3: .*write \$s\$/],
    ['A bar of {{b}}', '{{b}} is its side', /:3: .*in quotes/],
    ['{{b}}', '$\\sigma$', /:3: .*not in TeX/],
    [
      '    parts: [s]',
      '      - { name: A, formula: b^2, unit: mm^2 }\n    model: { kind: section, shapes: [{ shape: circle, x: 0, y: 0, radius: b }] }\n    parts: [s]',
      /:3: .*the steps give A = .* rename it/,
    ],
    ['name: s', 'name: b', /:8: .*already a given/],
    ['{{b}}', '{{c}}', /:3: .*\{\{c\}\} is not a given/],
    ['parts: [s]', 'parts: [t]', /:9: .*"t" is no step/],
    ['parts: [s]', 'parts: [{ name: s, unit: kN }]', /:9: .*kN is not a unit of s/],
    ['to: 50', 'to: 5', /:5: .*must not be less/],
    ['from: 10, ', '', /:5: .*give "from" and "to"/],
    ['    parts', '    constraints: [b > 60 mm]\n    parts', /:9: .*meet the constraint "b > 60 mm"/],
    ['    parts', '    constraints: [b > 30 mm, b < 20 mm]\n    parts', /:9: .*all its constraints at once/],
    ['    parts', '    constraints: [s > 1 GPa]\n    parts', /:3: .*"s > 1 GPa"/],
    ['    parts', '    constraints: [b > 20]\n    parts', /:9: .*Give a number its unit/],
    ['    parts', '    constraints: [b]\n    parts', /:9: .*compares two formulas/],
    [
      '    parts',
      '    model: { kind: section, shapes: [{ shape: circle, x: 0, y: 0, radius: P }] }\n    parts',
      /:9: .*radius: it has the dimension of force/,
    ],
    [
      '    parts',
      '    model: { kind: section, shapes: [{ shape: circle, x: 0, y: 0, radius: b, hole: true }] }\n    parts',
      /:9: .*lies outside/,
    ],
    [
      '    parts: [s]',
      '      - { name: A, formula: b^2, unit: mm^2 }\n    model: { kind: section, shapes: [{ shape: circle, x: 0, y: 0, radius: b }] }\n    parts: [A]',
      /:3: .*the steps give A = .* the model gives/,
    ],
    ['    givens', '    family: centroid\n    givens', /belongs to a problem of your own|no family/],
  ].map(([from, to, message]) => ({ from, to, message })),
)('$to gets $message', ({ from, to, message }) => expect(() => bankOf(BASE.replace(from, to))).toThrow(message));

describe('the JSON Schema', () => {
  const published = JSON.parse(readFileSync('docs/bank.schema.json', 'utf8'));
  const accepts = new Ajv({ allowUnionTypes: true, strictTuples: false }).compile(published);

  test('is the one that `atalet schema` prints', () =>
    expect(published).toEqual(JSON.parse(JSON.stringify(bankJsonSchema()))));

  test('accepts every ready bank and every example, and refuses mistakes', () => {
    const ready = readdirSync('banks').map((file) => readFileSync(`banks/${file}`, 'utf8'));
    for (const text of [...ready, ...examplesIn('own-problems'), ...examplesIn('banks')])
      expect(accepts(parse(text)), JSON.stringify(accepts.errors)).toBe(true);
    const [, plate] = examplesIn('own-problems');
    for (const text of [
      'title: T\nproblems: [centriod]',
      BASE.replace('steps', 'step'),
      plate.replace('width', 'widht'),
    ])
      expect(accepts(parse(text))).toBe(false);
  });
});
