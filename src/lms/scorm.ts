import { strToU8, zipSync } from 'fflate';
import { titleIn } from '../documents/course.ts';
import type { Languages } from '../documents/languages/languages.ts';
import { element, tag, type Xml, xmlFile } from '../documents/xml.ts';
import type { Homework } from '../practice/kit.ts';
import { homeworkId } from '../practice/make-kit.ts';
import { offlinePage } from './offline.ts';

const PAGE = 'index.html';

function manifest(id: string, text: string): Xml {
  const title = tag('title', text);
  const item = element('item', { identifier: `problems-${id}`, identifierref: 'page' }, title);
  const page = { identifier: 'page', type: 'webcontent', 'adlcp:scormtype': 'sco', href: PAGE };
  return element(
    'manifest',
    {
      identifier: `atalet-${id}`,
      version: '1',
      xmlns: 'http://www.imsproject.org/xsd/imscp_rootv1p1p2',
      'xmlns:adlcp': 'http://www.adlnet.org/xsd/adlcp_rootv1p2',
    },
    tag('metadata', tag('schema', 'ADL SCORM'), tag('schemaversion', '1.2')),
    element('organizations', { default: 'course' }, element('organization', { identifier: 'course' }, title, item)),
    tag('resources', element('resource', page, element('file', { href: PAGE }))),
  );
}

/** A SCORM 1.2 package of one page, which draws and marks a bank's problems in the learner's browser. */
export function scormPackage(languages: Languages, homework: Homework, codes: readonly string[]): Uint8Array {
  const { bank } = homework;
  return zipSync({
    'imsmanifest.xml': xmlFile(manifest(homeworkId(homework), titleIn(bank, codes[0] ?? 'en'))),
    [PAGE]: strToU8(offlinePage(languages, { bank, codes, homework })),
  });
}
