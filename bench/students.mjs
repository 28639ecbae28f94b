// Made-up students, each of whom fills in a variant's boxes with one kind of error.

import { familyNamed } from '../dist/families/registry.js';
import { drawVariant, problemOf } from '../dist/problems/create.js';
import { work } from '../dist/problems/steps.js';
import { evaluate } from '../dist/quantities/evaluate.js';
import { parseFormula } from '../dist/quantities/expression.js';
import { shownUnit, toShown } from '../dist/quantities/units.js';

/** @typedef {{ answers: Record<string, string>, name?: string, mistake?: string }} Paper `name` went wrong by `mistake`. */

const pick = (items, random) => items[Math.floor(random() * items.length)];
const numberParts = ({ parts }) => parts.filter(({ value }) => typeof value === 'number');

/** @returns {Paper | undefined} Nothing where the working leads to no number, since the student would look again. */
function paperOf(variant, valueFor, random, made = {}) {
  const decimals = pick([2, 3], random);
  const values = numberParts(variant).map((part) => [part.id, valueFor(part)]);
  if (!values.every(([, value]) => Number.isFinite(value))) return undefined;
  return { ...made, answers: Object.fromEntries(values.map(([id, value]) => [id, value.toExponential(decimals)])) };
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
  return paperOf(variant, ({ id }) => values.get(id), random, { name, mistake: 'miscopiedGiven' });
}

/** Gets one wrong number in a step that is not asked, and is otherwise perfect. */
export function miscalculator(variant, random) {
  const unasked = variant.steps.filter(({ name }) => !variant.parts.some(({ id }) => id === name));
  const [wrong, factor] = [pick(unasked, random), someFactor(random)];
  if (!wrong) return undefined;
  const values = work(variant.givens, variant.steps, {
    carry: (step, value) => (step === wrong ? factor * value : value),
  });
  return paperOf(variant, ({ id }) => values.get(id), random, { name: wrong.name, mistake: 'wrongIntermediate' });
}

/** Takes every span in feet or metres as it stands, in a problem that is otherwise in inches or smaller metric units. */
export function nonConverter(variant, random) {
  const { givens, units } = problemOf(familyNamed(variant.family, variant.version), variant);
  const spans = Object.entries(givens).filter(([, it]) => /^(ft|m)$/.test(shownUnit(it, units)));
  const small = [...Object.values(givens), ...variant.steps].some((it) => /^(in|cm|mm)\b/.test(shownUnit(it, units)));
  if (spans.length === 0 || !small) return undefined;
  const ratio = { SI: 1000, metric: 100, US: 12 }[variant.units];
  const left = Object.fromEntries(spans.map(([name, { value }]) => [name, value / ratio]));
  const values = work({ ...variant.givens, ...left }, variant.steps);
  return paperOf(variant, ({ id }) => values.get(id), random);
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

/** Hands in the key of another variant of the same layout. */
export function copier(variant, random) {
  const { family, seed, layout, units } = variant;
  const other = drawVariant(familyNamed(family), { seed: `not ${seed}`, layouts: [layout], units });
  return paperOf(variant, ({ id }) => other.parts.find((part) => part.id === id)?.value ?? 0, random);
}

/** Whether the feedback on a paper names a slip, a given or a step that is not the student's. */
export function isMisinformed({ name, mistake: made, parts }) {
  return parts.some(
    ({ mistake = made, possibleMistakes, wrongNumbers = [{ name }] }) =>
      mistake !== made || possibleMistakes !== undefined || !wrongNumbers.some((it) => it.name === name),
  );
}
