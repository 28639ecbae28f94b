import { parse } from 'csv-parse/sync';
import type { Folder } from '../files.ts';
import { toCsv } from '../tables/write-table.ts';
import { labelsOf, questionsOf, type Run } from './run.ts';

export function keyCsv({ students }: Run): string {
  const rows = students.flatMap((student) =>
    questionsOf(student).map(({ label, variant, part }) => [
      student.id,
      label,
      variant.family,
      part.id,
      part.value,
      part.unit,
    ]),
  );
  return toCsv([['student', 'question', 'family', 'part', 'value', 'unit'], ...rows]);
}

function isUnfilled(form: Buffer): boolean {
  try {
    const [heading = [], ...rows]: string[][] = parse(form, { bom: true });
    return heading.length > 1 && rows.every(([, ...answers]) => answers.every((answer) => answer === ''));
  } catch {
    return false;
  }
}

/** Writes the blank form. One that has been filled in stays where it is, and the blank one goes beside it. */
export function writeAnswerForm(folder: Folder, run: Run, notify: (message: string) => void): void {
  const labels = labelsOf(run);
  const form = toCsv([['student', ...labels], ...run.students.map(({ id }) => [id, ...labels.map(() => '')])]);
  const isFilled = folder.has('answers.csv') && !isUnfilled(folder.read('answers.csv'));
  folder.write(isFilled ? 'answers.blank.csv' : 'answers.csv', form);
  if (isFilled) notify('answers.csv has answers in it, and is left as it is. The new blank form is answers.blank.csv.');
}
