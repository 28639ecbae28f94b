import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { studentMatcher } from '../../src/course/class-lists/ids.ts';
import { reconcile } from '../../src/course/class-lists/reconcile.ts';
import { describeColumns, readRoster } from '../../src/course/class-lists/roster.ts';
import { canvasCsv, moodleAdvice, moodleCsv } from '../../src/course/results/grade-books.ts';
import { rosterIn } from '../hard/samples.ts';
import { workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

const { run, write, read, csv } = workspace();
const sample = (name) => readFileSync(`test/files/${name}`);
const studentsIn = async (data) => (await rosterIn(data)).read;
const idsOf = (students) => students.map(({ id }) => id).join(' ');
const idsIn = async (data) => idsOf(await studentsIn(data));

describe('the column of ids', () => {
  const GRADE_BOOK = '00127 00123 ismail@example.edu 00124 sara@example.edu';
  test.each([
    ['roster-egypt-serial.csv', '20231001 20231002', 'سلمى فؤاد'],
    ['roster-turkish-serial.csv', '220101001 220101002', 'IŞIK ÇAĞLAR'],
    ['roster-brightspace.csv', '00123 00124', 'Ayla Demir'],
    ['roster-canvas-test-student.csv', '501', 'Reyes, Dana'],
    ['roster-canvas.csv', '730000001 730000002', 'Reyes, Dana'],
    ['roster-html.xls', '220101001', 'Işık Çağlar'],
    ['moodle-gradebook.csv', GRADE_BOOK, "Never O'Launch"],
    ['moodle-gradebook.ods', GRADE_BOOK, "Never O'Launch"],
  ])('%s', async (file, ids, name) => {
    const students = await studentsIn(sample(file));
    expect([idsOf(students), students[0].name]).toEqual([ids, name]);
  });

  test.each([
    ['No,Matrikel,Name\n1,CE-1041,A\n2,CE-1057,B', 'CE-1041 CE-1057'],
    ['شماره,پرونده,نام\n۱,۴۰۲۱۱,الف\n۲,۴۰۲۱۲,ب', '40211 40212'],
    ['No,Matrikel,Name\n2.,40211,A\n1.,40212,B\n4.,40213,C\nTotal: 3,,', '40211 40212 40213'],
    ['No,Matrikel,Name\n31,40211,A\n32,40212,B', '40211 40212'],
    ['S/N,Matrikel,Name\n1,40211,A\n2,40212,B', '40211 40212'],
    ['رقم الطالب,الكود,الاسم\n1,2301,أ\n2,2302,ب', '2301 2302'],
    ['No,Name,Email\n1,A,a@x.edu\n2,B,b@x.edu', 'a@x.edu b@x.edu'],
    ['No,Student,Matrikel\n1,Ayla Demir,40211\n2,Omar Nasser,40212', '40211 40212'],
    ['Username,Last Name,First Name\n#ademir,Demir,Ayla', 'ademir'],
    ['OrgDefinedId,Username,Name\n#007,#ademir,A\n#,#onasser,B', '007 onasser'],
    ['id,name,email\n-,A,a@x.edu\n-,B,b@x.edu\n77,C,c@x.edu', 'a@x.edu b@x.edu 77'],
    // Nothing else here is a likely id.
    ['id,name,email\n1,A,a@x.edu\n2,B,b@x.edu', '1 2'],
    [
      'No,Name,Cep,Born,Year,Course\n1,A,05321234567,2004-01-02,2023,CE201\n2,B,05321234568,2004-01-03,2023,CE201',
      '1 2',
    ],
    ['الرقم,كود,الاسم\n2301,CE201,أ\n2302,CE201,ب', '2301 2302'],
    ['Student ID,Username,Name\n007,a,A\n008,b,B', '007 008'],
    ['id,name\n1,Test Student', '1'],
    [`Student,ID,SIS Login ID,Section\nA,501,a,S\n"Öğrenci, Test",599,${'9f'.repeat(20)},S`, '501'],
  ])('%j', async (text, ids) => expect(await idsIn(text)).toBe(ids));

  test('two unknown columns that could be it are refused', () =>
    expect(rosterIn('No,X,Y,Name\n1,40211,90311,A\n2,40212,90312,B')).rejects.toThrow(/could be column 2 "X", 3 "Y"/));

  test('the columns are named, with the first student', async () => {
    const told = [];
    await readRoster(
      'test/files/roster-brightspace.csv',
      languages,
      {},
      () => {},
      (it) => told.push(describeColumns(it)),
    );
    expect(told).toEqual([
      'The id is column 1 "OrgDefinedId", and the name is column 4 "First Name" and column 3 "Last Name". The first student is "00123", "Ayla Demir".',
    ]);
  });

  test('an answer file may know a student by anything that the list did', async () => {
    const match = studentMatcher(await studentsIn(sample('roster-brightspace.csv')));
    expect(['#00123', '123', 'onasser', '#ONasser', 'Omar@example.edu', 'x', ''].map((it) => match(it).join())).toEqual(
      ['00123', '00123', '00124', '00124', '00124', '', ''],
    );
  });
});

describe('a class that holds ids from another column', () => {
  const numbered = (...names) => names.map((name, index) => ({ id: String(index + 1), name }));
  const joined = async (known, data) => reconcile(await studentsIn(data), known, 'file');

  test.each([
    ['the same list', numbered('A B', 'C D'), 'No,Sicil No,Name\n1,2201,A B\n2,2202,C D', '1 2'],
    [
      'a newcomer in the middle',
      numbered('A B', 'C D'),
      'No,Sicil No,Name\n1,2201,A B\n2,2209,X Y\n3,2202,C D',
      '1 2209 2',
    ],
    ['a list of the newcomer alone', numbered('A B', 'C D'), 'No,Sicil No,Name\n1,2209,X Y', '2209'],
    ['a newcomer with a known name', numbered('A B', 'C D'), 'No,Sicil No,Name\n1,2209,C D', '2209'],
    ['namesakes', numbered('A B', 'A B'), 'No,Sicil No,Name\n1,2201,A B\n2,2202,A B\n3,2203,A B', '1 2 2203'],
    ['no row numbers any more', numbered('A B', 'C D'), 'Student ID,Name\n2202,"D, C"\n2201,"B, A"', '2 1'],
    ['no names', numbered('', ''), 'No,Sicil No\n1,2201\n2,2202\n3,2203', '1 2 2203'],
    ['usernames', [{ id: '#ademir', name: 'Ayla Kaya' }], sample('roster-brightspace.csv'), '#ademir 00124'],
    ['an address', [{ id: 'a@x.edu', name: 'A' }], 'id,name,email\n77,A,a@x.edu', 'a@x.edu'],
    [
      'an id, and now only an address',
      [{ id: '77', name: 'A', lms: { email: 'a@x.edu' } }],
      'name,email\nA,a@x.edu',
      '77',
    ],
    ['a shared address', [{ id: '77', name: 'A', lms: { email: 'no@x.edu' } }], 'id,name,email\n78,B,no@x.edu', '78'],
    [
      "a learner's own word for their address",
      [{ id: 'lms-0123456789ab', name: 'B', lms: { email: 'a@x.edu' } }],
      'name,email\nA,a@x.edu',
      'a@x.edu',
    ],
  ])('%s', async (_, known, data, ids) => expect(idsOf((await joined(known, data)).students)).toBe(ids));

  test('an id that was typed is taken as it is', () => {
    const typed = [{ id: '2201', name: 'A B' }];
    expect(reconcile(typed, numbered('A B'), 'typed')).toEqual({ students: typed, notices: [] });
  });

  test('it is said, and the new ids are remembered', async () => {
    const { students, notices } = await joined(numbered('A B', 'C D'), 'No,Sicil No,Name\n1,2201,A B\n2,2202,C D');
    expect(notices).toEqual([expect.stringMatching(/^2 students keep .*"2201" stays "1"/)]);
    expect(studentMatcher(students)('2202')).toEqual(['2']);
    expect(idsOf((await joined(students, 'Sicil No,Name\n2202,C D')).students)).toBe('2');
  });

  test('a run keeps its keys through generate and add, and grades by either id', () => {
    write('bank.yaml', 'title: T\nproblems: [{ family: parallel-axis, layouts: [to-parallel-axis] }]');
    write('old.csv', 'No;Sicil No;Adı Soyadı\n1;2201;A B\n2;2202;C D');
    write('new.csv', 'No;Sicil No;Adı Soyadı\n1;2201;A B\n2;2209;X Y\n3;2202;C D');
    const generate = 'generate bank.yaml --seed s --format html --no-solutions --out run --roster old.csv';
    run(`${generate} --id-column No`);
    const key = read('run/key.csv');
    expect(run(generate)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('The id is column 2 "Sicil No"'),
    });
    expect(run('add run --roster new.csv').stdout).toContain('Added "2209".');
    expect(read('run/key.csv').startsWith(key)).toBe(true);
    const [first, second] = csv('run/key.csv').filter(({ question }) => question === '1a');
    write('in.csv', `student,1a\n1,${first.value}\n2202,${second.value}`);
    const { students } = JSON.parse(run('grade run in.csv --json --no-feedback').stdout);
    expect(students.map(({ id, parts }) => `${id} ${parts[0].verdict}`)).toEqual([
      '1 correct',
      '2 correct',
      '2209 blank',
    ]);
  });
});

