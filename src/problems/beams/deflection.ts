import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import { stacked } from '../../figures/stack.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../draw.ts';
import type { Lookup, Passage } from '../family.ts';

// What the two methods of finding a deflection share.

function greatest(model: ModelOf<'beam'>, field: 'moment' | 'slope' | 'deflection'): number {
  const { at } = analyseBeam(model);
  return Math.max(...spaced(0, model.length, 12).map((x) => Math.abs(at(field, x, x > 0 ? 'left' : 'right'))));
}

/** The factor on the model's rigidity that keeps its deflection to what a building code allows. */
export function rigidityNeeded(draw: Draw, model: ModelOf<'beam'>): number {
  return (greatest(model, 'deflection') * draw.number(250, 600, 10)) / model.length;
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

export function elasticLine(draw: Draw, model: ModelOf<'beam'>): Passage {
  return {
    say: ['chain.elasticLine'],
    steps: [],
    figure: () =>
      stacked([loadedBeam(model, draw.units), beamDiagram(model, 'deflection', draw.units, deflectionUnit(draw))]),
  };
}
