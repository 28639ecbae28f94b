import { z } from 'zod';
import { answerSchema, createSchema, gradeSchema } from './course/options.ts';
import { conventionsSchema } from './documents/course.ts';
import { type FamilyInfo, familiesIn } from './documents/languages/family-list.ts';
import { type Explained, feedbackText } from './documents/languages/feedback-text.ts';
import { type Language, type Languages, loadLanguages } from './documents/languages/languages.ts';
import { textStyle } from './documents/languages/plain-text.ts';
import { openTemplates } from './documents/languages/templates.ts';
import { familyNamed, familyThatDrew } from './families/registry.ts';
import { type Answer, type Check, checkAgainst } from './grading/check-answer.ts';
import { type ChoiceKey, checkChoice } from './grading/choices.ts';
import { type Marking, markVariant, type PartResult, type VariantResult } from './grading/grade-variant.ts';
import { type Model, modelSchema, type Results } from './mechanics/model.ts';
import { solveModel } from './mechanics/solve.ts';
import { drawVariant, type VariantOptions } from './problems/create.ts';
import { choiceKeySchema, keySchema, type Variant, variantSchema } from './problems/variant.ts';
import type { Key } from './quantities/tolerance.ts';
import { validate } from './quantities/validate.ts';

export type { FamilyInfo } from './documents/languages/family-list.ts';
export type { Answer, Reason, Verdict } from './grading/check-answer.ts';
export type { ChoiceKey } from './grading/choices.ts';
export type { Marking } from './grading/grade-variant.ts';
export type { WrongNumber } from './grading/judge-parts.ts';
export type { Load, Model, Results, Shape, Support } from './mechanics/model.ts';
export type { UnitSystem } from './problems/draw.ts';
export type { Difficulty } from './problems/family.ts';
export type { ChoicePart, NumberPart, Part, Variant } from './problems/variant.ts';
export { InputError } from './quantities/errors.ts';
export type { Key } from './quantities/tolerance.ts';

export interface CreateOptions extends Omit<VariantOptions, 'seed'> {
  seed: string | number;
  /** The default is the newest. Name one to get the same variant from every later release. */
  version?: number;
}

export interface GradeOptions extends Marking {
  /** The language in which the answers are read and the feedback is written. The default is `en`. */
  lang?: string;
}

export type CheckResult = Check & { feedback: string };
export type GradedPart = PartResult & { feedback: string };
export type GradeResult = VariantResult<GradedPart>;

let languages: Languages | undefined;

function languageNamed(code: string): Language {
  languages ??= loadLanguages(openTemplates());
  return languages.named(validate(z.string(), code));
}

const USUAL = conventionsSchema.parse({});
const feedbackOn = (result: Explained, language: Language): string => feedbackText(result, textStyle(language, USUAL));

/** The families of problems, with their titles in `lang`. */
export function listFamilies(lang = 'en'): FamilyInfo[] {
  return familiesIn(languageNamed(lang));
}

/** One problem of a family, as plain JSON. The same options always give the same variant. */
export function createVariant(family: string, options: CreateOptions): Variant {
  const { seed, version, ...rest } = validate(createSchema, options);
  return drawVariant(familyNamed(validate(z.string(), family), version), { ...rest, seed: String(seed) });
}

/** Marks a student's answers, keyed by part id, with follow-through and diagnosis. */
export function gradeVariant(
  variant: Variant,
  answers: Readonly<Record<string, Answer>>,
  options: GradeOptions = {},
): GradeResult {
  const { lang, ...marking } = validate(gradeSchema, options);
  const language = languageNamed(lang);
  const issued = validate(variantSchema, variant);
  const result = markVariant(issued, validate(z.record(z.string(), answerSchema), answers), language.reader, {
    ...marking,
    family: familyThatDrew(issued),
  });
  return { ...result, parts: result.parts.map((part) => ({ ...part, feedback: feedbackOn(part, language) })) };
}

/** Marks one answer against a key. `lang` decides how a number with two readings is read. */
export function checkAnswer(answer: Answer, key: Key | ChoiceKey, lang = 'en'): CheckResult {
  const language = languageNamed(lang);
  const given = validate(answerSchema, answer);
  const check =
    typeof key?.value === 'string'
      ? checkChoice(given, validate(choiceKeySchema, key), language.reader)
      : checkAgainst(given, validate(keySchema, key), language.reader);
  return { ...check, feedback: feedbackOn(check, language) };
}

/** The results of a model. One that cannot exist or cannot stand throws an InputError that says why. */
export function solve(model: Model): Results {
  return solveModel(validate(modelSchema, model));
}
