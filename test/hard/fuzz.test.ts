import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { assignmentOf } from '../../src/course/runs/run.ts';
import { renderModelReport } from '../../src/documents/pages/model-report.ts';
import { renderSolution } from '../../src/documents/pages/student-pages.ts';
import { checkAnswer, solve } from '../../src/index.ts';
import { modelSchema } from '../../src/mechanics/model.ts';
import { dimensionOf } from '../../src/quantities/dimensions.ts';
import { parseExpression } from '../../src/quantities/expression.ts';
import { unitNamed } from '../../src/quantities/units.ts';
import { casesIn, fc, LANGS } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';
import { attempt, formulaIn, fuzz, lostNumbersIn, mutantOf, oddNumber, splicedFrom } from './fuzz.ts';
import { answersIn, bankIn, examplesIn, rosterIn, rowsXml, workbookOf } from './samples.ts';

const ARITHMETIC = [...'0159.,()+-*/^e ', '1e308', '1e-400', '^999', '/0', 'pi', 'sqrt', 'min(', 'constructor'];

test('any answer gets a verdict and feedback, and is read as a finite number or not at all', async () => {
  const cases = casesIn('answers').filter(({ key }) => typeof key.value === 'number');
  const pieces = [
    ...ARITHMETIC,
    ...'=:°\'"%½²⁻٫٬۵٣×√↓\u200f\ud800\0ﷺ',
    ' 000',
    ' kN',
    'mm^9',
    ' milyon',
    ' متر',
    'tan',
  ];
  const repeated = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((run) => run.join('').repeat(200).slice(0, 200));
  const sound = fc.oneof(fc.constantFrom(...cases.map(({ text }) => text)), formulaIn('pi'));
  const texts = fc.oneof({ arbitrary: splicedFrom(sound, pieces), weight: 8 }, repeated, fc.string({ unit: 'binary' }));
  await fuzz(
    600,
    fc.tuple(texts, fc.constantFrom(...cases), fc.constantFrom(...LANGS)),
    async ([text, { key }, lang]) => {
      const result = checkAnswer(text, key, lang);
      expect(lostNumbersIn(result)).toEqual([]);
      expect(result.feedback).not.toMatch(/^$|NaN|Infinity|undefined/);
      expect('value' in result).toBe(
        !['blank', 'unreadable'].includes(result.verdict) && result.reason !== 'dimension',
      );
    },
  );
});

test('a formula has finite numbers and a finite dimension, or is refused with the reason', async () => {
  await fuzz(1000, splicedFrom(formulaIn('b', 'h'), ARITHMETIC), async (text) => {
    const { value, refusal } = await attempt(() => {
      const expression = parseExpression(text);
      const { force, length } = dimensionOf(expression, () => unitNamed('m')) ?? {};
      return { expression, force, length };
    });
    if (refusal) expect(refusal).toMatch(/^cannot read .*: .|kinds of quantity|pure number|finite/);
    expect(`${refusal}`).not.toMatch(/NaN|Infinity/);
    expect(lostNumbersIn(value)).toEqual([]);
  });
});

const pages = pagesFor();

