import { InputError } from '../../src/index.ts';
import { fc } from '../support/cases.ts';

/** `FUZZ=100 npx vitest run test/hard` makes a hundred times as many cases, from another seed. */
const LENGTH = Number(process.env.FUZZ ?? 1);

export const fuzz = (runs, arbitrary, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { numRuns: runs * LENGTH, seed: LENGTH });

/** Words that show a bug, or a library's own wording, in a message for a user. */
const LEAK =
  /(?<!unbounded, )\bundefined\b|\[object |Invalid (input|key|string)|Cannot read prop|is not a function|call stack/;

/** `{ value }` or `{ refusal }`. Any error but an InputError in our own words is thrown on. */
export async function attempt(work) {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof InputError) || LEAK.test(error.message) || error.message.length > 5000) throw error;
    return { refusal: error.message };
  }
}

/** The paths of all that is inside `data`. */
function pathsIn(data) {
  if (typeof data !== 'object' || data === null) return [];
  return Object.keys(data).flatMap((key) => [[key], ...pathsIn(data[key]).map((path) => [key, ...path])]);
}

export const lostNumbersIn = (data) =>
  pathsIn(data).filter((path) => {
    const value = path.reduce((owner, key) => owner[key], data);
    return typeof value === 'number' && !Number.isFinite(value);
  });

export const oddNumber = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.constantFrom(-0, 0.1, 90, 180, 360, 1e-7, 1e-15, 1e-30, 1e-200, 5e-324, 1e9, 2 ** 53, 1e30, -1e30, 1e308),
);

const NAMES = ['constructor', 'toString', '__proto__', 'A', 'B', 'x', 'e', 'pi', 'sum', 'two', 'R_A', 'Ix', 'en', 'é'];
const UNITS = ['', 'mm', 'm', 'kN', 'deg', 'rad', '%', 'degC', '1/degC', 'mm^9', 'km^9'.repeat(20), 'mm^-9'.repeat(20)];
const TEXTS = [' ', '{{', '{{b}}', '$', '$b^$', '$1e999$', '[[b]]', '<b>', 'b > 1e999 mm', 'b < 1.2.3 mm', '1 < 2'];

export const formulaIn = (...names) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.constantFrom(...names), oddNumber.map(String), fc.constant('1e999')),
      fc.tuple(tie('any'), fc.constantFrom(...'+-*/^ '), tie('any')).map((pieces) => `(${pieces.join('')})`),
      fc
        .tuple(fc.constantFrom('-', 'sqrt', 'abs', 'exp', 'ln', 'sin', 'tan', 'acos'), tie('any'))
        .map(([name, inner]) => `${name}(${inner})`),
    ),
  })).any;

const oddText = fc.oneof(fc.constantFrom(...NAMES, ...UNITS, ...TEXTS), formulaIn('b', 'h', 'L', 'd', 'x'));

const edit = fc.record({
  how: fc.constantFrom('alike', 'alike', 'alike', 'alike', 'borrow', 'remove', 'repeat', 'rename', 'retype'),
  where: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  number: oddNumber,
  text: oddText,
  name: fc.constantFrom(...NAMES),
  junk: fc.constantFrom(null, true, [], {}, [[]], '12,5', Number.NaN, Number.POSITIVE_INFINITY),
});

function applyEdit(data, { how, where, other, number, text, name, junk }) {
  const paths = pathsIn(data);
  const placeOf = (pick) => {
    const path = paths[pick % paths.length] ?? ['gone'];
    return [path.slice(0, -1).reduce((owner, key) => owner[key], data), path.at(-1)];
  };
  const [owner, key] = placeOf(where);
  const [lender, lent] = placeOf(other);
  const old = owner[key];
  const isList = Array.isArray(owner);
  if (how === 'alike' && typeof old !== 'object') owner[key] = typeof old === 'number' ? number : text;
  if (how === 'borrow') owner[key] = structuredClone(lender[lent]);
  if (how === 'retype') owner[key] = structuredClone(junk);
  if (how === 'repeat' && isList) owner.push(structuredClone(old));
  if (how === 'remove' && isList) owner.splice(Number(key), 1);
  if ((how === 'remove' || how === 'rename') && !isList) delete owner[key];
  if (how === 'rename' && !isList)
    Object.defineProperty(owner, name, { value: old, enumerable: true, writable: true, configurable: true });
  return data;
}

/** One of the sound `samples`, with a few values changed, moved, repeated or removed. */
export const mutantOf = (samples) =>
  fc
    .tuple(fc.noBias(fc.constantFrom(...samples)), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) => edits.reduce(applyEdit, structuredClone(sample)));

/** A sound text with a few stretches replaced by `pieces`. */
export const splicedFrom = (texts, pieces) =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.constantFrom('', ...pieces)), { maxLength: 3 }))
    .map(([sound, splices]) =>
      splices.reduce((text, [pick, cut, piece]) => {
        const at = pick % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + cut);
      }, sound),
    );
