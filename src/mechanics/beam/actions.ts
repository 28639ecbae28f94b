import type { Load } from '../model.ts';
import { gauss } from '../numeric.ts';

/** Each field is the integral of the one before. The last two are times EI, counterclockwise and upward. */
export const FIELD = { shear: 0, moment: 1, slope: 2, deflection: 3 } as const;
export type Field = keyof typeof FIELD;

/** What something acting on the beam adds to a field, just to one side of x. */
export type Action = (field: Field, x: number, side: 'left' | 'right') => number;

/** Macaulay's bracket: distance^power / power!. */
function bracket(distance: number, power: number): number {
  return power < 0 ? 0 : distance ** power / (power === 3 ? 6 : Math.max(1, power));
}

/** A sudden rise of `size` in one field: a force makes one in the shear, a couple in the moment, a hinge in the slope. */
export function jump(jumping: Field, at: number, size = 1): Action {
  return (field, x, side) =>
    x > at || (x === at && side === 'right') ? size * bracket(x - at, FIELD[field] - FIELD[jumping]) : 0;
}

export function actionOf(load: Load): Action {
  if (load.type === 'point') return jump('shear', load.x, -load.down);
  if (load.type === 'couple') return jump('moment', load.x, -load.counterclockwise);
  const { from, to, start, end } = load;
  const intensity = (s: number): number => start + ((end - start) * (s - from)) / (to - from);
  return (field, x) =>
    x <= from ? 0 : -gauss((s) => intensity(s) * bracket(x - s, FIELD[field]), from, Math.min(x, to));
}

export function together(actions: readonly Action[]): Action {
  return (field, x, side) => actions.reduce((total, action) => total + action(field, x, side), 0);
}