function expectSoundPage(html) {
  // Embedded fonts may spell anything.
  const shown = html.replace(/base64,[^)"']+/g, '');
  expect(/(NaN|Infinity|undefined|katex-error).{0,40}/.exec(shown)?.[0]).toBeUndefined();
}

async function expectSolvedOrRefused(model) {
  const { value, refusal } = await attempt(() => solve(model));
  expect(lostNumbersIn(value)).toEqual([]);
  if (value) expectSoundPage(renderModelReport(pages, 'en', modelSchema.parse(model), value));
  // Only a fault of the whole model has no place.
  if (refusal) expect(refusal).toMatch(/^[^ ]+: \S|too large or too small|mechanism/);
  expect(`${refusal}`.replace(/not (NaN|Infinity)|(NaN|Infinity) is not known/g, '')).not.toMatch(/NaN|Infinity/);
}

test('a changed model of any kind has finite results, or is refused with the place', async () => {
  const models = [...casesIn('textbook').map(({ model }) => model), ...examplesIn('models').map((text) => parse(text))];
  const kinds = ['section', 'inertia', 'stress', 'beam', 'bars', 'frame'];
  const mutants = kinds.map((kind) => mutantOf(models.filter((model) => model.kind === kind)));
  await fuzz(150, fc.oneof(...mutants), expectSolvedOrRefused);
});

test('so has a section of any shapes', async () => {
  const n = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 6 }), weight: 4 }, oddNumber);
  const shape = (name, fields) =>
    fc.record({ shape: fc.constant(name), ...fields, hole: fc.nat(3).map((it) => it === 3) });
  const arc = { x: n, y: n, radius: n, from: oddNumber, to: oddNumber };
  const shapes = fc.oneof(
    shape('rectangle', { x: n, y: n, width: n, height: n }),
    shape('polygon', { points: fc.array(fc.tuple(n, n), { minLength: 3, maxLength: 5 }) }),
    shape('ellipse', { x: n, y: n, a: n, b: n }),
    shape('sector', arc),
    shape('segment', arc),
    shape('region', { from: fc.constantFrom(0, -1, 1), to: n, upper: formulaIn('x'), lower: fc.constantFrom(0, -9) }),
  );
  const section = fc.record(
    {
      kind: fc.constant('section'),
      shapes: fc.array(shapes, { minLength: 1, maxLength: 2 }),
      actions: fc.record({ M: n, V: n }),
      levels: fc.tuple(fc.record({ name: fc.constant('K'), y: n })),
    },
    { requiredKeys: ['kind', 'shapes'] },
  );
  await fuzz(50, section, expectSolvedOrRefused);
});

const SETTINGS = `title: { en: Week 1, tr: 1. hafta }
paper: A4
tolerance: 2%
credit: &credit { noTransfer: 50% }
problems:
  - { family: parallel-axis, version: 1, layouts: [to-parallel-axis], points: 2.5, credit: *credit }
  - { pool: [parallel-axis], difficulty: [easy], followThrough: 0.5 }
`;
const BANKS = [...examplesIn('own-problems'), SETTINGS];

async function expectIssuedOrRefused(text) {
  const { value: bank, refusal } = await attempt(() => bankIn(text));
  if (refusal) {
    expect(refusal).toMatch(/^bank\.yaml:\d+: \S|not a text file/);
    expect(refusal.replace(/not (NaN|Infinity)|(NaN|Infinity) is not known/g, '')).not.toMatch(/NaN|Infinity/);
    return;
  }
  const { value: page = '' } = await attempt(() => {
    const variants = issueVariants(bank, 'seed', '1');
    expect(lostNumbersIn([bank, variants])).toEqual([]);
    return renderSolution(pages, assignmentOf({ id: '1', name: '', variants }, bank), 'en');
  });
  expectSoundPage(page);
}

test('a changed bank gives a sound solution, or is refused with the line', async () => {
  const mutants = mutantOf(BANKS.map((text) => parse(text))).map((data) => stringify(data));
  await fuzz(50, mutants, expectIssuedOrRefused);
});

test('so does an own problem with any givens and formulas', async () => {
  const given = fc.oneof(
    fc.record({ value: oddNumber }),
    fc.record({ from: oddNumber, to: oddNumber, step: oddNumber }, { requiredKeys: ['from', 'to'] }),
  );
  const problem = fc.record({
    statement: formulaIn('b', 'h').map((formula) => `Find $${formula}$ for {{b}}.`),
    givens: fc.record({ b: given, h: given }),
    steps: fc.tuple(
      fc.record({ name: fc.constant('c'), formula: formulaIn('b', 'h'), slips: fc.record({ s: formulaIn('b') }) }),
    ),
    parts: fc.constant(['c']),
  });
  await fuzz(100, problem, (own) => expectIssuedOrRefused(JSON.stringify({ title: 'T', problems: [own] })));
});

