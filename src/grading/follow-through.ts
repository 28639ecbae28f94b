import type { NumberPart, Variant } from '../problems/variant.ts';
import { accepts, DEFAULT_TOLERANCE } from '../quantities/tolerance.ts';
import { unitNamed } from '../quantities/units.ts';
import { roundTo } from '../quantities/write-number.ts';
import { isNear, type Read, roundingOf } from './closeness.ts';
import { GENERAL_MISTAKES, type Suspect } from './diagnosis.ts';
import { ownResults, stepsBehind, type Working } from './working.ts';

/** An earlier part that was read as a number, with the slips that explain it if it is wrong. */
export interface Earlier {
  part: NumberPart;
  answer: Read;
  suspects: readonly Suspect[];
  /** Whether later parts may build on it. */
  carried: boolean;
  /** How many times too large or too small it is, if it is carried and nothing explains it. */
  strays?: number;
}

/**
 * How many times too large or too small unexplained answers may be, all multiplied together, and still pass for an
 * honest attempt. Each after the first counts half as much again.
 * A number of one figure, such as 2e7, must be much nearer.
 */
const PLAUSIBLE_RATIO = { together: 5.1, each: 1.5, round: 1.25 };
/** The most that the rounding of carried answers may widen the tolerance. */
const MOST_SLACK = 0.15;
/** Areas, moments of inertia and radii, which no honest working makes negative. */
export const ALWAYS_POSITIVE = /^(A|[IJk](?!xy|uv)\w*|centre|radius)$/;

export function timesOut(value: number, part: NumberPart): number {
  return Math.max(Math.abs(value / part.value), Math.abs(part.value / value));
}

export const isGeneral = (id: string): boolean => GENERAL_MISTAKES.some((general) => general === id);

/** A zero, a bare 1, a negative area, or a round number that is far out. */
export function looksInvented(part: NumberPart, { value, written = value, text }: Read): boolean {
  if (value === 0 || (value < 0 && ALWAYS_POSITIVE.test(part.id))) return true;
  // 1.00 may be an honest result, and is judged like any round number.
  if (Math.abs(written) === 1 && !/[.,٫]/.test(text)) return true;
  const hasFigures = (number: number, figures: number): boolean => roundTo(number, figures) === number;
  const isRound =
    Number.isInteger(Math.log10(Math.abs(written))) || (hasFigures(written, 1) && !hasFigures(part.value, 3));
  return isRound && timesOut(value, part) > PLAUSIBLE_RATIO.round;
}

/** Whether a wrong answer looks like work. Later parts could be got for nothing from a 0, a 1 or one number in every box. */
export function isPlausible(
  variant: Variant,
  { part, answer, suspects }: Omit<Earlier, 'carried'>,
  earlier: readonly Earlier[],
): boolean {
  const { value } = answer;
  if (value === 0) return false;
  // What is built on an implausible answer is no better than it.
  const believed = earlier.map((it) => ({ ...it, carried: true }));
  if (earlier.some(({ carried }) => !carried) && followsOn(variant, part, value, believed)) return false;
  const repeats = ({ answer: other, part: { value: key } }: Earlier): boolean =>
    other.value === value && !accepts(key, part);
  if (earlier.some((it) => repeats(it) && !accepts(it.answer.value, it.part))) return false;
  if (suspects.some(({ id }) => !isGeneral(id))) return true;
  if (looksInvented(part, answer)) return false;
  const strayed = earlier.reduce(
    (product, it) => product * (it.strays ? it.strays * PLAUSIBLE_RATIO.each : 1),
    timesOut(value, part),
  );
  return suspects.length > 0 || strayed <= PLAUSIBLE_RATIO.together;
}

/** Where several slips could explain an earlier answer, `choice` says which of them to assume. */
export function workingOf(earlier: readonly Earlier[], choice = 0): Working {
  const carried = earlier.filter((it) => it.carried);
  return {
    carried: new Map(carried.map(({ part, answer }) => [part.id, answer.value])),
    slips: carried
      .flatMap(({ suspects }) => (suspects[choice] ?? suspects[0])?.id ?? [])
      .filter((id) => !isGeneral(id)),
  };
}

