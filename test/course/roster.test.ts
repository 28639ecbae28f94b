import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { fileStem, idMatcher } from '../../src/course/class-lists/ids.ts';
import { readRoster } from '../../src/course/class-lists/roster.ts';
import { InputError } from '../../src/index.ts';
import { fc } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

const { write } = workspace();

async function read(file, options = {}) {
  const notices = [];
  const students = await readRoster(file, languages, options, (_, message) => notices.push(message));
  return { students, notices, pairs: students.map(({ id, name }) => `${id} ${name}`.trim()) };
}
const readText = (text, options) => read(write('class.csv', text), options);

test.each([
  ['turkish-excel.csv', ['00123', '00124'], 'Işık Çağlar'],
  ['arabic-excel.csv', ['2301', '2302'], 'ليلى حداد'],
  ['persian-unicode.txt', ['40211', '40212'], 'سارا کریمی'],
  ['moodle-participants.csv', ['s01', 's02'], 'Maya Stone'],
  ['canvas-gradebook.csv', ['s01', 's02'], 'Stone, Maya'],
])('%s', async (file, ids, name) => {
  const { students, notices } = await read(`test/files/${file}`);
  expect([students.map(({ id }) => id), students[0].name]).toEqual([ids, name]);
  expect(notices.filter((notice) => !notice.includes('read as windows'))).toEqual([]);
});

const HEADINGS = [
  ['Student ID', 'Name'],
  ['ÖĞRENCİ NUMARASI', 'ADI SOYADI'],
  ['رقم الطالب', 'الإسم'],
  ['شمارهٔ دانشجويي', 'نام و نام‌خانوادگی'],
  ['What is your student number?', 'Full name'],
];
const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
];

test('any mix of encoding, separator, line end, title, gaps and extra columns gives the same class', async () => {
  const form = fc.record({
    headings: fc.constantFrom(...HEADINGS),
    encode: fc.constantFrom(...ENCODERS),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    ...Object.fromEntries(['declared', 'titled', 'gaps', 'extra', 'quoted'].map((name) => [name, fc.boolean()])),
  });
  await fc.assert(
    fc.asyncProperty(form, async ({ headings, encode, separator, end, declared, titled, gaps, extra, quoted }) => {
      const rows = [headings, ['٠٠٧', 'Şahin, İrem'], ['008', ' عمر  خليل ']].map((row, i) =>
        extra ? [i || 'No', ...row, i ? 'x' : 'Notes'] : row,
      );
      const lines = rows.map((row) =>
        row.map((cell) => (quoted || String(cell).includes(separator) ? `"${cell}"` : cell)).join(separator),
      );
      const above = [...(declared ? [`sep=${separator}`] : []), ...(titled ? ['Statics; week 1, group 2', ''] : [])];
      const { pairs, notices } = await readText(
        encode([...above, ...lines.flatMap((line) => (gaps ? [line, separator] : [line]))].join(end)),
      );
      expect([pairs, notices]).toEqual([['007 Şahin, İrem', '008 عمر خليل'], []]);
    }),
  );
});

test.each([
  ['id\n1\n2\n', ['1', '2']],
  ['student,name\na1,X\n', ['a1 X']],
  ['ID,Start time,Completion time,Email,Name,Student ID\n1,1/2/26,1/2/26,a@b.c,X,77\n', ['77 X']],
  ['Timestamp,Email Address,Name\n2026/01/02,a@b.c,X\n', ['a@b.c X']],
  ['First name,Last name,ID number,Email address\nX,Y,,a@b.c\n', ['a@b.c X Y']],
  ['Öğrenci No;Öğrenci Notu;Ad\n5;90;X\n', ['5 X']],
  ['id,name\n="007",X\n', ['007 X']],
])('%j', async (text, pairs) => expect((await readText(text)).pairs).toEqual(pairs));

test('a language column takes codes and names', async () => {
  const { students, notices } = await readText('id,lang\na,FA\nb,Türkçe\nc,\nd,xx\ne,ar-SY\n');
  expect(students.map(({ lang }) => lang)).toEqual(['fa', 'tr', undefined, undefined, 'ar']);
  expect(notices).toEqual([expect.stringMatching(/:5: there is no language "xx"/)]);
});

test('each bad row is reported with its line, and the rest are kept', async () => {
  const { pairs, notices } = await readText('id,name\n1,A\n,B\n1,C\n4.02E+11,D\n5,Stone, E\n6,"F\n7,G\nTotal: 7\n');
  expect(pairs).toEqual(['1 A', '7 G']);
  const causes = [
    /:3: .*no student id/,
    /:4: .*also on line 2/,
    /:5: .*shortened/,
    /:6: .*3 cells/,
    /:7: .*not closed/,
    /:9: .*a remark/,
  ];
  expect(notices).toEqual(causes.map((cause) => expect.stringMatching(cause)));
});

