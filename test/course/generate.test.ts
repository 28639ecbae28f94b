import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { numberedClass } from '../../src/course/class-lists/roster.ts';
import { openFolder } from '../../src/course/files.ts';
import { joinKey, keyJobs } from '../../src/course/runs/class-files.ts';
import { issueVariants } from '../../src/course/runs/issue.ts';
import { writePdf } from '../../src/course/runs/write-pages.ts';
import { createPages } from '../../src/documents/pages/pages.ts';
import { checkAnswer } from '../../src/index.ts';
import { MAIN, workspace } from '../support/cli.ts';
import { languages } from '../support/documents.ts';

const { run, write, read, bytes, csv, path } = workspace();
write('short.yaml', 'title: Short\nproblems:\n  - parallel-axis\n  - beam-reactions\n');
const generate = (flags, options) => run(`generate short.yaml --format html ${flags}`, options);
const keyOf = (dir, id) => csv(`${dir}/key.csv`).filter(({ student }) => student === id);

test('a run has every file of the interface, on the paper that is asked for', async () => {
  write('class.csv', 'id,name,lang\n007,Işık,\n008,ليلى,ar\n');
  const { status, stdout } = run('generate short.yaml --roster class.csv --lang tr,en --paper letter --out full');
  expect([status, stdout]).toEqual([0, expect.stringContaining(JSON.parse(read('full/manifest.json')).seed)]);
  const pages = ['007.en', '007.tr', '008.ar'].flatMap((name) => [`${name}.html`, `${name}.pdf`]);
  expect([readdirSync(path('full/sheets')), readdirSync(path('full/solutions'))]).toEqual([pages, pages]);
  expect(read('full/key.csv')).toMatch(/^student,question,family,part,value,unit\n007,1a,parallel-axis,/);
  expect(read('full/answers.csv')).toMatch(/^student,1a,1b,.*2a,2b.*\n007,+\n008,+\n$/);
  const links = [...read('full/index.html').matchAll(/<a href="([^"]+)"/g)].map(([, href]) => href);
  expect(links).toHaveLength(18);
  expect(links.filter((href) => !existsSync(path('full', href)))).toEqual([]);
  const booklet = await PDFDocument.load(bytes('full/class.pdf'));
  expect([booklet.getPageCount(), booklet.getPage(0).getSize()]).toEqual([6, { width: 612, height: 792 }]);
  expect((await PDFDocument.load(bytes('full/key.pdf'))).getTitle()).toBe('Short · Cevap anahtarı');
  expect(read('full/sheets/007.en.html')).not.toContain(JSON.parse(read('full/manifest.json')).seed);
});

test('a variant depends on the seed, the id and the place in the bank, and on nothing else', () => {
  write('a.csv', 'id\nx\ny\n');
  write('b.csv', 'id,name\nz,Z\ny,Named\n');
  generate('--seed 1 --roster a.csv --out a');
  generate('--seed 1 --roster b.csv --lang fa --out b', { env: { LANG: 'tr_TR.UTF-8', TZ: 'Asia/Tehran' } });
  generate('--seed 2 --roster a.csv --out c');
  const values = (dir, id) => keyOf(dir, id).map(({ value }) => value);
  expect(keyOf('b', 'y')).toEqual(keyOf('a', 'y'));
  expect(values('a', 'x')).not.toEqual(values('a', 'y'));
  expect(values('c', 'y')).not.toEqual(values('a', 'y'));
});

