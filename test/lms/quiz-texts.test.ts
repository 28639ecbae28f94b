import { describe, expect, test } from 'vitest';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { problemView } from '../../src/documents/views/problem-view.ts';
import { families } from '../support/cases.ts';
import { languages, pagesFor } from '../support/documents.ts';
import { inCanvas, inMoodle, ownProblem, quizOf } from './quizzes.ts';
import { shown } from './read-back.ts';

const found = (html, pattern) => [...html.matchAll(pattern)].map(([, it]) => it);
const images = (html) => found(html, /<img src="([^"]+)" alt="[^"]{10,}"/g);

/** What both systems keep when they clean HTML. */
const KEPT = 'b br div hr i img p small span sub sup table tbody td th thead tr'.split(' ');
const strangeTags = (html) =>
  found(html.replace(/<math>.*?<\/math>/gs, ''), /<(\w+)/g).filter((name) => !KEPT.includes(name));

describe.each(languages.all)('every family in $code', async ({ code, direction }) => {
  const quiz = await quizOf({ problems: families.map(({ id }) => id) }, code, 1, code);
  const figureCounts = quiz.problems.map(([issued]) => [redraw(issued).figure ?? []].flat().length);
  const typing = quiz.language.phrases.text('lms.numberOnly');

  function expectSound(html) {
    expect(html.trim()).toMatch(new RegExp(`^<div lang="${code}" dir="${direction}"`));
    expect(strangeTags(html)).toEqual([]);
    expect(html).not.toMatch(/undefined|NaN|\[object|data:/);
    expect(images(html).length).toBe(html.split('<img').length - 1);
  }

  test('goes to Moodle with its figures, a box for each part, and TeX', () => {
    const categories = inMoodle(quiz);
    expect(new Set(categories.map(({ path }) => path.join('/'))).size).toBe(families.length);
    for (const [problem, { questions }] of categories.entries()) {
      const [{ text, solution, gaps }] = questions;
      expect(gaps.length).toBe(quiz.problems[problem][0].variant.parts.length);
      expect(text.files.size).toBeGreaterThanOrEqual(figureCounts[problem]);
      expect(text.html.includes(typing)).toBe(gaps.some(({ type }) => type === 'NUMERICAL'));
      for (const { html, files } of [text, solution]) {
        expectSound(html);
        expect([...new Set(images(html))]).toEqual([...files.keys()].map((name) => `@@PLUGINFILE@@/${name}`));
        expect(html).not.toMatch(/<math|class="(?!img-fluid"|no-overflow")/);
        expect(html.split('\\(').length).toBe(html.split('\\)').length);
      }
    }
  });

  test('goes to Canvas as items that stand alone', () => {
    const { items, files, listed } = inCanvas(quiz);
    const used = items.flatMap(({ html, solution }) => images(html + solution));
    expect(Object.keys(files).toSorted()).toEqual(['imsmanifest.xml', ...listed].toSorted());
    expect(listed.filter((name) => name.endsWith('.png')).toSorted()).toEqual([...new Set(used)].toSorted());
    for (const { html, solution, problem, ranges } of items) {
      for (const text of [html, solution]) expectSound(text);
      expect(html + solution).not.toMatch(/class=|\\\(/);
      expect(images(html).length).toBeGreaterThanOrEqual(figureCounts[problem]);
      expect(html.includes(typing)).toBe(ranges.length > 0);
    }
  });
});

test("a question has the statement and no key, and a Canvas item's solution stops at its own part", async () => {
  const quiz = await quizOf({ problems: [{ family: 'composite-section', layouts: ['tee'] }] });
  const [[issued]] = quiz.problems;
  const view = problemView(issued, redraw(issued), 0, pagesFor().typesetter('en'), true);
  const key = shown(String(view.parts.at(-1).key).replace(/\^/g, ''));
  const opening = String(view.statement).split('<')[0];
  const [{ text, solution }] = inMoodle(quiz)[0].questions;
  const { items } = inCanvas(quiz);
  for (const { html } of [text, ...items]) {
    expect(html).toContain(opening);
    expect(shown(html)).not.toContain(key);
  }
  expect(shown(solution.html)).toContain(key);
  expect(items.map((item) => shown(item.solution).includes(key))).toEqual([false, false, false, false, true]);
});

describe("an instructor's text stays text", async () => {
  const odd = String.raw`{1:NUMERICAL:=5} {#1} ~ # \} ]]> a<b <gap> &amp; \(x\) \[y\] @@PLUGINFILE@@ $$ \ `.trim();
  const slips = { odd: { formula: '2 * a', feedback: odd } };
  const problem = ownProblem(
    'a',
    'kN',
    { say: odd, slips },
    { title: '/a/ <b> ]]> &\u0007/', statement: `{{a}}\n${odd}` },
  );
  const quiz = await quizOf({ title: 'Statics 1/2', problems: [problem] });
  const expectText = (html) => {
    expect(shown(html)).toContain(odd);
    expect(html.replace(/<span dir="ltr">\\\(.*?\\\)<\/span>/g, '')).not.toMatch(/\\[([]|\$\$|@@|\{/);
  };

  test('in Moodle', () => {
    const [{ path, questions }] = inMoodle(quiz);
    const [{ text, solution, gaps }] = questions;
    expect(path).toEqual(['$course$', 'top', 'Statics 1/2 (en)', 'Problem 1: /a/ <b> ]]> &/ (Points: 10)']);
    expect(gaps).toHaveLength(1);
    for (const html of [text.html, solution.html, gaps[0].mark(25).feedback]) expectText(html);
    expect(shown(text.html)).toMatch(/kN\s\{1/);
  });

  test('in Canvas', () => {
    const [{ html, solution, name }] = inCanvas(quiz).items;
    expect(name).toBe('Problem 1: /a/ <b> ]]> &/');
    for (const text of [html, solution]) expectText(text);
  });
});
