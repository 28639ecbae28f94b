import type { ModelOf } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';

export interface OneBar {
  L: number;
  A: number;
  E: number;
  poisson?: number;
  /** Tension is positive. */
  N: number;
}

/** The bar AB, held at A and loaded along its axis at B. */
export function oneBar(draw: Draw, { L, N, ...properties }: OneBar): ModelOf<'bars'> {
  return {
    kind: 'bars',
    units: draw.units,
    nodes: [
      { name: 'A', x: 0, y: 0 },
      { name: 'B', x: L, y: 0 },
    ],
    bars: [{ name: 'AB', from: 'A', to: 'B', ...properties }],
    supports: [{ node: 'A', type: 'pin' }],
    loads: [{ node: 'B', right: N }],
  };
}
