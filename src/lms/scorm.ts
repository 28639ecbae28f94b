import { strToU8, zipSync } from 'fflate';
import Handlebars from 'handlebars';
import { titleIn } from '../documents/course.ts';
import type { Languages } from '../documents/languages.ts';
import type { Homework } from '../practice/kit.ts';
import { homeworkId } from '../practice/make-kit.ts';
import { offlinePage } from './offline.ts';

const PAGE = 'index.html';

function manifest(id: string, title: string): string {
  // XML has no way to write a control character.
  const text = Handlebars.escapeExpression(title.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' '));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="atalet-${id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${text}</title>
      <item identifier="problems-${id}" identifierref="page"><title>${text}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}"><file href="${PAGE}"/></resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package of one page, which draws and marks a bank's problems in the learner's browser. */
export function scormPackage(languages: Languages, homework: Homework, codes: readonly string[]): Uint8Array {
  const { bank } = homework;
  return zipSync({
    'imsmanifest.xml': strToU8(manifest(homeworkId(homework), titleIn(bank, codes[0] ?? 'en'))),
    [PAGE]: strToU8(offlinePage(languages, { bank, codes, homework })),
  });
}
