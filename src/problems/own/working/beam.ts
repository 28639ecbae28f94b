import type { Load, ModelOf } from '../../../mechanics/model.ts';
import { type Givens, given, type Passage, passage } from '../../family.ts';
import { sumOf } from '../../formulas.ts';
import { type Action, balanceForces, balanceMoments, momentAbout, type Place } from '../../free-body/equilibrium.ts';
import { type Step, step } from '../../steps.ts';
import type { Derivation } from './derivation.ts';

/** A load as forces and couples, with the steps that find a distributed load's two triangles. */
function actionsOf(load: Load, n: number, givens: Givens): { actions: Action[]; steps: Step[] } {
  const role = 'load';
  if (load.type !== 'distributed') {
    const size = load.type === 'point' ? -load.down : load.counterclockwise;
    const [name, type] = load.type === 'point' ? [`P${n}`, 'force' as const] : [`M${n}`, 'couple' as const];
    Object.assign(
      givens,
      given(type === 'force' ? 'force' : 'moment', { [name]: Math.abs(size) }),
      given('length', { [`x${n}`]: load.x }),
    );
    return { actions: [{ name, type, role, sense: Math.sign(size), where: `x${n}`, x: load.x }], steps: [] };
  }
  const { from, to, start, end } = load;
  Object.assign(givens, given('length', { [`a${n}`]: from, [`L${n}`]: to - from }));
  const pieces = (
    start === end
      ? [[start, 1 / 2]]
      : [
          [start, 1 / 3],
          [end, 2 / 3],
        ]
  ).filter(([intensity]) => intensity !== 0);
  const reduced = pieces.map(([intensity = 0, share = 0], index) => {
    const id = `${n}${pieces.length > 1 ? 'ab'[index] : ''}`;
    Object.assign(givens, given('intensity', { [`q${id}`]: intensity }));
    const along = (offset: string): string =>
      sumOf([
        [Math.sign(from), `a${n}`],
        [1, offset],
      ]);
    const [whole, middle] = [`q${id} * L${n}`, along(`L${n} / 2`)];
    const [third, other] = (share < 0.5 ? [`L${n} / 3`, `2 * L${n} / 3`] : [`2 * L${n} / 3`, `L${n} / 3`]).map(along);
    const steps =
      start === end
        ? [step(`W${id}`, 'force', whole), step(`x${id}`, 'length', middle)]
        : [
            step(`W${id}`, 'force', `${whole} / 2`, { triangleNotHalved: whole }),
            step(`x${id}`, 'length', third ?? middle, {
              resultantAtMiddle: middle,
              resultantWrongThird: other ?? middle,
            }),
          ];
    const action: Action = {
      name: `W${id}`,
      type: 'force',
      role,
      sense: -1,
      where: `x${id}`,
      x: from + share * (to - from),
    };
    return { action, steps };
  });
  return { actions: reduced.map(({ action }) => action), steps: reduced.flatMap(({ steps }) => steps) };
}

/** The reactions of a beam on two supports or one wall, and V and M at each station that cuts no distributed load. */
export function deriveBeam({ length, supports, loads, hinges = [], stations = [] }: ModelOf<'beam'>): Derivation {
  const givens: Givens = {};
  const placeOf = ({ name, x }: { name: string; x: number }): Place => {
    Object.assign(givens, given('length', { [`x_${name}`]: x }));
    return { where: x === 0 ? '0' : `x_${name}`, x };
  };
  const unknowns = supports.flatMap((support): Action[] => {
    const force: Action = { ...placeOf(support), name: `R_${support.name}`, type: 'force', role: 'reaction', sense: 1 };
    return support.type === 'fixed' ? [force, { ...force, name: `MR_${support.name}`, type: 'couple' }] : [force];
  });
  const [first, second, third] = unknowns;
  if (!first || !second || third || hinges.length > 0) return { givens: {}, passages: [] };

  const reduced = loads.map((load, index) => actionsOf(load, index + 1, givens));
  const known = reduced.flatMap(({ actions }) => actions);
  const [byMoments, byForces] = second.type === 'couple' ? [second, first] : [first, second];
  const [formula, slips] = balanceMoments(byMoments, byForces, known);
  const swapped: Record<string, string> =
    second.type === 'force' ? { reactionsSwapped: balanceMoments(second, first, known)[0] } : {};

  const cuts = stations.flatMap((station): Passage[] => {
    if (loads.some((load) => load.type === 'distributed' && load.from < station.x && station.x < load.to)) return [];
    const onLeft = [...unknowns, ...known].filter(({ x }) => x < station.x || (x === station.x && x < length));
    const shear = sumOf(onLeft.filter(({ type }) => type === 'force').map(({ sense, name }) => [sense, name]));
    const moment = momentAbout(placeOf(station), onLeft, -1);
    return [
      passage('model.cut', step(`V_${station.name}`, 'force', shear), step(`M_${station.name}`, 'moment', moment)),
    ];
  });
  return {
    givens,
    passages: [
      passage('model.resultants', ...reduced.flatMap(({ steps }) => steps)),
      passage(
        'model.moments',
        step(byMoments.name, byMoments.type === 'force' ? 'force' : 'moment', formula, { ...slips, ...swapped }),
      ),
      passage('model.forces', step(byForces.name, 'force', balanceForces([...known, byMoments]))),
      ...cuts,
    ].filter(({ steps }) => steps.length > 0),
  };
}
