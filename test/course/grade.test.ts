import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { workspace } from '../support/cli.ts';

const { run, write, read, bytes, csv, path } = workspace();
const IDS = ['00123', '00124', '=1+1', '../x'];
let key: Record<string, Record<string, number>>;

beforeAll(() => {
  write(
    'bank.yaml',
    'title: Quiz\nproblems:\n  - { family: parallel-axis, layouts: [to-parallel-axis], points: 6 }\n  - { family: beam-reactions, layouts: [simple], points: 6 }\n',
  );
  write('class.csv', 'id,name,lang\n00123,Işık,tr\n00124,سارا,fa\n=1+1,<b>x</b>,\n../x,@SUM(A1) {{x}},\n');
  expect(run('generate bank.yaml --seed g --roster class.csv --format html --out run').status).toBe(0);
  rmSync(path('bank.yaml'));
  key = Object.fromEntries(IDS.map((id) => [id, {}]));
  for (const { student, question, value } of csv('run/key.csv'))
    key[student.replace(/^'/, '')][question] = Number(value);
});
beforeEach(() => rmSync(path('run/overrides.csv'), { force: true }));

function grade(data, flags = '', name = 'in.csv') {
  write(name, data);
  const { status, stdout, stderr } = run(`grade run ${name} --json ${flags}`.trim());
  expect(status, stderr).toBe(0);
  const { students, notices } = JSON.parse(stdout);
  const student = (id) => students.find((it) => it.id === id);
  const part = (id, question) => student(id).parts.find((it) => it.question === question);
  return {
    students,
    student,
    part,
    notices: notices.filter(({ kind }) => kind !== 'missing-student').map(({ message }) => message),
    all: notices,
  };
}
const long = (...rows) =>
  `student,question,answer\n${rows.map((row) => row.map((cell) => `"${cell}"`).join()).join('\n')}\n`;
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test('the printed key, handed in as it is, gets full marks in every language', () => {
  const { students, notices } = grade(read('run/key.csv').replace('value', 'answer'));
  expect([students.map(({ score, max }) => [score, max]), notices]).toEqual([IDS.map(() => [12, 12]), []]);
});

test('the totals agree in every file, and users’ text stays text', async () => {
  const { '1a': Ix, '1b': Iy } = key['00123'];
  const rows = [
    ['00123', '1a', 1.37 * Ix],
    ['00123', '1b', Iy],
    ['00123', '1c', 1.37 * Ix + Iy],
    ['=1+1', '1a', '<img src=x>'],
    ['../x', '1a', '=2+2'],
  ];
  const { students, part } = grade(long(...rows));
  expect(students.map(({ score, submitted }) => [score, submitted])).toEqual([
    [4, true],
    [0, false],
    [0, true],
    [0, true],
  ]);
  expect(part('00123', '1c')).toMatchObject({ verdict: 'follow-through', score: 2, max: 2 });

  expect(bytes('run/grades.csv').subarray(0, 3)).toEqual(Buffer.from('\uFEFF'));
  expect(csv('run/grades.csv').map(({ student, name, score }) => [student, name, score])).toEqual([
    ['00123', 'Işık', '4'],
    ['00124', 'سارا', ''],
    ["'=1+1", '<b>x</b>', '0'],
    ['../x', "'@SUM(A1) {{x}}", '0'],
  ]);
  const [grades, answers] = await readWorkbook(bytes('run/grades.xlsx'));
  expect(grades.data.slice(1).map((row) => row.slice(0, 3))).toEqual([
    ['00123', 'Işık', 4],
    ['00124', 'سارا', null],
    ['=1+1', '<b>x</b>', 0],
    ['../x', '@SUM(A1) {{x}}', 0],
  ]);
  expect(answers.data.map((row) => row[3])).toContain('=2+2');
  expect(read('run/moodle.csv')).toMatch(/^ID number,Quiz\n00123,4\n'=1\+1,0\n/);
  expect(read('run/canvas.csv')).toMatch(
    /^Student,ID,SIS User ID,SIS Login ID,Section,Quiz\nPoints Possible,,,,,12\nIşık,,00123,,,4\n/,
  );
  expect(read('run/feedback/00123.tr.html')).toContain('12 üzerinden 4');

  const pages = [
    'run/report.html',
    'run/index.html',
    ...readdirSync(path('run/feedback')).map((name) => `run/feedback/${name}`),
  ];
  expect(pages).toHaveLength(5);
  for (const page of pages) expect(read(page), page).not.toMatch(/<img|<b>x/);
  expect(read('run/report.html')).toContain('&lt;img src&#x3D;x&gt;');
});

test('a semicolon file with decimal commas, dropped zeros and Persian digits', () => {
  const comma = (id) => key[id]['2a'].toFixed(2).replace('.', ',');
  const { part } = grade(`Öğrenci No;Soru 2a (kN)\n123;${comma('00123')}\n۰۰۱۲۴; ${comma('00124')} kN\n`);
  expect([part('00123', '2a').verdict, part('00124', '2a')]).toEqual([
    'correct',
    expect.objectContaining({ verdict: 'correct', text: ` ${comma('00124')} kN` }),
  ]);
});

test('every row that is not graded is reported, and the others are graded', () => {
  const right = key['00124']['2a'];
  const { part, student, notices, all } = grade(
    `student,2a,2b,9z\n00123,12,5,3,\n999,1,2,\n00124,1,,\n00124,${right},,\n,1,2,\n`,
  );
  expect(notices).toEqual(
    matching(
      /:1: column 4 "9z" is no question/,
      /:1: there is no column for 1a/,
      /:2: .*"00123" is not graded.*5 cells/,
      /:3: .*"999"/,
      /:5: .*also on line 4. Line 5 is graded/,
      /:6: .*no student id/,
    ),
  );
  expect([student('00123').submitted, part('00123', '2b').text, part('00124', '2a').verdict]).toEqual([
    false,
    '',
    'correct',
  ]);
  expect(all.at(-1).message).toMatch(/no answers were graded for 00123, =1\+1, ..\/x/);
  expect(
    grade(`student,2a\n00124,1\n00124,${right}\n`, '--repeated first --no-feedback').part('00124', '2a').text,
  ).toBe('1');
  expect(grade('student,question,answer\n00123,2a,12,5\n00123,7a,1\n').notices).toEqual(
    matching(/:2: .*not graded/, /:3: .*no question "7a"/),
  );
});

test.each([
  [
    'Google',
    'Timestamp,Email Address,Total score,Your student ID,2a) Reaction at A,2a) Reaction at A [Score],2a) Reaction at A [Feedback]',
    (value) => `2026/12/01 9:00:00 AM,a@b.c,0 / 0,124,${value},-- / 0,`,
  ],
  [
    'Microsoft',
    'ID,Start time,Completion time,Email,Name,Student number,Q2 (a),Points - Q2 (a),Feedback - Q2 (a)',
    (value) => `123,12/1/26 9:00,12/1/26 9:05,anonymous,,00124,${value},0,`,
  ],
])('an export of %s Forms', (_, header, row) => {
  const { part, notices } = grade(`${header}\n${row(key['00124']['2a'])}\n`, '--no-feedback');
  expect([part('00124', '2a').verdict, notices]).toEqual(['correct', matching(/no column for 1a/)]);
});

test('columns can be named by flags', () => {
  write('odd.csv', `Who,Left\n00124,${key['00124']['2a']}\n`);
  expect(run('grade run odd.csv --id-column Who')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--column'),
  });
  expect(grade(read('odd.csv'), '--no-feedback --id-column Who --column Left=2a').part('00124', '2a').verdict).toBe(
    'correct',
  );
});

test('in a workbook a number is a number in any language, and a date is reported', async () => {
  const date = { value: new Date(Date.UTC(2026, 4, 12)), format: 'dd.mmm' };
  const workbook = await writeWorkbook([
    ['student', '2a', '2b'],
    [123, Math.round(key['00123']['2a'] * 100) / 100 + 0.001, date],
  ]).toBuffer();
  const { part, notices } = grade(workbook, '--no-feedback', 'in.xlsx');
  expect([part('00123', '2a').verdict, part('00123', '2b').verdict]).toEqual(['correct', 'unreadable']);
  expect(notices.at(-1)).toMatch(/in.xlsx:2: 2b of "00123" is the date "2026-05-12"/);
  const text = grade(
    long(['00123', '1a', '12.May'], ['00123', '1b', '2026-05-12'], ['00123', '1c', '12/5/2026']),
    '--no-feedback',
  );
  expect(
    text
      .student('00123')
      .parts.slice(0, 3)
      .map(({ reason }) => reason),
  ).toEqual(['date', 'date', 'date']);
});

test('an unclosed quotation mark spoils its own row only', () => {
  const { part, notices } = grade('student,2a,2b\n00123,22.6,"15.9\n00124,"19,5",27.5\n', '--no-feedback');
  expect([part('00124', '2a').value, notices.at(-1)]).toEqual([19.5, expect.stringMatching(/:2: .*not closed/)]);
});

test('an error cell, or a formula that was never calculated, is not a blank', async () => {
  const parts = unzipSync(
    await writeWorkbook([
      ['student', '2a', '2b'],
      [124, 111, 222],
    ]).toBuffer(),
  );
  const name = 'xl/worksheets/sheet1.xml';
  parts[name] = strToU8(
    strFromU8(parts[name]).replace('><v>111</v>', ' t="e"><v>#VALUE!</v>').replace('<v>222</v>', '<f>19+0.5</f>'),
  );
  const { part } = grade(zipSync(parts), '--no-feedback', 'in.xlsx');
  expect([part('00124', '2a'), part('00124', '2b')]).toMatchObject([
    { verdict: 'unreadable', text: '#VALUE!' },
    { value: 19.5 },
  ]);
});

test('a unit in a column or a heading goes with a bare number', () => {
  const [newtons, { '2b': other }] = [Math.round(1000 * key['00124']['2a']), key['00124']];
  for (const file of [
    `student,question,answer,unit\n00124,2a,${newtons},N\n00124,2b,${other} kN,N\n`,
    `student,"Problem 2, part a (N)",۲ب (N)\n00124,${newtons},${other} kN\n`,
  ]) {
    const { part } = grade(file, '--no-feedback');
    expect([part('00124', '2a'), part('00124', '2b')]).toMatchObject([
      { verdict: 'correct', text: String(newtons) },
      { verdict: 'correct' },
    ]);
  }
});

test('the last response of a form is the latest, wherever its row is', () => {
  const { part } = grade(
    'Timestamp,Student ID,2a\n2026/12/02 9:00:00,124,2\n2026/12/01 9:00:00,124,1\n',
    '--no-feedback',
  );
  expect(part('00124', '2a').text).toBe('2');
  expect(run('grade run run/grades.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has marks, and not answers'),
  });
});

test('another tolerance or other credit needs no new sheets', () => {
  const answers = long(['00124', '2a', (1.03 * key['00124']['2a']).toFixed(2)], ['00124', '1a', -key['00124']['1a']]);
  write(
    'edited.yaml',
    'title: Quiz\ncredit: { sign: 50% }\nproblems: [{ family: parallel-axis, points: 6 }, beam-reactions]\n',
  );
  expect(grade(answers, '--no-feedback').student('00124').score).toBe(0);
  expect(grade(answers, '--no-feedback --tolerance 5%').part('00124', '2a').verdict).toBe('correct');
  expect(grade(answers, '--no-feedback --bank edited.yaml').student('00124')).toMatchObject({ score: 1, max: 16 });
});

describe('overrides', () => {
  const doubtful = () => long(['00123', '2a', key['00123']['2a'].toFixed(3)], ['00123', '1a', 'see my paper']);

  test('review and unreadable answers are listed, and the decisions survive regrading', () => {
    expect(grade(doubtful()).student('00123').score).toBe(0);
    expect(csv('run/overrides.csv').map(({ question, verdict }) => `${question} ${verdict}`)).toEqual([
      '1a unreadable',
      '2a review',
    ]);
    const decided = read('run/overrides.csv')
      .replace(/(unreadable,2),,/, '$1,50%,Method is right')
      .replace(/(review,\d),/, '$1,correct');
    write('run/overrides.csv', decided.replaceAll(',', ';').replaceAll('00123', '123'));
    for (const flags of ['', '--tolerance 2%']) {
      const { part } = grade(doubtful(), flags);
      expect([part('00123', '1a').score, part('00123', '2a').verdict]).toEqual([1, 'correct']);
    }
    expect(read('run/feedback/00123.tr.html')).toContain('Method is right');

    const changed = grade(long(['00123', '1a', 'something else']), '--no-feedback');
    expect([changed.student('00123').score, changed.notices]).toEqual([
      0,
      matching(/:2: .*answer has changed/, /:3: .*answer has changed/),
    ]);
    expect(csv('run/overrides.csv').map(({ decision }) => decision)).toEqual(['50%', 'correct', '']);
  });

  test('any part can be decided by a line of three cells, and a bad line is reported', () => {
    write('run/overrides.csv', 'student,question,decision\n00124,1b,1.5\n00124,1c,7\nnobody,1a,correct\n');
    const { student, notices } = grade(long(['00124', '1b', '5']), '--no-feedback');
    expect([student('00124').score, notices]).toEqual([1.5, matching(/:4: .*"nobody"/, /:3: .*marks from 0 to 2/)]);
  });
});

test('the report names a student whose answers fit another sheet', () => {
  grade(
    long(...Object.entries(key['00124']).map(([question, value]) => ['00123', question, value.toExponential(2)])),
    '--no-feedback',
  );
  const section = read('run/report.html').split('Answers that fit another')[1].split('</section>')[0];
  expect(section).toMatch(/00123[\s\S]*00124[\s\S]*1a 1b 1c 2a 2b/);
});

test('feedback comes as PDF on request, and none is left from an earlier grading', () => {
  grade(long(['00124', '1a', '5']), '--format html,pdf');
  expect(readdirSync(path('run/feedback'))).toEqual(['00124.fa.html', '00124.fa.pdf']);
  grade(long(['00123', '1a', '5']));
  expect(readdirSync(path('run/feedback'))).toEqual(['00123.tr.html']);
});

describe('stored runs', () => {
  test('format 1 opens and grades as it did', () => {
    cpSync('test/fixtures/format-1', path('old'), { recursive: true });
    const { students } = JSON.parse(run('grade old old/answers.csv --json').stdout);
    expect(students.map(({ id, parts }) => [id, parts.map(({ verdict }) => verdict[0]).join('')])).toEqual([
      ['007', 'icfcb'],
    ]);
    expect(students[0].parts[0].mistake).toBe('noTransfer');
    expect(existsSync(path('old/feedback/007.tr.html'))).toBe(true);
    expect(run('check old/bank.yaml --seeds 2').status).toBe(0);
  });

  test.each([
    ['{"formatVersion": 2}', /newer atalet/],
    ['{"formatVersion": 1, "se', /manifest.json: .*damaged/],
    ['{"formatVersion": 1}', /manifest.json: seed: missing/],
  ])('%s is refused', (text, message) => {
    write('bad/manifest.json', text);
    expect(run('grade bad in.csv')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
