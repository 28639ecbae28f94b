import { Zip, ZipDeflate } from 'fflate';
import { element, escapeMarkup, tag, type Xml, xmlFile } from '../../documents/xml.ts';
import type { Value } from './write-table.ts';

// An XLSX file, packed as its rows come. The libraries hold every cell at once, which for 10,000 students takes 700 MB.

export interface Worksheet {
  name: string;
  widths: readonly number[];
  /** The first is the headings. */
  rows: Iterable<readonly Value[]>;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = { xmlns: `${SCHEMAS}/spreadsheetml/2006/main` };
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAX_TEXT = 1000;
const CHUNK = 1 << 16;

/** Plain, text, and bold text. Text is stored as text, so an id keeps its zeros and "=1+1" is no formula. */
const STYLES = element('styleSheet', MAIN, {
  xml:
    '<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>' +
    '<cellXfs><xf/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
});

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function cellXml(value: Value, column: number, row: number): string {
  const place = `${columnName(column)}${row}`;
  if (typeof value !== 'string') return Number.isFinite(value) ? `<c r="${place}"><v>${value}</v></c>` : '';
  const text = value
    .slice(0, MAX_TEXT)
    .replace(/[^\P{Cc}\n\t]|[\uFFFE\uFFFF]|\p{Cs}/gu, '\uFFFD')
    // A spreadsheet reads _x000D_ as the character of that number, unless its first _ is written in the same way.
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${place}" s="${row === 1 ? 2 : 1}" t="inlineStr"><is><t xml:space="preserve">${escapeMarkup(text)}</t></is></c>`;
}

function* sheetXml({ widths, rows }: Worksheet): Generator<string> {
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const frozen =
    '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>';
  let text = `<worksheet xmlns="${MAIN.xmlns}"><sheetViews>${frozen}</sheetViews><cols>${columns.join('')}</cols><sheetData>`;
  let row = 0;
  for (const values of rows) {
    row++;
    text += `<row r="${row}">${values.map((value, column) => cellXml(value, column, row)).join('')}</row>`;
    if (text.length < CHUNK) continue;
    yield text;
    text = '';
  }
  yield `${text}</sheetData></worksheet>`;
}

function relationships(targets: readonly [type: string, target: string][]): Xml {
  const listed = targets.map(([type, Target], index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONS}/${type}`, Target }),
  );
  return element('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, ...listed);
}

/** Everything but the sheets, by path. */
function fixedParts(sheets: readonly Worksheet[]): Record<string, Xml> {
  const parts = [
    ...sheets.map((_, index): [string, string] => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
    ['styles', 'styles.xml'] satisfies [string, string],
  ];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(([type, path]) =>
    element('Override', {
      PartName: `/xl/${path}`,
      ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
    }),
  );
  const names = sheets.map(({ name }, index) =>
    element('sheet', { name, sheetId: String(index + 1), 'r:id': `rId${index + 1}` }),
  );
  return {
    '[Content_Types].xml': element(
      'Types',
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      element('Default', {
        Extension: 'rels',
        ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
      }),
      element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
      ...types,
    ),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships(parts),
    'xl/workbook.xml': element(
      'workbook',
      { ...MAIN, 'xmlns:r': RELATIONS },
      tag('bookViews', tag('workbookView')),
      tag('sheets', ...names),
    ),
    'xl/styles.xml': STYLES,
  };
}

export function toWorkbook(sheets: readonly Worksheet[]): Uint8Array {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  const add = (path: string, pieces: Iterable<string | Buffer>): void => {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (const piece of pieces) file.push(Buffer.from(piece));
    file.push(new Uint8Array(), true);
  };
  for (const [path, part] of Object.entries(fixedParts(sheets))) add(path, [xmlFile(part)]);
  for (const [index, sheet] of sheets.entries()) add(`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet));
  zip.end();
  return Buffer.concat(packed);
}
