import type { Model } from '../mechanics/model.ts';
import type { Key } from '../quantities/tolerance.ts';
import type { UnitSystem } from './draw.ts';
import type { Step } from './steps.ts';

/** The wrong answer that a slip leads to. */
export interface Mistake {
  id: string;
  value: number;
}

export interface Part extends Key {
  id: string;
  mistakes: Mistake[];
}

/** A step, with its number in the worked solution. */
export interface NumberedStep extends Step {
  passage: number;
}

/** A problem as issued. It is plain JSON, and all that grading needs. */
export interface Variant {
  family: string;
  version: number;
  seed: string;
  layout: string;
  units: UnitSystem;
  /** How many draws from this seed were unsuitable or unfair before this one. */
  redraws: number;
  givens: Record<string, number>;
  model?: Model;
  steps: NumberedStep[];
  parts: Part[];
}
