import { describe, expect, test } from 'vitest';
import { parseYaml } from '../../src/documents/yaml/yaml-file.ts';
import { solve } from '../../src/index.ts';
import { parseExpression } from '../../src/quantities/expression.ts';
import { workspace } from '../support/cli.ts';
import { answersIn, bankIn, bankWith, many, ownWith, rosterIn, rowsXml, workbookOf } from './samples.ts';

// The numbers are those of docs/limits.md, written out so that a change in the source is noticed.

const MB = 2 ** 20;

/** `make(limit)` must pass, and `make(over)` be refused with the limit in its message. */
async function expectEdge(_, limit, make, { over = limit + 1, said = `limit is ${limit}` } = {}) {
  await make(limit);
  await expect(async () => make(over)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(new RegExp(`${said}(?!\\d)`)),
  });
}

const section = (fields) =>
  solve({ kind: 'section', shapes: [{ shape: 'rectangle', x: 0, y: 0, width: 1, height: 300 }], ...fields });
const ring = (count, x) => ({
  shape: 'polygon',
  points: many(count, (i) => [x + Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)]),
});
const supports = (count) => many(count, (x) => ({ name: x, type: x ? 'roller' : 'fixed', x: 2 * x }));
const beam = (fields) => solve({ kind: 'beam', length: 300, supports: supports(1), loads: [], ...fields });
const nodes = (count) => many(count, (i) => ({ name: `N${i}`, x: i, y: i * i }));
const links = (count, size) =>
  many(size, (to) => many(to, (from) => ({ from: `N${from}`, to: `N${to}` })))
    .flatMap((row) => row.map((link, from) => ({ link, reach: row.length - from })))
    .sort((a, b) => a.reach - b.reach)
    .slice(0, count)
    .map(({ link }) => link);
const frame = (size, members, loads) =>
  solve({
    kind: 'frame',
    nodes: nodes(size),
    members: links(members, size),
    supports: [{ node: 'N0', type: 'fixed' }],
    loads: many(loads, () => ({ type: 'point', node: 'N1', down: 1 })),
  });
const bars = (size, members, loads) =>
  solve({
    kind: 'bars',
    nodes: nodes(size),
    bars: links(members, size).map((link, name) => ({ name, ...link, E: 1, A: 1 })),
    supports: many(size, (i) => ({ node: `N${i}`, type: 'pin' })),
    loads: many(loads, () => ({ node: 'N1', down: 1 })),
  });

describe('models', () => {
  test.each([
    ['shapes', 100, (n) => section({ shapes: many(n, (x) => ({ shape: 'rectangle', x, y: 0, width: 1, height: 1 })) })],
    ['points of a polygon', 1000, (n) => section({ shapes: [ring(n, 0)] })],
    ['points of a section', 1000, (n) => section({ shapes: [ring(500, 0), ring(n - 500, 3)] })],
    ['levels', 200, (n) => section({ levels: many(n, (name) => ({ name, y: name + 1 })) })],
    [
      'a curve',
      1000,
      (n) => section({ shapes: [{ shape: 'region', from: 0, to: 1, upper: 'x'.padEnd(n), lower: 0 }] }),
    ],
    ['a name', 20, (n) => beam({ stations: [{ name: 'C'.repeat(n), x: 1 }] }), { said: 'up to 20' }],
    [
      'a number',
      1e30,
      (sx) => solve({ kind: 'stress', sx, sy: 0, txy: 1 }),
      { over: 1.001e30, said: 'at most 1e\\+30' },
    ],
    ['the least number', 1e-250, (sx) => solve({ kind: 'stress', sx, sy: 0, txy: 1 }), { over: 9e-251 }],
    ['supports', 30, (n) => beam({ supports: supports(n) })],
    [
      'hinges',
      30,
      (n) =>
        beam({
          hinges: many(n, (i) => 2 * i + 1),
          supports: many(30, (i) => ({ name: i, type: 'fixed', x: 2 * i + 2 })).with(0, {
            name: 0,
            type: 'fixed',
            x: 0,
          }),
        }),
    ],
    ['stretches', 30, (n) => beam({ EI: 1, stiffness: many(n, (from) => ({ from, to: from + 1, EI: 2 })) })],
    ['loads on a beam', 200, (n) => beam({ loads: many(n, (x) => ({ type: 'point', x, down: 1 })) })],
    ['stations', 200, (n) => beam({ stations: many(n, (x) => ({ name: `C${x}`, x })) })],
    ...Object.entries({ frame, bars }).flatMap(([kind, make]) => [
      [`nodes of ${kind}`, 40, (n) => make(n, 80, 1)],
      [`members of ${kind}`, 80, (n) => make(14, n, 1)],
      [`loads on ${kind}`, 200, (n) => make(2, 1, n)],
    ]),
  ])('%s: %d', expectEdge);
});

