import type { Figure } from '../figures/figure.ts';
import type { Model, Results } from '../mechanics/model.ts';
import type { Key } from '../quantities/tolerance.ts';
import type { BaseUnits, Kind, Measured } from '../quantities/units.ts';
import type { Draw, Scale, Units } from './draw.ts';
import { mapValues } from './formulas.ts';
import type { Equation, Step } from './steps.ts';

export type Givens = Record<string, Measured & { value: number }>;

/** The givens as the sheet prints them: each is `shown` in `unit`. */
export type PrintedGivens = Record<string, Required<Givens[string]> & { shown: number }>;

/** Looks up a given, a step or a result by name, in working units. */
export type Lookup = (name: string) => number;

/** One quantity of every piece. Its head and cells are formulas, and a cell that does not apply is empty. */
export interface Column {
  head: string;
  kind: Kind;
  cells: string[];
  summed: boolean;
  /** For each piece, the textbook's formula for its kind of shape. */
  rules?: (string | undefined)[];
  /** The formula that holds for every piece. */
  definition?: string;
}

/** The table of a composite section. A solution has at most one. */
export interface Table {
  /** `shape` is the key of a phrase. */
  pieces: { shape?: string; hole: boolean }[];
  columns: Column[];
  /** The steps that are printed with the columns' sums, and their formulas in those. */
  totals: { name: string; formula: string }[];
}

/** One numbered step of the worked solution: what the teacher says, draws and then works out. */
export interface Passage {
  /** Keys of phrases under templates/<lang>/. */
  say: string[];
  steps: Step[];
  /** Lines after the steps that no part rests on, such as a figure's other values. A variant does not store them. */
  asides?: Step[];
  /** The phrases' blanks. Givens are shown with their values, as "b = 40 mm". */
  blanks?: Record<string, string[] | number>;
  /** Blanks that are shown as a bare symbol or formula, such as the name of a support or an axis. */
  symbols?: Record<string, string>;
  /**
   * TeX shown before the steps, for what is stated and not evaluated: an integral, or an equation to be solved.
   * In it `[[b * h]]` is a formula in the course's symbols, `[[=b * h]]` is its value, and
   * `[[=b * h as area]]` is that with its unit.
   */
  equations?: string[];
  /** Equations that no one step is solved from, such as two that are coupled. They come after `equations`. */
  balances?: Equation[];
  /** The coherent units that its numbers are printed in, where they are not the problem's: kN and m for a beam's statics. */
  units?: BaseUnits;
  table?: Table;
  figure?: (value: Lookup) => Figure | Figure[];
  /** The id of the question whose answer this passage gives. */
  settles?: string;
}

export interface Option {
  /** The key of its phrase, or a formula, or both. */
  say?: string;
  formula?: string;
  /** The misconception that leads to it. The one option with none is right. */
  mistake?: string;
  /** In a question of which is greatest, the part whose value this option has. */
  compares?: string;
}

/** A part whose answer is a letter. Questions come after the parts that are numbers. */
export interface Question {
  id: string;
  say: string;
  figure?: Figure;
  /** In the order in which they are printed. */
  options: Option[];
}

/** One draw of a layout. */
export interface Problem {
  givens: Givens;
  model?: Model;
  figure?: Figure | Figure[];
  /** Keys of the phrases of the statement. */
  statement: string[];
  /** Blanks of the statement that are a bare symbol or formula. */
  symbols?: Record<string, string>;
  /** Blanks of the statement that are lists of givens. */
  blanks?: Record<string, string[]>;
  solution: Passage[];
  /** The coherent units that the solution is shown in, where they are not those that it is drawn in. */
  solutionUnits?: Units;
  /** The parts that are numbers: names of steps. They are asked in the order of the steps. */
  ask: string[];
  /** Asks them in the order of `ask` instead. */
  askedInOrder?: boolean;
  /** Slips that are dropped where they would not show, and do not make the draw unfair. */
  optionalSlips?: string[];
  /** For each part that may be zero, the size of like quantities in working units. */
  scales?: Record<string, number>;
  questions?: Question[];
  /** For a part, the key of its name under `parts`, where that is not its id. */
  names?: Record<string, string>;
  /** For a part, how its sign or direction is meant, where that does not follow from its id. */
  senses?: Record<string, Pick<Key, 'positive' | 'period'>>;
  /** Keys for the parts that `solve` does not report, found without the steps' formulas. */
  derive?: (result: Lookup) => Results;
  /** Conditions on the answers, stated with `demand`. */
  check?: (value: Lookup) => void;
}

/** In `names`, the name that `solve`'s report gives the quantity. */
export const RESULT_NAME = 'result';

export type Layout = (draw: Draw) => Problem;

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** One text for every language, or one for each. */
export type LocalText = string | Record<string, string>;

export interface Family {
  id: string;
  /** A released version never changes what it draws. To change a family, raise this and ask `draw.version`. */
  version: number;
  topic: string;
  scale: Scale | Units;
  layouts: Record<string, [Difficulty, Layout]>;
  /** An instructor's own texts, in place of a file of phrases. They are plain text, and not templates. */
  words?: Record<string, LocalText>;
}

/** The values are in working units. `unit` is the one to show them in, where that differs. */
export function given(kind: Kind, values: Readonly<Record<string, number>>, unit?: string): Givens {
  return mapValues(values, (value) => ({ value, kind, ...(unit !== undefined && { unit }) }));
}

export function passage(say: string, ...steps: Step[]): Passage {
  return { say: [say], steps };
}
