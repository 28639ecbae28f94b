import type { NumberPart } from '../../problems/variant.ts';
import { acceptedRanges, type Range } from '../../quantities/tolerance.ts';
import { isCustomary } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { feedbackOn, markAlone } from '../quiz/marking.ts';
import type { Issued } from '../quiz/quiz.ts';
import type { Writer } from '../quiz/writer.ts';

export interface SlipRange extends Range {
  percent: number;
  feedback: string;
}

/** As shares of the usual tolerance. The grader names a slip within `WIDE` of it, however many figures are typed. */
const WIDE = 0.5;
const NARROW = 0.1;

function slipValues({ value, unit, mistakes }: NumberPart, { credit }: Issued): number[] {
  // The grader knows twelve powers each way. The far ones are worth their room only where they earn marks.
  const powers = Array.from({ length: unit === 'deg' ? 0 : credit.powerOfTen ? 12 : 3 }, (_, index) => index + 1);
  const general = [
    -value,
    ...powers.flatMap((power) => [value * 10 ** power, value / 10 ** power]),
    ...(isCustomary(unit) ? [12, 144, 1728].flatMap((it) => [value * it, value / it]) : []),
  ];
  return [...new Set([...mistakes.map((slip) => slip.value), ...general].map((it) => roundTo(it, 11) + 0))];
}

/** An angle's slip is looked for a period to each side too, but a small one may be in radians, and is a plain number. */
function rangesAround(value: number, { unit, period }: NumberPart, share: number): Range[] {
  return acceptedRanges({ value, period, unit: Math.abs(value) < 2 ? '' : unit })
    .slice(0, 3)
    .map(({ centre, margin }) => ({ centre, margin: margin * share }));
}

/**
 * Where the grader's mark can be least. A rival slip lowers it over a stretch no shorter than the range, which
 * therefore holds an end of the range or an edge of the key's. An answer of three figures is given more room.
 */
function hardestIn({ centre, margin }: Range, key: NumberPart): number[] {
  const edges = acceptedRanges(key).flatMap((it) => [-1, 1].map((side) => it.centre + side * it.margin * 1.000001));
  const own = [centre - margin * 0.999999, centre, centre + margin * 0.999999];
  return [...own, ...own.map((it) => roundTo(it, 3)), ...edges].filter((it) => Math.abs(it - centre) <= margin);
}

/**
 * The wrong answers that our grader can name without the student's other answers, in the order in which to try them.
 * The grader itself is asked for the words and the marks, and a range pays the least that it gives anywhere inside.
 */
export function slipRanges(key: NumberPart, issued: Issued, writer: Writer): SlipRange[] {
  const leastIn = (range: Range): number =>
    Math.min(...hardestIn(range, key).map((value) => markAlone(issued, key, value, writer).score));
  const slips = slipValues(key, issued).flatMap((value) => {
    const result = markAlone(issued, key, value, writer);
    if (!result.mistake && !result.possibleMistakes) return [];
    const feedback = feedbackOn(result, issued, writer);
    const marked = (share: number): SlipRange[] =>
      rangesAround(value, key, share).map((range) => ({ ...range, feedback, percent: result.score && leastIn(range) }));
    const wide = marked(WIDE);
    // A rival at the rim must not cost the marks of an answer that is squarely this slip.
    return wide.some(({ percent }) => percent < result.score) ? [...marked(NARROW), ...wide] : wide;
  });
  return slips.sort((a, b) => b.percent - a.percent);
}
