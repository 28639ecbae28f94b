import { expect, test } from 'vitest';
import { renderModelReport } from '../../src/documents/pages/model-report.ts';
import { checkAnswer, solve } from '../../src/index.ts';
import { writeNumber } from '../../src/quantities/write-number.ts';
import { pagesFor } from '../support/documents.ts';
import { answersIn, bankIn, bankWith, many, ownWith, rosterIn, rowsXml, textCell, workbookOf } from './samples.ts';

// The large inputs are sized so that work which grew faster than their length would never end.

const LONG = 500_000;
const bomb = (first, next) =>
  `a0: &a0 ${first}\n${many(12, (i) => `a${i + 1}: &a${i + 1} ${next(many(9, () => `*a${i}`))}\n`).join('')}`;

test.each([
  ['an alias bomb', bomb('[x]', (aliases) => `[${aliases}]`), /:7: too many values/],
  ['a bomb of empty lists', bomb('[]', (aliases) => `[${aliases}]`), /:7: too many values/],
  ['a bomb of merges', bomb('{x: 1}', (aliases) => `{<<: [${aliases}]}`), /:6: too many values/],
  [
    'a model that contains itself',
    'title: T\nmodel: &m\n  shapes: [*m, *m]',
    /:3: this \* refers to a value that contains it/,
  ],
  ['an alias of nothing', 'title: T\nproblems: *all', /:2: this \* refers to no earlier &/],
  ['a merge of a number', 'title: T\n<<: 1', /:2: .*Check each <</],
  ['two documents', 'title: T\n---\ntitle: U', /:2: .*Remove the "---" line/],
  ['a code fence', '```yaml\ntitle: T\n```', /:1: .*Remove the lines of ```/],
  ['a comment from code', '// Week 1\n{"title": "T"}', /:1: .*Begin a comment with #/],
  ['a no-break space', 'title:\u00a0T\nproblems: []', /:1: .*no-break space/],
  ['open brackets', '['.repeat(LONG), /:1: nested too deeply/],
  ['nested dashes', '- '.repeat(LONG), /:1: nested too deeply/],
  ['closing brackets', ']'.repeat(LONG), /:1: Unexpected/],
])('YAML with %s is refused at its line', (_, text, message) => {
  expect(() => bankIn(text)).toThrow(message);
});

test('one anchor may be used more than a hundred times', () => {
  const problem = `{ pool: [${many(50, () => '*f')}] }`;
  expect(bankIn(`title: T\nproblems: [&f parallel-axis, ${many(3, () => problem)}]`).problems).toHaveLength(4);
});

const withUnit = (unit) => ownWith({ givens: { b: { value: 1, unit } } });
const withFormula = (formula) =>
  ownWith({ givens: { b: { value: 2, unit: 'm' } }, steps: [{ name: 'c0', formula, unit: 'm' }] });

test.each([
  ['a tolerance of digits', () => bankWith({ tolerance: `${'1'.repeat(LONG)}x` }), /tolerance: give a percentage/],
  ['a tolerance of spaces', () => bankWith({ tolerance: `${' '.repeat(LONG)}x` }), /tolerance: give a percentage/],
  ['a unit of spaces', () => withUnit(`${' '.repeat(LONG)}!`), /b\.unit: this unit is not known/],
  ['a unit of infinite size', () => withUnit('km^9'.repeat(20)), /b\.unit: this unit is not known/],
  ['a long field', () => bankWith({ ['k'.repeat(LONG)]: 1 }), /^.{50,100}: unknown field/],
  ['a long part', () => ownWith({ parts: ['z'.repeat(LONG)] }), /^.{50,120} is no step/],
  ['an infinite number', () => withFormula('1e999 * b'), /formula: .*a number below 1e308, but found "1e999"/],
  [
    'a step too fine to count',
    () => ownWith({ givens: { b: { from: 1, to: 9, step: 5e-324 } } }),
    /b\.step: too small/,
  ],
  ['an infinite power', () => withFormula('b^(1/0)'), /formula: an exponent here is too large/],
])('a bank with %s is refused in a few words', (_, load, message) => {
  expect(load).toThrow(message);
});

test('a section that is too thin to compute is not blamed on holes', () => {
  const shapes = [{ shape: 'ellipse', x: 4, y: 2, a: 1, b: 1e-30 }];
  expect(() => solve({ kind: 'section', shapes })).toThrow(/^shapes: .*too thin/);
});

test('a very slender section has a figure', () => {
  const shapes = [{ shape: 'ellipse', x: 0, y: 0, a: 1e9, b: 3 }];
  const model = { kind: 'section', shapes, actions: { M: 3 } };
  expect(renderModelReport(pagesFor(), 'en', model, solve(model)).match(/(width|viewBox)="NaN/)).toBeNull();
});

test('the least number there is can be written', () => {
  expect(writeNumber(5e-324)).toEqual({ mantissa: '4941', exponent: -327 });
});

test('an answer that grows when it is tidied is not searched word by word', () => {
  expect(checkAnswer(`${'ﷺ'.repeat(190)} = 5`, { value: 5, unit: '' }).verdict).toBe('unreadable');
});

test('a huge cell costs only its own row', async () => {
  const { read, notices } = await rosterIn(`id,name\n1,a${'\u0301\u0316'.repeat(LONG / 2)}\n2,b`);
  expect([read, notices]).toEqual([[{ id: '2', name: 'b' }], [expect.stringMatching(/^table:2: .*200 characters/)]]);
  const answers = await answersIn(
    `id,question,answer\n${'0'.repeat(LONG)}x,1a,1\n007,a${' '.repeat(LONG)}!,1\n007,1b,2`,
  );
  expect([...answers.read.get('007').keys()]).toEqual(['1b']);
});

const LIST = rowsXml([['id'], ['1']]);
const FAR = `<row r="90000000">${textCell('A90000000', 'x')}</row>`;

test.each([
  ['spaces in its address', workbookOf(LIST + FAR.replaceAll('r=', 'r = ')), /reaches row 90000000/],
  ['small letters in its address', workbookOf(`${LIST}<row>${textCell('zzzzzz3', 'x')}</row>`), /not a workbook/],
  ['its sheet under another name', workbookOf(LIST, 1, { 'xl/s.xml': `<sheetData>${FAR}</sheetData>` }), /reaches row/],
])('a far cell with %s is refused unread', async (_, workbook, message) => {
  await expect(rosterIn(workbook)).rejects.toThrow(message);
});

test('a number that overflows in a workbook is an error cell', async () => {
  const rows = `${rowsXml([['id', '1a']])}<row r="2">${textCell('A2', '007')}<c r="B2"><v>1e999</v></c></row>`;
  expect((await answersIn(workbookOf(rows))).read.get('007').get('1a').cell).toBe('#NUM!');
});
