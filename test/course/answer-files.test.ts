import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { readAnswers } from '../../src/course/results/answers.ts';
import { markProblem } from '../../src/course/results/marks.ts';
import { createHeadings } from '../../src/course/tables/headings.ts';
import { languages } from '../support/documents.ts';

const parts = ['mm^2', 'MPa', 'mm', 'kN', 'kN*m'].map((unit, i) => ({ id: `x${i}`, value: 4.126, unit, mistakes: [] }));
const variant = {
  givens: {},
  steps: parts.map(({ id }) => ({ name: id, kind: 'number', formula: '4.126', slips: {}, passage: 1 })),
  parts,
};
const RUN = {
  bank: { problems: [{}] },
  students: ['007', '008'].map((id) => ({ id, lms: { email: `${id}@x.edu` }, variants: [variant] })),
};

async function read(data) {
  const notices = [];
  const report = (kind, message) => /^(missing|unknown)/.test(kind) || notices.push(message);
  const all = await readAnswers({ name: 'f', bytes: Buffer.from(data) }, RUN, languages, {}, report);
  return { entries: all.get('007') ?? new Map(), notices };
}

describe('a question’s heading', () => {
  const { questionIn } = createHeadings(languages.all);
  test.each([
    ...[
      '1b',
      'Q1 (b)',
      '1. Soru (b)',
      '1. soru b şıkkı',
      'Soru 1-b',
      '1. soru b gerilme',
      '1. Sorunun B şıkkı: gerilme',
      '1) b',
      'Birinci soru (b)',
    ],
    ...[
      'Question 1, part b',
      'Part (b) of question 1',
      '1st question (b)',
      'Answer to question 1b',
      'Question 1 part 2',
    ],
    ...['السؤال الأول (ب)', 'س١ فقرة ب', 'المسألة الأولى - الطلب الثاني', 'سؤال ۱ قسمت ب', 'قسمت ب سوال اول', '۱-ب'],
  ])('%s is 1b', (heading) => expect(questionIn(heading)).toBe('1b'));

  test.each([
    ...[
      '1. A beam carries',
      '1. Soru A noktasındaki tepki',
      'First name',
      'Question 1',
      'HW 1 (9001)',
      'Group 1 a',
      '1a2',
    ],
    ...['2 + b', 'Points - 1b', 'Part 1', 'Section B 1', '2026a'],
  ])('%s is no question', (heading) => expect(questionIn(heading)).toBeUndefined());

  test('the long form may have a column for the part', async () => {
    const { entries } = await read('student,part,question,answer\n007,b,1,5\n007,x9,1c,6');
    expect([...entries.keys()]).toEqual(['1b', '1c']);
  });
});

describe('a heading’s unit', () => {
  test.each([
    ...[
      '1c Elongation in m',
      '1c (m)',
      '1c [metres]',
      '1c Elongation (in m)',
      '1c Elongation, m',
      '1c Elongation / m',
      '1c_m',
    ],
    ...[
      '1c (m) elongation',
      '1c: What is the elongation, in meters?',
      '1c Uzama (metre cinsinden)',
      '1c: Uzama kaç metre?',
    ],
    ...['1c: الاستطالة بالمتر', '1c: الاستطالة بوحدة m', '1c: تغییر طول بر حسب متر', '1c: تغییر طول (متر)'],
  ])('%s is in m', async (heading) => {
    const { entries, notices } = await read(`student;${heading}\n007;1`);
    expect([entries.get('1c').unit, notices]).toEqual([
      'm',
      [expect.stringContaining('read in m, where the sheet asks for mm')],
    ]);
  });

  test.each([
    ['1a Area in cm²', 'cm^2'],
    ['1a: المساحة بالمتر المربع', 'm^2'],
    ['1a (10³ mm²)', '* 10^3 mm^2'],
    ['1b Stress in bar AB in N/mm2', 'N/mm^2'],
    ['1c Elongation in in', 'in'],
    ['1c ELONGATION IN M', 'm'],
    ['1d Force in N', 'N'],
    ['1e Moment in kip-ft', 'kip*ft'],
    ['1e Moment (N·m)', 'N*m'],
    ['1b Stress in bar', undefined],
    ['1c Deflection at x = 2 m', undefined],
    ['1c Deflection at M', undefined],
    ['1c Elongation (L = 2 m)', undefined],
    ['1d Tension (T)', undefined],
    ['1d Normal force N', undefined],
    ['1d Force under 10 kN/m', undefined],
    ['1d Force in m', undefined],
  ])('%s gives %s', async (heading, unit) => {
    const { entries } = await read(`student;${heading}\n007;1`);
    expect(entries.get(heading.slice(0, 2)).unit).toBe(unit);
  });

  test('it is used in marking, and a workbook’s number stays that number in Turkish', async () => {
    const rows = [
      ['student', '1a (10^3 mm^2)', '1b (MPa)', '1c Elongation in m'],
      ['007', 0.004126, 4.126, '0,004126'],
    ];
    const { entries } = await read(await writeWorkbook(rows).toBuffer());
    const marked = markProblem({ variant, points: 5 }, 0, entries, languages.named('tr'));
    expect(marked.map(({ verdict }) => verdict)).toEqual(['correct', 'correct', 'correct', 'blank', 'blank']);
  });
});

