import type { NumberPart } from '../../problems/variant.ts';
import { acceptedRanges, type Range } from '../../quantities/tolerance.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { feedbackOn, keyOf, type MarkedOption } from '../quiz/marking.ts';
import type { Issued } from '../quiz/quiz.ts';
import type { Writer } from '../quiz/writer.ts';
import { slipRanges } from './slips.ts';

// Moodle's cloze syntax. The first answer that matches is the one that counts.

/** A box is as wide as its longest stored answer. This is as long as any key, so the width tells nothing. */
const WIDEST = '-9.9999999999e+99';

/** Moodle decodes entities once as it reads a gap. */
function inGap(html: string): string {
  return html.replaceAll('&', '&amp;').replace(/[}#]/g, '\\$&').replaceAll('~', '&#126;');
}

function answer(percent: number, written: string, feedback = ''): string {
  return `${percent === 100 ? '=' : `%${percent}%`}${written}${feedback && `#${inGap(feedback)}`}`;
}

/** Fourteen figures shed the noise of binary sums. A key has eleven, and so always fits in the width. */
function numberText(value: number): string {
  const rounded = roundTo(value, 14);
  return String(rounded).length > WIDEST.length ? rounded.toExponential() : String(rounded);
}

const rangeText = ({ centre, margin }: Range): string => `${numberText(centre)}:${numberText(margin)}`;

/** Weights must be whole, and the parts equal. They add up to the problem's points wherever that allows it. */
function weightOf({ points, variant }: Issued): number {
  const share = points / variant.parts.length;
  return Number.isInteger(share) ? share : 1;
}

export function numberGap(part: NumberPart, issued: Issued, writer: Writer): string {
  const key = keyOf(part, issued);
  const step = issued.variant.steps.find(({ name }) => name === part.id)?.passage;
  const otherwise = feedbackOn({ verdict: 'incorrect', step }, issued, writer);
  const answers = [
    ...acceptedRanges(key).map((range) => answer(100, rangeText(range))),
    ...slipRanges(key, issued, writer).map((slip) => answer(slip.percent, rangeText(slip), slip.feedback)),
    answer(0, `${WIDEST}:0`),
    answer(0, '*', otherwise),
  ];
  return `{${weightOf(issued)}:NUMERICAL:${answers.join('~')}}`;
}

export function choiceGap(options: readonly MarkedOption[], issued: Issued): string {
  // Moodle shows the first option with full marks as the right one.
  const answers = options.map(({ isRight, percent, html, feedback }) =>
    answer(isRight ? 100 : Math.min(percent, 99.99), inGap(html), feedback),
  );
  return `{${weightOf(issued)}:MULTICHOICE_V:${answers.join('~')}}`;
}
