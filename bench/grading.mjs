// `atalet grade` on a class in which half of the problems have a slip that is carried through.
import { openFolder } from '../dist/course/files.js';
import { writeManifest } from '../dist/course/runs/manifest.js';
import { sampleAnswers } from '../dist/course/runs/sample.js';
import { languages, runOf } from './class.mjs';
import { MAIN, measure, round, scratch, target } from './measure.mjs';

/** @param {object} issued @param {number} students */
async function grade(issued, students, withFeedback = false) {
  const folder = openFolder(scratch());
  const part = { ...issued, students: issued.students.slice(0, students) };
  writeManifest(folder, part);
  folder.write('answers.csv', sampleAnswers(part, languages));
  const { seconds, MB } = await measure([
    MAIN,
    'grade',
    folder.path('.'),
    folder.path('answers.csv'),
    ...(withFeedback ? [] : ['--no-feedback']),
  ]);
  folder.remove('feedback');
  return {
    work: withFeedback ? "The same with each student's feedback page" : 'Grading, with the report and grade books',
    students,
    s: round(seconds),
    'ms each': round((1000 * seconds) / students),
    MB,
  };
}

/** @param {boolean} withLarge */
export async function run(withLarge) {
  const issued = runOf(withLarge ? 10_000 : 1000);
  const usual = await grade(issued, 1000);
  const usualWithPages = await grade(issued, 1000, true);
  if (!withLarge) return console.table([usual, usualWithPages]);
  const large = await grade(issued, 10_000);
  const largeWithPages = await grade(issued, 10_000, true);
  console.table([usual, large, usualWithPages, largeWithPages]);
  target('A student at 10,000, times that at 1,000', large['ms each'] / usual['ms each'], { atMost: 1.2 });
  target('Grading 10,000, MB', Math.max(large.MB, largeWithPages.MB), { atMost: 500 });
}
