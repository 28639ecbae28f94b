import { type PartResult, totalOf } from '../../grading/grade-variant.ts';
import { commentOn } from '../languages/feedback-text.ts';
import { escapeHtml, type Html, html } from '../markup.ts';
import { valueView } from '../views/problem-view.ts';
import type { Pages } from './pages.ts';
import { type Assignment, renderForStudent, solvedView } from './student-pages.ts';

/** `problem` is the place of the part's problem on the sheet, from 0. */
type Marked = PartResult & { problem: number; question: string; feedback: string; overridden?: boolean };

/** The most of an overlong answer that is shown. */
const SHOWN = 400;

/** A student's text with its numbers and signs in the order typed. Words in a right-to-left script keep their own. */
export function asTyped(text: string): Html {
  const shown = text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
  const runs = shown.split(/((?:(?=\p{L})\P{Script=Latin})(?:(?=[\p{L}\p{M}\u200c ])\P{Script=Latin})*(?<! ))/u);
  const marked = runs.map(escapeHtml).map((run, index) => (index % 2 ? `<bdi>${run}</bdi>` : run));
  return html(`<bdo dir="ltr">${marked.join('')}</bdo>`);
}

/** A student's answers with their marks, each problem followed by its worked solution. */
export function renderFeedback(
  pages: Pages,
  student: Assignment,
  lang: string,
  score: number,
  parts: readonly Marked[],
): string {
  const set = pages.typesetter(lang);
  const problems = student.problems.map((problem, index) => {
    const own = parts.filter((part) => part.problem === index);
    const total = totalOf(own);
    const answers = own.map((part, i) => ({
      label: part.question,
      symbol: typeof problem.variant.parts[i]?.value === 'number' && set.math(part.id),
      text: asTyped(part.text),
      read: [part.value ?? part.choice ?? []]
        .flat()
        .map((value) => valueView(value, problem.variant.parts[i]?.unit ?? '', set, 5))[0],
      verdict: part.verdict,
      verdictName: set.say(`verdict.${part.verdict}`),
      comment: commentOn(part),
      score: set.count(part.score),
      max: set.count(part.max),
    }));
    return { ...solvedView(problem, index, set), answers, score: set.count(total.score), max: set.count(total.max) };
  });
  return renderForStudent(pages, 'feedback', student, lang, { score: set.count(score), problems });
}
