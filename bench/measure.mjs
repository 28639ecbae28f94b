// Runs processes, and watches their time and memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));

const root = mkdtempSync(join(tmpdir(), 'atalet-bench-'));
process.once('exit', () => rmSync(root, { recursive: true, force: true }));

/** A new folder, which goes when the benchmark ends. */
export const scratch = () => mkdtempSync(join(root, 'run-'));

/** @param {string} path */
function readProc(path) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** @param {number} pid @returns {number[]} */
function treeOf(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readProc(`${pid}/task/${task}/children`).match(/\d+/g) ?? [],
    );
    return [pid, ...children.map(Number).flatMap(treeOf)];
  } catch {
    return [];
  }
}

/** @param {string} path @param {string} field */
const megabytesIn = (path, field) =>
  Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(readProc(path))?.[1] ?? 0) / 1024;

/**
 * The peak in MB of these processes with their descendants, on Linux. A browser's processes share much of their memory, so
 * their proportional sizes are added. The kernel's own peak for the first covers what falls between two samples.
 * @param {number[]} pids
 */
export function watchMemory(pids, everyMs = 400) {
  let peak = 0;
  const sample = () => {
    const all = pids.flatMap(treeOf).reduce((sum, pid) => sum + megabytesIn(`${pid}/smaps_rollup`, 'Pss'), 0);
    peak = Math.max(peak, all, megabytesIn(`${pids[0]}/status`, 'VmHWM'));
  };
  const timer = setInterval(sample, everyMs);
  return () => {
    clearInterval(timer);
    return Math.round(peak);
  };
}

/**
 * Runs Node to its end, which must be a good one.
 * @param {string[]} args
 */
export async function measure(args, everyMs = 400) {
  const start = performance.now();
  const child = spawn(process.execPath, args);
  const peak = watchMemory([child.pid], everyMs);
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'exit'),
  ]);
  const result = { seconds: (performance.now() - start) / 1000, MB: peak(), stdout: stdout.join('') };
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr.join('')}`);
  return result;
}

/** @param {number[]} values @param {number} share */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** @param {number} value */
export const round = (value) => Number(value.toPrecision(3));

/**
 * Prints how a figure stands to its target. A miss makes the benchmark end with 1.
 * @param {string} what @param {number} value @param {{ atMost?: number, atLeast?: number }} bound
 */
export function target(what, value, { atMost = Number.POSITIVE_INFINITY, atLeast = 0 }) {
  const holds = value <= atMost && value >= atLeast;
  console.log(
    `${holds ? 'holds ' : 'MISSES'}  ${what}: ${round(value)} (${atLeast ? `at least ${atLeast}` : `at most ${atMost}`})`,
  );
  if (!holds) process.exitCode = 1;
}