describe('a folder that is in use', () => {
  test('another run is refused, and with --force nothing typed is lost', () => {
    generate('--seed 1 --students 2 --out used');
    write('used/answers.csv', 'student,1a\ns001,5\n');
    const before = read('used/manifest.json');
    for (const flags of ['--seed 2 --students 2', '--seed 1 --students 1', '--students 2']) {
      expect(generate(`${flags} --out used`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/different run.*--force/),
      });
    }
    expect(run('generate beams --format html --seed 1 --students 2 --out used').status).toBe(2);
    expect(read('used/manifest.json')).toBe(before);
    expect(generate('--seed 2 --students 1 --out used --force').status).toBe(0);
    expect(readdirSync(path('used/sheets'))).toEqual(['s001.en.html']);
    expect([read('used/answers.old1.csv'), read('used/manifest.old1.json')]).toEqual(['student,1a\ns001,5\n', before]);
  });

  test('a run that is written again keeps the version of a family that it was made with', () => {
    const again = (version, flags = '') => {
      write('heat.yaml', `title: Heat\nproblems:\n  - { family: thermal-stress${version} }\n`);
      const result = run(`generate heat.yaml --format html --seed 1 --students 12 --out heat ${flags}`.trim());
      return {
        ...result,
        key: read('heat/key.csv'),
        pool: JSON.parse(read('heat/manifest.json')).bank.problems[0].pool,
      };
    };
    const first = again(', version: 1');
    expect(again('')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('keeps version 1 of thermal-stress'),
      key: first.key,
      pool: [{ version: 1 }],
    });
    expect(again('', '--force').pool).toMatchObject([{ version: 2 }]);
  });

  test("somebody else's files are not overwritten", () => {
    write('site/index.html', 'mine');
    expect([generate('--out site').status, read('site/index.html')]).toEqual([2, 'mine']);
  });

  test('late students change nobody else’s sheet, and leave the answers alone', () => {
    generate('--seed 1 --students 2 --out late');
    write('late/answers.csv', 'student,1a\ns001,5\n');
    const state = () => [
      statSync(path('late/sheets/s002.en.html')).mtimeMs,
      keyOf('late', 's002'),
      read('late/answers.csv'),
    ];
    const before = state();
    expect(generate('--seed 1 --students 3 --out late').status).toBe(0);
    expect(run('add late --id 0042 --name Late --lang fa').status).toBe(0);
    expect(state()).toEqual(before);
    expect(readdirSync(path('late/sheets'))).toEqual(['0042.fa.html', 's001.en.html', 's002.en.html', 's003.en.html']);
    const keyed = read('late/key.html').split('<div class="keyed">').slice(1);
    expect(keyed.map((it) => /<bdi>(.*?)</.exec(it)[1])).toEqual(['s001', 's002', 's003', '0042']);
    const printed = [...keyed[3].matchAll(/<b>(\w+)<\/b>&nbsp;(.*?)<\/bdo>/g)];
    expect(printed.map(([, label]) => label)).toEqual(keyOf('late', '0042').map(({ question }) => question));
    for (const [index, key] of keyOf('late', '0042').entries()) {
      const text = printed[index][2].replace(/<[^>]+>/g, '');
      expect(checkAnswer(text, { value: Number(key.value), unit: key.unit }, 'fa').verdict).toBe('correct');
    }
  });

  test('a changed name reaches the sheet', () => {
    for (const name of ['Mistyped', 'Mended']) {
      write('named.csv', `id,name\n1,${name}\n`);
      generate('--seed 1 --roster named.csv --out named');
      expect(read('named/sheets/1.en.html')).toContain(name);
    }
  });

  test('a killed run leaves only whole pages, and the same command finishes it', async () => {
    const line = 'generate short.yaml --format html --seed 1 --students 60 --out killed';
    const child = spawn(process.execPath, [MAIN, ...line.split(' ')], { cwd: path('.'), stdio: 'ignore' });
    const ended = once(child, 'exit');
    while (!existsSync(path('killed/solutions/s002.en.html')) && child.exitCode === null) await setTimeout(5);
    child.kill('SIGKILL');
    await ended;
    const pages = () =>
      ['sheets', 'solutions'].flatMap((dir) => readdirSync(path('killed', dir)).map((name) => `killed/${dir}/${name}`));
    expect(pages().length).toBeLessThan(120);
    for (const page of pages()) expect(read(page).trimEnd().endsWith('</html>'), page).toBe(true);
    expect(run(line).status).toBe(0);
    expect(pages()).toHaveLength(120);
    expect(readdirSync(path('killed')).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

test("a large class's key is printed in parts, and joined", async () => {
  const bank = parseBank({ title: 'Large', problems: ['parallel-axis'] }, languages);
  const [variant] = issueVariants(bank, '1', '1');
  const students = numberedClass(201).map((student) => ({ ...student, file: student.id, variants: [variant] }));
  const large = { seed: '1', bank, languages: ['en'], formats: ['pdf'], look: '', students };
  const [folder, pages] = [openFolder(path('large')), createPages(languages, bank)];
  expect(await writePdf(folder, keyJobs(large, pages), { notify() {}, progress() {} })).toBeUndefined();
  const first = await PDFDocument.load(bytes('large/.key-parts/1.pdf'));
  joinKey(folder, large, pages);
  expect(readdirSync(path('large'))).toEqual(['key.pdf']);
  expect((await PDFDocument.load(bytes('large/key.pdf'))).getPageCount()).toBe(first.getPageCount() + 1);
});

test('with no browser the HTML is written, and the message says what to install', () => {
  const env = { ATALET_BROWSER: path('no-such-browser') };
  expect(run('generate short.yaml --out bare', { env })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Install Google Chrome'),
  });
  expect(run('generate short.yaml --format pdf --out asked', { env }).status).toBe(2);
  for (const dir of ['bare', 'asked']) expect(readdirSync(path(dir, 'sheets'))).toEqual(['s001.en.html']);
  expect(read('bare/index.html')).not.toContain('.pdf"');
});

describe('--templates', () => {
  test('overrides a layout, a style and a single phrase', () => {
    write('mine/layouts/header.hbs', '<h1>Faculty of {{title}} for {{student.id}}</h1>');
    write('mine/layouts/extra.css', 'h1 { color: navy }');
    write('mine/en/words.yaml', 'sheet:\n  problem: Task {{number}}\n');
    write('mine/sheet.hbs', '');
    expect(generate('--templates mine --out own').stderr).toMatch(/mine\/sheet.hbs is not used/);
    for (const text of ['Faculty of Short for s001', 'color: navy', 'Task 2', 'Tolerance: 1%'])
      expect(read('own/sheets/s001.en.html')).toContain(text);
  });

  test('adds a language as one folder, and refuses one that lacks a phrase', () => {
    cpSync('templates/tr', path('more/az'), { recursive: true });
    expect(generate('--templates more --lang az --out az').status).toBe(0);
    expect(read('az/sheets/s001.az.html')).toContain('lang="az"');
    write('more/az/families/beam-reactions.yaml', 'title: Tir\n');
    expect(generate('--templates more --lang az --out az2')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('az has no phrase'),
    });
  });

  test('a broken template is named before anything is written', () => {
    write('broken/layouts/problem.hbs', '{{#each parts}}');
    expect(generate('--templates broken --out none')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/broken.layouts.problem.hbs: Parse error/),
    });
    expect(existsSync(path('none'))).toBe(false);
  });
});

