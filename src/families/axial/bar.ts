import {
  type AxialForce,
  type Direction,
  onPage,
  type SteppedBar,
  steppedBar,
} from '../../figures/axial/stepped-bar.ts';
import type { Figure } from '../../figures/figure.ts';
import { stacked } from '../../figures/stack.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Givens, given } from '../../problems/family.ts';
import type { Term } from '../../problems/formulas.ts';
import { DOWNWARD, force, RIGHTWARD, scaled, UPWARD } from '../../problems/free-body/actions.ts';
import { equationOf, HORIZONTAL, VERTICAL } from '../../problems/free-body/equilibrium.ts';
import { onAxis, ZERO } from '../../problems/free-body/places.ts';
import { letterAt } from '../../problems/labels.ts';
import { forceUnit, onStructure } from '../../problems/shown-units.ts';
import type { Equation } from '../../problems/steps.ts';

export interface Segment {
  L: number;
  A: number;
  E: number;
  /** The given that sizes its section: A, d or a. */
  sizedBy: string;
  /** At its far end, positive away from the support. */
  load: number;
  weight?: number;
}

/** A bar that is fixed at A. The segments 1, 2, … run from there to the joints B, C, …. */
export interface Bar {
  direction: Direction;
  /** The unit that its lengths are shown in. */
  unit: string;
  segments: Segment[];
}

export interface PlacedSegment extends Segment {
  n: number;
  from: number;
  to: number;
  /** The name of the joint at its far end. */
  joint: string;
}

export function segmentsOf({ segments }: Bar): PlacedSegment[] {
  return segments.map((segment, index) => {
    const from = sum(segments.slice(0, index).map(({ L }) => L));
    return { ...segment, n: index + 1, from, to: from + segment.L, joint: letterAt(index + 1) };
  });
}

/** The letter that `solve` has for a displacement along the bar: u to the right, or v downward. */
export const displacementOf = ({ direction }: Bar): string => (direction === 'right' ? 'u' : 'v');

/** The equilibrium of the part beyond a cut, under the tension `N` and the loads, which are positive away from the support. */
export function balanceOf({ direction }: Bar, N: string, loads: readonly Term[]): Equation {
  const outward = { right: RIGHTWARD, up: UPWARD, down: DOWNWARD }[direction];
  const forces: Term[] = [[-1, N], ...loads];
  const actions = forces.map(([sense, size]) => force(size, onAxis(ZERO), scaled(outward, sense)));
  return equationOf(actions, direction === 'right' ? HORIZONTAL : VERTICAL, [N]);
}

export function lengthsAndLoads(draw: Draw, bar: Bar): Givens {
  const segments = segmentsOf(bar);
  const loads = segments.filter(({ load }) => load).map(({ joint, load }) => [`P_${joint}`, Math.abs(load)]);
  return {
    ...onStructure(draw, 'force', Object.fromEntries(loads)),
    ...given('length', Object.fromEntries(segments.map(({ n, L }) => [`L_${n}`, L])), bar.unit),
  };
}

export function modelOf(draw: Draw, bar: Bar): ModelOf<'bars'> {
  const segments = segmentsOf(bar);
  const { direction } = bar;
  const node = (name: string, along: number): ModelOf<'bars'>['nodes'][number] => {
    const [x, y] = onPage(direction, [along, 0]);
    return { name, x, y: y + 0 };
  };
  return {
    kind: 'bars',
    units: draw.units,
    nodes: [node('A', 0), ...segments.map(({ joint, to }) => node(joint, to))],
    bars: segments.map(({ n, joint, E, A, weight }) => ({
      name: String(n),
      from: letterAt(n - 1),
      to: joint,
      E,
      A,
      ...(weight && { weight }),
    })),
    supports: [{ node: 'A', type: 'pin' }],
    loads: segments
      .filter(({ load }) => load)
      .map(({ joint, load }) =>
        direction === 'right' ? { node: joint, right: load } : { node: joint, down: direction === 'up' ? -load : load },
      ),
  };
}

/** The bar as the sheet shows it, or bare of values and dimensions, as a solution repeats it. */
export function figureOf(draw: Draw, bar: Bar, detail: 'full' | 'bare'): SteppedBar {
  const segments = segmentsOf(bar);
  const shown = (length: number): number => length / draw.convert('length', 1, bar.unit);
  const unit = forceUnit(draw);
  const size = (load: number): number => Math.abs(load) / draw.convert('force', 1, unit);
  return steppedBar({
    direction: bar.direction,
    unit: bar.unit,
    length: shown(sum(segments.map(({ L }) => L))),
    segments: segments.map(({ n, from, to, A, E, sizedBy }) => ({
      from: shown(from),
      to: shown(to),
      width: Math.sqrt(A),
      fill: segments.some((other) => other.E > E) ? 'pale' : 'material',
      ...(detail === 'full' && { symbols: { length: `L_${n}`, section: `${sizedBy}_${n}` } }),
    })),
    joints: [{ name: 'A', x: 0 }, ...segments.map(({ joint, to }) => ({ name: joint, x: shown(to) }))],
    forces: segments
      .filter(({ load }) => load)
      .map(({ joint, to, load }) => ({
        x: shown(to),
        sense: Math.sign(load),
        caption: { symbol: `P_${joint}`, ...(detail === 'full' && { value: size(load), unit }) },
      })),
  });
}

/** For each segment, the free body beyond a cut at `share` of its length, with the force `nameAt` drawn as tension. */
export function freeBodies(draw: Draw, bar: Bar, share: number, nameAt: (n: number) => string): Figure {
  const whole = figureOf(draw, bar, 'bare');
  const weights = whole.segments.flatMap(({ from, to }, index): AxialForce[] =>
    bar.segments[index]?.weight
      ? [{ x: (from + to) / 2, sense: bar.direction === 'up' ? -1 : 1, caption: { symbol: `G_${index + 1}` } }]
      : [],
  );
  const bodies = whole.segments.map(({ from, to }, index) => {
    const cut = from + share * (to - from);
    const inner = { x: cut, sense: -1, caption: { symbol: nameAt(index + 1) } };
    return { ...whole, cut, forces: [inner, ...weights, ...whole.forces] };
  });
  return stacked(bodies, bar.direction === 'right' ? 'down' : 'right');
}
