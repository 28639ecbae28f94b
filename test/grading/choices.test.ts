import { beforeAll, describe, expect, test } from 'vitest';
import { renderSheet, renderSolution } from '../../src/documents/pages/student-pages.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { checkAnswer, createVariant, gradeVariant } from '../../src/index.ts';
import { LANGS, seeds } from '../support/cases.ts';
import { workspace } from '../support/cli.ts';
import { languages, pagesFor, setProblem, studentWith, useBrowser } from '../support/documents.ts';

const browser = useBrowser();
const LETTERS = ['A', 'B', 'C', 'D'];
const variants = seeds(400).map((seed) => createVariant('concept-quiz', { seed }));
const questions = new Map(variants.flatMap((it) => redraw(setProblem(it)).questions.map((asked) => [asked.id, asked])));

/** Enough variants to hold every question. */
const seen = new Set();
const covering = variants.filter(({ parts }) => seen.size < parts.reduce((all, { id }) => all.add(id), seen).size);

describe('reading a choice', () => {
  test.each([
    ['A', ['A', 'a', ' a ', '[a]', 'Ａ', 'أ', 'ا', 'إ', 'آ', 'الف', 'ألف', 'الف)', 'أ-', '1', '١', '۱', 1]],
    ['B', ['B', 'b)', '(b)', 'B.', '"b"', 'ب', '(ب)', ')ب(', '«ب»', '\u200fب\u200f', 'ب،', '2', '٢', '۲)', 2]],
    ['C', ['c', 'ج', 'جـ', 'پ', '(3)', '٣', '۳']],
    ['D', ['d', 'D:', 'د', '4.', '٤', '۴']],
    ['E', ['e', 'هـ', 'ه', '5', '٥', '۵']],
  ])('%s is read in every form, whatever the student’s language', (value, forms) => {
    for (const lang of LANGS) {
      for (const form of forms) {
        expect(checkAnswer(form, { value, options: 5 }, lang), `${form}`).toMatchObject({ verdict: 'correct' });
        const other = { value: value === 'A' ? 'B' : 'A', options: 5 };
        expect(checkAnswer(form, other, lang), `${form}`).toMatchObject({ verdict: 'incorrect', choice: value });
      }
    }
  });

  // ت is the third letter in Arabic and the fourth in Persian, and no sheet prints it.
  test.each(['e', 'هـ', '5', '0', '-1', '1.5', '12', 'ab', 'a, b', 'a or b', 'أ ب', 'ت', 'zero', '()', '?', '1+1'])(
    '%j is none of four options',
    (text) =>
      expect(checkAnswer(text, { value: 'A', options: 4 })).toMatchObject({
        verdict: 'unreadable',
        reason: 'notAnOption',
        feedback: 'This is not the letter of one of the options.',
      }),
  );

  test.each(['', ' ', null, undefined])('%j is blank', (text) =>
    expect(checkAnswer(text, { value: 'A' }).verdict).toBe('blank'),
  );

  test('checkAnswer takes a part as its key, and refuses a key that is no letter', () => {
    const [part] = variants[0].parts;
    expect(checkAnswer(part.value, part).verdict).toBe('correct');
    expect(() => checkAnswer('a', { value: 'first' })).toThrow(/the letter of an option/);
  });
});

describe('the quiz', () => {
  test('has at least 30 questions, each with three different misconceptions, and ten or more with a figure', () => {
    expect(questions.size).toBeGreaterThanOrEqual(30);
    expect([...questions.values()].filter(({ figure }) => figure).length).toBeGreaterThanOrEqual(10);
    for (const { id, options } of questions.values()) {
      const mistakes = new Set(options.map(({ mistake }) => mistake).filter((it) => it?.startsWith('believes')));
      expect([options.length, mistakes.size], id).toEqual([4, 3]);
    }
  });

  test('the right option is under each letter about as often', () => {
    const keys = variants.flatMap(({ parts }) => parts.map(({ value }) => value));
    for (const letter of LETTERS) expect(keys.filter((it) => it === letter).length / keys.length).toBeCloseTo(0.25, 1);
  });

  test.each(LANGS)('in %s the options differ, and picking the longest is no better than a guess', (lang) => {
    const { phrases } = languages.named(lang);
    const longest = [...questions.values()].filter(({ id, options }) => {
      const texts = options.map(({ say, formula }) => formula ?? phrases.source(say));
      expect(new Set(texts).size, id).toBe(4);
      const right = texts[options.findIndex(({ mistake }) => !mistake)];
      return texts.every((text) => text === right || text.length < right.length);
    });
    expect(longest.length / questions.size).toBeLessThanOrEqual(0.25);
  });

  test.each(LANGS)('in %s a wrong option names its misconception and the step that settles it', (lang) => {
    const { phrases, letters } = languages.named(lang);
    for (const variant of covering) {
      variant.parts.forEach(({ id, mistakes }, index) => {
        for (const { id: mistake, value } of mistakes) {
          const [printed] = letters[LETTERS.indexOf(value)];
          const result = gradeVariant(variant, { [id]: printed }, { lang }).parts[index];
          expect(result).toMatchObject({ verdict: 'incorrect', score: 0, mistake, step: index + 1 });
          expect(result.feedback).toContain(phrases.text(`mistakes.${mistake}`));
        }
      });
    }
  });
});

