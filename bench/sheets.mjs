// The default run, PDF sheets, HTML sheets and solutions, and the drawing of their variants.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVariant, listFamilies } from '../dist/index.js';
import { SEED } from './class.mjs';
import { MAIN, measure, percentile, round, scratch, target } from './measure.mjs';
import { buildReleased, RELEASED } from './released.mjs';

const [USUAL, LARGE, FRESH] = [200, 2000, 20];
const VARIANTS_PER_FAMILY = 300;
const ROUNDS = 3;

/** @param {string} main @param {number} students @param {string[]} flags */
async function generate(main, students, ...flags) {
  const out = scratch();
  const result = await measure([
    main,
    'generate',
    '--seed',
    SEED,
    '--students',
    String(students),
    '--out',
    out,
    ...flags,
  ]);
  const solutions = readdirSync(out, { recursive: true, encoding: 'utf8' }).filter((it) =>
    /^solutions.+html$/.test(it),
  );
  const kB = Math.max(0, ...solutions.map((name) => statSync(join(out, name)).size / 1000));
  rmSync(out, { recursive: true });
  return { students, kB, ...result };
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
  const released = buildReleased();
  const [PDF, HTML] = [
    ['--format', 'pdf', '--no-solutions'],
    ['--format', 'html'],
  ];
  const works = {
    ready: (size) => timed('browser-alone.mjs', ['ready'], size),
    all: (size) => generate(MAIN, size),
    pdf: (size) => generate(MAIN, size, ...PDF),
    html: (size) => generate(MAIN, size, ...HTML),
    htmlSheets: (size) => generate(MAIN, size, ...HTML, '--no-solutions'),
    drawn: (size) => timed('draw.mjs', [], size),
    ...(released && {
      releasedPdf: (size) => generate(released, size, ...PDF),
      releasedHtml: (size) => generate(released, size, ...HTML),
    }),
  };
  // The first start unpacks the browser.
  await generate(MAIN, 1);
  const fresh = await timed('browser-alone.mjs', ['fresh'], FRESH);
  const usual = await mediansOf(works);
  const atSizes = async (name) => (withLarge ? [usual[name], await works[name](LARGE)] : [usual[name]]);
  const [all, pdf, html, htmlSheets, drawn] = [
    await atSizes('all'),
    await atSizes('pdf'),
    await atSizes('html'),
    await atSizes('htmlSheets'),
    await atSizes('drawn'),
  ];
  const { ready, releasedPdf, releasedHtml } = usual;
  const rows = Object.entries({
    'A fresh browser for each sheet': [fresh],
    'The browser alone, on ready pages': [ready],
    'The default run': all,
    'PDF sheets, class.pdf and the key': pdf,
    'HTML sheets and solutions': html,
    'HTML sheets alone': htmlSheets,
    'Drawing fair variants': drawn,
    ...(released && { [`PDF sheets at ${RELEASED}`]: [releasedPdf], [`HTML at ${RELEASED}`]: [releasedHtml] }),
  });
  console.table(
    rows.flatMap(([work, runs]) =>
      runs.map((it) => ({ work, students: it.students, s: round(it.seconds), 'ms each': round(each(it)), MB: it.MB })),
    ),
  );

  target('PDF sheets, times as fast as a fresh browser each', each(fresh) / each(pdf[0]), { atLeast: 7 });
  target("PDF sheets, times the browser's own time", pdf[0].seconds / ready.seconds, { atMost: 1.5 });
  target('The default run, times PDF sheets alone', all[0].seconds / pdf[0].seconds, { atMost: 2.5 });
  if (released) {
    target(`PDF sheets, times those of ${RELEASED}`, pdf[0].seconds / releasedPdf.seconds, { atMost: 0.8 });
    target(`HTML sheets and solutions, times those of ${RELEASED}`, html[0].seconds / releasedHtml.seconds, {
      atMost: 0.6,
    });
  } else console.log(`skipped The comparisons with ${RELEASED}, which needs the project's history.`);
  target("The largest solution's HTML, kB", html[0].kB, { atMost: 450 });
  if (withLarge) {
    target(`The default run for each of ${LARGE}, times that of ${USUAL}`, each(all[1]) / each(all[0]), {
      atMost: 1.2,
    });
    target(`The default run at ${LARGE}, MB`, all[1].MB, { atMost: 1000 });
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