test.each([
  ['generate cor', /Did you mean "core"/],
  ['generate --lang en,xx', /--lang: .*ar, .*en, .*fa, .*tr/],
  ['generate --format docx', /--format: .*html, pdf/],
  ['generate --students 0', /--students: give a whole number/],
  ['generate --students 20001', /1 to 20000/],
  ['generate --students 2 --roster a.csv', /cannot be used with/],
  ['generate --roster missing.csv', /missing.csv: there is no such file/],
  ['generate --templates missing', /is not a folder/],
  ['generate short.yaml --format html --out short.yaml', /short.yaml.*: .*file/],
  ['generat', /Did you mean generate/],
  ['grade . short.yaml', /manifest.json: there is no such file/],
  ['solve short.yaml', /short.yaml:1: kind: missing/],
])('atalet %s exits with 2 and a message', (line, message) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('solve reads YAML from standard input, and names the line of a fault', () => {
  const model =
    'kind: section\nunits: { length: cm }\nshapes:\n  - { shape: rectangle, x: 0, y: 0, width: 2, height: 3 }\n';
  expect(JSON.parse(run('solve - --json', { input: model }).stdout).Ix).toBeCloseTo(18, 12);
  expect(run('solve -', { input: model }).stdout).toMatch(/^Ixc +4.5 cm\^4 +Moment of inertia about x'$/m);
  const stray = `${model}  - { shape: circle, x: 0, y: 0, radius: 1, hole: true }\n`;
  expect(run('solve - --json', { input: stray })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^standard input:5: .*outside/),
  });
});

test('list names the families and the ready banks', () =>
  expect(run('list').stdout).toMatch(/beam-reactions[\s\S]*core .*the default/));
