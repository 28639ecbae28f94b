import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';

// The exports as Moodle and Canvas read them. Nothing here comes from the code that writes them.

function parseXml(bytes) {
  const onError = (level, message) => {
    throw new Error(`${level}: ${message}`);
  };
  return new DOMParser({ onError }).parseFromString(strFromU8(bytes), 'text/xml');
}

const all = (node, name) => [...node.getElementsByTagName(name)];
const textOf = (node, name) => all(node, name)[0].textContent;
const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

const decode = (text) =>
  text.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (_, code, name) =>
    name ? NAMED[name] : String.fromCodePoint(Number(`0${code}`)),
  );

/** The words that a browser shows. */
export const shown = (html) => decode(html.replace(/<[^>]*>/g, '')).replaceAll('\u2060', '');

const GAP = /\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}/gs;
const unquote = (text = '') => decode(text).replace(/\\([}#])/g, '$1');

function readGap([, weight, type, body]) {
  const answers = body.split(/(?<!\\)~/).map((written) => {
    const [, right, percent, text, feedback] = /^(?:(=)|%([\d.]+)%)(.+?)(?:(?<![\\&])#(.*))?$/s.exec(written);
    return { percent: right ? 100 : Number(percent), text: unquote(text), feedback: unquote(feedback) };
  });
  const matches = (value, { text }) => {
    if (text === '*') return true;
    const [, centre, margin] = /^(-?\d+\.?\d*(?:e[-+]?\d+)?):(\d+\.?\d*(?:e[-+]?\d+)?)$/.exec(text).map(Number);
    const room = margin + 1e-14 * Math.max(margin, Math.abs(centre), 1e-14);
    return centre - room <= value && value <= centre + room;
  };
  return { weight: Number(weight), type, answers, mark: (value) => answers.find((answer) => matches(value, answer)) };
}

export function readMoodle(bytes) {
  const categories = [];
  for (const question of all(parseXml(bytes), 'question')) {
    if (question.getAttribute('type') === 'category') {
      const path = textOf(question, 'text').split(/(?<!\/)\/(?!\/)/);
      categories.push({ path: path.map((name) => decode(name.replaceAll('//', '/').trim())), questions: [] });
      continue;
    }
    const [text, solution] = ['questiontext', 'generalfeedback'].map((name) => {
      const [field] = all(question, name);
      const files = all(field, 'file').map((it) => [it.getAttribute('name'), Buffer.from(it.textContent, 'base64')]);
      return { html: textOf(field, 'text'), files: new Map(files) };
    });
    const gaps = [...text.html.matchAll(GAP)].map(readGap);
    categories.at(-1).questions.push({ text: { ...text, html: text.html.replace(GAP, '') }, solution, gaps });
  }
  return categories;
}

function readItem(item) {
  const fields = all(item, 'qtimetadatafield').map((it) => [textOf(it, 'fieldlabel'), textOf(it, 'fieldentry')]);
  const feedback = new Map(all(item, 'itemfeedback').map((it) => [it.getAttribute('ident'), textOf(it, 'mattext')]));
  // Canvas takes the exact value and the upper bound, and counts every range as right whatever its score.
  const ranges = all(item, 'or').map((it) => ['varequal', 'vargte', 'varlte'].map((name) => textOf(it, name)));
  const scoring = all(item, 'respcondition').filter((it) => all(it, 'setvar').length > 0);
  const [problem, student, part] = item.getAttribute('title').split(' · ');
  return {
    ...Object.fromEntries(fields),
    ident: item.getAttribute('ident'),
    problem: Number(/_(\d+)_\d+_\d+$/.exec(item.getAttribute('ident'))[1]) - 1,
    name: problem,
    student,
    part,
    html: textOf(item, 'mattext'),
    solution: feedback.get('general_fb'),
    ranges,
    accepts: (value) => ranges.some(([exact, , upper]) => Math.abs(value - exact) <= (upper - exact) * (1 + 1e-10)),
    options: all(item, 'render_choice')
      .flatMap((it) => all(it, 'response_label'))
      .map((label) => ({
        html: textOf(label, 'mattext'),
        feedback: feedback.get(`${label.getAttribute('ident')}_fb`),
        isRight: scoring.some((it) => textOf(it, 'varequal') === label.getAttribute('ident')),
      })),
  };
}

export function readCanvas(bytes) {
  const files = unzipSync(bytes);
  const resources = all(parseXml(files['imsmanifest.xml']), 'resource');
  const quiz = resources.find((it) => it.getAttribute('type') === 'imsqti_xmlv1p2');
  const [root] = all(parseXml(files[quiz.getAttribute('href')]), 'section');
  const groups = all(root, 'section').map((section) => ({
    picks: Number(textOf(section, 'selection_number')),
    points: Number(textOf(section, 'points_per_item')),
    items: all(section, 'item').map(readItem),
  }));
  return {
    files,
    listed: resources.map((it) => it.getAttribute('href')),
    groups,
    items: groups.flatMap((it) => it.items),
  };
}
