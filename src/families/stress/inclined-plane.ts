import { type CutBar, cutBarFigure, leftPieceFigure } from '../../figures/stress/cut-bar.ts';
import { solveStress } from '../../mechanics/mohr.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, given, type Lookup, type Passage, type Problem, passage } from '../../problems/family.ts';
import { signed, sumOf } from '../../problems/formulas.ts';
import { forceStep, onStructure, roundLoad } from '../../problems/shown-units.ts';
import { joined } from '../../problems/stages.ts';
import { type Equation, type Slips, step } from '../../problems/steps.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { type BarSection, rectangularBar, steelBar } from './bar.ts';
import { circleAndElement, type State, stateOf } from './state.ts';

const axialStress = (result: Lookup): number => result('s1') + result('s2');

/** At 45° the sine and the cosine could be swapped unnoticed. */
function drawAngle(draw: Draw): number {
  return draw.pick([20, 25, 30, 35, 40, 50, 55, 60, 65]);
}

/** A round load that stresses the bar to between `least` and `most`, in MPa. */
function drawLoad(draw: Draw, { area }: BarSection, least: number, most: number): number {
  return roundLoad(draw, 'force', draw.quantity('stress', least, most, 0.5) * area);
}

function uniaxial(draw: Draw, sx: number, angle: number): State {
  return stateOf(draw, { sx, sy: 0, txy: 0, angle });
}

/** A joint at `beta` to the bar's axis, leaning either way, and the passage that finds the angle of its normal. */
function drawJoint(draw: Draw): { beta: number; theta: number; marked: CutBar['marked']; toNormal: Passage } {
  const beta = 90 - drawAngle(draw);
  const lean = draw.pick([1, -1]);
  const theta = step('theta', 'angle', lean > 0 ? '90 - beta' : 'beta - 90', {
    planeAngleForNormal: signed(lean, 'beta'),
  });
  return {
    beta,
    theta: lean * (90 - beta),
    marked: { to: 'plane', caption: { symbol: 'beta', value: beta, unit: 'deg' } },
    toNormal: passage('toNormal', theta),
  };
}

const NORMAL = 'sx * cos(theta)^2';
const shearOf = ({ sense }: State): string => signed(-sense, 'sx * (sin(theta) * cos(theta))');

function equationsOf(state: State): string[] {
  return [`[[su]] = [[${NORMAL}]]`, `[[tuv]] = [[${shearOf(state)}]]`];
}

/** The equilibrium of the left piece along u and v, under the force `P` on its end and the forces `N` and `V` on the cut. */
function balances({ sense }: State, pull: number, P: string, N: string, V: string): [u: Equation, v: Equation] {
  const alongU = sumOf([
    [1, N],
    [-pull, `${P} * cos(theta)`],
  ]);
  const alongV = sumOf([
    [sense, V],
    [pull, `${P} * sin(theta)`],
  ]);
  return [
    { sum: 'sumFu', left: alongU, right: '0', unknowns: [N] },
    { sum: 'sumFv', left: alongV, right: '0', unknowns: [V] },
  ];
}

function freeBody(bar: CutBar): Passage {
  return { ...passage('freeBody'), figure: () => leftPieceFigure(bar) };
}

