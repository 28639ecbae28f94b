import type { Lookup, Passage } from '../../problems/family.ts';
import { renamed, signed, sumOf, type Term } from '../../problems/formulas.ts';
import { type Slipping, type Step, shownIn, step, stepWith, withRoutes } from '../../problems/steps.ts';
import { type Chain, lever } from '../beams/chain.ts';
import { bracketsOf, type Integrations, integralAt, integralNearStart, integralTex } from './macaulay.ts';

// With y downward and sagging moments positive, EI y'' = −M, and with y upward EI y'' = M. The origin is the left end.

const SLIPS = ['divisorDropped', 'negativeBracketKept', 'loadNotCancelled', 'wallMomentOmitted', 'coupleSign'];

/** `value` knows the sign of each load and reaction. */
export function integrate(chain: Chain, value: Lookup): Passage[] {
  const { downward } = chain;
  const later = bracketsOf(chain).filter(({ at }) => at > 0);
  const notes = [
    ...(later.length > 0 ? ['brackets'] : []),
    ...(later.some(({ size, sign }) => size === 'q' && sign > 0) ? ['cancelled'] : []),
    ...(chain.spread?.shape === 'triangle' ? ['triangle'] : []),
  ];
  return [
    { say: ['moment', ...notes], steps: [], equations: [`M(x) = ${integralTex(chain, 0, 1, value)}`] },
    {
      say: [downward > 0 ? 'integrate' : 'integrateUp'],
      steps: [],
      equations: [
        `[[EI]]\\,y'' = ${downward > 0 ? '-' : ''}M(x)`,
        `[[EI]]\\,\\theta = [[EI]]\\,y' = ${integralTex(chain, 1, -downward, value)} + [[C1]]`,
        `[[EI]]\\,y = ${integralTex(chain, 2, -downward, value)} + [[C1]]\\,x + [[C2]]`,
      ],
    },
  ];
}

/** The formulas below subtract the integrals of the moment, which with y upward are therefore negated. */
const inCourseSign = ({ downward }: Chain, terms: readonly Term[]): Term[] =>
  terms.map(([sign, formula]) => [downward * sign, formula]);

const integral = (chain: Chain, times: Integrations, point: number, slip?: string): Term[] =>
  inCourseSign(chain, integralAt(chain, times, point, slip));

const negated = (terms: readonly Term[]): Term[] => terms.map(([sign, formula]) => [-sign, formula]);

/** EI times the slope or the deflection at a point: the constants' terms less the integral of the moment. */
const timesEI = (terms: readonly Term[], constants: readonly string[]): string =>
  sumOf([...negated(terms), ...constants.map((term): Term => [1, term])]);

/** A constant, from the condition that makes a slope or a deflection zero. */
function fromCondition(worked: Step, left: string): Step {
  return { ...worked, equation: { left, right: '0', unknowns: [worked.name] } };
}

/** The boundary conditions. Its steps are the constants that are not zero. */
export function findConstants(chain: Chain): Passage {
  const { type, points, last } = chain;
  const C1 = (formula: Slipping): Step => stepWith('C1', 'rigidity', formula, SLIPS);
  const atOrigin = 'y(0) = 0 \\;\\Rightarrow\\; [[C2]] = 0';
  if (type !== 'cantilever') {
    const B = points.indexOf('B');
    const found = C1((slip) => `(${sumOf(integral(chain, 2, B, slip))}) / ${lever(0, B)}`);
    return {
      say: ['onSupports'],
      equations: [`${atOrigin} \\qquad y([[=${lever(0, B)}]]) = 0`],
      steps: [fromCondition(found, timesEI(integral(chain, 2, B), [`C1 * ${lever(0, B)}`]))],
    };
  }
  if (points.startsWith('A'))
    return {
      say: ['wallAtOrigin'],
      equations: [`\\theta(0) = 0 \\;\\Rightarrow\\; [[C1]] = 0 \\qquad ${atOrigin}`],
      steps: [],
    };
  const L = lever(0, last);
  const C2: Slipping = (slip) =>
    sumOf([...integral(chain, 2, last, slip), [slip === 'constantNotIntegrated' ? 0 : -1, `C1 * ${L}`]]);
  return {
    say: ['wallAtEnd'],
    equations: [`\\theta([[=${L}]]) = 0 \\qquad y([[=${L}]]) = 0`],
    steps: [
      fromCondition(
        C1((slip) => sumOf(integral(chain, 1, last, slip))),
        timesEI(integral(chain, 1, last), ['C1']),
      ),
      fromCondition(
        stepWith('C2', 'rigidityLength', C2, [...SLIPS, 'constantNotIntegrated']),
        timesEI(integral(chain, 2, last), [`C1 * ${L}`, 'C2']),
      ),
    ],
  };
}

function overEI(name: string, kind: 'slope' | 'length', product: Slipping, slips: readonly string[]): Step {
  const worked = stepWith(name, kind, (slip) => `(${product(slip)}) / EI`, slips);
  return { ...worked, equation: { left: `EI * ${name}`, right: product(), unknowns: [name] } };
}

export function evaluateAt(chain: Chain, name: string, constants: readonly string[], unit: string): Step {
  const point = chain.points.indexOf(name.slice(-1));
  if (name.startsWith('theta')) {
    const terms = constants.filter((it) => it === 'C1');
    return overEI(name, 'slope', (slip) => timesEI(integral(chain, 1, point, slip), terms), SLIPS);
  }
  const terms = (slip?: string): string[] =>
    constants.flatMap((it) => {
      if (it === 'C2') return it;
      const isLost = slip === 'constantNotIntegrated' && constants.includes('C2');
      return point === 0 || isLost ? [] : `C1 * ${lever(0, point)}`;
    });
  const product: Slipping = (slip) => timesEI(integral(chain, 2, point, slip), terms(slip));
  return shownIn(unit, overEI(name, 'length', product, [...SLIPS, 'constantNotIntegrated']));
}

/** Under one force to the right of the middle, the slope is zero between A and the force. */
export function greatestDeflection(chain: Chain, unit: string): Passage {
  const nearStart = (times: Integrations, slip?: string): Term[] =>
    inCourseSign(chain, integralNearStart(chain, times, 'xymax', slip));
  const where = step('xymax', 'length', `sqrt(${signed(chain.downward, '2 * C1 / R_A')})`, {
    deflectionPeakUnderLoad: 'L1',
  });
  const size = overEI('ymax', 'length', (slip) => timesEI(nearStart(2, slip), ['C1 * xymax']), SLIPS);
  return { say: ['greatest'], steps: [fromCondition(where, timesEI(nearStart(1), ['C1'])), shownIn(unit, size)] };
}

/** The constants are not asked for, but a student's slope and deflection at the origin show what theirs were. */
export function withOwnConstants({ points }: Chain, ask: readonly string[], found: Passage): Passage {
  const [slope, deflection] = [`theta_${points.charAt(0)}`, `y_${points.charAt(0)}`];
  const steps = found.steps.map((it) => {
    const own = {
      C1: it.name !== slope && ask.includes(slope) ? `(EI * ${slope})` : undefined,
      C2: it.name !== deflection && ask.includes(deflection) ? `(EI * ${deflection})` : undefined,
    };
    const route = renamed(it.formula, own);
    return route === it.formula ? it : withRoutes(it, route);
  });
  return { ...found, steps };
}
