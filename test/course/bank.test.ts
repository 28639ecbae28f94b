import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadBank, loadReadyBank } from '../../src/course/banks/bank.ts';
import { checkBank } from '../../src/course/banks/check.ts';
import { readyBanks } from '../../src/course/banks/ready-banks.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { listFamilies } from '../../src/index.ts';
import { seeds } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

const { write, run } = workspace();
const bankOf = (text) => loadBank(write('bank.yaml', text), languages);

test.each(
  [
    [
      'title: T\nproblems:\n  - parallel-axis\n  - family: beam-reaction\n',
      /bank.yaml:4: .*Did you mean "beam-reactions"/,
    ],
    ['title: T\nproblems:\n  - paralel-axis\n', /bank.yaml:3: .*Did you mean "parallel-axis"/],
    [
      'title: T\nproblems:\n  - family: beam-reactions\n    layouts:\n      - simple\n      - hinge\n',
      /:6: .*Did you mean "hinged"/,
    ],
    ['title: T\nproblems:\n  - family: beam-reactions\n    point: 3\n', /:4: .*Did you mean "points"/],
    ['title: T\nproblems:\n  - family: beam-reactions\n    points: -3\n', /:4: .*must be more than 0/],
    ['title: T\nproblems:\n  - family: beam-reactions\n    points: 2,5\n', /:4: .*Write decimals with a point/],
    ['title: T\ntolerance: 2\nproblems: [parallel-axis]\n', /:2: tolerance: .*such as 2%/],
    ['title: T\nconventions:\n  units: metrc\nproblems: [parallel-axis]\n', /:3: .*Did you mean "metric"/],
    ['title: T\nconventions:\n  symbols: { shear: S }\nproblems: [parallel-axis]\n', /:3: .*"S" is not known/],
    ['title: T\ncredit:\n  noTransfr: 50%\nproblems: [parallel-axis]\n', /:3: .*Did you mean "noTransfer"/],
    ['title: { de: T }\nproblems: [parallel-axis]\n', /:1: title.de: there is no language/],
    ['title: T\nproblems:\n  - pool:\n      - parallel-axis\n      - mohr\n', /:5: .*Choose from: .*parallel-axis/],
    ['title: T\nproblems:\n  - points: 3\n', /:3: .*give a "family", a "pool"/],
    ['title: T\nproblems: []\n', /:2: problems: must not be empty/],
    ['problems: [parallel-axis]\n', /:1: title: /],
    ['title: Week 1: beams\nproblems: [parallel-axis]\n', /:1: .*in quotes/],
    ['title: T\nproblems:\n\t- parallel-axis\n', /:3: .*Indent with spaces/],
    ['', /:1: nothing was given/],
    [`title: T\nproblems: [${'parallel-axis,'.repeat(51)}]\n`, /limit is 50/],
    [`title: T\n${'#'.repeat(1 << 20)}`, /limit is 1 MB/],
  ].map(([text, message]) => ({ text, message })),
)('a faulty bank gets $message', ({ text, message }) => {
  expect(() => bankOf(text)).toThrow(message);
});

test('defaults are filled in, and a problem overrides the bank', () => {
  const bank = bankOf(`title: T
tolerance: 2%
credit: { sign: 50% }
problems:
  - parallel-axis
  - { family: beam-reactions, points: 2.5, tolerance: 0.005, followThrough: 0.5, credit: { coupleSign: 0.25 } }
`);
  expect(bank.problems).toMatchObject([
    { points: 10, tolerance: 0.02, followThrough: 1, credit: { sign: 0.5 } },
    { points: 2.5, tolerance: 0.005, followThrough: 0.5, credit: { sign: 0.5, coupleSign: 0.25 } },
  ]);
});

test('a bank saved by Notepad is read', () => {
  const text = '\uFEFFtitle: Statik ödevi\r\nproblems:\r\n  - parallel-axis\r\n';
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le')])
    expect(bankOf(bytes).title).toBe('Statik ödevi');
});

test('a pool gives each of its families, in the layouts and units that are named', () => {
  const bank = bankOf(
    'title: T\nconventions: { units: US }\nproblems:\n  - pool: [{ family: beam-reactions, layouts: [hinged] }, { family: principal-axes, layouts: [zed] }]\n',
  );
  const drawn = seeds(20)
    .map((id) => issueVariants(bank, 's', id)[0])
    .map(({ layout, parts }) => `${layout} ${parts[0].unit}`);
  expect(new Set(drawn)).toEqual(new Set(['hinged kip', 'zed in^4']));
});

test('a bank chooses by difficulty and by topic', () => {
  const bank = bankOf(
    'title: T\ndifficulty: hard\nproblems:\n  - topic: axial\n  - { family: parallel-axis, difficulty: [easy, medium] }\n  - { family: parallel-axis, layouts: [to-centroid] }\n',
  );
  const info = new Map(listFamilies().map((family) => [family.id, family]));
  const drawn = seeds(25).map((id) =>
    issueVariants(bank, 's', id).map(
      ({ family, layout }) => `${info.get(family).topic} ${info.get(family).difficulty[layout]}`,
    ),
  );
  expect([0, 1, 2].map((i) => [...new Set(drawn.map((row) => row[i]))].sort())).toEqual([
    ['axial hard'],
    ['inertia easy', 'inertia medium'],
    ['inertia easy'],
  ]);
  expect(() =>
    bankOf('title: T\nproblems:\n  - family: parallel-axis\n    layouts: [to-centroid]\n    difficulty: hard\n'),
  ).toThrow(/:5: .*no layout here is hard/);
});

test('every topic has a ready bank, and the manual names every layout', () => {
  expect(readyBanks()).toEqual(
    expect.arrayContaining(['midterm', 'final', ...listFamilies().map(({ topic }) => topic)]),
  );
  const manual = readFileSync('docs/families.md', 'utf8');
  expect(
    listFamilies()
      .flatMap(({ id, layouts }) => [id, ...layouts])
      .filter((name) => !manual.includes(`\`${name}\``)),
  ).toEqual([]);
});

test.each(readyBanks())('the ready bank %s is sound and fair', (name) => {
  expect(checkBank(loadReadyBank(name, languages), 2, languages, () => {}).flatMap(({ faults }) => faults)).toEqual([]);
});

test('check reports variety, ranges and redraws, and exits with 1 on a fault, with its seed', () => {
  write('one.yaml', 'title: T\nproblems: [{ family: beam-reactions, layouts: [overhanging] }]\n');
  const sound = run('check one.yaml --seeds 20 --json');
  const [problem] = JSON.parse(sound.stdout).problems;
  expect([sound.status, problem.distinct, problem.faults]).toEqual([0, 20, []]);
  expect(problem.redrawRate).toBeGreaterThan(0);
  expect(problem.answers.find(({ part }) => part === 'R_B')).toMatchObject({ unit: 'kN', least: expect.any(Number) });

  write(
    'loose.yaml',
    'title: T\ntolerance: 50%\nproblems: [{ family: composite-section, layouts: [plate-with-holes] }]\n',
  );
  const loose = run('check loose.yaml --seeds 3');
  expect(loose.status).toBe(1);
  expect(loose.stdout).toMatch(/Fault at seed \d: composite-section .* would earn full marks/);
});
