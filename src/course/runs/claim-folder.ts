import { isDeepStrictEqual } from 'node:util';
import { isDerived } from '../../problems/own/working/derivation.ts';
import { InputError, quote } from '../../quantities/errors.ts';
import type { Folder } from '../files.ts';
import { MANIFEST, readManifest } from './manifest.ts';
import { type Enrolled, languagesOf, type Run } from './run.ts';

const PAGES = ['sheets', 'solutions', 'class.pdf', 'index.html'];
const GRADING = ['feedback', 'report.html', 'grades.csv', 'grades.xlsx', 'moodle.csv', 'canvas.csv'];
/** An instructor may have typed into these, so they are never deleted. */
const HANDWORK = ['answers.csv', 'overrides.csv'];

export function pagePath(
  kind: 'sheets' | 'solutions' | 'feedback',
  { file }: Enrolled,
  lang: string,
  format: string,
): string {
  return `${kind}/${file}.${lang}.${format}`;
}

/** How a run differs from the one in the folder. More students, other languages or another title do not make it differ. */
function differenceFrom(old: Run, run: Run): string | undefined {
  if (old.seed !== run.seed) return `its seed is ${quote(old.seed)}`;
  const students = new Map(run.students.map((student) => [student.id, student]));
  const left = old.students.find(({ id }) => !students.has(id));
  if (left) return `it has the student ${quote(left.id)}, and this class does not`;
  const issued = ({ variants }: Enrolled): unknown[] =>
    variants.map(({ family, layout, units, deflection, givens }) => [
      family,
      layout,
      units,
      deflection,
      Object.entries(givens).filter(([name]) => !isDerived(name)),
    ]);
  const changed = old.students.some(
    (student) => !isDeepStrictEqual(issued(student), issued(students.get(student.id) ?? student)),
  );
  return changed ? 'its problems are different' : undefined;
}

/** Moves a file to a free name beside it, such as answers.old1.csv. */
function setAside(folder: Folder, name: string, notify: (message: string) => void): void {
  for (let n = 1; ; n++) {
    const kept = name.replace(/\.\w+$/, `.old${n}$&`);
    if (folder.has(kept)) continue;
    folder.write(kept, folder.read(name));
    folder.remove(name);
    notify(`The old ${name} is kept as ${kept}.`);
    return;
  }
}

function clear(folder: Folder, notify: (message: string) => void): void {
  for (const name of [MANIFEST, ...HANDWORK].filter(folder.has)) {
    setAside(folder, name, notify);
  }
  for (const name of [...PAGES, ...GRADING, 'key.csv']) folder.remove(name);
}

/** Removes the pages that the new run would write differently or not at all, so that those left can be kept. */
function removeOutdated(folder: Folder, old: Run, run: Run): void {
  const restyled = old.look !== run.look || !isDeepStrictEqual(old.bank, run.bank);
  const students = new Map(run.students.map((student) => [student.id, student]));
  for (const was of old.students) {
    const now = students.get(was.id);
    const kept = now && !restyled && now.name === was.name && now.file === was.file ? languagesOf(now, run) : [];
    const outdated = languagesOf(was, old).filter((lang) => !kept.some((it) => it === lang));
    for (const kind of ['sheets', 'solutions'] as const) {
      for (const path of outdated.flatMap((lang) =>
        ['html', 'pdf'].map((format) => pagePath(kind, was, lang, format)),
      )) {
        folder.remove(path);
      }
    }
  }
  folder.remove('class.pdf');
}

/** Makes the folder ready for a run. It refuses to overwrite anything but the same run, unless forced. */
export function claimFolder(folder: Folder, run: Run, force: boolean, notify: (message: string) => void): void {
  const remedy = 'Choose another folder with --out, or replace it with --force.';
  let old: Run | undefined;
  let conflict: string | undefined;
  if (folder.has(MANIFEST)) {
    try {
      old = readManifest(folder);
      const difference = differenceFrom(old, run);
      conflict = difference && `holds a different run: ${difference}`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      conflict = `has a ${MANIFEST} that cannot be read`;
    }
  } else {
    const present = [...PAGES, ...HANDWORK, 'key.csv'].find(folder.has);
    conflict = present && `already has ${present}, which is not from a run`;
  }
  if (conflict && !force) throw new InputError(`${folder.path('.')} ${conflict}. ${remedy}`);
  // With no manifest, the folders of those names are somebody else's: they are written into, and not emptied.
  if (conflict && folder.has(MANIFEST)) clear(folder, notify);
  else if (conflict) for (const name of HANDWORK.filter(folder.has)) setAside(folder, name, notify);
  else if (old) removeOutdated(folder, old, run);
}
