import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseBank } from '../../src/course/banks/bank.ts';
import { paintPictures } from '../../src/documents/printing/pictures.ts';
import { moodle } from '../../src/lms/moodle/moodle.ts';
import { exportQuiz } from '../../src/lms/quiz/export-quiz.ts';
import { workspace } from '../support/cli.ts';
import { languages, useBrowser } from '../support/documents.ts';
import { ownProblem } from './quizzes.ts';
import { readCanvas, readMoodle } from './read-back.ts';

const disk = workspace();
const chrome = useBrowser();
disk.write('beam.yaml', 'title: Beams\nproblems: [beam-reactions]\n');
disk.write('plain.yaml', JSON.stringify({ title: 'No figure', problems: [ownProblem('a', 'kN')] }));

test('variant k has the keys that generate gives student k, under the seed that is printed', () => {
  const { stdout } = disk.run('export beam.yaml --to moodle --variants 2 --lang fa --out out/beam.xml');
  const [, seed] = /Seed: (\w+)/.exec(stdout);
  disk.run(`generate beam.yaml --seed ${seed} --students 2 --format html --out run`);
  const [{ questions }] = readMoodle(disk.bytes('out/beam.xml'));
  const { students } = JSON.parse(disk.read('run/manifest.json'));
  expect(questions.map(({ gaps }) => gaps.map(({ answers }) => Number.parseFloat(answers[0].text)))).toEqual(
    students.map(({ variants }) => variants[0].parts.map(({ value }) => value)),
  );
  expect([...questions[0].text.files.values()][0].toString('latin1', 1, 4)).toBe('PNG');
});

test('a bank with no figure needs no browser', () => {
  expect(disk.run('export plain.yaml --to canvas --variants 3 --browser none --out plain.zip').status).toBe(0);
  expect(readCanvas(disk.bytes('plain.zip')).items).toHaveLength(3);
});

test.each([
  ['--to canvas --out no.xml', 'must end in .zip'],
  ['--to moodle --variants 201 --out no.xml', 'from 1 to 200'],
  ['--to moodle --lang en,fa --out no.xml', 'give one language'],
  ['--to moodle --variants 1 --browser none --out no.xml', 'The figures need a browser'],
])('export %s is refused, and writes nothing', (flags, message) => {
  const { status, stderr } = disk.run(`export ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(disk.path('no.xml'))).toBe(false);
});

test('too much is refused before it is made, and a large file is warned of', async () => {
  const notices = [];
  const run = (format, count, variants) => {
    const bank = parseBank({ title: 'T', problems: Array(count).fill(ownProblem('a', 'kN')) }, languages);
    const output = { notify: (message) => notices.push(message), progress() {} };
    return exportQuiz(format, { bank, code: 'en', seed: 's', variants }, languages, output);
  };
  const wordy = { ...moodle, draft: (quiz) => ({ ...moodle.draft(quiz), length: 10 * 2 ** 20 }) };
  await expect(run(moodle, 6, 200)).rejects.toThrow('1000 variants in all. Give at most 166');
  await expect(run(wordy, 1, 16)).rejects.toThrow('150 MB before compression. Give at most 15');
  await run(moodle, 1, 1);
  expect(notices).toEqual([]);
  await run({ ...moodle, upload: { megabytes: 0.001, remedy: '' } }, 1, 1);
  expect(notices).toEqual([expect.stringContaining('upload limit')]);
});

test('each PNG is its own figure, with its lettering in every script', async () => {
  const words = ['', ...Array(3).fill(['125', '۱۲۵', '١٢٥', '']).flat()];
  const pictures = words.map((text, index) => {
    const [width, height] = [61 + index, 31 + index];
    const svg = `<svg width="${width}" height="${height}"><text y="20" font-family="KaTeX_Main,Vazirmatn">${text}</text></svg>`;
    return { name: String(index), svg, width, height };
  });
  const pngs = await paintPictures(chrome.browser, pictures, () => {});
  const seen = await chrome.tab.evaluate(
    (files) =>
      Promise.all(
        files.map(async (bytes) => {
          const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
          const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
          pen.drawImage(image, 0, 0);
          return [image.width, pen.getImageData(0, 0, image.width, image.height).data.some((it) => it < 100)];
        }),
      ),
    pictures.map(({ name }) => [...pngs.get(name)]),
  );
  expect(seen).toEqual(pictures.map(({ width }, index) => [2 * width, words[index] !== '']));
});