describe.each(LANGS)('on a page in %s', (lang) => {
  const student = studentWith(covering);

  test('a sheet has empty boxes, and no figure has a point named like an option', () => {
    const page = renderSheet(pagesFor(), student, lang);
    expect(page.match(/<span class="box"><\/span>/g)).toHaveLength(3 * covering.length);
    expect(page).not.toMatch(/believes|<text[^>]*>(<tspan[^>]*>)?[A-E]</);
  });

  test('every question and its solution fit a phone', async () => {
    const tab = await browser.show(renderSolution(pagesFor(), student, lang), 360);
    const widths = await tab.evaluate(() => [document.documentElement.scrollWidth, innerWidth]);
    expect(widths).toEqual([360, 360]);
  });
});

describe('through the command line', () => {
  const { run, write, read, csv } = workspace();
  const keysOf = (id) => csv('run/key.csv').filter(({ student }) => student === id);

  beforeAll(() => {
    write('bank.yaml', 'title: Quiz\nproblems:\n  - { family: concept-quiz, points: 6 }\n');
    write('class.csv', `id,name,lang\n${LANGS.map((lang) => `${lang}1,Student,${lang}`).join('\n')}\n`);
    expect(run('generate bank.yaml --seed c --roster class.csv --format html --out run').status).toBe(0);
  });

  function grade(data) {
    write('in.csv', data);
    const { status, stdout, stderr } = run('grade run in.csv --json');
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout).students;
  }

  test('key.csv has the letters, and they get full marks', () => {
    const rows = csv('run/key.csv');
    expect(rows).toHaveLength(12);
    for (const { value, unit } of rows) expect([value, unit]).toEqual([expect.stringMatching(/^[A-D]$/), '']);
    expect(grade(read('run/key.csv').replace('value', 'answer')).map(({ score }) => score)).toEqual([6, 6, 6, 6]);
  });

  test('the feedback and the report show letters, misconceptions and questions', () => {
    const { phrases, letters } = languages.named('ar');
    const [first, second, third] = keysOf('ar1');
    const right = LETTERS.indexOf(first.value);
    const wrong = (LETTERS.indexOf(second.value) + 1) % 4;
    const { score, parts } = grade(`student,1a,1b,1c\nar1,(${letters[right][0]}),${wrong + 1},maybe\n`).find(
      ({ id }) => id === 'ar1',
    );
    expect([score, ...parts.map(({ verdict }) => verdict)]).toEqual([2, 'correct', 'incorrect', 'unreadable']);

    const feedback = read('run/feedback/ar1.ar.html');
    const readAs = [...feedback.matchAll(/<td class="typed">.*?<\/td>\s*<td>(.*?)<\/td>/g)].map(([, text]) => text);
    expect(readAs).toEqual([letters[right][0], letters[wrong][0], '']);
    expect(feedback).toContain(phrases.text(`mistakes.${parts[1].mistake}`));
    expect(feedback).toContain(`<span class="box key">${letters[right][0]}</span>`);

    const english = languages.named('en').phrases;
    const report = read('run/report.html');
    expect(report).toContain(english.text(`mistakes.${parts[1].mistake}`));
    expect(report).toContain(`<td>${third.value}</td>`);
    for (const { part } of [first, second, third])
      expect(report).toContain(english.source(`quiz.${part}.ask`).split(/[${]/)[0]);
    expect(`${feedback}${report}`.replace(/<style[\s\S]*?<\/style>/g, '')).not.toMatch(/undefined|NaN|\[object/);
  });
});