describe('grade files', () => {
  const marksOf = (students) => students.map((student) => ({ student, submitted: true, score: 5, max: 10 }));

  test.each([
    ['id,name,email\n007,A,a@x.edu', 'ID number,Email address,Quiz\n007,a@x.edu,5\n'],
    ['name,email\nA,a@x.edu', 'Email address,Quiz\na@x.edu,5\n'],
    ['id number,name,email\n007,A,a@x.edu\n,B,b@x.edu', 'Email address,Quiz\na@x.edu,5\nb@x.edu,5\n'],
    ['username,name\nademir,A', 'Username,Quiz\nademir,5\n'],
  ])('Moodle gets a field that it can match for %j', async (list, file) => {
    const marks = marksOf(await studentsIn(list));
    expect(moodleCsv(marks, 'Quiz')).toBe(file);
    expect(moodleAdvice(marks)).toContain(`field "${file.split(',')[0]}".`);
  });

  test('an id that the server made up is not offered, and whoever has no field in common is named', () => {
    const learner = { id: 'lms-0123456789ab', name: 'A', lms: { email: 'a@x.edu' } };
    expect(moodleCsv(marksOf([learner]), 'Quiz')).toBe('Email address,Quiz\na@x.edu,5\n');
    expect(moodleAdvice(marksOf([{ id: '007' }, { id: '008' }, learner]))).toMatch(
      /"ID number".*rows of "lms-0123456789ab"/,
    );
  });

  test.each([
    ['Statics Final Grade quiz', 'Statics Final quiz'],
    ['Current  Score Points', 'Current'],
    ['Final exam', 'Final exam'],
  ])('Canvas keeps the column for %j', (title, heading) => {
    expect(canvasCsv([], title).split('\n')[0]).toBe(`Student,ID,SIS User ID,SIS Login ID,Section,${heading}`);
  });
});
