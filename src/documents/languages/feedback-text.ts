import type { PartResult } from '../../grading/grade-variant.ts';
import type { WrongNumber } from '../../grading/judge-parts.ts';
import type { Family } from '../../problems/family.ts';
import { writeDigits } from '../../quantities/write-number.ts';
import { leftToRight, plainQuantity, plainSymbol, type TextStyle } from './plain-text.ts';
import { mistakeText, ownText } from './wording.ts';

export type Explained = Pick<
  PartResult,
  'verdict' | 'reason' | 'mistake' | 'possibleMistakes' | 'wrongNumbers' | 'step'
>;

/** A longer list would not help the student to find the number. */
const MOST_NAMED = 4;

function wrongNumberText([first, ...rivals]: readonly WrongNumber[], style: TextStyle): string {
  const { phrases } = style.language;
  if (!first || rivals.length >= MOST_NAMED) return phrases.text('diagnosis.fitsSome');
  const names = [first, ...rivals].map(({ name }) => leftToRight(plainSymbol(name, style), style));
  if (rivals.length > 0) return phrases.text('diagnosis.fitsAmong', { names: names.join(phrases.text('sheet.comma')) });
  const { name, used, given, unit = '' } = first;
  if (used === undefined || given === undefined) return phrases.text('diagnosis.fitsNamed', { name: names[0] });
  return phrases.text('diagnosis.fitsGiven', {
    used: leftToRight(`${plainSymbol(name, style)}\u00a0=\u00a0${plainQuantity(used, unit, style)}`, style),
    given: leftToRight(plainQuantity(given, unit, style), style),
  });
}

/** What to tell the student about a part, in plain text. It never holds the answer. */
export function feedbackText(result: Explained, style: TextStyle, family?: Family): string {
  const { language } = style;
  const { phrases } = language;
  const { verdict, reason, mistake, possibleMistakes, wrongNumbers, step } = result;
  if (reason) return phrases.text(`reason.${reason}`);
  if (verdict === 'correct' || verdict === 'blank') return phrases.text(`verdict.${verdict}`);
  if (verdict === 'follow-through') return phrases.text(mistake ? 'diagnosis.repeated' : 'diagnosis.followsOn');
  const slip = (id: string): string => mistakeText(id, language, family);
  // An instructor's own words about a slip are whole sentences, and need no frame.
  const own = [mistake ?? [], possibleMistakes ?? []]
    .flat()
    .filter((id) => family && ownText(family, `slip ${id}`, language));
  const slips = possibleMistakes?.map(slip).join(phrases.text('diagnosis.or'));
  return [
    mistake && (own.length > 0 ? slip(mistake) : phrases.text('diagnosis.probably', { slip: slip(mistake) })),
    slips &&
      (own.length > 0
        ? phrases.text('diagnosis.several', { slips: own.map(slip).join(' / ') })
        : phrases.text('diagnosis.perhaps', { slips })),
    wrongNumbers && wrongNumberText(wrongNumbers, style),
    !mistake && !slips && !wrongNumbers && phrases.text('diagnosis.unexplained'),
    step && phrases.text('diagnosis.lookAt', { step: writeDigits(String(step), style.prose.digits) }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Feedback that would only repeat the verdict is not shown beside it. */
export function commentOn({
  verdict,
  feedback,
  overridden,
}: Explained & { feedback: string; overridden?: boolean }): string | false {
  return (overridden || (verdict !== 'correct' && verdict !== 'blank')) && feedback;
}