const FAMILY = { family: 'parallel-axis' };
const b = { from: 2, to: 90 };
const steps = (count) => many(count, (i) => ({ name: `c${i}`, formula: `${i + 2} * b` }));
const named = (name) => ownWith({ givens: { b, [name]: { value: 1 } } });
const slips = (entries) => ownWith({ steps: [{ ...steps(1)[0], slips: Object.fromEntries(entries) }] });
const yaml = (text) => parseYaml('file', text);

describe('banks', () => {
  test.each([
    ['bytes', MB, (n) => bankIn('title: T\nproblems: [parallel-axis]\n#'.padEnd(n)), { said: 'limit is 1 MB' }],
    ['nested lists', 50, (n) => yaml(`${'['.repeat(n)}1${']'.repeat(n)}`)],
    ['nested fields', 50, (n) => yaml(`${many(n, (i) => `${' '.repeat(i)}a:`).join('\n')} 1`)],
    ['fields', 1000, (n) => yaml(`${many(n, (i) => `k${i}: 1\n`).join('')}# end`)],
    ['fields in braces', 1000, (n) => yaml(`{${many(n, (i) => `k${i}: 1`)},}`)],
    ['references', 1000, (n) => yaml(`[&a 1, ${many(n - 1, () => '*a')}]`)],
    [
      'values',
      200_000,
      (n) => yaml(`[&a [${many(999, () => 1)}], ${many(198, () => '*a')}, ${many(n - 199_001, () => 1)}]`),
    ],
    ['problems', 50, (n) => bankWith({ problems: many(n, () => FAMILY) })],
    ['a pool', 50, (n) => bankWith({ problems: [{ pool: many(n, () => FAMILY) }] })],
    ['a title', 200, (n) => bankWith({ title: 'T'.repeat(n) })],
    [
      'points',
      1000,
      (points) => bankWith({ problems: [{ ...FAMILY, points }] }),
      { over: 1000.01, said: 'at most 1000' },
    ],
    ['the widest tolerance', 50, (n) => bankWith({ tolerance: `${n}%` }), { over: 50.01, said: 'to 50%' }],
    ['the narrowest tolerance', 0.01, (n) => bankWith({ tolerance: `${n}%` }), { over: 0.009, said: 'from 0.01%' }],
    ['givens', 50, (n) => ownWith({ givens: { b, ...Object.fromEntries(many(n - 1, (i) => [`g${i}`, b])) } })],
    ['a given', 1e30, (value) => ownWith({ givens: { b: { value } } }), { over: 1.001e30, said: 'limit is 1e\\+30' }],
    ['choices', 1000, (n) => ownWith({ givens: { b: { choose: many(n, (i) => i + 1) } } })],
    ['constraints', 50, (n) => ownWith({ constraints: many(n, () => 'b > 0') })],
    ['steps', 100, (n) => ownWith({ steps: steps(n) })],
    ['slips', 200, (n) => slips(many(n, (i) => [`s${i}`, `${i + 3} * b`]))],
    ['parts', 26, (n) => ownWith({ steps: steps(n), parts: steps(n).map(({ name }) => name) })],
    ['a text', 5000, (n) => ownWith({ statement: 'S'.repeat(n) })],
    ['a step', 1000, (n) => ownWith({ steps: [{ name: 'c0', formula: '2 * b'.padEnd(n) }] })],
    ['a constraint', 1000, (n) => ownWith({ constraints: ['b > 0'.padEnd(n)] })],
    ['the deepest formula', 1000, (n) => parseExpression('1'.padStart(n, '-'))],
    ['a name', 24, (n) => named('g'.repeat(n)), { said: 'up to 24' }],
    ['an id', 40, (n) => ownWith({ id: 'p'.repeat(n) }), { said: 'up to 40' }],
    ["a slip's id", 40, (n) => slips([['s'.repeat(n), '3 * b']]), { said: 'up to 40' }],
  ])('%s: %d', expectEdge);
});