test('columns that are unclear are refused, until flags name them', async () => {
  const twoIds = 'Student ID,Student number,Name\na,1,X\n';
  await expect(readText(twoIds)).rejects.toThrow(
    /:1: the student id could be column 1 "Student ID", 2 "Student number".*--id-column/,
  );
  expect((await readText(twoIds, { idColumn: 'student number' })).pairs).toEqual(['1 X']);
  await expect(readText('7;X\n8;Y\n')).rejects.toThrow(/--no-header/);
  expect((await readText('7;X\n8;Y\n', { idColumn: '1', nameColumn: '2', header: false })).pairs).toEqual([
    '7 X',
    '8 Y',
  ]);
  expect((await readText('Title\nCode,Who\n7,X\n', { idColumn: 'Code', nameColumn: 'who' })).pairs).toEqual(['7 X']);
  await expect(readText('Code,Who\n7,X\n', { idColumn: 'Cod' })).rejects.toThrow(/Did you mean "Code"/);
});

test('a workbook, with the list on its second sheet', async () => {
  const sheets = [
    { sheet: 'Notes', data: [['Read me']] },
    { sheet: 'Class', data: [['Statics'], [], ['Öğrenci No', 'Adı'], ['007', 'X'], [402_110_000_123, 'Y']] },
  ];
  const { pairs, notices } = await read(write('class.xlsx', await writeWorkbook(sheets).toBuffer()));
  expect([pairs, notices]).toEqual([
    ['007 X', '402110000123 Y'],
    [expect.stringContaining('read the sheet "Class" only')],
  ]);
});

test.each(
  [
    ['', /is empty/],
    ['id,name\n', /no students/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old .xls/],
    [Buffer.from('504b030400000000', 'hex'), /not a workbook/],
    [
      Buffer.concat([Buffer.from('id,name\n1,Işık Çağlar\n2,'), Buffer.from([0xde]), Buffer.from('ahin\n')]),
      /:3: this line is not UTF-8/,
    ],
    [Buffer.alloc(20 * 1024 * 1024 + 1, 'a'), /limit is 20 MB/],
    [`id\n${'1\n'.repeat(20_001)}`, /limit is 20000/],
    [`id\n${'\n'.repeat(500_001)}1`, /limit is 500000/],
    [`id${','.repeat(2000)}\n1`, /limit is 2000/],
    [zipSync({ 'xl/worksheets/sheet1.xml': Buffer.from('<c r="XFD1048576"/>') }), /reaches row 1048576/],
  ].map(([data, message]) => ({ data, message })),
)('refuses with $message', ({ data, message }) => expect(readText(data)).rejects.toThrow(message));

test('any bytes give a class or a message', async () => {
  const text = fc.string({ unit: fc.constantFrom(...',;\t\n\r" 1a\0é', 'id', 'name', 'sep=') });
  await fc.assert(
    fc.asyncProperty(fc.oneof(text, fc.uint8Array()), async (data) => {
      const outcome = await readText(data).catch((error) => error);
      expect(outcome instanceof InputError || outcome.students?.length > 0, String(outcome)).toBe(true);
    }),
    { numRuns: 600 },
  );
});

test('ids match across digit scripts and lost zeros, where only one student fits', () => {
  const match = idMatcher(['00123', '0045', '045', 'S7', '9', '09']);
  expect(['۰۰۱۲۳', '123', '45', '045', 's7', '9', '12'].map(match)).toEqual([
    ['00123'],
    ['00123'],
    ['0045', '045'],
    ['045'],
    ['S7'],
    ['9'],
    [],
  ]);
});

test('file names are safe, and two ids never share one', () => {
  const taken = new Set();
  const ids = [
    's01',
    'S01',
    '../x',
    '..\\x',
    'x',
    '<b>x</b>',
    'a/b',
    'a-b',
    'a b',
    'CON',
    '.',
    'ليلى',
    'عمر',
    'x'.repeat(100),
    '=1+1',
  ];
  const stems = ids.map((id) => fileStem(id, taken));
  expect(new Set(stems.map((stem) => stem.toLowerCase())).size).toBe(ids.length);
  for (const stem of stems) expect(stem).toMatch(/^(?!con$)[a-z0-9][\w~-]{0,63}$/i);
  expect(stems[0]).toBe('s01');
});
