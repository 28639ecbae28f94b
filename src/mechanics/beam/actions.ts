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

/** A stretch of the beam that bends `ratio` times as much as it would with the beam's own EI. */
export interface Softer {
  from: number;
  to: number;
  ratio: number;
}

/** Adds to the slope and deflection what an action's moment does in the stretches that have another EI. */
export function onStepped(action: Action, stretches: readonly Softer[]): Action {
  if (stretches.length === 0) return action;
  return (field, x, side) =>
    stretches.reduce(
      (total, { from, to, ratio }) => {
        if (FIELD[field] < FIELD.slope || x <= from) return total;
        const end = Math.min(x, to);
        const turn = action('slope', end, side) - action('slope', from, side);
        const drop =
          action('deflection', end, side) -
          action('deflection', from, side) -
          action('slope', from, side) * (end - from);
        return total + (ratio - 1) * (field === 'slope' ? turn : drop + turn * (x - end));
      },
      action(field, x, side),
    );
}
