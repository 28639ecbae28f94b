import type { PartResult } from '../grading/grade-variant.ts';
import { type Digits, writeDigits } from '../quantities/write-number.ts';
import type { Language } from './languages.ts';

type Explained = Pick<PartResult, 'verdict' | 'reason' | 'mistake' | 'possibleMistakes' | 'step'>;

/** What to tell the student about a part, in plain text. It never holds the answer. */
export function feedbackText(result: Explained, { phrases, digits }: Language, script: Digits = digits.prose): string {
  const { verdict, reason, mistake, possibleMistakes, step } = result;
  if (reason) return phrases.text(`reason.${reason}`);
  if (verdict === 'correct' || verdict === 'blank') return phrases.text(`verdict.${verdict}`);
  if (verdict === 'follow-through') return phrases.text(mistake ? 'diagnosis.repeated' : 'diagnosis.followsOn');
  const slip = (id: string): string => phrases.text(`mistakes.${id}`);
  const slips = possibleMistakes?.map(slip).join(phrases.text('diagnosis.or'));
  return [
    mistake && phrases.text('diagnosis.probably', { slip: slip(mistake) }),
    slips && phrases.text('diagnosis.perhaps', { slips }),
    !mistake && !slips && phrases.text('diagnosis.unexplained'),
    step && phrases.text('diagnosis.lookAt', { step: writeDigits(String(step), script) }),
  ]
    .filter(Boolean)
    .join(' ');
}
