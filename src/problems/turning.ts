import type { Kind } from '../quantities/units.ts';
import { type Draw, demand } from './draw.ts';
import type { Lookup } from './family.ts';
import { sumOf, type Term } from './formulas.ts';
import { type Step, step } from './steps.ts';

// Moments of inertia and stresses follow the same equations when the axes turn through the given `theta`.

export interface Turning {
  kind: Kind;
  /** The names of the results: along u, along v, and the mixed one. */
  names: [u: string, v: string, uv: string];
  /** The names of the values along x and y, and of the steps that have their mean and half their difference. */
  from: Record<'x' | 'y' | 'mean' | 'half', string>;
  /** The product of inertia or the shear stress, unless it is zero, and the slip of its sign if that is made here. */
  mixed?: { name: string; signSlip?: string };
  /** The sign of the mixed term in the value along u: −1 for a product of inertia, and for clockwise shear. */
  sense: number;
}

export function turningSteps({ kind, names, from, mixed, sense }: Turning): [u: Step, v: Step, uv: Step] {
  const { x, y, mean, half } = from;
  const mixedTerm = (sign: number, factor: string): Term[] => (mixed ? [[sign, `${mixed.name} * ${factor}`]] : []);
  const formulas = (angle: string, turn: number, sign: number): [string, string, string] => {
    const [cos, sin] = [`cos(${angle})`, `sin(${angle})`];
    const direct = (side: number): string =>
      sumOf([[1, mean], [side, `${half} * ${cos}`], ...mixedTerm(side * sense * turn * sign, sin)]);
    return [direct(1), direct(-1), sumOf([[-sense * turn, `${half} * ${sin}`], ...mixedTerm(sign, cos)])];
  };
  const turned = (index: 0 | 1 | 2): Step =>
    step(names[index], kind, formulas('2 * theta', 1, 1)[index], {
      angleNotDoubled: formulas('theta', 1, 1)[index],
      turnedWrongWay: formulas('2 * theta', -1, 1)[index],
      ...(mixed?.signSlip && { [mixed.signSlip]: formulas('2 * theta', 1, -1)[index] }),
    });
  return [turned(0), { ...turned(1), routes: [`${x} + ${y} - ${names[0]}`] }, turned(2)];
}

/** An angle of either sign. At 45° the cosine terms would vanish, and with them the slips that they show. */
export function drawTurn(draw: Draw): number {
  return draw.pick([1, 1, -1]) * draw.pick([15, 20, 25, 30, 35, 40, 50, 55, 60, 65, 70]);
}

/** An answer that is a small difference of large terms cannot be found, or read from a circle, to the tolerance. */
export function demandClearOfZero(value: Lookup, names: readonly string[], size: number): void {
  demand(
    names.every((name) => Math.abs(value(name)) > 0.12 * size),
    'answers well away from zero',
  );
}
