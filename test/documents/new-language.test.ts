import { cpSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { workspace } from '../support/cli.ts';
import { answersFor, setUpClass, useServer } from '../support/server.ts';

// A copy of Turkish under a code that is reserved for local use, with enough changed to tell the two apart.
const disk = workspace();
cpSync('templates/tr', disk.path('mine/qaa'), { recursive: true });
const edit = (file, from, to) => disk.write(`mine/qaa/${file}`, disk.read(`mine/qaa/${file}`).replace(from, to));
edit('language.yaml', /^name: .*\naliases: .*/, 'name: Fifth\naliases: []\nbankTitles: { quiz: Fifth quiz }');
edit('words.yaml', /^ {2}problem: .*/m, '  problem: Fifth problem {{number}}');
edit('words.yaml', /^ {2}correct: .*/m, '  correct: Fifth correct');
edit('web.yaml', /^ {4}courses: .*/m, '    courses: Fifth courses');

const run = (line) => disk.run(`${line} --templates mine`);
const site = useServer('sqlite', { languages: loadLanguages(openTemplates(disk.path('mine'))) });

test('a language that is only a folder is listed, and has sheets and marks', () => {
  expect(run('list --lang qaa').stdout).toMatch(/Fifth quiz.*Languages: .*qaa/s);
  disk.write('class.csv', 'id,lang\n1,Fifth\n');
  const { stdout } = run('generate quiz --roster class.csv --format html --seed s --out run');
  expect(disk.read('run/sheets/1.qaa.html')).toMatch(/lang="qaa".*Fifth quiz.*Fifth problem 1/s);

  const [{ question, value }] = disk.csv('run/key.csv');
  disk.write('run/answers.csv', `student,${question}\n1,${Number(value).toExponential(5)}\n`);
  expect(disk.run(/run: .*atalet (.*)/.exec(stdout)[1]).status).toBe(0);
  expect(disk.read('run/feedback/1.qaa.html')).toContain('Fifth correct');
});

test('it has an offline page', () => {
  expect(run('export quiz --to offline --lang qaa --out page.html').status).toBe(0);
  const packed = disk.read('page.html').match(/H4sI[\w+/=]+/g);
  expect(packed.map((it) => gunzipSync(Buffer.from(it, 'base64'))).join()).toMatch(/Fifth quiz.*Fifth correct/s);
});

test("it has the server's pages", async () => {
  const student = (await setUpClass(site.api, { bank: 'quiz', lang: 'qaa' })).student('007');
  expect((await student.read()).text).toMatch(/lang="qaa".*Fifth quiz/s);
  expect((await student.send(1, answersFor(await student.variants())[0])).text).toContain('Fifth correct');
  expect((await site.web.get('/courses?lang=qaa')).text).toContain('Fifth courses');
  expect((await site.web.get('/practice?lang=qaa')).text).toContain('lang="qaa"');
});

test('a letter that numbers another option elsewhere is reported', () => {
  disk.write('clash/tr/language.yaml', 'letters: [[A], [B], [C], [Ç], [D]]');
  expect(disk.run('list --templates clash').stderr).toContain('"D" has two places');
});

test('a phrase that came after the first release falls back to English, and an older one does not', () => {
  cpSync(disk.path('mine/qaa'), disk.path('older/qaa'), { recursive: true });
  disk.write('older/qaa/words.yaml', disk.read('mine/qaa/words.yaml').replace(/^ {2}(fitsSome|lookAt): .*/gm, ''));
  const { phrases } = loadLanguages(openTemplates(disk.path('older'))).named('qaa');
  expect(phrases.text('diagnosis.fitsSome')).toMatch(/^Your answers fit/);
  expect(() => phrases.text('diagnosis.lookAt')).toThrow('the language qaa has no phrase "diagnosis.lookAt"');
});
