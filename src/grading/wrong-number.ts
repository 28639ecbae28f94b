import { neighbours } from '../mechanics/numeric.ts';
import { inWorkingUnits } from '../problems/steps.ts';
import type { NumberedStep, Variant } from '../problems/variant.ts';
import { asFunction, type Values, valueNamed } from '../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../quantities/expression.ts';
import { accepts, gapTo } from '../quantities/tolerance.ts';
import { roundingOf } from './closeness.ts';
import type { Earlier } from './follow-through.ts';
import { rework } from './working.ts';

// Is there one given, or one step that was not answered, whose other value gives the student's wrong answers?

export interface Fit {
  name: string;
  /** The student's value over the right one, and the least and the greatest that it may be. */
  ratio: number;
  range: [number, number];
  /** The wrong answers that it gives. */
  explains: Earlier[];
}

/** A part's value, by its id. */
type Results = (id: string) => number;

/** The parts that a number reaches, for that number times a ratio. */
type Trial = (ratio: number) => Results;

const STRIDES = [0.05, 0.15, 0.35, 0.7, 1.3, 2.4, 7, 15];
const AS_LARGE = [...STRIDES.map((it) => -it).reverse(), 0, ...STRIDES].map(Math.exp);
/** Neighbouring ratios between which to look: close together near 1, as far as a slip of units, and of either sign. */
const INTERVALS = [...neighbours(AS_LARGE), ...neighbours([-11, -3, -1.05, -0.3, -0.09])];

/** What four figures in the working can do to an answer, as a share of it. */
const WORKING_NOISE = 0.0015;
const ANGLE_NOISE = 0.05;
/** The search takes time in the square of a problem's size. The largest built-in one has under a hundred numbers. */
const MAX_SUSPECTS = 200;

/** How far an answer may be from the exact result of the student's working. */
function leewayOf({ part, answer }: Earlier): number {
  const size = Math.abs(answer.value);
  if (part.unit === 'deg') return size * roundingOf(answer) + ANGLE_NOISE;
  // A difference of near values is no more exact than they are.
  return size * roundingOf(answer) + WORKING_NOISE * Math.max(size, Math.abs(part.value), part.scale ?? 0);
}

export const isWrong = ({ part, answer }: Earlier): boolean => !accepts(answer.value, part);

const gapIn = (values: Results, { part, answer }: Earlier): number =>
  gapTo(answer.value, { value: values(part.id), unit: part.unit, period: part.period });

export const fitsIn = (values: Results, it: Earlier): boolean => Math.abs(gapIn(values, it)) <= leewayOf(it);

/** The steps that use a name, directly or through one another. */
function stepsAfter(steps: readonly NumberedStep[], name: string): NumberedStep[] {
  const reached = new Set([name]);
  return steps.filter(
    (step) => namesIn(parseFormula(step.formula)).some((used) => reached.has(used)) && reached.add(step.name),
  );
}

/** A search makes some hundreds of trials, so each works out only what the number changes, and is made once. */
function trialOf(name: string, after: readonly NumberedStep[], right: Values): Trial {
  const places = new Map([name, ...after.map((step) => step.name)].map((it, place) => [it, place]));
  const functions = after.map(({ formula }) => asFunction(parseFormula(formula), places, right));
  const made = new Map<number, Results>();
  return (ratio) => {
    const known = made.get(ratio);
    if (known) return known;
    const values = [ratio * valueNamed(right, name)];
    for (const work of functions) values.push(work(values));
    const results: Results = (id) => {
      const place = places.get(id) ?? 0;
      return (values[place] ?? Number.NaN) / (after[place - 1]?.factor ?? 1);
    };
    made.set(ratio, results);
    return results;
  };
}

/** The ratios at which the working gives this answer, by false position. The nearest to 1 is first. */
function ratiosGiving(anchor: Earlier, trial: Trial): number[] {
  const leeway = leewayOf(anchor);
  const gap = (ratio: number): number => gapIn(trial(ratio), anchor);
  const roots = INTERVALS.flatMap(([low, high]) => {
    let [a, b, atA, atB] = [low, high, gap(low), gap(high)];
    if (!(atA * atB <= 0)) return [];
    for (let round = 0; round < 30; round++) {
      // Halving every other round keeps a steep curve from holding one end still.
      const next = round % 2 ? Math.sign(a) * Math.sqrt(a * b) : a + ((b - a) * atA) / (atA - atB);
      const atNext = gap(next);
      if (Math.abs(atNext) < 0.02 * leeway) return [next];
      if (atNext * atA > 0) [a, atA] = [next, atNext];
      else [b, atB] = [next, atNext];
    }
    return [];
  });
  return roots.sort((a, b) => Math.abs(a - 1) - Math.abs(b - 1));
}

