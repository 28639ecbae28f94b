import type { Figure } from '../figures/figure.ts';
import type { Model, Results } from '../mechanics/model.ts';
import type { Kind } from '../quantities/units.ts';
import type { Draw, Scale } from './draw.ts';
import { mapValues } from './formulas.ts';
import type { Step } from './steps.ts';

export type Givens = Record<string, { value: number; kind: Kind }>;

/** Looks up a given, a step or a result by name. */
export type Lookup = (name: string) => number;

/** A parts table. Heads and cells are formulas. */
export interface Table {
  rows: number[];
  columns: { head: string; kind: Kind; cells: string[]; summed: boolean }[];
}

/** One numbered step of the worked solution: what the teacher says, draws and then works out. */
export interface Passage {
  /** Keys of phrases under templates/<lang>/. */
  say: string[];
  steps: Step[];
  /** The phrases' blanks. Givens are shown with their values, as "b = 40 mm". */
  blanks?: Record<string, string[] | number>;
  /** Blanks that are shown as a bare symbol, such as the name of a support or an axis. */
  symbols?: Record<string, string>;
  table?: Table;
  figure?: (value: Lookup) => Figure;
}

/** One draw of a layout. */
export interface Problem {
  givens: Givens;
  model: Model;
  figure: Figure;
  /** Keys of the phrases of the statement. */
  statement: string[];
  solution: Passage[];
  /** The parts: names of steps, in the order of the steps. */
  ask: string[];
  /** Keys for the parts that `solve` does not report, from those that it does. */
  derive?: (result: Lookup) => Results;
  /** Conditions on the answers, stated with `demand`. */
  check?: (value: Lookup) => void;
}

export type Layout = (draw: Draw) => Problem;

export interface Family {
  id: string;
  /** A released version never changes what it draws. To change a family, register a new version beside it. */
  version: number;
  topic: string;
  scale: Scale;
  layouts: Record<string, Layout>;
}

export function given(kind: Kind, values: Readonly<Record<string, number>>): Givens {
  return mapValues(values, (value) => ({ value, kind }));
}

export function passage(say: string, ...steps: Step[]): Passage {
  return { say: [say], steps };
}