const LIST = rowsXml([['id'], ['1']]);
const reaching = (column, row, sheets) =>
  rosterIn(workbookOf(`${LIST}<row r="${row}"><c r="${column}${row}"/></row>`, sheets));

describe('class lists and answer files', () => {
  test.each([
    ['students', 20_000, (n) => rosterIn(`id\n${many(n, (i) => i).join('\n')}`)],
    ['rows', 500_000, (n) => rosterIn(`id\n1${'\n'.repeat(n - 2)}2`)],
    ['columns', 2000, (n) => rosterIn(`id${','.repeat(n - 1)}\n1`)],
    ['rows of a sheet', 500_000, (n) => reaching('A', n), { said: '500000 rows' }],
    ['columns of a sheet', 2000, (n) => reaching(n === 2000 ? 'BXX' : 'BXY', 3), { said: '2000 columns' }],
    ['cells of a sheet', 5000, (n) => reaching('BXX', n), { said: '10000000 cells' }],
    ['cells of a workbook', 4, (n) => reaching('BXX', 2500, n), { said: 'limit is 20000000' }],
  ])('%s: %d', expectEdge);

  test('short rows count as wide as their headings', async () => {
    await expect(answersIn(`id,1a${',x'.repeat(1998)}\n${'007,1\n'.repeat(5001)}`)).rejects.toThrow('10000000 cells');
  });

  test('a workbook is judged by the size that it declares, before it is unpacked', async () => {
    // A part cannot unpack to much over a thousand times its size, so this one compresses badly.
    const zip = Buffer.from(workbookOf(LIST, 1, { 'xl/noise.xml': many(40_000, Math.sin).join() }));
    const sizeOfLastPart = zip.lastIndexOf('PK\x01\x02') + 24;
    zip.writeUInt32LE(200 * MB, sizeOfLastPart);
    await expect(rosterIn(zip)).rejects.toThrow('limit of 200 MB');
  });

  test('an id has 100 characters and a name 200, and a longer one costs only its own row', async () => {
    const [id, name] = ['i'.repeat(100), 'n'.repeat(200)];
    const { read, notices } = await rosterIn(`id,name\n${id},${name}\n${id}i,a\n3,${name}n`);
    expect(read).toEqual([{ id, name }]);
    expect(notices.join('\n')).toMatch(/^table:3: .* 100 characters.\ntable:4: .* 200 characters.$/);
  });

  test('the first 1,000 characters of a cell are read', async () => {
    const { read } = await answersIn(`id,1a,1b\n007,${'1'.repeat(1000)},${'1'.repeat(1001)}`);
    expect([...read.get('007').values()].map(({ cell }) => cell.length)).toEqual([1000, 1000]);
  });

  test('the headings are looked for in 50 rows', async () => {
    const under = (titles) => rosterIn(`${'A title\n'.repeat(titles)}id\n1`);
    expect((await under(49)).read).toHaveLength(1);
    await expect(under(50)).rejects.toThrow('no column is headed as a student id');
  });
});

describe('flags', () => {
  const { run } = workspace();

  // The flags are checked before the bank is looked for, so its absence shows that they passed.
  test.each([
    ['check absent --seeds', 100_000],
    ['export absent --to moodle --out x.xml --variants', 200],
    ['export absent --to scorm --out x.zip --attempts', 100],
  ])('%s %d', (line, limit) => {
    expect(run(`${line} ${limit}`).stderr).toContain('neither a file nor a ready bank');
    expect(run(`${line} ${limit + 1}`).stderr).toContain(`from 1 to ${limit},`);
  });

  test('--students 20000', () => {
    expect(run('generate --students 20001').stderr).toContain('from 1 to 20000,');
  });

  test('--seed has 200 characters', () => {
    const withSeed = (length) => run(`export absent --to scorm --out x.zip --seed ${'s'.repeat(length)}`).stderr;
    expect(withSeed(200)).toContain('neither a file nor a ready bank');
    expect(withSeed(201)).toContain('1 to 200 characters');
  });
});
