import type { BarsFigure } from '../../../figures/bars/figure.ts';
import type { ModelOf } from '../../../mechanics/model.ts';
import type { Draw } from '../../../problems/draw.ts';
import type { Givens, Passage } from '../../../problems/family.ts';
import { renamed, type Term } from '../../../problems/formulas.ts';
import { DOWNWARD, type Force, force } from '../../../problems/free-body/actions.ts';
import { type Sum, solve } from '../../../problems/free-body/equilibrium.ts';
import type { Place } from '../../../problems/free-body/places.ts';
import { forceUnit } from '../../../problems/shown-units.ts';
import type { Slips, Step } from '../../../problems/steps.ts';

/** A system has two kinds of bar. Where there is a bar 3, it is like bar 1. */
export type BarKind = 1 | 2;

/** What strains a system: a load `P`, the heating of one bar, or both. */
export interface Actions {
  loaded: boolean;
  heated?: BarKind;
}

/**
 * A system that is once indeterminate, before its bars have materials and sizes. Its formulas use the flexibilities
 * `f_1` and `f_2`, the free expansion `delta_T` and the changes of length `DeltaL_1`, `DeltaL_2`, …
 */
export interface System {
  /** The keys of the phrases that describe it. */
  statement: string[];
  givens: Givens;
  frame: Pick<ModelOf<'bars'>, 'nodes' | 'rigid' | 'supports'>;
  /** The ends of each bar in turn. One that is anchored starts there. */
  ends: [from: string, to: string][];
  load: { node: string; direction: 'down' | 'right' };
  /** The names of the lengths of bars 1 and 2. */
  lengths: Record<BarKind, string>;
  /** What its figure shows in place of the plain model's. */
  dressing: Pick<BarsFigure, 'spans'> & Partial<BarsFigure>;
  /** Lengths and angles that are worked out first. */
  geometry: Passage[];
  /** The free body: what acts on it with every bar cut, the sums that are taken, and its nodes. */
  body: { forces: Force[]; sums: Sum[]; nodes: string[] };
  /** What is said of it, with any steps that its equations need. */
  equilibrium: Passage;
  /** The figure that it is cut from, where that is not the problem's. */
  cutFrom?(figure: BarsFigure): BarsFigure;
  compatibility: Passage;
  /** The two sides of the equation of compatibility. */
  fit: [string, string];
  /** The displacements that the displaced shape marks. */
  marked: string[];
  /** The bars' forces, in the order in which they are found. */
  forces: Step[];
  /** The displacement that is asked for. Where it can, it avoids a heated bar, whose change of length is a difference. */
  movement: Passage;
}

export type SystemOf = (draw: Draw, actions: Actions) => System;

/** A length of a structure, whose range is in metres. */
export const longLength = (draw: Draw, least: number, most: number, grid = 0.25): number =>
  draw.quantity('length', least, most, grid, 'structure');

export const pins = (...nodes: string[]): ModelOf<'bars'>['supports'] => nodes.map((node) => ({ node, type: 'pin' }));

export const equation = (left: string, right: string): string => `[[${left}]] = [[${right}]]`;

/** The load, if there is one. */
export const loadAt = ({ loaded }: Actions, at: Place, direction = DOWNWARD): Force[] =>
  loaded ? [force('P', at, direction)] : [];

/** A bar's force from one of the free body's equations, once compatibility has given the first. */
export function byEquilibrium(draw: Draw, name: string, forces: readonly Force[], sum: Sum, slips?: Slips): Step {
  return { ...solve(name, forces, sum, [], slips), unit: forceUnit(draw) };
}

/** A term that is there only if the system is loaded. */
export const ifLoaded = ({ loaded }: Actions, sign: number, formula: string): Term => [loaded ? sign : 0, formula];

/** A term that is there only if this bar is the heated one. */
export function ifHeated({ heated }: Actions, bar: number, sign: number, formula = 'delta_T'): Term {
  return [heated === bar ? sign : 0, formula];
}

/** Hooke's law for a bar, with its free expansion if it is heated. */
export function elongation({ heated }: Actions, bar: number): string {
  return `N_${bar} * f_${bar === 2 ? 2 : 1}${heated === bar ? ' + delta_T' : ''}`;
}

/** The slips in the formula of the first force, which are alike in every system. */
export function sharingSlips({ loaded, heated }: Actions, formula: string): Slips {
  const using = (names: Record<string, string>): string => renamed(formula, names);
  if (!heated) {
    return { barStiffnessIgnored: using({ f_2: 'f_1' }), barSharesInverted: using({ f_1: 'f_2', f_2: 'f_1' }) };
  }
  if (!loaded) return { heatedBarFullyRestrained: using({ [`f_${3 - heated}`]: '0' }) };
  return { heatingLeftOut: using({ delta_T: '0' }), heatingReversed: using({ delta_T: '(-delta_T)' }) };
}
