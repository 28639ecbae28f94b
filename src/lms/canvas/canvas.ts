import { type Zippable, zipSync } from 'fflate';
import katex from 'katex';
import { fingerprint } from '../../course/class-lists/ids.ts';
import { titleIn } from '../../documents/course.ts';
import { element, tag, type Xml, xmlFile } from '../../documents/xml.ts';
import { type Draft, problemName, type Quiz, type QuizFormat, shortened } from '../quiz/quiz.ts';
import { createWriter, type Medium } from '../quiz/writer.ts';
import { groupsOf } from './groups.ts';
import { itemsOf } from './items.ts';
import { assessmentXml } from './qti.ts';

/** Bare MathML. KaTeX's wrapper needs its style sheet, and the source that it adds would double the size. */
function mathMl(source: string): string {
  return katex
    .renderToString(source.replaceAll('{.}', '.'), { output: 'mathml', strict: false })
    .replace(/<annotation .*<\/annotation>|<\/?(span|semantics)\b[^>]*>| xmlns="[^"]*"/gs, '');
}

const MEDIUM: Medium = { math: mathMl, folder: 'figures/' };
const ASSESSMENT = 'assessment.xml';
/** A fixed date makes the same seed give the same bytes. */
const WRITTEN = new Date(2000, 0, 1);

function manifestXml(ident: string, images: readonly string[]): Xml {
  const resource = (identifier: string, type: string, href: string): Xml =>
    element('resource', { identifier, type, href }, element('file', { href }));
  return element(
    'manifest',
    { identifier: `${ident}_manifest`, xmlns: 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1' },
    tag('metadata', tag('schema', 'IMS Content'), tag('schemaversion', '1.1.3')),
    tag('organizations'),
    tag(
      'resources',
      resource(ident, 'imsqti_xmlv1p2', ASSESSMENT),
      ...images.map((path, index) => resource(`${ident}_figure_${index + 1}`, 'webcontent', path)),
    ),
  );
}

function draft(quiz: Quiz): Draft {
  const { bank, seed, language } = quiz;
  const writer = createWriter(quiz, MEDIUM);
  const problems = quiz.problems.map((variants, index) => ({
    name: problemName(variants, index, writer),
    groups: groupsOf(
      variants.map((issued) => itemsOf(issued, writer)),
      variants[0]?.points ?? 0,
    ),
  }));
  // Canvas takes a quiz with an id that it knows for a new edition of that one.
  const ident = `atalet_${fingerprint(JSON.stringify([bank, seed, language.code, quiz.problems[0]?.length]), 16)}`;
  const { pictures, length } = writer.written();
  const pack: Draft['pack'] = (png) => {
    const images: Zippable = {};
    for (const { name } of pictures) images[`${MEDIUM.folder}${name}`] = [png(name), { level: 0 }];
    const files = {
      'imsmanifest.xml': xmlFile(manifestXml(ident, Object.keys(images))),
      [ASSESSMENT]: xmlFile(assessmentXml(ident, shortened(titleIn(bank, language.code)), problems)),
    };
    return zipSync({ ...files, ...images }, { mtime: WRITTEN });
  };
  return { pictures, length, pack };
}

export const canvas: QuizFormat = {
  draft,
  upload: {
    megabytes: 50,
    remedy: "Its figures count toward the course's file quota. Fewer variants make it smaller.",
  },
  advice: () => 'Import it under Settings, Import Course Content, QTI .zip file.',
};
