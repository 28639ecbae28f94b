import { signed } from '../../problems/formulas.ts';
import { type Area, centroidOf, type Force, force, scaled, UPWARD } from '../../problems/free-body/actions.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';
import { type Chain, lever } from '../beams/chain.ts';

// The load w = M / EI of a conjugate beam, cut into triangles and parabolic segments.

export interface ElasticLoads {
  ordinates: Step[];
  /** The sizes A1, A2, … of the areas, all positive. */
  areas: Step[];
  /** Where the real beam sags, an area acts as a positive deflection does. */
  resultants: Force[];
}

/**
 * Each segment's load is two triangles, on the ordinates at its ends, and under a uniform load a parabolic segment on
 * their chord. `bent` has the sign of the moment at each point where it is not zero, and `change` is the point where
 * EI1 gives way to EI2.
 */
export function elasticLoads(
  { points, last, spread, placeOf, downward }: Chain,
  bent: ReadonlyMap<number, number>,
  change?: number,
): ElasticLoads {
  const ordinates = new Map<string, Step>();
  const [areas, resultants]: [Step[], Force[]] = [[], []];
  function add(area: Area, sign: number, formula: string, slips: Slips): void {
    const name = `A${areas.length + 1}`;
    areas.push(step(name, 'slope', formula, slips));
    resultants.push({ ...force(name, centroidOf(area), scaled(UPWARD, -sign * downward)), of: area });
  }

  for (let from = 0; from < last; from++) {
    const L = lever(from, from + 1);
    const EI = change === undefined ? 'EI' : from < change ? 'EI1' : 'EI2';
    const dividedByEI = (formula: (rigidity: string) => string): [string, Slips] => [
      formula(EI),
      { stiffnessChangeIgnored: formula(change === undefined ? EI : 'EI1') },
    ];
    const addTriangle = (peak: number, foot: number): void => {
      const sign = bent.get(peak);
      if (!sign) return;
      const point = points.charAt(peak);
      const w = `w_${point}${peak === change && peak > foot ? '_L' : ''}`;
      ordinates.set(w, step(w, 'curvature', ...dividedByEI((it) => `M_${point} / ${it}`)));
      const area: Area = { shape: 'triangle', from: placeOf(foot), to: placeOf(peak) };
      add(area, sign, signed(sign, `${w} * ${L} / 2`), { triangleNotHalved: signed(sign, `${w} * ${L}`) });
    };

    addTriangle(from, from + 1);
    if (spread && spread.from <= from && from < spread.to) {
      const [formula, slips] = dividedByEI((it) => `q * ${L}^3 / (12 * ${it})`);
      // Like a rectangle, it has its centroid at its middle.
      add({ shape: 'uniform', from: placeOf(from), to: placeOf(from + 1) }, 1, formula, {
        ...slips,
        parabolaOmitted: '0',
      });
    }
    addTriangle(from + 1, from);
  }
  return { ordinates: [...ordinates.values()], areas, resultants };
}