function givenPlane(draw: Draw): Problem {
  const section = steelBar(draw);
  const P = drawLoad(draw, section, 40, 150);
  const [pull, theta] = [draw.pick([1, 1, -1]), draw.pick([1, 1, -1]) * drawAngle(draw)];
  const state = uniaxial(draw, (pull * P) / section.area, theta);
  const marked: CutBar['marked'] = { to: 'normal', caption: { symbol: 'theta', value: theta, unit: 'deg' } };
  const bar = { pulled: pull > 0, angle: theta, marked, aspect: section.aspect };
  const shear = (factors: string): string => signed(-state.sense, `sx * ${factors}`);
  return {
    givens: { ...section.givens, ...onStructure(draw, 'force', { P }), ...given('angle', { theta }) },
    model: state.model,
    figure: cutBarFigure(bar),
    statement: [section.name, pull > 0 ? 'pulled' : 'pressed', 'findOnPlane', state.convention],
    symbols: state.symbols,
    solution: [
      passage('crossSection', section.areaStep, step('sx', 'stress', signed(pull, 'P / A'))),
      {
        ...freeBody(bar),
        equations: balances(state, 1, 'sx * A', 'su * (A / cos(theta))', 'tuv * (A / cos(theta))').map(
          ({ sum, left }) => `[[${sum}]] = 0\\colon\\quad [[${left}]] = 0`,
        ),
        steps: [
          step('su', 'stress', NORMAL, {
            inclinedAreaIgnored: 'sx * cos(theta)',
            planeAngleForNormal: 'sx * sin(theta)^2',
          }),
          step('tuv', 'stress', shearOf(state), {
            inclinedAreaIgnored: shear('sin(theta)'),
            uniaxialShearNotHalved: shear('sin(2 * theta)'),
          }),
        ],
      },
      passage('greatestShear', step('tmax', 'stress', 'abs(sx) / 2', { uniaxialShearNotHalved: 'abs(sx)' })),
      circleAndElement(state, 'sx'),
    ],
    ask: ['sx', 'su', 'tuv', 'tmax'],
    senses: { sx: { positive: 'tension' } },
    derive: (result) => ({ sx: axialStress(result), tuv: state.sense * result('tuv') }),
  };
}

/** Worked from the forces on the cut, with the angle measured to the joint and not to its normal. */
function gluedJoint(draw: Draw): Problem {
  const section = rectangularBar(draw, 60, 200);
  const P = drawLoad(draw, section, 1.5, 5);
  const pull = draw.pick([1, 1, -1]);
  const { beta, theta, marked, toNormal } = drawJoint(draw);
  const state = uniaxial(draw, (pull * P) / section.area, theta);
  const bar = { pulled: pull > 0, angle: theta, marked, aspect: section.aspect };
  const [alongU, alongV] = balances(state, pull, 'P', 'N', 'V');
  const onCrossSection = (force: string): Slips => ({ inclinedAreaIgnored: `${force} / A` });
  return {
    givens: { ...section.givens, ...onStructure(draw, 'force', { P }), ...given('angle', { beta }) },
    model: state.model,
    figure: cutBarFigure(bar),
    statement: [section.name, 'glued', pull > 0 ? 'pulled' : 'pressed', 'findInJoint', state.convention],
    symbols: state.symbols,
    solution: [
      joined(
        toNormal,
        passage(
          'jointArea',
          section.areaStep,
          step('Au', 'area', 'A / cos(theta)', { inclinedAreaShrunk: 'A * cos(theta)' }),
        ),
      ),
      {
        ...freeBody(bar),
        say: ['jointForces'],
        steps: [
          { ...forceStep(draw, 'N', signed(pull, 'P * cos(theta)')), equation: alongU },
          { ...forceStep(draw, 'V', signed(-pull * state.sense, 'P * sin(theta)')), equation: alongV },
        ],
      },
      passage(
        'stresses',
        step('su', 'stress', 'N / Au', onCrossSection('N')),
        step('tuv', 'stress', 'V / Au', onCrossSection('V')),
      ),
      circleAndElement(state, 'sx', step('sx', 'stress', signed(pull, 'P / A'))),
    ],
    ask: ['Au', 'N', 'su', 'tuv'],
    senses: { N: { positive: 'tension' } },
    derive: (result) => {
      // The whole stress on the joint, over its area, balances the load.
      const Au = P / Math.hypot(result('su'), result('tuv'));
      return { Au, N: result('su') * Au, tuv: state.sense * result('tuv') };
    },
  };
}

