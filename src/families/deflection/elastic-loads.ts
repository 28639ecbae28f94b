import type { Term } from '../../problems/formulas.ts';
import { type Step, step } from '../../problems/steps.ts';
import { type Chain, lever, type Part } from '../beams/chain.ts';
import { type Resultant, resultantMoment, thirds } from '../beams/chain-statics.ts';

// The load w = M / EI of a conjugate beam, cut into triangles and parabolic segments.

/** One of the areas A1, A2, …. It is positive where the real beam sags, and then acts as a positive deflection does. */
export interface ElasticLoad {
  step: Step;
  /** The segment that it lies on begins at this point. */
  from: number;
  /** The high end of a triangle, or the middle for a parabola. */
  peak: 'left' | 'right' | 'middle';
  downward: Chain['downward'];
}

/**
 * Each segment's load is two triangles, on the ordinates at its ends, and under a uniform load a parabolic segment on
 * their chord. `bent` has the points where the moment is not zero, and `change` is the point where EI1 gives way to EI2.
 */
export function elasticLoads(
  { points, last, spread, downward }: Chain,
  bent: readonly number[],
  change?: number,
): { ordinates: Step[]; areas: ElasticLoad[] } {
  const ordinates = new Map<string, Step>();
  const areas: ElasticLoad[] = [];
  for (let from = 0; from < last; from++) {
    const L = lever(from, from + 1);
    const EI = change === undefined ? 'EI' : from < change ? 'EI1' : 'EI2';
    const dividedByEI = (formula: (rigidity: string) => string): [string, Record<string, string>] => [
      formula(EI),
      { stiffnessChangeIgnored: formula(change === undefined ? EI : 'EI1') },
    ];
    const add = (peak: ElasticLoad['peak'], formula: string, slips: Record<string, string>): void => {
      areas.push({ from, peak, downward, step: step(`A${areas.length + 1}`, 'slope', formula, slips) });
    };
    const addTriangle = (at: number, peak: 'left' | 'right'): void => {
      if (!bent.includes(at)) return;
      const point = points.charAt(at);
      const w = `w_${point}${at === change && peak === 'right' ? '_L' : ''}`;
      ordinates.set(w, step(w, 'curvature', ...dividedByEI((it) => `M_${point} / ${it}`)));
      add(peak, `${w} * ${L} / 2`, { triangleNotHalved: `${w} * ${L}` });
    };

    addTriangle(from, 'left');
    if (spread && spread.from <= from && from < spread.to) {
      const [formula, slips] = dividedByEI((it) => `q * ${L}^3 / (12 * ${it})`);
      add('middle', formula, { ...slips, parabolaOmitted: '0' });
    }
    addTriangle(from + 1, 'right');
  }
  return { ordinates: [...ordinates.values()], areas };
}

function resultantOf({ step: { name }, from, peak }: ElasticLoad, slip?: string): Resultant {
  const L = lever(from, from + 1);
  const [fromLow, fromHigh] = peak === 'middle' ? [`${L} / 2`, `${L} / 2`] : thirds(L, slip);
  const [fromLeft, fromRight] = peak === 'left' ? [fromHigh, fromLow] : [fromLow, fromHigh];
  return { size: name, fromLeft, fromRight };
}

const on = (areas: readonly ElasticLoad[], [from, to]: Part): ElasticLoad[] =>
  areas.filter((area) => area.from >= from && area.from < to);

/** The areas on a part of the conjugate beam, as forces, upward positive. */
export function areaForces(areas: readonly ElasticLoad[], part: Part): Term[] {
  return on(areas, part).map((area) => [-area.downward, area.step.name]);
}

/** Their moments about a point, counterclockwise positive. */
export function areaMoments(areas: readonly ElasticLoad[], part: Part, pivot: number, slip?: string): Term[] {
  return on(areas, part).map((area) => {
    const [sign, formula] = resultantMoment(resultantOf(area, slip), [area.from, area.from + 1], pivot);
    return [area.downward * sign, formula];
  });
}

export function centroidOf({ xOf }: Chain, { from, peak }: ElasticLoad): number {
  return xOf(from) + { left: 1 / 3, middle: 1 / 2, right: 2 / 3 }[peak] * (xOf(from + 1) - xOf(from));
}
