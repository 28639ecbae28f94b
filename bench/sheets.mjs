// PDF sheets, HTML sheets and solutions, and the drawing of their variants.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createVariant, listFamilies } from '../dist/index.js';
import { SEED } from './class.mjs';
import { MAIN, measure, percentile, round, scratch, target } from './measure.mjs';

const [USUAL, LARGE, FRESH, WITH_SOLUTIONS] = [200, 2000, 20, 40];
const VARIANTS_PER_FAMILY = 300;
const ROUNDS = 3;

/** @param {number} students @param {string[]} flags */
async function generate(students, ...flags) {
  const out = scratch();
  const result = await measure([
    MAIN,
    'generate',
    '--seed',
    SEED,
    '--students',
    String(students),
    '--out',
    out,
    ...flags,
  ]);
  rmSync(out, { recursive: true });
  return { students, ...result };
}

/** A script that times itself. @param {string} name @param {string[]} before @param {number} students */
async function timed(name, before, students) {
  const { stdout, MB } = await measure([fileURLToPath(new URL(name, import.meta.url)), ...before, String(students)]);
  return { students, seconds: Number(stdout), MB };
}

/**
 * The median run of each work at the usual size. They take turns, so that a slow minute of the machine falls on all.
 * @param {Record<string, (size: number) => Promise<{ seconds: number }>>} works
 */
async function mediansOf(works) {
  const turns = Object.entries(works).map(([name, work]) => ({ name, work, runs: [] }));
  for (let n = 0; n < ROUNDS; n++) for (const { work, runs } of turns) runs.push(await work(USUAL));
  return Object.fromEntries(
    turns.map(({ name, runs }) => [name, runs.sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1]]),
  );
}

/** Milliseconds for a variant of each family, once the code is warm. */
function familyTimes() {
  const timeOf = (id, count) => {
    const start = performance.now();
    for (let seed = 0; seed < count; seed++) createVariant(id, { seed });
    return (performance.now() - start) / count;
  };
  for (const { id } of listFamilies()) timeOf(id, 50);
  return listFamilies().map(({ id }) => ({ id, ms: timeOf(id, VARIANTS_PER_FAMILY) }));
}

/** @param {{ students: number, seconds: number }} run */
const each = ({ students, seconds }) => (1000 * seconds) / students;

/** @param {boolean} withLarge */
export async function run(withLarge) {
  const works = {
    ready: (size) => timed('browser-alone.mjs', ['ready'], size),
    pdf: (size) => generate(size, '--format', 'pdf', '--no-solutions'),
    html: (size) => generate(size, '--format', 'html'),
    htmlSheets: (size) => generate(size, '--format', 'html', '--no-solutions'),
    drawn: (size) => timed('draw.mjs', [], size),
  };
  // The first start unpacks the browser.
  await generate(1);
  const fresh = await timed('browser-alone.mjs', ['fresh'], FRESH);
  const usual = await mediansOf(works);
  const atSizes = async (name) => (withLarge ? [usual[name], await works[name](LARGE)] : [usual[name]]);
  const [pdf, html, htmlSheets, drawn] = [
    await atSizes('pdf'),
    await atSizes('html'),
    await atSizes('htmlSheets'),
    await atSizes('drawn'),
  ];
  const { ready } = usual;
  const both = await generate(WITH_SOLUTIONS, '--format', 'pdf');
  const rows = Object.entries({
    'A fresh browser for each sheet': [fresh],
    'The browser alone, on ready pages': [ready],
    'PDF sheets and class.pdf': pdf,
    'The same with PDF solutions': [both],
    'HTML sheets and solutions': html,
    'HTML sheets alone': htmlSheets,
    'Drawing fair variants': drawn,
  });
  console.table(
    rows.flatMap(([work, runs]) =>
      runs.map((it) => ({ work, students: it.students, s: round(it.seconds), 'ms each': round(each(it)), MB: it.MB })),
    ),
  );

  target('PDF sheets, times as fast as a fresh browser each', each(fresh) / each(pdf[0]), { atLeast: 7 });
  target("PDF sheets, times the browser's own time", pdf[0].seconds / ready.seconds, { atMost: 1.5 });
  if (withLarge) {
    target(`A PDF sheet at ${LARGE}, times that at ${USUAL}`, each(pdf[1]) / each(pdf[0]), { atMost: 1.2 });
    target(`PDF sheets at ${LARGE}, MB`, pdf[1].MB, { atMost: 1000 });
  }
  target('HTML, share of the PDF time', html[0].seconds / pdf[0].seconds, { atMost: 0.333 });
  target('Drawing, share of the HTML time', drawn[0].seconds / html[0].seconds, { atMost: 0.25 });
  const times = familyTimes().sort((a, b) => b.ms - a.ms);
  const median = percentile(
    times.map(({ ms }) => ms),
    0.5,
  );
  console.log(
    `The median family takes ${round(median)} ms. The slowest: ${times
      .slice(0, 5)
      .map(({ id, ms }) => `${id} ${round(ms)}`)
      .join(', ')}.`,
  );
  target('The slowest family, times the median', times[0].ms / median, { atMost: 5 });
}
