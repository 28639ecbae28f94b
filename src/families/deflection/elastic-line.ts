import { beamDiagram, positiveUpward } from '../../figures/beam/diagram.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { ModelOf, Results } from '../../mechanics/model.ts';
import { neighbours, spaced } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import type { Lookup, Passage, Problem } from '../../problems/family.ts';
import type { Sense } from '../../quantities/tolerance.ts';
import type { Chain } from '../beams/chain.ts';

// What the two methods of finding a deflection share.

function greatest(model: ModelOf<'beam'>, field: 'moment' | 'slope' | 'deflection'): number {
  const { at } = analyseBeam(model);
  return Math.max(...spaced(0, model.length, 12).map((x) => Math.abs(at(field, x, x > 0 ? 'left' : 'right'))));
}

/** The factor on the model's rigidity that keeps its deflection to what a building code allows. */
export function rigidityNeeded(draw: Draw, model: ModelOf<'beam'>): number {
  return (greatest(model, 'deflection') * draw.number(250, 600, 10)) / model.length;
}

/** Mild steel yields at a strain of about 0.00115. */
const MOST_STRAIN = 0.0011;

/**
 * The section's shape is not given, so it is taken as steel of a usual depth: that of a rolled I with its stiffness, or
 * a twentieth of its longest span if that is more. Version 1 did not ask this.
 */
export function demandElastic(draw: Draw, model: ModelOf<'beam'>): void {
  if (draw.version < 2) return;
  const { length, EI = 1, stiffness = [] } = model;
  const { at, places, peaks } = analyseBeam(model);
  const held = [0, ...model.supports.map(({ x }) => x), length].sort((a, b) => a - b);
  const span = Math.max(...neighbours(held).map(([from, to]) => to - from));
  const steel = draw.convert('stress', 200, 'GPa');
  for (const x of [...places, ...peaks('moment'), ...stiffness.map(({ from }) => from)]) {
    for (const side of ['left', 'right'] as const) {
      const rigidity = stiffness.find(({ from }) => (side === 'left' ? from < x : from <= x))?.EI ?? EI;
      const depth = Math.max(3.3 * (rigidity / steel) ** 0.25, span / 20);
      demand((Math.abs(at('moment', x, side)) * depth) / (2 * rigidity) < MOST_STRAIN, 'a beam that does not yield');
    }
  }
}

export function deflectionUnit(draw: Draw): string {
  return draw.unit('length', 'section');
}

/** A value that is small beside the beam's greatest is a difference of near numbers, and unfair to ask for. */
export function demandSizeable(model: ModelOf<'beam'>, ask: readonly string[], value: Lookup): void {
  for (const [prefix, field] of [
    ['M_', 'moment'],
    ['theta_', 'slope'],
    ['y_', 'deflection'],
  ] as const) {
    const least = 0.12 * greatest(model, field);
    for (const name of ask.filter((it) => it.startsWith(prefix)))
      demand(Math.abs(value(name)) > least, `a ${field} that is not nearly zero`);
  }
}

/** The statement of the course's signs, and the keys under them. `beyond` has results that `solve` does not report. */
export function deflectionSigns(
  { downward }: Chain,
  ask: readonly string[],
  beyond: (result: Lookup) => Results = () => ({}),
): Pick<Problem, 'senses' | 'derive'> & { phrase: string } {
  const signed = ask.filter((name) => /^(theta|y)/.test(name));
  const senseOf = (name: string): Sense => (name.startsWith('y') ? 'up' : 'counterclockwise');
  return {
    phrase: downward > 0 ? 'chain.signs' : 'chain.signsUp',
    senses: downward > 0 ? {} : Object.fromEntries(signed.map((name) => [name, { positive: senseOf(name) }])),
    derive(result) {
      const others = beyond(result);
      return Object.fromEntries(signed.map((name) => [name, downward * (others[name] ?? result(name))]));
    },
  };
}

export function elasticLine(draw: Draw, { downward }: Chain, model: ModelOf<'beam'>): Passage {
  return {
    say: ['chain.elasticLine'],
    steps: [],
    figure() {
      const line = beamDiagram(model, 'deflection', draw.units, deflectionUnit(draw));
      return downward > 0 ? line : positiveUpward(line);
    },
  };
}
