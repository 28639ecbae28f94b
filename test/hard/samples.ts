import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { parseBank } from '../../src/course/banks/bank.ts';
import { readYaml } from '../../src/course/banks/read-yaml.ts';
import { readRoster } from '../../src/course/class-lists/roster.ts';
import { readAnswers } from '../../src/course/results/answers.ts';
import { languages } from '../support/documents.ts';

export const examplesIn = (page) =>
  [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/```yaml\n([\s\S]*?)```/g)].map(([, text]) => text);

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const upload = (name, data) => ({ name, bytes: Buffer.from(data) });

export const bankIn = (text) => readYaml(upload('bank.yaml', text), (data) => parseBank(data, languages));

export const bankWith = (fields) => bankIn(JSON.stringify({ title: 'T', problems: ['parallel-axis'], ...fields }));

const OWN = {
  statement: 'S',
  givens: { b: { from: 2, to: 90 } },
  steps: [{ name: 'c0', formula: '2 * b' }],
  parts: ['c0'],
};

export const ownWith = (fields) => bankWith({ problems: [{ ...OWN, ...fields }] });

async function withNotices(read) {
  const notices = [];
  return { read: await read((_, message) => notices.push(message)), notices };
}

export const rosterIn = (data) => withNotices((report) => readRoster(upload('table', data), languages, {}, report));

const RUN = {
  bank: { problems: [{}] },
  students: ['007', 's02'].map((id) => ({ id, variants: [{ parts: [{}, {}] }] })),
};

/** For the students 007 and s02, who have the questions 1a and 1b. */
export const answersIn = (data) =>
  withNotices((report) => readAnswers(upload('table', data), RUN, languages, {}, report));

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A workbook whose sheets all have `rows`, which is XML. */
export function workbookOf(rows, sheets = 1, parts = {}) {
  const list = (make) => many(sheets, (index) => make(index + 1)).join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><sheets>${list((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((n) => `<Relationship Id="r${n}" Type="${RELATION}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      many(sheets, (i) => [`xl/worksheets/sheet${i + 1}.xml`, `<worksheet><sheetData>${rows}</sheetData></worksheet>`]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

export const textCell = (place, text) => `<c r="${place}" t="str"><v>${text}</v></c>`;

export const rowsXml = (rows) =>
  rows
    .map(
      (cells, i) =>
        `<row r="${i + 1}">${cells.map((text, j) => textCell(`${'ABCDEFGH'[j]}${i + 1}`, text)).join('')}</row>`,
    )
    .join('');
