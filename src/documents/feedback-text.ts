import type { PartResult } from '../grading/grade-variant.ts';
import type { Family } from '../problems/family.ts';
import { type Digits, writeDigits } from '../quantities/write-number.ts';
import type { Language } from './languages.ts';
import { mistakeText, ownText } from './wording.ts';

export type Explained = Pick<PartResult, 'verdict' | 'reason' | 'mistake' | 'possibleMistakes' | 'step'>;

/** What to tell the student about a part, in plain text. It never holds the answer. */
export function feedbackText(
  result: Explained,
  language: Language,
  script: Digits = language.digits.prose,
  family?: Family,
): string {
  const { phrases } = language;
  const { verdict, reason, mistake, possibleMistakes, step } = result;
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
    !mistake && !slips && phrases.text('diagnosis.unexplained'),
    step && phrases.text('diagnosis.lookAt', { step: writeDigits(String(step), script) }),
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
