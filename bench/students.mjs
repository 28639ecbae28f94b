// Made-up students, each of whom fills in a variant's boxes with one kind of error.
import { problemOf } from '../dist/problems/create.js';
import { familyNamed } from '../dist/problems/registry.js';
import { work } from '../dist/problems/steps.js';
import { evaluate } from '../dist/quantities/evaluate.js';
import { parseFormula } from '../dist/quantities/expression.js';
import { toShown } from '../dist/quantities/units.js';

/** @typedef {{ answers: Record<string, string>, name?: string }} Paper `name` is the given or step that went wrong. */

const pick = (items, random) => items[Math.floor(random() * items.length)];
const numberParts = ({ parts }) => parts.filter(({ value }) => typeof value === 'number');

/** @returns {Paper | undefined} Nothing where the working leads to no number, since the student would look again. */
function paperOf(variant, valueFor, random, name) {
  const decimals = pick([2, 3], random);
  const values = numberParts(variant).map((part) => [part.id, valueFor(part)]);
  if (!values.every(([, value]) => Number.isFinite(value))) return undefined;
  return { name, answers: Object.fromEntries(values.map(([id, value]) => [id, value.toExponential(decimals)])) };
}

/** From 5% to 50% too large, or as many times too small. */
const someFactor = (random) => (1.05 + 0.45 * random()) ** pick([1, -1], random);

/** The number with one digit changed by up to three, or two neighbouring digits swapped. */
function misread(value, random) {
  const [mantissa, power] = Number(Math.abs(value).toPrecision(6)).toExponential().split('e');
  const digits = [...mantissa.replace('.', '')].map(Number);
  const others = digits.flatMap((digit, at) => [
    ...[-3, -2, -1, 1, 2, 3].map((by) => digits.with(at, digit + by)),
    ...(at > 0 && digits[at - 1] !== digit ? [digits.with(at, digits[at - 1]).with(at - 1, digit)] : []),
  ]);
  const other = pick(
    others.filter((it) => it[0] > 0 && it.every((digit) => digit >= 0 && digit <= 9)),
    random,
  );
  return Math.sign(value) * Number(`0.${other.join('')}e${Number(power) + 1}`);
}

/** Misreads a digit of one given as the sheet prints it, and then works perfectly. */
export function miscopier(variant, random) {
  const { givens, units } = problemOf(familyNamed(variant.family, variant.version), variant);
  const [name, given] = pick(
    Object.entries(givens).filter(([, { value }]) => value !== 0),
    random,
  );
  const shown = toShown(given.value, given, units);
  const values = work({ ...variant.givens, [name]: (given.value * misread(shown, random)) / shown }, variant.steps);
  return paperOf(variant, ({ id }) => values.get(id), random, name);
}

/** Gets one wrong number in a step that is not asked, and is otherwise perfect. */
export function miscalculator(variant, random) {
  const unasked = variant.steps.filter(({ name }) => !variant.parts.some(({ id }) => id === name));
  const [wrong, factor] = [pick(unasked, random), someFactor(random)];
  if (!wrong) return undefined;
  const values = work(variant.givens, variant.steps, {
    carry: (step, value) => (step === wrong ? factor * value : value),
  });
  return paperOf(variant, ({ id }) => values.get(id), random, wrong.name);
}

/** Keeps three figures in every step, and in each term of a sum. */
export function rounder(variant) {
  const three = (value) => Number(value.toPrecision(3));
  const values = new Map(Object.entries(variant.givens));
  const worked = (node) => {
    if (node.type !== 'binary') return evaluate(node, values);
    const isSum = '+-'.includes(node.operator);
    const [left, right] = [node.left, node.right].map((it) => ({
      type: 'number',
      value: isSum ? three(worked(it)) : worked(it),
    }));
    return evaluate({ ...node, left, right }, values);
  };
  const answers = {};
  for (const { name, formula, factor = 1 } of variant.steps) {
    answers[name] = three(worked(parseFormula(formula)) / factor);
    values.set(name, answers[name] * factor);
  }
  return { answers: Object.fromEntries(numberParts(variant).map(({ id }) => [id, answers[id].toExponential(2)])) };
}

/** Writes the key times 0.2 to 5 in each box. */
export function guesser(variant, random) {
  return paperOf(variant, ({ value }) => value * (0.2 + 4.8 * random()), random);
}

/** Hands in the key of another variant. */
export function copier(variant, other, random) {
  return paperOf(variant, ({ id }) => other.parts.find((part) => part.id === id)?.value ?? 0, random);
}
