import type { ModelOf, Results, Support } from '../model.ts';
import { neighbours, sum } from '../numeric.ts';
import type { Field } from './actions.ts';
import { analyseBeam, type Beam, type BeamAnalysis } from './analysis.ts';

/** A bar of constant EA shares an axial force between the nearest holding supports, as a lever does. */
function axialReaction(support: Support, { supports, loads }: Beam): number {
  const holds = supports.filter((other) => other.type !== 'roller').map((other) => other.x);
  const shares = loads.map((load) => {
    if (load.type !== 'point' || !load.right) return 0;
    const beyond = holds.filter((x) => (x - support.x) * (load.x - support.x) > 0);
    const gap = Math.min(...beyond.map((x) => Math.abs(x - support.x)));
    return load.right * Math.max(0, 1 - Math.abs(load.x - support.x) / gap);
  });
  return 0 - sum(shares);
}

/** The first place from the left where `size` of a field is greatest, and the field's value there. */
function extreme(
  { places, at, peaks }: BeamAnalysis,
  field: Field,
  size: (value: number) => number,
): { x: number; value: number } {
  const candidates = [
    ...neighbours(places).flatMap(([from, to]) => [
      { x: from, value: at(field, from, 'right') },
      { x: to, value: at(field, to, 'left') },
    ]),
    ...peaks(field).map((x) => ({ x, value: at(field, x, 'right') })),
  ].sort((a, b) => a.x - b.x);
  return candidates.reduce((best, next) =>
    size(next.value) - size(best.value) > 1e-12 * Math.abs(best.value) ? next : best,
  );
}

export function solveBeam(model: ModelOf<'beam'>): Results {
  const analysis = analyseBeam(model);
  const { beam, reactions, at } = analysis;
  const results: Results = {};
  for (const support of beam.supports) {
    const { name, type } = support;
    results[`R_${name}`] = reactions[`R_${name}`] ?? Number.NaN;
    if (type !== 'roller') results[`H_${name}`] = axialReaction(support, beam);
    if (type === 'fixed') results[`MR_${name}`] = reactions[`MR_${name}`] ?? Number.NaN;
  }

  const greatest = (field: Field, sign: number): { x: number; value: number } =>
    extreme(analysis, field, (value) => sign * value);
  const [sagging, hogging] = [greatest('moment', 1), greatest('moment', -1)];
  Object.assign(results, { Mmax: sagging.value, xMmax: sagging.x, Mmin: hogging.value, xMmin: hogging.x });
  Object.assign(results, { Vmax: greatest('shear', 1).value, Vmin: greatest('shear', -1).value });
  if (model.EI !== undefined) {
    const { x, value } = extreme(analysis, 'deflection', Math.abs);
    Object.assign(results, { ymax: value, xymax: x });
  }

  for (const { name, x } of beam.stations) {
    const here = (field: Field): number => at(field, x, x === beam.length ? 'left' : 'right');
    Object.assign(results, { [`M_${name}`]: here('moment'), [`V_${name}`]: here('shear') });
    if (model.EI !== undefined)
      Object.assign(results, { [`y_${name}`]: here('deflection'), [`theta_${name}`]: here('slope') });
  }
  return results;
}
