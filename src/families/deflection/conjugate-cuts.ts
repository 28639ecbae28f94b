import { type Passage, passage } from '../../problems/family.ts';
import { signedSum, sumOf, type Term } from '../../problems/formulas.ts';
import { type Step, shownIn, step, withRoutes } from '../../problems/steps.ts';
import { type Chain, lever, over, type Part } from '../beams/chain.ts';
import { type Slipping, stepWith } from '../beams/chain-statics.ts';
import { areaForces, areaMoments, type ElasticLoad } from './elastic-loads.ts';

// The conjugate beam's shear is the real slope, and its sagging moment is the real deflection.

const SLIPS = ['resultantAtMiddle', 'resultantWrongThird'];

export interface Conjugate {
  chain: Chain;
  areas: ElasticLoad[];
  /** The unit of the deflections. */
  unit: string;
}

/** The slope or the deflection `name`, from the conjugate beam to one side of its point. */
function cutAt({ chain, areas, unit }: Conjugate, name: string, side: 'left' | 'right'): Step {
  const { type, points, last } = chain;
  const cut = points.indexOf(name.split('_')[1] ?? '');
  const [end, sense] = side === 'left' ? [0, 1] : [last, -1];
  const part: Part = side === 'left' ? [0, cut] : [cut, last];
  // At a simple support, the slope is the conjugate beam's shear at that end.
  const isSupported = type !== 'cantilever' && !(type === 'hinged' && side === 'left');
  const endSlope = `theta_${points.charAt(end)}`;
  if (name.startsWith('theta')) {
    const reaction: Term = [isSupported ? sense : 0, endSlope];
    const slips: Step['slips'] = name === 'theta_G_R' ? { hingeSlopeContinuous: 'theta_G_L' } : {};
    return step(name, 'slope', signedSum(sense, [reaction, ...areaForces(areas, part)]), slips);
  }
  const formula: Slipping = (slip) => {
    if (slip === 'supportsUnchanged' && type === 'cantilever' && cut === last - end)
      return signedSum(sense, areaMoments(areas, part, end));
    const reaction: Term = [isSupported ? -1 : 0, `${endSlope} * ${lever(end, cut)}`];
    return signedSum(-sense, [reaction, ...areaMoments(areas, part, cut, slip)]);
  };
  return shownIn(unit, stepWith(name, 'length', formula, [...SLIPS, 'supportsUnchanged']));
}

export function solveConjugate(conjugate: Conjugate, ask: readonly string[]): Passage[] {
  const { chain, areas } = conjugate;
  const { type, points, last } = chain;
  const B = points.indexOf('B');
  const cuts = (side: 'left' | 'right', names: readonly string[]): Step[] =>
    names.map((it) => cutAt(conjugate, it, side));
  const slopes = ask.filter((name) => name.startsWith('theta') && name !== 'theta_A');
  const deflections = ask.filter((name) => name.startsWith('y'));

  if (type === 'hinged') {
    const G = points.indexOf('G');
    const slopeAtB: Slipping = (slip) =>
      over(sumOf([[-1, 'y_G'], ...areaMoments(areas, [G, last], G, slip)]), lever(G, B));
    const aboutB = over(sumOf([...areaMoments(areas, [G, last], B), [-1, 'y_G']]), lever(G, B));
    return [
      passage('leftOfHinge', ...cuts('left', ['theta_G_L', 'y_G'])),
      passage('endReaction', stepWith('theta_B', 'slope', slopeAtB, SLIPS)),
      passage('rightOfHinge', withRoutes(cutAt(conjugate, 'theta_G_R', 'right'), aboutB)),
    ];
  }
  const side = points.startsWith('A') ? 'left' : 'right';
  const found = [passage('slopes', ...cuts(side, slopes)), passage('deflections', ...cuts(side, deflections))];
  if (type === 'cantilever') return found;
  const slopeAtA: Slipping = (slip) => over(sumOf(areaMoments(areas, [0, B], B, slip)), lever(0, B));
  const say = type === 'simple' ? 'aboutSupport' : 'aboutHinge';
  return [passage(say, stepWith('theta_A', 'slope', slopeAtA, SLIPS)), ...found];
}