/** Each answer allows a range of ratios. This is where most of them agree, within the range of the anchor. */
function agreedRange(anchor: Earlier, reached: readonly Earlier[], trial: Trial, root: number): [number, number] {
  const nudge = 1e-4 * root;
  const [here, beside] = [trial(root), trial(root + nudge)];
  const rangeOf = (it: Earlier): [number, number] => {
    const slope = (gapIn(beside, it) - gapIn(here, it)) / nudge;
    const [middle, half] = [root - gapIn(here, it) / slope, Math.abs(leewayOf(it) / slope)];
    return [middle - half, middle + half];
  };
  const ranges = reached.map(rangeOf).filter((range) => range.every(Number.isFinite));
  const [least, most] = rangeOf(anchor);
  const holding = (ratio: number): [number, number][] => ranges.filter(([from, to]) => from <= ratio && ratio <= to);
  const starts = ranges.map(([from]) => from).filter((from) => least <= from && from <= most);
  const [agreed] = starts.map(holding).sort((a, b) => b.length - a.length);
  return agreed ? [Math.max(...agreed.map(([from]) => from)), Math.min(...agreed.map(([, to]) => to))] : [root, root];
}

function fitOf(name: string, reached: readonly Earlier[], trial: Trial): Fit[] {
  const wrong = reached.filter(isWrong);
  // The answer that is furthest out tells most. The next is tried too, in case that one has an error of its own.
  const out = (it: Earlier): number => Math.abs(gapTo(it.answer.value, it.part)) / leewayOf(it);
  const anchors = wrong.toSorted((a, b) => out(b) - out(a)).slice(0, wrong.length > 2 ? 2 : 1);
  const fits = anchors.flatMap((anchor) =>
    ratiosGiving(anchor, trial).flatMap((root): Fit[] => {
      const range = agreedRange(anchor, reached, trial, root);
      const ratio = (range[0] + range[1]) / 2;
      const values = trial(ratio);
      const gives = ({ part, answer }: Earlier): boolean => accepts(answer.value, { ...part, value: values(part.id) });
      // A right answer that this number would have spoilt shows that it was not used.
      if (!reached.every((it) => isWrong(it) || gives(it))) return [];
      return [{ name, ratio, range, explains: wrong.filter((it) => fitsIn(values, it)) }];
    }),
  );
  return fits.sort((a, b) => b.explains.length - a.explains.length).slice(0, 1);
}

/** For each number that reaches two wrong answers, and one more for each error beyond it: the value that gives most. */
export function findWrongNumbers(variant: Variant, answered: readonly Earlier[]): Fit[] {
  const { givens, steps } = variant;
  const workings = new Map<string, Values>();
  /** The student has used their own answers to the parts that the number does not reach. */
  function workingBeside(reached: readonly Earlier[]): Values {
    const elsewhere = answered.filter((it) => it.carried && isWrong(it) && !reached.includes(it));
    const carried = new Map(elsewhere.map(({ part, answer }) => [part.id, answer.value]));
    const key = [...carried.keys()].join();
    const values = workings.get(key) ?? inWorkingUnits(steps, rework(variant, { carried, slips: [] }));
    workings.set(key, values);
    return values;
  }
  const names = [...Object.keys(givens), ...steps.map(({ name }) => name)];
  return names.slice(0, MAX_SUSPECTS).flatMap((name) => {
    if (answered.some(({ part }) => part.id === name)) return [];
    const after = stepsAfter(steps, name);
    const reached = answered.filter(({ part }) => after.some((step) => step.name === part.id));
    const beyond = answered.filter((it) => it.strays && !reached.includes(it));
    if (reached.filter(isWrong).length < 2 + beyond.length) return [];
    const right = workingBeside(reached);
    return valueNamed(right, name) === 0 ? [] : fitOf(name, reached, trialOf(name, after, right));
  });
}

/** The problem as the student had it. */
export function withWrongNumber(variant: Variant, { name, ratio }: Fit): Variant {
  const given = variant.givens[name];
  if (given !== undefined) return { ...variant, givens: { ...variant.givens, [name]: ratio * given } };
  const steps = variant.steps.map((step) =>
    step.name === name ? { ...step, formula: `${ratio} * (${step.formula})` } : step,
  );
  return { ...variant, steps };
}
