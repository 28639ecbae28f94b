import type { Hono } from 'hono';
import { MEGABYTE } from '../../course/files.ts';
import { canvasCsv, gradeRows, gradesWorkbook, moodleCsv } from '../../course/results/grade-books.ts';
import { labelsOf } from '../../course/runs/run.ts';
import { toCsv } from '../../course/tables/write-table.ts';
import { titleIn } from '../../documents/course.ts';
import { fillLayout } from '../../documents/pages/layouts.ts';
import { instructorPage, type Visit } from '../http/instructor-page.ts';
import { attachment, CSV_TYPE } from '../http/render.ts';
import { found } from '../refusal.ts';
import type { Env } from '../site.ts';
import type { Assignment } from '../store/assignments.ts';
import { filesOf, printOf, readChunk } from '../store/prints.ts';
import { issueSheets } from '../store/sheets.ts';
import { membersOf } from '../store/students.ts';
import { ownAssignment } from '../work/owned.ts';
import { classMarks, enrolledIn, type MemberMarks } from '../work/results.ts';
import { timeText } from './forms/times.ts';
import { assignmentPath, assignmentTitle } from './subjects.ts';

const TYPES: Record<string, string> = {
  csv: CSV_TYPE,
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  zip: 'application/zip',
};

type GradeBook = (marks: MemberMarks[], labels: string[], title: string) => string | Uint8Array;

const GRADE_BOOKS = new Map<string, GradeBook>([
  ['grades.xlsx', gradesWorkbook],
  ['grades.csv', (marks, labels) => toCsv(gradeRows(marks, labels), { mark: true })],
  ['moodle.csv', (marks, _, title) => moodleCsv(marks, title)],
  ['canvas.csv', (marks, _, title) => canvasCsv(marks, title)],
]);

export async function printingView({ site: { db }, set }: Visit, assignment: Assignment): Promise<object> {
  const print = await printOf(db, assignment);
  const files = print?.state === 'done' ? await filesOf(db, print) : undefined;
  const sizeOf = (name: string): string | undefined =>
    files?.has(name) ? set.count(Math.ceil((10 * (files.get(name) ?? 0)) / MEGABYTE) / 10) : undefined;
  return {
    path: assignmentPath(assignment),
    busy: print?.state === 'waiting' || print?.state === 'running',
    percent: print?.percent,
    fault: print?.fault,
    booklet: sizeOf('class.pdf'),
    key: sizeOf('key.pdf'),
    archive: sizeOf('all.zip'),
    made: timeText(print?.created, assignment.course.time_zone, set),
    outdated: files && print?.students !== (await membersOf(db, assignment.course.id)).length,
    students: set.count(print?.students ?? 0),
  };
}

async function printedFile({ c, site: { db } }: Visit, assignment: Assignment, name: string): Promise<ReadableStream> {
  const print = found(await printOf(db, assignment));
  const size = found(print.state === 'done' ? (await filesOf(db, print)).get(name) : undefined);
  c.header('Content-Length', String(size));
  let [place, sent] = [0, 0];
  return new ReadableStream({
    async pull(stream) {
      const chunk = found(await readChunk(db, print, name, place++));
      stream.enqueue(chunk);
      sent += chunk.length;
      if (sent >= size) stream.close();
    },
  });
}

async function contentOf(
  visit: Visit,
  assignment: Assignment,
  name: string,
): Promise<string | ArrayBuffer | ReadableStream> {
  const { site, now } = visit;
  const { bank } = assignment;
  if (name === 'answers.csv') {
    const members = await membersOf(site.db, assignment.course.id);
    const students = enrolledIn(assignment, members, await issueSheets(site.db, assignment, members, now));
    const labels = labelsOf({ bank, students });
    return toCsv([['student', 'name', ...labels], ...students.map((it) => [it.id, it.name, ...labels.map(() => '')])]);
  }
  const write = GRADE_BOOKS.get(name);
  if (!write) return printedFile(visit, assignment, name);
  const marks = await classMarks(site.db, assignment, site.languages);
  const content = write(
    marks,
    labelsOf({ bank, students: marks.map(({ student }) => student) }),
    titleIn(bank, assignment.lang),
  );
  return typeof content === 'string' ? content : new Uint8Array(content).buffer;
}

export function downloads(app: Hono<Env>): void {
  instructorPage(app, '/assignments/:assignment/printing', {
    find: ownAssignment,
    async show(visit, assignment) {
      const view = { ...(await printingView(visit, assignment)), csrf: visit.csrf };
      return visit.c.html(fillLayout(visit.site.layouts, 'printing', visit.set, view));
    },
  });

  instructorPage(app, '/assignments/:assignment/files/:name', {
    find: ownAssignment,
    async show(visit, assignment) {
      const name = visit.param('name');
      const headers = attachment(
        `${assignmentTitle(visit, assignment)}-${name}`,
        TYPES[name.split('.')[1] ?? ''] ?? '',
      );
      return visit.c.body(await contentOf(visit, assignment, name), 200, headers);
    },
  });
}
