import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { causeOf } from '../../src/course/files.ts';
import { gridsIn } from '../../src/course/tables/formats/grids.ts';
import { toWorkbook } from '../../src/course/tables/write-workbook.ts';
import { InputError } from '../../src/index.ts';
import { rosterIn } from '../hard/samples.ts';
import { fc } from '../support/cases.ts';

const cellsIn = async (data) =>
  (await gridsIn('f', Buffer.from(data), undefined, () => {}))[0].rows().map(({ cells }) => cells);
async function classIn(data) {
  const { read, notices } = await rosterIn(data);
  return [...read.map(({ id, name }) => `${id} ${name}`), ...notices];
}

const ods = (rows) =>
  zipSync({
    'content.xml': strToU8(
      `<office:document-content><office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet></office:document-content>`,
    ),
  });
const odsRow = (cells, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const odsCell = (text, times = 1, more = 'office:value-type="string"') =>
  `<table:table-cell table:number-columns-repeated="${times}" ${more}><text:p>${text}</text:p></table:table-cell>`;
const excelXml = (rows) =>
  `<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`;
const xmlCell = (text, type = 'String', more = '') => `<Cell ${more}><Data ss:Type="${type}">${text}</Data></Cell>`;

describe('a web page', () => {
  const HEAD = '<tr><th>Student ID<th>Name';
  test.each([
    [
      'entities and unclosed tags',
      `<TABLE>${HEAD}<tr><td><font>&nbsp;007<td>&Ccedil;a&#287;lar\n  <b>O&#x27;</b>Neil<br>Jr`,
      ["007 Çağlar O'Neil Jr"],
    ],
    [
      'a title, scripts and comments',
      `<html><style>td{}</style><table><tr><td colspan=2>Statics${HEAD}<!-- <tr><td>9<td>X --><tr><td>7<td>A<script>"<td>"</script></table>`,
      ['7 A'],
    ],
    [
      'spans',
      '<table><tr><th rowspan=2>Group<th rowspan=2>Student ID<th colspan=2>Name<tr><th>First name<th>Surname<tr><td rowspan=9>G<td>7<td>A<td>B<tr><td>8<td>C<td>D</table>',
      ['7 A B', '8 C D'],
    ],
    [
      'one heading over two names',
      '<table><tr><th colspan=2>Adı Soyadı<th>Öğrenci No<tr><td>A<td>B<td>7</table>',
      ['7 A B'],
    ],
    [
      'a table for each page',
      `<table>${HEAD}<tr><td>7<td>A</table><table>${HEAD}<tr><td>8<td>B</table><table><tr><td>9<td>C</table>`,
      ['7 A', '8 B', '9 C'],
    ],
    [
      'tables for layout',
      `<table><tr><td><table>${HEAD}<tr><td>7<td><table><tr><td>A</table></table></table>`,
      ['7 A'],
    ],
  ])('with %s', async (_, page, students) => expect(await classIn(page)).toEqual(students));

  test.each([
    ['<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-9">', [0x49, 0xfe, 0xfd, 0x6b], 'Işık'],
    ['<meta charset=windows-1256>', [0xda, 0xe3, 0xd1], 'عمر'],
    ['<meta charset=windows-1254>', Buffer.from('Işık'), 'Işık'],
  ])('in %s', async (meta, bytes, name) => {
    expect(
      await classIn(Buffer.concat([Buffer.from(`${meta}<table>${HEAD}<tr><td>7<td>`), Buffer.from(bytes)])),
    ).toEqual([`7 ${name}`]);
  });

  test('keeps a power', async () => expect(await cellsIn('<table><td>2×10<sup>6</sup>')).toEqual([['2×10^6']]));
});

test('ODS has repeats, types, comments and a million empty rows', async () => {
  const number = (value) => `office:value-type="float" office:value="${value}"`;
  const rows = [
    odsRow(
      odsCell('a<text:s/>b</text:p><office:annotation><text:p>note</text:p></office:annotation><text:p>c') +
        odsCell('x', 2),
      2,
    ),
    odsRow(
      `<table:covered-table-cell/>${odsCell('4,13', 1, number(4.126))}${odsCell('007', 1, number(7))}${odsCell('', 16_000)}`,
    ),
    odsRow(odsCell('5 Eki', 1, 'office:value-type="date" office:date-value="2026-10-05T14:20:00"')),
    odsRow(odsCell('', 16_384), 1_048_000),
  ];
  expect(await cellsIn(ods(rows.join('')))).toEqual([
    ['a b\nc', 'x', 'x'],
    ['a b\nc', 'x', 'x'],
    ['', 4.126, '007'],
    [new Date(Date.UTC(2026, 9, 5, 14, 20)), '', ''],
  ]);
});

test('the XML of Excel 2003 has places, merged cells, types and comments', async () => {
  const rows = [
    `<Row>${xmlCell('A &amp; B', 'String', 'ss:MergeAcross="1"')}${xmlCell('4.126', 'Number')}</Row>`,
    `<Row ss:Index="5">${xmlCell('007', 'Number', 'ss:Index="2"')}<Cell><Comment><ss:Data>note</ss:Data></Comment></Cell></Row>`,
  ];
  expect(await cellsIn(excelXml(rows.join('')))).toEqual([
    ['A & B', '', 4.126],
    ['', '007', ''],
  ]);
});

test.each(
  [
    [ods(odsRow(odsCell('x'), 500_001)), /reaches row 500001/],
    [ods(odsRow(odsCell('x', 2001))), /column 2001/],
    [ods(odsRow(odsCell('x', 2000), 5001)), /10000000 cells/],
    [ods(odsRow(odsCell('x'.repeat(1000), 2000), 200)), /200 MB/],
    [`<table><tr>${'<td colspan=2>'.repeat(1001)}`, /column 2001/],
    [ods(odsRow('', 1e12) + odsRow(odsCell('x'))), /reaches row 1000000000001/],
    [zipSync({ 'content.xml': Uint8Array.of(1, 2, 3) }), /no password/],
    [excelXml(`<Row ss:Index="9999999">${xmlCell('x')}</Row>`), /reaches row 9999999/],
    ['<table><td colspan=1000><td colspan=1000><td>x', /column 2001/],
    ['<html><frameset><frame src="list_files/sheet001.htm">', /no table in it/],
  ].map(([data, message]) => ({ data, message })),
)('refuses with $message', ({ data, message }) => expect(rosterIn(data)).rejects.toThrow(message));

test('any text comes back the same from each form', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab<>&"\';,ğع7', '&amp;', ']]>'), minLength: 1, maxLength: 6 });
  const escaped = (it) => it.replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 4 }), async (rows) => {
      const written = (row, cell) => rows.map((cells) => row(cells.map((it) => cell(escaped(it))).join(''))).join('');
      for (const file of [
        `<table>${written(
          (it) => `<tr>${it}`,
          (it) => `<td>${it}`,
        )}`,
        ods(written(odsRow, odsCell)),
        excelXml(written((it) => `<Row>${it}</Row>`, xmlCell)),
      ])
        expect(await cellsIn(file)).toEqual(rows);
    }),
    { numRuns: 40 },
  );
});