function allowableLoad(draw: Draw): Problem {
  const section = rectangularBar(draw, 60, 200);
  const limits = { sigma_allow: draw.quantity('stress', 1.5, 4, 0.1), tau_allow: draw.quantity('stress', 1, 3, 0.1) };
  const { beta, theta, marked, toNormal } = drawJoint(draw);
  const { su = 0, tuv = 0 } = solveStress(uniaxial(draw, 1, theta).model);
  demand(limits.sigma_allow !== limits.tau_allow, 'allowable stresses that differ');
  const [sigma_x1, sigma_x2] = [limits.sigma_allow / su, limits.tau_allow / Math.abs(tuv)];
  demand(Math.abs(Math.log(sigma_x1 / sigma_x2)) > 0.1, 'one limit that clearly governs');
  const state = uniaxial(draw, Math.min(sigma_x1, sigma_x2), theta);
  const bar = { pulled: true, angle: theta, marked, aspect: section.aspect };
  const load = forceStep(draw, 'P_allow', 'A * min(sigma_x1, sigma_x2)', {
    greaterJointLoad: 'A * max(sigma_x1, sigma_x2)',
  });
  return {
    givens: { ...section.givens, ...given('stress', limits), ...given('angle', { beta }) },
    model: state.model,
    figure: cutBarFigure(bar),
    statement: [section.name, 'glued', 'findLoad'],
    symbols: state.symbols,
    solution: [
      toNormal,
      { ...freeBody(bar), say: ['freeBody', state.convention], equations: equationsOf(state) },
      joined(
        passage(
          'normalLimit',
          step('sigma_x1', 'stress', 'sigma_allow / cos(theta)^2', { inclinedAreaIgnored: 'sigma_allow / cos(theta)' }),
        ),
        passage(
          'shearLimit',
          step('sigma_x2', 'stress', 'tau_allow / abs(sin(theta) * cos(theta))', {
            inclinedAreaIgnored: 'tau_allow / abs(sin(theta))',
            uniaxialShearNotHalved: 'tau_allow / abs(sin(2 * theta))',
          }),
        ),
      ),
      passage('governing', section.areaStep, load),
      joined(
        passage('atThatLoad'),
        circleAndElement(
          state,
          'sx',
          step('sx', 'stress', 'P_allow / A'),
          step('su', 'stress', NORMAL),
          step('tuv', 'stress', shearOf(state)),
        ),
      ),
    ],
    ask: ['sigma_x1', 'sigma_x2', 'P_allow'],
    derive: (result) => ({ sigma_x1, sigma_x2, P_allow: axialStress(result) * section.area }),
  };
}

/** The stresses on a plane are known, and its angle and the load are not. */
function fromStresses(draw: Draw): Problem {
  const section = steelBar(draw);
  const pull = draw.pick([1, 1, -1]);
  const su = pull * draw.quantity('stress', 20, 100, 2);
  const tuv = draw.pick([1, -1]) * draw.quantity('stress', 20, 64, 2);
  // The stress on any plane of the bar acts along the bar's axis.
  const theta = Math.atan(-tuv / su) / DEGREE;
  const size = Math.abs(theta);
  demand(size > 20 && size < 65 && Math.abs(size - 45) > 3, 'a clearly inclined plane');
  const state = uniaxial(draw, su + tuv ** 2 / su, theta);
  const marked: CutBar['marked'] = { to: 'normal', caption: { symbol: 'theta' } };
  const ratio = (over: string, under: string): string => `atan(${signed(-state.sense, over)} / ${under})`;
  return {
    givens: { ...section.givens, ...given('stress', { su, tuv: state.sense * tuv }) },
    model: state.model,
    // At the true angle, a protractor would answer the first part.
    figure: cutBarFigure({ pulled: pull > 0, angle: 45 * Math.sign(theta), marked, aspect: section.aspect }),
    statement: [section.name, 'findFromStresses', state.convention],
    symbols: state.symbols,
    solution: [
      {
        ...passage(
          'ratio',
          step('theta', 'angle', ratio('tuv', 'su'), {
            planeAngleForNormal: ratio('su', 'tuv'),
            shearStressSign: `-${ratio('tuv', 'su')}`,
          }),
        ),
        equations: equationsOf(state),
      },
      joined(
        passage('axialStress', step('sx', 'stress', 'su / cos(theta)^2', { inclinedAreaIgnored: 'su / cos(theta)' })),
        passage('load', section.areaStep, forceStep(draw, 'P', 'abs(sx) * A')),
      ),
      circleAndElement(state, 'sx'),
    ],
    ask: ['theta', 'sx', 'P'],
    senses: { theta: { positive: 'counterclockwise', period: 180 }, sx: { positive: 'tension' } },
    derive: (result) => ({ theta, sx: axialStress(result), P: 2 * result('tmax') * section.area }),
  };
}

export const inclinedPlane: Family = {
  id: 'inclined-plane',
  version: 1,
  topic: 'stress',
  scale: 'section',
  layouts: {
    'given-plane': ['easy', givenPlane],
    'glued-joint': ['medium', gluedJoint],
    'allowable-load': ['hard', allowableLoad],
    'from-stresses': ['hard', fromStresses],
  },
};