/** The ways in which the student may have gone on: repeating a slip or not, and from their answers or from the givens. */
function workingsOf(earlier: readonly Earlier[]): Working[] {
  const choices = Math.max(1, ...earlier.map(({ suspects }) => suspects.length));
  const repeating = Array.from({ length: choices }, (_, choice) => workingOf(earlier, choice));
  const slipped = repeating.filter(({ slips }) => slips.length > 0);
  return [
    { ...workingOf(earlier), slips: [] },
    ...slipped,
    ...slipped.map(({ slips }) => ({ carried: new Map(), slips })),
  ];
}

/** A student carries more figures than they report, and a difference of near values magnifies what was dropped. */
function slackFor(
  variant: Variant,
  part: NumberPart,
  working: Working,
  earlier: readonly Earlier[],
  results: number[],
): number[] {
  const slack = results.map(() => 0);
  for (const { part: before, answer } of earlier.filter((it) => working.carried.has(it.part.id))) {
    const carried = new Map(working.carried).set(before.id, answer.value * (1 + roundingOf(answer)));
    ownResults(variant, part.id, { ...working, carried }).forEach((moved, route) => {
      slack[route] = (slack[route] ?? 0) + Math.abs(moved / (results[route] ?? moved) - 1);
    });
  }
  return slack.map((share) => Math.min(share, MOST_SLACK));
}

/** Whether a wrong value is right given the student's earlier wrong answers and the slips already paid for in them. */
export function followsOn(variant: Variant, part: NumberPart, value: number, earlier: readonly Earlier[]): boolean {
  const wrong = earlier.filter((it) => it.carried && !accepts(it.answer.value, it.part)).map((it) => it.part.id);
  if (wrong.length === 0) return false;
  // An error may pass through an answer that it leaves just inside the tolerance.
  const sound = earlier.filter(
    (it) => !stepsBehind(variant.steps, it.part.id).some(({ name }) => wrong.includes(name)),
  );
  const isImpossible = value === 0 || (value < 0 && ALWAYS_POSITIVE.test(part.id));
  if (isImpossible && !earlier.some(({ suspects }) => suspects.some(({ id }) => !isGeneral(id)))) return false;
  const tolerance = part.unit === 'deg' ? DEFAULT_TOLERANCE : (part.relative ?? DEFAULT_TOLERANCE);
  const untouched = ownResults(variant, part.id, workingOf(sound));
  return workingsOf(earlier).some((working) => {
    const results = ownResults(variant, part.id, working);
    // A result that no earlier error reaches has no claim to anything but the key.
    const reached = results.map(
      (result, route) => result !== untouched[route] && !isNear(result, part.value, 1e-6, part),
    );
    const near = (share: (route: number) => number): boolean =>
      results.some((result, route) => reached[route] && isNear(value, result, tolerance + share(route), part));
    if (near(() => 0)) return true;
    if (!near(() => MOST_SLACK)) return false;
    const slack = slackFor(variant, part, working, earlier, results);
    return near((route) => slack[route] ?? 0);
  });
}

/** The power of ten by which an answer is off, as it would be if it all came from the unit of length or of force. */
function scalesOf(part: NumberPart, value: number): string[] {
  const power = Math.round(Math.log10(Math.abs(value / part.value)));
  const { length, force } = unitNamed(part.unit);
  return [`${part.unit} ${power}`, force ? `force ${power / force}` : `length ${power / length}`];
}

/** Whether this is a slip of sign, units or rounding that an earlier part has already paid for. */
export function repeatsGeneralSlip(
  part: NumberPart,
  answer: Read,
  suspects: readonly Suspect[],
  earlier: readonly Earlier[],
): boolean {
  const [suspect, rival] = suspects;
  if (!suspect || rival || !isGeneral(suspect.id)) return false;
  return earlier.some((before) => {
    if (!before.carried || before.suspects[0]?.id !== suspect.id) return false;
    if (suspect.id === 'sign') return before.part.positive === part.positive && !ALWAYS_POSITIVE.test(part.id);
    if (suspect.id === 'lengthUnit' || suspect.id === 'roundedEarly') return true;
    const scales = scalesOf(before.part, before.answer.value);
    return scalesOf(part, answer.value).some((scale) => scales.includes(scale));
  });
}
