import { titleIn } from '../../documents/course.ts';
import { html } from '../../documents/markup.ts';
import { precisionView } from '../../documents/views/exercise-view.ts';
import { element, escapeMarkup, tag, type Xml, xmlFile } from '../../documents/xml.ts';
import { markOptions } from '../quiz/marking.ts';
import { type Draft, type Issued, problemName, type Quiz, type QuizFormat, shortened } from '../quiz/quiz.ts';
import { viewsOf } from '../quiz/views.ts';
import { createWriter, type Medium, type Text, type Writer } from '../quiz/writer.ts';
import { choiceGap, numberGap } from './gaps.ts';

/** TeX and files are what survives on a site with `forceclean`, which also removes the styles for fitting a phone. */
const MEDIUM: Medium = {
  math: (source) => `\\(${escapeMarkup(source)}\\)`,
  folder: '@@PLUGINFILE@@/',
  classes: { image: 'img-fluid', scroll: 'no-overflow' },
};

interface Cloze {
  name: string;
  points: number;
  question: Text;
  solution: Text;
}

/** Stands for a gap while the text around it is made inert. */
const GAP = '<gap>';

function clozeOf(issued: Issued, name: string, writer: Writer): Cloze {
  const { problem, numbers, choices, solution } = viewsOf(issued, writer.set);
  const gaps = [
    ...numbers.map(({ part }) => numberGap(part, issued, writer)),
    ...choices.map(({ part, view }) => choiceGap(markOptions(issued, part, view, writer), issued)),
  ];
  const precision = precisionView([issued], writer.set);
  const text = writer.fill('moodle-question', { ...problem, ...precision, gap: html(GAP) });
  return {
    name: `${name} · ${issued.student}`,
    points: issued.points,
    question: { ...text, html: text.html.replaceAll(GAP, () => gaps.shift() ?? '') },
    solution: writer.fill('solution', { solution, hasNumbers: numbers.length > 0, numbered: true }),
  };
}

/** Moodle reads a name as HTML, and removes what looks like a tag. */
const nameText = (name: string): Xml => tag('text', name.replaceAll('<', '&lt;'));

/** Two slashes stand for one in a name, and the spaces keep one at its end apart from the one that follows. */
function categoryXml(...names: string[]): Xml {
  const path = names.map((name) => name.replaceAll('/', '//').replace(/^\//, ' /').replace(/\/$/, '/ '));
  return element('question', { type: 'category' }, tag('category', nameText(['$course$', 'top', ...path].join('/'))));
}

function clozeXml({ name, points, question, solution }: Cloze, png: (name: string) => Buffer): Xml {
  const field = (kind: string, text: Text): Xml => {
    const files = text.pictures.map((picture) =>
      element('file', { name: picture.name, path: '/', encoding: 'base64' }, png(picture.name).toString('base64')),
    );
    return element(kind, { format: 'html' }, tag('text', text.html), ...files);
  };
  return element(
    'question',
    { type: 'cloze' },
    tag('name', nameText(name)),
    field('questiontext', question),
    field('generalfeedback', solution),
    tag('defaultgrade', points),
  );
}

function draft(quiz: Quiz): Draft {
  const writer = createWriter(quiz, MEDIUM);
  const { code, phrases } = quiz.language;
  const title = `${shortened(titleIn(quiz.bank, code))} (${code})`;
  const categories = quiz.problems.map((variants, index) => {
    const name = problemName(variants, index, writer);
    const points = phrases.text('sheet.points', { points: writer.set.count(variants[0]?.points ?? 0) });
    return { name: `${name} (${points})`, clozes: variants.map((issued) => clozeOf(issued, name, writer)) };
  });
  return {
    ...writer.written(),
    pack: (png) => {
      const questions = categories.flatMap(({ name, clozes }) => [
        categoryXml(title, name),
        ...clozes.map((cloze) => clozeXml(cloze, png)),
      ]);
      return xmlFile(tag('quiz', ...questions));
    },
  };
}

export const moodle: QuizFormat = {
  draft,
  upload: { megabytes: 8, remedy: 'If Moodle refuses it, export fewer variants or split the bank.' },
  advice: ({ problems }) =>
    'Import it into the question bank as Moodle XML, and add one random question from each category to a quiz. ' +
    `Moodle gives a random question 1 mark, so set their marks to ${problems.map(({ points }) => points).join(', ')}.`,
};
