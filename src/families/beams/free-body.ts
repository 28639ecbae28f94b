import type { BeamFigure, Force } from '../../figures/beam/figure.ts';
import { DOWN, LEFT, RIGHT, UP } from '../../figures/geometry.ts';
import type { Action } from '../../problems/free-body/equilibrium.ts';
import type { Arrangement } from './arrangement.ts';

/**
 * The free body of the loaded beam, or of its part to the right of the hinge. Reactions are drawn in their positive
 * directions, and distances run from the beam's left end as they do in the formulas.
 */
export function freeBody(
  beam: Arrangement,
  loaded: BeamFigure,
  actions: readonly Action[],
  cutAtHinge = false,
): BeamFigure {
  const from = cutAtHinge ? (beam.hinge?.x ?? 0) : 0;
  const carried = actions.filter(({ x }) => x >= from);
  const arrow = (symbol: string, x: number, angle: number): Force => ({ x, angle, caption: { symbol } });
  const forces = carried
    .filter(({ type }) => type === 'force')
    .map(({ name, x, sense }) => arrow(name, x, sense > 0 ? UP : DOWN));

  const { force, supports } = beam;
  const holding = supports.find(({ type }) => type !== 'roller');
  if (force.leans && force.x >= from) {
    forces.push(arrow('Px', force.x, force.leans > 0 ? RIGHT : LEFT));
    if (cutAtHinge) forces.push(arrow('Gx', from, RIGHT));
    else if (holding) forces.push(arrow(`H_${holding.name}`, holding.x, RIGHT));
  }
  if (cutAtHinge) forces.push(arrow('Gy', from, UP));

  const places = carried.filter(({ type, x }) => type === 'force' && x > from);
  const hinge = beam.hinge && !cutAtHinge ? [{ where: 'xG', x: beam.hinge.x }] : [];
  const distances = [...new Map([...places, ...hinge].map(({ x, where }) => [x, where]))];
  return {
    ...loaded,
    from,
    supports: [],
    hinges: loaded.hinges.filter((x) => x > from),
    points: loaded.points.filter(({ x }) => x >= from),
    forces,
    spreads: loaded.spreads.filter((spread) => spread.from >= from).map((spread) => ({ ...spread, unit: undefined })),
    couples: carried
      .filter(({ type }) => type === 'couple')
      .map(({ name, x, sense }) => ({ x, counterclockwise: sense > 0, caption: { symbol: name } })),
    spans: distances.map(([to, where]) => ({ from, to, symbol: cutAtHinge ? undefined : where })),
  };
}
