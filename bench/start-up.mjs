// The quick commands, against Node doing nothing.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN, measure, percentile, round, scratch, target } from './measure.mjs';

const ROUNDS = 15;

/** A beam with this many loads. @param {number} count */
function modelFile(count) {
  const loads = Array.from(
    { length: count },
    (_, n) => `  - { type: point, x: ${(10 * (n + 1)) / (count + 1)}, down: 5 }\n`,
  );
  const supports = '[{ name: A, type: pin, x: 0 }, { name: B, type: roller, x: 10 }]';
  const file = join(scratch(), 'beam.yaml');
  writeFileSync(
    file,
    `kind: beam\nunits: { length: m, force: kN }\nlength: 10\nsupports: ${supports}\nloads:\n${loads.join('')}`,
  );
  return file;
}

export async function run() {
  const commands = Object.entries({
    'node -e 0': ['-e', '0'],
    'atalet list': [MAIN, 'list'],
    'atalet solve, 3 loads': [MAIN, 'solve', modelFile(3)],
    'atalet solve, 30 loads': [MAIN, 'solve', modelFile(30)],
  }).map(([work, args]) => ({ work, args, times: [] }));
  // Reading these certificates slows every start of Node alike, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  for (let n = 0; n < ROUNDS; n++) {
    for (const { args, times } of commands) {
      const start = performance.now();
      if (spawnSync(process.execPath, args, { env }).status !== 0) throw new Error(`${args.join(' ')} failed.`);
      times.push(performance.now() - start);
    }
  }
  const rows = [];
  for (const { work, args, times } of commands)
    rows.push({ work, ms: round(percentile(times, 0.5)), MB: (await measure(args, 2)).MB });
  console.table(rows);
  for (const { work, ms } of rows.slice(1, 3)) target(`${work}, times node -e 0`, ms / rows[0].ms, { atMost: 4 });
}
