import type { Languages } from '../../documents/languages/languages.ts';
import { questionLabel } from '../../problems/labels.ts';
import { slipsIn, work } from '../../problems/steps.ts';
import type { Variant } from '../../problems/variant.ts';
import { valueNamed } from '../../quantities/evaluate.ts';
import { localise, type NumberStyle, writeDigits, writeNumber } from '../../quantities/write-number.ts';
import type { Student } from '../class-lists/roster.ts';
import { toCsv } from '../tables/write-table.ts';
import { labelsOf, languagesOf, type Run } from './run.ts';

/** Two placeholder students for each language. */
export function sampleClass(languages: Languages, codes: readonly string[]): Student[] {
  return [...codes, ...codes].map((lang, index) => {
    const { phrases, digits } = languages.named(lang);
    const name = phrases.text('sheet.sampleName', { n: writeDigits(String(index + 1), digits.prose) });
    return { id: String(1001 + index), name, lang };
  });
}

function typed(value: number, style: NumberStyle): string {
  const { mantissa, exponent } = writeNumber(value);
  return localise(exponent ? `${mantissa}×10^${exponent}` : mantissa, style);
}

/** The answers of a student who works rightly, or, for a `turn` of 0 or more, makes one of the variant's slips. */
function worked({ givens, steps, parts }: Variant, turn: number): number[] {
  const slips = slipsIn(steps);
  const slip = turn < 0 ? undefined : slips[turn % slips.length];
  const values = work(givens, steps, { slips: slip ? [slip] : [] });
  return parts.map(({ id }) => valueNamed(values, id));
}

/** Made-up answers that show each thing that grading does: slips carried through, a blank, and one to be settled. */
export function sampleAnswers(run: Run, languages: Languages): string {
  const labels = labelsOf(run);
  const rows = run.students.map((student, s) => {
    const { digits, decimal } = languages.named(languagesOf(student, run)[0]);
    const answers = new Map<string, string>();
    student.variants.forEach((variant, problem) => {
      const slipping = s > 0 && (s + problem) % (s > 4 ? 2 : 4) === 1;
      for (const [part, value] of worked(variant, slipping ? s + problem : -1).entries()) {
        if (Number.isFinite(value))
          answers.set(questionLabel(problem, part), typed(value, { digits: digits.prose, decimal }));
      }
    });
    if (s % 3 === 2) answers.delete('5b');
    if (s === 4) answers.set('5a', `${answers.get('5a')} or 30?`);
    return [student.id, ...labels.map((label) => answers.get(label))];
  });
  return toCsv([['student', ...labels], ...rows]);
}
