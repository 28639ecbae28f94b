import { questionLabel } from '../../problems/labels.ts';
import { foldLetters } from '../../quantities/answers/tidy-text.ts';
import { latinDigits } from '../../quantities/write-number.ts';

/** All in folded letters. */
export interface QuestionWords {
  /** Such as "question" and "of". */
  fillers: ReadonlySet<string>;
  /** Such as "part". */
  parts: ReadonlySet<string>;
  /** With their places from 0, as are the letters. */
  ordinals: ReadonlyMap<string, number>;
  letters: ReadonlyMap<string, number>;
}

interface Token {
  /** The spaces and punctuation before it. */
  gap: string;
  text: string;
}

const MAX_TOKENS = 10;

/** The label in "1a", "Q1 (a)", "1. Soru (b)", "Soru 1a: Ix" or "Part b of the first question". */
export function labelIn(heading: string, { fillers, parts, ordinals, letters }: QuestionWords): string | undefined {
  const folded = foldLetters(latinDigits(heading.slice(0, 200))).trim();
  const tokens = [...folded.matchAll(/([^\p{L}\d]*)(\d+|\p{L}+)/guy)]
    .slice(0, MAX_TOKENS)
    .map(([, gap = '', text = '']): Token => ({ gap, text }));
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  const numberAt = (index: number): number | undefined =>
    /^\d\d?$/.test(textAt(index)) ? Number(textAt(index)) - 1 : ordinals.get(textAt(index));
  const letterAt = (index: number): number | undefined =>
    /^[a-z]$/.test(textAt(index)) ? textAt(index).charCodeAt(0) - 97 : letters.get(textAt(index));
  const isFiller = (index: number): boolean => fillers.has(textAt(index)) || parts.has(textAt(index));

  const at = tokens.findIndex((_, index) => !isFiller(index));
  const problem = numberAt(at);
  if (problem === undefined) {
    const next = tokens.findIndex((_, index) => index > at && !isFiller(index));
    const [letter, number] = [letterAt(at), numberAt(next)];
    const isNamed = parts.has(textAt(at - 1)) && next > at + 1;
    return isNamed && letter !== undefined && number !== undefined ? questionLabel(number, letter) : undefined;
  }

  // After the number "p", "q" and "s" are parts, unless a part's letter follows them.
  const leadsLetter = (index: number): boolean => tokens[index + 1]?.gap === ' ' && letterAt(index + 1) !== undefined;
  const isPassed = (index: number): boolean => isFiller(index) && (letterAt(index) === undefined || leadsLetter(index));
  const place = tokens.findIndex((_, index) => index > at && !isPassed(index));
  const isNamed = parts.has(textAt(place - 1));
  const part = letterAt(place) ?? (isNamed ? numberAt(place) : undefined);
  const after = tokens[place + 1];
  // In "1. A beam carries…" and "1. Soru A noktasında…" the letter is a word.
  const mayBeWord =
    place === at + 1 || (!isNamed && new RegExp(` ${textAt(place).toUpperCase()} \\p{Ll}`, 'u').test(heading));
  const isWord = mayBeWord && tokens[place]?.gap !== '' && after?.gap === ' ' && !parts.has(after.text);
  const isArithmetic = tokens.slice(0, place + 1).some(({ gap }) => /[=+*^<>%]/.test(gap));
  if (part === undefined || part < 0 || isWord || isArithmetic || after?.gap === '') return undefined;
  return questionLabel(problem, part);
}
