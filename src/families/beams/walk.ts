import { neighbours } from '../../mechanics/numeric.ts';
import { sumOf, type Term } from '../../problems/formulas.ts';
import { spread as distributed, resultantOf, type Spread } from '../../problems/free-body/actions.ts';
import { momentsAbout, total } from '../../problems/free-body/equilibrium.ts';
import { distance as gapOf, lengthNamed, onAxis, ZERO } from '../../problems/free-body/places.ts';
import { byNumbers, type Slipping, type Step, step, stepWith } from '../../problems/steps.ts';
import { type Chain, LOAD_SLIPS, lever } from './chain.ts';

// The shear and the moment at each point where the loading changes, each from the one before, going to the right.

/** A value of a diagram, just to one side of a point. */
export interface Ordinate {
  step: Step;
  at: number;
  side: 'left' | 'right';
}

/** A length over which the loading does not change, with the names of the shear and the moment at its start. */
export interface Leg {
  from: number;
  to: number;
  shear: string;
  moment: string;
  spread?: Spread;
}

export interface Walk {
  shears: Ordinate[];
  moments: Ordinate[];
  legs: Leg[];
  /** The moment just past the right end, which must be zero. */
  check: Step;
}

/** The load on the first `distance` of a leg. */
function loadUpTo(whole: Spread, distance: string): Spread {
  const part = distributed('q', whole.shape, onAxis(ZERO), onAxis(lengthNamed(distance, 1)));
  return distance === gapOf(whole.from, whole.to) ? part : { ...part, whole };
}

/** The moment a distance into a leg. */
export function momentAlong({ shear, moment, spread }: Leg, distance: string): Slipping {
  const load = spread && loadUpTo(spread, distance);
  return (slip) =>
    sumOf([
      [1, moment],
      [shear === '0' ? 0 : 1, `${shear} * ${distance}`],
      [-1, load ? total([load], momentsAbout(load.to), 1, slip) : '0'],
    ]);
}

export function walk({ points, last, loads, reactions, spread, body }: Chain): Walk {
  const load = body.actions.find((it) => it.type === 'spread');
  const actions = [...reactions, ...loads];
  const changes = [0, last, points.indexOf('G'), spread?.from, spread?.to, ...actions.map(({ at }) => at)];
  const stops = [...points].map((_, at) => at).filter((at) => changes.includes(at));
  const acting = (type: string, at: number): typeof actions => actions.filter((it) => it.type === type && it.at === at);
  const shears: Ordinate[] = [];
  const moments: Ordinate[] = [];
  const latest = (ordinates: readonly Ordinate[]): string => ordinates.at(-1)?.step.name ?? '0';

  /** Beside a jump, the value on the left has the subscript L. */
  function note(letter: 'V' | 'M', at: number, side: Ordinate['side'], formula: Slipping): void {
    const [list, kind, type] =
      letter === 'V' ? [shears, 'force' as const, 'force'] : [moments, 'moment' as const, 'couple'];
    // The moment of the wall is already called M_A, so the bending moment beside it takes the subscript of its side.
    const jumps = acting(type, at).length > 0 && (at < last || letter === 'M');
    const besideWall = acting(type, at).some(({ name }) => name === 'MR_A');
    const suffix = jumps && side === 'left' ? '_L' : besideWall ? '_R' : '';
    list.push({
      at,
      side,
      step: byNumbers(stepWith(`${letter}_${points.charAt(at)}${suffix}`, kind, formula, LOAD_SLIPS)),
    });
  }
  const pastCouples = (at: number, before: string, slip?: string): string =>
    sumOf([
      [1, before],
      ...acting('couple', at).map(
        ({ name, sense }): Term => [name === 'M0' && slip === 'coupleSign' ? sense : -sense, name],
      ),
    ]);

  const legs = neighbours(stops).map(([from, to]): Leg => {
    const forces = acting('force', from).map(({ sense, name }): Term => [sense, name]);
    if (forces.length > 0) note('V', from, 'right', () => sumOf([[1, latest(shears)], ...forces]));
    if (acting('couple', from).length > 0) note('M', from, 'right', (slip) => pastCouples(from, latest(moments), slip));

    const isLoaded = load && spread && spread.from <= from && to <= spread.to;
    const leg = { from, to, shear: latest(shears), moment: latest(moments), ...(isLoaded && { spread: load }) };
    const length = lever(from, to);
    if (isLoaded)
      note('V', to, 'left', (slip) =>
        sumOf([
          [1, leg.shear],
          [-1, resultantOf(loadUpTo(load, length), slip).size],
        ]),
      );
    note('M', to, 'left', momentAlong(leg, length));
    return leg;
  });

  const closing = acting('couple', last).length > 0 ? pastCouples(last, latest(moments)) : moments.pop()?.step.formula;
  return { shears, moments, legs, check: byNumbers(step(`sumM_${points.charAt(last)}`, 'moment', closing ?? '0')) };
}