test('tags in any order give a class or a message', async () => {
  const tags = [
    'table',
    'tr',
    'td',
    'td rowspan=3',
    'td colspan=2',
    'Row',
    'Cell',
    'Data',
    'table:table',
    'table:table-row',
    'table:table-cell',
    'text:p',
  ];
  const piece = fc.constantFrom(...tags.flatMap((it) => [`<${it}>`, `</${it}>`]), 'id', '7', '&', '<');
  const start = fc.constantFrom('<table>', '<Workbook><Worksheet >', '<?xml?><office:spreadsheet>');
  await fc.assert(
    fc.asyncProperty(start, fc.array(piece, { maxLength: 30, size: 'max' }), async (first, rest) => {
      const outcome = await rosterIn(first + rest.join('')).catch((error) => error);
      expect(outcome instanceof InputError || outcome.read?.length > 0, String(outcome)).toBe(true);
    }),
    { numRuns: 150 },
  );
});

test('text that looks like an escape stays text in a workbook', async () => {
  const names = ['a_x000D_b', '_x0041_x0042_', '_x005F_', 'x_y'];
  const bytes = toWorkbook([{ name: 'S', widths: [9], rows: [names] }]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain('>a_x005F_x000D_b<');
  expect((await readWorkbook(Buffer.from(bytes)))[0].data).toEqual([names]);
});

test.each([
  [{ code: 'EFBIG' }, /larger than this system allows/],
  [{ code: 'EDQUOT' }, /quota/],
  [{ code: 'ESTALE', syscall: 'write' }, /refused \(ESTALE\)/],
])('the system’s refusal %j is put into words', (fields, message) => {
  expect(causeOf(Object.assign(new Error(), fields))).toMatch(message);
});
