import { z } from 'zod';
import { DEFLECTION_SIGNS, SHEAR_SIGNS, UNIT_SYSTEMS } from '../problems/draw.ts';
import { fields } from '../quantities/validate.ts';
import { DIGIT_SCRIPTS } from '../quantities/write-number.ts';

/** What differs from course to course. */
export const conventionsSchema = fields({
  units: z.enum(UNIT_SYSTEMS).default('SI'),
  symbols: fields({
    radiusOfGyration: z.enum(['k', 'r', 'i']).default('k'),
    shear: z.enum(['V', 'Q', 'T']).default('V'),
    polarMoment: z.enum(['J', 'Ip']).default('J'),
    sectionModulus: z.enum(['W', 'S']).default('W'),
  }).prefault({}),
  momentDiagram: z.enum(['positive-up', 'tension-side']).default('positive-up'),
  shearStress: z.enum(SHEAR_SIGNS).default('standard'),
  deflection: z.enum(DEFLECTION_SIGNS).optional(),
  digits: z.enum(DIGIT_SCRIPTS).optional(),
}).prefault({});

export type Conventions = z.infer<typeof conventionsSchema>;

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export interface Course {
  /** One title, or one for each language. */
  title: string | Record<string, string>;
  paper: Paper;
  conventions: Conventions;
}

/** The language of a tag such as ar-EG. */
export const baseOf = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0] ?? '';

/** The paths of these languages' style sheets among the templates. A region's follows its language's. */
export function languageStyles(codes: readonly string[]): string[] {
  return [...new Set(codes.flatMap((code) => [baseOf(code), code]))].map((code) => `${code}/style.css`);
}

/** A bank with no title in this language has its first. */
export function titleIn({ title }: Pick<Course, 'title'>, lang: string): string {
  return typeof title === 'string' ? title : (title[lang] ?? title[baseOf(lang)] ?? Object.values(title)[0] ?? '');
}