test('so does a bank with damaged YAML', async () => {
  const pieces = [...'\n\t:-[]{}"\'#,|?\0', '&a ', '*a ', '<<: ', '!!binary ', '!!set ', '---\n', '.inf', '.nan', '~'];
  await fuzz(30, splicedFrom(fc.constantFrom(...BANKS), pieces), expectIssuedOrRefused);
});

const TABLES = [
  [
    ['Student ID', 'Name', 'lang', 'Email'],
    ['007', 'Işık', 'tr', 'a@b.c'],
    ['s02', 'ليلى', 'ar', ''],
  ],
  [
    ['Timestamp', 'student', '1a (kN)', 'Q1 b'],
    ['2027-03-01 9:00', '007', '12.5', '3'],
    ['2027-03-02', 's02', '', '1e3'],
  ],
  [
    ['student', 'question', 'answer', 'unit'],
    ['007', '1a', '12.5', 'kN'],
    ['7', '1b', '12.May', ''],
  ],
];

async function expectReadOrRefused(data) {
  const [roster, answers] = [await attempt(() => rosterIn(data)), await attempt(() => answersIn(data))];
  for (const { value, refusal } of [roster, answers]) {
    for (const message of value?.notices ?? [refusal]) expect(message).toMatch(/^table(:\d+)?: \S/);
  }
  const ids = roster.value?.read.map(({ id }) => id) ?? [];
  expect([...new Set(ids)].filter((id) => /^\P{Cc}{1,100}$/u.test(id) && id !== 'NaN')).toEqual(ids);
  const entries = [...(answers.value?.read.values() ?? [])].flatMap((byLabel) => [...byLabel.values()]);
  expect(lostNumbersIn(entries)).toEqual([]);
}

test('a damaged CSV or TSV is read with notices, or refused by name', async () => {
  const texts = TABLES.flatMap((rows) => [...',;\t'].map((mark) => rows.map((row) => row.join(mark)).join('\r\n')));
  const pieces = [...',;\t|"\n\r \0\ufeff\u200f\ud800', '""', ', "', 'sep=', 'sep="\n', 'sep=;\n', '4.02E+11', 'id'];
  const encoded = fc
    .tuple(splicedFrom(fc.constantFrom(...texts), pieces), fc.constantFrom('utf8', 'utf8', 'utf16le', 'latin1'))
    .map(([text, encoding]) => Buffer.from(text, encoding));
  const saved = readdirSync('test/files').map((name) => readFileSync(`test/files/${name}`, 'latin1'));
  const damaged = splicedFrom(fc.constantFrom(...saved), pieces).map((text) => Buffer.from(text, 'latin1'));
  await fuzz(150, fc.oneof(encoded, damaged), expectReadOrRefused);
});

test('so is a workbook with damaged XML or damaged bytes', async () => {
  const sheets = fc.constantFrom(...TABLES.map(rowsXml));
  const values = ['1e999', 'abc', '-0', '1e21', '#N/A', '99999999', '&#0;', '&amp;'];
  const retyped = fc
    .tuple(sheets, fc.constantFrom(...'nsbde'), fc.constantFrom(...values), fc.constantFrom('A2', 'B2', 'C2', 'A1'))
    .map(([xml, type, value, place]) =>
      xml.replace(new RegExp(`<c r="${place}".*?</c>`), `<c r="${place}" t="${type}"><v>${value}</v></c>`),
    );
  const pieces = [...'<>"/&9Z', '<c>', '</c>', '<f>A1</f>', '<row>', '</row><row>', '<c r="A0"/>'];
  const inside = fc.oneof(retyped, splicedFrom(sheets, pieces)).map((xml) => workbookOf(xml));
  const zipped = fc.constant(Buffer.from(workbookOf(rowsXml(TABLES[1]))).toString('latin1'));
  const outside = splicedFrom(zipped, ['\0', '\xff', '\xff\xff\xff']).map((text) => Buffer.from(text, 'latin1'));
  await fuzz(100, fc.oneof(inside, outside), expectReadOrRefused);
});