describe('the later of two rows', () => {
  const counted = async (later, earlier, heading = 'Timestamp') => {
    const { entries, notices } = await read(`${heading};Student ID;1a\n${later};007;later\n${earlier};007;earlier`);
    return [entries.get('1a').cell, notices.join()];
  };

  test.each([
    ['10/5/2026 14:20:00', '10/5/2026 9:14:02'],
    ['10/5/26 2:20 PM', '10/5/26 9:14 AM'],
    ['10/5/26 1:20 AM', '10/5/26 12:14 AM'],
    ['1/10/2026 9:00', '30/9/2026 14:00'],
    ['10/1/2026 9:00', '9/30/2026 14:00'],
    ['01.11.2026 09:00:00', '12.10.2026 14:00:00'],
    ['2026/10/05 2:20:00 ÖS GMT+3', '2026/10/05 9:14:02 ÖÖ GMT+3'],
    ['٢:٢٠:٠٠ م ٢٠٢٦/١٠/٠٥', '٩:١٤:٠٢ ص ٢٠٢٦/١٠/٠٥'],
    ['۱۴۰۵/۰۳/۰۱ ۰۹:۰۰', '۱۴۰۵/۰۲/۳۱ ۱۴:۰۰'],
    ['۱ آبان ۱۴۰۵ ۲:۲۰ ب.ظ', '۱ آبان ۱۴۰۵ ۹:۱۴ ق.ظ'],
    ['Monday, 2 November 2026, 9:00 AM', 'Oct 5, 2026 2:20 PM'],
    ['2 Kasım 2026 09:00', '5 Ekim 2026 14:20'],
    ['2 تشرين الثاني 2026', '5 أكتوبر 2026'],
    ['2026-10-05T08:00:00Z', '2026-10-05T10:00:00+03:00'],
    ['46300,6', '46300,4'],
    ['14:20', '9:14'],
  ])('%s is after %s', async (later, earlier) => {
    expect(await counted(later, earlier)).toEqual(['later', expect.stringMatching(/Line 2 is graded. --repeated/)]);
  });

  test('the date and the time may have a column each', async () => {
    expect((await counted('5.10.2026;14:20', '5.10.2026;9:14', 'Tarih;Saat'))[0]).toBe('later');
  });

  test('an order that is in doubt is said to be', async () => {
    expect(await counted('3/2/2026', '2/9/2026')).toEqual([
      'later',
      expect.stringMatching(/read month first. Read day first, line 3/),
    ]);
    expect(await counted('10/5/2026', 'by hand')).toEqual(['earlier', expect.stringMatching(/Line 3 has no time/)]);
  });
});

test('a row with no id is matched by its email address', async () => {
  const { entries } = await read('ID number,Email address,1a\n008,008@x.edu,1\n,007@x.edu,2');
  expect(entries.get('1a').cell).toBe('2');
});

test('a dash of any kind is a blank, and a minus sign is not', async () => {
  for (const dash of ['-', ' – ', '—', '−', '---', 'ـ', '_', "'-", '\u200f-'])
    expect([...(await read(`student,1a,1b\n007,${dash},-5`)).entries.keys()], dash).toEqual(['1b']);
});

test('the unit of a heading goes with a number that has words or a direction, and no unit of its own', async () => {
  const signed = { ...variant, parts: parts.map((part) => ({ ...part, positive: 'tension' })) };
  for (const text of ['4126 (T)', 'about 4126', '4126 tension', '4.126 kN']) {
    const { entries } = await read(`student,1d (N)\n007,${text}\n`);
    expect(markProblem({ variant: signed }, 0, entries, languages.named('en'))[3].verdict, text).toBe('correct');
  }
});
