import type { BeamAnalysis } from '../../mechanics/beam/analysis.ts';
import { demand } from '../../problems/draw.ts';
import { type Passage, passage } from '../../problems/family.ts';
import { plus } from '../../problems/formulas.ts';
import { byNumbers, type Step, step, stepWith, withRoutes } from '../../problems/steps.ts';
import { type Chain, gap, LOAD_SLIPS, lever } from './chain.ts';
import { momentAlong, type Ordinate, type Walk } from './walk.ts';

// The extreme values of the shear and the moment, and where the greatest moment is.

interface Solved {
  chain: Chain;
  analysis: BeamAnalysis;
  walked: Walk;
}

/** The greatest ordinate, or with the sign −1 the least. It must stand clear of those at other points. */
function extremeOf({ chain, analysis, walked }: Solved, field: 'shear' | 'moment', sign: number): Ordinate {
  const size = ({ at, side }: Ordinate): number => sign * analysis.at(field, chain.xOf(at), side);
  const [best, ...others] = (field === 'shear' ? walked.shears : walked.moments).toSorted((a, b) => size(b) - size(a));
  if (!best) throw new Error('A loaded beam has ordinates.');
  demand(
    others.every((other) => other.at === best.at || size(other) < 0.95 * size(best)),
    `one extreme ${field}`,
  );
  return best;
}

/** Under a distributed load, the moment is greatest where the shear passes through zero. */
export function peakInSpread(solved: Solved): Passage {
  const { chain, analysis, walked } = solved;
  const [x = Number.NaN] = analysis.peaks('moment');
  const margin = 0.03 * chain.model.length;
  const leg = walked.legs.find(({ from, to }) => chain.xOf(from) + margin < x && x < chain.xOf(to) - margin);
  const peak = analysis.at('moment', x, 'right');
  const isHighest = walked.moments.every(({ at, side }) => analysis.at('moment', chain.xOf(at), side) < peak);
  demand(leg !== undefined && isHighest && peak > 0, 'the greatest moment under the distributed load');
  if (!leg?.spread) throw new Error('The moment turns only under a distributed load.');

  const { from, to, shear, moment, spread } = leg;
  const isUniform = spread.shape === 'uniform';
  const run = isUniform ? `${shear} / q` : `sqrt(2 * ${shear} * ${lever(from, to)} / q)`;
  const where = step('xMmax', 'length', plus(gap(0, from), run), {
    zeroShearFromLoadStart: run,
    ...(chain.type === 'simple' && { momentPeakAtMidspan: `${lever(0, chain.last)} / 2` }),
    ...(!isUniform && { triangleNotHalved: plus(gap(0, from), `sqrt(${shear} * ${lever(from, to)} / q)`) }),
  });
  const into = from === 0 ? 'xMmax' : 'd';
  const greatest = stepWith('Mmax', 'moment', momentAlong(leg, into), LOAD_SLIPS);
  // A student may take the area of the shear diagram, or go on from the section if it is under the same load.
  const cut = chain.points.indexOf('C');
  const fromCut = isUniform && from < cut && cut < to;
  const byArea = plus(moment, isUniform ? `${shear} * ${into} / 2` : `2 * ${shear} * ${into} / 3`);
  return {
    say: [`${spread.shape}Peak`, ...(from > 0 ? ['beyond'] : [])],
    symbols: { point: chain.points.charAt(from) },
    steps: [
      { ...where, routes: fromCut ? [`${gap(0, cut)} + V_C / q`] : [] },
      ...(from > 0 ? [step('d', 'length', `xMmax - ${lever(0, from)}`)] : []),
      withRoutes(greatest, byArea, ...(fromCut ? ['M_C + V_C^2 / (2 * q)'] : [])),
    ].map(byNumbers),
  };
}

/** With no distributed load the moment diagram is straight between the points, and greatest at one of them. */
export function peakAtPoint(solved: Solved): Passage {
  const { at, step: greatest } = extremeOf(solved, 'moment', 1);
  const midspan = `${lever(0, solved.chain.last)} / 2`;
  return passage(
    'straightPeak',
    byNumbers(step('xMmax', 'length', gap(0, at), { momentPeakAtMidspan: midspan })),
    step('Mmax', 'moment', greatest.name),
  );
}

export function readExtremes(solved: Solved, ask: readonly string[]): Step[] {
  const extremes = [
    { name: 'Vmax', field: 'shear', kind: 'force', sign: 1 },
    { name: 'Vmin', field: 'shear', kind: 'force', sign: -1 },
    { name: 'Mmin', field: 'moment', kind: 'moment', sign: -1 },
  ] as const;
  return extremes
    .filter(({ name }) => ask.includes(name))
    .map(({ name, field, kind, sign }) => step(name, kind, extremeOf(solved, field, sign).step.name));
}
